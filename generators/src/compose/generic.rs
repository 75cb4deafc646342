//! Small functions whose types are open, so that a stated type decides whether they are typed.

use destcheck_spec::{Mode, Node, Var};

use super::Composer;
use super::syntax::*;

impl Composer<'_, '_> {
    /// A typed function whose parameters meet at a place where two types must be the same.
    pub fn generic(&mut self) -> Node {
        let [x, y, z, a, b] = [0, 1, 2, 3, 4].map(Var::nth);
        let mode = self.entropy.pick(&[Mode::ONE, Mode::ONE, Mode::FREE, Mode::UP, Mode::MANY]);
        let meeting = match self.entropy.below(10) {
            0..2 => case_sum(Mode::FREE, var(z), [(a, var(x)), (b, var(y))]),
            2..4 => app(var(x), var(y)),
            4 => store(var(x), var(y)),
            5 => graft(var(x), var(y)),
            6 => fill_function(var(x), a, mode, app(var(y), var(a))),
            7 => update(var(x), a, app(var(y), var(a))),
            _ => tuple([var(x), var(y)]),
        };
        let close = |body: Node| {
            let used = Vec::from_iter([z, y, x].into_iter().filter(|&name| body.has_free(name)));
            used.into_iter().fold(body, |body, name| lambda(name, Mode::FREE, body))
        };
        let edits = self.entropy.pick(&[0, 0, 1, 1, 2, 3]);
        self.grown(close(meeting), edits)
    }
}
