//! From what was written to nodes.

use rustc_hash::FxHashMap;

use super::ast::{Ast, Expr, Fault, File, Form, Id, Parsed, Span};
use super::forms::{FRAMES, VALUES};
use crate::limits::{MAX_DEPTH, MAX_NODES};
use crate::{Command, Con, Field, Mode, Node, Parts, Var, deep};

/// Where each node was written. It holds the node, so that no other takes its id.
pub(super) type Spans = FxHashMap<usize, (Node, Span)>;

pub(super) struct Lowering<'a> {
    ast: &'a Ast,
    pub spans: Option<Spans>,
    depth: usize,
    nodes: u32,
    generated: usize,
}

impl<'a> Lowering<'a> {
    pub fn new(ast: &'a Ast) -> Lowering<'a> {
        Lowering { ast, spans: None, depth: 0, nodes: 0, generated: 0 }
    }

    pub fn command(&mut self, file: &File) -> Parsed<Command> {
        let stack = file.frames.iter().map(|&frame| self.frame(frame)).collect::<Parsed<_>>()?;
        Ok(Command { stack, focus: self.lower(file.focus, Field::Term)? })
    }

    pub fn lower(&mut self, id: Id, place: Field) -> Parsed<Node> {
        if self.depth > MAX_DEPTH {
            return Err(Fault::too_deep(self.ast.span(id)));
        }
        self.depth += 1;
        let node = deep(|| self.expr(id, place));
        self.depth -= 1;
        node
    }

    fn expr(&mut self, id: Id, place: Field) -> Parsed<Node> {
        let span = self.ast.span(id);
        let not_value =
            || Fault::new(span, "expected a value: only the body of a function in a value holds terms");
        match &self.ast[id] {
            Expr::Marked(value) => self.lower(*value, Field::Value),
            Expr::Named(con, name) => self.build(Parts::new(*con).name(name.clone()), span),
            Expr::Ampar(names, [structure, right]) => {
                let (structure, right) =
                    (self.lower(*structure, Field::Value)?, self.lower(*right, Field::Value)?);
                self.build(Parts::new(Con::Ampar).names(names.clone()).kid(structure).kid(right), span)
            }
            Expr::Form(form) if place == Field::Value => {
                let value = VALUES.iter().find(|(sugar, _)| *sugar == form.con).ok_or_else(not_value)?;
                self.form(value.1, form, span)
            }
            _ if place == Field::Value => Err(not_value()),
            Expr::Form(form) => self.form(form.con, form, span),
            Expr::Word { name, .. } => self.build(
                Parts::new(if place == Field::Type { Con::TypeVar } else { Con::Var }).var(*name),
                span,
            ),
            Expr::Case { mode, scrutinee, arms } => {
                let form = self
                    .core_case(*mode, *scrutinee, arms)
                    .ok_or_else(|| Fault::new(span, "no such case"))?;
                self.form(form.con, &form, span)
            }
            Expr::Empty => Err(Fault::new(span, "a gap stands only in a frame")),
        }
    }

    fn form(&mut self, con: Con, form: &Form, span: Span) -> Parsed<Node> {
        let mut parts = form.modes.iter().copied().fold(Parts::new(con), Parts::mode);
        let mut types = Vec::new();
        for &binder in &form.binders {
            if matches!(con, Con::NewA | Con::NewIP) {
                types.push(Some(binder));
                continue;
            }
            let (name, ty) = self
                .variable(binder)
                .ok_or_else(|| Fault::new(self.ast.span(binder), "expected a variable"))?;
            parts.push_var(name);
            types.push(ty);
        }
        if types.iter().any(Option::is_some) {
            let annotation = |ty| match ty {
                Some(ty) => self.lower(ty, Field::Type),
                None => Ok(Parts::new(Con::UnknownType).var(self.fresh("T")).build()),
            };
            parts = parts.annotations(types.into_iter().map(annotation).collect::<Parsed<_>>()?);
        }
        for (&field, &kid) in con.fields().iter().filter(|field| field.is_kid()).zip(&form.kids) {
            parts.push_kid(self.lower(kid, field)?);
        }
        self.build(parts, span)
    }

    fn fresh(&mut self, stem: &str) -> Var {
        loop {
            self.generated += 1;
            let name = Var::new(&format!("{stem}_{}", self.generated));
            if !self.ast.words.contains(&name) {
                return name;
            }
        }
    }

    /// The parts of a pattern `x` or `(x : T)`.
    fn variable(&self, pattern: Id) -> Option<(Var, Option<Id>)> {
        let ascribed = self.ast.kids(pattern, Con::Ascribe);
        let Expr::Word { name, .. } = self.ast[ascribed.map_or(pattern, |kids| kids[0])] else { return None };
        Some((name, ascribed.map(|kids| kids[1])))
    }

    /// The case as one constructor of the calculus, if it is one.
    fn core_case(&self, mode: Mode, scrutinee: Id, arms: &[(Id, Id)]) -> Option<Form> {
        let flat = |&(pattern, body): &(Id, Id)| match &self.ast[pattern] {
            Expr::Form(form) if form.kids.iter().all(|&kid| self.variable(kid).is_some()) => {
                Some((form, body))
            }
            _ => None,
        };
        let arms = arms.iter().map(flat).collect::<Option<Vec<_>>>()?;
        let con = match arms.iter().map(|arm| arm.0.con).collect::<Vec<_>>()[..] {
            [Con::SugarLeft, Con::SugarRight] => Con::PatS,
            [Con::SugarProd] => Con::PatP,
            [Con::SugarExp] => Con::PatE,
            _ => return None,
        };
        let mut form = Form::new(con, [scrutinee]).mode(mode);
        for (pattern, body) in arms {
            form.binders.extend(pattern.kids.iter().copied());
            form.modes.extend(pattern.modes.iter().copied());
            form.kids.push(body);
        }
        Some(form)
    }

    fn frame(&mut self, id: Id) -> Parsed<Node> {
        let (ast, span) = (self.ast, self.ast.span(id));
        let is_gap = |kid: Id| matches!(ast[kid], Expr::Empty);
        let form = match &ast[id] {
            Expr::Ampar(names, [structure, right]) if is_gap(*right) => {
                let structure = self.lower(*structure, Field::Value)?;
                return self.build(Parts::new(Con::OpenAmpar).names(names.clone()).kid(structure), span);
            }
            Expr::Form(form) => Some(form.clone()),
            Expr::Case { mode, scrutinee, arms } => self.core_case(*mode, *scrutinee, arms),
            _ => None,
        };
        let no_frame =
            || Fault::new(span, "expected a frame: one constructor with [] as the operand in focus");
        let mut form = form.ok_or_else(no_frame)?;
        let fits = |row: &&(Con, usize, Con)| row.0 == form.con && is_gap(form.kids[row.1]);
        let &(_, gap, con) = FRAMES.iter().find(fits).ok_or_else(no_frame)?;
        if form.binders.len() > con.annotation_count() {
            return Err(Fault::new(span, "this frame carries no type"));
        }
        form.kids.remove(gap);
        self.form(con, &form, span)
    }

    fn build(&mut self, parts: Parts, span: Span) -> Parsed<Node> {
        self.nodes += 1;
        if self.nodes > MAX_NODES {
            return Err(Fault::too_large(span));
        }
        let node = parts.build();
        if let Some(spans) = &mut self.spans {
            spans.insert(node.id(), (node.clone(), span));
        }
        Ok(node)
    }
}
