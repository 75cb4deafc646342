//! Writes the inferred types back into a program.

use destcheck_spec::{Command, Con, Node, Parts, Type, Var};

use super::skeleton::Rigour;
use super::{Goal, Typer};

impl Typer<'_> {
    /// The command with a type, free of variables, on each binder and `new` that has none.
    ///
    /// The result is well typed if the command is. If it is not, the types are the nearest that could be found.
    pub fn annotate(&mut self, command: &Command) -> Command {
        let mut count = 0;
        let open = command.map(|root| {
            reannotate(root, &mut |node| match node.annotations() {
                [] => (0..node.con().annotation_count()).map(|_| placeholder(&mut count)).collect(),
                written => written.to_vec(),
            })
        });
        let goal = Goal::command(&open, None);
        if self.solve(goal) != Ok(true) {
            self.choices.reset();
            self.attempt(goal, Rigour::Lenient);
        }
        let written: Vec<&Type> = open.walk().flat_map(Node::annotations).collect();
        let cells: Vec<u32> = written.iter().map(|ty| self.store.import(ty)).collect();
        let (table, mut cells) = (self.store.table(), cells.into_iter());
        let mut exporter = table.exporter().ground(self.oracle.is_equirecursive());
        open.map(|root| {
            reannotate(root, &mut |node| {
                cells
                    .by_ref()
                    .take(node.annotations().len())
                    .map(|cell| exporter.export(self.store.find(cell)))
                    .collect()
            })
        })
    }
}

fn placeholder(count: &mut usize) -> Type {
    *count += 1;
    Parts::new(Con::UnknownType).var(Var::new(&format!("binder {count}"))).build()
}

/// Replaces the annotations of each node, in the order of [`Node::walk`].
fn reannotate(node: &Node, annotations: &mut impl FnMut(&Node) -> Vec<Type>) -> Node {
    let own = annotations(node);
    node.map_kids(|_, kid| reannotate(kid, annotations)).annotations(own).build()
}
