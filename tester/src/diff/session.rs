//! One implementation and the rules that it is held to.

use std::path::Path;
use std::sync::OnceLock;

use destcheck_corpus::Case;
use destcheck_oracle::Oracle;
use destcheck_spec::rules::RuleSet;

use super::known::{self, Entry};
use super::settings::Settings;
use crate::Error;
use crate::fuzz::standard_rules;
use crate::protocol::{Hello, Op};
use crate::report::{Finding, changed_rules};

/// The name that reports and saved findings carry.
pub(crate) const CAMPAIGN: &str = "diff";

/// The cases that are not generated, in this order.
#[derive(Default)]
pub(crate) struct Sources {
    pub saved: Vec<Finding>,
    /// The user's own.
    pub corpus: Vec<Case>,
    /// These are spread among the generated cases.
    pub built_in: &'static [Case],
}

pub(crate) struct Session {
    pub(super) oracle: Oracle,
    pub(super) hello: Hello,
    /// The same without `type`, for the cases that are not typed and so need no near misses.
    pub(super) hello_to_run: Hello,
    /// The rules that restate no standard one.
    pub(super) changed: Vec<usize>,
    pub(super) settings: Settings,
    pub(super) known: Vec<Entry>,
    /// One of the reasons that the implementation gave for a skip.
    pub(super) excuse: OnceLock<String>,
}

/// The rules, with those of each extension that `hello` opts in to.
pub(super) fn oracle_for(mut rules: RuleSet, hello: &Hello) -> Result<Oracle, Error> {
    let oracle = Oracle::new(rules.clone())?;
    let loaded = oracle.extensions();
    if let Some(extra) = loaded.iter().find(|extension| !hello.extensions.contains(extension)) {
        return Err(Error::Usage(format!(
            "the rules have the {extra} extension, and the implementation's hello does not list it in \"extensions\""
        )));
    }
    if loaded == hello.extensions {
        return Ok(oracle);
    }
    let missing = hello.extensions.iter().filter(|extension| !loaded.contains(extension));
    missing.for_each(|&extension| rules.layer(RuleSet::extension(extension)));
    Ok(Oracle::new(rules)?)
}

impl Session {
    pub fn new(rules: RuleSet, hello: Hello, settings: Settings) -> Result<Self, Error> {
        let oracle = oracle_for(rules, &hello)?;
        let mut hello_to_run = hello.clone();
        hello_to_run.ops.retain(|&op| op != Op::Type);
        let changed = changed_rules(&standard_rules(&oracle), oracle.rules());
        Ok(Session {
            oracle,
            hello,
            hello_to_run,
            changed,
            settings,
            known: Vec::new(),
            excuse: OnceLock::new(),
        })
    }

    pub fn read_known(&mut self, path: &Path) -> Result<(), Error> {
        self.known = known::read(path, self.oracle.rules())?;
        Ok(())
    }
}
