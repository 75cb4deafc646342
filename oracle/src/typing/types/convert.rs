//! From written types to cells, and back.

use destcheck_spec::{Con, Type, Var};
use smallvec::SmallVec;

use super::store::{Cell, ModeId, Store};
use crate::type_table::{NONE, TypeEntry, TypeId, TypeTable, chain};

impl Store<'_> {
    /// The cell of a type that a program or a caller wrote.
    pub(crate) fn import(&mut self, ty: &Type) -> TypeId {
        self.import_under(ty, &mut Vec::new()).0
    }

    /// Also gives the outermost μ of `bound` that the type refers to. One that refers to none is built once.
    fn import_under(&mut self, ty: &Type, bound: &mut Vec<(Var, TypeId)>) -> (TypeId, usize) {
        const CLOSED: usize = usize::MAX;
        if let Some(&(known, _)) = self.imported.get(&ty.id()) {
            return (known, CLOSED);
        }
        if let Con::TypeVar | Con::UnknownType = ty.con() {
            let binder = bound.iter().rposition(|&(var, _)| ty.con() == Con::TypeVar && var == ty.vars()[0]);
            // A free variable is not remembered: the same node may stand under a μ of its name elsewhere.
            return binder.map_or_else(
                || (self.variable(ty.con(), ty.vars()[0]), 0),
                |level| (bound[level].1, level + 1),
            );
        }
        let (id, outermost) = if ty.con() == Con::RecType {
            let knot = self.unknown();
            bound.push((ty.vars()[0], knot));
            let (body, outermost) = ty.guarded(|| self.import_under(&ty.kids()[0], bound));
            bound.pop();
            // `μX. X` unfolds to nothing, so it equals no other type.
            let body = if self.find(body) == self.find(knot) {
                self.node(Con::TypeVar, [NONE; 2], NONE)
            } else {
                body
            };
            self.unify(knot, body);
            (knot, if outermost > bound.len() { CLOSED } else { outermost })
        } else {
            let (mut kids, mut outermost) = (SmallVec::<[TypeId; 4]>::new(), CLOSED);
            for kid in ty.kids() {
                let (id, level) = ty.guarded(|| self.import_under(kid, bound));
                kids.push(id);
                outermost = outermost.min(level);
            }
            let modes: SmallVec<[ModeId; 2]> = ty.modes().iter().map(|&mode| self.constant(mode)).collect();
            let mut node = |con, kids: [Option<TypeId>; 2], mode: Option<ModeId>| {
                self.node(con, kids.map(|kid| kid.unwrap_or(NONE)), mode.unwrap_or(NONE))
            };
            (chain(ty.con(), &kids, &modes, &mut node), outermost)
        };
        if outermost == CLOSED {
            self.imported.insert(ty.id(), (id, ty.clone()));
        }
        (id, outermost)
    }

    /// The cell of `X`, or of `?X`.
    fn variable(&mut self, con: Con, var: Var) -> TypeId {
        if let Some(&known) = self.variables.get(&(con, var)) {
            return known;
        }
        let id = self.node(con, [NONE; 2], NONE);
        self.variables.insert((con, var), id);
        id
    }

    /// A type as it stands, with the simplest mode for each that is open.
    pub fn export(&self, id: TypeId) -> Type {
        let (mut table, main) = (self.table(), self.find(id));
        table.main = Some(main);
        table.exporter().export(main)
    }

    /// Every cell as it stands, with the simplest mode for each that is open. Rows refer to roots.
    pub(crate) fn table(&self) -> TypeTable {
        let root = |kid: TypeId| if kid == NONE { NONE } else { self.find(kid) };
        let row = |(id, cell): (usize, &Cell)| match cell.parent as usize == id {
            true => TypeEntry {
                con: cell.con,
                kids: cell.kids.map(root),
                mode: (cell.mode != NONE).then(|| self.least(cell.mode)),
            },
            false => TypeEntry { con: Con::UnitType, kids: [NONE; 2], mode: None },
        };
        let rigid = self.variables.iter().filter(|((con, _), _)| *con == Con::TypeVar);
        TypeTable::new(
            self.types.iter().enumerate().map(row).collect(),
            rigid.map(|(&(_, var), &id)| (self.find(id), var)).collect(),
        )
    }
}
