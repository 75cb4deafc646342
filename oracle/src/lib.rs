//! Executes a rule set of λd: steps, typing, and the properties that tie the two together.
//!
//! No rule is written here. [`Oracle::new`] compiles the rules that it is given, or refuses them.

mod derivation;
mod flow;
mod kernel;
mod oracle;
mod properties;
mod shape;
mod step;
mod type_table;
mod typing;

pub use derivation::{Binding, Derivation, Ident, Inference, Subject};
pub use oracle::{Oracle, Refusal};
pub use properties::{Examination, Examiner, Property, Violation};
pub use step::{End, Run, Step};
pub use typing::{FailedPremise, Rejection, Typer, Typing, Undecided, Verdict};

/// The compiled typing rules, for `destcheck-generators`. No other crate may rely on it.
#[doc(hidden)]
pub mod engine {
    pub use crate::flow::{Flow, Instance, Kind, ModesId, NameClass, Query, Role, Slot, State, UsageId};
    pub use crate::shape::{Leaf, Place};
    pub use crate::typing::plan::{Atom, ModeTerm, Plan, Premise, TypePattern};
    pub use crate::typing::unify::{Cell, ModeId, NONE, Store, TypeId};
}
