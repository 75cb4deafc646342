//! What each kind of change is reported as.

use destcheck::report::Report;
use destcheck_spec::rules::RuleSet;

use super::*;

const QUICK: &str = "--cases 400 --no-corpus";

const PAT_U: &str = "E[() ; u] ⟶ E[u]";

#[test]
fn layout_comments_and_metavariables_are_no_change() {
    let sandbox = Sandbox::new();
    let rules = RuleSet::core().to_string().replace("Γ1", "Γ7").replace("\n\n", "\n\n\n% A remark.\n");
    sandbox.write("new.ott", rules.replace('\n', "\r\n"));
    let report = regress(&sandbox, "--cases 100", 0);
    assert_eq!(report.findings, []);
    assert_eq!(report.sections[0].paragraphs, ["No rule changed."]);
    assert!(report.coverage.tested() > 1315);
}

#[test]
fn a_narrower_rule_rejects_programs_and_takes_types_away() {
    let sandbox = with_edits(&[UNIT_AMPARS_ONLY]);
    let report = regress(&sandbox, "--cases 200", 1);
    let line = RuleSet::core().get("Ty_cmd").unwrap().line;
    for what in ["newly rejected", "new type", "moved expectation"] {
        let found = finding(&report, &format!("{what} Ty_cmd"));
        assert_eq!((&*found.rules[0].file, found.rules[0].line), ("new.ott", line));
        assert!(found.command.as_ref().unwrap().size() <= 8, "{found:?}");
        let replay = found.replay.as_ref().unwrap().strip_prefix("destcheck ").unwrap();
        sandbox.run(replay).exits(1).says(&found.title);
        sandbox.run(&replay.replace("new.ott", "built-in")).exits(0).says("no longer fails");
    }
    assert_eq!(finding(&report, "new type Ty_cmd").command.as_ref().unwrap().to_string(), "new");
    assert_eq!(report.findings.len(), 3);

    let back = sandbox.run(&format!("regress --old new.ott --new built-in {QUICK}"));
    back.exits(1).says("newly accepted, by the change to Ty_cmd");
}

#[test]
fn other_hole_names_are_no_new_result() {
    let report = regress(&with_edits(&[OTHER_NAME]), "--cases 400", 0);
    assert_eq!(finding(&report, "unshown NewA_Red").title, "NewA_Red changed, and no program shows it");
    assert!(report.sections[1].paragraphs[1].contains("but for the names of holes"));
}

#[test]
fn a_shortcut_gives_new_steps() {
    let shortcut = ("(E ∘ (to []))[v] ⟶ E[to v]", "(E ∘ (to []))[v] ⟶ E[{}⟨v ❟ ()⟩]");
    let report = regress(&with_edits(&[shortcut]), QUICK, 1);
    assert!(
        finding(&report, "new steps ToA_Unfocus")
            .answers
            .iter()
            .any(|it| it.text.contains("ToA_Unfocus gives"))
    );
    assert_eq!(report.findings.len(), 1);
}

#[test]
fn a_rule_for_ill_typed_commands_shows_on_them_alone() {
    let report = regress(&with_edits(&[(PAT_U, "E[v ; u] ⟶ E[u]")]), "--cases 2000 --no-corpus", 1);
    finding(&report, "new run when ill-typed PatU_Red");
    assert_eq!(report.findings.len(), 1);
}

#[test]
fn a_removed_rule_is_annotated_where_it_stood() {
    let sandbox = with_edits(&[(&format!("---------------- :: PatU_Red\n{PAT_U}\n"), "")]);
    let report = regress(&sandbox, QUICK, 1);
    let next = RuleSet::read(&sandbox.path("new.ott")).unwrap().get("PatS_Focus").unwrap().line;
    assert!(report.findings[0].title.starts_with("progress fails"));
    for cause in ["PatU_Red", "new result PatU_Red"] {
        let rule = &finding(&report, cause).rules[0];
        assert_eq!((&*rule.name, &*rule.file, rule.line), ("PatU_Red", "new.ott", next));
    }
}

const HARMLESS: [(&str, &str); 3] = [
    ("Γ1 + Γ2 ⊢ t ; u : U", "Γ2 + 1ν·Γ1 ⊢ t ; u : U"),
    ("Γ ⊢ t : ⌊1⌋n\n", "IsValid n\nΓ ⊢ t : ⌊1⌋n\n"),
    (":: ToA_Red", ":: Wrap"),
];

#[test]
fn each_of_several_changes_gets_its_own_verdict() {
    let report = regress(&with_edits(&[&HARMLESS[..], &[UNIT_AMPARS_ONLY]].concat()), QUICK, 1);
    assert!(report.failures().all(|finding| finding.rules.len() == 1 && finding.rules[0].name == "Ty_cmd"));
    finding(&report, "unshown Ty_term_PatU");
    assert_eq!(finding(&report, "unshown").answers[0].text, "Ty_term_FillU, ToA_Red → Wrap");
    regress(&with_edits(&HARMLESS), "--cases 100", 0);
}

#[test]
fn an_early_stop_does_not_clear_the_other_changes() {
    let report = regress(&with_edits(&[SWAPPED, HARMLESS[0]]), "--cases 1000000 --no-corpus", 1);
    assert!(finding(&report, "unshown Ty_term_PatU").title.ends_with("before the early stop"));
}

#[test]
fn unsoundness_fails_even_if_it_is_not_new() {
    let sandbox = with_edits(&[SWAPPED]);
    let ran = sandbox.run(&format!("regress --old new.ott --new new.ott {QUICK}"));
    ran.exits(1).says("preservation fails").says("the old rules break this property too");
}

#[test]
fn a_run_that_generates_nothing_has_no_verdict() {
    let ran =
        with_edits(&[OTHER_NAME]).run("regress --old built-in --new new.ott --time 0 --no-corpus").exits(3);
    assert!(!ran.stdout.contains("no program shows it"));
}

#[test]
fn merged_shards_equal_the_single_run() {
    let sandbox = with_edits(&[UNIT_AMPARS_ONLY, HARMLESS[0], (PAT_U, "E[v ; u] ⟶ E[u]")]);
    let single = regress(&sandbox, &format!("{QUICK} --seed 3 -j 1"), 1);
    for shard in 1..=3 {
        let more = format!("{QUICK} --seed 3 --shard {shard}/3 --json {shard}.json");
        sandbox.run(&format!("regress --old built-in --new new.ott {more}")).exits(1);
    }
    sandbox.run("merge 3.json 1.json 2.json --json merged.json").exits(1);
    let mut merged: Report = serde_json::from_str(&sandbox.read("merged.json")).unwrap();
    merged.seconds = single.seconds;
    assert_eq!(merged, single);
}
