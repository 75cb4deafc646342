//! Compares an implementation with the oracle.
//!
//! In Rust, implement [`Implementation`] and call [`assert_conforms`] from a test. `examples/in_process.rs`
//! is a whole interpreter tested in this way.
//!
//! ```
//! use destcheck::diff::{Evaluation, Hello, Implementation, Op, Unsupported, compare};
//! use destcheck::spec::Command;
//!
//! struct Idle;
//!
//! impl Implementation for Idle {
//!     fn hello(&self) -> Hello {
//!         Hello::new("idle", &[Op::Eval])
//!     }
//!
//!     fn eval(&mut self, command: &Command, _fuel: u64) -> Result<Evaluation, Unsupported> {
//!         Ok(command.final_value().cloned().map_or(Evaluation::Stuck, Evaluation::Value))
//!     }
//! }
//!
//! let report = compare(0, 100, || Idle).unwrap();
//! assert_eq!(report.findings[0].command.as_ref().unwrap().size(), 1);
//! ```

// cases:   each of the `cases` goes through `suite`, which yields the `question`s that `schedule` has time for.
// judge:   the `worker` has the `examiner` put them through a `channel`, and `judge` compares the replies.
// shrink:  after the `run`, `shrink` reduces a `failure`, or `sequence` does if it needs its `history`.
// finding: `finding` words it, and `recall` keeps what a replay needs.
mod cases;
mod channel;
mod conformance;
mod examiner;
mod export;
mod failure;
mod failure_kind;
mod finding;
mod history;
mod in_process;
mod judge;
mod known;
mod machine;
mod pace;
pub(crate) mod process;
mod question;
mod recall;
mod run;
mod schedule;
mod sequence;
mod session;
mod settings;
mod shape;
mod shrink;
mod suite;
mod worker;

use destcheck_spec::rules::RuleSet;

use crate::campaign::Plan;
pub use crate::protocol::{Hello, Op, Wish, opaque};
use crate::report::{Format, Report};
use crate::{Error, Exit};
pub(crate) use channel::{Channel, Connect};
pub(crate) use conformance::conclude;
pub(crate) use export::Export;
pub(crate) use in_process::InProcess;
pub use in_process::{Evaluation, Implementation, Unsupported};
pub(crate) use machine::Machine;
pub(crate) use session::{CAMPAIGN, Session, Sources};
pub(crate) use settings::Settings;

/// Tests instances from `make`, one for each core, on the corpus and on `cases` generated cases.
///
/// It uses the built-in rules, and reads and writes no file. The same arguments give the same findings,
/// unless shrinking one takes over a minute.
pub fn compare<I: Implementation>(
    seed: u64,
    cases: u64,
    make: impl Fn() -> I + Sync,
) -> Result<Report, Error> {
    let settings = Settings { shrink_time: std::time::Duration::from_secs(60), ..Settings::default() };
    let connect = || Box::new(InProcess::new(&make)) as Box<dyn Channel>;
    let session = Session::new(RuleSet::core(), make().hello(), settings)?;
    let sources = Sources { built_in: destcheck_corpus::embedded(), ..Sources::default() };
    Ok(session.run(&connect, &sources, Plan { seed, cases: Some(cases), ..Plan::default() }))
}

/// [`compare`] with seed 0, for `cargo test`.
///
/// # Panics
/// With the report and its shrunk findings, unless something was tested and nothing failed.
#[track_caller]
pub fn assert_conforms<I: Implementation>(cases: u64, make: impl Fn() -> I + Sync) {
    match compare(0, cases, make) {
        Ok(report) => assert!(report.exit() == Exit::Clean, "{}", report.render(Format::Text)),
        Err(error) => panic!("{error}"),
    }
}
