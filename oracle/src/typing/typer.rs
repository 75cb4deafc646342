//! The type checker: what callers ask, in terms of the solver's answers.

use destcheck_spec::rules::Op;
use destcheck_spec::{Class, Command, Con, Node, Sugar, Type};

use super::alternatives::{Alternatives, OtherTypes};
use super::annotate::annotate;
use super::goal::Goal;
use super::reuse::RunTyper;
use super::rules::TypingRules;
use super::screening::Screening;
use super::solver::{Attempts, Solver};
use super::types::Memory;
use super::verdict::{Rejection, Typing, Verdict};
use crate::judgement::{Binding, Subject};
use crate::shape::At;

/// A type checker for one rule set.
///
/// A command is typed if the sugar rules type it, or if its expansion is typed: that has more leaves, and so
/// more places to drop a variable. Ascriptions and annotations are obeyed.
pub struct Typer<'o> {
    solver: Solver<'o>,
    memory: Memory,
}

/// What a command stands for, if it has sugar.
pub fn expansion(sugar: &Sugar, command: &Command) -> Option<Command> {
    let is_sugar = |node: &Node| node.class() == Class::Sugar && node.con() != Con::Ascribe;
    (!command.is_core() && command.walk().any(is_sugar)).then(|| sugar.expand_keeping_types(command))
}

impl<'o> Typer<'o> {
    pub(crate) fn new(rules: &'o TypingRules) -> Typer<'o> {
        Typer { solver: Solver::new(rules), memory: Memory::default() }
    }

    /// Whether the command has some type, or the given one. `None` is undecided.
    ///
    /// This is [`Typer::decide`] without the explanation of a rejection.
    pub fn accepts(&mut self, command: &Command, ty: Option<&Type>) -> Option<bool> {
        let written = self.accepts_as_written(command, ty);
        let Some(expansion) = expansion(&self.solver.rules.sugar, command).filter(|_| written != Some(true))
        else {
            return written;
        };
        match self.accepts_as_written(&expansion, ty) {
            Some(false) => written,
            expanded => expanded,
        }
    }

    /// [`Typer::accepts`] by the sugar rules alone, for those who compare such rules.
    pub fn accepts_as_written(&mut self, command: &Command, ty: Option<&Type>) -> Option<bool> {
        match Screening::of(&mut self.solver, Goal::command(command, ty), None) {
            Screening::Accepted(mut accepted) => accepted.derive().ok().map(|_| true),
            other => other.is_typed(),
        }
    }

    /// Finds the most general type of a command, or checks the given one.
    ///
    /// Open types become variables. An open mode becomes the simplest one that works.
    pub fn decide(&mut self, command: &Command, ty: Option<&Type>) -> Verdict {
        let written = self.decide_as_written(command, ty);
        let is_final = match &written {
            Verdict::Typed(_) => true,
            Verdict::IllTyped(_) => false,
            Verdict::Undecided(why) => why.is_fault(),
        };
        let Some(expansion) = expansion(&self.solver.rules.sugar, command).filter(|_| !is_final) else {
            return written;
        };
        match (written, self.decide_as_written(&expansion, ty)) {
            (Verdict::IllTyped(why), Verdict::Typed(typing)) => {
                Verdict::Typed(Typing { sugar_rejection: Some(why), ..typing })
            }
            (Verdict::IllTyped(why), Verdict::IllTyped(expanded)) => {
                Verdict::IllTyped(Rejection { expansion: Some(Box::new(expanded)), ..why })
            }
            (undecided, Verdict::IllTyped(_)) => undecided,
            (_, expanded) => expanded,
        }
    }

    pub(crate) fn decide_as_written(&mut self, command: &Command, ty: Option<&Type>) -> Verdict {
        self.verdict(Goal::command(command, ty))
    }

    /// Decides any judgement. `types` is empty, or has the judgement's types: two for a stack, and else one.
    pub fn decide_in(&mut self, context: &[Binding], subject: &Subject, types: &[Type]) -> Verdict {
        let unit = Node::new(Con::Unit, []);
        let (judgement, at) = match subject {
            Subject::Value(value) => (Op::ValueTyping, At { stack: &[], focus: value }),
            Subject::Term(term) => (Op::TermTyping, At { stack: &[], focus: term }),
            Subject::Stack(stack) => (Op::StackTyping, At { stack, focus: &unit }),
            Subject::Command(command) if context.is_empty() => return self.decide(command, types.first()),
            Subject::Command(command) => {
                (Op::CommandTyping, At { stack: &command.stack, focus: &command.focus })
            }
        };
        self.verdict(Goal { judgement, at, context, types })
    }

    /// The command with a type, free of variables, on each binder and `new` that has none.
    ///
    /// The result is well typed if the command is. If it is not, the types fit everywhere but at its errors.
    pub fn annotate(&mut self, command: &Command) -> Command {
        self.annotate_at(command, None)
    }

    /// [`Typer::annotate`], with types that also fit the given one, if the command has it.
    pub fn annotate_at(&mut self, command: &Command, ty: Option<&Type>) -> Command {
        annotate(&mut self.solver, command, ty)
    }

    /// The solver's own answer, by the sugar rules alone.
    pub(crate) fn screen<'a>(&'a mut self, command: &'a Command, ty: Option<&'a Type>) -> Screening<'a, 'o> {
        Screening::of(&mut self.solver, Goal::command(command, ty), None).confirmed()
    }

    /// [`Typer::screen`], which tries only a few combinations of overlapping rules.
    pub(crate) fn screen_briefly<'a>(&'a mut self, command: &'a Command) -> Screening<'a, 'o> {
        let attempts = Attempts { is_brief: true, ..Attempts::default() };
        Screening::within(&mut self.solver, Goal::command(command, None), attempts).confirmed()
    }

    /// A checker for the successive commands of a run that has this type.
    pub(crate) fn along_run<'a>(&'a mut self, ty: &'a Type) -> RunTyper<'a, 'o> {
        RunTyper::new(&mut self.solver, &mut self.memory, ty)
    }

    /// Some of those types, but for `known`. The kernel has not seen them.
    pub(crate) fn search(&mut self, others: &OtherTypes, known: &Type) -> Alternatives {
        others.search(&mut self.solver, known)
    }

    fn verdict(&mut self, goal: Goal<'_>) -> Verdict {
        match Screening::of(&mut self.solver, goal, None) {
            Screening::Accepted(mut accepted) => {
                accepted.derive().map_or_else(Verdict::Undecided, |derivation| {
                    Verdict::Typed(Typing { ty: derivation.main_type(), derivation, sugar_rejection: None })
                })
            }
            Screening::Rejected(rejected) => Verdict::IllTyped(rejected.explain()),
            Screening::Undecided(why) => Verdict::Undecided(why),
        }
    }
}
