//! A command as one term, so that its stack needs no code of its own.

use destcheck_spec::{Command, Con, Node, Parts};
use rustc_hash::FxHashSet;

/// The focus inside its frames, and the ids of the nodes that stand for open ampars.
///
/// No term has the shape of `op H⟨v ❟ t⟩`, so it is written `H⟨v ❟ ()⟩ ; t` and marked by its id.
/// `None` if the stack holds something that is not a frame.
pub fn plug(command: &Command) -> Option<(Node, FxHashSet<usize>)> {
    let (mut term, mut open) = (command.focus.clone(), FxHashSet::default());
    for frame in command.stack.iter().rev() {
        if frame.con() == Con::OpenAmpar {
            let sides = Parts::new(Con::Ampar).kid(frame.kids()[0].clone()).kid(Node::new(Con::Unit, []));
            term = Node::new(Con::PatU, [sides.names(frame.names()?.clone()).build(), term]);
            open.insert(term.id());
            continue;
        }
        term = frame.plug(term)?;
    }
    Some((term, open))
}
