//! A one-word summary of a term's free variables, which lets substitution skip most subterms.

use super::Var;

/// A superset of the free variables: up to three listed exactly, or else a Bloom filter.
///
/// Only the exact form can forget a variable at its binder. That keeps a long chain of lets linear.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct FreeVars(u64);

const BLOOM: u64 = 1 << 63;
const SLOT_BITS: u32 = 21;
const SLOT: u64 = (1 << SLOT_BITS) - 1;

fn code(var: Var) -> u64 {
    u64::from(var.number()) + 1
}

fn bit(code: u64) -> u64 {
    1 << (code % 63)
}

impl FreeVars {
    pub fn only(var: Var) -> FreeVars {
        FreeVars(if code(var) <= SLOT { code(var) } else { BLOOM | bit(code(var)) })
    }

    #[inline]
    pub fn may_contain(self, var: Var) -> bool {
        if self.0 & BLOOM != 0 { self.0 & bit(code(var)) != 0 } else { self.lists(code(var)) }
    }

    #[inline]
    pub fn without(self, var: Var) -> FreeVars {
        if self.0 & BLOOM != 0 || !self.lists(code(var)) {
            return self;
        }
        FreeVars(
            self.codes()
                .filter(|&listed| listed != code(var))
                .fold(0, |rest, listed| rest << SLOT_BITS | listed),
        )
    }

    #[inline]
    pub fn union(self, other: FreeVars) -> FreeVars {
        if self.0 == 0 || other.0 == 0 || self == other {
            return FreeVars(self.0 | other.0);
        }
        if (self.0 | other.0) & BLOOM == 0 {
            let mut fresh = other.codes().filter(|&listed| !self.lists(listed));
            let has_room = |slots: u64| slots >> (2 * SLOT_BITS) == 0;
            let merged = fresh
                .try_fold(self.0, |slots, listed| has_room(slots).then_some(slots << SLOT_BITS | listed));
            if let Some(slots) = merged {
                return FreeVars(slots);
            }
        }
        FreeVars(self.filter() | other.filter())
    }

    #[inline]
    fn lists(self, code: u64) -> bool {
        self.0 & SLOT == code || self.0 >> SLOT_BITS & SLOT == code || self.0 >> (2 * SLOT_BITS) == code
    }

    fn codes(self) -> impl Iterator<Item = u64> {
        (0..3).map(move |slot| self.0 >> (slot * SLOT_BITS) & SLOT).take_while(|&listed| listed != 0)
    }

    fn filter(self) -> u64 {
        if self.0 & BLOOM != 0 { self.0 } else { self.codes().fold(BLOOM, |bits, listed| bits | bit(listed)) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_never_loses_a_variable_and_is_exact_up_to_three() {
        for count in 1..80 {
            let all =
                (0..count).map(|i| FreeVars::only(Var::nth(i))).fold(FreeVars::default(), FreeVars::union);
            let rest = all.without(Var::nth(count / 2));
            assert!((0..count).all(|i| i == count / 2 || rest.may_contain(Var::nth(i))));
            assert_eq!(rest.may_contain(Var::nth(count / 2)), count > 3);
        }
    }
}
