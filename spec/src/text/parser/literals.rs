//! Booleans, numbers, lists and trees, each read as the sums and pairs that encode it.

use super::Parser;
use crate::limits::MAX_DEPTH;
use crate::text::Encoding;
use crate::text::ast::{Expr, Fault, Form, Id, Parsed};
use crate::{Con, Mode};

impl Parser<'_> {
    /// Terms joined by `::`, which groups to the right.
    pub fn list(&mut self) -> Parsed<Id> {
        let start = self.start();
        let head = self.infixes()?;
        if !self.eat("::")? {
            return Ok(head);
        }
        let tail = self.nested(Self::list)?;
        self.second(start, Encoding::List, &[head, tail])
    }

    #[inline(never)]
    pub fn literal(&mut self) -> Parsed<Id> {
        let (start, keyword) = (self.start(), self.symbol());
        self.bump()?;
        self.ast.has_booleans |= matches!(keyword, "true" | "false");
        let (encoding, arity) = match keyword {
            "true" => return self.first(start, Encoding::Bool),
            "Nil" => return self.first(start, Encoding::Tree),
            "false" => (Encoding::Bool, 0),
            "succ" => (Encoding::Nat, 1),
            "Node" => (Encoding::Tree, 3),
            _ => return self.items(start),
        };
        let fields = (0..arity).map(|_| self.inner_operand()).collect::<Parsed<Vec<Id>>>()?;
        self.second(start, encoding, &fields)
    }

    /// What follows the `[` of a list.
    fn items(&mut self, start: u32) -> Parsed<Id> {
        let mut items = Vec::new();
        while self.symbol() != "]" && (items.is_empty() || self.eat(",")?) {
            items.push(self.term()?);
        }
        self.expect("]")?;
        let end = self.first(start, Encoding::List)?;
        items.into_iter().rev().try_fold(end, |tail, item| self.second(start, Encoding::List, &[item, tail]))
    }

    pub fn number(&mut self) -> Parsed<Expr> {
        let number = self.spelling().parse().ok().filter(|&number: &u32| (number as usize) < MAX_DEPTH);
        let too_large =
            || format!("a number is encoded in unary, so it is below the nesting limit of {MAX_DEPTH}");
        let number = number.ok_or_else(|| Fault::new(self.next.span, too_large()))?;
        self.bump().map(|()| Expr::Number(number))
    }

    fn first(&mut self, start: u32, encoding: Encoding) -> Parsed<Id> {
        self.injection(start, encoding, Con::SugarLeft, &[])
    }

    fn second(&mut self, start: u32, encoding: Encoding, fields: &[Id]) -> Parsed<Id> {
        self.injection(start, encoding, Con::SugarRight, fields)
    }

    fn injection(&mut self, start: u32, encoding: Encoding, side: Con, fields: &[Id]) -> Parsed<Id> {
        let tuple = match fields.split_last() {
            None => self.add(start, Form::new(Con::SugarUnit, []))?,
            Some((&last, others)) => others
                .iter()
                .rev()
                .try_fold(last, |rest, &field| self.add(start, Form::new(Con::SugarProd, [field, rest])))?,
        };
        let inner = self.add(start, Form::new(side, [tuple]))?;
        self.add(start, Expr::Literal(encoding, inner))
    }

    /// What follows `dest ◁`, if it is `[]`, `(::)`, `Nil` or `Node`.
    #[inline(never)]
    pub fn encoded_hollow(&mut self, start: u32, dest: Id) -> Parsed<Option<Form>> {
        let keyword = self.symbol();
        let (symbols, side, fields): (&[&str], _, _) = match keyword {
            "[" => (&["[", "]"], Con::FillL, Con::FillU),
            "Nil" => (&["Nil"], Con::FillL, Con::FillU),
            "(" if self.sees(&["(", "::"]) => (&["(", "::", ")"], Con::FillR, Con::FillP),
            "Node" => (&["Node"], Con::FillR, Con::FillP),
            _ => return Ok(None),
        };
        symbols.iter().try_for_each(|symbol| self.expect(symbol))?;
        let filled = Form::new(fields, [self.add(start, Form::new(side, [dest]))?]);
        if keyword != "Node" {
            return Ok(Some(filled));
        }
        // case (dest ◁ Inr ◁ (,)) of (label, subtrees) ↦ (label, subtrees ◁ (,))
        let (label, subtrees) = (self.add(start, Expr::Hidden)?, self.add(start, Expr::Hidden)?);
        let split = self.add(start, Form::new(Con::FillP, [subtrees]))?;
        let kids = [self.add(start, filled)?, self.add(start, Form::new(Con::SugarProd, [label, split]))?];
        Ok(Some(Form::new(Con::PatP, kids).mode(Mode::ONE).binder(label).binder(subtrees)))
    }
}
