//! Small functions whose types are open, so that a stated type decides whether they are typed.

use destcheck_spec::{Mode, Node, Var};

use super::Composer;
use super::syntax::*;

fn parameters() -> [Var; 3] {
    [0, 1, 2].map(Var::nth)
}

impl Composer<'_, '_> {
    /// A typed function whose parameters mostly meet at a place where two types must be the same.
    pub fn generic(&mut self) -> Node {
        let edits = self.entropy.pick(&[0, 0, 1, 1, 2, 3]);
        with_parameters(&parameters(), self.generic_body(edits))
    }

    /// A function that is one edit from a typed one. The edit may take a variable out of its scope, or hide one.
    pub fn near_generic(&mut self) -> Option<Node> {
        let edits = self.entropy.pick(&[0, 1, 1, 2, 3]);
        let body = self.generic_body(edits);
        Some(with_parameters(&parameters(), self.near(&parameters(), &body)?))
    }

    fn generic_body(&mut self, edits: usize) -> Node {
        let ([x, y, z], [a, b]) = (parameters(), [self.fresh(), self.fresh()]);
        let mode = self.entropy.pick(&[Mode::ONE, Mode::ONE, Mode::FREE, Mode::UP, Mode::MANY]);
        let meeting = match self.entropy.below(12) {
            0..3 => case_sum(Mode::FREE, var(z), [(a, var(x)), (b, var(y))]),
            3..5 => app(var(x), var(y)),
            5 => store(var(x), var(y)),
            6 => graft(var(x), var(y)),
            7 => fill_function(var(x), a, mode, app(var(y), var(a))),
            8 => update(var(x), a, app(var(y), var(a))),
            9 => case_pair(Mode::FREE, var(z), [a, b], app(var(x), var(b))),
            _ => var(x),
        };
        self.grown_under(&parameters(), meeting, edits)
    }
}
