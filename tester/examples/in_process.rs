//! A big-step interpreter, tested in process.
//!
//! `cargo test --example in_process` runs its test. `cargo run --example in_process` prints the report,
//! and with `-- --faulty` the report on a version that opens an ampar without renaming its holes.

use std::process::ExitCode;

use destcheck::diff::{self, Evaluation, Hello, Implementation, Op, Unsupported, Wish};
use destcheck::report::Format;
use destcheck::spec::{Command, Con, Name, Names, Node, Parts, deep};

#[derive(Default)]
struct Interpreter {
    /// The ampars under construction, outermost first.
    open: Vec<Node>,
    names_used: u64,
    is_faulty: bool,
}

impl Implementation for Interpreter {
    fn hello(&self) -> Hello {
        Hello::new("big-step", &[Op::Eval]).wanting(Wish::SourceOnly).wanting(Wish::TypedOnly)
    }

    // Every well-typed core program ends, so there is no fuel to count.
    fn eval(&mut self, command: &Command, _fuel: u64) -> Result<Evaluation, Unsupported> {
        (self.open, self.names_used) = (Vec::new(), 0);
        Ok(Evaluation::Value(self.value_of(&command.focus)))
    }
}

impl Interpreter {
    fn value_of(&mut self, term: &Node) -> Node {
        if term.is_value() { term.clone() } else { deep(|| self.reduce(term)) }
    }

    fn reduce(&mut self, term: &Node) -> Node {
        let (kids, vars) = (term.kids(), term.vars());
        if term.con() == Con::NewA {
            let (name, hole, dest) = self.new_hole();
            return ampar(Names::from_iter([name]), hole, dest);
        }
        // An application evaluates its argument first.
        let first = self.value_of(&kids[usize::from(term.con() == Con::App)]);
        let fields = first.kids();
        match term.con() {
            Con::App => {
                let function = self.value_of(&kids[0]);
                self.value_of(&function.kids()[0].substitute(function.vars()[0], &first))
            }
            Con::PatU => self.value_of(&kids[1]),
            Con::PatS if first.con() == Con::Right => self.value_of(&kids[2].substitute(vars[1], &fields[0])),
            Con::PatS | Con::PatE => self.value_of(&kids[1].substitute(vars[0], &fields[0])),
            Con::PatP => {
                self.value_of(&kids[1].substitute(vars[0], &fields[0]).substitute(vars[1], &fields[1]))
            }
            Con::ToA => ampar(Names::default(), first, unit()),
            Con::FromA => Node::new(Con::Prod, fields.to_vec()),
            Con::UpdA => {
                let opened = if self.is_faulty { first } else { self.renamed(&first) };
                let [structure, right] = opened.kids() else { unreachable!("an ampar has two sides") };
                self.open
                    .push(Parts::new(Con::OpenAmpar).names(names(&opened)).kid(structure.clone()).build());
                let right = self.value_of(&kids[1].substitute(vars[0], right));
                let built = self.open.pop().expect("it was pushed above");
                ampar(names(&built), built.kids()[0].clone(), right)
            }
            _ => self.fill(term, first.name().expect("a fill takes a destination")),
        }
    }

    fn fill(&mut self, term: &Node, target: &Name) -> Node {
        let (name, hole, dest) = self.new_hole();
        let (mut parts, mut holes, mut result) = (Parts::new(Con::Unit), Names::default(), unit());
        match term.con() {
            Con::FillU => {}
            Con::FillLeaf => parts = self.value_of(&term.kids()[1]).parts(),
            Con::FillF => {
                parts =
                    Parts::new(Con::Fun).var(term.vars()[0]).mode(term.modes()[0]).kid(term.kids()[1].clone())
            }
            Con::FillComp => {
                let graft = self.value_of(&term.kids()[1]);
                let graft = self.renamed(&graft);
                (parts, holes, result) = (graft.kids()[0].parts(), names(&graft), graft.kids()[1].clone());
            }
            Con::FillP => {
                let (name2, hole2, dest2) = self.new_hole();
                parts = Parts::new(Con::Prod).kid(hole).kid(hole2);
                (holes, result) = (Names::from_iter([name, name2]), Node::new(Con::Prod, [dest, dest2]));
            }
            con => {
                parts = match con {
                    Con::FillL => Parts::new(Con::Left).kid(hole),
                    Con::FillR => Parts::new(Con::Right).kid(hole),
                    _ => Parts::new(Con::Exp).mode(term.modes()[0]).kid(hole),
                };
                (holes, result) = (Names::from_iter([name]), dest);
            }
        }
        Node::write(&mut self.open, target, &holes, &parts.build());
        result
    }

    fn new_name(&mut self) -> Name {
        self.names_used += 1;
        Name::from(self.names_used)
    }

    fn new_hole(&mut self) -> (Name, Node, Node) {
        let name = self.new_name();
        let named = |con| Parts::new(con).name(name.clone()).build();
        (name.clone(), named(Con::Hole), named(Con::Dest))
    }

    /// The ampar with holes of its own, for it may be shared.
    fn renamed(&mut self, ampar: &Node) -> Node {
        let old = names(ampar);
        let new: Vec<Name> = old.iter().map(|_| self.new_name()).collect();
        ampar.rename(&|name| Some(new[old.as_slice().binary_search(name).ok()?].clone()))
    }
}

fn unit() -> Node {
    Node::new(Con::Unit, [])
}

fn ampar(names: Names, structure: Node, right: Node) -> Node {
    Parts::new(Con::Ampar).names(names).kid(structure).kid(right).build()
}

fn names(ampar: &Node) -> Names {
    ampar.names().expect("it is an ampar").clone()
}

fn main() -> Result<ExitCode, destcheck::Error> {
    let is_faulty = std::env::args().any(|argument| argument == "--faulty");
    let report = diff::compare(0, 20_000, || Interpreter { is_faulty, ..Interpreter::default() })?;
    print!("{}", report.render(Format::Text));
    Ok(report.exit().into())
}

#[test]
fn it_conforms() {
    diff::assert_conforms(1000, Interpreter::default);
}
