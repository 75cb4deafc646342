//! The user's list of failures that are already known.

use std::fmt;
use std::path::Path;

use destcheck_corpus::yaml::{self, Version};
use destcheck_spec::rules::RuleSet;
use destcheck_spec::{InputError, Source};
use serde::Deserialize;

use super::outcome::Outcome;
use super::question::Question;
use crate::protocol::Op;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a file of known failures, with `version` and `known`")]
struct File {
    #[serde(rename = "version")]
    _version: Version<1>,
    known: Vec<Entry>,
}

/// It covers the failures that match all that it gives.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a known failure, with a `rule` or a `case`")]
pub(super) struct Entry {
    rule: Option<String>,
    case: Option<String>,
    op: Option<Op>,
    outcome: Option<Outcome>,
    #[serde(rename = "why")]
    _why: Option<String>,
    #[serde(skip)]
    rule_index: Option<usize>,
}

pub(super) fn read(path: &Path, rules: &RuleSet) -> Result<Vec<Entry>, InputError> {
    let source = Source::read(path)?;
    let mut entries = yaml::from_source::<File>(&source)?.known;
    for (at, entry) in entries.iter_mut().enumerate() {
        let refuse = |why: &str| source.whole_error(format!("known[{at}]: {why}"));
        match &entry.rule {
            None if entry.case.is_none() => return Err(refuse("it needs a `rule` or a `case`")),
            None => {}
            Some(name) => {
                let index = rules.rules.iter().position(|rule| rule.name == *name);
                entry.rule_index = Some(index.ok_or_else(|| refuse(&format!("no rule is called {name:?}")))?);
            }
        }
    }
    Ok(entries)
}

impl Entry {
    /// Whether it is about this question, of the case with this id.
    pub fn concerns(&self, id: Option<&str>, question: &Question) -> bool {
        self.case.as_deref().is_none_or(|case| Some(case) == id)
            && self.op.is_none_or(|op| op == question.request.op())
            && self.rule_index.is_none_or(|rule| question.rules.contains(&rule))
    }

    /// A crash is no wrong answer, so it is excused only by name.
    pub fn covers(&self, id: Option<&str>, question: &Question, outcome: Outcome) -> bool {
        self.outcome.unwrap_or(Outcome::Disagreement) == outcome && self.concerns(id, question)
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let keys = [
            self.rule.as_ref().map(|rule| format!("rule: {rule}")),
            self.case.as_ref().map(|case| format!("case: {case}")),
            self.op.map(|op| format!("op: {op}")),
            self.outcome.map(|outcome| format!("outcome: {outcome}")),
        ];
        write!(out, "{{{}}}", keys.into_iter().flatten().collect::<Vec<_>>().join(", "))
    }
}
