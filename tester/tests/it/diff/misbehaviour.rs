//! Implementations that do something other than reply.

use std::process::Stdio;
use std::time::Duration;

#[cfg(target_os = "linux")]
use rustix::process::{Pid, Signal, kill_process};

use super::{count, diff, mock, size};
use crate::support::{Ran, Sandbox};

const QUICK: &str = "--no-corpus --max-reply 1000000 --max-stderr 1000000";

/// One small program with `to`, which sets the mock off.
fn with_one_case() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox
        .write("one.yaml", "version: 1\ncases:\n- id: one\n  command: ᵛ() ; to (ᵛ() ; ᵛ())\n  typed: true\n");
    sandbox
}

#[track_caller]
fn shows(twist: &str, options: &str, outcome: &str, detail: &str) {
    let sandbox = with_one_case();
    let (ran, report) = diff(
        &sandbox,
        &format!("{QUICK} --cases 0 --corpus one.yaml --shrink-time 60 {options}"),
        &mock(twist),
    );
    ran.exits(1).says(detail);
    let finding = &report["findings"][0];
    assert_eq!(finding["cause"], format!("type {outcome}"));
    assert_eq!(size(finding), 2, "{finding}");
    assert!(finding["command"].as_str().unwrap().starts_with("to "));
    let last_words = if twist == "stderr-flood" { "tracing" } else { "last words" };
    assert!(twist == "unstable" || finding["stderr"].as_str().unwrap().contains(last_words), "{finding}");
}

#[test]
fn a_crash() {
    shows("crash", "", "crash", "it exited with status 1");
    shows("segfault", "", "crash", "it was ended by SIGSEGV");
    shows("quit", "", "crash", "it exited with status 0");
}

#[test]
fn a_hang() {
    shows("hang", "--timeout 2", "hang", "no reply within 2.0s");
}

/// It shares one core with six rivals, so its 0.3 s of work take far longer than the limit.
#[cfg(target_os = "linux")]
#[test]
fn waiting_for_a_core_is_no_hang() {
    let options = "--no-corpus --corpus one.yaml --cases 0 --ops eval --timeout 1.2";
    diff(&with_one_case(), options, &mock("starved")).0.exits(0);
}

#[test]
fn garbage() {
    shows("garbage", "", "garbage", "`Segmentation fault`");
    shows("wrong-key", "", "garbage", "needs \"typed\"");
}

#[test]
fn an_error_for_a_good_request() {
    shows("error", "--ops type", "error", "error: no such node");
}

#[test]
fn half_a_line() {
    shows("half-line", "", "half-line", "it exited with status 0 after `{\"typed\":fal`");
    shows("stalled-line", "--timeout 2", "half-line", "no line end within");
}

#[test]
fn an_endless_line() {
    shows("endless-line", "", "endless-line", "--max-reply");
}

#[test]
fn a_flood_on_standard_output() {
    shows("stdout-flood", "", "stdout-flood", "tracing");
    shows("two-replies", "", "stdout-flood", "after its reply it wrote");
}

#[test]
fn a_flood_on_standard_error() {
    shows("stderr-flood", "", "stderr-flood", "--max-stderr");
}

#[test]
fn an_answer_that_changes() {
    shows("unstable", "--ops type", "unstable", "and then");
}

#[test]
fn a_crash_is_no_rejection_and_the_process_is_restarted() {
    let sandbox = Sandbox::new();
    let cases = "- {id: a, command: to x, typed: false}\n- {id: b, command: x, typed: false}\n";
    sandbox.write("two.yaml", format!("version: 1\ncases:\n{cases}"));
    let options = "--no-corpus --corpus two.yaml --cases 0 --ops type --keep-going";
    let (ran, report) = diff(&sandbox, options, &mock("crash"));
    ran.exits(1);
    assert_eq!(["crash", "agreed"].map(|column| count(&report, "Requests", "type", column)), [1, 1]);
}

#[test]
fn skipping_everything_is_no_verdict() {
    diff(&Sandbox::new(), "--no-corpus --cases 20", &mock("skip")).0.exits(3).says("not today");
}

#[test]
fn a_program_that_does_not_start_is_no_verdict() {
    for (program, cause) in [
        ("./missing", "cannot run ./missing"),
        ("sh -c 'echo no module >&2; exit 4'", "no module"),
        ("cat", "missing field `ops`"),
        ("yes", "line after line"),
    ] {
        diff(&Sandbox::new(), QUICK, program).0.exits(3).says("did not start").says(cause);
    }
    diff(&Sandbox::new(), "--no-corpus --start-timeout 0.2", "sleep 60").0.exits(3).says("flush");
}

fn eventually(what: &str, holds: impl Fn() -> bool) {
    let held = (0..3000).any(|_| {
        std::thread::sleep(Duration::from_millis(10));
        holds()
    });
    assert!(held, "{what}");
}

#[cfg(target_os = "linux")]
fn survivors(sandbox: &Sandbox) -> usize {
    let pids = sandbox.read("pids");
    assert!(pids.split_whitespace().count() >= 3);
    pids.split_whitespace().filter(|pid| std::path::Path::new("/proc").join(pid).exists()).count()
}

#[cfg(target_os = "linux")]
#[test]
fn no_descendant_outlives_a_run() {
    for (twist, code) in [("none", 0), ("crash", 1)] {
        let sandbox = with_one_case();
        let options = "--no-corpus --corpus one.yaml --cases 0 --shrink-time 0";
        diff(&sandbox, options, &mock(&format!("{twist} --leave-children"))).0.exits(code);
        assert_eq!(survivors(&sandbox), 0);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn no_descendant_outlives_a_signal_to_the_tester() {
    for signal in [Signal::INT, Signal::KILL] {
        let sandbox = with_one_case();
        let line = format!(
            "diff -j1 --no-corpus --corpus one.yaml --timeout 600 -- {}",
            mock("hang --leave-children")
        );
        let tester = sandbox.command(&line).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        eventually("it starts", || {
            std::fs::read(sandbox.path("pids")).is_ok_and(|pids| pids.ends_with(b"\n"))
        });
        kill_process(Pid::from_child(&tester), signal).unwrap();
        let output = tester.wait_with_output().unwrap();
        if signal == Signal::INT {
            Ran::from(output).exits(3).says("interrupted");
        }
        eventually("they end", || survivors(&sandbox) == 0);
    }
}

#[test]
fn a_slow_implementation_does_not_hang_on_a_large_request() {
    let (ran, report) = diff(&Sandbox::new(), "--no-corpus --ops eval --cases 25 --timeout 2", &mock("slow"));
    ran.exits(0);
    assert!(count(&report, "Requests", "eval", "too slow") > 0);
    assert!(count(&report, "Requests", "eval", "agreed") > 10);
}
