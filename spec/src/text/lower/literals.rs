//! Literals. One with no variable in it is a runtime value, which takes no step to build.

use super::{Cost, Lowering};
use crate::text::Encoding;
use crate::text::ast::{Id, Parsed, Span};
use crate::{Con, Field, Node};

impl Lowering<'_> {
    pub(super) fn literal(
        &mut self,
        encoding: Encoding,
        inner: Id,
        place: Field,
        span: Span,
    ) -> Parsed<Node> {
        let node = self.expr(inner, if self.ast.constant[inner as usize] { Field::Value } else { place })?;
        self.typed(node, encoding, place, span)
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
        self.typed(self.numerals[index].clone(), Encoding::Nat, place, span)
    }

    /// Without its type, `true` would be any sum and `[]` any other literal.
    fn typed(&mut self, node: Node, encoding: Encoding, place: Field, span: Span) -> Parsed<Node> {
        if place == Field::Value {
            return Ok(node);
        }
        let item = encoding.shape().0.then(|| self.fresh_unknown());
        let ty = self.encoded_type(encoding, item, span)?;
        self.join(Con::Ascribe, [node, ty], span)
    }
}
