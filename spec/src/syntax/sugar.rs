//! The expansion of sugar into the core calculus.

use rustc_hash::FxHashSet;

use super::{Command, Con, Mode, Node, Parts, Var};

impl Command {
    /// The core command that this one stands for: sugar is expanded and annotations are erased.
    pub fn expand(&self) -> Command {
        if self.is_core() {
            return self.clone();
        }
        let expander = Expander::avoiding(self.walk());
        self.map(|root| expander.expand(root))
    }

    /// [`Command::expand`], but ascriptions and annotations stay, so that typing still obeys them.
    pub fn expand_keeping_types(&self) -> Command {
        let expander = Expander { keeps_types: true, ..Expander::avoiding(self.walk()) };
        self.map(|root| expander.expand(root))
    }
}

impl Node {
    /// Whether it is `()` or `E 1∞ ()`, the runtime values that a source program may hold.
    pub fn is_literal(&self) -> bool {
        match self.con() {
            Con::Exp => self.modes() == [Mode::AGELESS] && self.kids()[0].con() == Con::Unit,
            con => con == Con::Unit,
        }
    }

    /// The core term that this one stands for: sugar is expanded and annotations are erased.
    pub fn expand(&self) -> Node {
        if self.is_core() { self.clone() } else { Expander::avoiding(self.walk()).expand(self) }
    }
}

/// Binds names that the program has nowhere. Avoiding capture is not enough: to shadow a variable
/// would also change where it can be dropped.
struct Expander {
    fresh: [Var; 7],
    keeps_types: bool,
}

impl Expander {
    fn avoiding<'a>(nodes: impl Iterator<Item = &'a Node>) -> Expander {
        let taken: FxHashSet<Var> = nodes.flat_map(Node::vars).copied().collect();
        let primed = |mut var: Var| {
            while taken.contains(&var) {
                var = Var::new(&format!("{var}'"));
            }
            var
        };
        Expander { fresh: Var::of_sugar().map(primed), keeps_types: false }
    }

    fn expand(&self, node: &Node) -> Node {
        if node.is_core() {
            return node.clone();
        }
        let [d, _, _, _, _, d1, d2] = self.fresh;
        let kid = |index: usize| node.guarded(|| self.expand(&node.kids()[index]));
        let fill = |con: Con| Parts::new(con).kid(Node::variable(d));
        let leaf = |dest: Node, index: usize| Node::new(Con::FillLeaf, [dest, kid(index)]);
        let types = || if self.keeps_types { node.annotations().to_vec() } else { Vec::new() };
        let filling = match node.con() {
            Con::Ascribe if !self.keeps_types => return kid(0),
            Con::SugarFrom => return self.unwrap(kid(0)),
            Con::SugarUnit => fill(Con::FillU).build(),
            Con::SugarFun => fill(Con::FillF)
                .var(node.vars()[0])
                .mode(node.modes()[0])
                .kid(kid(0))
                .annotations(types())
                .build(),
            Con::SugarLeft => leaf(fill(Con::FillL).build(), 0),
            Con::SugarRight => leaf(fill(Con::FillR).build(), 0),
            Con::SugarExp => leaf(fill(Con::FillE).mode(node.modes()[0]).build(), 0),
            Con::SugarProd => {
                let both = Node::new(Con::PatU, [leaf(Node::variable(d1), 0), leaf(Node::variable(d2), 1)]);
                Parts::new(Con::PatP)
                    .kid(fill(Con::FillP).build())
                    .mode(Mode::ONE)
                    .var(d1)
                    .var(d2)
                    .kid(both)
                    .build()
            }
            _ => return node.map_kids(|_, kid| self.expand(kid)).annotations(types()).build(),
        };
        self.unwrap(Parts::new(Con::UpdA).kid(Node::new(Con::NewA, [])).var(d).kid(filling).build())
    }

    /// The expansion of `from' ampar`.
    fn unwrap(&self, ampar: Node) -> Node {
        let [_, u, s, e, w, ..] = self.fresh;
        let after = |unit: Var, rest: Node| Node::new(Con::PatU, [Node::variable(unit), rest]);
        let sealed = Parts::new(Con::Exp).mode(Mode::AGELESS).kid(Node::new(Con::Unit, [])).build();
        let finished = Parts::new(Con::UpdA).kid(ampar).var(u).kid(after(u, sealed)).build();
        let unseal = Parts::new(Con::PatE).kid(Node::variable(e)).mode(Mode::ONE).mode(Mode::AGELESS).var(w);
        let split =
            Parts::new(Con::PatP).kid(Node::new(Con::FromA, [finished])).mode(Mode::ONE).var(s).var(e);
        split.kid(unseal.kid(after(w, Node::variable(s))).build()).build()
    }
}
