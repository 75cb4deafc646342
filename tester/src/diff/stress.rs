//! Rewritings of a program that strain the shortcuts of an implementation. The oracle types the results anew.

use destcheck_spec::{Command, Con, Mode, Node, Parts, Var};

use super::dice::Dice;
use super::shape::is_closed;

/// Hole names double at each opening, so these take them past 32 bits, a double's 53, and 64.
const OPENINGS: [usize; 6] = [31, 54, 63, 64, 66, 70];

/// `let a ω∞ = t in (P[a], (P[a], a))` for a closed part `t` of `P[t]`: what writes to a shared value shows.
pub(super) fn shared(program: &Command, dice: &mut Dice) -> Option<Command> {
    let is_whole = |part: &&Node| !part.is_literal() && is_closed(part, &mut Vec::new());
    let mut parts: Vec<&Node> = opened(&program.focus).filter(is_whole).collect();
    // Most of those are the `new` of some sugar. Any other part may hold an ampar too.
    if dice.below(4) > 0 {
        parts.retain(|part| part.con() != Con::NewA);
    }
    if parts.is_empty() || dice.below(4) == 0 {
        parts = program.focus.walk().filter(is_whole).collect();
    }
    let (part, var) = (*dice.pick(&parts)?, Var::new("shared"));
    let user = replaced(&program.focus, part, &Node::variable(var));
    let pair = |left, right| Node::new(Con::SugarProd, [left, right]);
    let uses = pair(user.clone(), pair(user, Node::variable(var)));
    let function = Parts::new(Con::SugarFun).var(var).mode(Mode::new(true, None)).kid(uses).build();
    Some(Command::program(Node::new(Con::App, [function, part.clone()])))
}

/// The program with huge hole names: one of its ampars is opened many times first, or it runs inside such a one.
pub(super) fn aged(program: &Command, dice: &mut Dice) -> Option<Command> {
    let (var, openings) = (Var::new("old"), *dice.pick(&OPENINGS)?);
    let update = |ampar, body| Parts::new(Con::UpdA).kid(ampar).var(var).kid(body).build();
    let age = |ampar| (0..openings).fold(ampar, |ampar, _| update(ampar, Node::variable(var)));
    let ampars: Vec<&Node> = opened(&program.focus).collect();
    Some(Command::program(match dice.pick(&ampars).filter(|_| dice.below(2) == 0) {
        Some(&ampar) => replaced(&program.focus, ampar, &age(ampar.clone())),
        None => {
            let store = Node::new(Con::FillLeaf, [Node::variable(var), program.focus.clone()]);
            update(age(Node::new(Con::NewA, [])), store)
        }
    }))
}

/// The program with one mode changed. Each kind of node is as likely as any other, however many sugar made.
pub(super) fn with_other_mode(program: &Command, dice: &mut Dice) -> Option<Command> {
    let nodes: Vec<&Node> =
        program.focus.walk().filter(|node| !node.is_value() && !node.modes().is_empty()).collect();
    let mut cons: Vec<Con> = nodes.iter().map(|node| node.con()).collect();
    cons.sort_unstable();
    cons.dedup();
    let con = *dice.pick(&cons)?;
    let node = *dice.pick(&Vec::from_iter(nodes.into_iter().filter(|node| node.con() == con)))?;
    let focus = replaced(&program.focus, node, &with_near_mode(node, dice));
    Some(Command { stack: program.stack.clone(), focus })
}

/// A node that has a mode, with one of them a little different.
pub(super) fn with_near_mode(node: &Node, dice: &mut Dice) -> Node {
    let mut parts = node.parts();
    let mode = &mut parts.modes_mut()[dice.below(node.modes().len() as u64) as usize];
    let (many, age) = (mode.is_many(), mode.age());
    *mode = match dice.below(3) {
        0 => Mode::new(!many, age),
        1 => Mode::new(many, Some(age.map_or(0, |age| age + 1))),
        _ => Mode::new(many, age.map_or(Some(1), |_| None)),
    };
    parts.build()
}

/// The terms whose value is opened or grafted.
fn opened(term: &Node) -> impl Iterator<Item = &Node> {
    term.walk().filter_map(|node| match node.con() {
        Con::UpdA => node.kids().first(),
        Con::FillComp => node.kids().last(),
        _ => None,
    })
}

/// `term` with `new` in place of the very node `old`, outside values.
fn replaced(term: &Node, old: &Node, new: &Node) -> Node {
    match term {
        _ if term.id() == old.id() => new.clone(),
        _ if term.is_value() || term.size() <= old.size() => term.clone(),
        _ => term.map_kids(|_, kid| replaced(kid, old, new)).build(),
    }
}

#[cfg(test)]
mod tests {
    use destcheck_oracle::{End, Oracle};
    use destcheck_spec::rules::RuleSet;

    use super::*;
    use crate::diff::shape::tests::command;

    fn ends(stress: fn(&Command, &mut Dice) -> Option<Command>) -> Vec<Node> {
        let oracle = Oracle::new(RuleSet::core()).unwrap();
        let program = command("upd (upd new with d ↦ d ◁ Inl) with d ↦ d ◁ Inr");
        let end = |index| {
            let mut stressed = stress(&program, &mut Dice::new(0, index)).unwrap().expand();
            assert_eq!(oracle.typer().accepts(&stressed, None), Some(true), "{stressed}");
            assert_eq!(oracle.run(&mut stressed, 10_000).end, End::Value);
            stressed.focus
        };
        (0..20).map(end).collect()
    }

    #[test]
    fn a_shared_ampar_is_returned_beside_its_uses() {
        let untouched = |end: &Node| end.kids()[1].kids()[1].kids()[0].to_string();
        assert!(ends(shared).iter().any(|end| untouched(end).starts_with("ᵛInl □")));
    }

    #[test]
    fn aged_names_outgrow_a_machine_word() {
        assert!(
            ends(aged)
                .iter()
                .any(|end| end.walk().filter_map(Node::name).any(|name| name.to_u64().is_none()))
        );
    }
}
