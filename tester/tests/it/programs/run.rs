//! `run`: values, traces, and runs that give no value.

use std::process::Stdio;

use super::{on, value, with_edited_rules};
use crate::support::{Ran, Sandbox};

const FILL: &str = "upd new with d ↦ d ◁ Inl ◁ ()";

fn rules_of(trace: &str) -> Vec<&str> {
    let steps =
        trace.lines().filter(|line| line.trim_start().starts_with(|first: char| first.is_ascii_digit()));
    steps.skip(1).map(|line| line.split_whitespace().nth(1).unwrap()).collect()
}

#[test]
fn values_show_by_their_type() {
    assert_eq!(value("(Inl (), E ω∞ ())"), "(Inl (), E ω∞ ())");
    assert_eq!(value("let n = 2 in [succ n, 0]"), "[3, 0]");
    assert_eq!(value("case true of {true ↦ Node false Nil Nil, false ↦ Nil}"), "Node false Nil Nil");
    assert_eq!(value("[[1], []]"), "[[1], []]");
}

#[test]
fn a_trace_names_each_rule() {
    let trace = on(FILL, "run --trace").exits(0).stdout;
    let all = "UpdA_Focus NewA_Red UpdA_Unfocus Ampar_Open FillU_Focus FillL_Red FillU_Unfocus FillU_Red Ampar_Close";
    assert_eq!(rules_of(&trace).join(" "), all);
    assert!(trace.contains("FillL_Red           [] ∘ op {5}⟨Inl □5 ❟ []⟩ ∘ ([] ◁ ()) [→5]\n"), "{trace}");
    assert!(trace.ends_with("\n{}⟨Inl () ❟ ()⟩\n"), "{trace}");
    let short = on(FILL, "run --trace --hide-focus").exits(0).stdout;
    assert_eq!(rules_of(&short), ["NewA_Red", "Ampar_Open", "FillL_Red", "FillU_Red", "Ampar_Close"]);
}

#[test]
fn a_trace_shows_the_structures_under_construction() {
    let trace = on("upd new with d ↦ upd new with e ↦ e ◀ (d ◁ Inr)", "run --structures");
    let trace = trace.exits(0).stdout;
    let lines = Vec::from_iter(trace.lines().map(str::trim));
    assert!(lines.windows(2).any(|pair| pair == ["scope 1: Inr □7", "scope 2: →7"]), "{trace}");
}

#[test]
fn a_trace_keeps_to_its_width_and_its_count() {
    let trace = on(format!("{}ᵛ()", "to ".repeat(300)), "run --trace --width 50").exits(0).stdout;
    assert_eq!(rules_of(&trace).len(), 3 * 300 - 2);
    assert!(trace.lines().rev().skip(1).all(|line| line.chars().count() <= 80), "{trace}");
    assert!(trace.contains("\n  299  ToA_Focus           … ∘ (to []) ∘ (to [])"), "{trace}");
}

#[test]
fn a_stuck_program_is_a_finding() {
    let stuck = on("to (ᵛ() ◁ Inl)", "run")
        .exits(1)
        .says("after 1 step(s), no rule applies to\n  [] ∘ (to []) [ᵛ() ◁ Inl]");
    assert_eq!(stuck.stdout, "");
    on("to (ᵛ() ◁ Inl)", "run --machine").exits(1).says("wrong shape");
}

#[test]
fn fuel_is_exact_and_running_out_is_no_verdict() {
    for flags in ["", "--trace"] {
        on(FILL, &format!("run {flags} --fuel 9 --stats")).exits(0).says("steps: 9");
        on(FILL, &format!("run {flags} --fuel 8")).exits(3).says("--fuel");
    }
    on("fix x ↦ x", "run --machine --fuel 1000").exits(3).says("--fuel");
    on(FILL, "run --machine --trace").exits(2);
}

#[test]
fn every_rule_that_applies_is_reported() {
    let sandbox = with_edited_rules("", "");
    sandbox.write("more.ott", "defns\nReduction :: '' ::=\n\ndefn\nE [ t ] ⟶ E' [ t' ] :: :: Sem :: '' by\n\n---- :: Skip\nE[to v] ⟶ E[v]\n");
    sandbox.write("p.ld", "ᵛ() ; to ᵛ()");
    for flags in ["", "--trace"] {
        let ran = sandbox.run(&format!("run p.ld --with more.ott {flags}")).exits(1);
        ran.says("at step 2, several rules apply").says("ToA_Red gives").says("Skip gives");
    }
}

#[test]
fn an_endless_trace_ends_with_its_reader() {
    let sandbox = Sandbox::new();
    sandbox.write("p.ld", "fix x ↦ x");
    let mut command = sandbox.command(&format!("run p.ld --trace --fuel {}", u64::MAX));
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    assert_eq!(
        Ran::from(child.wait_with_output().unwrap()).exits(3).stderr,
        "error: nothing reads the trace\n"
    );
}
