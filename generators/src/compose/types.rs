//! The types that parts are drawn at.

use destcheck_spec::{Con, Mode, Node, Type};

use super::Composer;
use super::syntax::*;

impl Composer<'_, '_> {
    /// A type without functions that has two values or more, so that a wrong one shows.
    pub(super) fn data_type(&mut self) -> Type {
        if let Some(only) = &self.only_data {
            return only.clone();
        }
        let (one, two) = (unit_type(), bit_type());
        match self.entropy.below(6) {
            0..3 => two,
            3 => Node::new(Con::SumType, [two.clone(), two]),
            4 => Node::new(Con::SumType, [one, two]),
            _ => Node::new(Con::ProdType, [two.clone(), two]),
        }
    }

    /// The type of a new ampar for some data.
    pub(super) fn type_with_holes(&mut self) -> Type {
        new_ampar_type(self.data_type())
    }

    pub(super) fn any_type(&mut self, depth: usize) -> Type {
        let Some(depth) = depth.checked_sub(1).filter(|_| self.entropy.chance(70)) else {
            return self.data_type();
        };
        let (left, right) = (self.any_type(depth), self.any_type(depth));
        let mode = self.entropy.pick(&[Mode::FREE, Mode::FREE, Mode::FREE, Mode::ONE, Mode::MANY]);
        match self.entropy.below(10) {
            0..6 => type_with(Con::FunType, [left, right], Some(mode)),
            6 => Node::new(Con::ProdType, [left, right]),
            7 => Node::new(Con::SumType, [left, right]),
            8 => type_with(Con::ExpType, [left], Some(mode)),
            _ => new_ampar_type(left),
        }
    }

    pub(super) fn function_type(&mut self, result: Type) -> Type {
        let depth = usize::from(self.entropy.chance(50));
        let (argument, mode) =
            (self.any_type(depth), self.entropy.pick(&[Mode::FREE, Mode::FREE, Mode::ONE]));
        type_with(Con::FunType, [argument, result], Some(mode))
    }
}
