//! Tests checkers, interpreters and rule changes of the Destination Calculus.

#![allow(dead_code, unused_imports, unused_macros)]

#[macro_use]
mod output;

mod campaign;
pub mod cli;
mod exit;
mod explain;
mod files;
mod fuzz;
mod regress;
pub mod report;

pub use exit::{Error, Exit};
