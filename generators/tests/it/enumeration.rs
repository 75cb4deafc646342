use std::collections::HashSet;

use destcheck_generators::Enumeration;
use destcheck_spec::rules::RuleSet;
use destcheck_spec::{Command, Con, Extension, Mode};

use crate::command;

fn members(all: &Enumeration, size: u32) -> impl Iterator<Item = Command> {
    (0..all.up_to(size)).map(|index| all.get(index).unwrap())
}

#[test]
fn members_are_distinct_and_come_by_size() {
    for all in [Enumeration::programs(&RuleSet::core()), Enumeration::commands(&RuleSet::core())] {
        assert_eq!(members(&all, 4).collect::<HashSet<_>>().len() as u64, all.up_to(4));
        for size in 1..=10 {
            let (first, end) = (all.up_to(size - 1), all.up_to(size));
            for index in (first..end).step_by((end - first).div_ceil(500) as usize).chain([end - 1]) {
                assert_eq!((all.get(index).unwrap().size(), all.completed(index)), (size, size - 1));
            }
        }
        assert_eq!((all.get(all.up_to(10)), all.completed(u64::MAX)), (None, 10));
    }
}

#[test]
fn the_smallest_sizes_have_the_counts_that_the_grammar_gives() {
    let programs = Enumeration::programs(&RuleSet::core());
    assert_eq!(programs.modes(), [Mode::ONE, Mode::UP, Mode::MANY, Mode::AGELESS]);
    // `ᵛ()`, `()` and `new`; then `to`, `from`, `from'`, `Inl`, `Inr`, four fills, and `E m` and `◁ E m` around
    // them, `λx m` around them or `x`, and `ᵛE 1∞ ()`.
    assert_eq!(programs.up_to(1), 3);
    assert_eq!(programs.up_to(2) - 3, (9 + 2 * 4) * 3 + 4 * 4 + 1);
}

#[test]
fn shadowing_frames_and_open_ampars_are_there() {
    let programs: HashSet<_> = members(&Enumeration::programs(&RuleSet::core()), 4).collect();
    for text in
        ["λx ων ↦ λx 1∞ ↦ x", "λx 1ν ↦ λy 1↑ ↦ x", "upd new with x ↦ x ◁ Inr", "case 1ν new of (x, x) ↦ x"]
    {
        assert!(programs.contains(&command(text)), "{text}");
    }
    assert!(!programs.contains(&command("λx 1ν ↦ y")) && !programs.contains(&command("λy 1ν ↦ y")));
    let commands: HashSet<_> = members(&Enumeration::commands(&RuleSet::core()), 4).collect();
    for text in
        ["[] ∘ (op {1}⟨□1 ❟ []⟩) ∘ ([] ◁ ()) [→1]", "{1}⟨Inl □1 ❟ →1⟩", "[] ∘ (op {1, 2}⟨□2 ❟ []⟩) [→1]"]
    {
        assert!(commands.contains(&command(text)), "{text}");
    }
}

#[test]
fn constructors_and_modes_follow_the_rules() {
    let has = |rules: &RuleSet, con| {
        members(&Enumeration::commands(rules), 2).any(|member| member.walk().any(|node| node.con() == con))
    };
    let mut rules = RuleSet::core();
    assert!(has(&rules, Con::FrameToA) && !has(&rules, Con::Fix));
    rules.rules.retain(|rule| !rule.name.contains("ToA"));
    rules.layer(RuleSet::extension(Extension::Recursion));
    assert!(!has(&rules, Con::FrameToA) && has(&rules, Con::Fix));
    assert!(Enumeration::programs(&rules).modes().contains(&Mode::FREE));
}
