//! Changes to a whole program that keep its type, and that bring its parts together with one more feature.

use destcheck_spec::{Class, Con, Field, Mode, Node, Var};

use super::Composer;
use super::syntax::*;

/// How many nodes up a binder looks for a variable to shadow. Two `let`s are four.
const NEAR: usize = 4;
/// Each binder that is looked at costs a search for its variable.
const NEAR_BINDERS: usize = 24;

fn is_bit(term: &Node) -> bool {
    matches!(term.con(), Con::SugarLeft | Con::SugarRight) && term.kids()[0].con() == Con::Unit
}

/// The term with `change` applied to each part that is a term, from the leaves up.
fn rewritten(term: &Node, change: &mut impl FnMut(&Node, Node) -> Node) -> Node {
    let mut fields = term.con().kid_fields();
    let parts = term.guarded(|| {
        term.map_kids(|_, kid| match fields.next() {
            Some(Field::Term) => rewritten(kid, change),
            _ => kid.clone(),
        })
    });
    change(term, parts.build())
}

/// The operand of the term that is a `case` or a `;` with one branch, and that can be moved out at the same modes.
fn floating_operand(term: &Node) -> Option<usize> {
    let is_unscaled = |at: usize| match term.con() {
        Con::PatU => true,
        Con::PatS | Con::PatP | Con::PatE => at == 0 && term.modes()[0] == Mode::ONE,
        con => at == 0 && con.class() == Class::Term,
    };
    let floats = |&(at, kid): &(usize, &Node)| {
        let is_captured = |name: &Var| term.has_free(*name);
        let is_free = kid.modes().first() == Some(&Mode::FREE) && (at == 0 || term.vars().is_empty());
        matches!(kid.con(), Con::PatU | Con::PatP | Con::PatE)
            && (is_unscaled(at) || is_free)
            && !kid.vars().iter().any(is_captured)
    };
    term.kids().iter().enumerate().find(floats).map(|(at, _)| at)
}

/// `f (case t of p ↦ u)` as `case t of p ↦ f u`, and likewise for the other forms.
fn floated(term: Node) -> Node {
    let Some(at) = floating_operand(&term) else { return term };
    let (mut inner, mut outer) = (term.parts(), term.kids()[at].parts());
    inner.kids_mut()[at] = outer.kids_mut()[1].clone();
    outer.kids_mut()[1] = inner.build();
    outer.build()
}

impl Composer<'_, '_> {
    /// The term with some operands that bind variables moved out, so that other forms stand next to each other.
    pub fn with_floating(&mut self, term: &Node) -> Node {
        let percent = self.entropy.pick(&[10, 30, 90]);
        rewritten(term, &mut |_, part| if self.entropy.chance(percent) { floated(part) } else { part })
    }

    /// The term with `change` applied to about `count` of its parts, each as likely as its `weight`.
    pub(super) fn at_parts(
        &mut self,
        term: &Node,
        count: usize,
        weight: impl Fn(&Node) -> usize,
        mut change: impl FnMut(&mut Self, Node) -> Node,
    ) -> Node {
        let total = term.walk().map(&weight).sum();
        rewritten(term, &mut |old, new| match self.entropy.below(total) < count * weight(old) {
            true => change(self, new),
            false => new,
        })
    }

    /// A term with only shared, ageless variables as the body of a function, which is called with different data, and from within itself.
    ///
    /// What an implementation keeps for a place in the code, and should keep for each run of it, is then overwritten.
    pub(super) fn run_repeatedly(&mut self, program: &Node) -> Node {
        let [function, data, callback, dropped] = [(); 4].map(|()| self.fresh());
        let body = self.at_parts(program, 3, |part| usize::from(is_bit(part)), |_, _| var(data));
        // The same text then stands twice, with other meanings for its names.
        if self.entropy.chance(20) {
            let copies = [Con::SugarLeft, Con::SugarRight].map(|side| boxed(Mode::FREE, unary(side, unit())));
            return tuple(copies.map(|bit| case_box(Mode::ONE, bit, Mode::FREE, data, body.clone())));
        }
        let callbacks = self.entropy.pick(&[0, 3, 6, 10]);
        let body = self.at_parts(&body, callbacks, |_| 1, |_, part| then(Self::forced(var(callback)), part));
        let definition = lambda(data, Mode::FREE, lambda(callback, Mode::FREE, body));
        let call = |side: Con, callback: Node| app(app(var(function), unary(side, unit())), callback);
        let [first, second] =
            self.entropy.pick(&[[Con::SugarLeft, Con::SugarRight], [Con::SugarRight, Con::SugarLeft]]);
        let plain = call(second, self.thunk(unit()));
        let reentering = self.thunk(bind(dropped, Mode::MANY, plain.clone(), unit()));
        let mut calls = vec![call(first, reentering), plain];
        calls.truncate(if callbacks > 0 && self.entropy.chance(60) { 1 } else { 2 });
        bind(function, Mode::FREE, definition, tuple(calls))
    }

    /// The term with some of its binders renamed to names in use, so that they shadow one another.
    ///
    /// No variable is captured. The rules may still refuse it, for they cannot drop a variable under its shadow.
    pub fn with_shadowing(&mut self, term: &Node) -> Node {
        let percent = self.entropy.pick(&[15, 40, 100]);
        self.renamed(term, percent, &mut Vec::new(), &mut Vec::new())
    }

    /// `scope` has the old and the new name of each binder around the term, and `around` those
    /// terms, both with the innermost last.
    fn renamed(
        &mut self,
        term: &Node,
        percent: usize,
        scope: &mut Vec<(Var, Var)>,
        around: &mut Vec<Node>,
    ) -> Node {
        if let (Con::Var, &[old]) = (term.con(), term.vars()) {
            return var(scope.iter().rfind(|pair| pair.0 == old).map_or(old, |pair| pair.1));
        }
        let (binders, mut names) = (term.vars(), Vec::new());
        let binds = |kid: usize| (0..binders.len()).filter(move |&binder| term.con().binds(binder, kid));
        for _ in binders {
            let bodies = || (0..term.kids().len()).filter(|&kid| binds(kid).next().is_some());
            let is_free = |old: Var| bodies().any(|kid| term.kids()[kid].has_free(old));
            let is_taken = |name: &Var| {
                names.contains(name) || scope.iter().rfind(|it| it.1 == *name).is_some_and(|it| is_free(it.0))
            };
            let name = self.entropy.chance(percent).then(|| {
                // Code that moves under the binder is captured if it uses the same name.
                let outer = around.iter().rev().take(1 + self.entropy.below(NEAR)).next_back();
                let used = scope
                    .iter()
                    .rev()
                    .take(NEAR_BINDERS)
                    .filter(|pair| outer.is_some_and(|outer| outer.has_free(pair.0)));
                let near = Vec::from_iter(used.map(|pair| pair.1).filter(|name| !is_taken(name)));
                let near = self.entropy.any(&near).copied().filter(|_| self.entropy.chance(75));
                near.or_else(|| (0..4).map(Var::nth).find(|name| !is_taken(name)))
            });
            names.push(name.flatten().unwrap_or_else(|| self.fresh()));
        }
        around.push(term.clone());
        let mut parts = term.guarded(|| {
            term.map_kids(|at, kid| {
                let outer = scope.len();
                scope.extend(binds(at).map(|binder| (binders[binder], names[binder])));
                let kid = self.renamed(kid, percent, scope, around);
                scope.truncate(outer);
                kid
            })
        });
        around.pop();
        parts.vars_mut().copy_from_slice(&names);
        parts.build()
    }
}

#[cfg(test)]
mod tests {
    use destcheck_oracle::{End, Oracle};
    use destcheck_spec::rules::RuleSet;
    use destcheck_spec::{Command, Renaming};

    use super::*;
    use crate::Entropy;

    /// Checks that `rewrite` changes most programs, and the result of none whose result is data.
    fn keeps_results(rewrite: impl Fn(&mut Composer<'_, '_>, &Node) -> Node) {
        let oracle = Oracle::new(RuleSet::core()).unwrap();
        let result = |term: &Node| {
            let mut command = oracle.expand(&Command::program(term.clone()));
            assert_eq!(oracle.run(&mut command, 100_000).end, End::Value, "{term}");
            command.canonical(Renaming::All)
        };
        let (mut typer, mut changed) = (oracle.typer(), 0);
        for index in 0..300 {
            let mut entropy = Entropy::seeded(1, 0, index);
            let mut composer = Composer::new(&oracle, &mut typer, &mut entropy);
            let Some(term) = composer.computation(2).filter(|term| composer.is_typed_under(&[], term)) else {
                continue;
            };
            let (before, rewritten) = (result(&term), rewrite(&mut composer, &term));
            if before.walk().all(|node| node.con() != Con::Fun) {
                assert_eq!(result(&rewritten), before, "{rewritten}");
                changed += usize::from(rewritten != term);
            }
        }
        assert!(changed > 150, "{changed}");
    }

    #[test]
    fn shadowing_captures_no_variable() {
        keeps_results(|composer, term| composer.with_shadowing(term));
    }

    #[test]
    fn a_detour_keeps_the_type_and_the_value() {
        keeps_results(|composer, term| {
            let longer = composer.with_detours(term, 3);
            assert!(composer.is_typed_under(&[], &longer), "{longer}");
            longer
        });
    }
}
