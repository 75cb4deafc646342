//! `fuzz`, `gen`, `replay` and `merge`, on the standard rules and on mistaken ones.

use std::collections::BTreeSet;

use destcheck::report::Report;
use destcheck_corpus::{Mistake, mistakes};
use destcheck_generators::Generator;
use destcheck_oracle::{End, Examiner, Oracle};
use destcheck_spec::rules::{CORE, Op, RuleSet};
use destcheck_spec::text::parse_command;
use destcheck_spec::{Command, Source};

use crate::support::Sandbox;

/// The rule file with the three rules of `◁∘` taking a destination of any mode.
fn a1() -> String {
    let edits = [
        ("Γ1 ⊢ t : ⌊U⌋1ν\nΓ2 ⊢ t' : U ⋉ T", "Γ1 ⊢ t : ⌊U⌋n\nΓ2 ⊢ t' : U ⋉ T"),
        ("Γ1 + 1↑·Γ2 ⊢ t ◁∘ t'", "Γ1 + (1↑·n)·Γ2 ⊢ t ◁∘ t'"),
        ("Δ1, 1↑·Δ2 ⊣ E : T ↣ U0\nΔ2 ⊢ t' : U ⋉ T", "Δ1, (1↑·n)·Δ2 ⊣ E : T ↣ U0\nΔ2 ⊢ t' : U ⋉ T"),
        ("([] ◁∘ t') : ⌊U⌋1ν", "([] ◁∘ t') : ⌊U⌋n"),
        ("Δ1, 1↑·Δ2 ⊣ E : T ↣ U0\nΔ1 ⊢ v : ⌊U⌋1ν", "Δ1, (1↑·n)·Δ2 ⊣ E : T ↣ U0\nΔ1 ⊢ v : ⌊U⌋n"),
    ];
    edits.iter().fold(CORE.to_owned(), |rules, (old, new)| edited(&rules, old, new))
}

fn edited(rules: &str, old: &str, new: &str) -> String {
    assert_eq!(rules.matches(old).count(), 1, "{old}");
    rules.replace(old, new)
}

fn sandbox_with(rules: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("my rules.ott", rules);
    sandbox
}

/// The report of a command, without the one thing that varies.
#[track_caller]
fn report(sandbox: &Sandbox, line: &str, code: i32) -> Report {
    let json = sandbox.run(&format!("{line} --json -")).exits(code).stdout;
    let mut report = Report::from_json(&Source::new("report", &json)).unwrap();
    report.seconds = 0.0;
    report
}

fn causes(report: &Report) -> BTreeSet<&str> {
    report.findings.iter().map(|finding| finding.cause.as_str()).collect()
}

fn mistake(id: &str) -> &'static Mistake {
    mistakes().iter().find(|mistake| mistake.id == id).unwrap()
}

#[test]
fn a1_typed_into_the_rule_file_gives_a_small_counterexample_that_replays() {
    let rules = a1();
    let sandbox = sandbox_with(&rules);
    let report = report(&sandbox, "fuzz --spec 'my rules.ott' --no-corpus --cases 20000", 1);
    let finding = &report.findings[0];
    assert!(finding.command.as_ref().unwrap().size() <= 15, "{finding:?}");
    assert!(finding.title.starts_with("preservation fails at step "), "{}", finding.title);
    assert!(finding.answers.iter().any(|answer| answer.label == "gets stuck"));
    assert!(finding.derivation.len() > 2 && finding.trace.len() > 1);
    let blamed = &finding.rules[0];
    assert!(
        blamed.file == "my rules.ott" && rules.lines().nth(blamed.line - 1).unwrap().contains(":: FillComp")
    );

    let replay = finding.replay.as_ref().unwrap().strip_prefix("destcheck ").unwrap();
    sandbox.run(replay).exits(1).says(&finding.title);
    sandbox.write("my rules.ott", CORE);
    sandbox.run(replay).exits(0).says("no longer fails");
}

#[test]
fn the_generators_alone_catch_each_mistake_and_blame_a_rule_that_it_edits() {
    for mistake in mistakes().iter().filter(|mistake| !mistake.is_control) {
        let report =
            report(&sandbox_with(mistake.text), "fuzz --with 'my rules.ott' --no-corpus --cases 20000", 1);
        for finding in &report.findings {
            assert!(mistake.edited().contains(&finding.rules[0].name), "{}: {finding:?}", mistake.id);
        }
    }
}

#[test]
fn the_controls_raise_no_alarm() {
    for id in ["C1", "C3"] {
        let line = "fuzz --with 'my rules.ott' --no-corpus --cases 1000";
        assert!(report(&sandbox_with(mistake(id).text), line, 0).coverage.tested() > 500);
    }
}

#[test]
fn the_standard_rules_pass_and_all_114_are_used() {
    let coverage = report(&Sandbox::new(), "fuzz --no-corpus --cases 2000", 0).coverage;
    let unused = Vec::from_iter(coverage.rules.iter().filter(|rule| rule.uses == 0).map(|rule| &rule.name));
    assert!(coverage.rules.len() == 114 && unused.is_empty(), "{unused:?}");
    assert!(coverage.cases == 2000 && coverage.undecided <= 2);
    assert!(coverage.rules.iter().flat_map(|rule| &rule.premises).any(|premise| premise.failures > 0));
    assert!(coverage.spreads["scope depth"].percentile(100) >= 2);
}

#[test]
fn two_mistakes_give_two_findings_however_many_symptoms_they_have() {
    let sandbox = sandbox_with(mistake("A2").text);
    sandbox.write("a6.ott", mistake("A6").text);
    let line = "fuzz --with 'my rules.ott' --with a6.ott --no-corpus --cases 400 --keep-going";
    let report = report(&sandbox, line, 1);
    assert_eq!(report.findings.len(), 2, "{:?}", causes(&report));
    assert_eq!(causes(&report), BTreeSet::from(["FillComp_Focus2", "NewA_Red"]));
    assert!(report.coverage.cases == 400 && report.findings.iter().all(|finding| finding.occurrences > 1));
}

#[test]
fn a_missing_rule_is_named() {
    let rules = edited(
        CORE,
        "-------------------------------- :: FillComp_Unfocus1\n(E ∘ ([] ◁∘ t'))[v] ⟶ E[v ◁∘ t']\n",
        "",
    );
    let ran = sandbox_with(&rules).run("fuzz --spec 'my rules.ott' --no-corpus --cases 5000").exits(1);
    ran.says("progress fails").says("putting back FillComp_Unfocus1").says("gets stuck  yes");
}

#[test]
fn threads_and_shards_do_not_change_the_report() {
    let sandbox = sandbox_with(&a1());
    for (options, code) in [("--cases 150", 0), ("--cases 20000 --spec 'my rules.ott'", 1)] {
        let line = format!("fuzz --no-corpus --seed 5 {options}");
        let single = report(&sandbox, &format!("{line} --threads 1"), code);
        assert_eq!(report(&sandbox, &format!("{line} --threads 3"), code), single);
        for shard in 1..=2 {
            sandbox.run(&format!("{line} --shard {shard}/2 --json {shard}.json"));
        }
        assert_eq!(report(&sandbox, "merge 2.json 1.json", code), single);
    }
}

#[test]
fn merge_names_missing_shards_and_refuses_other_rules() {
    let sandbox = sandbox_with(mistake("C1").text);
    sandbox.run("fuzz --no-corpus --cases 20 --shard 1/2 --json 1.json").exits(0);
    sandbox.run("fuzz --no-corpus --cases 20 --shard 2/2 --json 2.json --with 'my rules.ott'").exits(0);
    sandbox.run("merge 1.json").exits(3).says("shard 2/2 is missing");
    sandbox.run("merge 1.json 2.json").exits(2).says("they differ in rules");
}

#[test]
fn the_corpus_runs_first_and_counts_only_where_it_is_typed() {
    let cases = destcheck_corpus::embedded();
    let origins = &report(&Sandbox::new(), "fuzz --cases 5", 0).coverage.tables["Cases by origin"];
    let ill_typed = cases.iter().filter(|case| case.typed == Some(false)).count() as u64;
    assert_eq!(origins["corpus"]["cases"], cases.len() as u64);
    assert!((1..=cases.len() as u64 - ill_typed).contains(&origins["corpus"]["tested"]));

    let sandbox = sandbox_with(&a1());
    let case = "version: 1\ncases:\n- id: a1\n  command: upd new with d ↦ d ◁ E ω∞ ◁∘ new\n  typed: false\n";
    sandbox.write("own.yaml", case);
    sandbox.run("fuzz --no-corpus --corpus own.yaml --cases 0").exits(3).says("nothing was tested");
    sandbox.run("fuzz --no-corpus --corpus own.yaml --cases 0 --spec 'my rules.ott'").exits(1);
    sandbox.write("own.yaml", "version: 1\ncases:\n- {id: unit, command: (), typed: true}\n");
    sandbox.run("fuzz --no-corpus --corpus own.yaml --cases 0").exits(3).says("no generated case was tested");
}

#[test]
fn rules_that_type_nothing_give_no_verdict() {
    // On its own, this file has one reduction rule and no typing rule.
    let sandbox = sandbox_with(mistake("A6").text);
    sandbox.run("fuzz --spec 'my rules.ott' --cases 50").exits(3).says("nothing was tested");
    assert_eq!(sandbox.run("gen --spec 'my rules.ott'").exits(3).stdout, "");
}

#[test]
fn enumeration_reports_the_size_that_it_completed() {
    let sandbox = sandbox_with(mistake("A2").text);
    let whole = report(&sandbox, "fuzz --exhaustive --max-size 3", 0).coverage;
    assert_eq!((whole.exhausted_size, whole.spreads["size"].percentile(100)), (Some(3), 3));
    let short = format!("fuzz --exhaustive --cases {}", whole.cases - 1);
    sandbox.run(&short).exits(0).says("up to size 2 was tried");
    sandbox.run("fuzz --exhaustive commands --max-size 2 --with 'my rules.ott'").exits(1).says("NewA_Red");
}

#[test]
fn gen_gives_typed_programs_that_fire_every_reduction_rule() {
    let oracle = Oracle::new(RuleSet::core()).unwrap();
    let (mut typer, mut fired) = (oracle.typer(), BTreeSet::new());
    let lines = Sandbox::new().run("gen --cases 400 --json").exits(0).stdout;
    let run = |line| {
        let mut command: Command = destcheck_spec::json::from_str(line).unwrap();
        assert_eq!(typer.accepts(&command, None), Some(true), "{command}");
        let run = oracle.trace(&mut command, 1_000_000, |step, _| fired.extend([step.rule]));
        assert_eq!(run.end, End::Value);
        run.steps
    };
    let mut steps: Vec<u64> = lines.lines().map(run).collect();
    steps.sort_unstable();
    assert!(steps.len() == 400 && steps[199] >= 30, "a median of {} steps", steps[199]);
    let reductions =
        oracle.rules().rules.iter().enumerate().filter(|(_, rule)| rule.conclusion.op() == Some(Op::Step));
    let unfired =
        Vec::from_iter(reductions.filter(|(at, _)| !fired.contains(at)).map(|(_, rule)| &rule.name));
    assert!(fired.len() == 57 && unfired.is_empty(), "{unfired:?}");
}

#[test]
fn gen_prints_the_same_programs_in_each_form() {
    let sandbox = Sandbox::new();
    let printed = |flags: &str| sandbox.run(&format!("gen --kind command --seed 9 {flags}")).exits(0).stdout;
    let parsed =
        |text: &str| Vec::from_iter(text.lines().map(|line| parse_command(&Source::new("", line)).unwrap()));
    let json: Vec<Command> =
        printed("--json").lines().map(|line| destcheck_spec::json::from_str(line).unwrap()).collect();
    let ascii = printed("--ascii");
    assert!(json.len() == 10 && ascii.is_ascii());
    assert_eq!((parsed(&printed("")), parsed(&ascii)), (json.clone(), json));
}

#[test]
fn gen_ends_quietly_when_its_reader_leaves() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = Sandbox::new().command("gen --cases 1000000000").stdout(writer).output().unwrap();
    assert_eq!((output.status.code(), output.stderr.len()), (Some(0), 0));
}

#[test]
fn bad_findings_are_refused_with_their_place() {
    let good = "version: 1\ncampaign: fuzz\nfinding:\n  cause: c\n  title: t\n  command: new\n";
    let sandbox = Sandbox::new();
    sandbox.write("f.yaml", good);
    sandbox.run("replay f.yaml").exits(0);
    for (bad, cause) in [
        (String::new(), "f.yaml"),
        (good.replace("version: 1", "version: 2"), "version 2 is newer"),
        (good.replace("title", "titel"), "f.yaml:5:3"),
        (good.replace("new", "new ◁"), "f.yaml:6:"),
        (good.replace("  command: new\n", ""), "no `command`"),
        (good.replace("fuzz", "fizz"), "\"fizz\""),
        (good[..30].to_owned(), "f.yaml:"),
    ] {
        sandbox.write("f.yaml", bad);
        sandbox.run("replay f.yaml").exits(2).says(cause);
    }
}

/// The signal is sent once the process is seen to catch it and to have worked for a while.
#[cfg(target_os = "linux")]
#[test]
fn an_interrupt_still_writes_the_findings_so_far() {
    use crate::support::Ran;
    use rustix::process::{Pid, Signal, kill_process};
    use std::process::Stdio;

    let sandbox = sandbox_with(mistake("A2").text);
    let line =
        "fuzz --with 'my rules.ott' --no-corpus --keep-going --time 100 --threads 1 --json report.json";
    let child = sandbox.command(line).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let ticks = || -> u64 {
        let stat = std::fs::read_to_string(format!("/proc/{}/stat", child.id())).unwrap();
        assert_ne!(stat.split(' ').nth(2), Some("Z"), "it ended by itself");
        stat.split(' ').nth(13).unwrap().parse().unwrap()
    };
    while ticks() < 50 {
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    kill_process(Pid::from_child(&child), Signal::INT).unwrap();
    Ran::from(child.wait_with_output().unwrap()).exits(1).says("the campaign was interrupted");
    assert!(sandbox.read("report.json").contains(r#""command": "new","#), "the finding is shrunk");
    assert_eq!(sandbox.path("destcheck-findings").read_dir().unwrap().count(), 1);
}

#[test]
fn a_crash_file_becomes_a_shrunk_case() {
    let oracle = Oracle::new(mistake("A2").apply(RuleSet::core())).unwrap();
    let (mut generator, mut examiner) = (Generator::new(&oracle), Examiner::new(&oracle));
    let mut inputs = (0..=255u8)
        .map(|seed| Vec::from_iter((0..=255u8).map(|at| at.wrapping_mul(at ^ seed).wrapping_add(seed))));
    let crashes = |input: &Vec<u8>| {
        let command = generator.from_fuzz_input(input).ok().filter(|command| command.size() > 10);
        command.is_some_and(|command| examiner.examine(&command).violation.is_some())
    };
    let sandbox = sandbox_with(mistake("A2").text);
    sandbox.write("crash-1", inputs.find(crashes).unwrap());
    let finding = report(&sandbox, "crash crash-1 --with 'my rules.ott'", 1).findings.remove(0);
    assert_eq!(finding.command.unwrap().to_string(), "new");
    sandbox.run(finding.replay.unwrap().strip_prefix("destcheck ").unwrap()).exits(1);
    sandbox.run("crash crash-1").exits(0).says("The file stands for");
    sandbox.run("crash absent").exits(2).says("absent: cannot read it");
}

/// Where only some rules ignore ages, there are two ways to cure the finding, and the crash needs only one of them.
#[test]
fn a_destination_that_escapes_its_scope_is_shown_to_go_wrong() {
    let text = destcheck_spec::rules::CORE;
    for edited in [text.replace("1↑", "1ν"), text.replace("1↑·Γ2, x", "Γ2, x").replace("(1↑·n)", "n")]
    {
        let sandbox = Sandbox::new();
        sandbox.write("edited.ott", edited);
        sandbox.run("fuzz --spec edited.ott").exits(1).says("goes wrong");
    }
}
