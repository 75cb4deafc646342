//! Consumers, built from a value's type. A wrong closure or a shared hole is invisible until it is used.

use destcheck_spec::{Con, Mode, Node, Type, deep};

use super::Composer;
use super::syntax::*;

/// Whether a value of the type shows all that it is.
fn is_data(ty: &Type) -> bool {
    ty.walk().all(|part| matches!(part.con(), Con::UnitType | Con::SumType | Con::ProdType | Con::ExpType))
}

impl Composer<'_, '_> {
    /// A term that uses this one once, and gives all the data that it can get out of it.
    pub(super) fn observe(&mut self, term: Node, ty: &Type) -> Node {
        if is_data(ty) && !self.affords(10) {
            return term;
        }
        let term = if self.affords(12) { self.rebuilt(term, ty) } else { term };
        deep(|| self.observation(term.clone(), ty)).unwrap_or(term)
    }

    fn observation(&mut self, term: Node, ty: &Type) -> Option<Node> {
        let [x, y] = [self.fresh(), self.fresh()];
        Some(match (ty.con(), ty.kids(), ty.modes()) {
            (Con::SumType, [left, right], _) => {
                let left = unary(Con::SugarLeft, self.observe(var(x), left));
                case_sum(
                    Mode::ONE,
                    term,
                    [(x, left), (y, unary(Con::SugarRight, self.observe(var(y), right)))],
                )
            }
            (Con::ProdType, [left, right], _) => {
                let mut parts = [self.observe(var(x), left), self.observe(var(y), right)];
                // The order of the parts is that of their writes.
                if self.entropy.chance(30) {
                    parts.reverse();
                }
                case_pair(Mode::ONE, term, [x, y], tuple(parts))
            }
            (Con::ExpType, [inner], &[mode]) => {
                let uses = if mode.is_many() && self.affords(60) { 2 } else { 1 };
                let body = tuple(Vec::from_iter((0..uses).map(|_| self.observe(var(x), inner))));
                // A box that is opened and closed again is not the same if its mode has changed.
                let lower = self.entropy.near_mode(mode);
                let is_lowered = uses == 1 && self.oracle.is_at_most(lower, mode) && self.entropy.chance(50);
                case_box(Mode::ONE, term, mode, x, boxed(if is_lowered { lower } else { mode }, body))
            }
            (Con::FunType, [argument, result], _) => {
                let call = app(term, self.inhabitant(argument)?);
                self.observe(call, result)
            }
            (Con::DestType, ..) => self.consume(term, ty)?,
            (Con::AmparType, [_, right], _)
                if right.con() == Con::ExpType
                    && right.modes() == [Mode::AGELESS]
                    && self.entropy.chance(70) =>
            {
                self.observe(unary(Con::FromA, term), &Node::new(Con::ProdType, ty.kids().iter().cloned()))
            }
            (Con::AmparType, [structure, right], _) => match self.consume(var(x), right) {
                // Only a finished structure can be read, but finishing it drops what the right side tells.
                Some(body) if self.entropy.chance(if is_data(structure) { 40 } else { 85 }) => {
                    self.observe(unary(Con::SugarFrom, update(term, x, body)), structure)
                }
                _ => update(term, x, self.observe(var(x), right)),
            },
            _ => return None,
        })
    }

    /// A term of type `1` that uses this one up.
    pub(super) fn consume(&mut self, term: Node, ty: &Type) -> Option<Node> {
        let [x, y] = [self.fresh(), self.fresh()];
        let oracle = self.oracle;
        let mut part = |name, ty: &Type| deep(|| self.consume(var(name), ty));
        Some(match (ty.con(), ty.kids(), ty.modes()) {
            (Con::UnitType, ..) => term,
            (Con::SumType, [left, right], _) => {
                case_sum(Mode::ONE, term, [(x, part(x, left)?), (y, part(y, right)?)])
            }
            (Con::ProdType, [left, right], _) => {
                case_pair(Mode::ONE, term, [x, y], then(part(x, left)?, part(y, right)?))
            }
            (Con::ExpType, [inner], &[mode]) => {
                let body = oracle.is_at_most(Mode::ONE, mode).then(|| part(x, inner)).flatten();
                let drops = mode.is_many() && (body.is_none() || self.entropy.chance(30));
                case_box(Mode::ONE, term, mode, x, if drops { unit() } else { body? })
            }
            (Con::FunType, [argument, result], _) => {
                let call = app(term, self.inhabitant(argument)?);
                self.consume(call, result)?
            }
            (Con::DestType, [content], &[mode]) => self.fill(term, content, mode)?,
            (Con::AmparType, [structure, right], _) => {
                let finished = unary(Con::SugarFrom, update(term, x, part(x, right)?));
                self.consume(finished, structure)?
            }
            _ => return None,
        })
    }

    /// Fills a destination that accepts this mode: at once, by a graft, or one constructor at a time.
    pub(super) fn fill(&mut self, destination: Node, ty: &Type, mode: Mode) -> Option<Node> {
        match (ty.con(), ty.kids()) {
            _ if mode == Mode::ONE && self.affords(10) => {
                self.fill(graft(destination, Node::new(Con::NewA, [])), ty, mode)
            }
            _ if self.entropy.chance(if ty.size() > 3 { 25 } else { 10 }) => {
                Some(store(destination, self.inhabitant(ty)?))
            }
            (Con::UnitType, _) => Some(unary(Con::FillU, destination)),
            (Con::SumType, sides) => {
                let side = self.entropy.below(2);
                self.fill(unary([Con::FillL, Con::FillR][side], destination), &sides[side], mode)
            }
            (Con::ProdType, [left, right]) => {
                let [x, y] = [self.fresh(), self.fresh()];
                let (left, right) = match self.entropy.chance(35) {
                    true => (store(var(x), self.inhabitant(left)?), store(var(y), self.inhabitant(right)?)),
                    false => (self.fill(var(x), left, mode)?, self.fill(var(y), right, mode)?),
                };
                let [first, second] = self.in_any_order(left, right);
                Some(case_pair(Mode::ONE, unary(Con::FillP, destination), [x, y], then(first, second)))
            }
            (Con::ExpType, [inner]) => self.fill(
                fill_box(destination, ty.modes()[0]),
                inner,
                self.oracle.times(ty.modes()[0], mode)?,
            ),
            (Con::FunType, [argument, result]) => {
                let function = self.function(argument, ty.modes()[0], result)?;
                Some(fill_function(
                    destination,
                    function.vars()[0],
                    ty.modes()[0],
                    function.kids()[0].clone(),
                ))
            }
            _ => Some(store(destination, self.inhabitant(ty)?)),
        }
    }
}
