//! Tiny terms that write to one destination, from any place in them: a subject, both branches, a function's body.
//!
//! A write looks like any other term of type `1`, but may not be dropped, repeated or moved.

use destcheck_spec::{Con, Mode, Node, Type, Var};

use super::Composer;
use super::syntax::*;

/// The variables that a term must use, once each. At most one is a destination.
type Linear = Vec<(Var, Type)>;

/// The type of a linear function from `1`.
fn thunk_type(result: Type) -> Type {
    type_with(Con::FunType, [unit_type(), result], Some(Mode::ONE))
}

fn is_destination(ty: &Type) -> bool {
    ty.con() == Con::DestType
}

/// The type of the destination that is left once a side is written, or else the same.
fn after_side(destination: &Type) -> Type {
    match (destination.kids()[0].con(), destination.kids()[0].kids()) {
        (Con::SumType, [left, right]) if left == right => destination_type(left.clone()),
        _ => destination.clone(),
    }
}

impl Composer<'_, '_> {
    /// An ampar whose structure has this type.
    pub(super) fn writing_term(&mut self, content: Type) -> Option<Node> {
        let (name, destination) = (self.fresh(), destination_type(content));
        let result = match self.entropy.below(10) {
            0..5 => unit_type(),
            5 | 6 => self.data_type(),
            7 | 8 => thunk_type(unit_type()),
            _ => after_side(&destination),
        };
        let ampar = with_destination(name, self.using(vec![(name, destination)], &result)?);
        if self.is_datum(&result) || self.entropy.chance(65) {
            return Some(ampar);
        }
        let (name, data) = (self.fresh(), self.data_type());
        Some(update(ampar, name, self.using(vec![(name, result)], &data)?))
    }

    /// A term of the type that uses each variable once.
    fn using(&mut self, mut linear: Linear, ty: &Type) -> Option<Node> {
        if linear.is_empty() {
            return self.inhabitant(ty);
        }
        if ty.con() == Con::FunType && (is_destination(&ty.kids()[1]) || self.entropy.chance(70)) {
            let parameter = self.fresh();
            linear.push((parameter, unit_type()));
            return Some(lambda(parameter, Mode::ONE, self.using(linear, &ty.kids()[1])?));
        }
        if self.affords(90) {
            return self.computing(linear, ty);
        }
        // A destination that is the result is used last.
        let is_due = |it: &(Var, Type)| !is_destination(ty) || !is_destination(&it.1) || linear.len() == 1;
        let due = Vec::from_iter((0..linear.len()).filter(|&at| is_due(&linear[at])));
        let (name, own) = linear.remove(*self.entropy.any(&due)?);
        Some(match (linear.is_empty(), ty.con()) {
            (true, _) if own == *ty => var(name),
            (true, Con::DestType) => self.side_written(var(name)),
            (true, Con::UnitType) if self.entropy.chance(65) => self.consume(var(name), &own)?,
            _ => then(self.consume(var(name), &own)?, self.using(linear, ty)?),
        })
    }

    /// Such a term that first computes something else.
    fn computing(&mut self, linear: Linear, ty: &Type) -> Option<Node> {
        let [x, y] = [self.fresh(), self.fresh()];
        let dropped_box = type_with(Con::ExpType, [unit_type()], Some(Mode::MANY));
        let own = match self.entropy.below(28) {
            0..11 => {
                let has_pattern =
                    |it: &&(Var, Type)| matches!(it.1.con(), Con::SumType | Con::ProdType | Con::ExpType);
                let subjects = Vec::from_iter(self.shared.iter().filter(has_pattern).cloned());
                // One that is like the structure can be written as it is taken apart.
                let is_like = |own: &Type| {
                    linear.iter().any(|it| is_destination(&it.1) && it.1.kids()[0].con() == own.con())
                };
                let weight = |it: &(Var, Type)| {
                    (1 + 3 * u32::from(it.1 != bit_type())) * (1 + 3 * u32::from(is_like(&it.1)))
                };
                let Some(chosen) = self.entropy.weighted(&Vec::from_iter(subjects.iter().map(weight))) else {
                    return self.using(linear, ty);
                };
                let (name, own) = &subjects[chosen];
                let is_free_box = own.modes() == [Mode::FREE];
                let is_linear = (is_free_box || *own == bit_type()) && self.entropy.chance(50);
                return self.cased(
                    if is_linear { Mode::ONE } else { Mode::FREE },
                    var(*name),
                    own,
                    linear,
                    ty,
                );
            }
            11 | 12 => return Some(Self::forced(self.using(linear, &thunk_type(ty.clone()))?)),
            13 if !is_destination(ty) => {
                // An outer variable is one scope older inside.
                let write = case_box(Mode::UP, self.using(linear, &dropped_box)?, Mode::MANY, y, var(x));
                return Some(unary(Con::SugarFrom, update(unary(Con::ToA, self.inhabitant(ty)?), x, write)));
            }
            13 => {
                let term = self.using(linear, ty)?;
                return Some(self.detour(term));
            }
            14..16 => unit_type(),
            16..18 => bit_type(),
            18 => dropped_box,
            19 => type_with(Con::ExpType, [self.data_type()], Some(Mode::FREE)),
            20 => Node::new(Con::ProdType, [unit_type(), unit_type()]),
            21 => thunk_type(unit_type()),
            22 | 23 => type_with(Con::ExpType, [unit_type()], Some(Mode::AGELESS)),
            _ => linear.iter().find(|it| is_destination(&it.1)).map_or_else(unit_type, |it| it.1.clone()),
        };
        let goes_first = |it: &(Var, Type)| match is_destination(&it.1) {
            true => is_destination(&own) || !is_destination(ty),
            false => self.entropy.chance(50),
        };
        let (first, rest): (Linear, Linear) = linear.into_iter().partition(goes_first);
        let subject = self.using(first, &own)?;
        if matches!(own.con(), Con::DestType | Con::FunType) && !is_destination(ty) && self.entropy.chance(70)
        {
            let statement = self.consume(subject, &own)?;
            let is_all = rest.is_empty() && ty.con() == Con::UnitType;
            return Some(if is_all { statement } else { then(statement, self.using(rest, ty)?) });
        }
        self.cased(Mode::ONE, subject, &own, rest, ty)
    }

    /// A term of type `ty` that takes `subject` apart, or else names it.
    fn cased(&mut self, mode: Mode, subject: Node, own: &Type, linear: Linear, ty: &Type) -> Option<Node> {
        let [x, y] = [self.fresh(), self.fresh()];
        let mut under = |mode: Mode, binders: &[(Var, &Type)]| {
            let (mut linear, outer) = (linear.clone(), self.shared.len());
            let binders = binders.iter().map(|&(name, own)| (name, own.clone()));
            match mode {
                Mode::FREE => self.shared.extend(binders),
                Mode::ONE | Mode::AGELESS => linear.extend(binders),
                _ => {}
            }
            let body = self.using(linear, ty);
            self.shared.truncate(outer);
            body
        };
        Some(match (own.con(), own.kids()) {
            (Con::UnitType, _) => then(subject, under(mode, &[])?),
            (Con::SumType, [left, right]) => {
                let arms = [(x, under(mode, &[(x, left)])?), (y, under(mode, &[(y, right)])?)];
                case_sum(mode, subject, if left == right { self.at_times_alike(arms) } else { arms })
            }
            (Con::ProdType, [left, right]) => {
                case_pair(mode, subject, [x, y], under(mode, &[(x, left), (y, right)])?)
            }
            (Con::ExpType, [inner]) => {
                let bound = if mode == Mode::ONE { own.modes()[0] } else { mode };
                case_box(mode, subject, own.modes()[0], x, under(bound, &[(x, inner)])?)
            }
            _ => bind(x, mode, subject, under(mode, &[(x, own)])?),
        })
    }

    /// The branches, or else the first one and a near copy of it. An optimiser shares what branches have in common.
    pub(super) fn at_times_alike(&mut self, arms: [(Var, Node); 2]) -> [(Var, Node); 2] {
        if self.entropy.chance(55) {
            return arms;
        }
        let [(x, left), _] = arms;
        let flips = self.entropy.pick(&[0, 1, 9]);
        let is_side = |part: &Node| usize::from(other_side(part.con()).is_some());
        let copy = self.at_parts(&left, flips, is_side, |_, part| match other_side(part.con()) {
            Some(con) => Node::new(con, part.kids().iter().cloned()),
            None => part,
        });
        let y = if self.entropy.chance(50) { x } else { self.fresh() };
        [(x, left), (y, copy.substitute(x, &var(y)))]
    }
}

fn other_side(con: Con) -> Option<Con> {
    match con {
        Con::FillL => Some(Con::FillR),
        Con::FillR => Some(Con::FillL),
        Con::SugarLeft => Some(Con::SugarRight),
        Con::SugarRight => Some(Con::SugarLeft),
        _ => None,
    }
}
