//! Short names for the terms and types that programs are put together from.

use destcheck_spec::{Con, Mode, Node, Parts, Type, Var};

/// The numbered names from this one on stand for tuples of parameters, and the one before for their destination.
const FIRST_TUPLE: usize = 11;

pub fn unit() -> Node {
    Node::new(Con::Unit, [])
}

pub fn var(name: Var) -> Node {
    Node::variable(name)
}

pub fn unary(con: Con, operand: Node) -> Node {
    Node::new(con, [operand])
}

pub fn app(function: Node, argument: Node) -> Node {
    Node::new(Con::App, [function, argument])
}

/// `first ; rest`.
pub fn then(first: Node, rest: Node) -> Node {
    Node::new(Con::PatU, [first, rest])
}

pub fn lambda(parameter: Var, mode: Mode, body: Node) -> Node {
    Parts::new(Con::SugarFun).var(parameter).mode(mode).kid(body).build()
}

/// `let name mode = term in body`.
pub fn bind(name: Var, mode: Mode, term: Node, body: Node) -> Node {
    app(lambda(name, mode, body), term)
}

/// Nested pairs, or `()` for no parts.
pub fn tuple(parts: impl IntoIterator<Item = Node, IntoIter: DoubleEndedIterator>) -> Node {
    parts.into_iter().rev().reduce(|rest, part| Node::new(Con::SugarProd, [part, rest])).unwrap_or_else(unit)
}

/// `E mode term`.
pub fn boxed(mode: Mode, term: Node) -> Node {
    Parts::new(Con::SugarExp).mode(mode).kid(term).build()
}

pub fn update(ampar: Node, name: Var, body: Node) -> Node {
    Parts::new(Con::UpdA).kid(ampar).var(name).kid(body).build()
}

/// `upd new with name ↦ body`.
pub fn with_destination(name: Var, body: Node) -> Node {
    update(Node::new(Con::NewA, []), name, body)
}

/// `upd (to structure) with name ↦ name ; right`: an ampar without holes, whose right side is one scope further in.
pub fn ampar_of(structure: Node, name: Var, right: Node) -> Node {
    update(unary(Con::ToA, structure), name, then(var(name), right))
}

/// `destination ◁ E mode`.
pub fn fill_box(destination: Node, mode: Mode) -> Node {
    Parts::new(Con::FillE).kid(destination).mode(mode).build()
}

/// `destination ◀ term`.
pub fn store(destination: Node, term: Node) -> Node {
    Node::new(Con::FillLeaf, [destination, term])
}

pub fn case_sum(mode: Mode, sum: Node, [(x, left), (y, right)]: [(Var, Node); 2]) -> Node {
    Parts::new(Con::PatS).kid(sum).mode(mode).var(x).kid(left).var(y).kid(right).build()
}

pub fn case_pair(mode: Mode, pair: Node, [x, y]: [Var; 2], body: Node) -> Node {
    Parts::new(Con::PatP).kid(pair).mode(mode).var(x).var(y).kid(body).build()
}

/// `case mode term of E inner name ↦ body`.
pub fn case_box(mode: Mode, term: Node, inner: Mode, name: Var, body: Node) -> Node {
    Parts::new(Con::PatE).kid(term).mode(mode).mode(inner).var(name).kid(body).build()
}

/// A type with this constructor, and the mode if it takes one.
pub fn type_with(con: Con, kids: impl IntoIterator<Item = Type>, mode: Option<Mode>) -> Type {
    mode.into_iter().fold(kids.into_iter().fold(Parts::new(con), Parts::kid), Parts::mode).build()
}

pub fn unit_type() -> Type {
    Node::new(Con::UnitType, [])
}

/// `⌊content⌋1ν`.
pub fn destination_type(content: Type) -> Type {
    type_with(Con::DestType, [content], Some(Mode::ONE))
}

/// The type of `new`.
pub fn new_ampar_type(content: Type) -> Type {
    Node::new(Con::AmparType, [content.clone(), destination_type(content)])
}

/// `1 ⊕ 1`.
pub fn bit_type() -> Type {
    Node::new(Con::SumType, [unit_type(), unit_type()])
}

/// `destination ◁∘ ampar`.
pub fn graft(destination: Node, ampar: Node) -> Node {
    Node::new(Con::FillComp, [destination, ampar])
}

/// `destination ◁ λ parameter mode ↦ body`.
pub fn fill_function(destination: Node, parameter: Var, mode: Mode, body: Node) -> Node {
    Parts::new(Con::FillF).kid(destination).var(parameter).mode(mode).kid(body).build()
}

/// The value `E 1∞ ()`.
pub fn boxed_unit() -> Node {
    Parts::new(Con::Exp).mode(Mode::AGELESS).kid(unit()).build()
}

/// A function inside a new ampar, which takes a third of the nodes of a function by itself.
pub fn written_function(parameter: Var, mode: Mode, body: Node) -> Node {
    let destination = Var::nth(FIRST_TUPLE - 1);
    with_destination(destination, fill_function(var(destination), parameter, mode, body))
}

/// A function of a shared tuple of those of the names that the term uses.
pub fn with_parameters(names: &[Var], term: Node) -> Node {
    let used = Vec::from_iter(names.iter().copied().filter(|&name| term.has_free(name)));
    let Some((&last, others)) = used.split_last() else { return term };
    let (parameter, body) =
        others.iter().enumerate().rev().fold((last, term), |(rest, body), (nth, &name)| {
            let pair = Var::nth(FIRST_TUPLE + nth);
            (pair, case_pair(Mode::FREE, var(pair), [name, rest], body))
        });
    written_function(parameter, Mode::FREE, body)
}
