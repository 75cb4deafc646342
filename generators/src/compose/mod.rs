//! Source programs that are put together from parts, for what the rules do not mention and implementations get
//! wrong: closures, sharing, and sizes.
//!
//! Parts get their types from the loaded rules, and the checker sees every result.

mod batch;
mod boundary;
mod carriers;
mod data;
mod detours;
mod effects;
mod functional;
mod generic;
mod grow;
mod holes;
mod moves;
mod observe;
mod paths;
mod programs;
mod rewrite;
mod sharing;
mod stretch;
mod syntax;
mod types;
mod usage;

use destcheck_oracle::synthesis::{Screening, screen};
use destcheck_oracle::{Oracle, Typer};
use destcheck_spec::{Command, Mode, Node, Type, Var};

use crate::entropy::Entropy;
use crate::instantiated;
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
    only_data: Option<Type>,
    /// How often a shared variable is used where it fits, in percent.
    reuse: usize,
    /// The mode that last scaled a term.
    last_factor: Option<Mode>,
}

/// A type can be exponentially larger than its program, and so would be its observer.
const LARGEST_TYPE: u32 = 2_000;
/// A term that is written twice is at most this large, or nested copies would double a program many times.
const LARGEST_COPY: u32 = 24;
/// Random choices stay far below this many variables. A fuzzer's bytes can make one choice for ever.
const MOST_VARIABLES: usize = 1_500;

impl<'a, 'o> Composer<'a, 'o> {
    pub fn new(oracle: &'o Oracle, typer: &'a mut Typer<'o>, entropy: &'a mut Entropy) -> Self {
        let (only_data, reuse) = (entropy.chance(40).then(bit_type), entropy.pick(&[40, 70, 90]));
        Composer {
            oracle,
            typer,
            entropy,
            shared: Vec::new(),
            variables: 0,
            budget: 0,
            only_data,
            reuse,
            last_factor: None,
        }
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
        let draw = || if self.entropy.chance(80) { self.data_type() } else { self.type_with_holes() };
        Some(instantiated(&ty, draw))
    }

    /// Whether the term is typed, where it may use these shared variables at any types.
    fn is_typed_under(&mut self, shared: &[Var], term: &Node) -> bool {
        screen(self.typer, &Command::program(with_parameters(shared, term.clone()))).is_typed() == Some(true)
    }

    fn fresh(&mut self) -> Var {
        self.variables += 1;
        Var::new(&format!("v{}", self.variables))
    }

    /// Whether a choice that has no budget may be made again.
    fn has_room(&self) -> bool {
        self.variables < MOST_VARIABLES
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

    /// Both results, in a fifth of the nodes of a pair. The second term's variables must be ageless.
    fn beside(&mut self, first: Node, second: Node) -> Node {
        ampar_of(first, self.fresh(), second)
    }

    fn forced(thunk: Node) -> Node {
        app(thunk, unit())
    }
}

#[cfg(test)]
mod tests {
    use destcheck_spec::rules::RuleSet;

    use super::*;

    /// How many of 200 drafts the rules type. A refused draft is replaced in silence, and only costs time.
    fn typed(draft: impl Fn(&mut Composer<'_, '_>) -> Option<Node>) -> usize {
        let oracle = Oracle::new(RuleSet::core()).unwrap();
        let mut typer = oracle.typer();
        let is_typed = |&index: &u64| {
            let mut entropy = Entropy::seeded(1, 0, index);
            let mut composer = Composer::new(&oracle, &mut typer, &mut entropy);
            draft(&mut composer).is_some_and(|term| composer.type_of(&term).is_some())
        };
        (0..200).filter(is_typed).count()
    }

    #[test]
    fn most_batches_and_shared_paths_are_typed_as_drafted() {
        let counts = [typed(|composer| composer.batch()), typed(|composer| Some(composer.shared_path()))];
        assert!(counts.iter().all(|&count| count > 140), "{counts:?}");
    }
}
