//! Generates and shrinks programs of the Destination Calculus from its rules.

mod enumerate;
mod shrink;

pub use enumerate::Enumeration;
pub use shrink::{MAX_SHRINK_CALLS, shrink};
