//! A parsed file, with the way back from its nodes to its text.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::Text;
use super::ast::Ast;
use super::lower::{self, Lowered, Lowering, Spans};
use super::parser::Parser;
use super::results::Shown;
use crate::{Command, Con, Extension, Field, InputError, Node, Source, Type, Var};

/// A `.ld` file, or one of its definitions.
///
/// A file is well typed if its `command` is, and so is that of each of its [`Program::definitions`].
pub struct Program {
    /// What it runs, with definitions inlined. Sugar and annotations are kept: [`Command::expand`] removes them.
    pub command: Command,
    spans: Spans,
    extensions: Vec<Extension>,
    ast: Arc<Ast>,
}

/// Reads a `.ld` file, and remembers where each node was written.
pub fn parse_program(source: &Source) -> Result<Program, InputError> {
    let parsed = Parser::whole(source.text(), "a term", Parser::file);
    parsed
        .and_then(|(ast, file)| {
            Ok(Program::new(lower::file(&ast, &file, Some(Spans::default()))?, Arc::new(ast)))
        })
        .map_err(|fault| fault.locate(source))
}

impl Program {
    fn new(Lowered { command, spans, extensions }: Lowered, ast: Arc<Ast>) -> Program {
        Program { command, spans, extensions: extensions.into_iter().collect(), ast }
    }

    /// The bytes of the source that gave this very node. An equal node from elsewhere has none, nor have the
    /// parts of a built-in or defined type.
    pub fn span(&self, node: &Node) -> Option<Range<usize>> {
        self.spans.nodes.get(&node.id()).map(|(_, span)| span.range())
    }

    /// For each of a node's [`Node::vars`], the bytes of the name or the pattern that binds it, if any does.
    pub fn binder_span(&self, node: &Node, position: usize) -> Option<Range<usize>> {
        self.spans.binders.get(&(node.id(), position)).map(|span| span.range())
    }

    /// The extensions that it needs, its definitions included.
    pub fn extensions(&self) -> Vec<Extension> {
        self.extensions.clone()
    }

    /// Each definition of the file, in order, with its name. See [`Program::definition`].
    pub fn definitions(&self) -> impl Iterator<Item = (&'static str, Program)> {
        let names = self.ast.definitions.iter().map(|definition| definition.name.as_str());
        names.enumerate().map(|(index, name)| (name, self.nth_definition(index)))
    }

    /// A definition as a program of its own: the closed term `(t : signature)`, with rigid type parameters.
    /// [`Node::expand`] erases the signature, after which the term applies to arguments of any type.
    pub fn definition(&self, name: &str) -> Option<Program> {
        self.ast.defined.get(&Var::new(name)).map(|&index| self.nth_definition(index))
    }

    fn nth_definition(&self, index: usize) -> Program {
        Program::new(lower::definition(&self.ast, index), self.ast.clone())
    }

    /// The type that signatures and ascriptions give its result, if they give one.
    pub fn declared_type(&self) -> Option<&Type> {
        let (mut term, mut arguments) = (&self.command.focus, 0usize);
        loop {
            (term, arguments) = match (term.con(), term.kids()) {
                (Con::Ascribe, [_, ty]) if self.command.stack.is_empty() => {
                    return (0..arguments)
                        .try_fold(ty, |ty, _| (ty.con() == Con::FunType).then(|| &ty.kids()[1]));
                }
                (Con::App, [function, _]) => (function, arguments + 1),
                (Con::Fun | Con::SugarFun, [body]) => (body, arguments.checked_sub(1)?),
                (Con::PatU | Con::PatP | Con::PatE, [_, body]) => (body, arguments),
                _ => return None,
            };
        }
    }

    /// A result, with the numbers, lists and trees that its type shows: `inferred`, or else the declared one.
    /// `1 ⊕ 1` shows as a boolean only if the file speaks of booleans. [`super::parse_value`] reads it back.
    pub fn show<'a>(&'a self, value: &'a Node, inferred: Option<&'a Type>) -> impl fmt::Display + 'a {
        Shown { value, ty: inferred.or_else(|| self.declared_type()), booleans: self.has_booleans() }
    }

    /// A type, with the names `Nat`, `List` and `Tree`, and `Bool` if the file speaks of booleans.
    pub fn show_type<'a>(&self, ty: &'a Type) -> Text<'a> {
        if self.has_booleans() { ty.text().named().booleans() } else { ty.text().named() }
    }

    /// Whether the file has `Bool`, `true` or `false`.
    pub fn has_booleans(&self) -> bool {
        self.ast.has_booleans || self.ast.words.contains(&Var::new("Bool"))
    }

    /// Reads a type, which may use the file's type definitions.
    pub fn parse_type(&self, source: &Source) -> Result<Type, InputError> {
        Parser::after(Ast::clone(&self.ast), source.text(), "a type", Parser::ty)
            .and_then(|(ast, root)| Lowering::checking(&ast).lower(root, Field::Type))
            .map_err(|fault| fault.locate(source))
    }
}
