//! Reduction: an index from the head of a command to the rules that may fire.

mod build;
mod compile;

use destcheck_spec::limits::MAX_NODES;
use destcheck_spec::rules::Rule;
use destcheck_spec::{Class, Command, Con, Name, Node};
use smallvec::SmallVec;

use crate::Oracle;
use crate::shape::At;
use build::Reduction;

/// One step that was taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    /// The rule that fired: the first of the file that applies.
    pub rule: usize,
    /// Whether another rule applied too. [`Oracle::successors`] lists them all.
    pub ambiguous: bool,
}

/// Why a run stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// The command is `[][v]`, and no rule applies.
    Value,
    /// No rule applies, and the command is not `[][v]`.
    Stuck,
    /// A rule still applies.
    OutOfFuel,
    /// The command outgrew the limit on nodes.
    TooLarge,
}

/// What [`Oracle::run`] did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    /// Why it stopped.
    pub end: End,
    /// The steps taken.
    pub steps: u64,
    /// The number of steps before the first at which several rules applied.
    pub first_ambiguous: Option<u64>,
}

const HEADS: usize = Con::ALL.len();
/// No frame has this constructor, so its column stands for the empty stack.
const NO_FRAME: Con = Con::Unit;

pub(crate) struct Stepper {
    reductions: Vec<Reduction>,
    /// By the constructor of the focus, then of the innermost frame.
    index: Vec<SmallVec<[u32; 4]>>,
}

impl Default for Stepper {
    fn default() -> Stepper {
        Stepper { reductions: Vec::new(), index: vec![SmallVec::new(); HEADS * HEADS] }
    }
}

impl Stepper {
    pub fn add(&mut self, number: usize, rule: &Rule) -> Result<(), String> {
        let mut reduction = compile::reduction(number, rule)?;
        let shape = &mut reduction.shape;
        let of =
            |classes: &'static [Class]| Con::ALL.iter().copied().filter(|con| classes.contains(&con.class()));
        for focus in of(&[Class::Value, Class::Term]).filter(|&con| shape.allows(0, con)) {
            for frame in of(&[Class::Frame]).filter(|&con| shape.allows(1, con)).chain([NO_FRAME]) {
                self.index[focus as usize * HEADS + frame as usize].push(self.reductions.len() as u32);
            }
        }
        shape.trust_root(0);
        shape.trust_root(1);
        self.reductions.push(reduction);
        Ok(())
    }

    #[inline]
    fn applicable<'a>(&'a self, command: &Command) -> impl Iterator<Item = &'a Reduction> {
        let frame = command.stack.last().map_or(NO_FRAME, Node::con);
        let at = At { stack: &command.stack, focus: &command.focus };
        let candidates = &self.index[command.focus.con() as usize * HEADS + frame as usize];
        candidates.iter().map(|&index| &self.reductions[index as usize]).filter(move |rule| rule.applies(at))
    }

    /// The hole that the next step writes to, with the rule.
    pub fn next_write(&self, command: &Command) -> Option<(usize, Name)> {
        let reduction = self.applicable(command).next().filter(|reduction| reduction.writes)?;
        Some((reduction.rule, reduction.written(At { stack: &command.stack, focus: &command.focus })?))
    }

    #[inline]
    fn choose(&self, command: &Command) -> Option<(&Reduction, bool)> {
        let mut applicable = self.applicable(command);
        Some((applicable.next()?, applicable.next().is_some()))
    }
}

impl Oracle {
    /// Takes one step in place. `None` where no rule applies. Sugar does not reduce: expand it first.
    #[inline]
    pub fn step(&self, command: &mut Command) -> Option<Step> {
        let (reduction, ambiguous) = self.stepper.choose(command)?;
        reduction.fire(command);
        Some(Step { rule: reduction.rule, ambiguous })
    }

    /// Every rule that applies, with the command that it gives.
    pub fn successors(&self, command: &Command) -> Vec<(usize, Command)> {
        let fired = |reduction: &Reduction| {
            let mut next = command.clone();
            reduction.fire(&mut next);
            (reduction.rule, next)
        };
        self.stepper.applicable(command).map(fired).collect()
    }

    /// Steps in place until no rule applies, or for at most `fuel` steps.
    pub fn run(&self, command: &mut Command, fuel: u64) -> Run {
        self.trace(command, fuel, |_, _| {})
    }

    /// [`Oracle::run`], which shows `watch` each step and the command after it.
    pub fn trace(&self, command: &mut Command, fuel: u64, mut watch: impl FnMut(Step, &Command)) -> Run {
        let (mut steps, mut first_ambiguous) = (0, None);
        let end = loop {
            let Some((reduction, ambiguous)) = self.stepper.choose(command) else {
                break if command.final_value().is_some() { End::Value } else { End::Stuck };
            };
            if steps == fuel {
                break End::OutOfFuel;
            }
            if ambiguous {
                first_ambiguous.get_or_insert(steps);
            }
            reduction.fire(command);
            steps += 1;
            watch(Step { rule: reduction.rule, ambiguous }, command);
            // Shared subterms double for free, but the next shift or write would walk them all.
            let size = if reduction.writes { command.size() } else { command.focus.size() };
            if size > 4 * MAX_NODES {
                break End::TooLarge;
            }
        };
        Run { end, steps, first_ambiguous }
    }

    /// Whether a reduction rule only moves a frame: it does to the stack what it undoes in the focus.
    ///
    /// These are the focus and unfocus rules, told by their form and not by their names.
    pub fn is_administrative(&self, rule: usize) -> bool {
        self.stepper.reductions.iter().any(|reduction| reduction.rule == rule && reduction.administrative)
    }
}
