//! Generates and shrinks programs of the Destination Calculus from its rules.

mod build;
mod edit;
mod entropy;
mod enumerate;
mod forms;
mod generator;
mod kind;
mod shrink;
mod style;

pub use enumerate::Enumeration;
pub use generator::Generator;
pub use kind::{GaveUp, Kind};
pub use shrink::{MAX_SHRINK_CALLS, shrink};
