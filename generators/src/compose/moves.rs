//! The moves of a value that holds a destination: into containers, out of them, and through detours.
//!
//! They are nearly blind to ages, and the checker refuses those that do not fit.

use destcheck_spec::{Con, Mode, Node, Var};

use super::carriers::Carrier;
use super::syntax::*;
use super::{Composer, LARGEST_COPY};

#[derive(Clone, Copy)]
pub enum Container {
    Carrier(Carrier),
    Box(Mode),
    /// One side of a pair, the first or not, whose other side is of no more use.
    Half {
        is_first: bool,
    },
    /// The right side of an ampar, which cannot be taken out, but only entered.
    Right,
}

/// A term, and what stands between its value and the destination, the outermost last.
#[derive(Clone)]
pub struct Path {
    pub term: Node,
    pub containers: Vec<Container>,
    /// Whether the term has only ageless variables, and so may move to another scope.
    pub is_ageless: bool,
}

impl Path {
    pub fn with(&self, term: Node) -> Path {
        Path { term, ..self.clone() }
    }

    fn wrap(&mut self, container: Container, term: Node) {
        self.containers.push(container);
        self.term = term;
    }
}

impl Composer<'_, '_> {
    /// `body`, with `name` bound at `mode` or above to the value, or to what its `opened` container holds.
    pub(super) fn bound(
        &mut self,
        opened: Option<Container>,
        mode: Mode,
        term: Node,
        name: Var,
        body: Node,
    ) -> Node {
        match opened {
            Some(Container::Carrier(carrier)) => self.opened(carrier, mode, term, name, body),
            Some(Container::Box(inner)) => {
                case_box(if inner == mode { Mode::ONE } else { mode }, term, inner, name, body)
            }
            Some(Container::Half { is_first }) => {
                let mut names = [name, self.fresh()];
                names.rotate_left(usize::from(!is_first));
                case_pair(Mode::FREE, term, names, body)
            }
            Some(Container::Right) | None => self.binding(name, mode, term, body),
        }
    }

    pub(super) fn side_written(&mut self, destination: Node) -> Node {
        unary(self.entropy.pick(&[Con::FillL, Con::FillR]), destination)
    }

    /// As many moves as one of `counts`.
    pub(super) fn moves(&mut self, path: &mut Path, counts: &[usize]) {
        for _ in 0..self.entropy.pick(counts) {
            if self.has_room() {
                self.one_move(path);
            }
        }
    }

    fn one_move(&mut self, path: &mut Path) {
        let (term, name) = (path.term.clone(), self.fresh());
        let is_ampar = matches!(path.containers.last(), Some(Container::Right));
        match self.entropy.below(26) {
            _ if path.containers.is_empty() && self.entropy.chance(45) => path.term = self.advanced(term),
            0..6 if is_ampar => self.enter(path),
            0..4 if self.unwrap(path) => {}
            6 if is_ampar => {
                path.term = update(self.host(Node::new(Con::NewA, [])), name, graft(var(name), term))
            }
            6 | 7 => path.term = self.detour(term),
            // What a closure does to its captures is done anew by each call.
            8..12 => {
                let mode = if path.is_ageless { Mode::AGELESS } else { Mode::ONE };
                path.term = var(name);
                self.moves(path, &[0, 1, 1]);
                let closure = self.carried_by(Carrier::Closure, path.term.clone());
                let mode = self.entropy.pick(&[mode, Mode::ONE]);
                path.wrap(Container::Carrier(Carrier::Closure), bind(name, mode, term, closure));
            }
            12..15 => {
                let written = match self.entropy.chance(50) {
                    true => store(var(name), term),
                    false => graft(var(name), unary(Con::ToA, term)),
                };
                let finished = update(self.host(Node::new(Con::NewA, [])), name, written);
                path.wrap(Container::Carrier(Carrier::Structure), finished);
            }
            // It goes under a constructor that the host already has.
            15 => {
                let host = self.host(with_destination(name, unary(Con::FillL, var(name))));
                path.containers.push(Container::Carrier(Carrier::Side(Con::SugarLeft)));
                path.wrap(Container::Carrier(Carrier::Structure), update(host, name, store(var(name), term)));
            }
            16 | 17 if path.is_ageless => {
                let host = self.host(unary(Con::ToA, unit()));
                path.wrap(Container::Right, update(host, name, then(var(name), term)));
            }
            18 | 19 if path.is_ageless => {
                let mode = self.entropy.pick(&[Mode::FREE, Mode::FREE, Mode::AGELESS, Mode::MANY]);
                let held = match self.entropy.chance(60) {
                    true => boxed(mode, term),
                    false => {
                        let destination = self.detour(fill_box(var(name), mode));
                        unary(Con::SugarFrom, with_destination(name, store(destination, term)))
                    }
                };
                path.wrap(Container::Box(mode), held);
            }
            20 | 21 if path.is_ageless => self.pair(path),
            22 => path.term = self.binding(name, Mode::ONE, term, var(name)),
            _ => {
                let (held, carrier) = self.carried(term);
                path.wrap(Container::Carrier(carrier), held);
            }
        }
    }

    /// Puts something else beside the value, or a twin that the same function has wrapped.
    fn pair(&mut self, path: &mut Path) {
        let ([function, parameter], is_first) = ([self.fresh(), self.fresh()], self.entropy.chance(50));
        let term = if path.term.size() <= LARGEST_COPY && self.entropy.chance(50) {
            let (held, carrier) = self.carried(var(parameter));
            path.containers.push(Container::Carrier(carrier));
            let call = app(var(function), path.term.clone());
            self.short_let(function, lambda(parameter, Mode::ONE, held), tuple([call.clone(), call]))
        } else {
            let mut halves = [path.term.clone(), self.contents()];
            halves.rotate_left(usize::from(!is_first));
            tuple(halves)
        };
        path.wrap(Container::Half { is_first }, term);
    }

    /// Makes some moves on the right side of an ampar.
    pub(super) fn enter(&mut self, path: &mut Path) {
        let (name, outer) = (self.fresh(), path.clone());
        path.containers.pop();
        (path.term, path.is_ageless) = (var(name), false);
        self.moves(path, &[1, 1, 2]);
        path.wrap(Container::Right, update(outer.term, name, path.term.clone()));
        path.is_ageless = outer.is_ageless;
    }

    /// Whether there was a container to take off.
    pub(super) fn unwrap(&mut self, path: &mut Path) -> bool {
        let (term, name) = (path.term.clone(), self.fresh());
        path.term = match path.containers.last() {
            Some(&Container::Carrier(carrier)) => self.taken_out(carrier, term),
            Some(Container::Right) | None => return false,
            container => self.bound(container.copied(), Mode::ONE, term, name, var(name)),
        };
        path.containers.pop();
        true
    }

    /// An ampar to build on, at times a shared one. What is built on a copy is not shared, though the original is.
    fn host(&mut self, ampar: Node) -> Node {
        let name = self.fresh();
        if self.entropy.chance(35) { self.binding(name, Mode::FREE, ampar, var(name)) } else { ampar }
    }

    /// Something for a structure to hold beside its hole, which a search or a copy must get past.
    fn contents(&mut self) -> Node {
        let (atom, name) = (self.atom(&[]), self.fresh());
        match self.entropy.below(6) {
            0 => self.short_let(name, atom, tuple([var(name), var(name)])),
            1 => self.carried(atom).0,
            2 => {
                let used = self.used(var(name), Mode::ONE, &[]);
                self.short_let(name, atom, tuple([var(name), used]))
            }
            _ => atom,
        }
    }

    /// A destination further down in the same structure, at times beside other contents.
    fn advanced(&mut self, destination: Node) -> Node {
        match self.entropy.below(8) {
            0 | 1 => self.side_written(destination),
            2 => fill_box(destination, Mode::ONE),
            3 => graft(destination, self.host(Node::new(Con::NewA, []))),
            _ => {
                let [kept, other] = [self.fresh(), self.fresh()];
                let body = then(store(var(other), self.contents()), var(kept));
                case_pair(Mode::ONE, unary(Con::FillP, destination), self.in_any_order(kept, other), body)
            }
        }
    }
}
