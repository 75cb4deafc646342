//! The definitions at the top of a file.

use super::Parser;
use crate::text::ast::{Alias, Definition, Expr, Fault, Form, Id, Parsed};
use crate::text::token::Token;
use crate::{Con, Var};

impl Parser<'_> {
    /// Reads every definition. If nothing follows them, gives `main` as the term to run.
    pub fn definitions(&mut self) -> Parsed<Option<Id>> {
        loop {
            self.margin = Some(self.next.indent.unwrap_or(0));
            match self.next.token {
                Token::Symbol("type") => self.alias()?,
                Token::Word(name) if self.ahead().nth(1) == Some(Token::Symbol(":")) => {
                    self.definition(name)?
                }
                Token::End => return self.main().map(Some),
                _ if self.sees_equation() => {
                    let advice =
                        "a definition is a signature `name : type`, then one equation `name x ≜ term`";
                    return Err(Fault::new(self.next.span, advice));
                }
                _ => break,
            }
        }
        self.margin = None;
        Ok(None)
    }

    fn sees_equation(&self) -> bool {
        let in_pattern = |token: &Token| {
            matches!(
                token,
                Token::Word(_) | Token::Number | Token::Symbol("(" | ")" | "," | "[" | "]" | "::")
            )
        };
        self.ahead().take(64).find(|token| !in_pattern(token)) == Some(Token::Symbol("="))
    }

    fn main(&mut self) -> Parsed<Id> {
        let Some(main) = self.ast.definitions.pop_if(|last| last.name.as_str() == "main") else {
            return Err(self.expected("the term to run, or a last definition named `main`"));
        };
        self.ast.defined.remove(&main.name);
        self.add(self.ast.span(main.term).start, Form::new(Con::Ascribe, [main.term, main.signature]))
    }

    /// Takes the next word as a name that is not `taken`.
    fn new_name(&mut self, taken: impl Fn(&Self, Var) -> bool) -> Parsed<Var> {
        match self.next.token {
            Token::Word(name) if taken(self, name) => {
                Err(Fault::new(self.next.span, format!("`{name}` is defined twice")))
            }
            Token::Word(name) if name.as_str() != "_" => self.bump().map(|()| name),
            _ => Err(self.expected("a name")),
        }
    }

    fn alias(&mut self) -> Parsed<()> {
        self.bump()?;
        let name = self.new_name(|this, name| this.ast.aliased.contains_key(&name))?;
        let (mut parameters, mut seen) = (Vec::new(), rustc_hash::FxHashSet::default());
        while matches!(self.next.token, Token::Word(_)) {
            parameters.push(self.new_name(|_, parameter| seen.contains(&parameter))?);
            seen.extend(parameters.last().copied());
        }
        self.expect("=")?;
        let body = self.ty()?;
        self.ast.aliased.insert(name, self.ast.aliases.len());
        self.ast.aliases.push(Alias { name, parameters, body });
        self.end_of_definition()
    }

    fn definition(&mut self, name: Var) -> Parsed<()> {
        self.new_name(|this, name| this.ast.defined.contains_key(&name))?;
        self.bump()?;
        let signature = self.ty()?;
        self.end_of_definition()?;

        let (start, infix) = (self.start(), self.next.token != Token::Word(name));
        let mut parameters = Vec::new();
        if infix && self.starts_atom() {
            parameters.push(self.inner_operand()?);
        }
        if self.next.token != Token::Word(name) {
            return Err(self.expected(&format!("the equation of `{name}`")));
        }
        self.bump()?;
        while self.starts_atom() {
            parameters.push(self.inner_operand()?);
        }
        self.expect("=")?;
        let index = self.ast.definitions.len();
        self.ast.defined.insert(name, index);
        self.ast.definitions.push(Definition { name, signature, term: signature, infix });
        let body = self.term()?;
        self.ast.definitions[index].term = self.function_of(start, signature, &parameters, body)?;
        self.end_of_definition()
    }

    /// `λparameter m ↦ … body`, with the modes of the signature's arrows. Its types go on the parameters and
    /// the body too, so that an error shows where it is made, and not as a mismatch of whole signatures.
    fn function_of(&mut self, start: u32, mut signature: Id, parameters: &[Id], mut body: Id) -> Parsed<Id> {
        let mut arrows = Vec::new();
        for &parameter in parameters {
            match &self.ast[signature] {
                Expr::Form(arrow) if arrow.con == Con::FunType => {
                    arrows.push((arrow.kids[0], arrow.modes[0]));
                    signature = arrow.kids[1];
                }
                _ => {
                    return Err(Fault::new(
                        self.ast.span(parameter),
                        "the signature shows no ⊸ for this parameter",
                    ));
                }
            }
        }
        if !parameters.is_empty() {
            body = self.ascribed(body, signature)?;
        }
        for (index, (&parameter, (ty, mode))) in parameters.iter().zip(arrows).enumerate().rev() {
            let parameter = self.ascribed(parameter, ty)?;
            let function = self.bind(Form::new(Con::SugarFun, []).mode(mode), parameter, mode, body)?;
            body = self.add(if index == 0 { start } else { self.ast.span(parameter).start }, function)?;
        }
        Ok(body)
    }

    /// `(inner : ty)`, in the place of `inner`.
    fn ascribed(&mut self, inner: Id, ty: Id) -> Parsed<Id> {
        let span = self.ast.span(inner);
        let id = self.add(span.start, Form::new(Con::Ascribe, [inner, ty]))?;
        self.ast.exprs[id as usize].1 = span;
        Ok(id)
    }

    fn end_of_definition(&self) -> Parsed<()> {
        if self.next.token == Token::End || self.next.indent.is_some() {
            Ok(())
        } else {
            Err(self.expected("a new line"))
        }
    }
}
