//! How each constructor is written.

use super::Encoding;
use crate::Con;
pub(super) use crate::syntax::FRAMES;

/// The value that a mark `ᵛ` turns this form into.
pub(super) fn value_of(form: Con) -> Option<Con> {
    Some(match form {
        Con::SugarUnit => Con::Unit,
        Con::SugarFun => Con::Fun,
        Con::SugarLeft => Con::Left,
        Con::SugarRight => Con::Right,
        Con::SugarExp => Con::Exp,
        Con::SugarProd => Con::Prod,
        Con::Token => Con::Token,
        _ => return None,
    })
}

/// `(λx m ↦ u) t`, where the function is sugar.
pub(super) const LET: (u8, &str) = (0, "let %x%o = %0 in\n%0");

/// How tightly a constructor binds, from 0 (it reaches to the right) to 4 (an atom), and its template.
///
/// `%0` to `%4` are the next child, in parentheses if it binds more loosely. `%x` is the next variable,
/// `%m` the next mode, `%o` that mode unless it is 1ν, `%h` the name or names, and `%T` the type on `new`.
/// A newline is a space, or a break if the node is too long; a tab is the same, and indents what follows.
/// A carriage return is a tab that leaves no space.
pub(super) fn template(con: Con) -> (u8, &'static str) {
    use Con::*;
    match con {
        Hole => (4, "□%h"),
        Dest => (4, "→%h"),
        Unit | SugarUnit => (4, "()"),
        Fun => (0, "ᵛλ%x %m ↦\t%0"),
        SugarFun => (0, "λ%x %m ↦\t%0"),
        Left | SugarLeft => (2, "Inl %4"),
        Right | SugarRight => (2, "Inr %4"),
        Exp | SugarExp => (2, "E %m %4"),
        Prod | SugarProd => (4, "(%0,\t%0)"),
        Ampar => (4, "%h⟨%0 ❟\t%0⟩"),
        Token => (4, "•"),
        Var | TypeVar => (4, "%x"),
        App => (3, "%3\t%4"),
        PatU => (0, "%1 ;\n%0"),
        PatS => (0, "case %m %4 of {\rInl %x ↦ %0,\tInr %x ↦ %0}"),
        PatP => (0, "case %m %4 of (%x, %x) ↦\n%0"),
        PatE => (0, "case %m %4 of E %m %x ↦\n%0"),
        UpdA => (0, "upd %4 with %x ↦\t%0"),
        ToA => (2, "to %4"),
        FromA => (2, "from %4"),
        NewA => (4, "new%T"),
        FillU => (1, "%1 ◁ ()"),
        FillL => (1, "%1 ◁ Inl"),
        FillR => (1, "%1 ◁ Inr"),
        FillP => (1, "%1 ◁ (,)"),
        FillE => (1, "%1 ◁ E %m"),
        FillF => (1, "%1 ◁ (λ%x %m ↦\t%0)"),
        FillComp => (1, "%1 ◁∘\t%2"),
        FillLeaf => (1, "%1 ◀\t%2"),
        Fix => (0, "fix %x ↦\t%0"),
        Dup => (2, "dup %4"),
        Drop => (2, "drop %4"),
        NewIP => (2, "newIP%T %4"),
        WithToken => (2, "withToken %4"),
        SugarFrom => (2, "from' %4"),
        Ascribe => (4, "(%0 :\t%0)"),
        OpenAmpar => (4, "op %h⟨%0 ❟ []⟩"),
        UnitType => (4, "1"),
        SumType => (1, "%2 ⊕\t%2"),
        ProdType => (1, "%2 ⊗\t%2"),
        AmparType => (1, "%2 ⋉\t%2"),
        ExpType => (2, "!%m %2"),
        FunType => (0, "%1 %m⊸\n%0"),
        DestType => (4, "⌊%0⌋%m"),
        TokenType => (4, "Token"),
        RecType => (0, "μ%x. %0"),
        UnknownType => (4, "?%x"),
        FrameApp1 | FrameApp2 | FramePatU | FramePatS | FramePatP | FramePatE | FrameUpdA | FrameToA
        | FrameFromA | FrameFillU | FrameFillL | FrameFillR | FrameFillP | FrameFillE | FrameFillF
        | FrameFillComp1 | FrameFillComp2 | FrameFillLeaf1 | FrameFillLeaf2 | FrameDup | FrameDrop
        | FrameNewIP | FrameWithToken => (0, frame(con).map_or("", |(term, _)| template(term).1)),
    }
}

/// The same for a built-in type.
pub(super) fn encoded(encoding: Encoding) -> (u8, &'static str) {
    match encoding {
        Encoding::List => (3, "List %4"),
        Encoding::Tree => (3, "Tree %4"),
        Encoding::Bool | Encoding::Nat => (4, encoding.name()),
    }
}

/// The term that a frame is written as, and the child that is its gap.
pub(super) fn frame(con: Con) -> Option<(Con, usize)> {
    FRAMES.iter().find(|row| row.2 == con).map(|row| (row.0, row.1))
}
