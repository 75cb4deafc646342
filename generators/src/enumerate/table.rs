//! Counts the trees of each sort, scope and size, so that an index leads straight to its tree.

use std::ops::Range;

use destcheck_spec::{Command, Mode, Node};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::grammar::{Grammar, Production, Scope, Sort};

/// The trees of one sort, scope and size.
#[derive(Clone, Copy)]
pub struct CellId(u32);

/// The trees of a cell that have one production, and children of given sizes.
struct Group {
    /// The index, in the cell, that follows the last of them. It saturates.
    end: u64,
    production: usize,
    kids: Kids,
}

type Kids = SmallVec<[CellId; 4]>;

pub struct Table {
    grammar: Grammar,
    productions: Vec<Production>,
    productions_by_place: FxHashMap<(Sort, Scope), Range<usize>>,
    cells: Vec<Vec<Group>>,
    ids: FxHashMap<(Sort, Scope, u32), CellId>,
}

impl Table {
    pub fn new(grammar: Grammar) -> Table {
        let (productions, productions_by_place, cells, ids) = Default::default();
        Table { grammar, productions, productions_by_place, cells, ids }
    }

    pub fn modes(&self) -> &[Mode] {
        &self.grammar.modes
    }

    pub fn count(&self, cell: CellId) -> u64 {
        self.cells[cell.0 as usize].last().map_or(0, |group| group.end)
    }

    pub fn cell(&mut self, sort: Sort, scope: Scope, size: u32) -> CellId {
        if let Some(&id) = self.ids.get(&(sort, scope, size)) {
            return id;
        }
        let productions = self.productions_by_place.entry((sort, scope)).or_insert_with(|| {
            let start = self.productions.len();
            self.productions.extend(self.grammar.productions(sort, scope));
            start..self.productions.len()
        });
        let (mut groups, mut end) = (Vec::new(), 0u64);
        for production in productions.clone() {
            let Production { head_size, modes, ref kids, .. } = self.productions[production];
            let Some(rest) = size.checked_sub(head_size) else { continue };
            let heads = (self.modes().len() as u64).saturating_pow(modes);
            for kids in self.splits(&kids.clone(), rest) {
                let count = kids.iter().fold(heads, |count, &kid| count.saturating_mul(self.count(kid)));
                if count > 0 {
                    end = end.saturating_add(count);
                    groups.push(Group { end, production, kids });
                }
            }
        }
        let id = CellId(self.cells.len() as u32);
        self.cells.push(groups);
        self.ids.insert((sort, scope, size), id);
        id
    }

    /// Every way to share `size` nodes among children.
    fn splits(&mut self, kids: &[(Sort, Scope)], size: u32) -> Vec<Kids> {
        let Some((&(sort, scope), others)) = kids.split_last() else {
            return Vec::from_iter((size == 0).then(Kids::new));
        };
        let mut splits = Vec::new();
        for own in 1..=size.saturating_sub(others.len() as u32) {
            for mut split in self.splits(others, size - own) {
                split.push(self.cell(sort, scope, own));
                splits.push(split);
            }
        }
        splits
    }

    pub fn command(&self, cell: CellId, index: u64) -> Command {
        let mut stack = Vec::new();
        let focus = self.node(cell, index, &mut stack);
        Command { stack, focus }
    }

    /// The tree with this index. Of a command it is the focus, and the frames go to `stack`.
    fn node(&self, cell: CellId, index: u64, stack: &mut Vec<Node>) -> Node {
        let groups = &self.cells[cell.0 as usize];
        let at = groups.partition_point(|group| group.end <= index);
        let mut digits = index - at.checked_sub(1).map_or(0, |before| groups[before].end);
        let mut digit = |base: u64| {
            let digit = digits % base;
            digits /= base;
            digit
        };
        let production = &self.productions[groups[at].production];
        let mut parts = production.head.clone();
        for _ in 0..production.modes {
            parts.push_mode(self.modes()[digit(self.modes().len() as u64) as usize]);
        }
        for (&kid, &(sort, _)) in groups[at].kids.iter().zip(&production.kids) {
            let index = digit(self.count(kid));
            if sort == Sort::Command {
                stack.push(parts.build());
                return self.node(kid, index, stack);
            }
            parts.push_kid(self.node(kid, index, stack));
        }
        parts.build()
    }
}
