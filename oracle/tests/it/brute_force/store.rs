//! Types and modes that are not known yet, with unification that can be undone.

use destcheck_spec::{Con, Field, Mode, Type};

pub type Id = usize;

#[derive(Clone)]
pub enum Cell {
    Free,
    Same(Id),
    Mode(Mode),
    /// A type, with a cell for each field.
    Type(Con, [Option<Id>; 3]),
}

#[derive(Default)]
pub struct Store {
    cells: Vec<Cell>,
    trail: Vec<Id>,
}

impl Store {
    pub fn add(&mut self, cell: Cell) -> Id {
        self.cells.push(cell);
        self.cells.len() - 1
    }

    pub fn add_type(&mut self, con: Con, fields: &[Id]) -> Id {
        self.add(Cell::Type(con, std::array::from_fn(|index| fields.get(index).copied())))
    }

    pub fn add_ground(&mut self, ty: &Type) -> Id {
        let (mut kids, mut modes) = (ty.kids().iter(), ty.modes().iter());
        let field = |field: &Field| match field {
            Field::Mode => self.add(Cell::Mode(*modes.next().unwrap())),
            _ => self.add_ground(kids.next().unwrap()),
        };
        let fields: Vec<Id> = ty.con().fields().iter().map(field).collect();
        self.add_type(ty.con(), &fields)
    }

    pub fn mark(&self) -> (usize, usize) {
        (self.cells.len(), self.trail.len())
    }

    pub fn undo(&mut self, (cells, trail): (usize, usize)) {
        self.trail.drain(trail..).for_each(|id| self.cells[id] = Cell::Free);
        self.cells.truncate(cells);
    }

    fn find(&self, id: Id) -> Id {
        if let Cell::Same(other) = self.cells[id] { self.find(other) } else { id }
    }

    pub fn mode(&self, id: Id) -> Option<Mode> {
        if let Cell::Mode(mode) = self.cells[self.find(id)] { Some(mode) } else { None }
    }

    pub fn is_mode(&mut self, id: Id, mode: Mode) -> bool {
        let constant = self.add(Cell::Mode(mode));
        self.unify(id, constant)
    }

    fn occurs(&self, free: Id, within: Id) -> bool {
        match &self.cells[self.find(within)] {
            Cell::Type(_, fields) => fields.iter().flatten().any(|&field| self.occurs(free, field)),
            _ => self.find(within) == free,
        }
    }

    pub fn unify(&mut self, a: Id, b: Id) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        match (self.cells[a].clone(), self.cells[b].clone()) {
            _ if a == b => true,
            (Cell::Free, _) if self.occurs(a, b) => false,
            (Cell::Free, _) => {
                self.cells[a] = Cell::Same(b);
                self.trail.push(a);
                true
            }
            (_, Cell::Free) => self.unify(b, a),
            (Cell::Mode(m), Cell::Mode(n)) => m == n,
            (Cell::Type(con, these), Cell::Type(other, those)) => {
                con == other
                    && these.iter().flatten().zip(those.iter().flatten()).all(|(&a, &b)| self.unify(a, b))
            }
            _ => false,
        }
    }
}
