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
        // The printer quotes the root token, as a variable that must not be taken for it.
        let title = rejection.to_string().replace("`\"tok0\"`", "`tok0`");
        let mut group = Group::with_title(Level::ERROR.primary_title(title));
        let rule = rejection.rule.map(|rule| &oracle.rules().rules[rule]);
        if let Some(place) = program.span(&rejection.node) {
            let label = rule.map(|rule| format!("{} does not apply here", rule.name));
            let bound = binder(program, rejection, &place)
                .map(|(span, label)| AnnotationKind::Context.span(self.first_line(span)).label(label));
            let place = self.first_line(place);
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

    /// A binding form reaches to the end of its body, which says little.
    fn first_line(&self, span: Range<usize>) -> Range<usize> {
        let text = &self.source.text()[span.clone()];
        span.start..span.start + text.find('\n').unwrap_or(text.len())
    }

    fn render(&self, group: Group<'_>) -> String {
        if self.colours { Renderer::styled() } else { Renderer::plain() }.render(&[group])
    }
}

/// Where the name at fault is bound, and what to say there.
fn binder(program: &Program, rejection: &Rejection, place: &Range<usize>) -> Option<(Range<usize>, String)> {
    let Ident::Var(var) = *rejection.name.as_ref()? else {
        return Some((program.span(rejection.binder.as_ref()?)?, "the hole name is bound here".to_owned()));
    };
    let node = rejection.binder.as_ref().unwrap_or(&rejection.node);
    let positions = node.vars().iter().enumerate().filter(|&(_, &own)| own == var);
    // Both arms of a case may bind it: the nearest before the fault is the one.
    let spans = positions.filter_map(|(position, _)| program.binder_span(node, position));
    let span = spans.max_by_key(|span| (span.start <= place.start).then_some(span.start))?;
    Some((span, format!("`{}` is bound here", variable(var))))
}
