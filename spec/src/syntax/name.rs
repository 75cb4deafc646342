//! Hole names, which double at each opening of an ampar and so have no fixed width, and sets of them.

use std::fmt;

use num_bigint::BigUint;
use smallvec::SmallVec;
use triomphe::Arc;

use crate::limits::MAX_NAME_DIGITS;

/// A natural number that names a hole and its destination.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Name(Width);

/// `Big` holds only what `Small` cannot, so the derived order is the numeric one.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Width {
    Small(u64),
    Big(Arc<BigUint>),
}

impl Name {
    /// Reads decimal digits. `None` for anything else, or past the limit on digits.
    pub fn parse(digits: &str) -> Option<Name> {
        if digits.len() > MAX_NAME_DIGITS || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        digits.parse::<u64>().map(Name::from).ok().or_else(|| digits.parse().ok().map(Name::from_big))
    }

    /// The number, if it fits.
    pub fn to_u64(&self) -> Option<u64> {
        match self.0 {
            Width::Small(small) => Some(small),
            Width::Big(_) => None,
        }
    }

    /// `self + other`.
    #[inline]
    pub fn plus(&self, other: &Name) -> Name {
        match self.to_u64().zip(other.to_u64()).and_then(|(a, b)| a.checked_add(b)) {
            Some(sum) => Name::from(sum),
            None => self.big_plus(other),
        }
    }

    #[cold]
    fn big_plus(&self, other: &Name) -> Name {
        Name::from_big(match (&self.0, &other.0) {
            (Width::Small(a), Width::Small(b)) => BigUint::from(*a) + *b,
            (Width::Big(big), Width::Small(small)) | (Width::Small(small), Width::Big(big)) => {
                &**big + *small
            }
            (Width::Big(a), Width::Big(b)) => &**a + &**b,
        })
    }

    fn from_big(number: BigUint) -> Name {
        u64::try_from(&number).map_or_else(|_| Name(Width::Big(Arc::new(number))), Name::from)
    }
}

impl From<u64> for Name {
    #[inline]
    fn from(number: u64) -> Name {
        Name(Width::Small(number))
    }
}

impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Width::Small(small) => write!(out, "{small}"),
            Width::Big(big) => write!(out, "{big}"),
        }
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

/// A finite set of hole names, in ascending order.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Names(Option<Arc<SmallVec<[Name; 2]>>>);

impl Names {
    /// The members, ascending.
    #[inline]
    pub fn as_slice(&self) -> &[Name] {
        self.0.as_ref().map_or(&[], |names| names)
    }

    /// The members, ascending.
    #[inline]
    pub fn iter(&self) -> std::slice::Iter<'_, Name> {
        self.as_slice().iter()
    }

    /// Whether `name` is a member.
    #[inline]
    pub fn contains(&self, name: &Name) -> bool {
        self.as_slice().binary_search(name).is_ok()
    }
}

impl FromIterator<Name> for Names {
    fn from_iter<I: IntoIterator<Item = Name>>(names: I) -> Names {
        let mut names: SmallVec<[Name; 2]> = names.into_iter().collect();
        if !names.is_sorted_by(|a, b| a < b) {
            names.sort_unstable();
            names.dedup();
        }
        Names((!names.is_empty()).then(|| Arc::new(names)))
    }
}

impl fmt::Display for Names {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_set().entries(self.iter()).finish()
    }
}

impl fmt::Debug for Names {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_carry_past_a_machine_word() {
        let past = Name::from(u64::MAX).plus(&Name::from(1));
        assert_eq!(Some(&past), Name::parse("18446744073709551616").as_ref());
        assert!(past > Name::from(u64::MAX));
        assert_eq!(past.plus(&past).to_string(), "36893488147419103232");
        assert_eq!([Name::parse(""), Name::parse("+1"), Name::parse("1_0")], [None, None, None]);
    }
}
