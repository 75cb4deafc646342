//! Programs that keep many holes open at once, across scopes, grafts and reopenings, and return them all.
//!
//! Where two holes get one name, a write lands in both and the result shows it. Programs drawn from the
//! rules seldom have two holes open that are then written differently.

use destcheck_spec::{Con, Mode, Node, Var};

use super::Composer;
use super::syntax::*;

/// What the right side of an ampar holds, as one of a row of nested pairs.
#[derive(Clone)]
enum Content {
    Destination,
    Ampar(Vec<Content>),
    /// A term of type `1` that writes when it is evaluated.
    Effect,
    /// Something that holds a destination, and is only passed on.
    Carried,
}

/// The body of an `upd` so far.
#[derive(Default)]
struct Body {
    statements: Vec<Statement>,
    /// The terms that are still to be used, once each.
    live: Vec<(Node, Content)>,
}

enum Statement {
    Do(Node),
    Split(Node, [Var; 2]),
    Let(Var, Mode, Node),
}

impl Composer<'_, '_> {
    /// An ampar.
    pub fn with_holes(&mut self) -> Node {
        self.with_holes_in(&[1, 2, 3, 4, 6, 9, 14])
    }

    /// An ampar that takes as many operations as one of `budgets`.
    pub(super) fn with_holes_in(&mut self, budgets: &[usize]) -> Node {
        self.budget = self.entropy.pick(budgets);
        self.ampar(None, true).0
    }

    /// A new ampar that uses up `lent`, a destination of the scope around it.
    fn ampar(&mut self, lent: Option<Node>, is_outermost: bool) -> (Node, Vec<Content>) {
        let mut built = (Node::new(Con::NewA, []), vec![Content::Destination]);
        if lent.is_some() || is_outermost || self.entropy.chance(67) {
            built = self.reopened(built, lent);
        }
        let is_open = |contents: &[Content]| {
            contents.iter().any(|it| !matches!(it, Content::Carried | Content::Effect))
        };
        while self.budget > 0 && is_open(&built.1) && (is_outermost || self.entropy.chance(25)) {
            built = self.reopened(built, None);
        }
        built
    }

    fn reopened(
        &mut self,
        (ampar, contents): (Node, Vec<Content>),
        lent: Option<Node>,
    ) -> (Node, Vec<Content>) {
        let (bound, mut body) = (self.fresh(), Body::default());
        self.unpack(&mut body, var(bound), contents);
        if let Some((outer, (own, _))) = lent.and_then(|outer| Some((outer, body.live.pop()?))) {
            self.unpack(&mut body, unary(Con::FillP, own), vec![Content::Destination; 2]);
            let stored = match self.entropy.below(3) {
                0 => outer,
                1 => unary(Con::FillU, unary(Con::FillL, outer)),
                _ => self.carried(outer).0,
            };
            body.statements.push(Statement::Do(store(body.live.remove(0).0, stored)));
        }
        for _ in 0..=self.entropy.below(6) {
            if !body.live.is_empty() && self.affords(100) {
                self.operate(&mut body);
            }
        }
        // Destinations need not come out in the order of their holes.
        if self.entropy.chance(30) {
            body.live.reverse();
        }
        let (terms, contents): (Vec<Node>, Vec<Content>) = body.live.into_iter().unzip();
        let body = body.statements.into_iter().rev().fold(tuple(terms), |rest, statement| match statement {
            Statement::Do(term) => then(term, rest),
            Statement::Split(pair, names) => case_pair(Mode::ONE, pair, names, rest),
            Statement::Let(name, mode, term) => bind(name, mode, term, rest),
        });
        (update(ampar, bound, body), contents)
    }

    fn operate(&mut self, body: &mut Body) {
        let (term, content) = body.live.remove(self.entropy.below(body.live.len()));
        match content {
            // Two values that one function made differ only in what they captured.
            Content::Destination if self.entropy.chance(10) => {
                let (function, halves) = (self.fresh(), [self.fresh(), self.fresh()]);
                body.statements.push(Statement::Let(function, Mode::MANY, self.wrapper()));
                body.statements.push(Statement::Split(unary(Con::FillP, term), halves));
                body.live.extend(halves.map(|half| (app(var(function), var(half)), Content::Carried)));
            }
            Content::Destination if self.entropy.chance(15) => {
                let effect = self.indirect_write(body, term);
                match self.entropy.below(3) {
                    0 => body.statements.push(Statement::Do(effect)),
                    1 => body.live.push((self.carried(effect).0, Content::Carried)),
                    _ => body.live.push((effect, Content::Effect)),
                }
            }
            Content::Destination => self.write(body, term),
            Content::Effect if self.entropy.chance(60) => body.statements.push(Statement::Do(term)),
            Content::Ampar(contents) if self.entropy.chance(75) => {
                let (reopened, contents) = self.reopened((term, contents), None);
                body.live.push((reopened, Content::Ampar(contents)));
            }
            _ => body.live.push((self.carried(term).0, Content::Carried)),
        }
    }

    fn write(&mut self, body: &mut Body, destination: Node) {
        // The last live term is not used up, for the rest of the budget would be lost.
        match self.entropy.below(if body.live.is_empty() { 12 } else { 18 }) {
            0..3 => self.unpack(body, unary(Con::FillP, destination), vec![Content::Destination; 2]),
            3 => body.live.push((
                unary(self.entropy.pick(&[Con::FillL, Con::FillR]), destination),
                Content::Destination,
            )),
            4 => body.live.push((fill_box(destination, Mode::ONE), Content::Destination)),
            5 => body.live.push((self.detour(destination), Content::Destination)),
            6..9 => body.live.push((self.carried(destination).0, Content::Carried)),
            9 => {
                let mode = self.entropy.pick(&[Mode::FREE, Mode::MANY, Mode::AGELESS, Mode::UP]);
                body.live.push((fill_box(destination, mode), Content::Carried));
            }
            10..13 => {
                let (grafted, contents) = self.ampar(None, false);
                self.unpack(body, graft(destination, grafted), contents);
            }
            13 => body.statements.push(Statement::Do(unary(Con::FillU, unary(Con::FillR, destination)))),
            14 | 15 => body.statements.push(Statement::Do(store(destination, self.ampar(None, false).0))),
            _ => {
                let ((inner, contents), name) = (self.ampar(Some(destination), false), self.fresh());
                body.statements.push(Statement::Let(name, Mode::ONE, inner));
                body.live.push((var(name), Content::Ampar(contents)));
            }
        }
    }

    /// A term that fills the destination, often without looking as if it did. An optimiser may not move or drop it.
    fn indirect_write(&mut self, body: &mut Body, destination: Node) -> Node {
        let [name, x, y] = [(); 3].map(|()| self.fresh());
        let [side, other] = self.in_any_order(Con::FillL, Con::FillR);
        let at = |side: Con, destination: Node| unary(Con::FillU, unary(side, destination));
        let filled = |destination: Node| at(side, destination);
        let (value, effect) = match self.entropy.below(5) {
            0 => (self.thunk(filled(destination)), Self::forced(var(name))),
            1 => (lambda(x, Mode::ONE, filled(var(x))), app(var(name), destination)),
            2 => (filled(destination), var(name)),
            3 => (
                destination,
                case_sum(
                    Mode::ONE,
                    self.bit(),
                    [(x, side), (y, other)].map(|(it, side)| (it, then(var(it), at(side, var(name))))),
                ),
            ),
            _ => return filled(destination),
        };
        body.statements.push(Statement::Let(name, Mode::ONE, value));
        effect
    }

    /// Makes the parts of a term live.
    fn unpack(&mut self, body: &mut Body, mut term: Node, mut contents: Vec<Content>) {
        let Some(last) = contents.pop() else { return body.statements.push(Statement::Do(term)) };
        for content in contents {
            let names = [self.fresh(), self.fresh()];
            body.statements.push(Statement::Split(std::mem::replace(&mut term, var(names[1])), names));
            body.live.push((var(names[0]), content));
        }
        body.live.push((term, last));
    }
}
