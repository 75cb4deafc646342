//! Names in terms, and the inlining of definitions.

use std::mem::{replace, take};

use super::{Cost, Lowering, Meaning, Owner, Scope};
use crate::limits::MAX_NODES;
use crate::text::ast::{Expr, Fault, Form, Id, Parsed, Span};
use crate::text::variable;
use crate::{Con, Field, Mode, Node, Parts, Var};

const ROOT_TOKEN: &str = "tok0";

impl Lowering<'_> {
    pub(super) fn measure_definitions(&mut self) -> Parsed<()> {
        let mut total = 0;
        for (index, definition) in self.ast.definitions.iter().enumerate() {
            self.rigid(index)?;
            let cost = take(&mut self.spent);
            // Each is checked with those that it uses inlined.
            total += cost.nodes;
            if total > MAX_NODES {
                let message =
                    format!("inlined, the definitions so far are over the limit of {MAX_NODES} nodes");
                return Err(Fault::new(self.ast.span(definition.term), message));
            }
            self.costs.get_or_insert_default().push(cost);
        }
        Ok(())
    }

    /// The term to run, applied to the root token if it mentions it.
    pub(super) fn program(&mut self, id: Id) -> Parsed<Node> {
        let span = self.ast.span(id);
        self.scope = Scope::of(Owner::Program);
        let body = self.lower(id, Field::Term)?;
        if !self.scope.implicit {
            return Ok(body);
        }
        let function = Parts::new(Con::Fun).var(Var::new(ROOT_TOKEN)).mode(Mode::AGELESS).kid(body);
        let kids = [self.build(function, span)?, self.join(Con::Token, [], span)?];
        self.join(Con::App, kids, span)
    }

    pub(super) fn rigid(&mut self, index: usize) -> Parsed<Node> {
        self.instance(index, true, self.ast.span(self.ast.definitions[index].term))
    }

    #[inline(never)]
    pub(super) fn named_term(&mut self, name: Var, quoted: bool, span: Span) -> Parsed<Node> {
        match self.scope.meaning((name, false)) {
            Some(Meaning::Variable(var)) => return self.variable(var, span),
            Some(Meaning::Rebuilt(node)) => {
                self.spend(Cost { nodes: node.size(), depth: 0 }, span)?;
                return self.build(node.parts(), span);
            }
            None => {}
        }
        let defined = self.ast.defined.get(&name).copied().filter(|_| !quoted);
        let refuse = |cause: &str| Err(Fault::new(span, format!("`{}` {cause}", variable(name))));
        match (defined, self.scope.owner) {
            (Some(used), Owner::Definition { index, .. }) if used == index => self.scope.implicit = true,
            (Some(used), Owner::Definition { index, .. }) if used > index => {
                return refuse("is defined further down: a definition uses only itself and those above it");
            }
            (Some(used), _) => return self.inline(used, span),
            (None, Owner::Definition { .. }) if name.as_str() == ROOT_TOKEN => {
                return Err(Fault::new(
                    span,
                    "only the term to run has the root token: pass it as an argument",
                ));
            }
            (None, Owner::Definition { .. }) => return refuse("is neither bound nor defined"),
            (None, Owner::Program) => self.scope.implicit |= !quoted && name.as_str() == ROOT_TOKEN,
            // A free variable is for the typing rules to reject.
            (None, _) => {}
        }
        self.variable(name, span)
    }

    fn inline(&mut self, index: usize, span: Span) -> Parsed<Node> {
        let Some(costs) = &self.costs else { return self.instance(index, false, span) };
        // The first pass only counts, and what it builds is thrown away.
        self.spend(costs[index], span).map(|()| Node::new(Con::NewA, []))
    }

    /// `(term : signature)`, where no binder of the term can shadow a variable around it. Weakening happens
    /// only at leaves, so to shadow one could leave it no place to be dropped.
    fn instance(&mut self, index: usize, rigid: bool, site: Span) -> Parsed<Node> {
        let definition = &self.ast.definitions[index];
        let span = self.ast.span(definition.term);
        let outer = replace(&mut self.scope, Scope::of(Owner::Definition { index, rigid }));
        let signature = self.lower(definition.signature, Field::Type)?;
        let term = self.nested(span, |this| this.lower(definition.term, Field::Term))?;
        let closed = if replace(&mut self.scope, outer).implicit {
            let fix = Parts::new(Con::Fix).var(definition.name).kid(term);
            self.spend(Cost { nodes: signature.size(), depth: 0 }, span)?;
            self.build(fix.annotations(vec![signature.clone()]), span)?
        } else if let Expr::Form(written @ Form { con: Con::SugarFun, .. }) = &self.ast[definition.term] {
            let function = Parts::new(Con::Fun).var(term.vars()[0]).mode(term.modes()[0]);
            let function = function.kid(term.kids()[0].clone()).annotations(term.annotations().to_vec());
            let function = self.build(function, span)?;
            self.place_binders(&function, [Some(written.binders[0])]);
            function
        } else if self.ast.constant[definition.term as usize] {
            term
        } else {
            self.thunk(term, span)?
        };
        self.join(Con::Ascribe, [closed, signature], site)
    }

    /// `(ᵛλu 1ν ↦ u ; term) ᵛ()`.
    fn thunk(&mut self, term: Node, span: Span) -> Parsed<Node> {
        let unit = self.fresh("u");
        let kids = [self.variable(unit, span)?, term];
        let function =
            Parts::new(Con::Fun).var(unit).mode(Mode::ONE).kid(self.join(Con::PatU, kids, span)?);
        let kids = [self.build(function, span)?, self.join(Con::Unit, [], span)?];
        self.join(Con::App, kids, span)
    }
}
