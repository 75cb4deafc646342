//! Which slot each variable is in, what each function captures, and which use is the last.
//!
//! Code is compiled from its end to its start, so the first use that is met is the last that runs.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::code::{Key, Operand, Slot};

/// What a key stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Value,
    /// A `fix` term. Its slot has a closure, to be called with itself at each use.
    FixedPoint,
    /// The destination of a `λ` that was compiled as a whole. It has been written, and has no slot.
    Spent,
}

struct Binding {
    slot: Slot,
    meaning: Meaning,
    /// The depth of the function whose frame has the slot.
    depth: usize,
    /// Whether code that runs later uses it.
    is_live: bool,
}

/// What is known of one function while its body is compiled.
#[derive(Default)]
pub struct Level {
    /// Variables bound at a lesser depth are out of reach, for a function value is closed.
    closed_at: usize,
    captures: Vec<Key>,
    captured: FxHashMap<Key, usize>,
    /// The bindings that became live, in that order.
    revived: Vec<usize>,
}

#[derive(Default)]
pub struct Scope {
    bindings: Vec<Binding>,
    visible: FxHashMap<Key, Vec<usize>>,
    level: Level,
    depth: usize,
}

impl Scope {
    pub fn bind(&mut self, key: Key, slot: Slot, meaning: Meaning) {
        self.visible.entry(key).or_default().push(self.bindings.len());
        self.bindings.push(Binding { slot, meaning, depth: self.depth, is_live: false });
    }

    /// Ends the innermost binding of a key, and tells whether it was used.
    pub fn unbind(&mut self, key: &Key) -> bool {
        let binding = self.visible.get_mut(key).and_then(Vec::pop);
        binding.is_some_and(|binding| std::mem::take(&mut self.bindings[binding].is_live))
    }

    pub fn meaning(&self, key: &Key) -> Option<Meaning> {
        let binding = &self.bindings[*self.visible.get(key)?.last()?];
        (matches!(key, Key::Hole(_)) || binding.depth >= self.level.closed_at).then_some(binding.meaning)
    }

    /// Records a use of a key that has a meaning and a slot, and captures it if need be.
    pub fn operand(&mut self, key: &Key) -> Operand {
        let binders = &self.visible[key];
        let mut index = binders[binders.len() - 1];
        let Binding { meaning, depth, .. } = self.bindings[index];
        if depth < self.depth {
            index = *self.level.captured.entry(key.clone()).or_insert_with(|| {
                self.level.captures.push(key.clone());
                let slot = -(self.level.captures.len() as Slot);
                self.bindings.push(Binding { slot, meaning, depth: self.depth, is_live: false });
                self.bindings.len() - 1
            });
        }
        let is_last = !std::mem::replace(&mut self.bindings[index].is_live, true);
        if is_last {
            self.level.revived.push(index);
        }
        Operand::new(self.bindings[index].slot, is_last)
    }

    /// Starts a function, and returns the level to go back to.
    pub fn enter(&mut self, is_closed: bool) -> Level {
        self.depth += 1;
        let closed_at = if is_closed { self.depth } else { self.level.closed_at };
        std::mem::replace(&mut self.level, Level { closed_at, ..Level::default() })
    }

    /// Ends a function. Making its closure uses each of its captures, unless the code `is_kept` no longer.
    pub fn leave(&mut self, outer: Level, is_kept: bool) -> Vec<(Key, Operand)> {
        self.depth -= 1;
        let inner = std::mem::replace(&mut self.level, outer);
        let captures = if is_kept { inner.captures } else { Vec::new() };
        captures.into_iter().map(|key| (key.clone(), self.operand(&key))).collect()
    }

    /// Starts the two arms of a `case`.
    pub fn fork(&self) -> usize {
        self.level.revived.len()
    }

    /// Ends an arm, and returns the bindings whose last use is in it. They are no longer live.
    pub fn end_arm(&mut self, fork: usize) -> Vec<usize> {
        let revived = self.level.revived.drain(fork..);
        revived.filter(|&index| std::mem::take(&mut self.bindings[index].is_live)).collect()
    }

    /// Makes live what either arm uses, and returns for each arm the slots that it must release.
    pub fn join(&mut self, [left, right]: [Vec<usize>; 2]) -> [Vec<Slot>; 2] {
        [(&left, &right), (&right, &left)].map(|(own, other)| {
            let own: FxHashSet<usize> = own.iter().copied().collect();
            for &index in other {
                if !std::mem::replace(&mut self.bindings[index].is_live, true) {
                    self.level.revived.push(index);
                }
            }
            other
                .iter()
                .filter(|index| !own.contains(index))
                .map(|&index| self.bindings[index].slot)
                .collect()
        })
    }
}
