//! The programs of the paper, from the `.ld` files in `paper/`.

use destcheck_spec::Source;

/// One program of the paper. docs/paper.md lists where they differ from the printed text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PaperProgram {
    /// Its file's name, without `.ld`. A name that ends in `-printed` has a repaired or reworded twin.
    pub name: &'static str,
    /// The file.
    pub text: &'static str,
}

/// What the comment at the top of a program's file expects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    /// It is typed, and its value shows as this text.
    Result(&'static str),
    /// It is ill-typed.
    Rejected {
        /// The first definition that is ill-typed. `main` is the term to run.
        definition: &'static str,
        /// How the oracle's reason starts.
        reason: &'static str,
    },
}

macro_rules! programs {
    ($($name:literal)*) => {
        /// Every program of the paper, in its order.
        pub const PAPER: &[PaperProgram] =
            &[$(PaperProgram { name: $name, text: include_str!(concat!("../paper/", $name, ".ld")) }),*];
    };
}

programs! {
    "did-printed"
    "did"
    "fill-with"
    "constructors"
    "forget"
    "ambiguous1"
    "ambiguous2"
    "map-printed"
    "map"
    "dlist"
    "singleton-printed"
    "queue"
    "alloc-printed"
    "alloc"
    "scope-store-printed"
    "scope-store"
    "scope-escape-printed"
    "scope-escape"
    "bfs-printed"
    "bfs"
    "scope-figure"
    "shared-dlist"
    "tokens"
    "tokens-shared"
    "with-token"
}

impl PaperProgram {
    /// The program with this name.
    pub fn named(name: &str) -> Option<PaperProgram> {
        PAPER.iter().copied().find(|program| program.name == name)
    }

    /// Its text, for [`destcheck_spec::text::parse_program`].
    pub fn source(&self) -> Source {
        Source::new(&format!("{}.ld", self.name), self.text)
    }

    /// What it should do.
    pub fn expected(&self) -> Expected {
        let after = |label| self.text.lines().find_map(|line| line.strip_prefix(label));
        let rejected = || {
            Some(Expected::Rejected { definition: after("-- rejected: ")?, reason: after("-- because: ")? })
        };
        after("-- result: ")
            .map(Expected::Result)
            .or_else(rejected)
            .expect("the tests read every expectation")
    }
}
