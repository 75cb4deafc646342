//! A slice of `ci/faults.sh`: correct implementations pass, and faulty ones do not.

use super::{ROOT, count, diff, faulty, mock, oracle, python, quoted, size};
use crate::support::Sandbox;

#[track_caller]
fn passes(options: &str, program: &str, ops: &[&str]) {
    let (ran, report) = diff(&Sandbox::new(), options, program);
    ran.exits(0);
    for op in ops {
        assert!(count(&report, "Requests", op, "agreed") > 100, "{op}");
        assert_eq!(count(&report, "Requests", op, "skipped"), 0, "{op}");
    }
}

#[test]
fn the_python_implementation_passes() {
    passes("--cases 100", &python("implementations/python/main.py"), &["type", "eval", "step"]);
}

#[test]
fn the_machine_passes_with_each_extension() {
    for options in ["", "--no-corpus --with recursion", "--no-corpus --with tokens"] {
        passes(&format!("--cases 200 {options}"), "", &["eval"]);
    }
}

#[test]
fn the_oracle_passes_itself() {
    passes("--no-corpus --cases 110", &oracle(), &["type", "eval", "step"]);
}

#[test]
fn other_names_opaque_functions_and_dearer_fuel_raise_no_alarm() {
    passes("--no-corpus --cases 110", &mock("loose"), &["eval", "step"]);
    diff(&Sandbox::new(), "--no-corpus --cases 10 --wants exact_names --shrink-time 0", &mock("loose"))
        .0
        .exits(1);
}

#[test]
fn generated_cases_catch_faults_and_shrink_them() {
    for (fault, options) in [
        ("B2", ""),
        ("B4", "--ops eval"),
        ("capture-upd", ""),
        ("order-function-first", "--ops step"),
        ("lax-drops-ageless", "--ops type"),
        ("strict-ageless-variable", "--ops type"),
    ] {
        let options = format!("--no-corpus --cases 3000 --shrink-time 60 {options}");
        let (ran, report) = diff(&Sandbox::new(), &options, &faulty(fault));
        ran.exits(1).says("expected").says("got");
        let smallest = report["findings"].as_array().unwrap().iter().map(size).min().unwrap();
        assert!(smallest <= 25, "{fault}: {smallest} nodes");
    }
}

#[test]
fn the_compiler_passes() {
    passes("--no-corpus --cases 300", &python("implementations/compiler/main.py"), &["type", "eval"]);
}

/// Each needs one way of composing: a detour, a call within a call, shadowing, a `from`, a closure in a closure,
/// a write in a subject, a wrong type, a leak, or a join of branches.
#[test]
fn faults_that_need_several_features_are_caught() {
    for (fault, op) in [
        ("write-drops-mark", "eval"),
        ("static-argument", "eval"),
        ("captures-before-locals", "eval"),
        ("from-retags-in-place", "eval"),
        ("share-skips-captured-closures", "eval"),
        ("equal-branches-skip-subject", "eval"),
        ("lax-argument-dest-mode", "type"),
        ("lax-pair-binder-escapes", "type"),
        ("lax-ageless-in-one-branch", "type"),
    ] {
        let program = python(&format!("implementations/compiler/main.py --fault {fault}"));
        let options = format!("--no-corpus --cases 3000 --shrink-time 0 --ops {op}");
        diff(&Sandbox::new(), &options, &program).0.exits(1).says("expected");
    }
}

#[test]
fn edited_rules_behind_the_protocol_are_caught() {
    let mistake = format!("{} --with {}/corpus/mistakes/A3.ott", oracle(), quoted(ROOT));
    diff(&Sandbox::new(), "--no-corpus --cases 500 --ops step", &mistake)
        .0
        .exits(1)
        .says("steps differently from Pat");
}
