//! Terms of a given type, which use no variable but the shared ones. Two draws mostly differ.

use destcheck_spec::{Con, Mode, Node, Type, Var};

use super::Composer;
use super::syntax::*;

impl Composer<'_, '_> {
    /// `None` if the type has no such term, as that of a destination has none.
    pub(super) fn inhabitant(&mut self, ty: &Type) -> Option<Node> {
        if !self.shared.is_empty() && self.affords(35) {
            return self.depending(ty);
        }
        // A compound value is more often built from what was just bound.
        let is_compound =
            matches!(ty.con(), Con::SumType | Con::ProdType | Con::ExpType) && *ty != bit_type();
        let reuses =
            self.is_datum(ty) || self.entropy.chance(if is_compound { self.reuse / 2 } else { self.reuse });
        if let Some(term) = reuses.then(|| self.shared_term(ty)).flatten() {
            return Some(term);
        }
        if ty.con() != Con::UnitType && self.entropy.chance(12) {
            return self.written(ty);
        }
        self.constructed(ty)
    }

    /// A term of the type that starts with one of its constructors.
    pub(super) fn constructed(&mut self, ty: &Type) -> Option<Node> {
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
                ampar_of(self.inhabitant(structure)?, name, self.inhabitant(right)?)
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

    pub(super) fn function(&mut self, argument: &Type, mode: Mode, result: &Type) -> Option<Node> {
        let name = if mode == Mode::FREE { self.binder() } else { self.fresh() };
        let body = match (argument.con(), argument.kids()) {
            // It only seems to pass its parameter on, for the function that gets it may use it too.
            _ if mode == Mode::FREE && self.affords(25) => {
                let inner = type_with(Con::FunType, [argument.clone(), result.clone()], Some(mode));
                self.budget += usize::from(self.has_room());
                let computed = |this: &mut Self| {
                    if this.entropy.chance(50) { this.depending(&inner) } else { this.inhabitant(&inner) }
                };
                app(self.sharing(name, argument, computed)?, var(name))
            }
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
        let fitting = Vec::from_iter(fitting.filter(|fit| fit.2 == 0 || self.budget > 0));
        // What was bound last is what the term is about.
        let chosen = if self.entropy.chance(40) { fitting.last() } else { self.entropy.any(&fitting) };
        let (name, mut own, arguments) = chosen?.clone();
        self.budget -= usize::from(arguments > 0);
        (0..arguments).try_fold(var(name), |function, _| {
            let argument = self.inhabitant(&own.kids()[0])?;
            own = own.kids()[1].clone();
            Some(app(function, argument))
        })
    }

    /// A term that first takes a shared variable apart, or some new term, and shares what comes out.
    pub(super) fn depending(&mut self, ty: &Type) -> Option<Node> {
        // There is more to do with a value that is not plain data.
        let weight = |(_, own): &(Var, Type)| if self.is_datum(own) { 1 } else { 6 };
        let chosen = self.entropy.weighted(&Vec::from_iter(self.shared.iter().map(weight)));
        let shared =
            chosen.filter(|_| self.entropy.chance(self.reuse.max(65))).map(|at| self.shared[at].clone());
        let (subject, own) = match shared {
            Some((_, own)) if self.affords(30) => (self.depending(&own)?, own),
            Some((_, own)) if self.entropy.chance(12) && self.has_room() => (self.constructed(&own)?, own),
            Some((name, own)) => (var(name), own),
            None => {
                let own = match self.entropy.below(10) {
                    0..4 => self.data_type(),
                    4..7 => self.function_type(ty.clone()),
                    7 => self.type_with_holes(),
                    _ => self.any_type(1),
                };
                (self.inhabitant(&own)?, own)
            }
        };
        self.eliminated(subject, &own, ty)
    }

    /// A term of type `ty` that starts from `subject`, which has type `own`.
    pub(super) fn eliminated(&mut self, subject: Node, own: &Type, ty: &Type) -> Option<Node> {
        let (x, y) = (self.binder(), self.binder());
        let is_named = self.entropy.chance(if self.is_datum(own) {
            85
        } else if subject.con() == Con::Var {
            5
        } else {
            20
        });
        // The rules keep both binders of a sum out of both branches.
        let [x, y] = if own.con() == Con::SumType && !is_named && x != y {
            [self.fresh(), self.fresh()]
        } else {
            [x, y]
        };
        let mut under = |name: Var, own: &Type| self.sharing(name, own, |this| this.inhabitant(ty));
        Some(match (own.con(), own.kids()) {
            _ if is_named => bind(x, Mode::FREE, subject, under(x, own)?),
            (Con::SumType, [left, right]) => {
                let arms = [(x, under(x, left)?), (y, under(y, right)?)];
                case_sum(
                    Mode::FREE,
                    subject,
                    if left == right && self.only_data.is_some() { self.at_times_alike(arms) } else { arms },
                )
            }
            (Con::ProdType, [left, right]) => {
                let y = if x == y { self.fresh() } else { y };
                let body =
                    self.sharing(x, left, |this| this.sharing(y, right, |this| this.inhabitant(ty)))?;
                case_pair(Mode::FREE, subject, [x, y], body)
            }
            (Con::ExpType, [inner]) => case_box(Mode::FREE, subject, own.modes()[0], x, under(x, inner)?),
            (Con::FunType, [argument, result]) => {
                let call = app(subject, self.inhabitant(argument)?);
                if result == ty { call } else { self.eliminated(call, result, ty)? }
            }
            (Con::AmparType, [structure, right]) => {
                let name = self.fresh();
                let finished = unary(Con::SugarFrom, update(subject, name, self.consume(var(name), right)?));
                if structure == ty && self.entropy.chance(50) {
                    return Some(finished);
                }
                self.eliminated(finished, structure, ty)?
            }
            (Con::UnitType, _) => then(subject, self.inhabitant(ty)?),
            _ => bind(x, Mode::FREE, subject, under(x, own)?),
        })
    }

    /// A name for a shared variable. Now and then it shadows another.
    pub(super) fn binder(&mut self) -> Var {
        let shadowed = self.entropy.any(&self.shared).map(|pair| pair.0);
        shadowed.filter(|_| self.entropy.chance(20)).unwrap_or_else(|| self.fresh())
    }

    pub(super) fn sharing(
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
