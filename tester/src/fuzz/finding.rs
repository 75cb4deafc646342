//! From a command that breaks a property to a finding: shrunk, and tied to the rule at fault.
//!
//! One mistake in a rule breaks several properties, at steps by many rules. So the cause of a finding is
//! not where it shows, but the change from a sound baseline whose undoing cures it.

use std::cell::OnceCell;

use destcheck_generators::{CRASH_FUEL, Generator};
use destcheck_oracle::{Examination, Examiner, Oracle, Property, Typer, Violation};
use destcheck_spec::rules::{Rule, RuleSet};
use destcheck_spec::text::parse_type;
use destcheck_spec::{Command, Source, Type};

use super::SolverFault;
use super::cure::{Undoing, Undoings};
use crate::Error;
use crate::campaign::{Shrunk, hurried};
use crate::report::{Finding, is_a_lead, shown};

/// The built-in rules that the oracle's are a variant of.
pub fn standard_rules(oracle: &Oracle) -> RuleSet {
    let mut rules = RuleSet::core();
    oracle.extensions().into_iter().for_each(|extension| rules.layer(RuleSet::extension(extension)));
    rules
}

/// The key in [`Finding::data`] of the type at which the command fails.
const TYPE: &str = "type";

/// The type at which to examine the command of a saved finding.
pub fn saved_type(saved: &Finding) -> Result<Option<Type>, Error> {
    Ok(saved.data.get(TYPE).map(|text| parse_type(&Source::new("the finding's type", text))).transpose()?)
}

/// What an examination at the type `stated` found, with the type that it takes to see that again.
pub fn violation_at(examination: Examination, stated: Option<&Type>) -> Option<Violation> {
    let mut violation = examination.violation?;
    violation.ty = violation.ty.take().or_else(|| stated.cloned());
    Some(violation)
}

/// Makes the findings of one rule set. One for each thread.
pub struct Counterexamples<'a> {
    oracle: &'a Oracle,
    baseline: &'a RuleSet,
    undoings: OnceCell<Undoings<'a>>,
}

impl<'a> Counterexamples<'a> {
    /// `baseline` is taken to be sound.
    pub fn new(oracle: &'a Oracle, baseline: &'a RuleSet) -> Self {
        Counterexamples { oracle, baseline, undoings: OnceCell::new() }
    }

    /// Where a violation shows: a key for [`Suspect`](crate::campaign::Suspect).
    pub fn symptom(&self, violation: &Violation) -> String {
        let rule = violation.rule.or(violation.suspects.first().copied());
        let words =
            [violation.property.name()].into_iter().chain(rule.map(|rule| self.oracle.rule_name(rule)));
        Vec::from_iter(words).join(" ")
    }

    /// The finding for a command and its violation. Shrinking keeps the property, the cause and the type.
    pub fn shrunk(&self, command: &Command, violation: Violation) -> Finding {
        let cure =
            self.cures(command, &violation).into_iter().next().filter(|_| self.undoings().are_several());
        let mut cured = cure.map(|undoing| Examiner::new(&undoing.oracle));
        let mut examiner = Examiner::new(self.oracle);
        examiner.check_every_step(violation.property.is_about_destcheck());
        let ty = violation.ty.as_ref();
        let small = Shrunk::new(self.oracle, command, |smaller| {
            examiner.examine_at(smaller, ty).violation.is_some_and(|seen| seen.property == violation.property)
                && cured.as_mut().is_none_or(|cured| cured.examine_at(smaller, ty).violation.is_none())
        });
        let (command, violation) = match violation_at(examiner.examine_at(&small.command, ty), ty) {
            Some(violation) => (&small.command, violation),
            None => (command, violation),
        };
        small.remark_on(self.with_crash(self.describe(command, &violation), command, &violation))
    }

    /// A lost type may be harmless, so this looks for a source program that really goes wrong.
    fn with_crash(&self, finding: Finding, command: &Command, violation: &Violation) -> Finding {
        let is_about_types = matches!(
            violation.property,
            Property::Preservation | Property::Admissibility | Property::Linearity
        );
        if !is_about_types || hurried() {
            return finding;
        }
        let rules = &self.oracle.rules().rules;
        let blamed = |&rule: &usize| finding.rules.iter().any(|blame| blame.name == rules[rule].name);
        let suspects = Vec::from_iter((0..rules.len()).filter(blamed));
        let Some(crash) = Generator::new(self.oracle).find_crash(command, &suspects) else { return finding };
        // The crash must be of this finding, and not of another fault in the same rules.
        let cures = self.cures(command, violation);
        let crashes = |oracle: &Oracle, typer: &mut Typer<'_>, program: &Command| {
            oracle.goes_wrong(program, CRASH_FUEL).is_some() && typer.accepts(program, None) == Some(true)
        };
        if !cures.is_empty()
            && cures.iter().all(|cure| crashes(&cure.oracle, &mut cure.oracle.typer(), &crash))
        {
            return finding;
        }
        let mut typer = self.oracle.typer();
        let small =
            Shrunk::new(self.oracle, &crash, |it| it.is_source() && crashes(self.oracle, &mut typer, it));
        let how = self.oracle.goes_wrong(&small.command, CRASH_FUEL).unwrap_or_default();
        finding.with_crash(self.oracle, &small.command, how)
    }

    fn undoings(&self) -> &Undoings<'a> {
        self.undoings.get_or_init(|| Undoings::new(self.oracle.rules(), self.baseline))
    }

    /// The rules that take part in a violation, the likeliest to be at fault first.
    fn involved(&self, violation: &Violation) -> impl Iterator<Item = &'a Rule> {
        let rules = self.oracle.rules();
        let involved = violation.suspects.iter().chain(&violation.rule).map(|&rule| &rules.rules[rule]);
        involved.filter(|rule| is_a_lead(rule, rules))
    }

    /// The likeliest come first.
    fn cures(&self, command: &Command, violation: &Violation) -> Vec<&Undoing<'a>> {
        if violation.property.is_about_destcheck() {
            return Vec::new();
        }
        let mut cures = self.undoings().cures(command, violation);
        let rank =
            |cure: &Undoing| self.involved(violation).position(|rule| rule.name == cure.change.rule().name);
        cures.sort_by_key(|cure| rank(cure).unwrap_or(usize::MAX));
        cures
    }

    /// The finding for a command as it is.
    pub fn describe(&self, command: &Command, violation: &Violation) -> Finding {
        let mut finding = match violation.property.is_about_destcheck() {
            true => SolverFault { command: command.clone(), detail: violation.detail.clone() }.finding(),
            false => self.against_the_rules(command, violation),
        };
        finding.data.extend(violation.ty.iter().map(|ty| (TYPE.to_owned(), ty.to_string())));
        finding
    }

    fn against_the_rules(&self, command: &Command, violation: &Violation) -> Finding {
        let (rules, cures) = (&self.oracle.rules().rules, self.cures(command, violation));
        let cause =
            cures.first().map_or_else(|| self.symptom(violation), |cure| cure.change.rule().name.clone());
        let by = violation.rule.map(|rule| format!(", by {}", rules[rule].name)).unwrap_or_default();
        let title = match violation.step {
            0 => format!("{} fails before any step{by}", violation.property),
            step => format!("{} fails at step {step}{by}", violation.property),
        };
        let mut finding = Finding::new(cause, title).command(command.clone());
        if violation.before != *command {
            finding = finding.answer("reaches", shown(&self.oracle.sugar().fold(&violation.before)));
        }
        if violation.property == Property::Determinism {
            for (rule, next) in self.oracle.successors(&violation.before) {
                finding = finding.answer(
                    "steps to",
                    format!("{}\nby {}", shown(&self.oracle.sugar().fold(&next)), rules[rule].name),
                );
            }
        } else if let Some(after) = &violation.after {
            let label = match violation.property {
                Property::Admissibility => "expands to",
                Property::Renaming => "renamed",
                _ => "steps to",
            };
            let after = if violation.property == Property::Admissibility {
                after
            } else {
                &self.oracle.sugar().fold(after)
            };
            finding = finding.answer(label, shown(after));
        }
        finding = finding.answer("problem", &violation.detail);
        finding = finding.answer("gets stuck", if violation.gets_stuck { "yes" } else { "no" });
        let mut clauses = Vec::from_iter(
            violation.rule.into_iter().flat_map(|rule| self.oracle.clauses_taken(rule, &violation.before)),
        );
        clauses.sort_unstable();
        clauses.dedup();
        if !clauses.is_empty() {
            let names = Vec::from_iter(clauses.iter().map(|&clause| rules[clause].name.as_str()));
            finding = finding.answer("step calls", names.join(", "));
        }
        if cures.is_empty() {
            return finding.blame(self.involved(violation).take(MOST_SUSPECTS)).illustrated(self.oracle);
        }
        let remedies = Vec::from_iter(cures.iter().map(ToString::to_string)).join(", or ");
        let changed = cures.iter().flat_map(|cure| cure.rules());
        finding.answer("cured by", remedies).blame(changed).illustrated(self.oracle)
    }
}

/// How many rules to name when no change explains a finding.
const MOST_SUSPECTS: usize = 5;
