//! The constructors, one table row each.

use std::fmt;

/// The kind of syntax that a constructor builds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    /// A runtime value. A value is also a term, without a wrapper.
    Value,
    /// A term that is neither a value nor sugar.
    Term,
    /// A term that [`Node::expand`](super::Node::expand) removes.
    Sugar,
    /// One frame of an evaluation context.
    Frame,
    /// A type.
    Type,
}

/// What a constructor holds at one position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Field {
    /// A child of class value, term or sugar.
    Term,
    /// A child of class value.
    Value,
    /// A child of class type.
    Type,
    /// A variable.
    Var,
    /// A mode.
    Mode,
    /// A hole name.
    Name,
    /// A set of hole names.
    Names,
}

/// A layer over the core calculus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Extension {
    /// Equirecursive types and a fixed point.
    Recursion,
    /// Tokens, which make ampars linear.
    Tokens,
}

impl Extension {
    /// Every extension.
    pub const ALL: &[Extension] = &[Extension::Recursion, Extension::Tokens];

    /// Its name on the command line and in the protocol.
    pub fn name(self) -> &'static str {
        match self {
            Extension::Recursion => "recursion",
            Extension::Tokens => "tokens",
        }
    }

    /// The extension with this name.
    pub fn named(name: &str) -> Option<Extension> {
        Extension::ALL.iter().copied().find(|extension| extension.name() == name)
    }
}

struct Row {
    class: Class,
    tag: &'static str,
    fields: &'static [Field],
    binds: [u8; 3],
    extension: Option<Extension>,
}

macro_rules! constructors {
    ($($con:ident $notation:literal $class:ident $tag:literal [$($field:ident)*] $(binds $binds:tt)? $(in $extension:ident)?;)*) => {
        /// A constructor of values, terms, sugar, frames or types.
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
        #[non_exhaustive]
        pub enum Con {
            $(#[doc = concat!("`", $notation, "`, with the fields [", stringify!($($field),*), "].")] $con,)*
        }

        impl Con {
            /// Every constructor. `con as usize` is its place here.
            pub const ALL: &[Con] = &[$(Con::$con,)*];
        }

        static ROWS: [Row; Con::ALL.len()] = [$(Row {
            class: Class::$class,
            tag: $tag,
            fields: &[$(Field::$field),*],
            binds: { let binds = [[0; 3] $(, $binds)?]; binds[binds.len() - 1] },
            extension: { let layer = [None $(, Some(Extension::$extension))?]; layer[layer.len() - 1] },
        },)*];
    };
}

// `binds` has one mask for each child: bit i is set where the node's i-th variable scopes over that child.
constructors! {
    Hole "□h" Value "Hole" [Name];
    Dest "→h" Value "Dest" [Name];
    Unit "()" Value "Unit" [];
    Fun "ᵛλx m ↦ u" Value "Fun" [Var Mode Term] binds [1, 0, 0];
    Left "Inl v" Value "Left" [Value];
    Right "Inr v" Value "Right" [Value];
    Exp "E m v" Value "Exp" [Mode Value];
    Prod "(v1, v2)" Value "Prod" [Value Value];
    Ampar "H⟨v2 ❟ v1⟩" Value "Ampar" [Names Value Value];
    Token "•" Value "Token" [] in Tokens;

    Var "x" Term "Var" [Var];
    App "t' t" Term "App" [Term Term];
    PatU "t ; u" Term "PatU" [Term Term];
    PatS "case m t of {Inl x1 ↦ u1, Inr x2 ↦ u2}" Term "PatS" [Term Mode Var Term Var Term] binds [0, 1, 2];
    PatP "case m t of (x1, x2) ↦ u" Term "PatP" [Term Mode Var Var Term] binds [0, 3, 0];
    PatE "case m t of E n x ↦ u" Term "PatE" [Term Mode Mode Var Term] binds [0, 1, 0];
    UpdA "upd t with x ↦ t'" Term "UpdA" [Term Var Term] binds [0, 1, 0];
    ToA "to t" Term "ToA" [Term];
    FromA "from t" Term "FromA" [Term];
    NewA "new" Term "NewA" [];
    FillU "t ◁ ()" Term "FillU" [Term];
    FillL "t ◁ Inl" Term "FillL" [Term];
    FillR "t ◁ Inr" Term "FillR" [Term];
    FillP "t ◁ (,)" Term "FillP" [Term];
    FillE "t ◁ E m" Term "FillE" [Term Mode];
    FillF "t ◁ (λx m ↦ u)" Term "FillF" [Term Var Mode Term] binds [0, 1, 0];
    FillComp "t ◁∘ t'" Term "FillComp" [Term Term];
    FillLeaf "t ◀ t'" Term "FillLeaf" [Term Term];
    Fix "fix x ↦ u" Term "Fix" [Var Term] binds [1, 0, 0] in Recursion;
    Dup "dup t" Term "Dup" [Term] in Tokens;
    Drop "drop t" Term "Drop" [Term] in Tokens;
    NewIP "newIP t" Term "NewIP" [Term] in Tokens;
    WithToken "withToken t" Term "WithToken" [Term] in Tokens;

    SugarFrom "from' t" Sugar "SugarFrom" [Term];
    SugarUnit "ˢ()" Sugar "SugarUnit" [];
    SugarFun "λx m ↦ u" Sugar "SugarFun" [Var Mode Term] binds [1, 0, 0];
    SugarLeft "ˢInl t" Sugar "SugarLeft" [Term];
    SugarRight "ˢInr t" Sugar "SugarRight" [Term];
    SugarExp "ˢE m t" Sugar "SugarExp" [Mode Term];
    SugarProd "ˢ(t1, t2)" Sugar "SugarProd" [Term Term];
    Ascribe "(t : T)" Sugar "Ascribe" [Term Type];

    FrameApp1 "t' []" Frame "App1" [Term];
    FrameApp2 "[] v" Frame "App2" [Value];
    FramePatU "[] ; u" Frame "PatU" [Term];
    FramePatS "case m [] of {Inl x1 ↦ u1, Inr x2 ↦ u2}" Frame "PatS" [Mode Var Term Var Term] binds [1, 2, 0];
    FramePatP "case m [] of (x1, x2) ↦ u" Frame "PatP" [Mode Var Var Term] binds [3, 0, 0];
    FramePatE "case m [] of E n x ↦ u" Frame "PatE" [Mode Mode Var Term] binds [1, 0, 0];
    FrameUpdA "upd [] with x ↦ t'" Frame "UpdA" [Var Term] binds [1, 0, 0];
    FrameToA "to []" Frame "ToA" [];
    FrameFromA "from []" Frame "FromA" [];
    FrameFillU "[] ◁ ()" Frame "FillU" [];
    FrameFillL "[] ◁ Inl" Frame "FillL" [];
    FrameFillR "[] ◁ Inr" Frame "FillR" [];
    FrameFillP "[] ◁ (,)" Frame "FillP" [];
    FrameFillE "[] ◁ E m" Frame "FillE" [Mode];
    FrameFillF "[] ◁ (λx m ↦ u)" Frame "FillF" [Var Mode Term] binds [1, 0, 0];
    FrameFillComp1 "[] ◁∘ t'" Frame "FillComp1" [Term];
    FrameFillComp2 "v ◁∘ []" Frame "FillComp2" [Value];
    FrameFillLeaf1 "[] ◀ t'" Frame "FillLeaf1" [Term];
    FrameFillLeaf2 "v ◀ []" Frame "FillLeaf2" [Value];
    OpenAmpar "op H⟨v2 ❟ []⟩" Frame "OpenAmpar" [Names Value];
    FrameDup "dup []" Frame "Dup" [] in Tokens;
    FrameDrop "drop []" Frame "Drop" [] in Tokens;
    FrameNewIP "newIP []" Frame "NewIP" [] in Tokens;
    FrameWithToken "withToken []" Frame "WithToken" [] in Tokens;

    UnitType "1" Type "Unit" [];
    SumType "T ⊕ U" Type "Sum" [Type Type];
    ProdType "T ⊗ U" Type "Prod" [Type Type];
    ExpType "!m T" Type "Exp" [Mode Type];
    FunType "T m⊸ U" Type "Fun" [Type Mode Type];
    DestType "⌊T⌋n" Type "Dest" [Type Mode];
    AmparType "U ⋉ T" Type "Ampar" [Type Type];
    TokenType "Token" Type "Token" [] in Tokens;
    RecType "μX. T" Type "Rec" [Var Type] binds [1, 0, 0] in Recursion;
    TypeVar "X, equal to itself alone unless a μ binds it" Type "Var" [Var];
    UnknownType "?X, one type for inference to find, wherever it stands in a program" Type "Unknown" [Var];
}

impl Con {
    /// The kind of syntax that it builds.
    #[inline]
    pub fn class(self) -> Class {
        ROWS[self as usize].class
    }

    /// Its name in JSON. Constructors of different classes may share one.
    pub fn tag(self) -> &'static str {
        ROWS[self as usize].tag
    }

    /// Its fields, in the order of the JSON form.
    #[inline]
    pub fn fields(self) -> &'static [Field] {
        ROWS[self as usize].fields
    }

    /// Whether the node's variable number `var` is bound in its child number `kid`.
    #[inline]
    pub fn binds(self, var: usize, kid: usize) -> bool {
        ROWS[self as usize].binds[kid] >> var & 1 == 1
    }

    /// The extension that it belongs to; `None` for the core.
    pub fn extension(self) -> Option<Extension> {
        ROWS[self as usize].extension
    }

    /// How many types an annotated node carries: one for each variable that it binds, and one on `new`.
    pub fn annotation_count(self) -> usize {
        match self {
            Con::NewA | Con::NewIP => 1,
            _ if self == Con::Var || self.class() == Class::Type => 0,
            _ => self.fields().iter().filter(|&&field| field == Field::Var).count(),
        }
    }
}

impl Field {
    /// Whether the field is a child node.
    pub fn is_kid(self) -> bool {
        matches!(self, Field::Term | Field::Value | Field::Type)
    }

    /// Whether a node of this class can stand in the field.
    pub fn admits(self, class: Class) -> bool {
        match self {
            Field::Term => matches!(class, Class::Value | Class::Term | Class::Sugar),
            Field::Value => class == Class::Value,
            Field::Type => class == Class::Type,
            Field::Var | Field::Mode | Field::Name | Field::Names => false,
        }
    }
}

impl fmt::Display for Extension {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.name())
    }
}
