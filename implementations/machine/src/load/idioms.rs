//! Expansions of sugar that are common enough to compile as a whole.

use destcheck_spec::{Con, Mode, Node, Var};

fn kids(node: &Node, con: Con) -> Option<&[Node]> {
    (node.con() == con).then(|| node.kids())
}

fn is_variable(node: &Node, var: Var) -> bool {
    node.con() == Con::Var && node.vars()[0] == var
}

/// The `u` of `var ; u`.
fn after(node: &Node, var: Var) -> Option<&Node> {
    kids(node, Con::PatU).filter(|kids| is_variable(&kids[0], var)).map(|kids| &kids[1])
}

/// The `t` of `from' t`, which is
/// `case (from (upd t with u ↦ u ; E 1∞ ())) of (s, e) ↦ case e of E 1∞ w ↦ w ; s`.
pub fn finished_ampar(node: &Node) -> Option<&Node> {
    let [from, unseal] = kids(node, Con::PatP)? else { return None };
    let update = &kids(from, Con::FromA)?[0];
    let [ampar, seal] = kids(update, Con::UpdA)? else { return None };
    let [scrutinee, rest] = kids(unseal, Con::PatE)? else { return None };
    let (s, e, w) = (node.vars()[0], node.vars()[1], unseal.vars()[0]);
    let sealed = after(seal, update.vars()[0])?;
    let matches = kids(sealed, Con::Exp)?[0].con() == Con::Unit
        && [sealed.modes()[0], unseal.modes()[1]] == [Mode::AGELESS; 2]
        && is_variable(scrutinee, e)
        && is_variable(after(rest, w)?, s)
        && s != e
        && s != w;
    matches.then_some(ampar)
}

/// The `d` and the `d ◁ (λx ↦ u)` of `λx ↦ u`, which is `from' (upd new with d ↦ d ◁ (λx ↦ u))`.
pub fn lambda(node: &Node) -> Option<(Var, &Node)> {
    let update = finished_ampar(node)?;
    let [new, fill] = kids(update, Con::UpdA)? else { return None };
    let d = update.vars()[0];
    (new.con() == Con::NewA && is_variable(&kids(fill, Con::FillF)?[0], d)).then_some((d, fill))
}
