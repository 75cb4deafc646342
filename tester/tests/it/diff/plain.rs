//! Commands that take a program file.

use super::{BINARY, count, diff, quoted, size};
use crate::support::Sandbox;

#[test]
fn our_own_check_and_run_pass() {
    for (op, subcommand) in [("type", "check {}"), ("eval", "run")] {
        let options = format!("--no-corpus --cases 8 --plain {op}");
        let (ran, report) = diff(&Sandbox::new(), &options, &format!("{} {subcommand}", quoted(BINARY)));
        ran.exits(0);
        assert!(count(&report, "Requests", op, "agreed") > 5);
    }
}

#[test]
fn the_status_and_the_output_are_the_answer() {
    for (options, script, code, says) in [
        ("type", "exit 0", 1, "accepts an ill-typed command"),
        ("type", "exit 1", 1, "rejects a well-typed command"),
        ("type", "exit 2", 1, "crash"),
        ("type --reject-status 2", "exit 2", 1, "rejects a well-typed command"),
        ("type --reject-status 2", "exit 1", 1, "crash"),
        ("type", "kill -ABRT $$", 1, "SIGABRT"),
        ("type", "exit 3", 3, "skipped every request"),
        ("type --timeout 0.2", "sleep 60", 1, "hang"),
        ("eval", r#"echo "Inl Opaque""#, 1, "Inl Opaque"),
        ("eval", "echo 1 +", 1, "garbage"),
        ("eval --plain-input json", r#"grep -q focus "$0" && echo "[\"Left\", [\"Unit\"]]""#, 1, "Inl ()"),
    ] {
        let options = format!("--no-corpus --cases 4 --shrink-time 0 --plain {options}");
        diff(&Sandbox::new(), &options, &format!("sh -c '{script}'")).0.exits(code).says(says);
    }
    diff(&Sandbox::new(), "--no-corpus --plain type", "./missing").0.exits(3).says("did not start");
}

#[test]
fn a_finding_is_shrunk_and_replays() {
    let sandbox = Sandbox::new();
    let (ran, report) = diff(&sandbox, "--no-corpus --cases 5 --shrink-time 60 --plain type", "false");
    ran.exits(1);
    assert_eq!(size(&report["findings"][0]), 1);
    sandbox.run(&report["findings"][0]["replay"].as_str().unwrap()["destcheck ".len()..]).exits(1);
}
