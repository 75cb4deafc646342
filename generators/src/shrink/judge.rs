//! Decides which candidates reach the caller's predicate, remembers its answers, and keeps the budget.

use destcheck_oracle::Typer;
use destcheck_spec::Command;
use rustc_hash::FxHashMap;

/// Nodes that may be built, typed or run in all: a few seconds, which only a huge command uses up.
const MOST_WORK: u64 = 20_000_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Answer {
    Kept,
    /// The command is typed, so to mend it would not help.
    Refused,
    /// The command is ill-typed, and the predicate refused it or was not asked.
    Broken,
}

pub struct Judge<'a> {
    typer: Typer<'a>,
    keep: &'a mut dyn FnMut(&Command) -> bool,
    /// Whether each command is typed, and what the predicate said if it was asked.
    known: FxHashMap<Command, (bool, Option<bool>)>,
    calls_left: usize,
    work_left: u64,
    /// How many more ill-typed commands the predicate may refuse before it is shown typed ones only.
    pub patience: usize,
}

impl<'a> Judge<'a> {
    pub fn new(typer: Typer<'a>, keep: &'a mut dyn FnMut(&Command) -> bool, calls: usize) -> Judge<'a> {
        Judge {
            typer,
            keep,
            known: FxHashMap::default(),
            calls_left: calls,
            work_left: MOST_WORK,
            patience: 0,
        }
    }

    pub fn is_typed(&mut self, command: &Command) -> bool {
        self.typer.accepts(command, None) == Some(true)
    }

    pub fn spend(&mut self, work: u64) {
        self.work_left = self.work_left.saturating_sub(work);
    }

    pub fn calls_left(&self) -> usize {
        self.calls_left
    }

    pub fn is_spent(&self) -> bool {
        self.calls_left == 0 || self.work_left == 0
    }

    pub fn ask(&mut self, command: &Command) -> Answer {
        if self.is_spent() {
            return Answer::Refused;
        }
        self.spend(command.size().into());
        let typer = &mut self.typer;
        let entry = self.known.entry(command.clone());
        let (is_typed, kept) = entry.or_insert_with(|| (typer.accepts(command, None) == Some(true), None));
        if kept.is_none() && (*is_typed || self.patience > 0) {
            self.calls_left -= 1;
            *kept = Some((self.keep)(command));
            match (*is_typed, *kept) {
                (true, _) => {}
                (false, Some(true)) => self.patience = usize::MAX,
                (false, _) => self.patience -= 1,
            }
        }
        match (*kept, *is_typed) {
            (Some(true), _) => Answer::Kept,
            (_, true) => Answer::Refused,
            (_, false) => Answer::Broken,
        }
    }
}
