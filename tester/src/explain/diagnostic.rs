//! Messages that point into a program's text.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use destcheck_oracle::{Ident, Oracle, Rejection};
use destcheck_spec::text::{Program, variable};
use destcheck_spec::{InputError, Source};

/// Renders messages about one file.
pub struct Diagnostics<'a> {
    /// The file.
    pub source: &'a Source,
    /// Whether to use a terminal's colours.
    pub colours: bool,
}

impl<'a> Diagnostics<'a> {
    /// Text that cannot be read, with the line at fault.
    pub fn unreadable(&self, error: &InputError) -> String {
        let title = Level::ERROR.primary_title(error.to_string());
        let Some(span) = error.span.clone().filter(|_| !self.source.text().is_empty()) else {
            return self.render(Group::with_title(title));
        };
        let place = AnnotationKind::Primary.span(self.first_line(span));
        self.render(title.element(Snippet::source(self.source.text()).annotation(place)))
    }

    /// An ill-typed program, with a line for each note.
    pub fn rejection(
        &self,
        oracle: &Oracle,
        program: &Program,
        rejection: &Rejection,
        notes: &[String],
    ) -> String {
        let mut group = Group::with_title(Level::ERROR.primary_title(rejection.to_string()));
        let rule = rejection.rule.map(|rule| &oracle.rules().rules[rule]);
        let span = |node| program.span(node).map(|span| self.first_line(span));
        if let Some(place) = span(&rejection.node) {
            let label = rule.map(|rule| format!("{} does not apply here", rule.name));
            let binder = rejection.binder.as_ref().and_then(span).filter(|binder| *binder != place);
            let bound = binder.zip(rejection.name.as_ref()).map(|(binder, name)| {
                AnnotationKind::Context.span(binder).label(match name {
                    Ident::Var(var) => format!("`{}` is bound here", variable(*var)),
                    Ident::Name(_) => "the hole is bound here".to_owned(),
                })
            });
            let snippet = Snippet::source(self.source.text()).path(self.source.name());
            group = group.element(
                snippet.annotation(AnnotationKind::Primary.span(place).label(label)).annotations(bound),
            );
        } else {
            let place = format!("in {}, at {}", self.source.name(), rejection.node.text().elided(100));
            group = group.element(Level::NOTE.message(place));
        }
        let rule = rule.map(|rule| format!("the rule, at {}:{}, is\n{rule}", rule.file, rule.line));
        let notes = notes.iter().cloned().chain(rule);
        self.render(group.elements(notes.map(|note| Level::NOTE.message(note))))
    }

    /// A binder's span reaches to the end of its body, which says little.
    fn first_line(&self, span: Range<usize>) -> Range<usize> {
        let text = &self.source.text()[span.clone()];
        span.start..span.start + text.find('\n').unwrap_or(text.len())
    }

    fn render(&self, group: Group<'_>) -> String {
        if self.colours { Renderer::styled() } else { Renderer::plain() }.render(&[group])
    }
}
