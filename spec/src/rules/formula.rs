//! Turns the tokens of one line of a rule into expressions, or says why it cannot.

use std::ops::Range;

use super::lexer::{Shape, Token, tokens};
use super::notation::{IMPLICIT_RESULT, Kind, SUGARED};
use super::outline::Grammar;
use super::parser::{Expected, MAX_NESTING, Parser};
use super::roots::Roots;
use super::table::{Head, Item, NOTATION, Row, field_kind};
use super::{Expr, Meta, Op, ReadError, Sort};
use crate::limits::MAX_AGE;
use crate::{Class, Source};

/// Tokens in one formula. It also bounds the depth of an [`Expr`].
pub(super) const MAX_TOKENS: usize = 500;

const MAX_METAS: usize = 64;

pub(super) struct Formulas<'a> {
    pub source: &'a Source,
    pub grammar: &'a Grammar,
    pub roots: Roots,
}

/// What a run of tokens turned out to be.
pub(super) enum Reading {
    Formulas(Vec<Expr>),
    /// The start of a formula, which the next line may complete.
    Unfinished,
    Malformed,
}

impl Formulas<'_> {
    /// Reads `tokens`, and adds their new metavariables to `metas`.
    pub fn read(&self, tokens: &[Token], metas: &mut Vec<Meta>) -> Result<Reading, ReadError> {
        let refuse = |span, message: String| Err(self.source.error(span, message).into());
        if tokens.len() > MAX_TOKENS {
            return refuse(span_of(tokens), format!("expected a formula of at most {MAX_TOKENS} symbols"));
        }
        if let Some(large) = tokens.iter().find(|token| token.shape == Shape::TooLarge) {
            return refuse(large.span.clone(), format!("expected a number of at most {MAX_AGE}"));
        }
        let mut parser = Parser::new(&NOTATION, &self.roots, tokens);
        let Some(formulas) = parser.formulas() else {
            if parser.gave_up {
                return refuse(
                    span_of(tokens),
                    format!("expected a formula nested at most {MAX_NESTING} deep"),
                );
            }
            return Ok(if parser.furthest.0 == tokens.len() {
                Reading::Unfinished
            } else {
                Reading::Malformed
            });
        };
        let mut builder = Builder { formulas: self, parser: &parser, tokens, metas };
        let built = formulas.into_iter().map(|formula| builder.build(formula, Kind::Formula, false));
        let built = built.collect::<Result<_, _>>()?;
        if metas.len() > MAX_METAS {
            return refuse(
                span_of(tokens),
                format!("expected at most {MAX_METAS} metavariables in one rule"),
            );
        }
        Ok(Reading::Formulas(built))
    }

    /// The judgement that this heading is the general form of.
    pub fn judgement(&self, form: Range<usize>) -> Option<Op> {
        let tokens: Vec<Token> = tokens(self.source.text(), form, false).take(MAX_TOKENS).collect();
        let mut parser = Parser::new(&NOTATION, &self.roots, &tokens);
        let formula = *parser.formulas()?.first()?;
        match parser.phrases[formula].row?.head {
            Head::Op(op) if op.is_judgement() => Some(op),
            _ => None,
        }
    }

    /// Why `tokens` gave no formulas. They are well formed all the same if the file's own grammar has them.
    pub fn refusal(&self, tokens: &[Token], is_quoting: bool) -> ReadError {
        let mut parser = Parser::new(&NOTATION, &self.roots, tokens);
        parser.formulas();
        let (at, expected) = &parser.furthest;
        let end = span_of(tokens).end;
        let found = tokens.get(*at);
        let span = found.map_or(end..end, |token| token.span.clone());
        let shown =
            found.map_or("the end of the line".to_owned(), |token| quote(self.source, token.span.clone()));
        let mut message = format!("expected {}, found {shown}", alternatives(expected));
        let is_unknown_word = |token: &Token| {
            token.shape == Shape::Word
                && NOTATION.symbol(&token.text).is_none()
                && self.roots.resolve(&token.text).is_none()
        };
        let is_predicate = *at == 0 && tokens.len() > 1 && is_unknown_word(&tokens[0]) && {
            let is_judgement = |token: &Token| token.text.starts_with(['⊢', '⊣', '⟶', '=', '≤', '#']);
            !tokens.iter().any(is_judgement)
        };
        let extended = NOTATION.with_productions(&self.grammar.productions, &self.roots);
        // Ott passes a quoting premise to the prover unread, so any text outside its `[[ ]]` is well formed.
        let count = |mark| {
            tokens[..*at].iter().filter(|token| &self.source.text()[token.span.clone()] == mark).count()
        };
        let is_coq = is_quoting && !(count("[[") > count("]]") && found.is_some_and(is_unknown_word));
        if is_coq || is_predicate || Parser::new(&extended, &self.roots, tokens).formulas().is_some() {
            let message = format!("this form is not built in, so it cannot be executed: {message}");
            return ReadError::Unsupported(self.source.error(span, message));
        }
        if found.is_some_and(is_unknown_word) {
            message.push_str(", which is neither a keyword nor a declared metavariable");
        }
        self.source.error(span, message).into()
    }
}

pub(super) fn span_of(tokens: &[Token]) -> Range<usize> {
    tokens.first().zip(tokens.last()).map_or(0..0, |(first, last)| first.span.start..last.span.end)
}

/// A piece of the source for a message: short, and with nothing that a terminal would act on.
pub(super) fn quote(source: &Source, span: Range<usize>) -> String {
    const MAX_CHARACTERS: usize = 60;
    let mut text = String::new();
    let mut characters = source.text()[span].chars();
    for character in characters.by_ref().take(MAX_CHARACTERS) {
        if character.is_control() { text.extend(character.escape_default()) } else { text.push(character) }
    }
    format!("`{text}{}`", if characters.next().is_some() { "…" } else { "" })
}

fn alternatives(expected: &[Expected]) -> String {
    let describe = |expected: &Expected| match *expected {
        Expected::Symbol(symbol) => format!("`{}`", NOTATION.symbols[symbol]),
        Expected::Phrase(kind) => kind.description().to_owned(),
        Expected::End => "the end of the line".to_owned(),
    };
    // Whatever else could come next would only be the start of that formula.
    let formula = [Expected::Phrase(Kind::Formula)];
    let expected = if expected.contains(&formula[0]) { &formula } else { expected };
    match expected.iter().map(describe).collect::<Vec<_>>().as_slice() {
        [rest @ .., last] if !rest.is_empty() => format!("{} or {last}", rest.join(", ")),
        only => only.concat(),
    }
}

struct Builder<'a> {
    formulas: &'a Formulas<'a>,
    parser: &'a Parser<'a>,
    tokens: &'a [Token<'a>],
    metas: &'a mut Vec<Meta>,
}

impl Builder<'_> {
    fn build(&mut self, index: usize, kind: Kind, is_sugar: bool) -> Result<Expr, ReadError> {
        let phrase = &self.parser.phrases[index];
        let expr = match phrase.row {
            None => self.leaf(&self.tokens[phrase.tokens.start]),
            Some(row) => match row.head {
                Head::Group => return self.build(phrase.parts[0], kind, is_sugar),
                Head::Foreign => None,
                Head::Op(op) => Some(Expr::Op(op, self.arguments(row, row.head, &phrase.parts)?)),
                Head::Con(con) => {
                    let con =
                        SUGARED.iter().find(|pair| is_sugar && pair.0 == con).map_or(con, |pair| pair.1);
                    Some(Expr::Node(con, self.arguments(row, Head::Con(con), &phrase.parts)?))
                }
            },
        };
        expr.filter(|expr| kind != Kind::Value || self.is_value(expr)).ok_or_else(|| {
            let (source, span) = (self.formulas.source, span_of(&self.tokens[phrase.tokens.clone()]));
            let message = format!(
                "the built-in form cannot be executed like this: expected {}, found {}",
                kind.description(),
                quote(source, span.clone())
            );
            ReadError::Unsupported(source.error(span, message))
        })
    }

    fn leaf(&mut self, token: &Token) -> Option<Expr> {
        Some(match token.shape {
            Shape::Number(number) => Expr::Number(number),
            Shape::Mode(mode) => Expr::Mode(mode),
            _ => self.meta(&token.text, self.formulas.roots.resolve(&token.text)?.sort?),
        })
    }

    fn meta(&mut self, name: &str, sort: Sort) -> Expr {
        Expr::Meta(self.metas.iter().position(|meta| meta.name == name).unwrap_or_else(|| {
            self.metas.push(Meta { name: name.to_owned(), sort });
            self.metas.len() - 1
        }))
    }

    /// Builds in the order of the arguments, so that the spelling has no effect on how metavariables are numbered.
    fn arguments(&mut self, row: &Row, head: Head, parts: &[usize]) -> Result<Vec<Expr>, ReadError> {
        if head == Head::Op(Op::NameSet) {
            return parts.iter().map(|&part| self.build(part, Kind::Name, false)).collect();
        }
        let slots = || {
            row.items.iter().filter_map(|item| if let Item::Slot(slot) = item { Some(slot) } else { None })
        };
        let argument = |(argument, &kind)| {
            let kind = if let Head::Con(con) = head { field_kind(con, con.fields()[argument]) } else { kind };
            match slots().position(|slot| slot.argument == argument) {
                Some(part) => self.build(parts[part], kind, head == Head::Op(Op::SugarTyping)),
                None => Ok(self.meta(IMPLICIT_RESULT, Sort::Type)),
            }
        };
        row.arguments.iter().enumerate().map(argument).collect()
    }

    fn is_value(&self, expr: &Expr) -> bool {
        match expr {
            Expr::Meta(index) => self.metas[*index].sort == Sort::Value,
            Expr::Node(con, _) => con.class() == Class::Value,
            _ => expr.op() == Some(Op::Shift),
        }
    }
}
