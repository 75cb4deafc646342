//! The user's record of intended rule changes, which `--accept` writes for review.

use std::path::Path;

use destcheck_corpus::Case;
use destcheck_corpus::yaml::{self, Version};
use destcheck_spec::Source;
use destcheck_spec::rules::{Rule, RuleSet};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::edits::Edit;
use crate::{Error, files};

const HEADER: &str = "\
# Written by `destcheck regress --accept`. Review it, and commit it with the rules.
# `changes` are the edits that were last accepted. `cases` must hold from now on: you may add your own,
# with remarks under `about`, as comments are not kept.
";

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "expectations, with `version`, `changes` and `cases`")]
pub struct Expectations {
    version: Version<1>,
    #[serde(default)]
    changes: Vec<Accepted>,
    #[serde(default)]
    pub cases: Vec<Case>,
}

/// An edit in full, so that it stops being accepted when either side says something else.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Accepted {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    old: Option<Written>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    new: Option<Written>,
}

#[derive(Clone, Debug)]
struct Written(Rule);

impl Serialize for Written {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.serialize_str(&self.0.to_string())
    }
}

impl<'de> Deserialize<'de> for Written {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Written, D::Error> {
        let source = Source::new("the rule", &String::deserialize(input)?);
        let rules = RuleSet::parse(&source).map_err(de::Error::custom)?.rules;
        let [rule] = rules.try_into().map_err(|_| de::Error::custom("expected one rule, found several"))?;
        Ok(Written(rule))
    }
}

impl Expectations {
    pub(super) fn new<'e>(accepted: impl IntoIterator<Item = &'e Edit>, cases: Vec<Case>) -> Expectations {
        let record =
            |edit: &Edit| Accepted { old: edit.old.clone().map(Written), new: edit.new.clone().map(Written) };
        Expectations { version: Version, changes: accepted.into_iter().map(record).collect(), cases }
    }

    pub fn none() -> Expectations {
        Expectations::new([], Vec::new())
    }

    pub fn read(path: &Path) -> Result<Expectations, Error> {
        Ok(yaml::from_source(&Source::read(path)?)?)
    }

    pub fn write(&self, path: &Path) -> Result<(), Error> {
        files::write_atomically(path, &format!("{HEADER}{}", yaml::to_string(self)))
    }

    /// The cases alone, with no change accepted.
    #[must_use]
    pub fn reopened(self) -> Expectations {
        Expectations::new([], self.cases)
    }

    pub(super) fn accept(&self, edit: &Edit) -> bool {
        let same = |written: &Option<Written>, rule: &Option<Rule>| match (written, rule) {
            (Some(Written(written)), Some(rule)) => written.name == rule.name && written.says_the_same(rule),
            _ => written.is_none() && rule.is_none(),
        };
        self.changes.iter().any(|change| same(&change.old, &edit.old) && same(&change.new, &edit.new))
    }
}
