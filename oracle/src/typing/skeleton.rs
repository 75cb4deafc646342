//! What the first phase of typing leaves: a site for each use of a rule, and the scopes of names.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::plan::MAX_PREMISES;
use super::unify::{ModeId, NONE, TypeId};
use crate::Ident;
use crate::flow::NameClass;

/// A name of the program: twice its index, plus one for a hole name.
pub type Key = u32;

/// One use of a rule. Sites are listed after those of their premises.
#[derive(Clone, Copy)]
pub struct Site {
    pub plan: u32,
    pub kids: [u32; MAX_PREMISES],
    /// Where the cells of its metavariables start.
    pub metas: u32,
    pub mentions: (u32, u32),
    /// The binders that its parent put around it.
    pub binders: (u32, u32),
    pub types: [TypeId; 2],
}

/// What a context says of a name, besides its mode.
#[derive(Clone, Copy)]
pub struct Typed {
    pub ty: TypeId,
    /// The n of `⌊T⌋n`.
    pub accepts: ModeId,
}

pub struct Binder {
    pub key: Key,
    pub typed: Typed,
    shadows: u32,
    /// The sites at which it is in scope.
    pub sites: Range<u32>,
}

/// A name that a site singles out.
#[derive(Clone, Copy)]
pub struct Mention {
    pub key: Key,
    pub class: NameClass,
    /// Its binder outside the site.
    pub outer: u32,
    /// For a hole name, its type at the site.
    pub typed: Typed,
}

#[derive(Default)]
pub struct Skeleton {
    pub sites: Vec<Site>,
    pub metas: Vec<u32>,
    pub mentions: Vec<Mention>,
    pub binders: Vec<Binder>,
    pub idents: Vec<Ident>,
    keys: FxHashMap<Ident, Key>,
    /// The innermost binder of each name.
    pub scope: Vec<u32>,

    /// Whether a rule was used that leaks or is not exact, so that only a derivation confirms the tables.
    pub inexact: bool,
}

/// How strictly the walk ties types together.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rigour {
    Strict,
    /// Only what every derivation must obey, where scope alone does not decide a name's type.
    Relaxed,
    /// Goes on past mismatches.
    Lenient,
}

pub const UNTYPED: Typed = Typed { ty: NONE, accepts: NONE };

pub fn span((start, end): (u32, u32)) -> Range<usize> {
    start as usize..end as usize
}

impl Skeleton {
    pub fn clear(&mut self) {
        self.sites.clear();
        self.metas.clear();
        self.mentions.clear();
        self.binders.clear();
        self.idents.clear();
        self.keys.clear();
        self.scope.clear();
        self.inexact = false;
    }

    #[inline]
    pub fn key(&mut self, ident: Ident) -> Key {
        *self.keys.entry(ident).or_insert_with_key(|ident| {
            self.idents.push(ident.clone());
            self.scope.push(NONE);
            (self.idents.len() as Key - 1) << 1 | Key::from(matches!(ident, Ident::Name(_)))
        })
    }

    #[inline]
    pub fn innermost(&self, key: Key) -> u32 {
        self.scope[key as usize >> 1]
    }

    #[inline]
    pub fn enter(&mut self, key: Key, typed: Typed) {
        let shadows = std::mem::replace(&mut self.scope[key as usize >> 1], self.binders.len() as u32);
        self.binders.push(Binder { key, typed, shadows, sites: self.sites.len() as u32..NONE });
    }

    #[inline]
    pub fn leave(&mut self, binders: (u32, u32)) {
        for binder in self.binders[span(binders)].iter_mut().rev() {
            self.scope[binder.key as usize >> 1] = binder.shadows;
            binder.sites.end = self.sites.len() as u32;
        }
    }

    #[inline]
    pub fn mention(&mut self, ident: Ident, class: NameClass) {
        let key = self.key(ident);
        self.mentions.push(Mention { key, class, outer: self.innermost(key), typed: UNTYPED });
    }
}
