//! Generates and shrinks programs of the Destination Calculus from its rules.

mod enumerate;

pub use enumerate::Enumeration;
