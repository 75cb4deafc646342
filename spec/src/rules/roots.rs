//! Which words are metavariables, and what they range over.

use rustc_hash::FxHashMap;

use super::lexer::tokens;
use super::notation::Kind;
use super::outline::Grammar;
use super::{Letter, Sort};

/// The meaning of a metavariable root. A foreign one has no sort.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Root {
    pub kind: Kind,
    pub sort: Option<Sort>,
}

/// Each sort with the names that a grammar declares it by, and the roots that need no declaration.
const SORTS: &[(Sort, Kind, &[&str], &[&str])] = &[
    (Sort::Term, Kind::Term, &["term"], &["t", "u", "s"]),
    (Sort::Value, Kind::Term, &["val", "value"], &["v"]),
    (Sort::Frame, Kind::Frame, &["ectx", "frame"], &["e"]),
    (Sort::Stack, Kind::Stack, &["ectxs", "stack"], &["E"]),
    (Sort::Type, Kind::Type, &["type"], &["T", "U", "S"]),
    (Sort::Mode, Kind::Mode, &["mode"], &["m", "n"]),
    (Sort::Var, Kind::Var, &["var"], &["x", "y", "z"]),
    (Sort::Var, Kind::TypeVar, &["tvar"], &["X", "Y"]),
    (Sort::Name, Kind::Name, &["hname"], &["h", "k"]),
    (Sort::Names, Kind::Names, &["hnames"], &["H"]),
    (Sort::Context(Letter::Gamma), Kind::Context, &["termctx"], &["Γ"]),
    (Sort::Context(Letter::Delta), Kind::Context, &["destctx"], &["Δ"]),
    (Sort::Context(Letter::Theta), Kind::Context, &["valctx"], &["Θ"]),
    (Sort::Context(Letter::Omega), Kind::Context, &["ctx", "anyctx"], &["Ω", "ctx"]),
];

/// The roots of the authors' notation, for rules that come without any grammar.
const AUTHORS: &[(&str, &str)] = &[("C", "E"), ("c", "e"), ("O", "Ω"), ("G", "Ω"), ("D", "Ω"), ("P", "Ω")];

/// Ott allows no Greek roots, so a grammar lists the letters of contexts as the productions of these.
const LETTER_LISTS: &[&str] = &["termctx", "destctx", "valctx", "anyctx"];

/// The subject of `⊢s` in the heading of its `defn`. No rule can use it, for sugar is not a sort.
const SUGAR: Root = Root { kind: Kind::Term, sort: None };

/// No root is longer, which bounds the work on a very long word.
const MAX_ROOT_BYTES: usize = 64;

pub(super) struct Roots(FxHashMap<String, Root>);

impl Roots {
    pub fn new(grammar: &Grammar) -> Roots {
        let mut roots = FxHashMap::default();
        for &(sort, kind, _, standard) in SORTS {
            roots.extend(standard.iter().map(|root| (root.to_string(), Root { kind, sort: Some(sort) })));
        }
        roots.insert("sugar".to_owned(), SUGAR);
        if grammar.declarations.is_empty() {
            for (theirs, ours) in AUTHORS {
                roots.insert(theirs.to_string(), roots[*ours]);
            }
        }
        for (index, declared) in grammar.declarations.iter().enumerate() {
            let names: Vec<String> = declared.iter().filter_map(|name| standard_spelling(name)).collect();
            let root = declared_root(&names).unwrap_or(Root { kind: Kind::Foreign(index), sort: None });
            for name in names {
                // Γ, Δ and Θ carry their premise wherever a grammar lists them among contexts.
                let letter = lookup(|_, standard| root.kind == Kind::Context && standard.contains(&&*name));
                roots.insert(name, letter.filter(|letter| letter.kind == Kind::Context).unwrap_or(root));
            }
        }
        for production in grammar.productions.iter().filter(|row| LETTER_LISTS.contains(&&*row.nonterminal)) {
            let root = lookup(|names, _| names.contains(&&*production.nonterminal));
            roots.extend(standard_spelling(&production.elements).zip(root));
        }
        Roots(roots)
    }

    /// The root of a word that is a root and a suffix.
    pub fn resolve(&self, word: &str) -> Option<Root> {
        let splits = (1..=word.len().min(MAX_ROOT_BYTES)).rev().filter_map(|at| word.split_at_checked(at));
        splits
            .filter(|(root, suffix)| is_suffix(root, suffix))
            .find_map(|(root, _)| self.0.get(root).copied())
    }
}

/// The root that needs no declaration for this sort, at a position of this kind.
pub(super) fn standard_root(sort: Sort, kind: Kind) -> &'static str {
    let of_sort = || SORTS.iter().filter(|row| row.0 == sort);
    of_sort().find(|row| row.1 == kind).or(of_sort().next()).map_or("", |row| row.3[0])
}

fn standard_spelling(name: &str) -> Option<String> {
    let mut words = tokens(name, 0..name.len(), false);
    words.next().filter(|_| words.next().is_none()).map(|word| word.text.into_owned())
}

fn lookup(accept: impl Fn(&[&str], &[&str]) -> bool) -> Option<Root> {
    let row = SORTS.iter().find(|(_, _, names, standard)| accept(names, standard));
    row.map(|&(sort, kind, ..)| Root { kind, sort: Some(sort) })
}

/// A declaration is known by its first name, or else by a standard root in it.
fn declared_root(declared: &[String]) -> Option<Root> {
    let first = declared.first()?.as_str();
    match first {
        "formula" | "pred" => return Some(Root { kind: Kind::Formula, sort: None }),
        "sugar" | "sterm" => return Some(SUGAR),
        _ => {}
    }
    lookup(|names, _| names.contains(&first)).or_else(|| {
        let mut known = declared.iter().filter_map(|name| lookup(|_, standard| standard[0] == name));
        let root = known.next()?;
        // A new root that is listed with several context letters has the premise of none.
        let is_mixed = root.kind == Kind::Context && known.any(|other| other != root);
        Some(if is_mixed { Root { sort: Some(Sort::Context(Letter::Omega)), ..root } } else { root })
    })
}

/// Ott's digits, primes and indices; and anything after a digit, a prime, `_` or a Greek root.
fn is_suffix(root: &str, suffix: &str) -> bool {
    let rest = suffix.strip_prefix(['i', 'j', 'k']).unwrap_or(suffix);
    !root.is_ascii() || !rest.starts_with(char::is_alphabetic)
}
