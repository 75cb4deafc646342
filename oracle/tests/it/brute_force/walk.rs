//! Small problems near the edge of typing: a random walk that goes on from whatever was derived.

use destcheck_oracle::{Binding, Ident, Oracle, Subject};
use destcheck_spec::text::{parse_command, parse_type};
use destcheck_spec::{Class, Command, Con, Field, Mode, Name, Node, Parts, Source, Type, Var};
use rand_core::{RngCore, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use super::search::{Problem, idents_of};

const LARGEST: u32 = 11;

const STARTS: [&str; 23] = [
    "λx 1ν ↦ upd new with y ↦ x ; y",
    "λx 1↑ ↦ upd new with y ↦ y ◀ x",
    "λx 1ν ↦ upd new with y ↦ y ◀ x",
    "upd new with x ↦ x ◁ Inl ◀ ()",
    "upd new with x ↦ x ◁ Inr ◁ ()",
    "upd new with x ↦ x ◁ E ω∞ ◁∘ new",
    "upd new with x ↦ x ◁∘ to ᵛ()",
    "upd new with x ↦ case 1ν (x ◁ (,)) of (x, y) ↦ x ◁ () ; y",
    "upd new with x ↦ upd new with y ↦ y ◀ x",
    "λx 1↑ ↦ upd new with y ↦ upd new with z ↦ y ◀ z ; x",
    "λx 1∞ ↦ upd new with y ↦ y ◁ (λz 1ν ↦ x ; z)",
    "λx ων ↦ λx 1∞ ↦ (x, E 1↑ ())",
    "λx ω∞ ↦ case 1↑ x of E ων y ↦ E 1↑ (y, x)",
    "λx 1ν ↦ λy 1ν ↦ x y",
    "λx 1ν ↦ upd (to ()) with x ↦ x",
    "(ᵛλx ων ↦ (x, x)) (Inr ())",
    "case 1ν (ᵛInl ()) of {Inl x ↦ x, Inr y ↦ y}",
    "case 1ν (ᵛE 1↑ ()) of E 1↑ x ↦ E 1↑ x",
    "from (upd (to ᵛ()) with x ↦ x ; ᵛE 1∞ ())",
    "from' (upd new with x ↦ x ◀ new)",
    "upd {1}⟨(□1, E 1↑ □1) ❟ →1⟩ with x ↦ x ◀ ᵛ()",
    "{1}⟨□1 ❟ {2}⟨(□2, →1) ❟ ᵛλx 1ν ↦ →2 ◀ x⟩⟩",
    "[] ∘ (op {1}⟨□1 ❟ []⟩) ∘ (op {2}⟨□2 ❟ []⟩) [→2 ◀ →1]",
];

const TYPES: [&str; 8] = ["1", "⌊1⌋1ν", "⌊1⌋ω↑", "1 ⊕ 1", "1 ⋉ 1", "1 ⋉ ⌊1⌋1ν", "1 1ν⊸ 1", "(!1∞ 1) ⋉ ⌊1⌋1∞"];

pub struct Walk<'o> {
    oracle: &'o Oracle,
    random: Xoshiro256PlusPlus,
    pool: Vec<Command>,
    types: Vec<Type>,
}

impl<'o> Walk<'o> {
    pub fn new(oracle: &'o Oracle, seed: u64) -> Walk<'o> {
        let mut pool: Vec<Command> =
            STARTS.map(|text| parse_command(&Source::new("start", text)).unwrap()).into();
        for mut start in pool.clone() {
            oracle.trace(&mut start, 8, |_, state| pool.push(state.clone()));
        }
        let types = TYPES.map(|text| parse_type(&Source::new("type", text)).unwrap()).into();
        Walk { oracle, random: Xoshiro256PlusPlus::seed_from_u64(seed), pool, types }
    }

    pub fn go_on_from(&mut self, command: &Command) {
        if command.size() > 4 && !self.pool.contains(command) {
            self.pool.push(command.clone());
        }
    }

    fn below(&mut self, count: usize) -> usize {
        self.random.next_u32() as usize % count
    }

    fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }

    fn mode(&mut self) -> Mode {
        Mode::new(self.below(3) == 0, self.pick(&[Some(0), Some(0), Some(1), Some(2), None]))
    }

    fn member(&mut self) -> Command {
        let index = self.below(self.pool.len());
        self.pool[index].clone()
    }

    fn part(&mut self, field: Field) -> Node {
        let member = self.member();
        let parts: Vec<&Node> = member.walk().filter(|node| field.admits(node.class())).collect();
        if parts.is_empty() { Node::new(Con::Unit, []) } else { self.pick(&parts).clone() }
    }

    pub fn problem(&mut self) -> Problem {
        let command = loop {
            let command = self.mutant();
            if command.size() <= LARGEST {
                break command;
            }
        };
        let ty = (self.below(10) == 0).then(|| self.pick(&self.types.clone()));
        if self.below(5) > 0 {
            return Problem { context: Vec::new(), subject: Subject::Command(command), ty };
        }
        let field = self.pick(&[Field::Value, Field::Term]);
        let node = self.part(field);
        let mut idents: Vec<Ident> = Vec::new();
        for ident in node.walk().flat_map(idents_of) {
            if !idents.contains(&ident) && self.below(4) > 0 {
                idents.push(ident);
            }
        }
        let context = idents.into_iter().map(|ident| self.binding(ident)).collect();
        Problem {
            context,
            subject: if field == Field::Value { Subject::Value(node) } else { Subject::Term(node) },
            ty,
        }
    }

    fn binding(&mut self, ident: Ident) -> Binding {
        let (mode, simple) = (self.mode(), self.below(4));
        let ty = self.types[simple].clone();
        match ident {
            Ident::Var(var) => Binding::Var(var, mode, ty),
            Ident::Name(name) if self.below(3) == 0 => Binding::Hole(name, mode, ty),
            Ident::Name(name) => Binding::Dest(name, mode, ty, self.mode()),
        }
    }

    fn mutant(&mut self) -> Command {
        let mut command = self.member();
        if self.below(4) == 0 {
            self.oracle.step(&mut command);
        }
        for _ in 0..self.pick(&[1, 1, 1, 2]) {
            let mut place = self.below(command.size() as usize) as isize;
            command = command.map(|root| self.edit_at(root, Field::Term, &mut place));
        }
        command
    }

    fn edit_at(&mut self, node: &Node, field: Field, place: &mut isize) -> Node {
        *place -= 1;
        if *place == -1 {
            return self.edit(node, field);
        }
        let mut fields = node.con().fields().iter().filter(|field| field.is_kid());
        node.map_kids(|_, kid| self.edit_at(kid, *fields.next().unwrap(), place)).build()
    }

    fn edit(&mut self, node: &Node, field: Field) -> Node {
        let is_frame = node.class() == Class::Frame;
        let mut parts = node.parts();
        match self.below(6) {
            0..=2 if !node.modes().is_empty() => {
                parts.modes_mut()[self.below(node.modes().len())] = self.mode()
            }
            0..=3 if !node.vars().is_empty() => {
                parts.vars_mut()[self.below(node.vars().len())] = Var::nth(self.below(3))
            }
            4 | 5 if !is_frame => return self.part(field),
            _ => {
                let fits = |con: &Con| {
                    if is_frame { con.class() == Class::Frame } else { field.admits(con.class()) }
                };
                let known = |con: &Con| con.extension().is_none() && *con != Con::Ascribe;
                let con = self.pick(&Con::ALL.iter().copied().filter(fits).filter(known).collect::<Vec<_>>());
                parts = con
                    .fields()
                    .iter()
                    .fold(Parts::new(con), |parts, &field| self.with_field(parts, field, node));
            }
        }
        parts.build()
    }

    /// Adds a random field. A child is often `old`, which the new node then wraps.
    fn with_field(&mut self, parts: Parts, field: Field, old: &Node) -> Parts {
        match field {
            Field::Var => parts.var(Var::nth(self.below(3))),
            Field::Mode => parts.mode(self.mode()),
            Field::Name => parts.name(Name::from(self.pick(&[1, 2]))),
            Field::Names => parts
                .names(self.pick(&[&[][..], &[1], &[2], &[1, 2]]).iter().map(|&n| Name::from(n)).collect()),
            _ if field.admits(old.class()) && self.below(3) > 0 => parts.kid(old.clone()),
            _ => parts.kid(self.part(field)),
        }
    }
}
