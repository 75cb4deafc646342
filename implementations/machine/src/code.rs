//! The compiled form: instructions over the slots of a stack frame.

use destcheck_spec::{Mode, Name, Node, Var};

use crate::Trap;
use crate::heap::{Head, Value};

/// A place in a frame. The parameter is at 0, locals follow it, and captures run down from -1.
pub type Slot = i32;

/// A slot to read, and whether this is its last use, which moves the value out in place of sharing it.
#[derive(Clone, Copy)]
pub struct Operand(i32);

impl Operand {
    pub fn new(slot: Slot, is_last: bool) -> Operand {
        Operand(slot << 1 | i32::from(is_last))
    }

    pub fn slot(self) -> Slot {
        self.0 >> 1
    }

    pub fn is_last(self) -> bool {
        self.0 & 1 == 1
    }
}

/// An instruction. It reads all its operands before it writes to `to`.
#[derive(Clone, Copy)]
#[rustfmt::skip]
pub enum Op {
    // These build what is already a value in the calculus, or keep the books. They take no fuel.
    Move { to: Slot, from: Operand },
    Release { slot: Slot },
    Constant { to: Slot, value: Value },
    Wrap { to: Slot, head: Head, field: Operand },
    Build { to: Slot, head: Head, fields: [Operand; 2] },
    Closure { to: Slot, function: u32 },
    /// Makes a hole that an ampar in the program text names, and gives its destination.
    NameHole { to: Slot },
    HoleOf { to: Slot, destination: Operand },
    Close { to: Slot, ampar: Slot, right: Operand },
    Skip { count: u32 },
    Return { result: Operand },
    Trap(Trap),

    // Each of these is at least one step of the calculus.
    /// The callee's frame starts at `floor`.
    Call { to: Slot, floor: Slot, function: Operand, argument: Operand },
    TailCall { function: Operand, argument: Operand },
    Consume { atom: Value, from: Operand },
    CaseSum { to: Slot, from: Operand, arms: u32 },
    /// Also writes to the slot after `to`.
    CasePair { to: Slot, from: Operand },
    CaseExp { to: Slot, from: Operand, head: Head },
    /// Keeps the ampar in `to`, and moves its right side to the next slot.
    Open { to: Slot, from: Operand },
    ToAmpar { to: Slot, from: Operand },
    FromAmpar { to: Slot, from: Operand },
    /// The whole of `from'`.
    Finish { to: Slot, from: Operand },
    /// `newIP` has made its one step when it consumed its token.
    New { to: Slot, steps: u8 },
    FillUnit { to: Slot, destination: Operand },
    FillHollow { to: Slot, destination: Operand, head: Head },
    FillPair { to: Slot, destination: Operand },
    FillLeaf { to: Slot, destination: Operand, value: Operand },
    Graft { to: Slot, destination: Operand, ampar: Operand },
}

/// What the code of a `case` on a sum needs. The left arm follows the instruction.
#[derive(Clone)]
pub struct Arms {
    /// How many instructions the left arm has.
    pub left_length: usize,
    /// For each arm, the slots that only the other one uses.
    pub unused: [Vec<Slot>; 2],
}

/// What an environment binds. A hole name is bound, like a variable, to its destination.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Key {
    Variable(Var),
    Hole(Name),
}

/// The code of a function, or of a fixed point, which is a function that is called with itself.
#[derive(Clone)]
pub struct Function {
    pub entry: usize,
    /// The slots that it needs from 0 up.
    pub locals: usize,
    /// What its closures hold, and where the enclosing function has it.
    pub captures: Vec<(Key, Operand)>,
    /// The `ᵛλ`, `◁ λ` or `fix` that it comes from, for reading back.
    pub source: Node,
}

#[derive(Clone, Default)]
pub struct Program {
    pub ops: Vec<Op>,
    pub functions: Vec<Function>,
    pub arms: Vec<Arms>,
    pub modes: Vec<Mode>,
    /// Where the command's own code starts, and the slots that it needs.
    pub entry: usize,
    pub locals: usize,
}
