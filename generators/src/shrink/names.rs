//! Tidy names, as far as the failure allows. It may rest on shadowing, on a clash or on a large number.

use destcheck_spec::{Class, Command, Name, Node, Renaming, Var};
use rustc_hash::FxHashMap;

/// How many hole names are lowered one by one, where they cannot all be renamed at once.
const MOST_LOWERED: usize = 8;

/// The most calls of `holds` in [`tidied`].
pub const MOST_CALLS: usize = 6 + 4 * MOST_LOWERED;

pub fn tidied(mut command: Command, mut holds: impl FnMut(&Command) -> bool) -> Command {
    let mut adopt = |command: &mut Command, renamed: Command| {
        (renamed == *command || holds(&renamed)).then(|| *command = renamed).is_some()
    };
    let mut try_to = |command: &mut Command, rename: &dyn Fn(&Command) -> Command| {
        let renamed = rename(command);
        adopt(command, renamed)
    };
    // Free names first, or `canonical` would leave them as they are.
    if try_to(&mut command, &|old| packed(&respelt(old), 1).canonical(Renaming::All)) {
        return command;
    }
    _ = try_to(&mut command, &|old| respelt(old).canonical(Renaming::Variables))
        || try_to(&mut command, &respelt);
    let is_packed = try_to(&mut command, &|old| packed(old, 1).canonical(Renaming::Holes))
        || try_to(&mut command, &|old| packed(old, 1))
        || try_to(&mut command, &|old| packed(old, 0));
    for name in hole_names(&command).iter().take(if is_packed { 0 } else { MOST_LOWERED }) {
        let taken = hole_names(&command);
        let mut lower =
            (0..).map(Name::from).take_while(|low| low < name).filter(|low| !taken.contains(low)).take(4);
        _ = lower.any(|low| {
            try_to(&mut command, &|old| old.map(|root| root.rename(&|at| (at == name).then(|| low.clone()))))
        });
    }
    command
}

fn hole_names(command: &Command) -> Vec<Name> {
    let bound = command.walk().filter_map(Node::names).flat_map(|names| names.iter());
    let mut names: Vec<Name> = bound.chain(command.walk().filter_map(Node::name)).cloned().collect();
    names.sort();
    names.dedup();
    names
}

/// Numbers the hole names from `first`, with their order and their clashes kept.
fn packed(command: &Command, first: u64) -> Command {
    let names = hole_names(command);
    command.map(|root| root.rename(&|name| Some(Name::from(first + names.binary_search(name).ok()? as u64))))
}

/// Spells the variables `x`, `y`, …, with their shadowing kept.
fn respelt(command: &Command) -> Command {
    fn respell(node: &Node, spellings: &mut FxHashMap<Var, Var>) -> Node {
        if node.class() == Class::Type {
            return node.clone();
        }
        let mut parts = node.parts();
        for var in parts.vars_mut() {
            let next = Var::nth(spellings.len());
            *var = *spellings.entry(*var).or_insert(next);
        }
        node.guarded(|| parts.kids_mut().iter_mut().for_each(|kid| *kid = respell(kid, spellings)));
        parts.build()
    }
    let mut spellings = FxHashMap::default();
    command.map(|root| respell(root, &mut spellings))
}
