//! The cases of a campaign or an export, and the questions that each one yields.

use std::collections::BTreeMap;

use destcheck_corpus::Case;
use destcheck_generators::{GaveUp, Generator, Kind, unloaded};
use destcheck_spec::{Command, Con, Mode, Node, Type};
use rand_core::{RngCore, SeedableRng};
use rand_xoshiro::SplitMix64;

use super::question::{MOST_STEPS, Poser, Question, Topic, Unposed};
use crate::protocol::{Hello, Op, Wish};

/// Steps of one run are asked for until their commands add up to this many nodes.
const STEP_NODES: u32 = 2_000;

/// The generated command with this index, of a kind that the implementation can be asked about.
pub(super) fn generate(
    generator: &mut Generator<'_>,
    hello: &Hello,
    seed: u64,
    index: u64,
) -> Result<Command, GaveUp> {
    let source_only =
        hello.wants(Wish::SourceOnly) || hello.ops == [Op::Type] && hello.wants(Wish::Annotations);
    let typed_only = hello.wants(Wish::TypedOnly) && !hello.ops.contains(&Op::Type);
    let kind = match Kind::mixed(index) {
        Kind::Command if source_only => Kind::Program,
        Kind::NearCommand if source_only => Kind::NearProgram,
        kind => kind,
    };
    let kind = match kind {
        Kind::NearProgram if typed_only => Kind::Program,
        Kind::NearCommand if typed_only => Kind::Command,
        kind => kind,
    };
    generator.generate(kind, seed, index)
}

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
        let [annotations, source_only] =
            [Wish::Annotations, Wish::SourceOnly].map(|wish| poser.hello.wants(wish));
        // Most of the corpus has runtime values, and a program can build them.
        let source = (annotations || source_only).then(|| Command::program(unloaded(&case.command)));
        let mut asker = Asker::new(poser, source.as_ref().unwrap_or(&case.command), 0);
        asker.ask(Topic::Type(None));
        if case.ty.is_some() {
            asker.ask(Topic::Type(case.ty.clone()));
        }
        if !source_only {
            (asker.command, asker.is_typed) = (&case.command, None);
        }
        asker.ask(Topic::Step);
        asker.ask(Topic::Eval(None));
        if case.expects_run() {
            asker.ask_along_run();
        }
        asker.questions
    }

    /// A pure function of its arguments.
    pub fn of_generated(poser: &mut Poser<'_>, command: &Command, seed: u64, index: u64) -> Questions {
        let mut asker = Asker::new(poser, command, SplitMix64::seed_from_u64(seed).next_u64() ^ index);
        let (ty, max_nodes) =
            (asker.ask(Topic::Type(None)).map(|typing| typing.ty.clone()), asker.poser.max_nodes);
        match ty {
            Some(Some(ty)) if ty.size() <= max_nodes => {
                let ty = grounded(&ty);
                let given = if asker.below(2) == 0 { ty } else { asker.edited(&ty) };
                asker.ask(Topic::Type(Some(given)));
            }
            Some(None) if asker.below(4) == 0 => {
                _ = asker.ask(Topic::Type(Some(Node::new(Con::UnitType, []))))
            }
            _ => {}
        }
        let steps = asker.ask(Topic::Eval(None)).map(|run| run.steps);
        if let Some(steps) = steps.filter(|_| asker.below(16) == 0) {
            let fuel = asker.below(steps + 1);
            asker.ask(Topic::Eval(Some(fuel)));
        }
        asker.ask_along_run();
        asker.questions
    }
}

struct Asker<'p, 'o> {
    poser: &'p mut Poser<'o>,
    command: &'p Command,
    is_typed: Option<bool>,
    random: SplitMix64,
    questions: Questions,
}

impl<'p, 'o> Asker<'p, 'o> {
    fn new(poser: &'p mut Poser<'o>, command: &'p Command, seed: u64) -> Self {
        let random = SplitMix64::seed_from_u64(seed);
        Asker { poser, command, is_typed: None, random, questions: Questions::default() }
    }

    fn below(&mut self, bound: u64) -> u64 {
        self.random.next_u64() % bound
    }

    fn offers(&self, op: Op) -> bool {
        self.poser.hello.ops.contains(&op)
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

    /// Asks for some of the run's steps, and for the typing of one of its states.
    fn ask_along_run(&mut self) {
        let types_states = self.offers(Op::Type) && !self.poser.hello.wants(Wish::Annotations);
        if self.poser.hello.wants(Wish::SourceOnly) {
            self.ask(Topic::Step);
        } else if self.offers(Op::Step) || types_states {
            let states = self.sample_run();
            if let Some(state) = states.first().filter(|_| types_states) {
                self.questions.add(self.poser.pose(&Topic::Type(None), state, None));
            }
            // Edited rules need not preserve typing, and an implementation may rely on it.
            let is_typed = self.is_typed.filter(|&typed| typed && !self.poser.hello.wants(Wish::TypedOnly));
            let mut nodes = 0;
            for state in
                states.iter().filter(|_| self.poser.hello.ops.contains(&Op::Step)).collect::<Vec<_>>()
            {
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
        let mut state = self.command.expand();
        // By rule, or by parity for those that move the focus: how many were seen, and the one kept.
        let mut kept: BTreeMap<(bool, u64), (u64, Command)> = BTreeMap::new();
        for steps in 0..MOST_STEPS {
            let before = state.clone();
            let step = oracle.step(&mut state).filter(|_| state.size() <= self.poser.max_nodes);
            let Some(step) = step else { break };
            let moves = oracle.is_administrative(step.rule);
            let key = (moves, if moves { steps % 2 } else { step.rule as u64 });
            let (seen, sample) = kept.entry(key).or_insert_with(|| (0, before.clone()));
            *seen += 1;
            if self.below(*seen) == 0 {
                *sample = before;
            }
        }
        let mut states: Vec<Command> = kept.into_values().map(|(_, state)| state).collect();
        if state.final_value().is_none() || states.is_empty() || self.below(4) == 0 {
            states.push(state);
        }
        states.sort_by_cached_key(|_| self.random.next_u64());
        states
    }

    /// The type with one small change.
    fn edited(&mut self, ty: &Type) -> Type {
        let mut place = self.below(ty.size().into()) as u32;
        if place > 0 {
            // Each node is as likely as any other to be the one.
            return ty
                .map_kids(|_, kid| {
                    let holds = (1..=kid.size()).contains(&place);
                    place = place.saturating_sub(kid.size());
                    if holds { self.edited(kid) } else { kid.clone() }
                })
                .build();
        }
        let mut parts = ty.parts();
        match (ty.con(), ty.modes().first(), ty.kids()) {
            (_, Some(mode), _) => {
                let (many, age) = (mode.is_many(), mode.age());
                parts.modes_mut()[0] = match self.below(3) {
                    0 => Mode::new(!many, age),
                    1 => Mode::new(many, Some(age.map_or(0, |age| age + 1))),
                    _ => Mode::new(many, age.map_or(Some(1), |_| None)),
                };
            }
            (_, _, [left, right]) if left != right => parts.kids_mut().swap(0, 1),
            (Con::UnitType, ..) => return Node::new(Con::SumType, [ty.clone(), ty.clone()]),
            _ => return Node::new(Con::UnitType, []),
        }
        parts.build()
    }
}

/// The type with `1` for each of its variables, for the protocol has none.
pub(super) fn grounded(ty: &Type) -> Type {
    let unit = Node::new(Con::UnitType, []);
    let variables = ty.walk().filter(|node| node.con() == Con::TypeVar);
    variables.fold(ty.clone(), |ground, variable| ground.substitute(variable.vars()[0], &unit))
}
