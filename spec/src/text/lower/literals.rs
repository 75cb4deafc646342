//! Literals. One with no variable in it is a runtime value, which takes no step to build.

use super::{Cost, Lowering};
use crate::text::Encoding;
use crate::text::ast::{Expr, Id, Parsed, Span};
use crate::{Con, Field, Node, Type};

impl Lowering<'_> {
    pub(super) fn literal(
        &mut self,
        encoding: Encoding,
        inner: Id,
        place: Field,
        span: Span,
    ) -> Parsed<Node> {
        let constant = self.ast.constant[inner as usize];
        let node = self.expr(inner, if constant { Field::Value } else { place })?;
        self.typed(node, encoding, constant.then_some(inner), place, span)
    }

    pub(super) fn number(&mut self, number: u32, place: Field, span: Span) -> Parsed<Node> {
        let (before, index) = (self.spent.nodes, number as usize);
        while self.numerals.len() <= index {
            let (side, inner) = match self.numerals.last() {
                Some(previous) => (Con::Right, previous.clone()),
                None => (Con::Left, self.join(Con::Unit, [], span)?),
            };
            let numeral = self.join(side, [inner], span)?;
            self.numerals.push(numeral);
        }
        // Numerals share their nodes, but every consumer walks each as a tree.
        self.spent.nodes = before;
        self.spend(Cost { nodes: number + 2, depth: index + 1 }, span)?;
        self.typed(self.numerals[index].clone(), Encoding::Nat, None, place, span)
    }

    /// Without its type, `true` would be any sum and `[]` any other literal.
    fn typed(
        &mut self,
        node: Node,
        encoding: Encoding,
        constant: Option<Id>,
        place: Field,
        span: Span,
    ) -> Parsed<Node> {
        if place == Field::Value {
            return Ok(node);
        }
        let ty = self.literal_type(encoding, constant, span)?;
        self.join(Con::Ascribe, [node, ty], span)
    }

    /// A value has no room for the types of its items, so the first item gives one to all.
    fn literal_type(&mut self, encoding: Encoding, constant: Option<Id>, span: Span) -> Parsed<Type> {
        let ast = self.ast;
        let fields = constant.and_then(|sum| ast.kids(ast.kids(sum, Con::SugarRight)?[0], Con::SugarProd));
        let first = fields.map(|fields| fields[0]);
        let item = encoding.shape().0.then(|| self.nested(span, |this| this.item_type(first, span)));
        self.encoded_type(encoding, item.transpose()?, span)
    }

    fn item_type(&mut self, item: Option<Id>, span: Span) -> Parsed<Type> {
        match item.map(|item| &self.ast[item]) {
            Some(Expr::Number(_)) => self.encoded_type(Encoding::Nat, None, span),
            Some(&Expr::Literal(encoding, inner)) => self.literal_type(encoding, Some(inner), span),
            Some(Expr::Form(pair)) if pair.con == Con::SugarProd => {
                let mut half = |index| self.nested(span, |this| this.item_type(Some(pair.kids[index]), span));
                let halves = [half(0)?, half(1)?];
                self.join(Con::ProdType, halves, span)
            }
            _ => Ok(self.fresh_unknown()),
        }
    }
}
