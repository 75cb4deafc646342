//! Rules that are written differently and provably derive the same judgements.
//!
//! The paper says with letters and commas what the authors' files say with premises. A normal form has
//! plain sums, one disjointness fact for each pair of parts, and the narrowest letters.

use rustc_hash::FxHashMap;

use super::{Expr, Letter, Op, Rule, RuleSet, Sort};

/// Tells a restated rule from one that may mean something else.
#[derive(Clone, Debug)]
pub struct Restatements {
    /// What the context of a derivable judgement may hold.
    derivable: FxHashMap<Op, Holds>,
}

/// What a context may hold besides destinations.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Holds {
    variables: bool,
    holes: bool,
}

impl Holds {
    const DESTINATIONS: Holds = Holds { variables: false, holes: false };
    const VARIABLES: Holds = Holds { variables: true, holes: false };
    const HOLES: Holds = Holds { variables: false, holes: true };
    const ANYTHING: Holds = Holds { variables: true, holes: true };
    const LETTERS: [(Letter, Holds); 4] = [
        (Letter::Delta, Holds::DESTINATIONS),
        (Letter::Gamma, Holds::VARIABLES),
        (Letter::Theta, Holds::HOLES),
        (Letter::Omega, Holds::ANYTHING),
    ];

    fn or(self, other: Holds) -> Holds {
        Holds { variables: self.variables || other.variables, holes: self.holes || other.holes }
    }

    fn and(self, other: Holds) -> Holds {
        Holds { variables: self.variables && other.variables, holes: self.holes && other.holes }
    }
}

impl Restatements {
    /// For rules of these two sets, and of any mixture of them.
    pub fn between(old: &RuleSet, new: &RuleSet) -> Restatements {
        let mut known = Restatements { derivable: FxHashMap::default() };
        let mut is_growing = true;
        while std::mem::take(&mut is_growing) {
            for rule in old.rules.iter().chain(&new.rules) {
                let Some((judgement, context)) = typing_context(&rule.conclusion) else { continue };
                let concluded = holds(context, &known.letters(rule));
                let entry = known.derivable.entry(judgement).or_default();
                is_growing |= entry.or(concluded) != *entry;
                *entry = entry.or(concluded);
            }
        }
        known
    }

    /// Whether either rule can stand for the other. `false` only means that no proof was found.
    pub fn are_equivalent(&self, old: &Rule, new: &Rule) -> bool {
        self.normal_form(old).says_the_same(&self.normal_form(new))
    }

    /// What each metavariable may hold, by its letter and by the premises that it stands in.
    fn letters(&self, rule: &Rule) -> Vec<Holds> {
        let written = |sort| Holds::LETTERS.iter().find(|pair| Sort::Context(pair.0) == sort);
        let mut letters: Vec<Holds> =
            rule.metas.iter().map(|meta| written(meta.sort).map_or(Holds::ANYTHING, |pair| pair.1)).collect();
        for premise in &rule.premises {
            let limit = match (premise.op(), typing_context(premise)) {
                (_, Some((judgement, _))) => self.derivable.get(&judgement).copied().unwrap_or_default(),
                (Some(Op::DestOnly), _) => Holds::DESTINATIONS,
                (Some(Op::Disposable | Op::VarOnly), _) => Holds::VARIABLES,
                _ => continue,
            };
            for part in parts(&premise.args()[0]) {
                if let Expr::Meta(index) = *part {
                    letters[index] = letters[index].and(limit);
                }
            }
        }
        letters
    }

    fn normal_form(&self, rule: &Rule) -> Rule {
        let letters = self.letters(rule);
        let mut normal = rule.clone();
        for (meta, holds) in normal.metas.iter_mut().zip(&letters) {
            let narrowest = Holds::LETTERS.iter().find(|pair| pair.1 == *holds);
            if let (Sort::Context(letter), Some(pair)) = (&mut meta.sort, narrowest) {
                *letter = pair.0;
            }
        }
        let is_judgement = |formula: &&Expr| formula.op().is_some_and(Op::is_judgement);
        // A partial operation in a judgement must be defined, so a side condition need not say so again.
        let is_defined = |context: &Expr| {
            !context.walk().any(|part| matches!(part.op(), Some(Op::Sum | Op::DisjointSum | Op::Invert)))
                || rule.formulas().filter(is_judgement).flat_map(Expr::walk).any(|part| part == context)
        };
        let says_more = |premise: &&Expr| match (premise.op(), premise.args()) {
            (Some(Op::IsValid), _) | (Some(Op::DestOnly), [Expr::Meta(_)]) => false,
            (Some(Op::ValidOnly | Op::UserDefined | Op::Disjoint), contexts) => {
                !contexts.iter().all(is_defined)
            }
            _ => true,
        };
        normal.premises = rule.premises.iter().filter(says_more).map(with_plain_sums).collect();
        normal.conclusion = with_plain_sums(&rule.conclusion);
        normal.premises.extend(disjointness(rule, &letters));
        normal
    }
}

fn typing_context(formula: &Expr) -> Option<(Op, &Expr)> {
    let judgement = formula.op().filter(|&op| op.is_typing() && op != Op::CommandTyping)?;
    Some((judgement, formula.args().first()?))
}

/// What a context is a sum of, whatever the scaling.
fn parts(context: &Expr) -> Vec<&Expr> {
    match context {
        Expr::Op(Op::Sum | Op::DisjointSum | Op::EmptyContext, args) => args.iter().flat_map(parts).collect(),
        Expr::Op(Op::Scale, args) => parts(&args[1]),
        _ => vec![context],
    }
}

fn holds(context: &Expr, letters: &[Holds]) -> Holds {
    let of_part = |part: &Expr| match part {
        Expr::Meta(index) => letters[*index],
        Expr::Op(Op::VarBinding, _) => Holds::VARIABLES,
        Expr::Op(Op::DestBinding, _) => Holds::DESTINATIONS,
        Expr::Op(Op::HoleBinding, _) => Holds::HOLES,
        Expr::Op(Op::Invert, args) => holds(&args[0], letters).or(Holds::HOLES),
        _ => Holds::ANYTHING,
    };
    parts(context).into_iter().map(of_part).fold(Holds::DESTINATIONS, Holds::or)
}

/// The parts whose names are the names of a context.
fn named_parts(context: &Expr) -> Vec<&Expr> {
    let inside =
        |part| if Expr::op(part) == Some(Op::Invert) { named_parts(&part.args()[0]) } else { vec![part] };
    parts(context).into_iter().flat_map(inside).collect()
}

/// Each `#` and each comma as facts about two parts, both ways round. A binding stands as its name.
fn disjointness(rule: &Rule, letters: &[Holds]) -> Vec<Expr> {
    let is_variable = |part: &Expr| part.op() == Some(Op::VarBinding);
    let cannot_meet = |one: &Expr, other: &Expr| is_variable(one) && !holds(other, letters).variables;
    let name = |part: &Expr| part.args().first().unwrap_or(part).clone();
    let (mut facts, mut seen) = (Vec::new(), rustc_hash::FxHashSet::default());
    for expr in rule.formulas().flat_map(Expr::walk) {
        let (Some(Op::Disjoint | Op::DisjointSum), [left, right]) = (expr.op(), expr.args()) else {
            continue;
        };
        for one in named_parts(left) {
            for other in named_parts(right) {
                if !cannot_meet(one, other) && !cannot_meet(other, one) {
                    let both = [vec![name(one), name(other)], vec![name(other), name(one)]];
                    let new = both.into_iter().filter(|pair| seen.insert(pair.clone()));
                    facts.extend(new.map(|pair| Expr::Op(Op::Disjoint, pair)));
                }
            }
        }
    }
    facts
}

fn with_plain_sums(expr: &Expr) -> Expr {
    let Expr::Op(op, args) = expr else { return expr.clone() };
    let op = if *op == Op::DisjointSum { Op::Sum } else { *op };
    Expr::Op(op, args.iter().map(with_plain_sums).collect())
}
