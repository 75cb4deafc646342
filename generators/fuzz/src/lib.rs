//! What the targets that run generated commands share.

use std::cell::RefCell;
use std::env;
use std::path::Path;
use std::sync::LazyLock;

use destcheck_generators::Generator;
use destcheck_oracle::Oracle;
use destcheck_spec::rules::RuleSet;
use destcheck_spec::{Command, Extension};

/// The rules of `DESTCHECK_SPEC`, or the standard ones, under the comma-separated layers of `DESTCHECK_WITH`.
pub static ORACLE: LazyLock<Oracle> = LazyLock::new(|| {
    let read = |path: &str| RuleSet::read(Path::new(path)).unwrap_or_else(|error| stop(&error));
    let mut rules = env::var("DESTCHECK_SPEC").map_or_else(|_| RuleSet::core(), |path| read(&path));
    for layer in env::var("DESTCHECK_WITH").unwrap_or_default().split_terminator(',') {
        rules.layer(Extension::named(layer).map_or_else(|| read(layer), RuleSet::extension));
    }
    Oracle::new(rules).unwrap_or_else(|refusal| stop(&refusal))
});

fn stop(error: &dyn std::error::Error) -> ! {
    eprintln!("error: {error}");
    std::process::exit(2)
}

thread_local! {
    static GENERATOR: RefCell<Generator<'static>> = RefCell::new(Generator::new(&ORACLE));
}

/// The command that an input stands for, unless the generator gives up.
pub fn command(input: &[u8]) -> Option<Command> {
    GENERATOR.with_borrow_mut(|generator| generator.from_fuzz_input(input)).ok()
}
