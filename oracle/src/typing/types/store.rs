//! Types and modes under inference: a union-find over a graph, so that a type may contain itself.

use destcheck_spec::{Con, Mode, Type, Var};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

pub use super::relation::ModeId;
use super::relation::{Relation, Relator};
use crate::type_table::{LINK, NONE, TypeId};
use crate::typing::flow::{Flow, ModesId};
use crate::typing::rules::{ModeTerm, TypePattern, TypingRules};

#[derive(Clone, Copy)]
pub struct Cell {
    pub(super) parent: TypeId,
    rank: u8,
    /// [`Con::UnknownType`] while it is open.
    pub con: Con,
    pub kids: [TypeId; 2],
    pub mode: ModeId,
}

#[derive(Clone, Copy)]
pub(super) struct ModeCell {
    parent: ModeId,
    rank: u8,
    pub domain: ModesId,
}

/// Types and modes under inference.
pub struct Store<'a> {
    /// The sets of modes that its cells range over, and what each rule does to them.
    pub flow: Flow<'a>,
    pub(super) types: Vec<Cell>,
    pub(super) modes: Vec<ModeCell>,
    pub(crate) relations: Vec<Relation>,
    /// The domains that were narrowed, with what they held before.
    pub(crate) narrowed: Vec<(ModeId, ModesId)>,
    /// The cells that were linked, as they were before.
    linked: Vec<(TypeId, Cell)>,
    linked_modes: Vec<(ModeId, ModeCell)>,
    /// The cell of each `X` and `?X` of the program.
    pub(super) variables: FxHashMap<(Con, Var), TypeId>,
    /// By address. Each type is held, so that no other node gets its address.
    pub(super) imported: FxHashMap<usize, (TypeId, Type)>,
    /// What the search for cycles, by its number, has made of each cell.
    marks: Vec<u64>,
    searches: u64,
}

/// A point that [`Store::undo`] can go back to.
#[derive(Clone, Copy, Default)]
pub struct Mark {
    linked: usize,
    linked_modes: usize,
    pub(super) relations: usize,
}

impl<'a> Store<'a> {
    pub(crate) fn new(rules: &'a TypingRules) -> Store<'a> {
        let (types, modes, relations, narrowed, linked, linked_modes, variables, imported, marks) =
            Default::default();
        Store {
            flow: Flow::new(rules),
            types,
            modes,
            relations,
            narrowed,
            linked,
            linked_modes,
            variables,
            imported,
            marks,
            searches: 0,
        }
    }

    /// Forgets every type and mode, and keeps the memory.
    pub fn clear(&mut self) {
        self.flow.trim();
        self.flow.stray = None;
        self.types.clear();
        self.modes.clear();
        self.relations.clear();
        self.narrowed.clear();
        self.linked.clear();
        self.linked_modes.clear();
        self.variables.clear();
        self.imported.clear();
    }

    /// The present state, to go back to.
    #[inline]
    pub fn mark(&self) -> Mark {
        Mark {
            linked: self.linked.len(),
            linked_modes: self.linked_modes.len(),
            relations: self.relations.len(),
        }
    }

    /// How many cells of types and of modes there are.
    pub(super) fn extent(&self) -> [u32; 2] {
        [self.types.len() as u32, self.modes.len() as u32]
    }

    /// Whether anything since the mark has constrained a cell that was open, and within the extent.
    pub(super) fn has_settled(&self, mark: Mark, [types, modes]: [u32; 2]) -> bool {
        self.relations.len() > mark.relations
            || self.linked[mark.linked..].iter().any(|(id, cell)| *id < types && cell.con == Con::UnknownType)
            || self.linked_modes[mark.linked_modes..]
                .iter()
                .any(|(id, cell)| *id < modes && self.flow.single(cell.domain).is_none())
    }

    /// Takes back every unification since the mark.
    pub fn undo(&mut self, mark: Mark) {
        self.linked.drain(mark.linked..).rev().for_each(|(id, cell)| self.types[id as usize] = cell);
        self.linked_modes
            .drain(mark.linked_modes..)
            .rev()
            .for_each(|(id, cell)| self.modes[id as usize] = cell);
        self.relations.truncate(mark.relations);
    }

    #[inline]
    pub(super) fn node(&mut self, con: Con, kids: [TypeId; 2], mode: ModeId) -> TypeId {
        let id = self.types.len() as TypeId;
        self.types.push(Cell { parent: id, rank: 0, con, kids, mode });
        id
    }

    /// A new type, of which nothing is known.
    #[inline]
    pub fn unknown(&mut self) -> TypeId {
        self.node(Con::UnknownType, [NONE; 2], NONE)
    }

    /// The representative of the types that were unified with this one.
    #[inline]
    pub fn find(&self, mut id: TypeId) -> TypeId {
        while self.types[id as usize].parent != id {
            id = self.types[id as usize].parent;
        }
        id
    }

    #[inline]
    pub(crate) fn cell(&self, id: TypeId) -> Cell {
        self.types[self.find(id) as usize]
    }

    /// The constructor of a type, unless it is open.
    #[inline]
    pub fn head(&self, id: TypeId) -> Option<Con> {
        Some(self.cell(id).con).filter(|&con| con != Con::UnknownType)
    }

    #[inline]
    fn mode_in(&mut self, domain: ModesId) -> ModeId {
        let id = self.modes.len() as ModeId;
        self.modes.push(ModeCell { parent: id, rank: 0, domain });
        id
    }

    /// A new mode, which may be any.
    #[inline]
    pub fn unknown_mode(&mut self) -> ModeId {
        self.mode_in(ModesId::ANY)
    }

    /// A new cell that can be only this mode.
    #[inline]
    pub fn constant(&mut self, mode: Mode) -> ModeId {
        let domain = self.flow.only(mode);
        self.mode_in(domain)
    }

    #[inline]
    pub(crate) fn find_mode(&self, mut id: ModeId) -> ModeId {
        while self.modes[id as usize].parent != id {
            id = self.modes[id as usize].parent;
        }
        id
    }

    /// What a mode can still be.
    #[inline]
    pub fn domain(&self, id: ModeId) -> ModesId {
        self.modes[self.find_mode(id) as usize].domain
    }

    /// The mode of a cell, if only one is left.
    #[inline]
    pub fn known(&self, id: ModeId) -> Option<Mode> {
        self.flow.single(self.domain(id))
    }

    /// The simplest mode that a cell can still be.
    pub fn least(&self, id: ModeId) -> Mode {
        self.flow.least(self.domain(id)).unwrap_or(Mode::ONE)
    }

    /// Makes two modes equal, or gives false if they cannot be.
    #[inline]
    pub fn unify_modes(&mut self, a: ModeId, b: ModeId) -> bool {
        let (mut a, mut b) = (self.find_mode(a), self.find_mode(b));
        if self.modes[a as usize].rank > self.modes[b as usize].rank {
            (a, b) = (b, a);
        }
        let (child, root) = (self.modes[a as usize], self.modes[b as usize]);
        let domain = self.flow.meet(child.domain, root.domain);
        if a != b && domain != ModesId::NONE {
            self.linked_modes.extend([(a, child), (b, root)]);
            self.modes[a as usize].parent = b;
            self.modes[b as usize] = ModeCell { parent: b, rank: root.rank.max(child.rank + 1), domain };
        }
        domain != ModesId::NONE
    }

    /// On failure some cells may be linked: [`Store::undo`] takes that back.
    pub fn unify(&mut self, a: TypeId, b: TypeId) -> bool {
        let mut pending: SmallVec<[(TypeId, TypeId); 8]> = SmallVec::new();
        let mut next = Some((a, b));
        while let Some((a, b)) = next.take().or_else(|| pending.pop()) {
            let (a, b) = (self.find(a), self.find(b));
            if a == b {
                continue;
            }
            let (left, right) = (self.types[a as usize], self.types[b as usize]);
            let (left_open, right_open) = (left.con == Con::UnknownType, right.con == Con::UnknownType);
            if !left_open && !right_open {
                if left.con != right.con
                    || left.con == Con::TypeVar
                    || left.mode != NONE && !self.unify_modes(left.mode, right.mode)
                {
                    return false;
                }
                pending.extend(left.kids.into_iter().zip(right.kids).filter(|&(kid, _)| kid != NONE));
            }
            let (child, root) = if left.rank > right.rank { (b, a) } else { (a, b) };
            let rank = self.types[root as usize].rank.max(self.types[child as usize].rank + 1);
            self.linked.extend([(a, left), (b, right)]);
            self.types[child as usize].parent = root;
            self.types[root as usize] = Cell { parent: root, rank, ..if left_open { right } else { left } };
        }
        true
    }

    /// The cell of a mode of a rule. `metas` holds the cells of the rule's metavariables.
    pub fn mode_of(&mut self, term: &ModeTerm, metas: &mut [u32]) -> ModeId {
        let (relator, a, b) = match term {
            ModeTerm::Constant(mode) => return self.constant(*mode),
            ModeTerm::Meta(meta) => {
                if metas[*meta] == NONE {
                    metas[*meta] = self.unknown_mode();
                }
                return metas[*meta];
            }
            ModeTerm::Times(a, b) => (Relator::Times, a, b),
            ModeTerm::Plus(a, b) => (Relator::Plus, a, b),
        };
        let (a, b) = (self.mode_of(a, metas), self.mode_of(b, metas));
        if let (Some(a), Some(b)) = (self.known(a), self.known(b))
            && let Some(result) = self.flow.algebra().apply(relator.operation(), a, b)
        {
            return self.constant(result);
        }
        let result = self.unknown_mode();
        self.relations.push(Relation { relator, cells: [a, b, result] });
        result
    }

    /// Makes a mode equal to a rule's term, binding its metavariables, or gives false if it cannot be.
    #[inline]
    pub fn match_mode(&mut self, term: &ModeTerm, id: ModeId, metas: &mut [u32]) -> bool {
        match term {
            ModeTerm::Meta(meta) if metas[*meta] == NONE => {
                metas[*meta] = id;
                true
            }
            _ => {
                let own = self.mode_of(term, metas);
                self.unify_modes(own, id)
            }
        }
    }

    /// The cell of a type of a rule.
    #[inline]
    pub fn type_of(&mut self, pattern: &TypePattern, metas: &mut [u32]) -> TypeId {
        match pattern {
            TypePattern::Meta(meta) => {
                if metas[*meta] == NONE {
                    metas[*meta] = self.unknown();
                }
                metas[*meta]
            }
            TypePattern::Node { con, kids, mode } => self.node_of(*con, kids, mode.as_ref(), metas),
        }
    }

    fn node_of(
        &mut self,
        con: Con,
        kids: &[TypePattern],
        mode: Option<&ModeTerm>,
        metas: &mut [u32],
    ) -> TypeId {
        let mut cells = [NONE; 2];
        cells.iter_mut().zip(kids).for_each(|(cell, kid)| *cell = self.type_of(kid, metas));
        let mode = mode.map_or(NONE, |mode| self.mode_of(mode, metas));
        self.node(con, cells, mode)
    }

    /// Unifies a type of a rule with a cell, without building the parts that are there already.
    pub fn match_type(&mut self, pattern: &TypePattern, id: TypeId, metas: &mut [u32]) -> bool {
        match pattern {
            TypePattern::Meta(meta) if metas[*meta] == NONE => {
                metas[*meta] = id;
                return true;
            }
            TypePattern::Node { con, kids, mode } => {
                let cell = self.cell(id);
                if cell.con != Con::UnknownType {
                    return cell.con == *con
                        && mode.as_ref().is_none_or(|mode| self.match_mode(mode, cell.mode, metas))
                        && kids.iter().zip(cell.kids).all(|(kid, id)| self.match_type(kid, id, metas));
                }
            }
            TypePattern::Meta(_) => {}
        }
        let own = self.type_of(pattern, metas);
        self.unify(own, id)
    }

    /// A cell that contains itself, if any does. Only linking can close a cycle, so the search starts from links.
    pub(crate) fn cycle(&mut self, since: Mark) -> Option<TypeId> {
        self.searches += 1;
        let (open, done) = (2 * self.searches, 2 * self.searches + 1);
        self.marks.resize(self.marks.len().max(self.types.len()), 0);
        let mut path: SmallVec<[(TypeId, usize); 16]> = SmallVec::new();
        for index in (since.linked..self.linked.len()).step_by(2) {
            let start = self.find(self.linked[index].0);
            if self.types[start as usize].kids[0] != NONE && self.marks[start as usize] < open {
                self.marks[start as usize] = open;
                path.push((start, 0));
            }
            while let Some((id, next)) = path.last_mut() {
                let Some(&kid) = self.types[*id as usize].kids.get(*next).filter(|&&kid| kid != NONE) else {
                    self.marks[*id as usize] = done;
                    path.pop();
                    continue;
                };
                *next += 1;
                let kid = self.find(kid);
                if self.marks[kid as usize] == open {
                    // A link is no type of its own, and the last type on the path is in the same cycle.
                    let mut cycle = [kid].into_iter().chain(path.iter().rev().map(|&(id, _)| id));
                    return cycle.find(|&id| self.types[id as usize].con != LINK);
                }
                if self.marks[kid as usize] < open && self.types[kid as usize].kids[0] != NONE {
                    self.marks[kid as usize] = open;
                    path.push((kid, 0));
                }
            }
        }
        None
    }

    /// Makes each open part of a type `1`, and each of its open modes the simplest that it can be.
    pub fn close(&mut self, id: TypeId) {
        let (mut pending, mut seen) = (vec![id], FxHashSet::default());
        while let Some(id) = pending.pop() {
            let cell = self.cell(id);
            if cell.con == Con::UnknownType {
                let unit = self.node(Con::UnitType, [NONE; 2], NONE);
                self.unify(id, unit);
            } else if seen.insert(self.find(id)) {
                pending.extend(cell.kids.into_iter().filter(|&kid| kid != NONE));
                if cell.mode != NONE {
                    let least = self.constant(self.least(cell.mode));
                    self.unify_modes(cell.mode, least);
                }
            }
        }
    }
}
