//! `destcheck regress`, and the gate script around it.

mod accept;
mod changes;
mod gate;
mod sides;

use destcheck::report::{Finding, Report};
use destcheck_spec::rules::CORE;

use crate::support::Sandbox;

/// Edits of the core that break no property.
const UNIT_AMPARS_ONLY: (&str, &str) =
    ("U0\nΔ ⊢ t : T\n-------------- :: cmd\n⊢ E[t] : U0", "1 ⋉ U\nΔ ⊢ t : T\n---- :: cmd\n⊢ E[t] : 1 ⋉ U");
const OTHER_NAME: (&str, &str) = ("E[{1}⟨□1 ❟ →1⟩]", "E[{5}⟨□5 ❟ →5⟩]");
/// One that does.
const SWAPPED: (&str, &str) = ("E[{1}⟨□1 ❟ →1⟩]", "E[{1}⟨→1 ❟ □1⟩]");

fn edited(edits: &[(&str, &str)]) -> String {
    edits.iter().fold(CORE.to_owned(), |rules, (from, to)| {
        assert!(rules.contains(from), "the core has no {from}");
        rules.replace(from, to)
    })
}

/// A folder whose new.ott is the core with these edits.
fn with_edits(edits: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("new.ott", edited(edits));
    sandbox
}

/// The report of the built-in rules against new.ott.
#[track_caller]
fn regress(sandbox: &Sandbox, more: &str, code: i32) -> Report {
    sandbox.run(&format!("regress --old built-in --new new.ott --json report.json {more}")).exits(code);
    serde_json::from_str(&sandbox.read("report.json")).unwrap()
}

#[track_caller]
fn finding<'r>(report: &'r Report, cause: &str) -> &'r Finding {
    let causes = Vec::from_iter(report.findings.iter().map(|finding| &finding.cause));
    let found = report.findings.iter().find(|finding| finding.cause == cause);
    found.unwrap_or_else(|| panic!("no {cause:?} in {causes:?}"))
}

/// Runs git in the folder, whatever the user's settings.
fn git(sandbox: &Sandbox, line: &str) {
    let mut git = std::process::Command::new("git");
    git.args(["-c", "user.name=test", "-c", "user.email=test@example.invalid"]).args(line.split(' '));
    git.env("GIT_CONFIG_GLOBAL", "/dev/null").env("GIT_CONFIG_NOSYSTEM", "1").current_dir(sandbox.path("."));
    crate::support::Ran::from(git.output().unwrap()).exits(0);
}

fn commit_all(sandbox: &Sandbox) {
    ["init -q", "add -A", "commit -q -m rules"].into_iter().for_each(|line| git(sandbox, line));
}
