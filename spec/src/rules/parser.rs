//! Parses tokens by the rows of a table: precedence climbing, with the longest match and a memo.

use std::collections::hash_map::Entry;
use std::ops::Range;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::lexer::{Shape, Token};
use super::notation::Kind;
use super::roots::Roots;
use super::table::{Item, Row, Table};

/// Phrases within phrases in one formula.
pub(super) const MAX_NESTING: usize = 100;

/// Rows tried on one formula. Only a large grammar in the file itself can reach it.
const MAX_ATTEMPTS: usize = 5_000_000;

/// Alternatives that one message lists.
const MAX_EXPECTED: usize = 12;

/// A phrase. It has no row if it is one token: a metavariable or a constant.
pub(super) struct Phrase<'a> {
    pub row: Option<&'a Row>,
    /// Indices into [`Parser::phrases`], in the order written.
    pub parts: SmallVec<[usize; 6]>,
    /// Indices of tokens.
    pub tokens: Range<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Expected {
    Symbol(usize),
    Phrase(Kind),
    End,
}

pub(super) struct Parser<'a> {
    table: &'a Table,
    tokens: &'a [Token<'a>],
    /// For each token, its symbol in the table and the kind that it is a phrase of on its own.
    classes: Vec<(Option<usize>, Option<Kind>)>,
    memo: FxHashMap<(Kind, usize, u8), Option<usize>>,
    nesting: usize,
    attempts: usize,
    pub phrases: Vec<Phrase<'a>>,
    /// The last token at which something was missing, and what.
    pub furthest: (usize, Vec<Expected>),
    pub gave_up: bool,
}

impl<'a> Parser<'a> {
    pub fn new(table: &'a Table, roots: &Roots, tokens: &'a [Token<'a>]) -> Parser<'a> {
        let kind = |token: &Token| match token.shape {
            Shape::Word => roots.resolve(&token.text).map(|root| root.kind),
            Shape::Number(_) => Some(Kind::Name),
            Shape::Mode(_) => Some(Kind::Mode),
            Shape::Symbol | Shape::TooLarge => None,
        };
        Parser {
            table,
            tokens,
            classes: tokens.iter().map(|token| (table.symbol(&token.text), kind(token))).collect(),
            memo: FxHashMap::with_capacity_and_hasher(4 * tokens.len(), Default::default()),
            nesting: 0,
            attempts: 0,
            phrases: Vec::with_capacity(2 * tokens.len()),
            furthest: (0, Vec::new()),
            gave_up: false,
        }
    }

    /// All the tokens, as one formula or as several with gaps between them.
    pub fn formulas(&mut self) -> Option<Vec<usize>> {
        let (mut formulas, mut at) = (Vec::new(), 0);
        loop {
            let Some(formula) = self.phrase(Kind::Formula, at, 0) else {
                self.expect(at, Expected::Phrase(Kind::Formula));
                return None;
            };
            formulas.push(formula);
            at = self.end(formula);
            match self.tokens.get(at) {
                None => return (!self.gave_up).then_some(formulas),
                Some(next) if next.after_gap => {}
                Some(_) => {
                    self.expect(at, Expected::End);
                    return None;
                }
            }
        }
    }

    fn end(&self, phrase: usize) -> usize {
        self.phrases[phrase].tokens.end
    }

    fn symbol(&self, at: usize) -> Option<usize> {
        self.classes.get(at)?.0
    }

    fn expect(&mut self, at: usize, expected: Expected) {
        if at > self.furthest.0 {
            self.furthest.0 = at;
            self.furthest.1.clear();
        }
        if at == self.furthest.0
            && self.furthest.1.len() < MAX_EXPECTED
            && !self.furthest.1.contains(&expected)
        {
            self.furthest.1.push(expected);
        }
    }

    fn push(&mut self, phrase: Phrase<'a>) -> usize {
        self.phrases.push(phrase);
        self.phrases.len() - 1
    }

    /// The longest phrase from token `at` that no row below `level` extends.
    fn phrase(&mut self, kind: Kind, at: usize, level: u8) -> Option<usize> {
        let kind = kind.widened();
        let own_kind = self.classes.get(at)?.1;
        let Some(rows) = self.table.rows.get(&kind) else { return self.leaf(own_kind == Some(kind), at) };
        // The `None` stands while the phrase is being read, which ends any cycle in a file's grammar.
        match self.memo.entry((kind, at, level)) {
            Entry::Occupied(known) => return *known.get(),
            Entry::Vacant(entry) => entry.insert(None),
        };
        self.gave_up |= self.nesting >= MAX_NESTING || self.attempts >= MAX_ATTEMPTS;
        if self.gave_up {
            return None;
        }
        self.nesting += 1;
        let leaf = self.leaf(own_kind == Some(kind), at);
        let mut best = self.longest(&rows.openers, at, None, 0, leaf);
        while let Some(left) = best {
            best = self.longest(&rows.extenders, at, best, level, best);
            if best == Some(left) || self.attempts >= MAX_ATTEMPTS {
                break;
            }
        }
        self.nesting -= 1;
        self.memo.insert((kind, at, level), best);
        best
    }

    fn leaf(&mut self, fits: bool, at: usize) -> Option<usize> {
        fits.then(|| self.push(Phrase { row: None, parts: SmallVec::new(), tokens: at..at + 1 }))
    }

    /// The first of the longest matches among `best` and the rows.
    fn longest(
        &mut self,
        rows: &'a [Row],
        start: usize,
        left: Option<usize>,
        level: u8,
        mut best: Option<usize>,
    ) -> Option<usize> {
        self.attempts += rows.len();
        let next = self.symbol(left.map_or(start, |left| self.end(left)));
        for row in rows {
            let first = row.items.get(usize::from(left.is_some()));
            if row.level < level || matches!(first, Some(Item::Symbol(symbol)) if Some(*symbol) != next) {
                continue;
            }
            if let Some(phrase) = self.row(row, start, left)
                && phrase.tokens.end > best.map_or(start, |best| self.end(best))
            {
                best = Some(self.push(phrase));
            }
        }
        best
    }

    fn row(&mut self, row: &'a Row, start: usize, left: Option<usize>) -> Option<Phrase<'a>> {
        let mut parts: SmallVec<[usize; 6]> = left.into_iter().collect();
        let begin = left.map_or(start, |left| self.end(left));
        let mut at = begin;
        for item in &row.items[parts.len()..] {
            let missing = match *item {
                Item::Symbol(symbol) if self.symbol(at) == Some(symbol) => {
                    at += 1;
                    continue;
                }
                Item::Symbol(symbol) => Expected::Symbol(symbol),
                Item::Slot(slot) if slot.is_list => {
                    at = self.list(slot.kind, at, &mut parts);
                    continue;
                }
                Item::Slot(slot) => match self.phrase(slot.kind, at, slot.read_level) {
                    Some(part) => {
                        parts.push(part);
                        at = self.end(part);
                        continue;
                    }
                    None => Expected::Phrase(slot.kind),
                },
            };
            // A row that has matched nothing yet was only one of many that could have stood here.
            if at > begin {
                self.expect(at, missing);
            }
            return None;
        }
        Some(Phrase { row: Some(row), parts, tokens: start..at })
    }

    /// Reads phrases with commas between them, and gives their end.
    fn list(&mut self, kind: Kind, start: usize, parts: &mut SmallVec<[usize; 6]>) -> usize {
        let (mut end, mut next) = (start, start);
        while let Some(part) = self.phrase(kind, next, 0) {
            parts.push(part);
            end = self.end(part);
            if self.tokens.get(end).is_none_or(|token| token.text != ",") {
                break;
            }
            next = end + 1;
        }
        end
    }
}
