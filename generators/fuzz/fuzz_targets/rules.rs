//! A rule file is refused with a message, or prints, types and steps on a few commands, as a layer on the core.

#![no_main]

use std::sync::LazyLock;

use destcheck_oracle::{Oracle, Verdict};
use destcheck_spec::rules::{CoqHelpers, RuleSet};
use destcheck_spec::text::parse_command;
use destcheck_spec::{Command, Source};

/// Between them they have every constructor of terms. Not all are typed.
const PROGRAMS: [&str; 7] = [
    "upd new with d ↦ case 1ν (d ◁ (,)) of (a, b) ↦ a ◁ Inl ◁ E ω∞ ◁ () ; b ◁ Inr ◁∘ to new",
    "from' (upd new with d ↦ (d ◁ Inl ◁ (,) ◀ ()))",
    "case 1ν (Inl (E 1↑ (), Inr ())) of {Inl x ↦ x, Inr y ↦ y}",
    "(λf ων ↦ case 1ν (ᵛInr (E ων ())) of {Inl x ↦ f x, Inr y ↦ case 1ν y of E ων z ↦ f z}) (ᵛλx 1ν ↦ x)",
    "upd {1, 2}⟨(Inl □1, □2) ❟ (→1, →2)⟩ with p ↦ case 1ν p of (a, b) ↦ a ◁ Inr ◁ (λx 1ν ↦ x) ; b",
    "(fix f ↦ λx ω∞ ↦ f x) ()",
    "withToken (λt 1∞ ↦ case 1∞ (dup t) of (a, b) ↦ drop a ; from' (upd (newIP b) with d ↦ d ◁ E ω∞ ◁ ()))",
];

static COMMANDS: LazyLock<[Command; 7]> =
    LazyLock::new(|| PROGRAMS.map(|text| parse_command(&Source::new("probe", text)).expect("a program")));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(source) = Source::decode("input", bytes) else { return };
    _ = CoqHelpers::parse(&source, None);
    let layer = match RuleSet::parse(&source) {
        Ok(layer) => layer,
        Err(error) => return assert!(error.to_string().starts_with("input:"), "{error}"),
    };
    layer.rules.iter().for_each(|rule| _ = rule.to_string());
    let mut rules = RuleSet::core();
    let replaced = layer.rules.iter().filter_map(|rule| rules.get(&rule.name)).cloned().collect();
    RuleSet::changes(&RuleSet { rules: replaced }, &layer);
    rules.layer(layer);
    if let Ok(oracle) = Oracle::new(rules) {
        // To type them all would leave little time for the reader.
        probe(&oracle, &COMMANDS[bytes.len() % COMMANDS.len()], 1 + bytes.len() as u64 % 11);
    }
});

fn probe(oracle: &Oracle, command: &Command, stride: u64) {
    let (mut typer, mut states, mut state) = (oracle.typer(), vec![command.clone()], command.expand());
    while states.len() < 3 && oracle.run(&mut state, stride).steps > 0 && state.size() < 500 {
        states.push(state.clone());
    }
    for state in &states {
        let accepted = typer.accepts(state, None);
        match typer.decide(state, None) {
            Verdict::Typed(_) => assert_ne!(accepted, Some(false), "{state}"),
            Verdict::IllTyped(why) => assert_ne!(accepted, Some(true), "{state}: {why}"),
            Verdict::Undecided(why) => _ = why.to_string(),
        }
    }
}
