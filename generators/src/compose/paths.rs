//! Small programs about one destination, which is wrapped, shared, taken out and written, each time in other ways.
//!
//! A fault in sharing needs two or three particular moves in a row. These programs hold little else, so there can
//! be thousands. The moves are blind to ages, and the checker refuses those that do not fit.

use destcheck_spec::{Con, Mode, Node, Var};

use super::carriers::Carrier;
use super::syntax::*;
use super::{Composer, LARGEST_COPY};

#[derive(Clone, Copy)]
enum Layer {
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
struct Path {
    term: Node,
    layers: Vec<Layer>,
    /// Whether the term has only ageless variables, and so may move to another scope.
    is_ageless: bool,
}

impl Path {
    fn with(&self, term: Node) -> Path {
        Path { term, ..self.clone() }
    }

    fn wrap(&mut self, layer: Layer, term: Node) {
        self.layers.push(layer);
        self.term = term;
    }
}

impl Composer<'_, '_> {
    /// A program that shares an ampar, and then writes to it.
    pub fn shared_path(&mut self) -> Node {
        let mut path = Path { term: Node::new(Con::NewA, []), layers: vec![Layer::Right], is_ageless: true };
        if self.entropy.chance(40) {
            self.enter(&mut path);
        }
        let shares = self.entropy.pick(&[1, 1, 1, 2]);
        self.shared_and_used(path, shares)
    }

    fn shared_and_used(&mut self, mut path: Path, shares: usize) -> Node {
        let Some(shares) = shares.checked_sub(1) else { return self.written_through(path) };
        self.moves(&mut path, &[0, 0, 1, 1, 1, 2, 2, 3]);
        self.shared_now(path, shares)
    }

    /// Shares the value, at times after it gets a name or a function of its own. An optimiser knows less of those.
    fn shared_now(&mut self, path: Path, shares: usize) -> Node {
        let [name, argument] = [self.fresh(), self.fresh()];
        match self.entropy.below(12) {
            0 if path.is_ageless => {
                let rest = self.shared_now(path.with(var(name)), shares);
                self.binding(name, Mode::FREE, path.term, rest)
            }
            1 if path.is_ageless => {
                let call = path.with(app(var(name), var(argument)));
                let rest = match self.entropy.chance(35) {
                    true => self.used_in_turn(call, shares),
                    false => self.shared_now(call, shares),
                };
                let rest = self.opened_at_once(argument, unit(), rest);
                self.opened_at_once(name, lambda(argument, Mode::FREE, path.term), rest)
            }
            // Only a box lets what is under a linear name be shared.
            2..6 if matches!(path.layers[..], [.., Layer::Box(Mode::FREE), _]) => {
                self.named_linearly(path, |this, path| this.bound_and_used(path, shares))
            }
            _ => self.bound_and_used(path, shares),
        }
    }

    fn bound_and_used(&mut self, mut path: Path, shares: usize) -> Node {
        let name = self.fresh();
        let mode = if shares == 0 && self.entropy.chance(15) { Mode::MANY } else { Mode::FREE };
        let opened = self.at_times_pattern(&mut path);
        let named = Path { is_ageless: mode == Mode::FREE, ..path.with(var(name)) };
        let is_plain = opened.is_none() && path.is_ageless && path.term.size() <= LARGEST_COPY;
        let body = match self.entropy.below(16) {
            0 if is_plain => {
                let either = self.picking(var(name), path.term.clone());
                self.used_in_turn(named.with(either), shares)
            }
            // A count of uses must be that of the branch with the most.
            1 => {
                let uses = unary(Con::SugarLeft, self.used_in_turn(named, shares));
                self.picking(uses, unary(Con::SugarRight, var(name)))
            }
            _ => self.used_in_turn(named, shares),
        };
        self.bound(opened, mode, path.term, name, body)
    }

    /// Two uses, of which the first writes.
    fn used_in_turn(&mut self, path: Path, shares: usize) -> Node {
        let first = self.shared_and_used(path.clone(), shares);
        let is_ageless = path.is_ageless;
        let second = match self.entropy.below(10) {
            0..3 if shares == 0 => first.clone(),
            0..6 => self.written_through(path),
            _ => self.shown(path),
        };
        if is_ageless && self.entropy.chance(75) {
            self.beside(first, second)
        } else {
            self.in_turn(vec![first, second])
        }
    }

    /// The value with as few layers as lets it show whether it was written to.
    fn shown(&mut self, mut path: Path) -> Node {
        let hides = |layer: &Layer| matches!(layer, Layer::Carrier(carrier) if carrier.is_closure());
        while path.layers.iter().any(hides) && self.unwrap(&mut path) {}
        path.term
    }

    /// A term that gets to the destination and writes one side of a sum, which leaves its type open for other writes.
    fn written_through(&mut self, mut path: Path) -> Node {
        self.moves(&mut path, &[0, 0, 0, 0, 1]);
        // A value that has a linear name may still be shared.
        if self.entropy.chance(12) {
            return self.named_linearly(path, Self::written_through);
        }
        if self.unwrap(&mut path) {
            return self.written_through(path);
        }
        if path.layers.pop().is_none() {
            return self.side_written(path.term);
        }
        let [name, host] = [self.fresh(), self.fresh()];
        let inside = |term: Node| Path { is_ageless: false, ..path.with(term) };
        match self.entropy.below(10) {
            0 | 1 => {
                with_destination(host, self.written_through(inside(graft(var(host), path.term.clone()))))
            }
            form => {
                let updated = update(path.term.clone(), name, self.written_through(inside(var(name))));
                if form == 2 { with_destination(host, graft(var(host), updated)) } else { updated }
            }
        }
    }

    /// `rest`, under a linear name for the value or for what its outermost layer holds.
    fn named_linearly(&mut self, mut path: Path, rest: impl FnOnce(&mut Self, Path) -> Node) -> Node {
        let (name, opened) = (self.fresh(), self.at_times_pattern(&mut path));
        let body = rest(self, Path { is_ageless: false, ..path.with(var(name)) });
        self.bound(opened, Mode::ONE, path.term, name, body)
    }

    /// Takes off the outermost layer, half of the times that a pattern can open it.
    fn at_times_pattern(&mut self, path: &mut Path) -> Option<Layer> {
        let has_pattern = |layer: &mut Layer| match *layer {
            Layer::Carrier(carrier) => carrier.has_pattern(),
            layer => !matches!(layer, Layer::Right),
        };
        self.entropy.chance(50).then(|| path.layers.pop_if(has_pattern)).flatten()
    }

    /// `body`, with `name` bound at `mode` or above to the value, or to what its `opened` layer holds.
    fn bound(&mut self, opened: Option<Layer>, mode: Mode, term: Node, name: Var, body: Node) -> Node {
        match opened {
            Some(Layer::Carrier(carrier)) => self.opened(carrier, mode, term, name, body),
            Some(Layer::Box(inner)) => {
                case_box(if inner == mode { Mode::ONE } else { mode }, term, inner, name, body)
            }
            Some(Layer::Half { is_first }) => {
                let mut names = [name, self.fresh()];
                names.rotate_left(usize::from(!is_first));
                case_pair(Mode::FREE, term, names, body)
            }
            Some(Layer::Right) | None => self.binding(name, mode, term, body),
        }
    }

    pub(super) fn side_written(&mut self, destination: Node) -> Node {
        unary(self.entropy.pick(&[Con::FillL, Con::FillR]), destination)
    }

    /// As many moves as one of `counts`.
    fn moves(&mut self, path: &mut Path, counts: &[usize]) {
        for _ in 0..self.entropy.pick(counts) {
            self.one_move(path);
        }
    }

    fn one_move(&mut self, path: &mut Path) {
        let (term, name) = (path.term.clone(), self.fresh());
        let is_ampar = matches!(path.layers.last(), Some(Layer::Right));
        match self.entropy.below(26) {
            _ if path.layers.is_empty() && self.entropy.chance(45) => path.term = self.advanced(term),
            0..4 if is_ampar => self.enter(path),
            0..4 if self.unwrap(path) => {}
            4 if is_ampar => {
                path.term = update(self.host(Node::new(Con::NewA, [])), name, graft(var(name), term))
            }
            4 | 5 => path.term = self.detour(term),
            // What a closure does to its captures is done anew by each call.
            6..10 => {
                let mode = if path.is_ageless { Mode::AGELESS } else { Mode::ONE };
                path.term = var(name);
                self.moves(path, &[0, 1, 1]);
                let closure = self.carried_by(Carrier::Closure, path.term.clone());
                let mode = self.entropy.pick(&[mode, Mode::ONE]);
                path.wrap(Layer::Carrier(Carrier::Closure), bind(name, mode, term, closure));
            }
            10..13 => {
                let written = match self.entropy.chance(50) {
                    true => store(var(name), term),
                    false => graft(var(name), unary(Con::ToA, term)),
                };
                let finished = update(self.host(Node::new(Con::NewA, [])), name, written);
                path.wrap(Layer::Carrier(Carrier::Structure), finished);
            }
            // It goes under a constructor that the host already has.
            18 => {
                let host = self.host(with_destination(name, unary(Con::FillL, var(name))));
                path.layers.push(Layer::Carrier(Carrier::Side(Con::SugarLeft)));
                path.wrap(Layer::Carrier(Carrier::Structure), update(host, name, store(var(name), term)));
            }
            13 | 14 if path.is_ageless => {
                let host = self.host(unary(Con::ToA, unit()));
                path.wrap(Layer::Right, update(host, name, then(var(name), term)));
            }
            15 | 16 if path.is_ageless => {
                let mode = self.entropy.pick(&[Mode::FREE, Mode::FREE, Mode::AGELESS, Mode::MANY]);
                path.wrap(Layer::Box(mode), boxed(mode, term));
            }
            19 | 20 if path.is_ageless => self.pair(path),
            17 => path.term = self.binding(name, Mode::ONE, term, var(name)),
            _ => {
                let (held, carrier) = self.carried(term);
                path.wrap(Layer::Carrier(carrier), held);
            }
        }
    }

    /// Puts something else beside the value, or a twin that the same function has wrapped.
    fn pair(&mut self, path: &mut Path) {
        let ([function, parameter], is_first) = ([self.fresh(), self.fresh()], self.entropy.chance(50));
        let term = if path.term.size() <= LARGEST_COPY && self.entropy.chance(50) {
            let (held, carrier) = self.carried(var(parameter));
            path.layers.push(Layer::Carrier(carrier));
            let call = app(var(function), path.term.clone());
            self.opened_at_once(function, lambda(parameter, Mode::ONE, held), tuple([call.clone(), call]))
        } else {
            let mut halves = [path.term.clone(), self.contents()];
            halves.rotate_left(usize::from(!is_first));
            tuple(halves)
        };
        path.wrap(Layer::Half { is_first }, term);
    }

    /// Makes some moves on the right side of an ampar.
    fn enter(&mut self, path: &mut Path) {
        let (name, outer) = (self.fresh(), path.clone());
        path.layers.pop();
        (path.term, path.is_ageless) = (var(name), false);
        self.moves(path, &[1, 1, 2]);
        path.wrap(Layer::Right, update(outer.term, name, path.term.clone()));
        path.is_ageless = outer.is_ageless;
    }

    /// Whether there was a layer to take off.
    fn unwrap(&mut self, path: &mut Path) -> bool {
        let (term, name) = (path.term.clone(), self.fresh());
        path.term = match path.layers.last() {
            Some(&Layer::Carrier(carrier)) => self.taken_out(carrier, term),
            Some(Layer::Right) | None => return false,
            layer => self.bound(layer.copied(), Mode::ONE, term, name, var(name)),
        };
        path.layers.pop();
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
            0 => self.opened_at_once(name, atom, tuple([var(name), var(name)])),
            1 => self.carried(atom).0,
            2 => {
                let used = self.used(var(name), Mode::ONE, &[]);
                self.opened_at_once(name, atom, tuple([var(name), used]))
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
