//! What it takes to reach each rule: the shape of a command at which it applies.

use std::sync::Arc;

use destcheck_spec::rules::{Expr, Op, Rule, Sort};
use destcheck_spec::{Class, Con, Field, Mode};

use crate::forms::Forms;

/// What a part of a command is to be.
#[derive(Clone, Default)]
pub enum Pattern {
    #[default]
    Any,
    Value,
    NonValue,
    Node(Con, Arc<[Pattern]>, Arc<[Option<Mode>]>),
    /// Typed by this form.
    Form(usize),
    /// Typed by this form, with the pattern at one of its premises.
    Around(usize, usize, Arc<Pattern>),
}

pub struct Target {
    /// The rule to reach.
    pub rule: usize,
    /// The innermost frames, from the outside in.
    pub frames: Vec<Pattern>,
    pub focus: Pattern,
    /// The modes that the rule spells out.
    pub modes: Vec<Mode>,
    /// The more a rule asks for, the less often chance reaches it.
    pub weight: u32,
    is_step: bool,
}

/// A rule that competes with another is an exception to it, and exceptions are where rules go wrong.
const OVERLAP_FACTOR: u32 = 8;
/// Keeps one huge pattern from taking every case.
const MOST_DETAILS: u32 = 10;

impl Pattern {
    /// `refined` has patterns for some metavariables.
    fn of(rule: &Rule, expr: &Expr, refined: &[(&Expr, Pattern)]) -> Pattern {
        if let Some((_, pattern)) = refined.iter().find(|pair| pair.0 == expr) {
            return pattern.clone();
        }
        let is_no_value = |premise: &Expr| premise.op() == Some(Op::NotValue) && premise.args()[0] == *expr;
        match expr {
            Expr::Node(con, args) if con.class() != Class::Type => {
                let fields = || con.fields().iter().zip(args);
                let kids =
                    fields().filter(|pair| pair.0.is_kid()).map(|pair| Pattern::of(rule, pair.1, refined));
                let constant = |mode: &Expr| if let Expr::Mode(mode) = mode { Some(*mode) } else { None };
                let modes = fields().filter(|pair| *pair.0 == Field::Mode).map(|pair| constant(pair.1));
                Pattern::Node(*con, kids.collect(), modes.collect())
            }
            Expr::Meta(meta) if rule.metas[*meta].sort == Sort::Value => Pattern::Value,
            _ if rule.premises.iter().any(is_no_value) => Pattern::NonValue,
            _ => Pattern::Any,
        }
    }

    /// The pattern for the part at a path of children.
    pub fn at(&self, path: &[u8]) -> &Pattern {
        match (self, path.split_first()) {
            (_, None) => self,
            (Pattern::Node(_, kids, _), Some((&kid, rest))) if usize::from(kid) < kids.len() => {
                kids[usize::from(kid)].at(rest)
            }
            _ => &Pattern::Any,
        }
    }

    fn overlaps(&self, other: &Pattern, forms: &Forms<'_>) -> bool {
        match (self, other) {
            (Pattern::Form(a), Pattern::Form(b)) => {
                let (a, b) = (&forms.all[*a], &forms.all[*b]);
                (a.fills, a.con()) == (b.fills, b.con())
            }
            (Pattern::Node(a, left, _), Pattern::Node(b, right, _)) => {
                a == b && left.iter().zip(right.iter()).all(|(a, b)| a.overlaps(b, forms))
            }
            (Pattern::Node(con, ..), Pattern::Value) => con.class() == Class::Value,
            (Pattern::Node(con, ..), Pattern::NonValue) => con.class() != Class::Value,
            (Pattern::Value | Pattern::NonValue, Pattern::Node(..)) => other.overlaps(self, forms),
            (Pattern::Value, Pattern::NonValue) | (Pattern::NonValue, Pattern::Value) => false,
            (Pattern::Form(_), _) | (_, Pattern::Form(_)) => false,
            _ => true,
        }
    }
}

/// A target for each typing rule and reduction, and for each clause that a reduction calls on its redex.
pub fn targets(forms: &Forms<'_>) -> Vec<Target> {
    let (rules, mut targets) = (&forms.oracle.rules().rules, Vec::new());
    for (number, rule) in rules.iter().enumerate() {
        let form = forms.all.iter().position(|form| form.plan.rule == number);
        let (frames, focus) = match (rule.conclusion.op(), rule.conclusion.args(), form) {
            (Some(Op::Step | Op::CommandTyping), [stack, focus, ..], _) => {
                for (index, clause, refined) in clauses_called(rules, rule) {
                    let focus = Pattern::of(rule, focus, &refined);
                    targets.push(Target::new(index, clause, frames(rule, stack, &refined), focus));
                }
                (frames(rule, stack, &[]), Pattern::of(rule, focus, &[]))
            }
            (Some(Op::StackTyping), _, Some(form)) if forms.all[form].plan.shape.frames == 1 => {
                (vec![Pattern::Form(form)], Pattern::Any)
            }
            (Some(Op::StackTyping), [_, stack, ..], _) => (frames(rule, stack, &[]), Pattern::Any),
            (_, _, Some(form)) => (Vec::new(), Pattern::Form(form)),
            _ => continue,
        };
        targets.push(Target::new(number, rule, frames, focus));
    }
    for index in 0..targets.len() {
        let competes =
            |(other, target): (usize, &Target)| other != index && targets[index].overlaps(target, forms);
        if targets.iter().enumerate().any(competes) {
            targets[index].weight *= OVERLAP_FACTOR;
        }
    }
    targets
}

fn frames(rule: &Rule, stack: &Expr, refined: &[(&Expr, Pattern)]) -> Vec<Pattern> {
    let Expr::Op(Op::Push, args) = stack else { return Vec::new() };
    let mut outer = frames(rule, &args[0], refined);
    outer.push(Pattern::of(rule, &args[1], refined));
    outer
}

type Refinement<'r> = Vec<(&'r Expr, Pattern)>;

/// The clauses of each definition that a rule calls, with what they ask of the arguments.
fn clauses_called<'r>(rules: &'r [Rule], rule: &'r Rule) -> Vec<(usize, &'r Rule, Refinement<'r>)> {
    let mut found = Vec::new();
    for (symbol, args) in rule.formulas().flat_map(Expr::walk).filter_map(Expr::symbol) {
        for (number, clause) in rules.iter().enumerate() {
            let is_clause = clause.conclusion.op() == Some(Op::Equation);
            let head = if is_clause { &clause.conclusion.args()[0] } else { &clause.conclusion };
            if let Some((_, patterns)) = head.symbol().filter(|head| head.0 == symbol) {
                found.push((number, clause, refinement(args, clause, patterns)));
            }
        }
    }
    found
}

/// What a clause's patterns ask of the arguments of a call, or of their parts where the call builds them.
fn refinement<'r>(args: &'r [Expr], clause: &Rule, patterns: &[Expr]) -> Refinement<'r> {
    let asked = args.iter().zip(patterns).flat_map(|pair| match pair {
        (Expr::Node(built, parts), Expr::Node(con, inner)) if built == con => {
            refinement(parts, clause, inner)
        }
        (arg, pattern @ Expr::Node(..)) => vec![(arg, Pattern::of(clause, pattern, &[]))],
        _ => Vec::new(),
    });
    asked.collect()
}

impl Target {
    fn new(number: usize, rule: &Rule, frames: Vec<Pattern>, focus: Pattern) -> Target {
        let is_step = !rule.conclusion.op().is_some_and(Op::is_typing);
        let sides = if rule.conclusion.op() == Some(Op::Step) { 2 } else { usize::MAX };
        let asked =
            || rule.premises.iter().chain(rule.conclusion.args().iter().take(sides)).flat_map(Expr::walk);
        let modes = asked().filter_map(|expr| if let Expr::Mode(mode) = expr { Some(*mode) } else { None });
        let modes = Vec::from_iter(modes.filter(|&mode| mode != Mode::ONE && mode != Mode::INVALID));
        let details = asked().filter(|expr| matches!(expr, Expr::Node(..))).count() + modes.len();
        let weight = (details as u32).clamp(2, MOST_DETAILS).pow(2);
        Target { rule: number, frames, focus, modes, weight, is_step }
    }

    fn overlaps(&self, other: &Target, forms: &Forms<'_>) -> bool {
        let mut frames = self.frames.iter().rev().zip(other.frames.iter().rev());
        self.is_step == other.is_step
            && (self.is_step || self.frames.len() == other.frames.len())
            && frames.all(|(a, b)| a.overlaps(b, forms))
            && self.focus.overlaps(&other.focus, forms)
    }
}
