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
        let (con, gap) = shape(frame.con())?;
        let (before, after) = frame.kids().split_at(gap);
        let mut parts = Parts::new(con);
        before.iter().chain([&term]).chain(after).for_each(|kid| parts.push_kid(kid.clone()));
        frame.vars().iter().for_each(|&var| parts.push_var(var));
        frame.modes().iter().for_each(|&mode| parts.push_mode(mode));
        term = parts.build();
    }
    Some((term, open))
}

/// The term that a frame is part of, and which of its children the gap is.
fn shape(frame: Con) -> Option<(Con, usize)> {
    Some(match frame {
        Con::FrameApp1 => (Con::App, 1),
        Con::FrameApp2 => (Con::App, 0),
        Con::FramePatU => (Con::PatU, 0),
        Con::FramePatS => (Con::PatS, 0),
        Con::FramePatP => (Con::PatP, 0),
        Con::FramePatE => (Con::PatE, 0),
        Con::FrameUpdA => (Con::UpdA, 0),
        Con::FrameToA => (Con::ToA, 0),
        Con::FrameFromA => (Con::FromA, 0),
        Con::FrameFillU => (Con::FillU, 0),
        Con::FrameFillL => (Con::FillL, 0),
        Con::FrameFillR => (Con::FillR, 0),
        Con::FrameFillP => (Con::FillP, 0),
        Con::FrameFillE => (Con::FillE, 0),
        Con::FrameFillF => (Con::FillF, 0),
        Con::FrameFillComp1 => (Con::FillComp, 0),
        Con::FrameFillComp2 => (Con::FillComp, 1),
        Con::FrameFillLeaf1 => (Con::FillLeaf, 0),
        Con::FrameFillLeaf2 => (Con::FillLeaf, 1),
        Con::FrameDup => (Con::Dup, 0),
        Con::FrameDrop => (Con::Drop, 0),
        Con::FrameNewIP => (Con::NewIP, 0),
        Con::FrameWithToken => (Con::WithToken, 0),
        _ => return None,
    })
}
