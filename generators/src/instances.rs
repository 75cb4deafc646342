//! Instances of an open type, and types that just miss being one.

use destcheck_spec::{Con, Field, Node, Parts, Type};

use crate::entropy::Entropy;
use crate::style::COMMON_MODES;

/// How far down two types first differ. A comparison may give up at some depth.
const DEPTHS: [usize; 16] = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2, 4, 9, 17];

/// The first three have a mode.
const COMPOUNDS: [Con; 6] =
    [Con::DestType, Con::ExpType, Con::FunType, Con::AmparType, Con::ProdType, Con::SumType];

/// A comparison of types is more likely to forget a mode than a constructor.
fn weight(ty: &Type) -> u32 {
    1 + 3 * ty.modes().len() as u32
}

/// The type with a type from `draw` for each of its free variables.
pub fn instantiated(ty: &Type, mut draw: impl FnMut() -> Type) -> Type {
    let variables = ty.walk().filter(|node| node.con() == Con::TypeVar);
    variables.fold(ty.clone(), |ground, variable| ground.substitute(variable.vars()[0], &draw()))
}

impl Entropy {
    /// The type with one small change, at any of its nodes.
    pub fn near_type(&mut self, ty: &Type) -> Type {
        let kids = ty.kids().iter().map(|kid| kid.walk().map(weight).sum());
        let weights = Vec::from_iter(kids.chain([weight(ty)]));
        if let Some(chosen) = self.weighted(&weights).filter(|&kid| kid < ty.kids().len()) {
            return ty
                .map_kids(|at, kid| if at == chosen { self.near_type(kid) } else { kid.clone() })
                .build();
        }
        self.near_at_root(ty)
    }

    fn near_at_root(&mut self, ty: &Type) -> Type {
        match (ty.con(), ty.kids()) {
            _ if !ty.modes().is_empty() => self.with_near_mode(ty),
            // The same parts, in the same order.
            (con, [left, right]) if left.con() == con && self.chance(40) => Node::new(
                con,
                [left.kids()[0].clone(), Node::new(con, [left.kids()[1].clone(), right.clone()])],
            ),
            (con, [left, right]) if right.con() == con && self.chance(40) => Node::new(
                con,
                [Node::new(con, [left.clone(), right.kids()[0].clone()]), right.kids()[1].clone()],
            ),
            (Con::SumType, kids) if self.chance(35) => Node::new(Con::ProdType, kids.iter().cloned()),
            (Con::ProdType, kids) if self.chance(35) => {
                Node::new(self.pick(&[Con::SumType, Con::AmparType]), kids.iter().cloned())
            }
            (con, [left, right]) if left != right => Node::new(con, [right.clone(), left.clone()]),
            (Con::UnitType, _) => Node::new(Con::SumType, [ty.clone(), ty.clone()]),
            _ => Node::new(Con::UnitType, []),
        }
    }

    /// The type with some type for each of its variables, which may have any constructor and any mode.
    pub fn instance(&mut self, ty: &Type) -> Type {
        instantiated(ty, || self.small_type(2))
    }

    /// A type that is one change from an instance. For a function, the change is mostly in its parameter.
    pub fn near_instance(&mut self, ty: &Type) -> Type {
        let parameter = ty.walk().find(|node| node.con() == Con::FunType).map_or(ty, |node| &node.kids()[0]);
        let changed = match self.below(10) {
            0..6 => self.with_places_apart(ty, parameter),
            6..9 => self.with_part_changed(ty, parameter),
            _ => None,
        };
        let instance = self.instance(changed.as_ref().unwrap_or(ty));
        if changed.is_some() { instance } else { self.near_type(&instance) }
    }

    /// Gives one place of a variable that `within` repeats a type that is near to that of its other places.
    fn with_places_apart(&mut self, ty: &Type, within: &Type) -> Option<Type> {
        let places = Vec::from_iter(within.walk().filter(|node| node.con() == Con::TypeVar));
        let count = |variable: &Type| places.iter().filter(|&&other| other == variable).count();
        let variable =
            *self.any(&Vec::from_iter(places.iter().copied().filter(|&place| count(place) > 1)))?;
        let (mut usual, mut odd) = self.near_pair();
        for _ in 0..self.pick(&DEPTHS) {
            odd = self.clone().around(odd);
            usual = self.around(usual);
        }
        let (chosen, mut places) = (self.below(count(variable)), 0..);
        Some(replaced(ty, &mut |part| {
            (part == variable)
                .then(|| if places.next() == Some(chosen) { odd.clone() } else { usual.clone() })
        }))
    }

    /// Two small types that a comparison might take for the same.
    fn near_pair(&mut self) -> (Type, Type) {
        let usual = match self.below(10) {
            // A checker that lets one mode stand for another does so at the top of a type, if anywhere.
            0..4 => self.compound_type(&COMPOUNDS[..3], 1),
            // A normal form may lose order or grouping.
            4 | 5 => {
                let con = self.pick(&COMPOUNDS[4..]);
                let mut parts = [self.compound_type(&[con], 0), self.small_type(0)];
                parts.rotate_left(self.below(2));
                Node::new(con, parts)
            }
            _ => {
                let usual = self.compound_type(&COMPOUNDS, 1);
                return (usual.clone(), self.near_type(&usual));
            }
        };
        (usual.clone(), self.near_at_root(&usual))
    }

    /// Changes one constructor or mode of `within` wherever that part recurs, so that the error is a single one.
    fn with_part_changed(&mut self, ty: &Type, within: &Type) -> Option<Type> {
        let parts = Vec::from_iter(within.walk().filter(|node| node.con() != Con::TypeVar));
        let old = parts[self.weighted(&Vec::from_iter(parts.iter().map(|part| weight(part))))?];
        let new = self.near_at_root(old);
        Some(replaced(ty, &mut |part| (part == old).then(|| new.clone())))
    }

    fn small_type(&mut self, depth: usize) -> Type {
        match depth.checked_sub(1).filter(|_| self.chance(50)) {
            Some(depth) => self.compound_type(&COMPOUNDS, depth),
            None => Node::new(Con::UnitType, []),
        }
    }

    /// A type with this one as one of its parts.
    fn around(&mut self, inner: Type) -> Type {
        let mut parts = self.compound_type(&COMPOUNDS, 0).parts();
        let at = self.below(parts.kids_mut().len());
        parts.kids_mut()[at] = inner;
        parts.build()
    }

    fn compound_type(&mut self, cons: &[Con], depth: usize) -> Type {
        let con = self.pick(cons);
        let parts = con.fields().iter().fold(Parts::new(con), |parts, field| match field {
            Field::Mode => parts.mode(self.pick(&COMMON_MODES)),
            _ => parts.kid(self.small_type(depth)),
        });
        parts.build()
    }
}

/// The type with the outermost parts replaced for which `replace` has a type, in the order of [`Node::walk`].
fn replaced(ty: &Type, replace: &mut impl FnMut(&Type) -> Option<Type>) -> Type {
    replace(ty).unwrap_or_else(|| ty.guarded(|| ty.map_kids(|_, kid| replaced(kid, replace)).build()))
}
