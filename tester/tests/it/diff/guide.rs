//! Runs the commands of docs/implementers.md.

use std::path::Path;
use std::process::Command;

use super::{BINARY, ROOT};
use crate::support::{Ran, Sandbox};

/// Each `sh` block runs, and ends with the status that its `# exits N` gives. A `text` block after it
/// quotes its output, with `…` for what is left out.
#[test]
fn the_guide_goes_from_an_empty_folder_to_a_tested_implementation() {
    let page = std::fs::read_to_string(format!("{ROOT}/docs/implementers.md")).unwrap();
    let sandbox = Sandbox::new();
    let path =
        format!("{}:{}", Path::new(BINARY).parent().unwrap().display(), std::env::var("PATH").unwrap());
    let (mut output, mut codes) = (String::new(), Vec::new());
    for block in page.split("```").skip(1).step_by(2) {
        if let Some(script) = block.strip_prefix("sh\n") {
            let code = script.split_once("# exits ").map_or(0, |(_, rest)| rest[..1].parse().unwrap());
            let mut shell = Command::new("sh");
            shell.args(["-ec", script]).current_dir(sandbox.path("")).env("PATH", &path).env("NO_COLOR", "1");
            output = Ran::from(shell.output().unwrap()).exits(code).stdout;
            codes.push(code);
        } else if let Some(quoted) = block.strip_prefix("text\n") {
            for piece in quoted.split(['\n', '…']) {
                assert!(output.contains(piece.trim()), "no {piece:?} in:\n{output}");
            }
        }
    }
    assert!([0, 1, 3].iter().all(|code| codes.contains(code)), "{codes:?}");
}
