//! The notation, compiled for the parser and the printer.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::Op;
use super::lexer::tokens;
use super::notation::{ATOM, CONSTRUCTORS, GROUPS, Kind, OPERATORS};
use super::outline::Production;
use super::roots::Roots;
use crate::{Class, Con, Field};

/// What a row builds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Head {
    Con(Con),
    Op(Op),
    /// Its one argument.
    Group,
    /// Nothing: the row comes from a file's grammar, and only tells what is well formed.
    Foreign,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Slot {
    pub argument: usize,
    pub kind: Kind,
    pub read_level: u8,
    pub print_level: u8,
    pub is_list: bool,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Item {
    /// An index into [`Table::symbols`].
    Symbol(usize),
    Slot(Slot),
}

#[derive(Clone, Debug)]
pub(super) struct Row {
    pub head: Head,
    pub level: u8,
    pub items: Vec<Item>,
    pub arguments: Vec<Kind>,
    pub spelling: &'static str,
}

/// The rows of one kind.
#[derive(Clone, Default)]
pub(super) struct Rows {
    /// Those that start a phrase.
    pub openers: Vec<Row>,
    /// Those that start with a phrase of the same kind.
    pub extenders: Vec<Row>,
}

#[derive(Clone, Default)]
pub(super) struct Table {
    pub rows: FxHashMap<Kind, Rows>,
    pub symbols: Vec<String>,
    indices: FxHashMap<String, usize>,
}

pub(super) static NOTATION: LazyLock<Table> = LazyLock::new(|| {
    let mut table = Table::default();
    for &(con, level, spellings) in CONSTRUCTORS {
        let arguments: Vec<Kind> = con.fields().iter().map(|&field| field_kind(con, field)).collect();
        table.add_spellings(Head::Con(con), &arguments, result_kind(con), level, spellings);
    }
    for &(op, arguments, result, level, spellings) in OPERATORS {
        table.add_spellings(Head::Op(op), arguments, result, level, spellings);
    }
    for &(kind, spellings) in GROUPS {
        table.add_spellings(Head::Group, &[kind], kind, ATOM, spellings);
    }
    table
});

fn result_kind(con: Con) -> Kind {
    match con.class() {
        Class::Value | Class::Term | Class::Sugar => Kind::Term,
        Class::Frame => Kind::Frame,
        Class::Type => Kind::Type,
    }
}

pub(super) fn field_kind(con: Con, field: Field) -> Kind {
    match field {
        Field::Term => Kind::Term,
        Field::Value => Kind::Value,
        Field::Type => Kind::Type,
        Field::Var if con.class() == Class::Type => Kind::TypeVar,
        Field::Var => Kind::Var,
        Field::Mode => Kind::Mode,
        Field::Name => Kind::Name,
        Field::Names => Kind::Names,
    }
}

/// Splits a spelling into its runs of text, each with the slot that follows it.
pub(super) fn pieces<'a>(
    spelling: &'static str,
    arguments: &'a [Kind],
) -> impl Iterator<Item = (&'static str, Option<Slot>)> + 'a {
    let mut pending = Some(spelling);
    std::iter::from_fn(move || {
        let text = pending.take()?;
        let Some((text, slot)) = text.split_once('$') else { return Some((text, None)) };
        let argument = usize::from(slot.as_bytes()[0] - b'0');
        let mut rest = &slot[1..];
        let mut level = |mark| {
            let marked = rest.strip_prefix(mark)?;
            rest = &marked[1..];
            Some(marked.as_bytes()[0] - b'0')
        };
        let read_level = level('^').unwrap_or(0);
        let print_level = level('~').unwrap_or(read_level);
        let is_list = rest.starts_with('*');
        pending = Some(&rest[usize::from(is_list)..]);
        Some((text, Some(Slot { argument, kind: arguments[argument], read_level, print_level, is_list })))
    })
}

impl Table {
    pub fn symbol(&self, text: &str) -> Option<usize> {
        self.indices.get(text).copied()
    }

    /// The row that prints `head`, looked for first among those of `kind`.
    pub fn standard_row(&self, head: Head, kind: Kind) -> Option<&Row> {
        let candidates = self.rows.get(&kind.widened()).into_iter().chain(self.rows.values());
        candidates.flat_map(|rows| rows.openers.iter().chain(&rows.extenders)).find(|row| row.head == head)
    }

    /// This table with the productions of a file's own grammar as well.
    pub fn with_productions(&self, productions: &[Production], roots: &Roots) -> Table {
        let mut table = self.clone();
        for production in productions {
            let mut items = Vec::new();
            for element in production.elements.split_whitespace() {
                match roots.resolve(element) {
                    Some(root) => items.push(Item::Slot(Slot {
                        argument: 0,
                        kind: root.kind,
                        read_level: 0,
                        print_level: 0,
                        is_list: false,
                    })),
                    None => {
                        let quoted = element.strip_prefix('\'').and_then(|inner| inner.strip_suffix('\''));
                        table.push_symbols(quoted.unwrap_or(element), &mut items);
                    }
                }
            }
            let kind = roots.resolve(&production.nonterminal).map_or(Kind::Formula, |root| root.kind);
            table.add(
                kind,
                Row { head: Head::Foreign, level: ATOM, items, arguments: Vec::new(), spelling: "" },
            );
        }
        table
    }

    fn add_spellings(
        &mut self,
        head: Head,
        arguments: &[Kind],
        kind: Kind,
        level: u8,
        spellings: &[&'static str],
    ) {
        for spelling in spellings {
            let mut items = Vec::new();
            for (text, slot) in pieces(spelling, arguments) {
                self.push_symbols(text, &mut items);
                items.extend(slot.map(Item::Slot));
            }
            self.add(kind, Row { head, level, items, arguments: arguments.to_vec(), spelling });
        }
    }

    fn push_symbols(&mut self, text: &str, items: &mut Vec<Item>) {
        for token in tokens(text, 0..text.len(), false) {
            let index = self.symbol(&token.text).unwrap_or_else(|| {
                self.indices.insert(token.text.to_string(), self.symbols.len());
                self.symbols.push(token.text.to_string());
                self.symbols.len() - 1
            });
            items.push(Item::Symbol(index));
        }
    }

    fn add(&mut self, kind: Kind, row: Row) {
        let rows = self.rows.entry(kind.widened()).or_default();
        match row.items.first() {
            Some(Item::Slot(slot)) if slot.kind.widened() == kind.widened() => rows.extenders.push(row),
            _ => rows.openers.push(row),
        }
    }
}
