//! Terms of a given type, which use no variable but the shared ones. Two draws mostly differ.

use destcheck_spec::{Con, Mode, Node, Type, Var};

use super::Composer;
use super::syntax::*;

impl Composer<'_, '_> {
    /// A type without functions that has two values or more, so that a wrong one shows.
    pub(super) fn data_type(&mut self) -> Type {
        let one = Node::new(Con::UnitType, []);
        let two = Node::new(Con::SumType, [one.clone(), one.clone()]);
        match self.entropy.below(6) {
            _ if self.has_one_data_type => two,
            0..3 => two,
            3 => Node::new(Con::SumType, [two.clone(), two]),
            4 => Node::new(Con::SumType, [one, two]),
            _ => Node::new(Con::ProdType, [two.clone(), two]),
        }
    }

    /// The type of a new ampar for some data.
    pub(super) fn type_with_holes(&mut self) -> Type {
        let content = self.data_type();
        Node::new(Con::AmparType, [content.clone(), type_with(Con::DestType, [content], Some(Mode::ONE))])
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
            _ => Node::new(Con::AmparType, [left.clone(), type_with(Con::DestType, [left], Some(Mode::ONE))]),
        }
    }

    /// `count` shared definitions, mostly of functions, and then a term of the type that tries to use them.
    pub(super) fn definitions(&mut self, ty: &Type, count: usize) -> Option<Node> {
        let Some(count) = count.checked_sub(1) else {
            let last = self.shared.last()?.clone();
            return Some(tuple([self.inhabitant(ty)?, self.observe(var(last.0), &last.1)]));
        };
        let (argument, mode) = (self.any_type(1), self.entropy.pick(&[Mode::FREE, Mode::FREE, Mode::ONE]));
        let own = type_with(Con::FunType, [argument, ty.clone()], Some(mode));
        let (term, name) = (self.inhabitant(&own)?, self.binder());
        Some(bind(name, Mode::FREE, term, self.sharing(name, &own, |this| this.definitions(ty, count))?))
    }

    /// `None` if the type has no such term, as that of a destination has none.
    pub(super) fn inhabitant(&mut self, ty: &Type) -> Option<Node> {
        if let Some(term) = self.entropy.chance(70).then(|| self.shared_term(ty)).flatten() {
            return Some(term);
        }
        if !self.shared.is_empty() && self.affords(35) {
            return self.depending(ty);
        }
        if ty.con() != Con::UnitType && self.entropy.chance(8) {
            return self.written(ty);
        }
        Some(match (ty.con(), ty.kids(), ty.modes()) {
            (Con::UnitType, ..) => unit(),
            (Con::SumType, sides, _) => {
                let first = self.entropy.below(2);
                let injection = |side: usize| {
                    Some(unary([Con::SugarLeft, Con::SugarRight][side], self.inhabitant(&sides[side])?))
                };
                [first, 1 - first].into_iter().find_map(injection)?
            }
            (Con::ProdType, [left, right], _) => tuple([self.inhabitant(left)?, self.inhabitant(right)?]),
            (Con::ExpType, [inner], &[mode]) => boxed(mode, self.inhabitant(inner)?),
            (Con::FunType, [argument, result], &[mode]) => self.function(argument, mode, result)?,
            (Con::AmparType, [structure, right], _) => {
                let name = self.fresh();
                if right.con() == Con::DestType
                    && right.kids()[0] == *structure
                    && right.modes() == [Mode::ONE]
                {
                    return Some(Node::new(Con::NewA, []));
                }
                update(
                    unary(Con::ToA, self.inhabitant(structure)?),
                    name,
                    then(var(name), self.inhabitant(right)?),
                )
            }
            (Con::RecType, [body], _) if self.affords(100) => {
                self.inhabitant(&body.substitute(ty.vars()[0], ty))?
            }
            _ => return None,
        })
    }

    /// A term of the type that is written through a destination, much as sugar does it but in any order.
    pub(super) fn written(&mut self, ty: &Type) -> Option<Node> {
        let name = self.fresh();
        Some(unary(Con::SugarFrom, with_destination(name, self.fill(var(name), ty, Mode::ONE)?)))
    }

    fn function(&mut self, argument: &Type, mode: Mode, result: &Type) -> Option<Node> {
        let name = if mode == Mode::FREE { self.binder() } else { self.fresh() };
        let body = match (argument.con(), argument.kids()) {
            _ if mode == Mode::FREE => self.sharing(name, argument, |this| this.inhabitant(result))?,
            _ if !self.oracle.is_at_most(Mode::ONE, mode) => {
                self.inhabitant(result).filter(|_| mode.is_many())?
            }
            _ if argument == result && self.entropy.chance(60) => var(name),
            // The result tells which side the argument was.
            (Con::SumType, sides) => {
                let mut arm = |side: &Type| {
                    let inner = self.fresh();
                    Some((inner, then(self.consume(var(inner), side)?, self.inhabitant(result)?)))
                };
                case_sum(Mode::ONE, var(name), [arm(&sides[0])?, arm(&sides[1])?])
            }
            _ => then(self.consume(var(name), argument)?, self.inhabitant(result)?),
        };
        Some(lambda(name, mode, body))
    }

    /// A shared variable of the type, or a call of one that gives it.
    fn shared_term(&mut self, ty: &Type) -> Option<Node> {
        let results = |own: &Type| {
            let inner = |own: &Type| own.kids().last().filter(|_| own.con() == Con::FunType).cloned();
            std::iter::successors(Some(own.clone()), inner).position(|result| result == *ty)
        };
        let fitting = self.shared.iter().filter_map(|(name, own)| Some((*name, own.clone(), results(own)?)));
        let (name, mut own, arguments) = self.entropy.any(&Vec::from_iter(fitting))?.clone();
        (arguments == 0 || self.affords(100)).then_some(())?;
        (0..arguments).try_fold(var(name), |function, _| {
            let argument = self.inhabitant(&own.kids()[0])?;
            own = own.kids()[1].clone();
            Some(app(function, argument))
        })
    }

    /// A term that first takes a shared variable apart, or calls it, and shares what comes out.
    fn depending(&mut self, ty: &Type) -> Option<Node> {
        let (name, own) = self.entropy.any(&self.shared)?.clone();
        let (x, y) = (self.binder(), self.fresh());
        let mut under = |name: Var, own: &Type| self.sharing(name, own, |this| this.inhabitant(ty));
        Some(match (own.con(), own.kids()) {
            (Con::SumType, [left, right]) => {
                case_sum(Mode::FREE, var(name), [(x, under(x, left)?), (y, under(y, right)?)])
            }
            (Con::ProdType, [left, right]) => {
                let body =
                    self.sharing(x, left, |this| this.sharing(y, right, |this| this.inhabitant(ty)))?;
                case_pair(Mode::FREE, var(name), [x, y], body)
            }
            (Con::ExpType, [inner]) => case_box(Mode::FREE, var(name), own.modes()[0], x, under(x, inner)?),
            (Con::FunType, [argument, result]) => {
                let body = under(x, result)?;
                bind(x, Mode::FREE, app(var(name), self.inhabitant(argument)?), body)
            }
            _ => bind(x, Mode::FREE, var(name), under(x, &own)?),
        })
    }

    /// A name for a shared variable. Now and then it shadows another.
    fn binder(&mut self) -> Var {
        let shadowed = self.entropy.any(&self.shared).map(|pair| pair.0);
        shadowed.filter(|_| self.entropy.chance(12)).unwrap_or_else(|| self.fresh())
    }

    fn sharing(
        &mut self,
        name: Var,
        ty: &Type,
        body: impl FnOnce(&mut Self) -> Option<Node>,
    ) -> Option<Node> {
        let outer = self.shared.clone();
        self.shared.retain(|pair| pair.0 != name);
        self.shared.push((name, ty.clone()));
        let body = body(self);
        self.shared = outer;
        body
    }
}
