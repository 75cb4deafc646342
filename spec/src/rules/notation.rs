//! Every spelling of every form. The reader accepts them all; the printer uses the first of each form.
//!
//! A row has a level: the higher, the tighter it binds. In its spellings `$1` is argument 1, `$1^3` is that
//! argument at level 3 or tighter, `$1~3` is read at any level but printed at 3, and `$0*` is a list.
//! Symbols are in the standard spelling of the lexer, which has already dealt with look-alikes.

use super::Op;
use crate::Con;

/// What a position of a formula holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    Formula,
    Term,
    /// Read as a term, and then checked.
    Value,
    Frame,
    Stack,
    Type,
    Mode,
    Var,
    TypeVar,
    Name,
    Names,
    Context,
    /// A nonterminal that only the file's own grammar has.
    Foreign(usize),
}

impl Kind {
    pub fn description(self) -> &'static str {
        match self {
            Kind::Formula => "a judgement or a side condition",
            Kind::Term => "a term",
            Kind::Value => "a value",
            Kind::Frame => "a frame",
            Kind::Stack => "an evaluation context",
            Kind::Type => "a type",
            Kind::Mode => "a mode",
            Kind::Var => "a variable",
            Kind::TypeVar => "a type variable",
            Kind::Name => "a hole name",
            Kind::Names => "a set of hole names",
            Kind::Context => "a typing context",
            Kind::Foreign(_) => "a phrase of the file's grammar",
        }
    }

    /// The kind that it is read as.
    pub fn widened(self) -> Kind {
        if self == Kind::Value { Kind::Term } else { self }
    }
}

type Spellings = &'static [&'static str];

/// The level of a form that never needs parentheses.
pub(super) const ATOM: u8 = 9;

#[rustfmt::skip]
pub(super) const CONSTRUCTORS: &[(Con, u8, Spellings)] = &[
    (Con::Hole, ATOM, &["□$0^9", "+$0^9"]),
    (Con::Dest, ATOM, &["→$0^9", "-$0^9"]),
    (Con::Unit, ATOM, &["()"]),
    (Con::Fun, 0, &["ᵛλ$0 $1 ↦ $2"]),
    (Con::Left, 3, &["Inl $0^4"]),
    (Con::Right, 3, &["Inr $0^4"]),
    (Con::Exp, 3, &["E $0~9 $1^4"]),
    (Con::Prod, ATOM, &["($0, $1)"]),
    (Con::Ampar, ATOM, &["$0~9⟨$1 ❟ $2⟩", "$0⟨$1, $2⟩"]),
    (Con::Token, ATOM, &["•"]),

    (Con::Var, ATOM, &["$0"]),
    (Con::App, 3, &["$0~4 $1^4"]),
    (Con::PatU, 1, &["$0^2 ; $1"]),
    (Con::PatS, 0, &[
        "case $1~9 $0~4 of {Inl $2 ↦ $3, Inr $4 ↦ $5}",
        "case $1 $0 of Inl $2 ↦ $3, Inr $4 ↦ $5",
        "$0 case $1 {Inl $2 ↦ $3, Inr $4 ↦ $5}",
    ]),
    (Con::PatP, 0, &[
        "case $1~9 $0~4 of ($2, $3) ↦ $4",
        "case $1 $0 of {($2, $3) ↦ $4}",
        "$0 case $1 ($2, $3) ↦ $4",
    ]),
    (Con::PatE, 0, &[
        "case $1~9 $0~4 of E $2~9 $3 ↦ $4",
        "case $1 $0 of {E $2 $3 ↦ $4}",
        "$0 case $1 E $2 $3 ↦ $4",
    ]),
    (Con::UpdA, 0, &["upd $0~4 with $1 ↦ $2", "$0 map $1 ↦ $2"]),
    (Con::ToA, 3, &["to $0^4"]),
    (Con::FromA, 3, &["from $0^4"]),
    (Con::NewA, ATOM, &["new", "alloc"]),
    (Con::FillU, 2, &["$0^2 ◁ ()"]),
    (Con::FillL, 2, &["$0^2 ◁ Inl"]),
    (Con::FillR, 2, &["$0^2 ◁ Inr"]),
    (Con::FillP, 2, &["$0^2 ◁ (,)"]),
    (Con::FillE, 2, &["$0^2 ◁ E $1~9", "$0 ◁ (E $1)"]),
    (Con::FillF, 2, &["$0^2 ◁ (λ$1 $2 ↦ $3)", "$0 ◁ λ$1 $2 ↦ $3"]),
    (Con::FillComp, 2, &["$0^2 ◁∘ $1^3", "$0 ◁· $1^3"]),
    (Con::FillLeaf, 2, &["$0^2 ◀ $1^3"]),
    (Con::Fix, 0, &["fix $0 ↦ $1"]),
    (Con::Dup, 3, &["dup $0^4"]),
    (Con::Drop, 3, &["drop $0^4"]),
    (Con::NewIP, 3, &["newIP $0^4"]),
    (Con::WithToken, 3, &["withToken $0^4"]),

    (Con::SugarFrom, 3, &["from' $0^4"]),
    (Con::SugarUnit, ATOM, &["ˢ()"]),
    (Con::SugarFun, 0, &["λ$0 $1 ↦ $2", "ˢλ$0 $1 ↦ $2"]),
    (Con::SugarLeft, 3, &["ˢInl $0^4"]),
    (Con::SugarRight, 3, &["ˢInr $0^4"]),
    (Con::SugarExp, 3, &["ˢE $0~9 $1^4"]),
    (Con::SugarProd, ATOM, &["ˢ($0, $1)"]),
    (Con::Ascribe, ATOM, &["($0 : $1)"]),

    (Con::FrameApp1, 0, &["$0~4 []"]),
    (Con::FrameApp2, 0, &["[] $0^4"]),
    (Con::FramePatU, 0, &["[] ; $0"]),
    (Con::FramePatS, 0, &[
        "case $0~9 [] of {Inl $1 ↦ $2, Inr $3 ↦ $4}",
        "case $0 [] of Inl $1 ↦ $2, Inr $3 ↦ $4",
        "[] case $0 {Inl $1 ↦ $2, Inr $3 ↦ $4}",
    ]),
    (Con::FramePatP, 0, &[
        "case $0~9 [] of ($1, $2) ↦ $3",
        "case $0 [] of {($1, $2) ↦ $3}",
        "[] case $0 ($1, $2) ↦ $3",
    ]),
    (Con::FramePatE, 0, &[
        "case $0~9 [] of E $1~9 $2 ↦ $3",
        "case $0 [] of {E $1 $2 ↦ $3}",
        "[] case $0 E $1 $2 ↦ $3",
    ]),
    (Con::FrameUpdA, 0, &["upd [] with $0 ↦ $1", "[] map $0 ↦ $1"]),
    (Con::FrameToA, 0, &["to []"]),
    (Con::FrameFromA, 0, &["from []"]),
    (Con::FrameFillU, 0, &["[] ◁ ()"]),
    (Con::FrameFillL, 0, &["[] ◁ Inl"]),
    (Con::FrameFillR, 0, &["[] ◁ Inr"]),
    (Con::FrameFillP, 0, &["[] ◁ (,)"]),
    (Con::FrameFillE, 0, &["[] ◁ E $0~9", "[] ◁ (E $0)"]),
    (Con::FrameFillF, 0, &["[] ◁ (λ$0 $1 ↦ $2)", "[] ◁ λ$0 $1 ↦ $2"]),
    (Con::FrameFillComp1, 0, &["[] ◁∘ $0^3", "[] ◁· $0^3"]),
    (Con::FrameFillComp2, 0, &["$0^2 ◁∘ []", "$0^2 ◁· []"]),
    (Con::FrameFillLeaf1, 0, &["[] ◀ $0^3"]),
    (Con::FrameFillLeaf2, 0, &["$0^2 ◀ []"]),
    (Con::OpenAmpar, ATOM, &["op $0~9⟨$1 ❟ []⟩", "op $0⟨$1, []⟩", "$0 op⟨$1 ❟ []⟩"]),
    (Con::FrameDup, 0, &["dup []"]),
    (Con::FrameDrop, 0, &["drop []"]),
    (Con::FrameNewIP, 0, &["newIP []"]),
    (Con::FrameWithToken, 0, &["withToken []"]),

    (Con::UnitType, ATOM, &["1"]),
    (Con::FunType, 0, &["$0~4 $1~9⊸ $2", "$0 $1→ $2"]),
    (Con::AmparType, 1, &["$0~4 ⋉ $1^1~4"]),
    (Con::SumType, 2, &["$0~4 ⊕ $1^2~4"]),
    (Con::ProdType, 3, &["$0~4 ⊗ $1^3~4"]),
    (Con::ExpType, 4, &["!$0~9 $1^4"]),
    (Con::DestType, ATOM, &["⌊$0⌋$1^2"]),
    (Con::TokenType, ATOM, &["Token"]),
    (Con::RecType, 0, &["μ$0. $1"]),
    (Con::TypeVar, ATOM, &["$0"]),
    (Con::UnknownType, ATOM, &["?$0"]),
];

/// The value constructors that stand for sugar as the subject of `⊢s`.
pub(super) const SUGARED: &[(Con, Con)] = &[
    (Con::Unit, Con::SugarUnit),
    (Con::Left, Con::SugarLeft),
    (Con::Right, Con::SugarRight),
    (Con::Exp, Con::SugarExp),
    (Con::Prod, Con::SugarProd),
];

/// Each operator with the kinds of its arguments and of its result.
#[rustfmt::skip]
pub(super) const OPERATORS: &[(Op, &[Kind], Kind, u8, Spellings)] = {
    use Kind::*;
    &[
        (Op::ModePlus, &[Mode, Mode], Mode, 1, &["$0^1 + $1^2"]),
        (Op::ModeTimes, &[Mode, Mode], Mode, 2, &["$0^2·$1^3"]),
        (Op::NamePlus, &[Name, Name], Name, 1, &["$0^1 + $1^2"]),
        (Op::Max, &[Names], Name, ATOM, &["max($0)", "max $0^9"]),
        (Op::NameSet, &[Name], Names, ATOM, &["{$0*}", "∅"]),
        (Op::Union, &[Names, Names], Names, 1, &["$0^1 ∪ $1^2"]),
        (Op::ShiftNames, &[Names, Name], Names, 2, &["$0^2 ⩲ $1~9"]),
        (Op::ContextNames, &[Context], Names, ATOM, &["hnames($0)"]),
        (Op::StackNames, &[Stack], Names, ATOM, &["hnames($0)"]),
        (Op::Substitute, &[Term, Var, Term], Term, ATOM, &["$0^9[$1 ≔ $2]"]),
        (Op::Substitute, &[Type, TypeVar, Type], Type, ATOM, &["$0^9[$1 ≔ $2]"]),
        (Op::Shift, &[Value, Names, Name], Term, ATOM, &["$0^9[$1^3 ⩲ $2]"]),
        (Op::EmptyStack, &[], Stack, ATOM, &["[]"]),
        (Op::Push, &[Stack, Frame], Stack, 1, &["$0^1 ∘ $1~9"]),
        (Op::Write, &[Stack, Name, Names, Value], Stack, ATOM, &["$0^9⦇$1 ≔$2~9 $3⦈", "$0[$1 ≔$2 $3]"]),

        (Op::EmptyContext, &[], Context, ATOM, &["∅", "{}"]),
        (Op::VarBinding, &[Var, Mode, Type], Context, 2, &["$0 :$1~2 $2"]),
        (Op::DestBinding, &[Name, Mode, Type, Mode], Context, 2, &[
            "→$0^9 :$1~2 ⌊$2⌋$3^2",
            "-$0^9 :$1 ⌊$2⌋$3^2",
        ]),
        (Op::HoleBinding, &[Name, Mode, Type], Context, 2, &["□$0^9 :$1~2 $2", "+$0^9 : $2 $1^2"]),
        (Op::DisjointSum, &[Context, Context], Context, 0, &["$0, $1^1"]),
        (Op::Sum, &[Context, Context], Context, 1, &["$0^1 + $1^2"]),
        (Op::Scale, &[Mode, Context], Context, 3, &["$0^2~9·$1^4"]),
        (Op::Invert, &[Context], Context, 4, &["→⁻¹$0^4", "-⁻¹$0^4"]),

        (Op::ValueTyping, &[Context, Value, Type], Formula, 0, &["$0 ⊢v $1 : $2"]),
        (Op::TermTyping, &[Context, Term, Type], Formula, 0, &["$0 ⊢ $1 : $2"]),
        (Op::SugarTyping, &[Context, Term, Type], Formula, 0, &["$0 ⊢s $1 : $2"]),
        (Op::StackTyping, &[Context, Stack, Type, Type], Formula, 0, &["$0 ⊣ $1 : $2 ↣ $3", "$0 ⊣ $1 : $2"]),
        (Op::CommandTyping, &[Stack, Term, Type], Formula, 0, &["⊢ $0~9[$1] : $2"]),
        (Op::TypeEqual, &[Type, Type], Formula, 0, &["$0 ≡ $1"]),
        (Op::Step, &[Stack, Term, Stack, Term], Formula, 0, &["$0~9[$1] ⟶ $2~9[$3]", "$0[$1] → $2[$3]"]),

        (Op::Disposable, &[Context], Formula, 0, &["Disposable $0~4", "DisposableOnly $0"]),
        (Op::DestOnly, &[Context], Formula, 0, &["DestOnly $0~4"]),
        (Op::VarOnly, &[Context], Formula, 0, &["VarOnly $0~4"]),
        (Op::LinOnly, &[Context], Formula, 0, &["LinOnly $0~4"]),
        (Op::FinAgeOnly, &[Context], Formula, 0, &["FinAgeOnly $0~4"]),
        (Op::ValidOnly, &[Context], Formula, 0, &["ValidOnly $0~4"]),
        (Op::UserDefined, &[Context], Formula, 0, &["UserDefined $0~4"]),
        (Op::Disjoint, &[Context, Context], Formula, 0, &["$0~3 # $1~3"]),
        (Op::IsValid, &[Mode], Formula, 0, &["IsValid $0~9"]),
        (Op::ModeAtMost, &[Mode, Mode], Formula, 0, &["$0 ≤ $1"]),
        (Op::ModeEqual, &[Mode, Mode], Formula, 0, &["$0 = $1"]),
        (Op::NameEqual, &[Name, Name], Formula, 0, &["$0 = $1"]),
        (Op::NamesEqual, &[Names, Names], Formula, 0, &["$0 = $1"]),
        (Op::NamesDisjoint, &[Names, Names], Formula, 0, &["$0 ## $1", "$0 and $1 are disjoint", "$0 # $1"]),
        (Op::NotValue, &[Term], Formula, 0, &["NotVal $0~4", "$0 is not a value"]),
    ]
};

/// The metavariable that stands for the `↣ U0` that a rule leaves out.
pub(super) const IMPLICIT_RESULT: &str = "U0";

/// Brackets that only group.
pub(super) const GROUPS: &[(Kind, Spellings)] = &[
    (Kind::Formula, &["($0)"]),
    (Kind::Term, &["($0)"]),
    (Kind::Frame, &["($0)"]),
    (Kind::Stack, &["($0)"]),
    (Kind::Type, &["($0)"]),
    (Kind::Mode, &["($0)", "\\$0/"]),
    (Kind::Name, &["($0)"]),
    (Kind::Names, &["($0)"]),
    (Kind::Context, &["($0)", "{$0}"]),
];
