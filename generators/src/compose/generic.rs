//! Small functions whose types are open, so that a stated type decides whether they are typed.

use destcheck_spec::{Class, Con, Field, Mode, Node, Parts, Var};

use super::Composer;
use super::syntax::*;
use crate::style::COMMON_MODES;

fn parameters() -> [Var; 4] {
    [0, 1, 2, 3].map(Var::nth)
}

impl Composer<'_, '_> {
    /// A function whose parameters are the operands of one of `cons`, with a few edits.
    pub fn generic(&mut self, cons: &[Con]) -> Option<Node> {
        let edits = self.entropy.pick(&[0, 0, 0, 1, 1, 2]);
        let function = with_parameters(&parameters(), self.generic_body(cons, edits)?);
        // The same text then has two types.
        let name = self.fresh();
        Some(match self.entropy.chance(10) {
            true => update(function.clone(), name, then(var(name), function)),
            false => function,
        })
    }

    /// Such a function with an edit that need not be typed. It may take a variable out of its scope, or hide one.
    pub fn near_generic(&mut self, cons: &[Con]) -> Option<Node> {
        let edits = self.entropy.pick(&[0, 1, 1, 2, 3]);
        let body = self.generic_body(cons, edits)?;
        Some(with_parameters(&parameters(), self.near(&parameters(), &body)?))
    }

    fn generic_body(&mut self, cons: &[Con], edits: usize) -> Option<Node> {
        // The more operands and modes a form has, the more of them must agree.
        let weight = |con: &Con| {
            u32::from(con.class() == Class::Term)
                * (con.kid_fields().count().pow(2)
                    + con.fields().iter().filter(|&&field| field == Field::Mode).count())
                    as u32
        };
        let con = cons[self.entropy.weighted(&Vec::from_iter(cons.iter().map(weight)))?];
        let (mut parts, mut operands, mut binders) =
            (Parts::new(con), parameters().into_iter().enumerate(), Vec::new());
        for field in con.fields() {
            parts = match field {
                Field::Mode if self.entropy.chance(40) => parts.mode(Mode::FREE),
                Field::Mode => parts.mode(self.entropy.pick(&COMMON_MODES)),
                Field::Var => {
                    binders.push(self.fresh());
                    parts.var(*binders.last()?)
                }
                Field::Term => {
                    let (kid, operand) = operands.next()?;
                    let bound = (0..binders.len()).filter(|&binder| con.binds(binder, kid));
                    let used = bound.filter(|_| self.entropy.chance(50));
                    let used =
                        used.fold(var(operand), |function, binder| app(function, var(binders[binder])));
                    // A principal type gives a destination the least mode, which hides a mode that is scaled by it.
                    let is_scaled = kid == 0 && self.entropy.chance(25);
                    parts.kid(if is_scaled { fill_box(used, self.entropy.pick(&COMMON_MODES)) } else { used })
                }
                _ => return None,
            };
        }
        let body = parts.build();
        self.is_typed_under(&parameters(), &body).then(|| self.grown_under(&parameters(), body, edits))
    }
}
