//! What a generator can be asked for, and why it may have nothing.

/// A kind of generated case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum CaseKind {
    /// A well-typed source program: no stack, no sugar, and no value but `()` and `E 1∞ ()`.
    Program,
    /// A well-typed source program that may hold sugar.
    Sugared,
    /// A well-typed command, built directly: runtime values, frames and open ampars, reachable or not.
    Command,
    /// A well-typed source program that repeats one pattern many times, so that its run is long or deep.
    Long,
    /// A source program one edit from well typed. Most are ill typed. It holds no sugar.
    NearProgram,
    /// A command one edit from well typed. Most are ill typed. A few hold sugar.
    NearCommand,
    /// A well-typed command that is grown around one rule, which may be any. Narrow rules get the most.
    Targeted,
    /// A well-typed source program without sugar that shares values, calls closures, fills many holes, or is
    /// large in one way, and then uses all that it has built.
    Composed,
    /// A small source program without sugar whose types fit, with one mode just inside or just outside what the
    /// rules allow. Most are ill typed.
    Boundary,
    /// A small well-typed source program without sugar that has grown by edits, each of which left it typed.
    Grown,
    /// A small well-typed function without sugar whose type is open, and whose parameters must agree in type.
    Generic,
    /// Such a function after one more edit, which may break a type, a mode or a scope.
    NearGeneric,
    /// Like [`CaseKind::Composed`], but around a runtime value.
    ComposedValue,
    /// A small well-typed source program without sugar that wraps an ampar, shares it, and writes to it.
    Shared,
    /// A well-typed source program without sugar that runs many tiny terms on the same few values.
    Batch,
}

/// Why no case came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum GaveUp {
    /// Every attempt met a goal that no rule could fill.
    #[error("every attempt met a goal that no rule could fill")]
    DeadEnd,
    /// Every candidate was built, and then refused by the type checker.
    #[error("the type checker refused every candidate")]
    Refused,
    /// No edit changed the program.
    #[error("no edit changed the program")]
    NoEdit,
}

impl CaseKind {
    /// Every kind.
    pub const ALL: &[CaseKind] = &[
        CaseKind::Program,
        CaseKind::Sugared,
        CaseKind::Command,
        CaseKind::Long,
        CaseKind::NearProgram,
        CaseKind::NearCommand,
        CaseKind::Targeted,
        CaseKind::Composed,
        CaseKind::Boundary,
        CaseKind::Grown,
        CaseKind::Generic,
        CaseKind::NearGeneric,
        CaseKind::ComposedValue,
        CaseKind::Shared,
        CaseKind::Batch,
    ];

    /// The kind of case number `index` in the standard mix.
    pub fn mixed(index: u64) -> CaseKind {
        use CaseKind::*;
        // The lengths are prime, so that each shard of a campaign gets every kind.
        const CYCLE: [CaseKind; 11] = [
            Program,
            Command,
            NearProgram,
            Program,
            NearCommand,
            Program,
            Command,
            Sugared,
            NearCommand,
            Program,
            Command,
        ];
        match index {
            // A long case costs as much as a hundred others, and a composed one as ten.
            _ if index % 509 == 100 => Long,
            _ if index % 61 == 30 => [Composed, Grown, ComposedValue][(index / 61 % 3) as usize],
            _ if index % 251 == 50 => Shared,
            _ if index % 509 == 200 => Batch,
            // These tell more about a checker than about the rules.
            _ if index % 67 == 20 => [Boundary, Generic, NearGeneric][(index / 67 % 3) as usize],
            // These are small and quick, and each rule needs its own.
            _ if index % 7 % 2 == 1 || index % 7 == 6 => Targeted,
            _ => CYCLE[(index % 11) as usize],
        }
    }

    /// Its name in reports and on the command line.
    pub fn name(self) -> &'static str {
        match self {
            CaseKind::Program => "program",
            CaseKind::Sugared => "sugared",
            CaseKind::Command => "command",
            CaseKind::Long => "long",
            CaseKind::NearProgram => "near-program",
            CaseKind::NearCommand => "near-command",
            CaseKind::Targeted => "targeted",
            CaseKind::Composed => "composed",
            CaseKind::Boundary => "boundary",
            CaseKind::Grown => "grown",
            CaseKind::Generic => "generic",
            CaseKind::NearGeneric => "near-generic",
            CaseKind::ComposedValue => "composed-value",
            CaseKind::Shared => "shared",
            CaseKind::Batch => "batch",
        }
    }
}

impl GaveUp {
    /// Its name in reports.
    pub fn name(self) -> &'static str {
        match self {
            GaveUp::DeadEnd => "dead-end",
            GaveUp::Refused => "refused",
            GaveUp::NoEdit => "no-edit",
        }
    }
}
