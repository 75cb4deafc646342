//! The random choices about one case, the same on every machine.

use rand_core::{RngCore, SeedableRng};
use rand_xoshiro::SplitMix64;

pub(super) struct Dice(SplitMix64);

impl Dice {
    pub fn new(seed: u64, index: u64) -> Dice {
        Dice(SplitMix64::seed_from_u64(SplitMix64::seed_from_u64(seed).next_u64() ^ index))
    }

    pub fn below(&mut self, bound: u64) -> u64 {
        self.0.next_u64() % bound
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        items.get(self.below(items.len().max(1) as u64) as usize)
    }
}
