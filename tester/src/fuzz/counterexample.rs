//! From a command that breaks a property to a finding: shrunk, and tied to the rule at fault.
//!
//! One mistake in a rule breaks several properties, at steps by many rules. So the cause of a finding is
//! not where it shows, but the change from a sound baseline whose undoing cures it.

use std::cell::OnceCell;

use destcheck_generators::shrink;
use destcheck_oracle::{Examiner, Oracle, Property, Violation};
use destcheck_spec::Command;
use destcheck_spec::rules::{Change, RuleSet};

use crate::campaign;
use crate::report::{Finding, shown};

/// The built-in rules that the oracle's are a variant of.
pub fn standard_rules(oracle: &Oracle) -> RuleSet {
    let mut rules = RuleSet::core();
    oracle.extensions().into_iter().for_each(|extension| rules.layer(RuleSet::extension(extension)));
    rules
}

/// Makes the findings of one rule set. One for each thread.
pub struct Counterexamples<'a> {
    oracle: &'a Oracle,
    baseline: &'a RuleSet,
    examiner: Examiner<'a>,
    undoings: OnceCell<Vec<Undoing<'a>>>,
}

/// The rules with one change undone.
struct Undoing<'a> {
    change: Change<'a>,
    oracle: Oracle,
}

impl<'a> Counterexamples<'a> {
    /// `baseline` is taken to be sound.
    pub fn new(oracle: &'a Oracle, baseline: &'a RuleSet) -> Self {
        Counterexamples { oracle, baseline, examiner: Examiner::new(oracle), undoings: OnceCell::new() }
    }

    /// Where a violation shows: a key for [`campaign::Suspect`].
    pub fn symptom(&self, violation: &Violation) -> String {
        let rule = violation.rule.or(violation.suspects.first().copied());
        let words =
            [violation.property.name()].into_iter().chain(rule.map(|rule| self.oracle.rule_name(rule)));
        Vec::from_iter(words).join(" ")
    }

    /// The finding for a command and its violation. Shrinking keeps the property and the cause.
    pub fn shrunk(&mut self, command: &Command, violation: Violation) -> Finding {
        let undoings = self.undoings.get_or_init(|| undoings(self.oracle, self.baseline));
        let cure = undoings.iter().find(|undoing| undoing.cures(command)).filter(|_| undoings.len() > 1);
        let mut cured = cure.map(|undoing| Examiner::new(&undoing.oracle));
        let small = shrink(self.oracle, command, |smaller| {
            !campaign::hurried()
                && self
                    .examiner
                    .examine(smaller)
                    .violation
                    .is_some_and(|seen| seen.property == violation.property)
                && cured.as_mut().is_none_or(|cured| cured.examine(smaller).violation.is_none())
        });
        match self.examiner.examine(&small).violation {
            Some(violation) => self.describe(&small, &violation),
            None => self.describe(command, &violation),
        }
    }

    /// The finding for a command as it is.
    pub fn describe(&self, command: &Command, violation: &Violation) -> Finding {
        let undoings = self.undoings.get_or_init(|| undoings(self.oracle, self.baseline));
        let rules = &self.oracle.rules().rules;
        let involved = || violation.suspects.iter().chain(&violation.rule).map(|&rule| &rules[rule]);
        let mut culprits: Vec<Change> =
            undoings.iter().filter(|undoing| undoing.cures(command)).map(|undoing| undoing.change).collect();
        let rank = |change: &Change| involved().position(|rule| rule.name == change.rule().name);
        culprits.sort_by_key(|change| rank(change).unwrap_or(usize::MAX));

        let cause =
            culprits.first().map_or_else(|| self.symptom(violation), |change| change.rule().name.clone());
        let by = violation.rule.map(|rule| format!(", by {}", rules[rule].name)).unwrap_or_default();
        let title = match violation.step {
            0 => format!("{} fails before any step{by}", violation.property),
            step => format!("{} fails at step {step}{by}", violation.property),
        };
        let mut finding = Finding::new(cause, title).command(command.clone());
        if violation.before != *command {
            finding = finding.answer("reaches", shown(&violation.before));
        }
        if let Some(after) = &violation.after {
            let label = match violation.property {
                Property::Admissibility => "expands to",
                Property::Renaming => "renamed",
                _ => "steps to",
            };
            finding = finding.answer(label, shown(after));
        }
        finding = finding.answer("problem", &violation.detail);
        finding = finding.answer("gets stuck", if violation.gets_stuck { "yes" } else { "no" });
        if culprits.is_empty() {
            return finding.blame(involved().take(MOST_SUSPECTS)).illustrated(self.oracle);
        }
        let cures = Vec::from_iter(culprits.iter().map(|&change| cure(change))).join(", or ");
        let changed = culprits.iter().filter_map(|change| change.after());
        finding.answer("cured by", cures).blame(changed).illustrated(self.oracle)
    }
}

/// How many rules to name when no change explains a finding.
const MOST_SUSPECTS: usize = 5;

impl Undoing<'_> {
    fn cures(&self, command: &Command) -> bool {
        let examination = Examiner::new(&self.oracle).examine(command);
        examination.violation.is_none() && !examination.undecided
    }
}

fn undoings<'a>(oracle: &'a Oracle, baseline: &'a RuleSet) -> Vec<Undoing<'a>> {
    let undo = |change: Change<'a>| {
        let mut rules = oracle.rules().clone();
        rules.rules.retain(|rule| change.after().is_none_or(|new| new.name != rule.name));
        rules.rules.extend(change.before().cloned());
        Some(Undoing { change, oracle: Oracle::new(rules).ok()? })
    };
    let changes = RuleSet::changes(baseline, oracle.rules()).into_iter();
    changes.filter(|change| !matches!(change, Change::Renamed { .. })).filter_map(undo).collect()
}

fn cure(change: Change<'_>) -> String {
    let verb = match (change.before(), change.after()) {
        (None, _) => "removing",
        (_, None) => "putting back",
        _ => "undoing the change to",
    };
    format!("{verb} {}", change.rule().name)
}
