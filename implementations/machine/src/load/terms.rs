//! The code of each term. Read each case from the bottom up: what is emitted last runs first.

use destcheck_spec::{Con, Node, Var};

use super::scope::Meaning;
use super::{Loader, MAX_WORK, Target, idioms};
use crate::Trap;
use crate::code::{Arms, Key, Op, Operand, Slot};
use crate::heap::{Head, Value};

impl Loader {
    pub(super) fn term(&mut self, node: &Node, target: Target, free: Slot) {
        self.work += 1;
        self.body.highest = self.body.highest.max(free);
        if self.work <= MAX_WORK {
            node.guarded(|| self.control(node, target, free));
        }
    }

    /// The terms that end in a subterm or a call, and so pass their target on.
    fn control(&mut self, node: &Node, target: Target, free: Slot) {
        if let Some(from) = self.in_place(node) {
            return self.emit(match target {
                Target::Slot(to) => Op::Move { to, from },
                Target::Return => Op::Return { result: from },
            });
        }
        match (node.con(), node.kids()) {
            (Con::Var, _) => {
                let key = Key::Variable(node.vars()[0]);
                let op = match self.scope.meaning(&key) {
                    Some(Meaning::FixedPoint) => {
                        call(target, free, [(); 2].map(|()| self.scope.operand(&key)))
                    }
                    Some(_) => Op::Trap(Trap::SecondWrite),
                    None => Op::Trap(Trap::UnboundVariable),
                };
                self.emit(op);
            }
            (Con::Fix, _) => {
                self.emit(call(target, free, [Operand::new(free, true), Operand::new(free, false)]));
                self.closure(node, free);
            }
            (Con::App, [function, argument]) => match idioms::lambda(function) {
                // A `let` needs no closure.
                Some((d, fill)) => {
                    self.with_spent(d, |loader| loader.under(fill.vars(), &fill.kids()[1], target, free));
                    self.term(argument, Target::Slot(free), free);
                }
                None => self.apply([argument, function], free, |operands| call(target, free, operands)),
            },
            (Con::WithToken, [function]) => {
                let token = Node::new(Con::Token, []);
                self.apply([&token, function], free, |operands| call(target, free, operands));
            }
            (Con::PatU, [ampar, right]) if self.open_ampars.contains(&node.id()) => {
                let to = self.result(target, free);
                self.ampar(ampar, right, to, free);
            }
            (Con::PatU, [unit, rest]) => {
                self.term(rest, target, free);
                self.consume(unit, Value::UNIT, free);
            }
            (Con::PatS, _) => self.case_sum(node, target, free),
            (Con::PatP, [pair, body]) if idioms::finished_ampar(node).is_none() => {
                self.under(node.vars(), body, target, free);
                self.apply([pair], free, |[from]| Op::CasePair { to: free, from });
            }
            (Con::PatE, [exp, body]) => {
                let head = self.exp(node.modes()[1]);
                self.under(node.vars(), body, target, free);
                self.apply([exp], free, |[from]| Op::CaseExp { to: free, from, head });
            }
            _ => {
                let to = self.result(target, free);
                if node.is_value() { self.value(node, to, free) } else { self.operation(node, to, free) }
            }
        }
    }

    /// The terms that end in an instruction of their own.
    fn operation(&mut self, node: &Node, to: Slot, free: Slot) {
        if let Some((d, fill)) = idioms::lambda(node) {
            return self.with_spent(d, |loader| loader.closure(fill, to));
        }
        if let Some(ampar) = idioms::finished_ampar(node) {
            return self.apply([ampar], free, |[from]| Op::Finish { to, from });
        }
        match (node.con(), node.kids()) {
            (Con::NewA, _) => self.emit(Op::New { to, steps: 1 }),
            (Con::UpdA, [ampar, body]) => {
                self.emit(Op::Close { to, ampar: free, right: Operand::new(free + 1, true) });
                self.under(node.vars(), body, Target::Slot(free + 1), free + 1);
                self.apply([ampar], free, |[from]| Op::Open { to: free, from });
            }
            (Con::ToA, [kid]) => self.apply([kid], free, |[from]| Op::ToAmpar { to, from }),
            (Con::FromA, [kid]) => self.apply([kid], free, |[from]| Op::FromAmpar { to, from }),
            (Con::FillU, [kid]) => self.apply([kid], free, |[destination]| Op::FillUnit { to, destination }),
            (Con::FillP, [kid]) => self.apply([kid], free, |[destination]| Op::FillPair { to, destination }),
            (Con::FillL | Con::FillR | Con::FillE, [kid]) => {
                let head = match node.con() {
                    Con::FillL => Head::LEFT,
                    Con::FillR => Head::RIGHT,
                    _ => self.exp(node.modes()[0]),
                };
                self.apply([kid], free, |[destination]| Op::FillHollow { to, destination, head });
            }
            (Con::FillF, [kid, _]) => {
                let (destination, value) = (Operand::new(free, true), Operand::new(free + 1, true));
                self.emit(Op::FillLeaf { to, destination, value });
                self.closure(node, free + 1);
                self.term(kid, Target::Slot(free), free);
            }
            (Con::FillLeaf, [first, second]) => {
                self.apply([first, second], free, |[destination, value]| Op::FillLeaf {
                    to,
                    destination,
                    value,
                });
            }
            (Con::FillComp, [first, second]) => {
                self.apply([first, second], free, |[destination, ampar]| Op::Graft {
                    to,
                    destination,
                    ampar,
                });
            }
            (Con::Dup | Con::Drop | Con::NewIP, [token]) => {
                let op = match node.con() {
                    Con::Dup => Op::Constant { to, value: self.heap.allocate(Head::PAIR, [Value::TOKEN; 2]) },
                    Con::Drop => Op::Constant { to, value: Value::UNIT },
                    _ => Op::New { to, steps: 0 },
                };
                self.emit(op);
                self.consume(token, Value::TOKEN, free);
            }
            _ => self.emit(Op::Trap(Trap::WrongShape)),
        }
    }

    fn consume(&mut self, node: &Node, atom: Value, free: Slot) {
        self.apply([node], free, |[from]| Op::Consume { atom, from });
    }

    /// Compiles a body whose variables are in the slots from `free` on. Of two equal ones, the first wins.
    fn under(&mut self, vars: &[Var], body: &Node, target: Target, free: Slot) {
        let bound =
            || vars.iter().enumerate().map(|(index, &var)| (Key::Variable(var), free + index as Slot));
        bound().rev().for_each(|(key, slot)| self.scope.bind(key, slot, Meaning::Value));
        self.term(body, target, free + vars.len() as Slot);
        bound().for_each(|(key, slot)| self.unbind(&key, slot));
    }

    /// The `d` of a `λ` still shadows, though it never exists.
    fn with_spent(&mut self, d: Var, compile: impl FnOnce(&mut Loader)) {
        self.scope.bind(Key::Variable(d), 0, Meaning::Spent);
        compile(self);
        self.scope.unbind(&Key::Variable(d));
    }

    fn case_sum(&mut self, node: &Node, target: Target, free: Slot) {
        let (kids, vars) = (node.kids(), node.vars());
        let (fork, end) = (self.scope.fork(), self.body.reversed.len());
        self.under(&vars[1..], &kids[2], target, free);
        let (right, middle) = (self.scope.end_arm(fork), self.body.reversed.len());
        if let Target::Slot(_) = target {
            self.emit(Op::Skip { count: (middle - end) as u32 });
        }
        self.under(&vars[..1], &kids[1], target, free);
        let left = self.scope.end_arm(fork);
        if self.work > MAX_WORK {
            return;
        }
        let unused = self.scope.join([left, right]);
        self.work += unused[0].len() + unused[1].len();
        let arms = self.program.arms.len() as u32;
        self.program.arms.push(Arms { left_length: self.body.reversed.len() - middle, unused });
        self.apply([&kids[0]], free, |[from]| Op::CaseSum { to: free, from, arms });
    }
}

fn call(target: Target, floor: Slot, [argument, function]: [Operand; 2]) -> Op {
    match target {
        Target::Slot(to) => Op::Call { to, floor, function, argument },
        Target::Return => Op::TailCall { function, argument },
    }
}
