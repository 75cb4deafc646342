//! The first phase of typing: which rule stands at each node, and what the types must be.

mod agenda;
mod binders;
mod choices;
mod conditions;
mod convert;
mod error;
mod memory;
mod overlap;
mod relation;
mod relations;
mod skeleton;
mod store;
mod walk;
mod walker;

pub use agenda::{Agenda, Bindings, Prover};
pub use choices::Choices;
pub use error::{Mismatch, TypeError};
pub use memory::Memory;
pub use skeleton::{Held, Key, Mention, Skeleton, Typed, span};
pub use store::{Mark, ModeId, Store};
pub use walk::premise_at;
pub use walker::{Rigour, Walker, head};
