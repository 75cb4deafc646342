//! Inputs for the paper's map and relabelling, with what plain Rust makes of them. The benchmark uses them too.

use std::collections::VecDeque;

use destcheck_corpus::PaperProgram;
use destcheck_spec::text::{Encoding, Program, parse_command, parse_program};
use destcheck_spec::{Command, Con, Node, Source};
use rand_core::{RngCore, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// A core command, and the text of the value that it should give.
pub struct Job {
    pub command: Command,
    file: Program,
    expected: String,
}

impl Job {
    /// The paper's `map`, adding one to each of `length` small numbers.
    pub fn map(length: usize) -> Job {
        let numerals = Vec::from_iter(
            std::iter::successors(Some(Encoding::first()), |less| Some(Encoding::second([less.clone()])))
                .take(3),
        );
        let list = (0..length)
            .rev()
            .fold(Encoding::first(), |tail, at| Encoding::second([numerals[at % 3].clone(), tail]));
        let successor = parse_command(&Source::new("successor", "λn ↦ succ n")).unwrap().focus;
        let expected = format!("{:?}", Vec::from_iter((0..length).map(|at| at % 3 + 1)));
        Job::new("map", "map", vec![successor, list], expected)
    }

    /// The paper's `relabelDPS`, on a random tree.
    pub fn relabel(nodes: usize, seed: u64) -> Job {
        let mut tree = Tree::random(nodes, &mut Xoshiro256PlusPlus::seed_from_u64(seed));
        tree.relabel();
        Job::new("bfs", "relabelDPS", vec![tree.of_units()], tree.text(false))
    }

    fn new(file: &str, function: &str, arguments: Vec<Node>, expected: String) -> Job {
        let file = parse_program(&PaperProgram::named(file).unwrap().source()).unwrap();
        let function = file.definition(function).unwrap().command.focus;
        let term = arguments
            .into_iter()
            .fold(function, |function, argument| Node::new(Con::App, [function, argument]));
        Job { command: Command::program(term.expand()), file, expected }
    }

    /// The result shows at the type of the file's `main`, which calls the same function.
    #[track_caller]
    pub fn assert_gives(&self, value: &Node) {
        assert_eq!(self.file.show(value, None).to_string(), self.expected);
    }
}

struct Tree(Option<Box<(usize, Tree, Tree)>>);

impl Tree {
    fn random(nodes: usize, random: &mut impl RngCore) -> Tree {
        Tree((nodes > 0).then(|| {
            let left = random.next_u32() as usize % nodes;
            Box::new((0, Tree::random(left, random), Tree::random(nodes - 1 - left, random)))
        }))
    }

    fn relabel(&mut self) {
        let (mut queue, mut labels) = (VecDeque::from([self]), 1..);
        while let Some(tree) = queue.pop_front() {
            if let Some((label, left, right)) = tree.0.as_deref_mut() {
                *label = labels.next().unwrap();
                queue.extend([left, right]);
            }
        }
    }

    fn of_units(&self) -> Node {
        self.0.as_deref().map_or_else(Encoding::first, |(_, left, right)| {
            Encoding::second([Node::new(Con::Unit, []), left.of_units(), right.of_units()])
        })
    }

    fn text(&self, wrapped: bool) -> String {
        let Some((label, left, right)) = self.0.as_deref() else { return "Nil".to_owned() };
        let text = format!("Node {label} {} {}", left.text(true), right.text(true));
        if wrapped { format!("({text})") } else { text }
    }
}
