//! What a campaign found and covered, as data and in each format.

mod contents;
mod coverage;
mod digest;
mod finding;
mod formats;
mod illustration;
mod leads;
mod ledger;
mod merge;
mod saved;
mod tally;
mod untested;

pub use crate::explain::ProofLine;
pub(crate) use crate::explain::shown;
pub use contents::{Ending, Report, Section};
pub use coverage::{Coverage, PremiseCoverage, RuleCoverage};
pub(crate) use digest::fingerprint;
pub use finding::{Answer, Blame, Finding, Level, TraceStep};
pub use formats::Format;
pub(crate) use formats::{TextStyle, annotate_error};
pub(crate) use leads::is_a_lead;
pub(crate) use ledger::{Explained, Ledger, Shard};
pub(crate) use merge::merge;
pub(crate) use saved::Saved;
pub use tally::Spread;
pub(crate) use tally::Tally;
pub(crate) use untested::changed_rules;
