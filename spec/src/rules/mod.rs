//! Rules as data.

mod ast;

pub use ast::{Expr, Letter, Meta, Op, Rule, RuleSet, Sort};
