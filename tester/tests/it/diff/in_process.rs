//! The trait for implementations in Rust.

use destcheck::diff::{Hello, Implementation, Op, Unsupported, assert_conforms, compare};
use destcheck::spec::rules::RuleSet;
use destcheck::spec::{Command, Con, Type};
use destcheck_oracle::Oracle;

/// The oracle, but for what `at_to` does to a command that has `to` in focus.
struct Wrapped {
    oracle: Oracle,
    at_to: fn() -> Result<(), Unsupported>,
}

fn wrapped(at_to: fn() -> Result<(), Unsupported>) -> impl Fn() -> Wrapped {
    move || Wrapped { oracle: Oracle::new(RuleSet::core()).unwrap(), at_to }
}

impl Implementation for Wrapped {
    fn hello(&self) -> Hello {
        Hello::new("wrapped", &[Op::Type, Op::Step])
    }

    fn typed(&mut self, command: &Command, ty: Option<&Type>) -> Result<bool, Unsupported> {
        self.oracle.typer().accepts(command, ty).ok_or_else(|| Unsupported::new("undecided"))
    }

    fn step(&mut self, command: &Command) -> Result<Option<Command>, Unsupported> {
        if command.focus.con() == Con::ToA {
            (self.at_to)()?;
        }
        let mut next = command.clone();
        Ok(self.oracle.step(&mut next).map(|_| next))
    }
}

#[test]
fn a_correct_implementation_conforms_and_may_skip() {
    assert_conforms(50, wrapped(|| Err(Unsupported::new("no `to`"))));
}

#[test]
fn a_panic_is_a_crash_with_its_message_and_place() {
    let report = compare(0, 50, wrapped(|| panic!("no `to`"))).unwrap();
    let [finding] = &report.findings[..] else { panic!("{:?}", report.findings) };
    assert_eq!((finding.cause.as_str(), finding.command.as_ref().unwrap().size()), ("step crash", 2));
    assert!(
        finding.answers.iter().any(|got| got.text.contains("in_process.rs") && got.text.contains("no `to`"))
    );
}

#[test]
#[should_panic(expected = "skipped every request")]
fn an_implementation_that_answers_nothing_does_not_conform() {
    struct Mute;
    impl Implementation for Mute {
        fn hello(&self) -> Hello {
            Hello::new("mute", &[Op::Step])
        }
    }
    assert_conforms(10, || Mute);
}
