//! Programs that are large in one way alone. Implementations have tables and masks of a fixed size.

use destcheck_spec::{Con, Mode, Node, Var};

use super::Composer;
use super::carriers::Carrier;
use super::syntax::*;

/// Just past each width, and the cheaper the more often.
const COUNTS: [(usize, u32); 6] = [(5, 4), (9, 14), (17, 8), (33, 5), (66, 4), (258, 1)];
/// Hole names double at each opening, so these take them past 32 bits, a double's 53, and 64.
const OPENINGS: [usize; 6] = [31, 54, 63, 64, 66, 70];

impl Composer<'_, '_> {
    pub(super) fn stretched(&mut self) -> Option<Node> {
        let count = COUNTS[self.entropy.weighted(&COUNTS.map(|pair| pair.1))?].0 + self.entropy.below(2);
        let names = Vec::from_iter((0..count).map(|_| self.fresh()));
        Some(match self.entropy.below(10) {
            0..3 => self.many_holes(&names),
            3 | 4 => self.many_variables(&names),
            5 => {
                let shallow = self.with_holes();
                names.iter().fold(shallow, |inner, _| {
                    let carrier =
                        self.entropy.pick(&[Carrier::Side(Con::SugarLeft), Carrier::Second, Carrier::Box]);
                    self.carried_by(carrier, inner)
                })
            }
            6 => self.many_scopes(&names),
            7 => {
                // Each call waits for the next, and has work left after it.
                let (function, x) = (self.fresh(), self.fresh());
                let flipped = [Con::SugarRight, Con::SugarLeft].map(|side| (x, unary(side, var(x))));
                let flip = lambda(names[0], Mode::ONE, case_sum(Mode::ONE, var(names[0]), flipped));
                let calls = names.iter().fold(self.bit(), |inner, _| app(var(function), inner));
                bind(function, Mode::MANY, flip, calls)
            }
            8 => {
                let spine = names.iter().fold(var(names[0]), |inner, _| {
                    unary(self.entropy.pick(&[Con::FillL, Con::FillR]), inner)
                });
                with_destination(names[0], spine)
            }
            _ => {
                let reopen = |ampar, _| update(ampar, names[0], var(names[0]));
                let old = (0..self.entropy.pick(&OPENINGS)).fold(Node::new(Con::NewA, []), reopen);
                let inner = self.with_holes();
                let used = if self.entropy.chance(50) { Con::FillComp } else { Con::FillLeaf };
                update(old, names[1], Node::new(used, [var(names[1]), inner]))
            }
        })
    }

    pub(super) fn bit(&mut self) -> Node {
        unary(self.entropy.pick(&[Con::SugarLeft, Con::SugarRight]), unit())
    }

    /// An ampar with a hole for each name.
    fn many_holes(&mut self, names: &[Var]) -> Node {
        let last = names[names.len() - 1];
        // A search of a tree that leans left has many cells waiting.
        let leans_left = self.entropy.chance(40);
        let body = names[..names.len() - 1].iter().rev().fold(var(last), |rest, &name| {
            let halves = if leans_left { [last, name] } else { [name, last] };
            case_pair(Mode::ONE, unary(Con::FillP, var(last)), halves, tuple([var(name), rest]))
        });
        with_destination(last, body)
    }

    /// Variables that are all live at once, and often all captured.
    fn many_variables(&mut self, names: &[Var]) -> Node {
        let mut body = tuple(Vec::from_iter(names.iter().copied().map(var)));
        if self.entropy.chance(60) {
            body = self.thunk(body);
        }
        let mode = self.entropy.pick(&[Mode::ONE, Mode::FREE]);
        if self.entropy.chance(50) {
            return names.iter().rev().fold(body, |rest, &name| bind(name, mode, self.bit(), rest));
        }
        let function = names.iter().rev().fold(body, |rest, &name| lambda(name, mode, rest));
        names.iter().fold(function, |function, _| app(function, self.bit()))
    }

    /// A destination that is stored many scopes further in.
    fn many_scopes(&mut self, names: &[Var]) -> Node {
        let [outer, between @ .., inner] = names else { return unit() };
        let age = Mode::new(false, Some(between.len() as u64));
        let innermost = with_destination(*inner, store(fill_box(var(*inner), age), var(*outer)));
        let scope = |rest, &name: &Var| with_destination(name, then(unary(Con::FillU, var(name)), rest));
        with_destination(*outer, between.iter().fold(innermost, scope))
    }
}
