//! The paper's map and breadth-first relabelling, and inputs for them.

use destcheck_spec::{Con, Node};

/// Wraps each item of a list in `Inr`.
pub const MAP: &str = "
    let map' ω∞ = fix map' ↦ λf ω∞ ↦ λl 1↑ ↦ λdl ↦ case 1↑ l of {
        Inl u ↦ dl ◁ Inl ◀ u,
        Inr cell ↦ case 1↑ cell of (x, xs) ↦ case (dl ◁ Inr ◁ (,)) of (dx, dxs) ↦ dx ◀ f x ; map' f xs dxs } in
    λl ↦ from' (upd new with dl ↦ map' (λx ↦ Inr x) l dl)";

/// Numbers the nodes of a tree from 0. The queue is a list and a difference list, and holds destinations.
pub const RELABEL: &str = "
    let append ω∞ = λys ↦ λy ↦ upd ys with d ↦ case (d ◁ Inr ◁ (,)) of (dy, rest) ↦ dy ◀ y ; rest in
    let toList ω∞ = λys ↦ from' (upd ys with d ↦ d ◁ Inl ◁ ()) in
    let enqueue ω∞ = λq ↦ λy ↦ case q of (xs, ys) ↦ (xs, append ys y) in
    let dequeue ω∞ = λq ↦ case q of (front, back) ↦ case front of {
        Inl u ↦ u ; case (toList back) of { Inl u ↦ Inl u, Inr c ↦ case c of (x, xs) ↦ Inr (x, (xs, new)) },
        Inr c ↦ case c of (x, xs) ↦ Inr (x, (xs, back)) } in
    let go ω∞ = fix go ↦ λf ω∞ ↦ λst ω∞ ↦ λq ↦ case (dequeue q) of {
        Inl u ↦ u,
        Inr next ↦ case next of (item, q) ↦ case item of (boxed, dtree) ↦ case boxed of E 1∞ tree ↦
          case 1∞ tree of {
            Inl u ↦ u ; dtree ◁ Inl ◁ () ; go f st q,
            Inr node ↦ case 1∞ node of (x, kids) ↦ case 1∞ kids of (tl, tr) ↦
                case (dtree ◁ Inr ◁ (,)) of (dy, dkids) ↦ case (dkids ◁ (,)) of (dtl, dtr) ↦
                case 1∞ (f st x) of (e, y) ↦ case 1∞ e of E ω∞ st' ↦
                dy ◀ y ; go f st' (enqueue (enqueue q (E 1∞ tl, dtl)) (E 1∞ tr, dtr)) } } in
    λtree 1∞ ↦ from' (upd new with dtree ↦
        go (λst ω∞ ↦ λu ↦ u ; (E ω∞ (Inr st), st)) (Inl ()) (Inr ((E 1∞ tree, dtree), Inl ()), new))";

pub fn unit() -> Node {
    Node::new(Con::Unit, [])
}

pub fn nil() -> Node {
    Node::new(Con::Left, [unit()])
}

pub fn cons(head: Node, tail: Node) -> Node {
    Node::new(Con::Right, [Node::new(Con::Prod, [head, tail])])
}

pub fn list(item: &Node, length: usize) -> Node {
    (0..length).fold(nil(), |tail, _| cons(item.clone(), tail))
}

/// A lopsided tree of this many nodes.
pub fn tree(nodes: usize) -> Node {
    match nodes.checked_sub(1) {
        None => nil(),
        Some(rest) => cons(unit(), Node::new(Con::Prod, [tree(rest / 3), tree(rest - rest / 3)])),
    }
}
