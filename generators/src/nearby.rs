//! Modes and programs that differ from a given one in a single place.

use destcheck_spec::{Command, Con, Mode, Node};

use crate::entropy::Entropy;
use crate::style::COMMON_MODES;

impl Entropy {
    /// The program with one mode changed. Each kind of node is as likely as any other, however many sugar made.
    pub fn near_program(&mut self, program: &Command) -> Option<Command> {
        let nodes =
            Vec::from_iter(program.focus.walk().filter(|node| !node.is_value() && !node.modes().is_empty()));
        let mut cons: Vec<Con> = nodes.iter().map(|node| node.con()).collect();
        cons.sort_unstable();
        cons.dedup();
        let con = *self.any(&cons)?;
        let node = *self.any(&Vec::from_iter(nodes.into_iter().filter(|node| node.con() == con)))?;
        let focus = replaced(&program.focus, node, &self.with_near_mode(node));
        Some(Command { stack: program.stack.clone(), focus })
    }

    /// A mode that differs in multiplicity, by one in age, or altogether.
    pub(crate) fn near_mode(&mut self, mode: Mode) -> Mode {
        let (many, age) = (mode.is_many(), mode.age());
        let aged = |age: Option<u64>| Mode::paired(mode, Mode::new(false, age));
        match self.below(6) {
            0 | 1 => Mode::paired(Mode::new(!many, None), mode),
            2 => aged(Some(age.map_or(0, |age| age + 1))),
            3 => aged(Some(age.map_or(1, |age| age.saturating_sub(1)))),
            4 => aged(None),
            _ => self.pick(&COMMON_MODES),
        }
    }

    /// [`Entropy::near_mode`], or the mode with the multiplicity or the age of one of `declared`.
    pub(crate) fn near_mode_among(&mut self, mode: Mode, declared: &[Mode]) -> Mode {
        if declared.is_empty() || self.chance(60) {
            return self.near_mode(mode);
        }
        let other = self.pick(declared);
        if other.multiplicity().is_standard() { Mode::paired(mode, other) } else { Mode::paired(other, mode) }
    }

    pub(crate) fn with_near_mode(&mut self, node: &Node) -> Node {
        let (mut parts, index) = (node.parts(), self.below(node.modes().len()));
        parts.modes_mut()[index] = self.near_mode(node.modes()[index]);
        parts.build()
    }
}

/// `term` with `new` in place of the very node `old`, outside values.
fn replaced(term: &Node, old: &Node, new: &Node) -> Node {
    match term {
        _ if term.id() == old.id() => new.clone(),
        _ if term.is_value() || term.size() <= old.size() => term.clone(),
        _ => term.map_kids(|_, kid| replaced(kid, old, new)).build(),
    }
}
