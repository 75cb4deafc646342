//! The accept step.

use super::*;

const EXPECTATIONS: &str = "new.expect.yaml";

#[test]
fn an_accepted_change_passes_until_the_rule_changes_again() {
    let narrow_to = (
        "Γ ⊢ t : T ⋉ 1\n---------------- :: FromA'\nΓ ⊢ₛ from' t : T",
        "Γ ⊢ t : 1 ⋉ 1\n---- :: FromA'\nΓ ⊢ₛ from' t : 1",
    );
    let sandbox = with_edits(&[UNIT_AMPARS_ONLY]);
    let own = "version: 1\ncases:\n- id: mine\n  about: Kept.\n  command: upd new with d ↦ d ◀ ᵛInl ()\n  typed: true\n";
    sandbox.write(EXPECTATIONS, own);
    let report = regress(&sandbox, "--cases 0 --accept", 0);
    assert!(report.coverage.tested() > 5000, "it searches for unsoundness, whatever the budget");
    let written = sandbox.read(EXPECTATIONS);
    assert!(
        written.contains("about: Kept.\n  command: upd new with d ↦ d ◀ ᵛInl ()\n  typed: false"),
        "{written}"
    );
    assert!(written.contains("⊢ E[t] : 1 ⋉ U") && written.contains("id: new-type-Ty_cmd"));

    let report = regress(&sandbox, "--cases 200 --seed 9", 0);
    assert_eq!((&*report.sections[0].rows[0][1], &report.findings), ("changed, accepted", &Vec::new()));

    sandbox.write("new.ott", edited(&[UNIT_AMPARS_ONLY, narrow_to]));
    let report = regress(&sandbox, "--cases 400 --no-corpus", 1);
    assert!(report.failures().all(|finding| finding.rules[0].name == "Ty_sterm_FromA'"));

    sandbox.write("new.ott", edited(&[UNIT_AMPARS_ONLY]).replace("1 ⋉ U", "1 ⋉ 1"));
    finding(&regress(&sandbox, "--cases 100 --no-corpus", 1), "newly rejected Ty_cmd");

    sandbox.write("new.ott", CORE);
    finding(&regress(&sandbox, "--cases 0 --no-corpus", 1), "moved expectation");
    assert_eq!(sandbox.read(EXPECTATIONS), written);
}

#[test]
fn unsoundness_cannot_be_accepted_not_even_by_hand() {
    let sandbox = with_edits(&[SWAPPED]);
    let report = regress(&sandbox, "--cases 0 --accept", 1);
    assert!(report.notes[0].starts_with("Nothing was accepted") && !sandbox.path(EXPECTATIONS).exists());

    let rule = |result| format!("\"---- :: NewA_Red\\nE[new] ⟶ {result}\"");
    sandbox.write(
        EXPECTATIONS,
        format!("version: 1\nchanges:\n- old: {}\n  new: {}\n", rule(SWAPPED.0), rule(SWAPPED.1)),
    );
    let report = regress(&sandbox, "--cases 100 --no-corpus", 1);
    assert_eq!(report.sections[0].rows[0][1], "changed, accepted");
    assert_eq!(report.findings[0].rules[0].name, "NewA_Red");
}

#[test]
fn bad_expectations_are_refused_and_left_alone() {
    let sandbox = with_edits(&[UNIT_AMPARS_ONLY]);
    for (text, message) in [
        ("version: 2\n", "version"),
        ("version: 1\nchange: []\n", "unknown field `change`"),
        ("version: 1\nchanges:\n- new: nonsense\n", "new.expect.yaml:3"),
    ] {
        sandbox.write(EXPECTATIONS, text);
        sandbox.run("regress --old built-in --new new.ott --accept").exits(2).says(message);
        assert_eq!(sandbox.read(EXPECTATIONS), text);
    }
    sandbox
        .run("regress --old built-in --new new.ott --expect typo.yaml")
        .exits(2)
        .says("typo.yaml: cannot read");
    sandbox.run("regress --old new.ott --new built-in --accept").exits(2).says("--accept needs --expect");
    sandbox.run("regress --old built-in --new new.ott --accept --shard 1/2").exits(2);
}
