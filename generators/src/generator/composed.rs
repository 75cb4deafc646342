//! The cases that the composer makes: what it starts from, and the last changes before the checker sees them.

use destcheck_oracle::synthesis::screen;
use destcheck_spec::{Command, Con, Node};

use super::{ATTEMPTS, Generator, LARGEST, Wish};
use crate::compose::Composer;
use crate::{GaveUp, unloaded};

/// An edit types the whole program several times.
const LARGEST_EDITED: u32 = 300;
/// Moving or renaming a binder looks through all that is under it, which is quadratic.
const LARGEST_REARRANGED: u32 = 2_000;
const VALUE_FUEL: u64 = 1_000;

impl<'o> Generator<'o> {
    pub(super) fn composed(&mut self, wish: Wish) -> Option<Node> {
        let drawn: Option<Node> = match self.entropy.below(10) {
            0 | 1 => Some(self.typed_where(wish, |_, command| command.size() <= LARGEST[0]).ok()?.focus),
            2 => Some(unloaded(&self.targeted(Wish { source_only: false, ..wish })?)?),
            _ => None,
        };
        self.composer().program(drawn)
    }

    /// An ampar or a function from a drawn command, which no program need reach, or from the end of a composed one.
    pub(super) fn closed_value(&mut self, wish: Wish) -> Option<Node> {
        let mut command = match self.entropy.chance(70) {
            true => self.targeted(wish)?,
            false => self.oracle.expand(&Command::program(self.composer().with_holes())),
        };
        let drawn = command.clone();
        self.oracle.run(&mut command, VALUE_FUEL);
        // A value can double in size at each step.
        let end = if command.size() <= LARGEST_EDITED { &command } else { &drawn };
        let values =
            drawn.walk().chain(end.walk()).filter(|node| matches!(node.con(), Con::Ampar | Con::Fun));
        let values = Vec::from_iter(values);
        // The holes are what a copy has to get right.
        let weight =
            |value: &&Node| 1 + 8 * value.walk().filter(|node| node.con() == Con::Hole).count() as u32;
        Some(values[self.entropy.weighted(&Vec::from_iter(values.iter().map(weight)))?].clone())
    }

    /// The first typed term from `compose`. Under rules that type none, it is any typed case.
    pub(super) fn first_typed(
        &mut self,
        wish: Wish,
        compose: impl Fn(&mut Self) -> Option<Node>,
    ) -> Result<Command, GaveUp> {
        let found =
            (0..ATTEMPTS).find_map(|_| compose(self).and_then(|term| self.typed_expansion(term, wish)));
        found.map_or_else(|| self.lively(wish), Ok)
    }

    pub(super) fn composer(&mut self) -> Composer<'_, 'o> {
        self.goal = None;
        Composer::new(self.oracle, &mut self.typer, &mut self.entropy)
    }

    /// The expansion of a composed term, if it is typed. At times it is then edited, or its binders renamed.
    fn typed_expansion(&mut self, term: Node, wish: Wish) -> Option<Command> {
        let mut program = self.oracle.expand(&Command::program(term));
        // Compilers recognise what sugar expands to, and must tell it from what only looks alike.
        if program.size() <= LARGEST_EDITED && self.entropy.chance(15) {
            let edited = self.composer().grown(program.focus, 2);
            program = self.oracle.expand(&Command::program(edited));
        }
        let is_small = program.size() <= LARGEST_REARRANGED;
        if is_small && self.entropy.chance(20) {
            program = Command::program(self.composer().with_floating(&program.focus));
        }
        let shadows = is_small && self.entropy.chance(30);
        let shadowed = shadows.then(|| Command::program(self.composer().with_shadowing(&program.focus)));
        let mut candidates =
            shadowed.into_iter().chain([program]).filter(|program| !wish.source_only || program.is_source());
        candidates.find(|program| screen(&mut self.typer, program).is_typed() == Some(true))
    }
}
