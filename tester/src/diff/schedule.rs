//! Shares an implementation's time between the ops, and between small and large requests.
//!
//! Each choice follows from the seed, the case's index and the sizes of its requests, and never from the clock.

use std::collections::BTreeMap;

use destcheck_corpus::Case;
use destcheck_spec::Command;
use xxhash_rust::xxh3::xxh3_64_with_seed;

use super::cases::Generated;
use super::question::{Question, TYPING_WORK};
use crate::protocol::Op;

/// The first generated cases are asked everything, so that the shortest run meets every op.
const FULL_CASES: u64 = 16;

/// Most programs that are made to be typed have fewer nodes. The few larger ones would take most of the time.
const SMALL_PROGRAM: u64 = 80;

/// The same, with annotations, which can be far larger than their program.
const SMALL_TYPING: u64 = 500;

/// Only the runs that were made to be long have more steps.
const SHORT_RUN: u64 = 4_000;

/// What one case's requests of this op cost beside its evaluation, as measured on the Python implementation.
/// There are about ten steps, and six typings.
fn cost(op: Op) -> u64 {
    match op {
        Op::Eval => 1,
        Op::Step => 3,
        Op::Type => 6,
    }
}

/// The choices about one generated case.
#[derive(Clone, Copy)]
pub(super) struct Turn {
    pub seed: u64,
    pub index: u64,
}

impl Turn {
    /// The cheapest of the `offered` ops, and each other one as much less often as it is dearer.
    pub fn ops(self, offered: &[Op]) -> Vec<Op> {
        let least = offered.iter().map(|&op| cost(op)).min().unwrap_or(1);
        offered.iter().copied().filter(|&op| self.affords(("op", op as u8), cost(op), least)).collect()
    }

    /// Spares the oracle the typing of a case's large programs, so often that none costs more than a small one.
    pub fn thin_typing(self, case: &mut Generated, ops: &mut Vec<Op>) {
        let mut nth = 0u8;
        let mut keeps = |command: &Command| {
            nth += 1;
            self.affords(("program", nth), command.size().into(), SMALL_PROGRAM)
        };
        ops.retain(|&op| op != Op::Type || keeps(&case.command));
        case.near_misses.retain(keeps);
    }

    /// Drops large requests so often that, on average, none costs more than a small one.
    pub fn thin(self, questions: &mut Vec<Question>) {
        let mut nth = 0u8;
        questions.retain(|question| {
            nth = nth.wrapping_add(1);
            match question.request.op() {
                Op::Type => self.affords(("size", nth), question.work / TYPING_WORK, SMALL_TYPING),
                Op::Eval => self.affords(("size", nth), question.steps, SHORT_RUN),
                // The steps of a case have a limit on their nodes.
                Op::Step => true,
            }
        });
    }

    /// True with a chance of `allowance` in `cost`, drawn anew for each `choice`.
    fn affords(self, choice: (&str, u8), cost: u64, allowance: u64) -> bool {
        let key = [&self.index.to_le_bytes(), choice.0.as_bytes(), &[choice.1]].concat();
        self.index < FULL_CASES || xxh3_64_with_seed(&key, self.seed) % cost.max(1) < allowance
    }
}

/// The cases with one from each numbered series in turn, so that a run that ends early has met every kind.
pub(super) fn varied(cases: &[Case]) -> Vec<&Case> {
    let mut seen: BTreeMap<&str, usize> = BTreeMap::new();
    let ranked = cases.iter().map(|case| {
        let rank = seen.entry(case.id.trim_end_matches(|last: char| last.is_ascii_digit())).or_default();
        *rank += 1;
        (*rank, case)
    });
    let mut ranked: Vec<_> = ranked.collect();
    ranked.sort_by_key(|&(rank, _)| rank);
    ranked.into_iter().map(|(_, case)| case).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_ops_cost_about_the_same_and_each_case_has_one() {
        for offered in [Op::ALL, &[Op::Type, Op::Step], &[Op::Type]] {
            let turns = Vec::from_iter((0..6000).map(|index| Turn { seed: 1, index }.ops(offered)));
            assert!(turns.iter().all(|ops| !ops.is_empty()));
            let spent = |&op: &Op| cost(op) * turns.iter().filter(|ops| ops.contains(&op)).count() as u64;
            let spent = offered.iter().map(spent);
            assert!(spent.clone().max().unwrap() * 4 < spent.min().unwrap() * 5);
        }
    }
}
