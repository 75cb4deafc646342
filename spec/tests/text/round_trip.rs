//! Printing and parsing again gives back any tree that the constructors can build.

use std::collections::BTreeSet;
use std::fmt::Debug;

use destcheck_spec::limits::MAX_AGE;
use destcheck_spec::text::{Text, parse_command, parse_program, parse_type, parse_value};
use destcheck_spec::{Class, Command, Con, Field, InputError, Mode, Name, Node, Parts, Source, Var};
use rand_core::{RngCore, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

const VARIABLES: &[&str] = &[
    "x", "y", "d1", "x'", "w", "v", "inf", "o", "X", "", " ", "a b", "case", "from'", "E", "mu", "wv",
    "winf", "1", "1ν", "_", "_x", "tok0", "List", "Nat", "true", "type", "append", "main", "λ", "é", "d₁",
    "𝑥", "\"", "\\", "\n", "\r", "\0", "--", "\u{200b}", "\u{feff}", "😀", "x_1",
];

struct Trees(Xoshiro256PlusPlus);

impl Trees {
    fn new(seed: u64) -> Trees {
        Trees(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    fn below(&mut self, bound: usize) -> usize {
        self.0.next_u32() as usize % bound
    }

    fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())]
    }

    fn name(&mut self) -> Name {
        Name::parse(self.pick(&["0", "1", "2", "17", "340282366920938463463374607431768211456"])).unwrap()
    }

    fn node(&mut self, admits: &dyn Fn(Class) -> bool, depth: usize) -> Node {
        let fits = |con: &Con| admits(con.class()) && (depth > 0 || !con.fields().iter().any(|f| f.is_kid()));
        let con = self.pick(&Con::ALL.iter().copied().filter(fits).collect::<Vec<_>>());
        let mut parts = Parts::new(con);
        for &field in con.fields() {
            match field {
                Field::Var => parts.push_var(Var::new(self.pick(VARIABLES))),
                Field::Mode => {
                    let age = self.pick(&[Some(0), Some(0), Some(1), Some(2), Some(MAX_AGE), None]);
                    parts.push_mode(Mode::new(self.below(2) == 0, age));
                }
                Field::Name => parts.set_name(self.name()),
                Field::Names => parts.set_names((0..self.below(4)).map(|_| self.name()).collect()),
                _ => parts.push_kid(self.of(field, depth - 1)),
            }
        }
        let annotations = if self.below(3) == 0 { con.annotation_count() } else { 0 };
        parts.annotations((0..annotations).map(|_| self.of(Field::Type, 2)).collect()).build()
    }

    fn of(&mut self, field: Field, depth: usize) -> Node {
        self.node(&|class| field.admits(class), depth)
    }

    fn command(&mut self) -> Command {
        let stack = (0..self.below(3)).map(|_| self.node(&|class| class == Class::Frame, 3)).collect();
        Command { stack, focus: self.of(Field::Term, 5) }
    }
}

fn comes_back<T: PartialEq + Debug>(tree: &T, text: Text<'_>, parse: fn(&Source) -> Result<T, InputError>) {
    assert!(!text.to_string().contains('\n') && text.pretty().ascii().to_string().is_ascii());
    for form in [text, text.ascii(), text.pretty(), text.pretty().ascii()] {
        assert_eq!(parse(&Source::new("printed", &form.to_string())).as_ref(), Ok(tree), "{form}");
    }
}

#[test]
fn commands_come_back() {
    let (mut trees, mut seen) = (Trees::new(1), BTreeSet::new());
    for _ in 0..4000 {
        let command = trees.command();
        comes_back(&command, command.text(), parse_command);
        seen.extend(command.walk().map(Node::con));
    }
    assert_eq!(seen.len(), Con::ALL.len());
}

#[test]
fn values_and_types_come_back() {
    let mut trees = Trees::new(2);
    for _ in 0..2000 {
        let (value, ty) = (trees.of(Field::Value, 5), trees.of(Field::Type, 6));
        comes_back(&value, value.text(), parse_value);
        comes_back(&ty, ty.text(), parse_type);
    }
}

#[test]
fn every_node_of_a_program_lies_within_its_parent() {
    let mut trees = Trees::new(3);
    for _ in 0..500 {
        let command = trees.command();
        let program = parse_program(&Source::new("printed", &command.to_string())).unwrap();
        assert_eq!(program.command, command);
        assert_eq!(program.span(&command.focus), None);
        for node in program.command.walk() {
            let outer = program.span(node).unwrap();
            let mut inner = node.kids().iter().map(|kid| program.span(kid).unwrap());
            assert!(inner.all(|inner| outer.start <= inner.start && inner.end <= outer.end), "{node}");
        }
    }
}

#[test]
fn a_cut_or_damaged_text_is_read_or_refused_with_a_place() {
    let (mut trees, mut refused) = (Trees::new(4), 0);
    for _ in 0..4000 {
        let mut text: Vec<char> = trees.command().to_string().chars().collect();
        let (here, there) = (trees.below(text.len()), trees.below(text.len()));
        if trees.below(2) == 0 {
            text.truncate(here)
        } else {
            text.swap(here, there)
        }
        match parse_command(&Source::new("damaged", &String::from_iter(text))) {
            Ok(command) => comes_back(&command, command.text(), parse_command),
            Err(error) => refused += usize::from(error.span.is_some()),
        }
    }
    assert!(refused > 2000);
}
