//! Frames as terms with a gap.

use super::{Con, Node, Parts};

/// A term, the child that `[]` replaces, and the frame that this gives.
pub(crate) const FRAMES: [(Con, usize, Con); 23] = [
    (Con::App, 1, Con::FrameApp1),
    (Con::App, 0, Con::FrameApp2),
    (Con::PatU, 0, Con::FramePatU),
    (Con::PatS, 0, Con::FramePatS),
    (Con::PatP, 0, Con::FramePatP),
    (Con::PatE, 0, Con::FramePatE),
    (Con::UpdA, 0, Con::FrameUpdA),
    (Con::ToA, 0, Con::FrameToA),
    (Con::FromA, 0, Con::FrameFromA),
    (Con::FillU, 0, Con::FrameFillU),
    (Con::FillL, 0, Con::FrameFillL),
    (Con::FillR, 0, Con::FrameFillR),
    (Con::FillP, 0, Con::FrameFillP),
    (Con::FillE, 0, Con::FrameFillE),
    (Con::FillF, 0, Con::FrameFillF),
    (Con::FillComp, 0, Con::FrameFillComp1),
    (Con::FillComp, 1, Con::FrameFillComp2),
    (Con::FillLeaf, 0, Con::FrameFillLeaf1),
    (Con::FillLeaf, 1, Con::FrameFillLeaf2),
    (Con::Dup, 0, Con::FrameDup),
    (Con::Drop, 0, Con::FrameDrop),
    (Con::NewIP, 0, Con::FrameNewIP),
    (Con::WithToken, 0, Con::FrameWithToken),
];

impl Node {
    /// `e[t]`: this frame with `term` in its gap. `None` for an open ampar, which no term stands for.
    pub fn plug(&self, term: Node) -> Option<Node> {
        let &(con, gap, _) = FRAMES.iter().find(|row| row.2 == self.con())?;
        let (before, after) = self.kids().split_at(gap);
        let mut parts = Parts::new(con).annotations(self.annotations().to_vec());
        before.iter().chain([&term]).chain(after).for_each(|kid| parts.push_kid(kid.clone()));
        self.vars().iter().for_each(|&var| parts.push_var(var));
        self.modes().iter().for_each(|&mode| parts.push_mode(mode));
        Some(parts.build())
    }
}
