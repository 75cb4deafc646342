//! The text syntax (`.ld`), as docs/syntax.md describes it.
//!
//! [`Node`] and [`Command`] display on one line, in the paper's symbols. [`Text`] has the other forms.
//! Whatever is printed, unless it is elided, parses back to exactly what it was.

mod ast;
mod forms;
mod lexer;
mod lower;
mod parser;
mod print;
mod program;
mod terms;
mod token;
mod types;

pub use print::{Text, variable};
pub use program::{Program, parse_program};

use crate::{Command, Field, InputError, Node, Source, Type};
use lower::Lowering;
use parser::Parser;

/// Reads a program, or a command with a stack. Sugar is kept.
pub fn parse_command(source: &Source) -> Result<Command, InputError> {
    let read = || {
        let (ast, file) = Parser::whole(source.text(), "a term", Parser::file)?;
        Lowering::new(&ast).command(&file)
    };
    read().map_err(|fault| fault.locate(source))
}

/// Reads a type.
pub fn parse_type(source: &Source) -> Result<Type, InputError> {
    let read = || {
        let (ast, root) = Parser::whole(source.text(), "a type", Parser::ty)?;
        Lowering::new(&ast).lower(root, Field::Type)
    };
    read().map_err(|fault| fault.locate(source))
}

/// Reads a runtime value, with or without its mark `ᵛ`.
pub fn parse_value(source: &Source) -> Result<Node, InputError> {
    let read = || {
        let (ast, root) = Parser::whole(source.text(), "a value", Parser::term)?;
        Lowering::new(&ast).lower(root, Field::Value)
    };
    read().map_err(|fault| fault.locate(source))
}
