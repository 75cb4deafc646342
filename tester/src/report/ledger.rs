//! The raw results of a run or a shard, from which its report is summed.

use std::collections::BTreeSet;
use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Finding, Tally};

const MAX_SHARDS: u64 = 1_000_000;

/// One of the parts of a campaign: every `count`-th case, from the `index`-th.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Shard {
    index: u64,
    count: u64,
}

impl Shard {
    pub const WHOLE: Shard = Shard { index: 1, count: 1 };

    /// From 1.
    pub fn index(self) -> u64 {
        self.index
    }

    pub fn count(self) -> u64 {
        self.count
    }

    /// Its first position at or after `position`.
    pub fn first_from(self, position: u64) -> u64 {
        position.saturating_add((self.index - 1 + self.count - position % self.count) % self.count)
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Shard, String> {
        let parse = |(index, count): (&str, &str)| {
            Some(Shard { index: index.parse().ok()?, count: count.parse().ok()? })
        };
        let valid = |shard: &Shard| (1..=shard.count).contains(&shard.index) && shard.count <= MAX_SHARDS;
        let shard = text.split_once('/').and_then(parse).filter(valid);
        shard.ok_or_else(|| format!("expected I/N with 1 ≤ I ≤ N ≤ {MAX_SHARDS}, such as 1/4"))
    }
}

impl TryFrom<String> for Shard {
    type Error = String;

    fn try_from(text: String) -> Result<Shard, String> {
        text.parse()
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}/{}", self.index, self.count)
    }
}

impl From<Shard> for String {
    fn from(shard: Shard) -> String {
        shard.to_string()
    }
}

/// The earliest case of a symptom, shrunk.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Explained {
    pub symptom: String,
    pub case: u64,
    pub finding: Finding,
}

/// Enough to tell what a single run would have reported, had it stopped at any checkpoint.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ledger {
    pub shard: Shard,
    /// The position at which a suspect ended the run.
    pub stop: Option<u64>,
    pub most_symptoms: usize,
    /// Each checkpoint, in order, with the tally of the cases since the one before.
    pub stretches: Vec<(u64, Tally)>,
    pub explained: Vec<Explained>,
}

impl Ledger {
    /// Forgets what a run that ended at `stop` would not have reached.
    pub fn cut(&mut self, stop: Option<u64>) {
        let Some(stop) = stop else { return };
        let last = self.stretches.iter().position(|&(checkpoint, _)| checkpoint >= stop);
        self.stretches.truncate(last.map_or(usize::MAX, |last| last + 1));
        self.explained.retain(|explained| explained.case < stop);
    }

    /// The total tally, and for each cause the smallest finding among its symptoms.
    pub fn sum(ledgers: &[Ledger]) -> (Tally, Vec<Finding>) {
        let mut total = Tally::default();
        ledgers.iter().flat_map(|ledger| &ledger.stretches).for_each(|(_, tally)| total.absorb(tally));
        let mut explained: Vec<&Explained> = ledgers.iter().flat_map(|ledger| &ledger.explained).collect();
        explained.sort_by_key(|explained| (explained.case, &explained.symptom));
        let mut symptoms = BTreeSet::new();
        explained.retain(|explained| symptoms.insert(&explained.symptom));
        explained.truncate(ledgers.first().map_or(0, |ledger| ledger.most_symptoms.max(1)));

        let size = |finding: &Finding| finding.command.as_ref().map_or(u32::MAX, |command| command.size());
        let mut findings: Vec<Finding> = Vec::new();
        for Explained { symptom, case, finding } in explained {
            let occurrences = total.symptom(symptom).max(1);
            let mut new = Finding { case: Some(*case), occurrences, ..finding.clone() };
            match findings.iter_mut().find(|old| old.cause == new.cause && old.level == new.level) {
                None => findings.push(new),
                Some(old) => {
                    old.occurrences = old.occurrences.saturating_add(occurrences);
                    new.occurrences = old.occurrences;
                    if size(&new) < size(old) {
                        *old = new;
                    }
                }
            }
        }
        (total, findings)
    }
}
