//! Modes, types and programs that differ from a given one in a single place.

use destcheck_spec::{Command, Con, Field, Mode, Node, Parts, Type};

use crate::entropy::Entropy;
use crate::style::COMMON_MODES;

/// How far down two types first differ. A comparison may give up at some depth.
const DEPTHS: [usize; 16] = [0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 2, 4, 9, 17];

impl Entropy {
    /// The program with one mode changed. Each kind of node is as likely as any other, however many sugar made.
    pub fn near_program(&mut self, program: &Command) -> Option<Command> {
        let nodes =
            Vec::from_iter(program.focus.walk().filter(|node| !node.is_value() && !node.modes().is_empty()));
        let mut cons: Vec<Con> = nodes.iter().map(|node| node.con()).collect();
        cons.sort_unstable();
        cons.dedup();
        let con = *self.any(&cons)?;
        let node = *self.any(&Vec::from_iter(nodes.into_iter().filter(|node| node.con() == con)))?;
        let focus = replaced(&program.focus, node, &self.with_near_mode(node));
        Some(Command { stack: program.stack.clone(), focus })
    }

    /// The type with one small change, at any of its nodes.
    pub fn near_type(&mut self, ty: &Type) -> Type {
        // A comparison of types is more likely to forget a mode than a constructor.
        let weight = |node: &Node| 1 + 2 * node.modes().len() as u32;
        let kids = ty.kids().iter().map(|kid| kid.walk().map(weight).sum());
        let weights = Vec::from_iter(kids.chain([weight(ty)]));
        if let Some(chosen) = self.weighted(&weights).filter(|&kid| kid < ty.kids().len()) {
            return ty
                .map_kids(|at, kid| if at == chosen { self.near_type(kid) } else { kid.clone() })
                .build();
        }
        match (ty.con(), ty.kids()) {
            _ if !ty.modes().is_empty() => self.with_near_mode(ty),
            (Con::SumType, kids) if self.chance(50) => Node::new(Con::ProdType, kids.iter().cloned()),
            (Con::ProdType, kids) if self.chance(50) => {
                Node::new(self.pick(&[Con::SumType, Con::AmparType]), kids.iter().cloned())
            }
            (con, [left, right]) if left != right => Node::new(con, [right.clone(), left.clone()]),
            (Con::UnitType, _) => Node::new(Con::SumType, [ty.clone(), ty.clone()]),
            _ => Node::new(Con::UnitType, []),
        }
    }

    /// The type with some type for each of its variables, which may have any constructor and any mode.
    pub fn instance(&mut self, ty: &Type) -> Type {
        let variables = ty.walk().filter(|node| node.con() == Con::TypeVar);
        variables
            .fold(ty.clone(), |ground, variable| ground.substitute(variable.vars()[0], &self.small_type(2)))
    }

    /// A type that is one change from an instance, mostly in that two places of one variable get different types.
    pub fn near_instance(&mut self, ty: &Type) -> Type {
        let places = Vec::from_iter(ty.walk().filter(|node| node.con() == Con::TypeVar));
        let is_repeated = |&at: &usize| places.iter().filter(|&&other| other == places[at]).count() > 1;
        let repeated = Vec::from_iter((0..places.len()).filter(is_repeated));
        let Some(&chosen) = self.any(&repeated).filter(|_| self.chance(60)) else {
            let instance = self.instance(ty);
            return self.near_type(&instance);
        };
        let one = self.compound_type(&mut |this| this.small_type(1));
        let (mut one, mut other) = (one.clone(), self.near_type(&one));
        for _ in 0..self.pick(&DEPTHS) {
            let mut twin = self.clone();
            other = twin.around(other);
            one = self.around(one);
        }
        let (variable, mut count) = (places[chosen], 0);
        let apart = with_variables(ty, &mut |place| {
            count += 1;
            match place == variable {
                true if count == chosen + 1 => other.clone(),
                true => one.clone(),
                false => place.clone(),
            }
        });
        self.instance(&apart)
    }

    fn small_type(&mut self, depth: usize) -> Type {
        match depth.checked_sub(1).filter(|_| self.chance(50)) {
            Some(depth) => self.compound_type(&mut |this| this.small_type(depth)),
            None => Node::new(Con::UnitType, []),
        }
    }

    /// A type with this one as one of its parts.
    fn around(&mut self, inner: Type) -> Type {
        let mut parts = self.compound_type(&mut |this| this.small_type(0)).parts();
        let at = self.below(parts.kids_mut().len());
        parts.kids_mut()[at] = inner;
        parts.build()
    }

    fn compound_type(&mut self, part: &mut dyn FnMut(&mut Self) -> Type) -> Type {
        use Con::{AmparType, DestType, ExpType, FunType, ProdType, SumType};
        let con = self.pick(&[AmparType, DestType, ExpType, FunType, ProdType, SumType]);
        let parts = con.fields().iter().fold(Parts::new(con), |parts, field| match field {
            Field::Mode => parts.mode(self.pick(&COMMON_MODES)),
            _ => parts.kid(part(self)),
        });
        parts.build()
    }

    /// A mode that differs in multiplicity, by one in age, or altogether.
    pub(crate) fn near_mode(&mut self, mode: Mode) -> Mode {
        let (many, age) = (mode.is_many(), mode.age());
        let aged = |age: Option<u64>| Mode::paired(mode, Mode::new(false, age));
        match self.below(6) {
            0 | 1 => Mode::paired(Mode::new(!many, None), mode),
            2 => aged(Some(age.map_or(0, |age| age + 1))),
            3 => aged(Some(age.map_or(1, |age| age.saturating_sub(1)))),
            4 => aged(None),
            _ => self.pick(&COMMON_MODES),
        }
    }

    /// [`Entropy::near_mode`], or the mode with the multiplicity or the age of one of `declared`.
    pub(crate) fn near_mode_among(&mut self, mode: Mode, declared: &[Mode]) -> Mode {
        if declared.is_empty() || self.chance(60) {
            return self.near_mode(mode);
        }
        let other = self.pick(declared);
        if other.multiplicity().is_standard() { Mode::paired(mode, other) } else { Mode::paired(other, mode) }
    }

    fn with_near_mode(&mut self, node: &Node) -> Node {
        let (mut parts, index) = (node.parts(), self.below(node.modes().len()));
        parts.modes_mut()[index] = self.near_mode(node.modes()[index]);
        parts.build()
    }
}

/// The type with each place of a variable replaced, in the order of [`Node::walk`].
fn with_variables(ty: &Type, replace: &mut impl FnMut(&Type) -> Type) -> Type {
    match ty.con() {
        Con::TypeVar => replace(ty),
        _ => ty.guarded(|| ty.map_kids(|_, kid| with_variables(kid, replace)).build()),
    }
}

/// `term` with `new` in place of the very node `old`, outside values.
fn replaced(term: &Node, old: &Node, new: &Node) -> Node {
    match term {
        _ if term.id() == old.id() => new.clone(),
        _ if term.is_value() || term.size() <= old.size() => term.clone(),
        _ => term.map_kids(|_, kid| replaced(kid, old, new)).build(),
    }
}
