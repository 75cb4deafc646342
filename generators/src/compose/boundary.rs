//! Programs whose types fit, and whose verdict rests on the mode of one variable.
//!
//! That mode is put just inside or just outside what the variable's uses allow.

use destcheck_spec::{Command, Con, Mode, Node, Var};

use super::Composer;
use super::syntax::*;
use crate::forms::declared_modes;

/// The least mode is looked for among the ages up to this one, and the ages that the program writes.
const UNWRITTEN_AGES: u64 = 2;
const OLDEST: u64 = 24;
/// Past the widths of masks of variables.
const OTHER_VARIABLES: [usize; 7] = [4, 8, 8, 16, 32, 64, 66];

/// How many numbers [`closed`] tells apart.
const BINDERS: usize = 15;

/// The variable whose mode decides.
pub(super) fn subject() -> Var {
    Var::nth(0)
}

/// A shared variable of a sum type, which costs a `case` fewer nodes than any closed term.
pub(super) fn choice() -> Var {
    Var::nth(2)
}

/// A shared variable of any type, such as a destination.
pub(super) fn given() -> Var {
    Var::nth(6)
}

/// `body` under the binder with this number, which gives the subject its mode.
fn closed(binder: usize, mode: Mode, body: Node) -> Node {
    let [source, other, rest] = [3, 4, 5].map(Var::nth);
    let in_order = |is_first: bool| if is_first { [subject(), other] } else { [other, subject()] };
    let (multiplicity, age) = (Mode::paired(mode, Mode::ONE), Mode::paired(Mode::ONE, mode));
    let bound = match binder {
        0 | 1 => {
            let other_arm = app(var(rest), boxed(mode, var(other)));
            let arm = |name: Var| (name, if name == other { other_arm.clone() } else { body.clone() });
            case_sum(mode, var(source), in_order(binder == 0).map(arm))
        }
        2 | 3 => case_pair(mode, var(source), in_order(binder == 2), tuple([body, boxed(mode, var(other))])),
        4 => case_box(age, var(source), multiplicity, subject(), body),
        5 => case_box(multiplicity, var(source), age, subject(), body),
        6 => case_box(Mode::ONE, var(source), mode, subject(), body),
        7 => case_box(mode, var(source), Mode::ONE, subject(), body),
        8 | 10..13 if mode == Mode::ONE => update(var(source), subject(), body),
        // One name twice, which no mode allows.
        13 if mode.is_many() => case_pair(mode, var(source), [subject(); 2], body),
        9 => match mode.age() {
            Some(age @ 2..) => case_box(
                Mode::UP,
                var(source),
                Mode::paired(mode, Mode::new(false, Some(age - 1))),
                subject(),
                body,
            ),
            _ => bind(subject(), mode, var(source), body),
        },
        _ => written_function(subject(), mode, body),
    };
    with_parameters(&[source, rest, choice(), given()], bound)
}

impl Composer<'_, '_> {
    /// A program that binds a variable near the least mode that its uses allow. Most are ill typed.
    pub fn near_boundary(&mut self) -> Node {
        let (binder, operations) =
            (self.entropy.below(BINDERS), self.entropy.pick(&[1, 1, 1, 2, 2, 2, 3, 4]));
        let (mut body, binder) = match self.entropy.below(20) {
            0..3 => (self.grown_uses(), binder),
            // The last binder is the smallest, and these are about what is under it.
            3..11 => (self.arithmetic(operations), BINDERS - 1),
            _ => (self.placed_uses(), binder),
        };
        let declared = declared_modes(self.oracle);
        let least = self.least_mode(&body, &declared);
        let mode = match least {
            Some(least) if self.entropy.chance(60) => self.outside(least, &declared),
            Some(least) if self.entropy.chance(70) => least,
            Some(least) => self.entropy.near_mode_among(least, &declared),
            None => Mode::FREE,
        };
        let others = if self.entropy.chance(5) { self.entropy.pick(&OTHER_VARIABLES) } else { 0 };
        let are_inside = self.entropy.chance(40);
        if are_inside {
            body = self.among_others(others, body);
        }
        let typed = (binder != BINDERS - 1 && self.entropy.chance(50))
            .then(|| self.at_some_type(mode, &body))
            .flatten();
        let mut program = typed.unwrap_or_else(|| closed(binder, mode, body));
        if !are_inside {
            program = self.among_others(others, program);
        }
        if others == 0 && self.entropy.chance(15) {
            program = self.with_shadowing(&program);
        }
        // Any other mode may be the one that is wrong.
        let program = Command::program(program);
        let changed = self.entropy.chance(15).then(|| self.entropy.near_program(&program)).flatten();
        changed.unwrap_or(program).focus
    }

    /// `body` under a binder that gives the subject some type other than `1`, if its uses leave that open.
    fn at_some_type(&mut self, mode: Mode, body: &Node) -> Option<Node> {
        let (source, name) = (Var::nth(3), self.fresh());
        let used = (0..3).map(|_| self.use_of(source)).find(|used| used.con() != Con::Var)?;
        let close = |bound: Node| with_parameters(&[source, choice(), given()], then(used.clone(), bound));
        let bound = |mode: Mode| bind(subject(), mode, var(source), body.clone());
        self.is_typed_under(&[], &close(bound(Mode::FREE))).then(|| {
            match self.entropy.chance(if mode == Mode::ONE { 50 } else { 20 }) {
                true => close(update(ampar_of(unit(), name, var(source)), subject(), body.clone())),
                false => close(bound(mode)),
            }
        })
    }

    /// A term in which the subject may have any type, and so stand at any place.
    fn grown_uses(&mut self) -> Node {
        let (names, edits) = ([choice(), subject()], self.entropy.pick(&[1, 2, 3, 4]));
        self.grown_under(&names, var(subject()), edits)
    }

    /// The term under more variables, which it either drops or has live all through it.
    fn among_others(&mut self, count: usize, term: Node) -> Node {
        let (names, are_used) = (Vec::from_iter((0..count).map(|_| self.fresh())), self.entropy.chance(50));
        let mode = if are_used { Mode::ONE } else { Mode::MANY };
        let body = names.iter().filter(|_| are_used).fold(term, |rest, &name| then(var(name), rest));
        names.iter().fold(body, |rest, &name| case_box(mode, boxed_unit(), Mode::AGELESS, name, rest))
    }

    /// The least mode at which the subject can be bound around `body`: first its age, and then its multiplicity.
    fn least_mode(&mut self, body: &Node, declared: &[Mode]) -> Option<Mode> {
        let written: u64 = body.walk().flat_map(Node::modes).filter_map(|mode| mode.age()).sum();
        let mut allows = |mode: &Mode| {
            self.is_typed_under(&[choice(), given()], &written_function(subject(), *mode, body.clone()))
        };
        let ages = (0..=OLDEST.min(UNWRITTEN_AGES + written)).map(|age| Mode::new(true, Some(age)));
        let declared_ages = declared.iter().map(|&mode| Mode::paired(Mode::MANY, mode));
        let many = ages.chain(declared_ages).chain([Mode::FREE]).find(&mut allows)?;
        let fewer = [Mode::ONE].iter().chain(declared).map(|&mode| Mode::paired(mode, many));
        fewer.into_iter().find(allows).or(Some(many))
    }

    /// A mode that differs from `least` in its multiplicity or its age, and that is not above it.
    fn outside(&mut self, least: Mode, declared: &[Mode]) -> Mode {
        let near = least.age().map_or([1, 2, 3], |age| [age.saturating_sub(1), age + 1, age / 2]);
        // A lax checker takes a mode below the least that will do, and seldom an old one.
        let ages = [0, 0, near[0], near[0], near[1], near[2]].map(|age| Mode::new(false, Some(age)));
        let aged = ages.iter().chain(declared).map(|&age| Mode::paired(least, age));
        let counted = [Mode::ONE; 5].iter().chain(declared).map(|&count| Mode::paired(count, least));
        let modes = Vec::from_iter(aged.chain(counted).filter(|&mode| !self.oracle.is_at_most(least, mode)));
        self.entropy.any(&modes).copied().unwrap_or(least)
    }
}
