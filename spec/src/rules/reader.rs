//! Reads rule files into rule sets.

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

use rustc_hash::FxHashMap;

use super::formula::{Formulas, MAX_TOKENS, quote, span_of};
use super::lexer::{Token, tokens};
use super::lines::{Line, trimmed};
use super::outline::{Draft, Grammar, outline};
use super::roots::Roots;
use super::{Expr, Meta, ReadError, Rule, RuleSet};
use crate::{Extension, InputError, Source};

/// The text of the 114 rules of the calculus.
pub const CORE: &str = include_str!("../../rules/core.ott");

const MAX_FILE_BYTES: usize = 4 << 20;
const MAX_RULES: usize = 2_000;
const MAX_PREMISES: usize = 64;
const MAX_METAS: usize = 64;

/// The text of the rules that an extension layers on the core.
pub fn extension_text(extension: Extension) -> &'static str {
    match extension {
        Extension::Recursion => include_str!("../../rules/recursion.ott"),
        Extension::Tokens => include_str!("../../rules/tokens.ott"),
    }
}

fn built_in(name: &str, text: &str) -> RuleSet {
    RuleSet::parse(&Source::new(&format!("{name}.ott"), text))
        .expect("the tests read every built-in rule file")
}

impl RuleSet {
    /// The rules of [`CORE`].
    pub fn core() -> RuleSet {
        static RULES: LazyLock<RuleSet> = LazyLock::new(|| built_in("core", CORE));
        RULES.clone()
    }

    /// The rules of one extension alone, to [`layer`](RuleSet::layer) on the core.
    pub fn extension(extension: Extension) -> RuleSet {
        built_in(extension.name(), extension_text(extension))
    }

    /// Reads a rule file, with the grammar file beside it if it declares no grammar itself.
    pub fn read(path: &Path) -> Result<RuleSet, ReadError> {
        let rules = Source::read(path)?;
        RuleSet::parse_with_grammar(&rules, grammar_beside(path, &rules)?.as_ref())
    }

    /// Reads rules that need no separate grammar file.
    pub fn parse(source: &Source) -> Result<RuleSet, ReadError> {
        RuleSet::parse_with_grammar(source, None)
    }

    /// Reads rules whose metavariables a second file may declare.
    pub fn parse_with_grammar(rules: &Source, grammar: Option<&Source>) -> Result<RuleSet, ReadError> {
        let mut declared = Grammar::default();
        let files = grammar.into_iter().chain([rules]);
        let outlines = files.map(|source| Ok((source, bounded_outline(source, &mut declared)?)));
        let outlines = outlines.collect::<Result<Vec<_>, InputError>>()?;
        if outlines.last().is_none_or(|(_, drafts)| drafts.is_empty()) {
            return Err(rules.whole_error("expected at least one rule, found none").into());
        }
        let (mut set, mut lines) = (RuleSet::default(), FxHashMap::default());
        for (source, drafts) in &outlines {
            let formulas = Formulas { source, grammar: &declared, roots: Roots::new(&declared) };
            let file: Arc<str> = source.name().into();
            for draft in drafts {
                let rule = match lines.insert(&draft.name, draft.bar.number) {
                    None => read_rule(&formulas, draft, &file),
                    Some(first) => {
                        let message =
                            format!("expected a new name, but the rule on line {first} has this one");
                        Err(source.error(draft.bar.span.clone(), message).into())
                    }
                };
                set.rules.push(rule.map_err(|error| error.in_rule(&draft.name))?);
            }
        }
        Ok(set)
    }

    /// Adds the rules of `other`. One with the name of a rule that is already here takes its place.
    pub fn layer(&mut self, other: RuleSet) {
        for rule in other.rules {
            match self.rules.iter_mut().find(|old| old.name == rule.name) {
                Some(old) => *old = rule,
                None => self.rules.push(rule),
            }
        }
    }
}

/// Where the grammar of the rule file at `path` may be, best first. None if `rules` declares its own.
pub fn grammar_paths(path: &Path, rules: &Source) -> Vec<PathBuf> {
    let mut declared = Grammar::default();
    if bounded_outline(rules, &mut declared).is_err()
        || !declared.declarations.is_empty()
        || path == Path::new("-")
    {
        return Vec::new();
    }
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let paired = name.rsplit_once("rules").map(|(stem, _)| format!("{stem}grammar.ott"));
    let mut paths: Vec<PathBuf> =
        paired.as_deref().into_iter().chain(["grammar.ott"]).map(|name| path.with_file_name(name)).collect();
    paths.dedup();
    paths.retain(|candidate| candidate != path);
    paths
}

/// The first of the [`grammar_paths`] that exists.
pub fn grammar_beside(path: &Path, rules: &Source) -> Result<Option<Source>, InputError> {
    grammar_paths(path, rules)
        .iter()
        .find(|candidate| candidate.is_file())
        .map(|found| Source::read(found))
        .transpose()
}

pub(super) fn bounded_outline(source: &Source, grammar: &mut Grammar) -> Result<Vec<Draft>, InputError> {
    if source.text().len() > MAX_FILE_BYTES {
        return Err(
            source.whole_error(format!("expected a rule file of at most {} MiB", MAX_FILE_BYTES >> 20))
        );
    }
    let drafts = outline(source, grammar)?;
    match drafts.get(MAX_RULES) {
        Some(extra) => {
            Err(source.error(extra.bar.span.clone(), format!("expected at most {MAX_RULES} rules")))
        }
        None => Ok(drafts),
    }
}

fn read_rule(formulas: &Formulas, draft: &Draft, file: &Arc<str>) -> Result<Rule, ReadError> {
    let source = formulas.source;
    let refuse = |span: &Range<usize>, message: String| Err(source.error(span.clone(), message).into());
    let mut metas = Vec::new();
    let premises = read_lines(formulas, &draft.premises, &mut metas)?;
    let below = draft.conclusion[0].span.start..draft.conclusion[draft.conclusion.len() - 1].span.end;
    let Ok([conclusion]) = <[Expr; 1]>::try_from(read_conclusion(formulas, &draft.conclusion, &mut metas)?)
    else {
        return refuse(&below, "expected one conclusion, and a blank line after it".to_owned());
    };
    if metas.len() > MAX_METAS {
        return refuse(&draft.bar.span, format!("expected at most {MAX_METAS} metavariables"));
    }
    if !conclusion.op().is_some_and(|op| op.is_judgement()) {
        let message = "side conditions are built in, so this rule cannot be executed: expected a judgement";
        return Err(ReadError::Unsupported(source.error(below, message)));
    }
    if let Some(form) = &draft.form {
        let heading: Vec<Token> = tokens(source.text(), form.clone(), false).take(MAX_TOKENS).collect();
        if formulas.judgement(&heading) != conclusion.op() {
            let form = quote(source, trimmed(source.text(), form.clone()));
            return refuse(&below, format!("expected a conclusion of the form {form}, as its `defn` says"));
        }
    }
    Ok(Rule {
        name: draft.name.clone(),
        file: file.clone(),
        line: draft.bar.number,
        metas,
        premises,
        conclusion,
    })
}

fn read_conclusion(
    formulas: &Formulas,
    lines: &[Line],
    metas: &mut Vec<Meta>,
) -> Result<Vec<Expr>, ReadError> {
    let text = formulas.source.text();
    let all = lines.iter().flat_map(|line| line_tokens(text, line).0);
    let all: Vec<Token> = all.take(MAX_TOKENS + 1).collect();
    if all.is_empty() { Ok(Vec::new()) } else { formulas.read(&all, false, metas) }
}

fn read_lines(formulas: &Formulas, lines: &[Line], metas: &mut Vec<Meta>) -> Result<Vec<Expr>, ReadError> {
    let (source, mut read) = (formulas.source, Vec::new());
    let mut lines =
        lines.iter().map(|line| line_tokens(source.text(), line)).filter(|line| !line.0.is_empty());
    while let Some((mut line, is_quoting)) = lines.next() {
        let mut outcome = formulas.read(&line, is_quoting, metas);
        // A premise may be wrapped. If the next lines do not complete it, the first error stands.
        while outcome.is_err() && !is_quoting && line.len() <= MAX_TOKENS && formulas.is_unfinished(&line) {
            let Some((next, false)) = lines.next() else { break };
            line.extend(next);
            if formulas.parses(&line) {
                outcome = formulas.read(&line, false, metas);
            }
        }
        read.extend(outcome?);
        if read.len() > MAX_PREMISES {
            return Err(source
                .error(span_of(&line), format!("expected at most {MAX_PREMISES} premises"))
                .into());
        }
    }
    Ok(read)
}

/// The tokens of a line without its label `[[:name]]`, and whether any come from a `{{ side condition }}`.
fn line_tokens<'a>(text: &'a str, line: &Line) -> (Vec<Token<'a>>, bool) {
    let is_remark =
        |hom: &Range<usize>| matches!(text[hom.clone()].split_whitespace().next(), Some("com" | "tex"));
    let homs = line.homs.iter().filter(|hom| !is_remark(hom)).map(|hom| (hom.clone(), true));
    let code = line.code.iter().map(|run| (without_label(text, run.clone()), false));
    let mut runs: Vec<(Range<usize>, bool)> = code.chain(homs).collect();
    runs.sort_by_key(|(run, _)| run.start);
    let is_quoting = runs.iter().any(|&(_, is_hom)| is_hom);
    let all = runs.into_iter().flat_map(|(run, is_hom)| {
        let numbered = tokens(text, run, is_hom).enumerate();
        numbered.map(|(index, token)| Token { after_gap: token.after_gap || index == 0, ..token })
    });
    (all.take(MAX_TOKENS + 1).collect(), is_quoting)
}

fn without_label(text: &str, run: Range<usize>) -> Range<usize> {
    let label = text[run.clone()].strip_suffix("]]").and_then(|rest| rest.rsplit_once("[[:"));
    let is_label =
        |name: &str| name.trim().chars().all(|next| next.is_alphanumeric() || matches!(next, '_' | '\''));
    label
        .filter(|(_, name)| is_label(name))
        .map_or(run.clone(), |(before, _)| run.start..run.start + before.len())
}
