use std::collections::BTreeSet;

use destcheck_generators::{CaseKind, Entropy, Generator};
use destcheck_oracle::{Examiner, Oracle, Property, Verdict};
use destcheck_spec::rules::RuleSet;
use destcheck_spec::{Command, Con, Extension, Node};

fn core() -> Oracle {
    Oracle::new(RuleSet::core()).unwrap()
}

fn cases(oracle: &Oracle, kind: CaseKind, count: u64) -> Vec<Command> {
    let mut generator = Generator::new(oracle);
    (0..count).map(|index| generator.generate(kind, 1, index).unwrap()).collect()
}

/// Every command of the runs of these.
fn reached(oracle: &Oracle, commands: &[Command]) -> Vec<Command> {
    let mut all = commands.to_vec();
    commands
        .iter()
        .for_each(|command| _ = oracle.trace(&mut command.clone(), 5_000, |_, next| all.push(next.clone())));
    all
}

fn holds(node: &Node, con: Con) -> bool {
    node.kids().iter().flat_map(Node::walk).any(|inner| inner.con() == con)
}

#[test]
fn a_case_depends_on_its_seed_and_index_alone() {
    let oracle = core();
    let case =
        |generator: &mut Generator<'_>, seed, index| generator.generate(CaseKind::mixed(index), seed, index);
    let (mut forwards, mut backwards) = (Generator::new(&oracle), Generator::new(&oracle));
    let first: Vec<_> = (0..120).map(|index| case(&mut forwards, 7, index)).collect();
    assert!((0..120).rev().all(|index| case(&mut backwards, 7, index) == first[index as usize]));
    assert!((0..120).filter(|&index| case(&mut backwards, 8, index) == first[index as usize]).count() < 3);
}

#[test]
fn each_kind_is_what_it_says() {
    let oracle = core();
    let mut typer = oracle.typer();
    for &kind in CaseKind::ALL {
        let all = cases(&oracle, kind, if kind == CaseKind::Long { 12 } else { 150 });
        let typed = all.iter().filter(|command| typer.decide(command, None).is_typed().unwrap()).count();
        match kind {
            CaseKind::NearProgram | CaseKind::NearCommand => {
                assert!((15..75).contains(&typed), "{kind:?}: {typed}")
            }
            CaseKind::Boundary | CaseKind::NearGeneric => assert!((35..110).contains(&typed), "{typed}"),
            _ => assert_eq!(typed, all.len()),
        }
        assert_eq!(
            all.iter().all(Command::is_source),
            !matches!(
                kind,
                CaseKind::Command | CaseKind::NearCommand | CaseKind::Targeted | CaseKind::ComposedValue
            )
        );
        assert!(
            matches!(kind, CaseKind::Sugared | CaseKind::NearCommand | CaseKind::Targeted)
                || all.iter().all(Command::is_core)
        );
    }
}

#[test]
fn programs_do_what_makes_the_calculus_hard() {
    let oracle = core();
    let programs = cases(&oracle, CaseKind::Program, 600);
    let reached = reached(&oracle, &programs);
    let seen = |test: &dyn Fn(&Node) -> bool| reached.iter().any(|command| command.walk().any(test));
    assert!(
        reached.iter().any(|command| command.stack.iter().filter_map(Node::names).count() >= 4),
        "nested scopes"
    );
    assert!(seen(&|node| node.con() == Con::OpenAmpar && holds(node, Con::Dest)), "a stored destination");
    assert!(seen(&|node| node.con() == Con::Fun && holds(node, Con::Dest)), "a destination in a closure");
    assert!(seen(&|node| node.vars().iter().any(|&var| node.kids().last().is_some_and(|body| body
        .walk()
        .any(|inner| inner.con() != Con::Var && inner.vars().contains(&var))))));
    let has_holes = |node: &&Node| node.con() == Con::Ampar && holds(node, Con::Hole);
    let shares = |command: &Command| {
        command.walk().filter(has_holes).count()
            > command.walk().filter(has_holes).map(Node::id).collect::<BTreeSet<_>>().len()
    };
    assert!(reached.iter().any(shares), "a duplicated ampar");
    let over_holes = reached
        .iter()
        .flat_map(Command::walk)
        .filter(|node| node.con() == Con::Exp && node.kids()[0].con() == Con::Hole);
    let kinds: BTreeSet<_> = over_holes
        .map(|node| (node.modes()[0].is_many(), node.modes()[0].age().map(|age| age.min(1))))
        .collect();
    assert_eq!(kinds.len(), 6, "holes under {kinds:?}");
}

#[test]
fn commands_include_some_that_no_program_reaches() {
    let all = cases(&core(), CaseKind::Command, 600);
    let open = || all.iter().flat_map(|command| &command.stack).filter(|frame| frame.con() == Con::OpenAmpar);
    let holes = |frame: &Node| frame.walk().filter(|node| node.con() == Con::Hole).count();
    assert!(open().any(|frame| frame.names().unwrap().contains(&0.into())));
    assert!(
        open()
            .any(|frame| !holds(frame, Con::Ampar) && holes(frame) > frame.names().unwrap().as_slice().len())
    );
}

#[test]
fn long_programs_outgrow_a_machine_word() {
    let oracle = core();
    let reached = reached(&oracle, &cases(&oracle, CaseKind::Long, 12));
    assert!(
        reached
            .iter()
            .flat_map(|command| &command.stack)
            .filter_map(Node::names)
            .any(|names| names.iter().any(|name| name.to_u64().is_none()))
    );
}

#[test]
fn the_extensions_are_generated_and_sound() {
    let mut rules = RuleSet::core();
    Extension::ALL.iter().for_each(|&extension| rules.layer(RuleSet::extension(extension)));
    let oracle = Oracle::new(rules).unwrap();
    let (mut generator, mut examiner) = (Generator::new(&oracle), Examiner::new(&oracle));
    let mut unused: BTreeSet<usize> = (114..oracle.rules().rules.len()).collect();
    for command in (0..1_500).filter_map(|index| generator.generate(CaseKind::mixed(index), 1, index).ok()) {
        let found = examiner.examine(&command);
        assert!(found.violation.is_none(), "{command}: {found:?}");
        found.rules.iter().for_each(|(rule, _)| _ = unused.remove(rule));
    }
    assert_eq!(unused.iter().map(|&rule| oracle.rule_name(rule)).collect::<Vec<_>>(), [""; 0]);
}

/// The examiner reuses the typing of the last step. Typing each command from scratch must tell the same.
#[test]
fn reusing_a_typing_misses_no_loss_of_type() {
    let mut losses = 0;
    for mistake in destcheck_corpus::mistakes() {
        let oracle = Oracle::new(mistake.apply(RuleSet::core())).unwrap();
        let (mut generator, mut examiner, mut typer) =
            (Generator::new(&oracle), Examiner::new(&oracle), oracle.typer());
        for mut command in (0..240).filter_map(|index| generator.generate(CaseKind::Command, 3, index).ok()) {
            let found = examiner.examine(&command);
            let destcheck_oracle::Verdict::Typed(typing) = typer.decide(&command, None) else {
                panic!("{command}")
            };
            for _ in 0..found.steps {
                oracle.step(&mut command).unwrap();
                assert_eq!(
                    typer.accepts(&command, Some(&typing.ty)),
                    Some(true),
                    "{}: {command}",
                    mistake.id
                );
            }
            losses += usize::from(
                found.violation.is_some_and(|violation| violation.property == Property::Preservation),
            );
        }
    }
    assert!(losses > 40, "{losses}");
}

#[test]
fn targeted_commands_use_every_rule_within_a_few_steps() {
    let oracle = core();
    let (mut examiner, mut unused) =
        (Examiner::new(&oracle), BTreeSet::from_iter(0..oracle.rules().rules.len()));
    let all = cases(&oracle, CaseKind::Targeted, 2_000);
    for command in all.iter().filter(|command| command.size() < 25) {
        examiner.examine(command).rules.iter().for_each(|(rule, _)| _ = unused.remove(rule));
    }
    assert_eq!(unused.iter().map(|&rule| oracle.rule_name(rule)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn composed_programs_end_with_many_holes_and_with_huge_names() {
    let oracle = core();
    let mut ends = cases(&oracle, CaseKind::Composed, 1_200);
    ends.iter_mut().for_each(|program| _ = oracle.run(program, 100_000));
    let ampars = || ends.iter().flat_map(Command::walk).filter_map(Node::names);
    assert!(ampars().filter(|names| names.as_slice().len() > 2).count() > 10);
    assert!(ampars().any(|names| names.as_slice().len() > 8));
    assert!(ampars().any(|names| names.iter().any(|name| name.to_u64().is_none())));
}

#[test]
fn a_lost_type_leads_to_a_program_that_goes_wrong() {
    let text = destcheck_spec::rules::CORE;
    let unscaled = text.replace("m·Γ1 + Γ2 ⊢ t' t", "Γ1 + Γ2 ⊢ t' t");
    let ageless = text.replace("1↑·Γ2, x", "Γ2, x").replace("(1↑·n)", "n");
    for (text, rule) in [(unscaled, "Ty_term_App"), (ageless, "Ty_term_FillLeaf")] {
        let oracle =
            Oracle::new(RuleSet::parse(&destcheck_spec::Source::new("edited.ott", &text)).unwrap()).unwrap();
        let suspect = oracle.rules().rules.iter().position(|it| it.name == rule).unwrap();
        let harmless = Command::program(Node::new(Con::Unit, []));
        let crash = Generator::new(&oracle).find_crash(&harmless, &[suspect]).unwrap();
        assert!(crash.is_source() && oracle.goes_wrong(&crash, 5_000).is_some());
        assert_eq!(core().typer().accepts(&crash, None), Some(false));
        assert_eq!(Generator::new(&core()).find_crash(&crash, &[suspect]), None);
    }
}

#[test]
fn a_generic_function_has_its_instances_and_few_types_near_them() {
    let oracle = core();
    let (mut typer, mut entropy, mut accepted) = (oracle.typer(), Entropy::seeded(1, 0, 0), 0);
    for function in cases(&oracle, CaseKind::Generic, 200) {
        let Verdict::Typed(typing) = typer.decide(&function, None) else { panic!("{function}") };
        let instance = entropy.instance(&typing.ty);
        let annotated = typer.annotate_at(&function, Some(&instance));
        assert_eq!(typer.accepts(&annotated, Some(&instance)), Some(true), "{annotated} : {instance}");
        let near = entropy.near_instance(&typing.ty);
        accepted += usize::from(typer.accepts(&function, Some(&near)).unwrap());
    }
    assert!(accepted < 60, "{accepted}");
}
