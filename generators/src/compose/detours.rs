//! Longer ways to the same value. Each leaves a term's type and context as they were, so it fits anywhere.
//!
//! An implementation keeps facts beside a value, such as that it is shared, and loses them when the value moves.

use destcheck_spec::{Con, Mode, Node, Type};

use super::syntax::*;
use super::{Composer, LARGEST_COPY};

impl Composer<'_, '_> {
    /// The term after a way through a carrier, a hole or a call.
    pub(super) fn detour(&mut self, term: Node) -> Node {
        let [x, y] = [self.fresh(), self.fresh()];
        let built = |body: Node| unary(Con::SugarFrom, with_destination(x, body));
        match self.entropy.below(15) {
            0 | 1 => built(store(var(x), term)),
            2 => built(graft(var(x), unary(Con::ToA, term))),
            3 => built(store(graft(var(x), Node::new(Con::NewA, [])), term)),
            4 => app(lambda(x, Mode::ONE, app(var(x), term)), lambda(y, Mode::ONE, var(y))),
            5 if term.size() <= LARGEST_COPY => {
                case_sum(Mode::ONE, self.bit(), [x, y].map(|name| (name, then(var(name), term.clone()))))
            }
            6 => bind(x, Mode::FREE, self.bit(), term),
            7 => self.binding(x, Mode::ONE, term, var(x)),
            _ => {
                let (held, carrier) = self.carried(term);
                self.taken_out(carrier, held)
            }
        }
    }

    /// A detour that takes a term of this type apart and puts it together again, where the type has one.
    pub(super) fn rebuilt(&mut self, term: Node, ty: &Type) -> Node {
        let x = self.fresh();
        match (ty.con(), ty.modes()) {
            (Con::AmparType, _) if self.entropy.chance(50) => update(term, x, var(x)),
            (Con::AmparType, _) => with_destination(x, graft(var(x), term)),
            (Con::DestType, [Mode::ONE]) => graft(term, Node::new(Con::NewA, [])),
            (Con::FunType, &[mode]) => lambda(x, mode, app(term, var(x))),
            _ => self.detour(term),
        }
    }

    /// The term with detours at `count` of its parts.
    pub(super) fn with_detours(&mut self, term: &Node, count: usize) -> Node {
        // A variable is where a value that already exists moves on.
        self.at_parts(term, count, |part| if part.con() == Con::Var { 3 } else { 1 }, Self::detour)
    }
}
