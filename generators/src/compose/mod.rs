//! Source programs that are put together from parts, for what the rules do not mention and implementations get
//! wrong: closures, sharing, and sizes.
//!
//! Parts get their types from the loaded rules, and the checker sees every result.

mod boundary;
mod carriers;
mod data;
mod detours;
mod functional;
mod generic;
mod grow;
mod holes;
mod observe;
mod rewrite;
mod sharing;
mod stretch;
mod syntax;
mod types;
mod usage;

use destcheck_oracle::synthesis::{Screening, screen};
use destcheck_oracle::{Oracle, Typer};
use destcheck_spec::{Command, Con, Mode, Node, Type, Var};

use crate::entropy::Entropy;
use syntax::*;

pub struct Composer<'a, 'o> {
    oracle: &'o Oracle,
    typer: &'a mut Typer<'o>,
    entropy: &'a mut Entropy,
    /// The variables that may be used freely, the innermost last.
    shared: Vec<(Var, Type)>,
    variables: usize,
    /// How many more operations to write.
    budget: usize,
    /// With one type of data, more variables fit at each place.
    has_one_data_type: bool,
    /// How often a shared variable is used where it fits, in percent.
    reuse: usize,
}

/// A type can be exponentially larger than its program, and so would be its observer.
const LARGEST_TYPE: u32 = 2_000;
/// Each edit types the whole program several times.
const LARGEST_GROWN: u32 = 80;
const LARGEST_DOUBLED: u32 = 30;
const LARGEST_REPEATED: u32 = 120;

impl<'a, 'o> Composer<'a, 'o> {
    pub fn new(oracle: &'o Oracle, typer: &'a mut Typer<'o>, entropy: &'a mut Entropy) -> Self {
        let (has_one_data_type, reuse) = (entropy.chance(40), entropy.pick(&[40, 70, 90]));
        Composer {
            oracle,
            typer,
            entropy,
            shared: Vec::new(),
            variables: 0,
            budget: 0,
            has_one_data_type,
            reuse,
        }
    }

    /// A program around `drawn`, a closed term from the rules, or around a part of its own.
    pub fn program(&mut self, drawn: Option<Node>) -> Option<Node> {
        let mut part = match drawn {
            Some(term) => term,
            // With the plainest part, the program is all about how it is shared and used.
            None if self.entropy.chance(25) => self.atom(&[]),
            None => match self.entropy.below(11) {
                0..4 => self.with_holes(),
                4..6 => self.calls()?,
                6..8 => self.with_closures()?,
                8 => self.reentrant_calls()?,
                _ => self.stretched()?,
            },
        };
        if part.size() <= LARGEST_GROWN {
            let edits = self.entropy.pick(&[0, 0, 0, 1, 2, 4]);
            part = self.grown(part, edits);
        }
        for _ in 0..self.entropy.pick(&[0, 0, 0, 1, 1, 2]) {
            part = self.closed_carried(part);
        }
        part = self.at_times_doubled(part);
        let program = match self.entropy.below(10) {
            0 => part,
            1..3 => self.observed(part)?,
            // What came out of a shared value is shared in its turn.
            3 if part.size() <= LARGEST_GROWN => {
                let name = self.fresh();
                let ty = self.type_of(&part)?;
                let used = self.observe(var(name), &ty);
                self.used_twice(bind(name, Mode::FREE, part, used))?
            }
            _ => self.used_twice(part)?,
        };
        let detours = self.entropy.pick(&[0, 0, 0, 1, 2, 4]);
        let mut program = self.with_detours(&program, detours);
        // Code at the top is often compiled in its own way.
        if self.entropy.chance(12) {
            program = Self::forced(self.thunk(program));
        }
        Some(self.at_times_repeated(program))
    }

    /// A small program that has grown edit by edit.
    pub fn grown_program(&mut self) -> Option<Node> {
        if self.entropy.chance(60) {
            let (values, edits) = (self.entropy.below(3), self.entropy.pick(&[0, 0, 1, 2]));
            let program = self.computation(values)?;
            let program = self.grown(program, edits);
            return Some(self.at_times_doubled(program));
        }
        let (seed, edits) = (self.seed(), self.entropy.pick(&[2, 4, 6, 8, 12]));
        let program = self.grown(seed, edits);
        let program = self.at_times_doubled(program);
        let program = if self.entropy.chance(50) { self.observed(program)? } else { program };
        Some(self.at_times_repeated(program))
    }

    fn at_times_doubled(&mut self, term: Node) -> Node {
        if term.size() <= LARGEST_DOUBLED && self.entropy.chance(12) { self.with_twin(term) } else { term }
    }

    fn at_times_repeated(&mut self, program: Node) -> Node {
        // Each call costs as much as the whole program.
        let repeats = program.size() <= LARGEST_REPEATED && self.entropy.chance(25);
        if repeats { self.run_repeatedly(&program) } else { program }
    }

    /// The term inside a consumer that calls its functions, opens its ampars and fills its destinations.
    fn observed(&mut self, term: Node) -> Option<Node> {
        let ty = self.type_of(&term)?;
        self.budget = 4;
        Some(self.observe(term, &ty))
    }

    /// The term used up, or else observed.
    pub fn finished(&mut self, term: Node) -> Option<Node> {
        let ty = self.type_of(&term)?;
        self.budget = 4;
        Some(self.consume(term.clone(), &ty).unwrap_or_else(|| self.observe(term, &ty)))
    }

    /// Its type under the loaded rules, with some small type for each variable.
    fn type_of(&mut self, term: &Node) -> Option<Type> {
        let program = self.oracle.expand(&Command::program(term.clone()));
        let Screening::Accepted(accepted) = screen(self.typer, &program) else { return None };
        let ty = Some(accepted.found_type()).filter(|ty| ty.size() <= LARGEST_TYPE)?;
        let mut ground = ty.clone();
        for variable in ty.walk().filter(|node| node.con() == Con::TypeVar) {
            let content = if self.entropy.chance(80) { self.data_type() } else { self.type_with_holes() };
            ground = ground.substitute(variable.vars()[0], &content);
        }
        Some(ground)
    }

    /// Whether the term is typed, where it may use these shared variables at any types.
    fn is_typed_under(&mut self, shared: &[Var], term: &Node) -> bool {
        screen(self.typer, &Command::program(with_parameters(shared, term.clone()))).is_typed() == Some(true)
    }

    fn fresh(&mut self) -> Var {
        self.variables += 1;
        Var::new(&format!("v{}", self.variables))
    }

    /// Takes one operation from the budget, `percent` times in a hundred while there is any.
    fn affords(&mut self, percent: usize) -> bool {
        let affords = self.budget > 0 && self.entropy.chance(percent);
        self.budget -= usize::from(affords);
        affords
    }

    /// A function that takes `()` and then gives the term.
    fn thunk(&mut self, term: Node) -> Node {
        let parameter = self.fresh();
        lambda(parameter, Mode::ONE, then(var(parameter), term))
    }

    fn forced(thunk: Node) -> Node {
        app(thunk, unit())
    }
}
