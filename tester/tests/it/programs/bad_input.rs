//! Files that are large, wrong, or saved in an unusual way.

use destcheck_spec::limits::{MAX_DEPTH, MAX_INPUT_BYTES};

use super::{on, type_of, value};
use crate::support::{Ran, Sandbox};

fn each(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(line).collect()
}

#[test]
fn ten_thousand_nested_lets_check_and_run() {
    let lets = each(10_000, |at| format!("let x{} = x{at} in\n", at + 1));
    let program = format!("let x0 = ((), ()) in\n{lets}x10000");
    assert_eq!((type_of(&program), value(&program)), ("1 ⊗ 1".to_owned(), "((), ())".to_owned()));
    on(program.replace("= x9000 ", "= (x9000, x9000) "), "check").exits(1).says("`x9000`").says("p.ld:9002:");
}

#[test]
fn an_error_in_a_long_line_shows_only_its_place() {
    for end in ["x", "#"] {
        let said = on(format!("{}{end}", "ᵛ() ; ".repeat(20_000)), "check");
        assert!(said.stderr.len() < 2000 && said.stderr.contains(":1:120001"), "{}", said.stderr);
    }
}

#[test]
fn an_exponential_type_or_value_is_elided() {
    let program = format!("let x ω∞ = () in {} x", "let x ω∞ = (x, x) in ".repeat(200));
    assert!(on(&program, "check").exits(0).says("is elided").stdout.len() < 4000);
    assert!(on(&program, "check --derivation text --max-inferences 300").exits(0).stdout.len() < 1 << 20);
    assert!(on(format!("({program}) ◁ ()"), "check").exits(1).stderr.len() < 4000);
    assert!(on(&program, "run --machine").exits(0).says("is elided").stdout.len() < 4000);
    on(&program, "run").exits(3).says("over the limit");
}

#[test]
fn unreadable_input_has_its_file_place_and_cause() {
    let chain = each(3000, |at| format!("f{} : 1 ⊸ 1\nf{0} x ≜ f{at} x\n", at + 1));
    for (bytes, said) in [
        (Vec::new(), "p.ld:1:1: the input is empty"),
        (b"\x7fELF\x02\x01\x01\0\0".to_vec(), "p.ld:1:8: a NUL byte"),
        ("new ◁".as_bytes()[..5].to_vec(), "p.ld:1:5: the text is not valid UTF-8"),
        ("upd new with\n".into(), "p.ld:1:13: the input ends too early"),
        ("(".repeat(2 * MAX_DEPTH).into(), "nested deeper than the limit"),
        (format!("f0 : 1 ⊸ 1\nf0 x ≜ x\n{chain}()").into(), "the definitions so far are over the limit"),
    ] {
        on(&bytes, "check").exits(2).says(said);
    }
    let sandbox = Sandbox::new();
    sandbox.write("huge", vec![b' '; MAX_INPUT_BYTES + 1]);
    sandbox.write("empty", "");
    for command in ["check", "run", "corpus", "corpus --spec"] {
        sandbox.run(&format!("{command} huge")).exits(2).says("huge: the input is over the limit of 64 MiB");
        sandbox.run(&format!("{command} empty")).exits(2).says("empty:");
        sandbox.run(&format!("{command} missing")).exits(2).says("missing: cannot read it");
    }
}

#[test]
fn yaml_cannot_multiply_itself_or_hide_a_misspelt_key() {
    let laughs = each(40, |at| format!("a{}: &a{0} [*a{at}, *a{at}]\n", at + 1));
    on(format!("a0: &a0 x\n{laughs}"), "corpus").exits(2).says("p.ld:2:10: aliases are refused");
    on("version: 1\ncases:\n- id: a\n  command: new\n  tpyed: true\n", "corpus")
        .exits(2)
        .says("p.ld:5:3: ")
        .says("tpyed");
}

#[test]
fn the_way_of_saving_changes_nothing() {
    let clean = "-- A pair.\nf : 1 ⊸ (1 ⊕ 1) ⊗ 1 ⋉ 1\nf x ≜\n  upd to (Inl x, ()) with u ↦ u\n\n(f (), upd new with d ↦ d ◁ ())\n";
    let results = |bytes: &[u8]| ["check", "run"].map(|command| on(bytes, command).exits(0).stdout);
    let expected = results(clean.as_bytes());
    let windows = format!("\u{feff}{}", clean.replace('\n', "\r\n"));
    let look_alikes = [("⊕", "⨁"), ("⊗", "⨂"), ("⋉", "⧔"), ("↦", "⟼"), ("◁", "⨞"), ("1", "¹")];
    for bytes in [
        windows.clone().into_bytes(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        clean.replace(' ', "\t").trim_end().into(),
        clean.replace(' ', "\u{a0}").into(),
        look_alikes.iter().fold(clean.to_owned(), |text, (from, to)| text.replace(from, to)).into(),
    ] {
        assert_eq!(results(&bytes), expected);
    }
}

#[test]
fn json_near_the_nesting_limit_is_typed_run_and_written_back() {
    let levels = MAX_DEPTH - 10;
    let term = format!(r#"{}["Val",["Unit"]]{}"#, r#"["ToA","#.repeat(levels), "]".repeat(levels));
    let request = |op| format!(r#"{{"op":"{op}","fuel":1000000,"command":{{"stack":[],"focus":{term}}}}}"#);
    let sandbox = Sandbox::new();
    sandbox.write("requests", ["type", "eval"].map(request).join("\n"));
    let requests = std::fs::File::open(sandbox.path("requests")).unwrap();
    let replies = Ran::from(sandbox.command("serve").stdin(requests).output().unwrap()).exits(0).stdout;
    let value = format!(r#"{}["Unit"]{}"#, r#"["Ampar",[],"#.repeat(levels), r#",["Unit"]]"#.repeat(levels));
    assert!(replies.starts_with(&format!("{{\"typed\":true}}\n{{\"value\":{value},")));
}
