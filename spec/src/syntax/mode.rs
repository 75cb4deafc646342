//! Modes and their semiring.

use std::fmt;

/// A multiplicity (1 or ω) and an age (`↑^k` or ∞).
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Mode(u64);

const INFINITE: u64 = u64::MAX >> 1;

impl Mode {
    /// `1ν`, the unit of the product.
    pub const ONE: Mode = Mode::new(false, Some(0));
    /// `1↑`.
    pub const UP: Mode = Mode::new(false, Some(1));
    /// `1∞`.
    pub const AGELESS: Mode = Mode::new(false, None);
    /// `ων`.
    pub const MANY: Mode = Mode::new(true, Some(0));
    /// `ω∞`.
    pub const FREE: Mode = Mode::new(true, None);
    /// Where finite ages saturate. The oracle gives no verdict on a derivation that reaches it.
    pub const AGE_CEILING: u64 = INFINITE - 1;

    /// The mode with multiplicity ω if `many`, and age `↑^k` for `Some(k)` or ∞ for `None`.
    pub const fn new(many: bool, age: Option<u64>) -> Mode {
        let age = match age {
            Some(k) if k < INFINITE => k,
            Some(_) => Mode::AGE_CEILING,
            None => INFINITE,
        };
        Mode(age << 1 | many as u64)
    }

    /// Whether the multiplicity is ω.
    pub const fn is_many(self) -> bool {
        self.0 & 1 == 1
    }

    /// The k of `↑^k`, or `None` for ∞.
    pub const fn age(self) -> Option<u64> {
        if self.0 >> 1 == INFINITE { None } else { Some(self.0 >> 1) }
    }

    /// `self + other`.
    pub fn plus(self, other: Mode) -> Mode {
        Mode::new(true, self.age().filter(|_| self.age() == other.age()))
    }

    /// `self · other`.
    pub fn times(self, other: Mode) -> Mode {
        Mode::new(self.is_many() || other.is_many(), self.age().zip(other.age()).map(|(a, b)| a + b))
    }

    /// `self ≤ other`.
    pub fn is_at_most(self, other: Mode) -> bool {
        (other.is_many() || !self.is_many()) && (other.age().is_none() || self.age() == other.age())
    }
}

impl fmt::Display for Mode {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(if self.is_many() { "ω" } else { "1" })?;
        match self.age() {
            None => out.write_str("∞"),
            Some(0) => out.write_str("ν"),
            Some(1) => out.write_str("↑"),
            Some(k) => write!(out, "↑^{k}"),
        }
    }
}

impl fmt::Debug for Mode {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_of_the_paper_holds() {
        assert_eq!(Mode::ONE.plus(Mode::ONE), Mode::MANY);
        assert_eq!(Mode::ONE.plus(Mode::UP), Mode::FREE);
        assert_eq!(Mode::UP.times(Mode::new(true, Some(4))), Mode::new(true, Some(5)));
        assert_eq!(Mode::UP.times(Mode::AGELESS), Mode::AGELESS);
        assert!(Mode::ONE.is_at_most(Mode::FREE) && Mode::UP.is_at_most(Mode::AGELESS));
        assert!(!Mode::ONE.is_at_most(Mode::UP) && !Mode::MANY.is_at_most(Mode::AGELESS));
    }

    #[test]
    fn a_finite_age_never_wraps_into_infinity() {
        let old = Mode::new(false, Some(Mode::AGE_CEILING));
        assert_eq!(old.times(old), old);
    }
}
