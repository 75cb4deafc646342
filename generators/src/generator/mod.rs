//! From a kind and a source of choices to a case that the type checker has seen.

mod composed;
mod near;

use std::sync::Arc;

use destcheck_oracle::synthesis::{self, Store, TypeId, screen};
use destcheck_oracle::{End, Oracle, Typer};
use destcheck_spec::rules::{Expr, Op, Rule};
use destcheck_spec::{Class, Command, Con, Mode, Type};

use crate::build::{Builder, PlannedError};
use crate::entropy::Entropy;
use crate::forms::Forms;
use crate::pump::{Growth, Pump};
use crate::style::Style;
use crate::target::{Pattern, Target, targets};
use crate::{CaseKind, GaveUp};

/// Generates cases from a rule set, extensions included. It keeps caches, so give each thread one and reuse it.
pub struct Generator<'o> {
    pub(crate) oracle: &'o Oracle,
    forms: Forms<'o>,
    store: Store<'o>,
    pub(crate) typer: Typer<'o>,
    style: Style,
    entropy: Entropy,
    /// The forms that [`Generator::aim_at`] favours.
    aimed: Vec<usize>,
    /// The rules that it was given.
    pub(crate) aimed_rules: Vec<usize>,
    targets: Vec<Target>,
    /// Every premise of every typing rule, by form and index as written.
    premises: Vec<(usize, usize)>,
    cons: Arc<[Con]>,
    /// The type that the last draft was built for.
    goal: Option<TypeId>,
}

/// What a draft is to be like.
#[derive(Clone, Copy)]
struct Wish {
    source_only: bool,
    with_sugar: bool,
    /// A form to favour, besides those aimed at.
    form: Option<usize>,
    error: Option<PlannedError>,
}

const ATTEMPTS: usize = 48;
/// Bounds on the nodes of a program, one of which it draws. Many small cases find more than a few large ones.
const LARGEST: [u32; 8] = [50, 50, 60, 60, 70, 80, 120, 600];

impl<'o> Generator<'o> {
    /// A generator for these rules.
    pub fn new(oracle: &'o Oracle) -> Generator<'o> {
        let (forms, rules) = (Forms::new(oracle), &oracle.rules().rules);
        let premises = forms.all.iter().enumerate().flat_map(|(number, form)| {
            (0..rules[form.plan.rule].premises.len()).map(move |premise| (number, premise))
        });
        let mut cons: Vec<Con> = rules
            .iter()
            .flat_map(|rule| constructors(&rule.conclusion))
            .filter(|con| con.class() != Class::Sugar)
            .collect();
        cons.sort_unstable();
        cons.dedup();
        let (premises, entropy) = (premises.collect(), Entropy::seeded(0, 0, 0));
        Generator {
            oracle,
            targets: targets(&forms),
            aimed_rules: Vec::new(),
            forms,
            store: synthesis::store(oracle),
            typer: oracle.typer(),
            style: Style::default(),
            entropy,
            aimed: Vec::new(),
            premises,
            cons: cons.into(),
            goal: None,
        }
    }

    /// Favours the rules with these indices from now on. For a reduction rule, that means the forms that it matches,
    /// and for the rule of a frame, also the term that it comes from. For a definition, it means its callers.
    pub fn aim_at(&mut self, rules: &[usize]) {
        let callers = rules.iter().flat_map(|&rule| self.oracle.callers(rule));
        let rules = &Vec::from_iter(rules.iter().copied().chain(callers));
        self.aimed_rules.clone_from(rules);
        let all = &self.oracle.rules().rules;
        let aimed = || rules.iter().filter_map(|&rule| all.get(rule));
        let frames: Vec<Con> = aimed()
            .flat_map(|rule| constructors(&rule.conclusion))
            .filter(|con| con.class() == Class::Frame)
            .collect();
        // A program gets to a frame by the step that pushes it.
        let pushes = |rule: &&Rule| {
            rule.conclusion
                .args()
                .iter()
                .skip(2)
                .take(1)
                .flat_map(constructors)
                .any(|con| frames.contains(&con))
        };
        let reductions =
            aimed().chain(all.iter().filter(pushes)).filter(|rule| rule.conclusion.op() == Some(Op::Step));
        let matched: Vec<Con> = reductions
            .flat_map(|rule| rule.conclusion.args().iter().take(2).flat_map(constructors))
            .collect();
        let is_aimed = |&form: &usize| {
            let form = &self.forms.all[form];
            rules.contains(&form.plan.rule) || form.con().is_some_and(|con| matched.contains(&con))
        };
        self.aimed = (0..self.forms.all.len()).filter(is_aimed).collect();
    }

    /// Case number `index` of a seed. It depends on nothing but the rules, the aim and these arguments.
    pub fn generate(&mut self, kind: CaseKind, seed: u64, index: u64) -> Result<Command, GaveUp> {
        self.entropy = Entropy::seeded(seed, kind as u64, index);
        self.case(kind)
    }

    /// The case whose choices are these bytes. Any bytes will do, and a small change to them often makes a small one.
    pub fn from_bytes(&mut self, kind: CaseKind, bytes: &[u8]) -> Result<Command, GaveUp> {
        self.entropy = Entropy::of_bytes(bytes);
        self.case(kind)
    }

    /// The type that the last case was built for, if it was built for one. An edit may have changed that.
    pub fn intended_type(&self) -> Option<Type> {
        self.goal.map(|goal| self.store.export(goal))
    }

    fn case(&mut self, kind: CaseKind) -> Result<Command, GaveUp> {
        let source = Wish { source_only: true, with_sugar: false, form: None, error: None };
        let runtime = Wish { source_only: false, ..source };
        match kind {
            CaseKind::Program => self.lively(source),
            CaseKind::Sugared => self.lively(Wish { with_sugar: true, ..source }),
            CaseKind::Command if self.entropy.chance(15) => {
                self.typed(runtime).map(|command| self.advanced(command))
            }
            CaseKind::Command => self.typed(runtime),
            CaseKind::Long => {
                let growth =
                    self.entropy.pick(&[Growth::Steps, Growth::Names, Growth::Names, Growth::Scopes]);
                (0..ATTEMPTS * 8).find_map(|_| self.long(growth)).map_or_else(|| self.lively(source), Ok)
            }
            CaseKind::Targeted => self.targeted(runtime).map_or_else(|| self.typed(runtime), Ok),
            CaseKind::Composed => self.first_typed(source, |this| this.composed(source)),
            CaseKind::Boundary => {
                let term = self.composer().near_boundary();
                Ok(self.oracle.expand(&Command::program(term)))
            }
            CaseKind::Grown => self.first_typed(source, |this| this.composer().grown_program()),
            CaseKind::Shared => self.first_typed(source, |this| Some(this.composer().shared_path())),
            CaseKind::Batch => self.first_typed(source, |this| {
                let mut composer = this.composer();
                composer.batch().map(|term| composer.with_shadowing(&term))
            }),
            CaseKind::Generic => {
                let cons = self.cons.clone();
                self.first_typed(source, |this| this.composer().generic(&cons))
            }
            CaseKind::NearGeneric => {
                let cons = self.cons.clone();
                let term = (0..ATTEMPTS).find_map(|_| self.composer().near_generic(&cons));
                Ok(self.oracle.expand(&Command::program(term.ok_or(GaveUp::NoEdit)?)))
            }
            CaseKind::ComposedValue => self.first_typed(runtime, |this| {
                let value = this.closed_value(runtime)?;
                this.composer().program(Some(value))
            }),
            CaseKind::NearProgram => self.near(source),
            CaseKind::NearCommand => {
                let with_sugar = self.entropy.chance(15);
                self.near(Wish { with_sugar, ..runtime })
            }
        }
    }

    fn restyle(&mut self, wish: Wish) {
        // With many rules to aim at, a case picks a few.
        let few = [0; 3].map(|_| self.entropy.any(&self.aimed).copied().filter(|_| self.entropy.chance(70)));
        self.style.draw(&mut self.entropy, &self.forms, wish.source_only, |form| {
            wish.form == Some(form) || few.contains(&Some(form))
        });
    }

    fn draft(&mut self, wish: Wish) -> Option<Command> {
        let frames = if wish.source_only { 0 } else { self.entropy.pick(&[0, 1, 1, 2, 2, 3, 3, 4, 6]) };
        let size = if frames == 0 {
            self.entropy.pick(&[5, 6, 7, 8, 8, 10, 10, 16])
        } else {
            self.entropy.pick(&[1, 2, 3, 4, 7])
        };
        let size = if self.style.sharing { size + 6 } else { size };
        let mut builder = Builder::new(&self.forms, &self.style, &mut self.store, &mut self.entropy);
        (builder.error, self.goal) = (wish.error, None);
        let command = if wish.source_only {
            Command::program(builder.term(size)?)
        } else {
            builder.command(frames, size)?
        };
        self.goal = builder.result;
        builder.error.is_none().then(|| if wish.with_sugar { command } else { self.oracle.expand(&command) })
    }

    fn typed(&mut self, wish: Wish) -> Result<Command, GaveUp> {
        self.typed_where(wish, |_, _| true)
    }

    /// A program that runs for a while, as most of one that stops at once is never tested.
    fn lively(&mut self, wish: Wish) -> Result<Command, GaveUp> {
        let (steps, largest) =
            (self.entropy.pick(&[0, 30, 30, 30, 30, 30, 30, 30]), self.entropy.pick(&LARGEST));
        self.typed_where(wish, |oracle, command| {
            let mut command = oracle.expand(command);
            command.size() <= largest && {
                let run = oracle.run(&mut command, steps);
                run.steps == steps || run.end != End::Value || run.first_ambiguous.is_some()
            }
        })
    }

    /// A typed draft. The first attempts must also be `preferred`.
    fn typed_where(
        &mut self,
        wish: Wish,
        preferred: impl Fn(&Oracle, &Command) -> bool,
    ) -> Result<Command, GaveUp> {
        let mut why = GaveUp::DeadEnd;
        for attempt in 0..ATTEMPTS {
            if attempt % 3 == 0 {
                self.restyle(wish);
            }
            match self.draft(wish).filter(|command| {
                attempt > ATTEMPTS / 4
                    || self.style.sharing && command.size() < 200 && command.size() > 20
                    || preferred(self.oracle, command)
            }) {
                Some(command) if screen(&mut self.typer, &command).is_typed() == Some(true) => {
                    return Ok(command);
                }
                Some(_) => why = GaveUp::Refused,
                None => {}
            }
        }
        Err(why)
    }

    fn targeted(&mut self, wish: Wish) -> Option<Command> {
        let aims =
            self.entropy.chance(70) && self.targets.iter().any(|it| self.aimed_rules.contains(&it.rule));
        let weight =
            |target: &Target| target.weight * u32::from(!aims || self.aimed_rules.contains(&target.rule));
        let target = self.entropy.weighted(&Vec::from_iter(self.targets.iter().map(weight)))?;
        let patterns = self.targets[target].frames.iter().chain([&self.targets[target].focus]);
        let form =
            patterns.filter_map(|it| if let Pattern::Form(form) = it { Some(*form) } else { None }).next();
        (0..ATTEMPTS).find_map(|attempt| {
            if attempt % 3 == 0 {
                self.restyle(Wish { form, ..wish });
                self.style.theme.clone_from(&self.targets[target].modes);
                // A rule that holds for all modes may be wrong at one.
                let other =
                    Mode::new(self.entropy.chance(20), Some(self.entropy.pick(&[0, 1, 1, 1, 2, 2, 3, 4, 5])));
                self.style.theme.extend(self.entropy.chance(40).then_some(other));
            }
            let mut builder = Builder::new(&self.forms, &self.style, &mut self.store, &mut self.entropy);
            let command = builder.reach(&self.targets[target])?;
            self.goal = builder.result;
            // Sugar stays where its own rule is the target.
            let is_sugar = form.is_some_and(|form| self.forms.all[form].plan.judgement == Op::SugarTyping);
            let command = if is_sugar { command } else { self.oracle.expand(&command) };
            (screen(&mut self.typer, &command).is_typed() == Some(true)).then_some(command)
        })
    }

    /// A command from the middle of a run, if that is still typed.
    fn advanced(&mut self, command: Command) -> Command {
        let (mut later, steps) = (command.clone(), self.oracle.run(&mut command.clone(), 60).steps);
        self.oracle.run(&mut later, self.entropy.below(steps as usize) as u64);
        if screen(&mut self.typer, &later).is_typed() == Some(true) { later } else { command }
    }

    /// One open term, nested in itself many times.
    fn long(&mut self, growth: Growth) -> Option<Command> {
        self.restyle(Wish { source_only: true, with_sugar: false, form: None, error: None });
        let size = self.entropy.pick(&[2, 3, 4, 6]);
        self.goal = None;
        let parts = Builder::new(&self.forms, &self.style, &mut self.store, &mut self.entropy)
            .loop_parts(Pump::variable(), size)?;
        let pump = Pump::new(parts);
        let round = pump
            .round_size(self.oracle, growth)
            .filter(|_| screen(&mut self.typer, &pump.program(self.oracle, 3)).is_typed() == Some(true))?;
        let command = pump.program(
            self.oracle,
            self.entropy.pick(if round > 10 { &[12, 20, 35, 70] } else { &[35, 70, 70, 135] }),
        );
        (screen(&mut self.typer, &command).is_typed() == Some(true)).then_some(command)
    }
}

fn constructors(expr: &Expr) -> impl Iterator<Item = Con> {
    expr.walk().filter_map(|expr| if let Expr::Node(con, _) = expr { Some(*con) } else { None })
}
