//! The questions that a case yields.

use std::collections::BTreeMap;

use destcheck_corpus::Case;
use destcheck_generators::{Entropy, instantiated, unloaded};
use destcheck_oracle::Verdict;
use destcheck_spec::{Command, Con, Mode, Node, Parts, Type};

use super::cases::Generated;
use super::question::{MOST_STEPS, Poser, Question, Topic, Unposed};
use crate::protocol::{Op, Wish};

/// Steps of one run are asked for until their commands add up to this many nodes.
const STEP_NODES: u32 = 2_000;

/// One function is asked about at this many types, as it costs more to make than they do.
const INSTANCES: usize = 12;

/// The questions about one case.
#[derive(Default)]
pub(super) struct Questions {
    pub posed: Vec<Question>,
    /// Why the first question that could not be posed could not.
    pub unposed: Option<Unposed>,
}

impl Questions {
    pub fn one(poser: &mut Poser<'_>, topic: &Topic, command: &Command) -> Questions {
        let mut questions = Questions::default();
        questions.add(poser.pose(topic, command, None));
        questions
    }

    fn add(&mut self, question: Result<Question, Unposed>) -> Option<&Question> {
        let question = question.map_err(|why| self.unposed.get_or_insert(why)).ok()?;
        self.posed.push(question);
        self.posed.last()
    }

    /// Its typing, its type, its first step and its run, as the loaded rules have them.
    pub fn of_corpus(poser: &mut Poser<'_>, case: &Case) -> Questions {
        let hello = poser.hello;
        // Most of the corpus has runtime values, and a program can build them.
        let needs_source = Op::ALL.iter().any(|&op| hello.needs_source(op));
        let source = needs_source.then(|| unloaded(&case.command)).flatten().map(Command::program);
        let command_for = |op| source.as_ref().filter(|_| hello.needs_source(op)).unwrap_or(&case.command);
        let mut asker = Asker::new(poser, command_for(Op::Type), Entropy::seeded(0, 0, 0));
        asker.ask(Topic::Type(None));
        if case.ty.is_some() {
            asker.ask(Topic::Type(case.ty.clone()));
        }
        for topic in [Topic::Step, Topic::Eval(None)] {
            if !std::ptr::eq(asker.command, command_for(topic.op())) {
                (asker.command, asker.is_typed) = (command_for(topic.op()), None);
            }
            asker.ask(topic);
        }
        if case.expects_run() || case.expects_nothing() {
            asker.ask_along_run();
        }
        asker.questions
    }

    /// Its questions of these `ops`.
    pub fn of_generated(poser: &mut Poser<'_>, case: Generated, ops: &[Op]) -> Questions {
        let mut asker = Asker { ops, ..Asker::new(poser, &case.command, case.entropy) };
        let max_nodes = asker.poser.max_nodes;
        let typing =
            asker.ask(Topic::Type(None)).map(|typing| (typing.ty.clone(), typing.request.command().clone()));
        match typing {
            Some((Some(ty), sent)) if ty.size() <= max_nodes => {
                let (instance, ty) = (asker.entropy.instance(&ty), grounded(&ty));
                // With the old type and the old annotations, the changed mode is all that is wrong.
                if let Some(changed) = asker.entropy.near_program(&sent) {
                    let bare = asker.poser.oracle.expand(&changed);
                    asker.ask_typing(&bare, None);
                    asker.ask_typing(&changed, Some(ty.clone()));
                }
                let (command, given) = match asker.entropy.below(3) {
                    0 => (&case.command, instance),
                    1 => (&case.command, asker.entropy.near_type(&instance)),
                    _ => (&sent, asker.entropy.near_type(&ty)),
                };
                asker.ask_typing(command, Some(given));
            }
            Some((None, _)) if asker.entropy.below(4) == 0 => {
                _ = asker.ask(Topic::Type(Some(Node::new(Con::UnitType, []))))
            }
            _ => {}
        }
        let steps = asker.ask(Topic::Eval(None)).map(|run| run.steps);
        if let Some(steps) = steps.filter(|_| asker.entropy.below(16) == 0) {
            let fuel = asker.entropy.below(steps as usize + 1) as u64;
            asker.ask(Topic::Eval(Some(fuel)));
        }
        asker.ask_along_run();
        for command in &case.near_misses {
            asker.ask_typing(command, None);
        }
        if let Some(function) = &case.generic {
            asker.ask_at_instances(function);
        }
        asker.questions
    }
}

struct Asker<'p, 'o> {
    poser: &'p mut Poser<'o>,
    command: &'p Command,
    ops: &'p [Op],
    is_typed: Option<bool>,
    entropy: Entropy,
    questions: Questions,
}

impl<'p, 'o> Asker<'p, 'o> {
    fn new(poser: &'p mut Poser<'o>, command: &'p Command, entropy: Entropy) -> Self {
        Asker { poser, command, ops: Op::ALL, is_typed: None, entropy, questions: Questions::default() }
    }

    fn offers(&self, op: Op) -> bool {
        self.ops.contains(&op) && self.poser.hello.ops.contains(&op)
    }

    fn ask(&mut self, topic: Topic) -> Option<&Question> {
        if !self.offers(topic.op()) {
            return None;
        }
        let question = self.questions.add(self.poser.pose(&topic, self.command, self.is_typed))?;
        if !matches!(topic, Topic::Type(Some(_))) {
            self.is_typed = Some(question.is_typed);
        }
        Some(question)
    }

    fn ask_typing(&mut self, command: &Command, ty: Option<Type>) {
        self.questions.add(self.poser.pose(&Topic::Type(ty), command, None));
    }

    /// Asks whether a function of an open type has one instance of it, and types near to others.
    fn ask_at_instances(&mut self, function: &Command) {
        let Verdict::Typed(typing) = self.poser.typer.decide(function, None) else { return };
        for nth in 0..INSTANCES {
            let draw = if nth == 0 { Entropy::instance } else { Entropy::near_instance };
            let given = draw(&mut self.entropy, &typing.ty);
            self.ask_typing(&trusting(function, &given), Some(given));
        }
    }

    /// Asks for some of the run's steps, and for the typing of one of its states.
    fn ask_along_run(&mut self) {
        let hello = self.poser.hello;
        let [types_states, steps_states] =
            [Op::Type, Op::Step].map(|op| self.offers(op) && !hello.needs_source(op));
        if !steps_states {
            self.ask(Topic::Step);
        }
        if steps_states || types_states {
            let states = self.sample_run();
            if let Some(state) = states.first().filter(|_| types_states) {
                self.questions.add(self.poser.pose(&Topic::Type(None), state, None));
            }
            // Edited rules need not preserve typing, and an implementation may rely on it.
            let is_typed = self.is_typed.filter(|&typed| typed && !hello.wants(Op::Step, Wish::TypedOnly));
            let mut nodes = 0;
            for state in states.iter().filter(|_| steps_states) {
                self.questions.add(self.poser.pose(&Topic::Step, state, is_typed));
                nodes += state.size();
                if nodes > STEP_NODES {
                    break;
                }
            }
        }
    }

    /// In random order: a state for each reduction rule that fires, two for focus and unfocus, and at times the last.
    ///
    /// Most steps of a run only move the focus, and the rare rules are where the faults are.
    fn sample_run(&mut self) -> Vec<Command> {
        let oracle = self.poser.oracle;
        let mut state = oracle.expand(self.command);
        // By rule, or by parity for those that move the focus: how many were seen, and the one kept.
        let mut kept: BTreeMap<(bool, u64), (usize, Command)> = BTreeMap::new();
        for steps in 0..MOST_STEPS {
            let before = state.clone();
            let step = oracle.step(&mut state).filter(|_| state.size() <= self.poser.max_nodes);
            let Some(step) = step else { break };
            let moves = oracle.is_administrative(step.rule);
            let key = (moves, if moves { steps % 2 } else { step.rule as u64 });
            let (seen, sample) = kept.entry(key).or_insert_with(|| (0, before.clone()));
            *seen += 1;
            if self.entropy.below(*seen) == 0 {
                *sample = before;
            }
        }
        let mut states: Vec<Command> = kept.into_values().map(|(_, state)| state).collect();
        if state.final_value().is_none() || states.is_empty() || self.entropy.below(4) == 0 {
            states.push(state);
        }
        states.sort_by_cached_key(|_| self.entropy.word());
        states
    }
}

/// `upd new with …`, with its `new` annotated as the given type has it.
///
/// If that type is wrong, a checker then meets the error where two types must agree, and not in its last comparison.
fn trusting(program: &Command, given: &Type) -> Command {
    match (program.focus.con(), program.focus.kids(), given.con(), given.kids()) {
        (Con::UpdA, [new, _], Con::AmparType, [structure, _]) if new.con() == Con::NewA => {
            let destination = Parts::new(Con::DestType).kid(structure.clone()).mode(Mode::ONE).build();
            let ampar = Node::new(Con::AmparType, [structure.clone(), destination]);
            let mut parts = program.focus.parts();
            parts.kids_mut()[0] = new.parts().annotations(vec![ampar]).build();
            Command::program(parts.build())
        }
        _ => program.clone(),
    }
}

/// The type with `1` for each of its variables, for the protocol has none.
pub(super) fn grounded(ty: &Type) -> Type {
    instantiated(ty, || Node::new(Con::UnitType, []))
}
