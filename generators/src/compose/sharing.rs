//! One value with several users. What writes to a shared value, and should have copied it, then shows.

use destcheck_spec::{Con, Mode, Node, Type};

use super::syntax::*;
use super::{Composer, LARGEST_COPY};

/// A value of a larger type is observed only once, as that takes about ten nodes for each of the type's.
const SMALL_TYPE: u32 = 40;

impl Composer<'_, '_> {
    /// The term under a shared name, which is used in different ways.
    pub fn used_twice(&mut self, term: Node) -> Option<Node> {
        let (ty, name) = (self.type_of(&term)?, self.fresh());
        let age = self.entropy.pick(&[None, None, None, None, Some(0), Some(0), Some(1), Some(2)]);
        // A value that is made anew for each use must not be shared, though its code is.
        let (bound, used) = match self.entropy.below(12) {
            0 => (self.thunk(term), Self::forced(var(name))),
            1 if term.size() <= LARGEST_COPY => (unit(), term),
            _ => (term, var(name)),
        };
        self.budget = 6;
        self.shared.extend((age.is_none() && used == var(name)).then(|| (name, ty.clone())));
        let mut uses = Vec::new();
        let observers = if ty.size() > SMALL_TYPE { 1 } else { self.entropy.pick(&[1, 1, 2, 2, 2, 3]) };
        for _ in 0..observers {
            let (inner, other) = (self.fresh(), self.fresh());
            let is_ageless_ampar = age.is_none() && ty.con() == Con::AmparType;
            let used = match self.entropy.below(10) {
                0 | 1 => self.detour(used.clone()),
                2 => self.or_another(used.clone(), &ty),
                _ => used.clone(),
            };
            uses.push(match self.entropy.below(6) {
                0 if is_ageless_ampar => {
                    let both = [self.observe(used.clone(), &ty), self.observe(var(inner), &ty.kids()[1])];
                    update(used, inner, tuple(both))
                }
                1 if is_ageless_ampar => {
                    with_destination(other, self.observe(graft(var(other), used), &ty.kids()[1]))
                }
                _ => self.observe(used, &ty),
            });
        }
        self.shared.clear();
        if uses.len() == 1 || self.entropy.chance(40) {
            let at = self.entropy.below(uses.len() + 1);
            uses.insert(at, used);
        }
        let body = match age {
            Some(1..) => boxed(Mode::new(false, age), self.in_turn(uses)),
            None if self.entropy.chance(15) => self.run_repeatedly(&tuple(uses)),
            _ => self.in_turn(uses),
        };
        Some(self.binding(name, Mode::new(true, age), bound, body))
    }

    /// A branch that picks this term, and not a new one of its type. An analysis must look at both.
    fn or_another(&mut self, term: Node, ty: &Type) -> Node {
        let shared = std::mem::take(&mut self.shared);
        let other = self.inhabitant(ty).unwrap_or_else(|| term.clone());
        self.shared = shared;
        self.picking(term, other)
    }

    /// A `case` that takes the branch with `term`.
    pub(super) fn picking(&mut self, term: Node, other: Node) -> Node {
        let (name, is_left) = (self.fresh(), self.entropy.chance(50));
        let (side, arms) =
            if is_left { (Con::SugarLeft, [term, other]) } else { (Con::SugarRight, [other, term]) };
        case_sum(Mode::MANY, unary(side, unit()), arms.map(|arm| (name, arm)))
    }

    /// The results of all the terms. The first may be a scrutinee or an argument, with the others in its scope.
    pub(super) fn in_turn(&mut self, mut terms: Vec<Node>) -> Node {
        if self.entropy.chance(55) {
            return tuple(terms);
        }
        let name = self.fresh();
        let first = std::mem::replace(&mut terms[0], var(name));
        self.binding(name, Mode::ONE, first, tuple(terms))
    }
}
