//! The generated cases of a campaign or an export.

use destcheck_generators::{CaseKind, Entropy, GaveUp, Generator};
use destcheck_oracle::Oracle;
use destcheck_spec::Command;

use crate::protocol::{Hello, Op, Wish};

/// One case in this many has a long run. It is prime, so that each shard gets some.
const LONG_EVERY: u64 = 61;

/// A lax checker shows on few programs, and a typing request is cheap. Edits of drawn cases are the fewest, as the
/// others are smaller and closer to what the rules allow.
const NEAR_MISSES: [(CaseKind, usize); 4] = [
    (CaseKind::NearProgram, 2),
    (CaseKind::NearCommand, 2),
    (CaseKind::Boundary, 16),
    (CaseKind::NearGeneric, 4),
];

/// The stream of choices about a case. The kinds of case have the low numbers.
const QUESTIONS: u64 = u64::MAX;

/// A command to ask everything about, and more that are only typed.
pub(super) struct Generated {
    pub command: Command,
    pub near_misses: Vec<Command>,
    /// A function to type at given types.
    pub generic: Option<Command>,
    /// For the choices that are still to be made about it.
    pub entropy: Entropy,
}

pub(super) struct Cases<'o> {
    generator: Generator<'o>,
    hello: &'o Hello,
    seed: u64,
    has_changed_rules: bool,
}

impl<'o> Cases<'o> {
    pub fn new(oracle: &'o Oracle, hello: &'o Hello, changed: &[usize], seed: u64) -> Self {
        let mut generator = Generator::new(oracle);
        // A run that never uses a changed rule has no verdict.
        generator.aim_at(changed);
        Cases { generator, hello, seed, has_changed_rules: !changed.is_empty() }
    }

    /// A pure function of the rules, the hello, the seed and the index.
    pub fn get(&mut self, index: u64) -> Result<Generated, GaveUp> {
        let (mut entropy, kind) = (Entropy::seeded(self.seed, QUESTIONS, index), self.kind(index));
        let command = self.generator.generate(kind, self.seed, index)?;
        let types_source = self.hello.needs_source(Op::Type);
        if !self.hello.ops.contains(&Op::Type) {
            return Ok(Generated { command, near_misses: Vec::new(), generic: None, entropy });
        }
        let kinds = NEAR_MISSES.into_iter().flat_map(|(kind, count)| std::iter::repeat_n(kind, count));
        let kinds = kinds.filter(|&kind| kind != CaseKind::NearCommand || !types_source);
        let near_misses =
            kinds.filter_map(|kind| self.generator.generate(kind, self.seed, entropy.word()).ok());
        let near_misses = near_misses.collect();
        let generic = self.generator.generate(CaseKind::Generic, self.seed, index).ok();
        Ok(Generated { command, near_misses, generic, entropy })
    }

    /// The mix, less what the implementation cannot be asked about.
    fn kind(&self, index: u64) -> CaseKind {
        use CaseKind::*;
        // Implementations go wrong in what the rules leave unsaid, which the programs made of parts are about.
        // Shared programs are the smallest of those, so they can be the most.
        const CYCLE: [CaseKind; 29] = [
            Program,
            Composed,
            Shared,
            Targeted,
            Batch,
            Shared,
            Command,
            Composed,
            Shared,
            NearProgram,
            Grown,
            Shared,
            ComposedValue,
            Batch,
            Shared,
            Targeted,
            Composed,
            Shared,
            Sugared,
            Batch,
            Shared,
            NearCommand,
            Grown,
            Shared,
            ComposedValue,
            Composed,
            Shared,
            Batch,
            Shared,
        ];
        let hello = self.hello;
        let source_only = hello.ops.iter().all(|&op| hello.needs_source(op));
        let typed_only = hello.ops.iter().all(|&op| op != Op::Type && hello.wants(op, Wish::TypedOnly));
        match CYCLE[(index % CYCLE.len() as u64) as usize] {
            _ if index % LONG_EVERY == LONG_EVERY - 1 => Long,
            // These are written with the core's constructors, and seldom meet a rule that was added.
            Shared | Batch if self.has_changed_rules && !index.is_multiple_of(3) => {
                if source_only || index % 3 == 1 { Program } else { Targeted }
            }
            // Only whole runs show what these are about.
            Grown | ComposedValue | Shared | Batch if !source_only && !hello.ops.contains(&Op::Eval) => {
                Targeted
            }
            // What takes single steps has a case for each rule, and each needs its own commands.
            Grown | Shared if !source_only && hello.ops.contains(&Op::Step) && index.is_multiple_of(2) => {
                Targeted
            }
            Targeted if source_only => Grown,
            ComposedValue if source_only => Batch,
            Command if source_only => Shared,
            NearProgram if typed_only => Grown,
            NearCommand if typed_only && source_only => Composed,
            NearCommand if typed_only => Command,
            NearCommand if source_only => NearProgram,
            kind => kind,
        }
    }
}
