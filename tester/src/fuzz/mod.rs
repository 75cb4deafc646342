//! Looks for programs that break a property of the rules themselves.

mod counterexample;

pub use counterexample::{Counterexamples, standard_rules};
