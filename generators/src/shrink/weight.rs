//! The well-founded order that shrinking descends.

use destcheck_spec::{Command, Con, Mode, Node};

/// Whether `new` has fewer nodes, or else fewer frames, or else simpler constructors, modes and name sets.
pub fn is_lighter(new: &Command, old: &Command) -> bool {
    let coarse = |command: &Command| (command.size(), command.stack.len());
    let fine = |command: &Command| command.walk().map(of_head).sum::<u128>();
    coarse(new).cmp(&coarse(old)).then_with(|| fine(new).cmp(&fine(old))).is_lt()
}

fn of_head(node: &Node) -> u128 {
    let con = if node.con() == Con::Unit { 0 } else { node.con() as usize + 1 };
    let names = node.names().map_or(0, |names| names.as_slice().len());
    (con + names + node.annotations().len()) as u128 + node.modes().iter().copied().map(of_mode).sum::<u128>()
}

/// `1ν`, `1↑`, `ων`, then `1∞`, and greater exponents last.
fn of_mode(mode: Mode) -> u128 {
    let age = mode.age().map_or(3, |k| u128::from(k) + if k > 1 { 4 } else { 0 });
    age + 2 * u128::from(mode.is_many())
}

/// Some modes that are lighter than this one, lightest first.
pub fn lighter_modes(mode: Mode) -> Vec<Mode> {
    let aged = |age: fn(u64) -> u64| Mode::new(mode.is_many(), mode.age().map(age));
    let mut modes = vec![Mode::ONE, Mode::UP, Mode::MANY, Mode::AGELESS, Mode::FREE];
    modes.extend([Mode::new(false, mode.age()), aged(|k| k / 2), aged(|k| k.saturating_sub(1))]);
    modes.retain(|&other| of_mode(other) < of_mode(mode));
    modes.sort_by_key(|&other| (of_mode(other), other));
    modes.dedup();
    modes
}
