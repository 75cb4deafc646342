//! Files of cases, through the public API.

use destcheck_corpus::{Basis, Case, PAPER, Step, embedded, from_source, load, to_yaml, yaml};
use destcheck_spec::Source;
use destcheck_spec::text::parse_program;

mod reading;

const CLEAN: &str =
    "version: 1\ncases:\n- id: a\n  command: |\n    upd new\n    with d ↦ d ◁ ()\n  type: 1 ⋉ 1\n";

fn read(text: &str) -> Result<Vec<Case>, String> {
    from_source(&Source::new("f", text)).map_err(|error| error.to_string())
}

#[test]
fn every_vector_is_embedded_with_its_expectations() {
    let count = |wanted: fn(&Case) -> bool| embedded().iter().filter(|case| wanted(case)).count();
    assert_eq!(count(|case| case.command.is_core()), 1315);
    assert_eq!(count(|case| case.basis.is_some()), 746 + 43);
    assert_eq!(count(|case| case.ty.is_some()), 309 + 19 + 150);
    assert_eq!(count(|case| case.basis == Some(Basis::Coq)), 309 + 19);
    assert_eq!(count(|case| case.step.is_some()), 376);
    assert_eq!(count(|case| case.step == Some(Step::None)), 34);
    assert_eq!(count(|case| case.end.is_some() && case.steps.is_some()), 150 + 43);
    assert_eq!(embedded().iter().flat_map(|case| &case.rules).flatten().count(), 17_868);
}

#[test]
fn written_cases_read_back() {
    let mut cases = embedded().to_vec();
    cases[0].about = Some("a\u{a0}b: *c\r\n\t\0 \u{85}\u{feff}# d ".to_owned());
    assert!(read(&to_yaml(&cases)).unwrap() == cases);
}

#[test]
fn a_folder_is_read_in_order_and_must_hold_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| std::fs::write(folder.path().join(name), text).unwrap();
    write("notes.txt", "not cases");
    write("._b.yaml", "\0");
    assert!(load(folder.path()).unwrap_err().message.contains("no .yaml file"));
    std::fs::create_dir(folder.path().join("a")).unwrap();
    write("b.yaml", &CLEAN.replace("id: a", "id: b"));
    write("a/z.YML", CLEAN);
    assert_eq!(Vec::from_iter(load(folder.path()).unwrap().into_iter().map(|case| case.id)), ["a", "b"]);
    assert!(load(&folder.path().join("missing.yaml")).unwrap_err().message.contains("cannot read"));
}

#[test]
fn an_unknown_key_is_an_error_for_any_type() {
    #[derive(Debug, serde::Deserialize)]
    struct Lax {}
    let error = yaml::from_source::<Vec<Lax>>(&Source::new("f", "- sede: 1")).unwrap_err();
    assert_eq!(error.to_string(), "f: unknown key `0.sede`");
}

#[test]
fn every_file_of_the_paper_is_embedded_and_reads() {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/paper")).unwrap();
    assert_eq!(folder.count(), PAPER.len());
    for program in PAPER {
        assert_eq!(parse_program(&program.source()).err(), None);
    }
}
