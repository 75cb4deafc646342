//! `check`, `run`, `rules` and `corpus`.

mod bad_input;
mod check;
mod corpus;
mod data;
mod derivations;
mod paper;
mod run;

use crate::support::{Ran, Sandbox};

/// Runs the binary with the arguments of `line`, and then a file that holds `text`.
fn on(text: impl AsRef<[u8]>, line: &str) -> Ran {
    let sandbox = Sandbox::new();
    sandbox.write("p.ld", text);
    sandbox.run(&format!("{line} p.ld"))
}

/// A folder with the built-in rules in `mine.ott`, after one edit.
fn with_edited_rules(from: &str, to: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    let rules = sandbox.run("rules").exits(0).stdout;
    assert!(rules.contains(from), "the rules have no {from:?}");
    sandbox.write("mine.ott", rules.replacen(from, to, 1));
    sandbox
}

/// The value that `run` prints, on which the oracle and the machine must agree.
#[track_caller]
fn value(text: &str) -> String {
    let printed = on(text, "run").exits(0).stdout;
    assert_eq!(on(text, "run --machine").exits(0).stdout, printed);
    printed.trim_end().to_owned()
}

/// What `check` prints.
#[track_caller]
fn type_of(text: &str) -> String {
    on(text, "check").exits(0).stdout.trim_end().to_owned()
}

/// Each `$` line of the page runs in the repository's root, and prints what follows it.
#[cfg(unix)]
#[test]
fn the_examples_of_the_docs_run() {
    let root = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
    let page = |name: &str| std::fs::read_to_string(format!("{root}/docs/{name}.md")).unwrap();
    let block =
        |page: &str, fence: &str| page.split(fence).nth(1).unwrap().split("```").next().unwrap().to_owned();
    let programs = page("programs");
    let examples = Vec::from_iter(programs.split("\n$ ").skip(1));
    assert_eq!(examples.len(), 3);
    for example in examples {
        let (line, output) = example.split("```").next().unwrap().split_once('\n').unwrap();
        let script = format!("destcheck() {{ \"$0\" \"$@\"; }}; {line}");
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_destcheck")]).current_dir(root).env("NO_COLOR", "1");
        Ran::from(shell.output().unwrap()).says(output);
    }
    on(block(&programs, "```yaml\n"), "corpus").exits(0).says("2 agree");
    let first = block(&page("syntax"), "```\n");
    assert_eq!((type_of(&first), value(&first)), ("List Nat".to_owned(), "[1, 2]".to_owned()));
}
