//! The built-in data types, as sums and pairs.

use crate::{Con, Node, Parts, Type, Var};

/// A larger type is not compared with the built-in ones: as a tree, a shared type can be of any size.
const MAX_RECOGNISED_NODES: u32 = 2_000;

/// A built-in type of the surface language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Encoding {
    /// `1 ⊕ 1`: `true` is `Inl ()` and `false` is `Inr ()`.
    Bool,
    /// `μN. 1 ⊕ N`: `0` is `Inl ()` and `succ n` is `Inr n`.
    Nat,
    /// `μL. 1 ⊕ (T ⊗ L)`: `[]` is `Inl ()` and `x :: xs` is `Inr (x, xs)`.
    List,
    /// `μR. 1 ⊕ (T ⊗ (R ⊗ R))`: `Nil` is `Inl ()` and `Node x l r` is `Inr (x, (l, r))`.
    Tree,
}

impl Encoding {
    pub(super) const ALL: [Encoding; 4] = [Encoding::Bool, Encoding::Nat, Encoding::List, Encoding::Tree];

    /// The value `Inl ()`: `true`, `0`, `[]` or `Nil`.
    pub fn first() -> Node {
        Node::new(Con::Left, [Node::new(Con::Unit, [])])
    }

    /// The value `false`, `succ n`, `x :: xs` or `Node x l r`, from the values of its fields.
    pub fn second<const N: usize>(fields: [Node; N]) -> Node {
        let fields = fields.into_iter().rev().reduce(|rest, field| Node::new(Con::Prod, [field, rest]));
        Node::new(Con::Right, [fields.unwrap_or_else(|| Node::new(Con::Unit, []))])
    }

    pub(super) fn named(name: &str) -> Option<Encoding> {
        Encoding::ALL.into_iter().find(|encoding| encoding.name() == name)
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Encoding::Bool => "Bool",
            Encoding::Nat => "Nat",
            Encoding::List => "List",
            Encoding::Tree => "Tree",
        }
    }

    /// Whether the second constructor starts with an item, and how many fields of the type itself follow.
    pub(super) fn shape(self) -> (bool, usize) {
        match self {
            Encoding::Bool => (false, 0),
            Encoding::Nat => (false, 1),
            Encoding::List => (true, 1),
            Encoding::Tree => (true, 2),
        }
    }

    /// The built-in type that `ty` is, as [`Encoding::ty`] writes it or unrolled once, with the type of its items.
    pub(super) fn of(ty: &Type) -> Option<(Encoding, Option<&Type>)> {
        let sum = if ty.con() == Con::RecType { &ty.kids()[0] } else { ty };
        if sum.con() != Con::SumType || ty.size() > MAX_RECOGNISED_NODES {
            return None;
        }
        let second = &sum.kids()[1];
        let rolled = match ty.vars() {
            [_] => ty,
            _ if *ty == Encoding::Bool.ty(None, Var::default()) => return Some((Encoding::Bool, None)),
            _ => std::iter::successors(Some(second), |rest| {
                (rest.con() == Con::ProdType).then(|| &rest.kids()[1])
            })
            .last()
            .filter(|last| last.con() == Con::RecType)?,
        };
        let (itself, body) = (rolled.vars()[0], &rolled.kids()[0]);
        let first_field = body.kids().get(1).and_then(|fields| fields.kids().first());
        let item = first_field.filter(|item| item.substitute(itself, body) == **item);
        let (encoding, item) = [(Encoding::Nat, None), (Encoding::List, item), (Encoding::Tree, item)]
            .into_iter()
            .find(|&(encoding, item)| {
                encoding.shape().0 == item.is_some() && encoding.ty(item.cloned(), itself) == *rolled
            })?;
        (rolled.id() == ty.id() || body.substitute(itself, rolled) == *ty).then_some((encoding, item))
    }

    /// The type, with `itself` as the variable of its μ.
    pub(super) fn ty(self, item: Option<Type>, itself: Var) -> Type {
        let unit = || Node::new(Con::UnitType, []);
        let recursions = self.shape().1;
        let fields =
            item.into_iter().chain((0..recursions).map(|_| Parts::new(Con::TypeVar).var(itself).build()));
        let second = fields.rev().reduce(|rest, field| Node::new(Con::ProdType, [field, rest]));
        let sum = Node::new(Con::SumType, [unit(), second.unwrap_or_else(unit)]);
        if recursions == 0 { sum } else { Parts::new(Con::RecType).var(itself).kid(sum).build() }
    }
}
