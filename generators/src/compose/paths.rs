//! Small programs about one destination, which is wrapped, shared, taken out and written, each time in other ways.
//!
//! A fault in sharing needs two or three particular moves in a row. These programs hold little else, so there can
//! be thousands.

use destcheck_spec::{Con, Mode, Node};

use super::moves::{Container, Path};
use super::syntax::*;
use super::{Composer, LARGEST_COPY};

/// With the use that writes, each is near a power of two.
const REFERENCES: [usize; 6] = [8, 16, 255, 256, 256, 257];

impl Composer<'_, '_> {
    /// A program that shares an ampar, and then writes to it.
    pub fn shared_path(&mut self) -> Node {
        let mut path =
            Path { term: Node::new(Con::NewA, []), containers: vec![Container::Right], is_ageless: true };
        if self.entropy.chance(40) {
            self.enter(&mut path);
        }
        let shares = self.entropy.pick(&[1, 1, 2]);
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
            _ if !self.has_room() => self.bound_and_used(path, shares),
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
                let rest = self.short_let(argument, unit(), rest);
                self.short_let(name, lambda(argument, Mode::FREE, path.term), rest)
            }
            // Only a box lets what is under a linear name be shared.
            2..6 if matches!(path.containers[..], [.., Container::Box(Mode::FREE), _]) => {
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
            // A count of references wraps round to one.
            9 if is_ageless && path.term.con() == Con::Var && self.entropy.chance(8) => {
                let count = self.entropy.pick(&REFERENCES);
                (1..count).fold(path.term.clone(), |rest, _| self.beside(path.term.clone(), rest))
            }
            0..6 => self.written_through(path),
            _ => self.shown(path),
        };
        if is_ageless && self.entropy.chance(75) {
            self.beside(first, second)
        } else {
            self.in_turn(vec![first, second])
        }
    }

    /// The value with as few containers as lets it show whether it was written to.
    fn shown(&mut self, mut path: Path) -> Node {
        let hides =
            |container: &Container| matches!(container, Container::Carrier(carrier) if carrier.is_closure());
        while path.containers.iter().any(hides) && self.unwrap(&mut path) {}
        path.term
    }

    /// A term that gets to the destination and writes one side of a sum, which leaves its type open for other writes.
    fn written_through(&mut self, mut path: Path) -> Node {
        self.moves(&mut path, &[0, 0, 0, 0, 1]);
        // A value that has a linear name may still be shared.
        if self.entropy.chance(12) && self.has_room() {
            return self.named_linearly(path, Self::written_through);
        }
        if self.unwrap(&mut path) {
            return self.written_through(path);
        }
        if path.containers.pop().is_none() {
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

    /// `rest`, under a linear name for the value or for what its outermost container holds.
    fn named_linearly(&mut self, mut path: Path, rest: impl FnOnce(&mut Self, Path) -> Node) -> Node {
        let (name, opened) = (self.fresh(), self.at_times_pattern(&mut path));
        let body = rest(self, Path { is_ageless: false, ..path.with(var(name)) });
        self.bound(opened, Mode::ONE, path.term, name, body)
    }

    /// Takes off the outermost container, half of the times that a pattern can open it.
    fn at_times_pattern(&mut self, path: &mut Path) -> Option<Container> {
        let has_pattern = |container: &mut Container| match *container {
            Container::Carrier(carrier) => carrier.has_pattern(),
            container => !matches!(container, Container::Right),
        };
        self.entropy.chance(50).then(|| path.containers.pop_if(has_pattern)).flatten()
    }
}
