//! Looks for programs that break a property of the rules themselves.

// cases:   the corpus, then the supply of `cases`.
// judge:   the `worker` gives each to the oracle's examiner.
// shrink:  `finding` reduces a violation, and `cure` looks for the change behind it.
// finding: `finding` words it, or `fault` does if destcheck itself is wrong.
mod cases;
mod cure;
mod fault;
mod finding;
mod worker;

use destcheck_corpus as corpus;
use destcheck_generators::Generator;
use destcheck_oracle::{Examiner, Oracle};

use crate::Error;
use crate::campaign::{self, Plan};
use crate::report::{Finding, Report, changed_rules};
pub use cases::Supply;
pub use fault::SolverFault;
pub use finding::{Counterexamples, saved_type, standard_rules, violation_at};
use worker::{CORPUS, Fuzzer, ORIGINS};

/// The name that its reports and findings carry.
pub const CAMPAIGN: &str = "fuzz";

/// What the command of a saved finding breaks under these rules, if anything.
pub fn replay(oracle: &Oracle, saved: &Finding) -> Result<Option<Finding>, Error> {
    let Some(command) = &saved.command else { return Ok(None) };
    let (mut examiner, ty) = (Examiner::new(oracle), saved_type(saved)?);
    examiner.check_every_step(true);
    let examination = examiner.examine_at(command, ty.as_ref());
    if examination.undecided && examination.violation.is_none() {
        return Err(Error::NoVerdict("its typing is undecided".to_owned()));
    }
    let standard = standard_rules(oracle);
    Ok(violation_at(examination, ty.as_ref())
        .map(|violation| Counterexamples::new(oracle, &standard).describe(command, &violation)))
}

/// Examines `corpus`, and then the cases of `supply`. With `kernel_all`, the kernel checks every step.
pub fn run(
    oracle: &Oracle,
    plan: &Plan,
    corpus: &[corpus::Case],
    supply: Supply<'_>,
    kernel_all: bool,
) -> Report {
    let plan = Plan { fixed: corpus.len() as u64, ..plan.clone() };
    let standard = standard_rules(oracle);
    let outcome = campaign::run(&plan, || {
        let mut examiner = Examiner::new(oracle);
        examiner.check_every_step(kernel_all);
        Ok(Fuzzer {
            seed: plan.seed,
            corpus,
            supply,
            generator: Generator::new(oracle),
            examiner,
            counterexamples: Counterexamples::new(oracle, &standard),
        })
    });
    let completed = outcome.completed;
    let mut report = outcome.into_report(CAMPAIGN, oracle.rules());
    let supplied = match supply {
        Supply::Mixed => "mixed",
        Supply::Only(kind) => kind.name(),
        Supply::Exhaustive(enumeration) => {
            report.coverage.exhausted_size = Some(enumeration.completed(completed));
            "enumerated"
        }
    };
    report.settings.insert("cases".to_owned(), supplied.to_owned());
    report.settings.extend(kernel_all.then(|| ("--kernel-all".to_owned(), true.to_string())));
    report.coverage.mark_changed(&changed_rules(&standard, oracle.rules()), oracle.rules(), |_| true);
    let lead = |broken| format!("A lead: the modes break a law. {broken}.");
    report.notes.extend(oracle.broken_laws().iter().map(lead));
    report.no_verdict = why_no_verdict(&report).map(String::from);
    report
}

/// The corpus was written for the standard rules, so on its own it says little about others.
fn why_no_verdict(report: &Report) -> Option<&'static str> {
    let origins = report.coverage.tables.get(ORIGINS).into_iter().flatten();
    let generated =
        origins.filter(|(origin, _)| *origin != CORPUS).any(|(_, row)| row.contains_key("tested"));
    match report.coverage.tested() {
        tested if report.coverage.undecided > tested => Some("more cases were undecided than tested"),
        tested => (tested > 0 && !generated).then_some("no generated case was tested, only the corpus"),
    }
}
