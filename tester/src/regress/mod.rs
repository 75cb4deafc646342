//! Says what a change of the rules does to programs.

// cases:   the `expectations` and the corpus, then what the `worker` draws from each `side`.
// judge:   `judge` finds which `edits` make a command differ, by its typing or its `runs`; `moves` does so for the corpus.
// shrink:  `finding` reduces a difference.
// finding: `finding` words it, `summary` adds the rest of the report, and `accept` records it as intended.
mod accept;
mod edits;
mod expectations;
mod finding;
mod judge;
mod moves;
mod runs;
mod side;
mod summary;
mod worker;

use std::path::{Path, PathBuf};

use destcheck_corpus::Case;

use crate::Error;
use crate::campaign::{self, Assumptions, Plan};
use crate::layers::Layers;
use crate::report::{Coverage, Ending, Finding, Report, changed_rules, fingerprint};
pub use edits::Edits;
pub use expectations::Expectations;
use finding::Inquiry;
pub use judge::{Difference, ILL_TYPED_FUEL, Judge};
use moves::{Checked, Fates};
pub use side::Side;
pub use summary::conclude;
use worker::Worker;

/// The name that its reports and findings carry.
pub const CAMPAIGN: &str = "regress";

/// A small budget must not be a way to accept unsoundness.
const CASES_BEFORE_ACCEPTING: u64 = 5_000;

/// Two rule sets, and what the user expects of the new one.
pub struct Comparison {
    edits: Edits,
    expectations: Expectations,
    subject: String,
    assumptions: Assumptions,
}

impl Comparison {
    /// Reads both sides, and puts the `shared` layers on each, then its own.
    /// The expectations may use the constructs of either.
    pub fn load(
        (old, old_with): (&Side, &[PathBuf]),
        (new, new_with): (&Side, &[PathBuf]),
        shared: &[PathBuf],
        assume_built_in: bool,
        expectations: impl FnOnce() -> Result<Expectations, Error>,
    ) -> Result<Comparison, Error> {
        let mut assumptions = Assumptions::new(assume_built_in);
        let (before, mut after) = (old.load()?, new.load()?);
        new.place_in_checkout(&mut after.rules);
        let layers = Layers::read(shared)?;
        let (before, after) = (layers.on(before)?, layers.on(after)?);
        let before = assumptions.take_on(Layers::read(old_with)?.on(before)?);
        let after = assumptions.take_on(Layers::read(new_with)?.on(after)?);
        assumptions.warn();
        // The new side comes last, so that it decides what a spelling of both means.
        before.enable_syntax();
        after.enable_syntax();
        let expectations = expectations()?;
        let edits = Edits::between(before, after, |edit| expectations.accept(edit))?;
        let name = |side: &Side, layers: &[PathBuf]| {
            layers.iter().fold(side.to_string(), |name, layer| format!("{name} with {}", layer.display()))
        };
        let subject = format!("{} → {}", name(old, old_with), name(new, new_with));
        Ok(Comparison { edits, expectations, subject, assumptions })
    }

    /// What a saved finding shows between these sides, if anything.
    pub fn replay(&self, saved: &Finding) -> Result<Option<Finding>, Error> {
        Inquiry::new(&self.edits).again(saved)
    }

    /// Tries the expectations, the corpus and generated commands. With `accept_in`, it records the outcome there.
    pub fn run(&self, plan: Plan, corpus: &[Case], accept_in: Option<&Path>) -> Result<Report, Error> {
        let (edits, corpus) = (&self.edits, self.check(corpus));
        let most_symptoms = plan.most_symptoms + 8 * edits.all.len();
        let plan = Plan { fixed: corpus.len() as u64, most_symptoms, ..plan };
        let run = |plan: &Plan| campaign::run(plan, || Ok(Worker::new(edits, &corpus, plan.seed)));
        let mut outcome = run(&plan);
        let is_spent = matches!(outcome.ending, Ending::Complete | Ending::Time);
        if accept_in.is_some() && is_spent && outcome.completed < CASES_BEFORE_ACCEPTING {
            outcome = run(&Plan { cases: Some(CASES_BEFORE_ACCEPTING), time: None, ..plan });
        }
        let mut report = outcome.into_report(CAMPAIGN, edits.new.rules());
        report.no_verdict = why_no_verdict(&report.coverage).map(String::from);
        let changed = changed_rules(edits.old.rules(), edits.new.rules());
        report.coverage.mark_changed(&changed, edits.new.rules(), |_| true);
        report.require_changes_tested();
        report.subject.clone_from(&self.subject);
        report.settings.insert("old rules".to_owned(), fingerprint(edits.baseline.rules()));
        report.settings.insert("corpus cases".to_owned(), corpus.len().to_string());
        report.sections = summary::of_edits(edits);
        report.sections.extend(summary::of_corpus(&corpus));
        self.assumptions.qualify(&mut report);
        conclude(&mut report);
        if let Some(path) = accept_in {
            accept::accept(&mut report, edits, &self.expectations.cases, &corpus, path)?;
        } else {
            accept::suggest(&mut report);
        }
        Ok(report)
    }

    /// The moved cases come first, smallest first, as the first of each cause is the one shown.
    fn check(&self, corpus: &[Case]) -> Vec<Checked> {
        let (mut fates, own) = (Fates::new(&self.edits), &self.expectations.cases);
        let is_replaced =
            |case: &Case| own.iter().any(|own| own.id == case.id && own.command == case.command);
        let corpus = Vec::from_iter(corpus.iter().map(|case| {
            if case.expects_nothing() {
                accept::pinned(self.edits.oracle(edits::Mixture::Baseline), case.id.clone(), &case.command)
            } else {
                case.clone()
            }
        }));
        let others = corpus.iter().filter(|case| !is_replaced(case)).map(|case| (case, false));
        let check =
            |(case, binding): (&Case, bool)| Checked { case: case.clone(), fate: fates.of(case, binding) };
        let mut checked = Vec::from_iter(own.iter().map(|case| (case, true)).chain(others).map(check));
        checked.sort_by_key(|checked| (checked.fate.mismatches().is_empty(), checked.case.command.size()));
        checked
    }
}

/// A change may show in just the cases that were not decided, and the corpus alone says little about one.
fn why_no_verdict(coverage: &Coverage) -> Option<&'static str> {
    let rows = coverage.tables.get(worker::GENERATED).into_iter().flat_map(|table| table.values());
    match rows.flat_map(|row| row.values()).sum::<u64>() {
        0 => Some("no program was generated"),
        generated => {
            (coverage.undecided > generated / 10).then_some("over a tenth of the cases were undecided")
        }
    }
}
