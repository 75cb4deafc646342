//! A parsed file, with the way back from its nodes to its text.

use std::ops::Range;

use super::lower::{Lowering, Spans};
use super::parser::Parser;
use crate::{Command, Extension, InputError, Node, Source};

/// A `.ld` file.
pub struct Program {
    /// What it runs. Sugar and annotations are kept: [`Command::expand`] removes them.
    pub command: Command,
    spans: Spans,
}

/// Reads a `.ld` file, and remembers where each node was written.
pub fn parse_program(source: &Source) -> Result<Program, InputError> {
    let read = || {
        let (ast, file) = Parser::whole(source.text(), "a term", Parser::file)?;
        let mut lowering = Lowering::new(&ast);
        lowering.spans = Some(Spans::default());
        Ok(Program { command: lowering.command(&file)?, spans: lowering.spans.unwrap_or_default() })
    };
    read().map_err(|fault: super::ast::Fault| fault.locate(source))
}

impl Program {
    /// The bytes of the source that gave this very node. An equal node from elsewhere has none.
    pub fn span(&self, node: &Node) -> Option<Range<usize>> {
        self.spans.get(&node.id()).map(|(_, span)| span.range())
    }

    /// The extensions that it needs.
    pub fn extensions(&self) -> Vec<Extension> {
        self.command.extensions()
    }
}
