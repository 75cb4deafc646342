//! From a command to a request that fits the implementation's wishes, with the oracle's reply to it.
//!
//! Where implementations that keep to the protocol could differ, no question is posed.

use destcheck_oracle::{FailedPremise, Oracle, Typer, Verdict};
use destcheck_spec::{Class, Command, Node, Renaming, Type};

use super::{Settings, shape};
use crate::fuzz::SolverFault;
use crate::protocol::{Hello, Op, Reply, Request, Wish};

/// The longest run that is asked for. An ill-typed one is inspected at each step, and seldom long.
pub(super) const MOST_STEPS: u64 = 50_000;
const MOST_ILL_TYPED_STEPS: u64 = 1_000;

/// Typing a node counts as this many steps past it.
pub(super) const TYPING_WORK: u64 = 50;

/// What to ask about a command.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Topic {
    Type(Option<Type>),
    /// With this fuel, or else with plenty.
    Eval(Option<u64>),
    Step,
}

impl Topic {
    pub fn op(&self) -> Op {
        match self {
            Topic::Type(_) => Op::Type,
            Topic::Eval(_) => Op::Eval,
            Topic::Step => Op::Step,
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Question {
    pub topic: Topic,
    pub request: Request,
    pub expected: Expected,
    /// Whether the command is well-typed, at the given type if there is one.
    pub is_typed: bool,
    /// The rules that the reply rests on, ascending: those of the derivation, the rejection or the steps.
    pub rules: Vec<usize>,
    /// The one rule that decides the reply, if there is one: it takes the step, or it rejects.
    pub decisive: Option<usize>,
    pub failed_premises: Vec<FailedPremise>,
    /// The oracle's type, if the question is about typing.
    pub ty: Option<Type>,
    pub steps: u64,
    /// The sizes of all the states on the way, added up.
    pub work: u64,
}

#[derive(Clone, Debug)]
pub(super) struct Expected {
    /// Any of these is right. There are several where edited rules overlap.
    pub replies: Vec<Reply>,
    /// Whether "out of fuel" is right too.
    pub short_of_fuel: bool,
}

/// Why there is no question.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Unposed {
    Unwanted,
    Undecided,
    TooLarge,
    DependsOnNames,
}

impl Unposed {
    pub fn reason(self) -> &'static str {
        match self {
            Unposed::Unwanted => "outside what the implementation takes",
            Unposed::Undecided => "typing undecided",
            Unposed::TooLarge => "too large or too long",
            Unposed::DependsOnNames => "the run depends on the choice of names",
        }
    }
}

pub(super) struct Poser<'o> {
    pub oracle: &'o Oracle,
    pub hello: &'o Hello,
    pub typer: Typer<'o>,
    pub max_nodes: u32,
    pub has_options: bool,
    /// The solver's last fault, until it is reported.
    pub fault: Option<SolverFault>,
}

impl<'o> Poser<'o> {
    pub fn new(oracle: &'o Oracle, hello: &'o Hello, settings: Settings) -> Self {
        let Settings { max_nodes, has_options, .. } = settings;
        Poser { oracle, hello, typer: oracle.typer(), max_nodes, has_options, fault: None }
    }

    fn decide(&mut self, command: &Command, ty: Option<&Type>) -> Verdict {
        let verdict = self.typer.decide(command, ty);
        if let Verdict::Undecided(why) = &verdict
            && why.is_fault()
        {
            self.fault = Some(SolverFault { command: command.clone(), detail: why.to_string() });
        }
        verdict
    }

    /// `is_typed` spares typing the command again, where that is known.
    pub fn pose(
        &mut self,
        topic: &Topic,
        command: &Command,
        is_typed: Option<bool>,
    ) -> Result<Question, Unposed> {
        if !self.has_options && matches!(topic, Topic::Type(Some(_)) | Topic::Eval(Some(_))) {
            return Err(Unposed::Unwanted);
        }
        let question = self.question(topic, self.fitted(topic.op(), command)?, is_typed)?;
        // Annotations, a given type or a step may bring in a construct that the command lacks.
        let takes = |node: &Node| {
            let has_known_modes = |part: &Node| part.modes().iter().all(|&mode| self.hello.takes_mode(mode));
            node.walk().all(|part| self.hello.takes(part.con()) && has_known_modes(part))
        };
        let can_give = |reply: &Reply| match reply {
            Reply::Value(value) => takes(value),
            Reply::Stepped { next, .. } => self.takes(next),
            _ => true,
        };
        let is_taken = self.takes(question.request.command())
            && !matches!(topic, Topic::Type(Some(ty)) if !takes(ty))
            && question.expected.replies.iter().all(can_give);
        if is_taken { Ok(question) } else { Err(Unposed::Unwanted) }
    }

    fn takes(&self, command: &Command) -> bool {
        command.declared_constructors().into_iter().all(|con| self.hello.takes(con))
            && command.declared_modes().into_iter().all(|mode| self.hello.takes_mode(mode))
    }

    fn question(
        &mut self,
        topic: &Topic,
        command: Command,
        is_typed: Option<bool>,
    ) -> Result<Question, Unposed> {
        if let Topic::Type(ty) = topic {
            return self.typing(command, ty.as_ref());
        }
        let is_typed = is_typed.or_else(|| self.decide(&command, None).is_typed());
        if self.hello.wants(topic.op(), Wish::TypedOnly) && is_typed != Some(true) {
            return Err(is_typed.map_or(Unposed::Undecided, |_| Unposed::Unwanted));
        }
        match topic {
            Topic::Eval(fuel) => self.evaluation(command, *fuel, is_typed == Some(true)),
            _ => self.step(command, is_typed == Some(true)),
        }
    }

    /// The core command that a request may hold in place of this one.
    fn fitted(&self, op: Op, command: &Command) -> Result<Command, Unposed> {
        let wants = |wish| self.hello.wants(op, wish);
        self.within_size(command.size())?;
        let has_sugar = || command.walk().any(|node| node.class() == Class::Sugar);
        let keeps_annotations = op == Op::Type && wants(Wish::Annotations) && !has_sugar();
        let mut command = if keeps_annotations { command.clone() } else { self.oracle.expand(command) };
        self.within_size(command.size())?;
        if !self.hello.ops.contains(&op)
            || self.hello.needs_source(op) && !command.is_source()
            || wants(Wish::NoShadowing)
                && (shape::repeats_a_binder(&command) || !shape::has_closed_values(&command))
            || !self.takes(&command)
            || command.extensions().iter().any(|extension| !self.hello.extensions.contains(extension))
        {
            return Err(Unposed::Unwanted);
        }
        if wants(Wish::NoShadowing) {
            command = command.canonical(Renaming::Variables);
        }
        Ok(shape::with_small_names(command))
    }

    fn within_size(&self, nodes: u32) -> Result<(), Unposed> {
        if nodes <= self.max_nodes { Ok(()) } else { Err(Unposed::TooLarge) }
    }

    fn typing(&mut self, mut command: Command, ty: Option<&Type>) -> Result<Question, Unposed> {
        self.within_size(ty.map_or(0, Node::size))?;
        let verdict = self.decide(&self.oracle.expand(&command), ty);
        let is_typed = matches!(verdict, Verdict::Typed(_));
        let mut work = command.size();
        if self.hello.wants(Op::Type, Wish::Annotations) && !matches!(verdict, Verdict::Undecided(_)) {
            command = self.typer.annotate_at(&command, ty);
            work = command.walk().flat_map(Node::annotations).map(Node::size).fold(work, u32::saturating_add);
            self.within_size(work / 4)?;
            // A checker may trust annotations or infer past them, so they must not be what decides.
            if is_typed && self.typer.accepts(&command, ty) != Some(true) {
                return Err(Unposed::Unwanted);
            }
        }
        let request = Request::Type(command, ty.cloned());
        let mut question = Question::new(Topic::Type(ty.cloned()), request, Reply::Typed(is_typed), is_typed);
        question.work = u64::from(work) * TYPING_WORK;
        match verdict {
            Verdict::Undecided(_) => return Err(Unposed::Undecided),
            Verdict::Typed(typing) => {
                typing.derivation.inferences().for_each(|inference| question.rests_on(inference.rule()));
                question.ty = Some(typing.ty);
            }
            Verdict::IllTyped(rejection) => {
                let failed = rejection.failed.iter().map(|failed| failed.rule);
                failed.chain(rejection.rule).for_each(|rule| question.rests_on(rule));
                question.decisive = rejection.rule;
                question.failed_premises = rejection.failed;
            }
        }
        Ok(question)
    }

    fn evaluation(&self, command: Command, fuel: Option<u64>, is_typed: bool) -> Result<Question, Unposed> {
        let mut state = command.clone();
        let mut question =
            Question::new(Topic::Eval(fuel), Request::Eval(command, 0), Reply::Stuck, is_typed);
        let most_steps = if is_typed { MOST_STEPS } else { MOST_ILL_TYPED_STEPS };
        self.check_state(Op::Eval, &state, is_typed)?;
        while let Some(step) = self.oracle.step(&mut state) {
            question.rests_on(step.rule);
            question.steps += 1;
            question.work += u64::from(self.check_state(Op::Eval, &state, is_typed)?);
            if question.steps > most_steps {
                return Err(Unposed::TooLarge);
            }
        }
        // The protocol does not say what a unit of fuel buys, so plenty is far more than our steps.
        let plenty = 16 * (question.steps + u64::from(question.request.command().size())) + 1000;
        let replies = vec![state.final_value().cloned().map_or(Reply::Stuck, Reply::Value)];
        question.expected = Expected { replies, short_of_fuel: fuel.is_some_and(|fuel| fuel < plenty) };
        question.request = Request::Eval(question.request.command().clone(), fuel.unwrap_or(plenty));
        Ok(question)
    }

    fn step(&self, command: Command, is_typed: bool) -> Result<Question, Unposed> {
        self.check_state(Op::Step, &command, is_typed)?;
        let reduce_only = self.hello.wants(Op::Step, Wish::ReduceOnly);
        let redex = if reduce_only { to_redex(self.oracle, command.clone()) } else { command.clone() };
        let mut question = Question::new(Topic::Step, Request::Step(command), Reply::NoStep, is_typed);
        let mut replies = Vec::new();
        for (rule, next) in self.oracle.successors(&redex) {
            question.work += u64::from(self.check_state(Op::Step, &next, is_typed)?);
            question.decisive.get_or_insert(rule);
            question.rests_on(rule);
            replies.push(Reply::Stepped { next, rule: Some(self.oracle.rule_name(rule).to_owned()) });
        }
        if !replies.is_empty() {
            question.expected.replies = replies;
        }
        Ok(question)
    }

    /// The size of a state, if a fair run may pass through it. Typing rules out all that is checked here.
    fn check_state(&self, op: Op, state: &Command, is_typed: bool) -> Result<u32, Unposed> {
        let size = state.size();
        self.within_size(size)?;
        let is_fair = is_typed
            || shape::has_closed_values(state)
                && !shape::repeats_a_binder(state)
                && (self.hello.wants(op, Wish::ExactNames) || shape::has_scoped_names(state));
        if is_fair { Ok(size) } else { Err(Unposed::DependsOnNames) }
    }
}

impl Question {
    fn new(topic: Topic, request: Request, reply: Reply, is_typed: bool) -> Question {
        let expected = Expected { replies: vec![reply], short_of_fuel: false };
        let (rules, failed_premises) = Default::default();
        Question {
            topic,
            request,
            expected,
            is_typed,
            rules,
            decisive: None,
            failed_premises,
            ty: None,
            steps: 0,
            work: 0,
        }
    }

    /// The rules that the reply says something of. A run that may end early says nothing.
    pub fn tested_rules(&self) -> &[usize] {
        if self.expected.short_of_fuel { &[] } else { &self.rules }
    }

    fn rests_on(&mut self, rule: usize) {
        if let Err(at) = self.rules.binary_search(&rule) {
            self.rules.insert(at, rule);
        }
    }
}

/// The command after all the focus and unfocus steps that lead to its next reduction.
pub(super) fn to_redex(oracle: &Oracle, mut command: Command) -> Command {
    // Each node is entered and left at most once, unless edited rules loop.
    for _ in 0..=2 * u64::from(command.size()) {
        let mut next = command.clone();
        match oracle.step(&mut next) {
            Some(step) if oracle.is_administrative(step.rule) => command = next,
            _ => break,
        }
    }
    command
}
