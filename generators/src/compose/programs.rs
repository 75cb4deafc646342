//! Whole programs: a part, and a random few of the steps that bring it together with other features.

use destcheck_spec::{Mode, Node};

use super::Composer;
use super::syntax::*;

/// Each edit types the whole program several times.
const LARGEST_GROWN: u32 = 80;
/// A twin differs in one place, which in a larger term is seldom the one that matters.
const LARGEST_DOUBLED: u32 = 30;
/// Each call costs as much as the whole program.
const LARGEST_REPEATED: u32 = 120;

impl Composer<'_, '_> {
    /// A program around `drawn`, a closed term from the rules, or around a part of its own.
    pub fn program(&mut self, drawn: Option<Node>) -> Option<Node> {
        let mut part = match drawn {
            Some(term) => term,
            // With the plainest part, the program is all about how it is shared and used.
            None if self.entropy.chance(25) => self.atom(&[]),
            None => match self.entropy.below(12) {
                0..4 => self.with_holes(),
                4..6 => self.calls()?,
                6..8 => self.with_closures()?,
                8 if self.entropy.chance(55) => self.chained_closures()?,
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
        let repeats = program.size() <= LARGEST_REPEATED && self.entropy.chance(25);
        if repeats { self.run_repeatedly(&program) } else { program }
    }
}
