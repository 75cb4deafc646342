//! `destcheck export`.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::{ROOT, quoted};
use crate::support::Sandbox;

#[test]
fn the_python_implementation_passes_an_export_without_the_tester() {
    let sandbox = Sandbox::new();
    let edges = quoted(&format!("{ROOT}/corpus/vectors/edges.yaml"));
    sandbox
        .run(&format!("export suite --no-corpus --corpus {edges} --cases 40 --wants annotations"))
        .exits(0);
    let script = r#"
import json, sys
sys.setrecursionlimit(100_000)
sys.path.insert(0, sys.argv[1])
from main import answer
for op, count in json.load(open("suite/manifest.json"))["requests"].items():
    tests = [json.loads(line) for line in open(f"suite/{op}.jsonl")]
    assert len(tests) == count > 40
    assert {test["id"].split("-")[0] for test in tests} == {"corpus", "generated"}
    for test in tests:
        reply = json.loads(json.dumps(answer(test["request"])))
        assert all(reply.get(key) == item for key, item in test["reply"].items()), test
"#;
    let mut python = std::process::Command::new("python3");
    python
        .args(["-B", "-c", script, &format!("{ROOT}/implementations/python")])
        .current_dir(sandbox.path(""));
    crate::support::Ran::from(python.output().unwrap()).exits(0);
}

#[test]
fn program_files_have_the_verdict_and_the_value_that_they_are_filed_under() {
    let sandbox = Sandbox::new();
    sandbox.run("export suite --no-corpus --cases 40").exits(0);
    for (group, code) in [("typed", 0), ("ill-typed", 1)] {
        let files =
            sandbox.path("suite").join(group).read_dir().unwrap().map(|file| file.unwrap().file_name());
        let ids: Vec<String> =
            files.filter_map(|name| Some(name.to_str()?.strip_suffix(".ld")?.to_owned())).collect();
        assert!(!ids.is_empty());
        for id in ids {
            sandbox.run(&format!("check suite/{group}/{id}.ld")).exits(code);
            assert_eq!(sandbox.path(format!("suite/{group}/{id}.value")).exists(), code == 0);
        }
    }
}

#[test]
fn an_export_repeats_and_overwrites_nothing() {
    let sandbox = Sandbox::new();
    for folder in ["a", "b"] {
        sandbox.run(&format!("export {folder} --no-corpus --cases 10 --seed 3 --ops step")).exits(0);
    }
    let steps = sandbox.read("a/step.jsonl");
    assert_eq!(steps, sandbox.read("b/step.jsonl"));
    let test: BTreeMap<&str, &RawValue> = serde_json::from_str(steps.lines().next().unwrap()).unwrap();
    assert_eq!(Vec::from_iter(test.into_keys()), ["id", "reply", "request", "rules"]);
    sandbox.run("export a --no-corpus --cases 1").exits(2).says("not empty");
    sandbox.run("export c --no-corpus").exits(3);
}

#[test]
fn hole_names_stay_below_2_to_the_31_in_replies_too() {
    let sandbox = Sandbox::new();
    let aged = (0..40).fold("new".to_owned(), |ampar, _| format!("upd ({ampar}) with d ↦ d"));
    sandbox.write("own.yaml", format!("version: 1\ncases:\n- command: {aged}\n- command: new\n"));
    sandbox.run("export suite --no-corpus --corpus own.yaml").exits(0);
    for op in ["type", "eval", "step"] {
        let tests = sandbox.read(format!("suite/{op}.jsonl").as_str());
        let mut numbers = tests.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty());
        assert!(!tests.is_empty() && numbers.all(|digits| digits.parse::<i32>().is_ok()), "{tests}");
    }
    assert_eq!(sandbox.path("suite/typed").read_dir().unwrap().count(), 2);
}
