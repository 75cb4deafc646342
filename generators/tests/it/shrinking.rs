use destcheck_corpus::{embedded, mistakes};
use destcheck_generators::{MAX_SHRINK_CALLS, shrink};
use destcheck_oracle::{Examiner, Oracle};
use destcheck_spec::rules::RuleSet;
use destcheck_spec::{Command, Con, Extension, Name, Node};

use crate::command;

fn core() -> Oracle {
    Oracle::new(RuleSet::core()).unwrap()
}

fn has(command: &Command, con: Con) -> bool {
    command.walk().any(|node| node.con() == con)
}

#[track_caller]
fn shrunk(oracle: &Oracle, text: &str, mut keep: impl FnMut(&Command) -> bool) -> String {
    assert!(keep(&command(text)));
    let mut last = None;
    let small = shrink(oracle, &command(text), |it| keep(it).then(|| last = Some(it.clone())).is_some());
    assert_eq!(last.as_ref(), Some(&small));
    small.to_string()
}

#[test]
fn counterexamples_to_the_known_mistakes_become_small() {
    let mut sizes = Vec::new();
    for mistake in mistakes().iter().filter(|mistake| !mistake.is_control) {
        let oracle = Oracle::new(mistake.apply(RuleSet::core())).unwrap();
        let mut examiner = Examiner::new(&oracle);
        let mut broken = |command: &Command| examiner.examine(command).violation.map(|found| found.property);
        let large =
            embedded().iter().map(|case| &case.command).filter(|command| (30..120).contains(&command.size()));
        let found: Vec<_> =
            large.take(120).filter_map(|command| Some((command, broken(command)?))).take(8).collect();
        for (command, property) in found {
            let small = shrink(&oracle, command, |candidate| broken(candidate) == Some(property));
            assert_eq!(broken(&small), Some(property));
            sizes.push(small.size());
        }
    }
    sizes.sort_unstable();
    assert!(sizes.len() >= 25 && sizes[sizes.len() / 2] <= 8 && sizes[sizes.len() - 1] <= 20, "{sizes:?}");
}

#[test]
fn a_source_program_stays_one() {
    let oracle = Oracle::new(mistakes()[0].apply(RuleSet::core())).unwrap();
    let mut examiner = Examiner::new(&oracle);
    let text = "(λf 1∞ ↦ upd new with d ↦ case 1ν (d ◁ (,)) of (a, b) ↦ a ◁ Inr ◀ f () ;
        b ◁ Inl ◁ E ω↑^3 ◁∘ (upd new with e ↦ e ◁ Inl)) (λu 1ν ↦ (u, Inl ()))";
    let small = shrunk(&oracle, text, |candidate| examiner.examine(candidate).violation.is_some());
    assert_eq!(small, "upd new with x ↦ x ◁ E 1↑ ◁∘ new");
}

#[test]
fn typedness_goes_only_if_the_predicate_lets_it() {
    let oracle = core();
    let (mut typer, text) = (oracle.typer(), "λk 1∞ ↦ upd new with d ↦ d ◁ Inl ◁∘ (upd (to k) with u ↦ u)");
    assert_eq!(shrunk(&oracle, text, |it| has(it, Con::FillComp)), "ᵛ() ◁∘ ᵛ()");
    let typed = shrunk(&oracle, text, |it| has(it, Con::FillComp) && typer.accepts(it, None) == Some(true));
    assert!(command(&typed).size() <= 5, "{typed}");
}

#[test]
fn a_hole_goes_with_its_destination() {
    let oracle = core();
    let mut typer = oracle.typer();
    let text = "[] ∘ (op {5, 9, 40}⟨(Inl □40, (□5, E 1↑ □9)) ❟ []⟩) ∘ ([] ; →5 ◁ ()) ∘ ([] ; →9 ◁ Inr ◁ ()) [→40 ◁ ()]";
    let small = shrunk(&oracle, text, |it| {
        has(it, Con::OpenAmpar)
            && has(it, Con::FillU)
            && has(it, Con::Hole)
            && typer.accepts(it, None) == Some(true)
    });
    assert_eq!(command(&small), command("[] ∘ (op {1}⟨□1 ❟ []⟩) [→1 ◁ ()]"));
}

#[test]
fn names_are_tidied_as_far_as_the_failure_allows() {
    let oracle = core();
    let shadows = |it: &Command| {
        it.walk().any(|outer| {
            outer.con() == Con::SugarFun
                && outer.kids()[0].con() == Con::SugarFun
                && outer.kids()[0].vars() == outer.vars()
        })
    };
    assert_eq!(shrunk(&oracle, "Inl (λlong ω∞ ↦ λlong 1ν ↦ long)", shadows), "λx 1ν ↦ λx 1ν ↦ ᵛ()");
    let has_zero = |it: &Command| it.walk().any(|node| node.name() == Some(&Name::from(0)));
    assert_eq!(shrunk(&oracle, "{0, 7}⟨(□0, □7) ❟ (→7, →0)⟩", has_zero), "→0");
}

#[test]
fn extensions_and_annotations_shrink_too() {
    let mut rules = RuleSet::core();
    Extension::ALL.iter().for_each(|&extension| rules.layer(RuleSet::extension(extension)));
    let oracle = Oracle::new(rules).unwrap();
    let mut typer = oracle.typer();
    let text = "(((fix f ↦ λn ω∞ ↦ f n) : 1 ω∞⊸ 1), withToken (λt 1∞ ↦ case 1∞ (dup t) of (a, b) ↦ drop a ; drop b ; E ω∞ ()))";
    for (con, most) in [(Con::Fix, 2), (Con::Dup, 3), (Con::WithToken, 7), (Con::Ascribe, 5)] {
        let small = shrunk(&oracle, text, |it| has(it, con) && typer.accepts(it, None) == Some(true));
        assert!(command(&small).size() <= most, "{small}");
    }
}

#[test]
fn any_predicate_gives_one_result_within_the_bound_on_calls() {
    let oracle = core();
    for (index, case) in embedded().iter().filter(|case| case.command.size() < 40).enumerate().step_by(100) {
        let run = || {
            let mut calls = 0;
            let small = shrink(&oracle, &case.command, |candidate| {
                assert!(candidate.is_core() && candidate.extensions().is_empty());
                calls += 1;
                candidate.size() + 2 >= case.command.size() && calls % (1 + index % 7) == 0
            });
            assert!(calls <= MAX_SHRINK_CALLS && small.size() <= case.command.size());
            (small, calls)
        };
        assert_eq!(run(), run());
    }
}

#[test]
fn a_deep_program_shrinks() {
    let wrap = |inner, depth| match depth {
        3000 => Node::new(Con::ToA, [inner]),
        _ => Node::new(Con::PatU, [Node::new(Con::Unit, []), inner]),
    };
    let deep = Command::program((0..10_000).fold(Node::new(Con::NewA, []), wrap));
    assert_eq!(shrink(&core(), &deep, |it| has(it, Con::ToA)).size(), 2);
}
