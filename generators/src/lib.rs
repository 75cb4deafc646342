//! Generates and shrinks programs of the Destination Calculus from its rules.

mod arbitrary;
mod build;
mod compose;
mod crash;
mod edit;
mod entropy;
mod enumerate;
mod forms;
mod generator;
mod instances;
mod kind;
mod nearby;
mod pump;
mod shrink;
mod style;
mod target;

pub use self::arbitrary::{NearMiss, TypedCommand, TypedProgram};
pub use crash::CRASH_FUEL;
pub use entropy::Entropy;
pub use enumerate::Enumeration;
pub use generator::Generator;
pub use instances::instantiated;
/// The name under which [`CaseKind`] was first released.
pub use kind::CaseKind as Kind;
pub use kind::{CaseKind, GaveUp};
pub use shrink::source::unloaded;
pub use shrink::{MAX_SHRINK_CALLS, shrink, shrink_until};
