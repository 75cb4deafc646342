//! Looks for programs that break a property of the rules themselves.

mod counterexample;

use destcheck_oracle::{Examiner, Oracle};

use crate::Error;
use crate::report::Finding;
pub use counterexample::{Counterexamples, standard_rules};

/// The name that its reports and findings carry.
pub const CAMPAIGN: &str = "fuzz";

/// What the command of a saved finding breaks under these rules, if anything.
pub fn replay(oracle: &Oracle, saved: &Finding) -> Result<Option<Finding>, Error> {
    let Some(command) = &saved.command else { return Ok(None) };
    let examination = Examiner::new(oracle).examine(command);
    if examination.undecided {
        return Err(Error::NoVerdict("its typing is undecided".to_owned()));
    }
    let standard = standard_rules(oracle);
    Ok(examination
        .violation
        .map(|violation| Counterexamples::new(oracle, &standard).describe(command, &violation)))
}
