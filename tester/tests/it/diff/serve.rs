//! `destcheck serve`.

use std::fs::File;

use destcheck::spec::limits::MAX_INPUT_BYTES;
use serde_json::{Value, json};

use crate::support::{Ran, Sandbox};

const NEW: &str = r#"{"stack":[],"focus":["NewA"]}"#;

fn replies(input: impl AsRef<[u8]>) -> Vec<String> {
    let sandbox = Sandbox::new();
    sandbox.write("input", input);
    let output = sandbox.command("serve").stdin(File::open(sandbox.path("input")).unwrap()).output().unwrap();
    Ran::from(output).exits(0).stdout.lines().map(String::from).collect()
}

fn reply(request: Value) -> Value {
    serde_json::from_str(&replies(request.to_string())[0]).unwrap()
}

fn program(focus: Value) -> Value {
    json!({"stack": [], "focus": focus})
}

#[test]
fn hello_is_plain() {
    let hello = json!({"protocol": 1, "name": "destcheck", "ops": ["type", "eval", "step"]});
    assert_eq!(reply(json!({"op": "hello", "protocol": 1})), hello);
}

#[test]
fn typing_with_and_without_a_type() {
    let new = program(json!(["NewA"]));
    let own = json!(["Ampar", ["Unit"], ["Dest", ["Unit"], ["1", 0]]]);
    assert_eq!(reply(json!({"op": "type", "command": new, "fuel": "unused"})), json!({"typed": true}));
    assert_eq!(reply(json!({"op": "type", "command": new, "type": own})), json!({"typed": true}));
    assert_eq!(reply(json!({"op": "type", "command": new, "type": ["Unit"]})), json!({"typed": false}));
    assert_eq!(reply(json!({"op": "type", "command": "x"})), json!({"typed": false}));
}

#[test]
fn fuel_counts_steps_and_the_last_command_is_given() {
    let (new, ampar) = (program(json!(["NewA"])), json!(["Ampar", [1], ["Hole", 1], ["Dest", 1]]));
    let eval = |command: &Value, fuel: u64| reply(json!({"op": "eval", "command": command, "fuel": fuel}));
    assert_eq!(eval(&new, 0), json!({"out_of_fuel": true, "steps": 0, "command": new}));
    assert_eq!(eval(&new, 1), json!({"value": ampar, "steps": 1, "command": program(json!(["Val", ampar]))}));
    let free = program(json!(["Var", "x"]));
    assert_eq!(eval(&free, 0), json!({"stuck": true, "steps": 0, "command": free}));
    assert_eq!(reply(json!({"op": "step", "command": free})), json!({"command": null, "rule": null}));
    let endless = format!(r#"{{"op":"eval","command":{NEW},"fuel":{}}}"#, "9".repeat(40));
    assert!(replies(endless)[0].starts_with(r#"{"value""#));
}

#[test]
fn hole_names_are_exact_at_any_size() {
    let name = "1".repeat(30);
    let focus =
        format!(r#"["UpdA",["Val",["Ampar",[{name}],["Hole",{name}],["Dest",{name}]]],"d",["Var","d"]]"#);
    let reply = &replies(format!(r#"{{"op":"step","command":{{"stack":[],"focus":{focus}}}}}"#))[0];
    assert!(reply.contains(&format!(r#"["Dest",{}3]"#, "2".repeat(29))), "{reply}");
    assert!(reply.ends_with(r#""rule":"Ampar_Open"}"#));
}

#[test]
fn each_bad_line_gets_an_error_and_the_next_is_answered() {
    let step = |command: &str| format!(r#"{{"op":"step","command":{command}}}"#).into_bytes();
    let deep =
        format!(r#"{{"stack":[],"focus":{}["NewA"]{}}}"#, r#"["ToA","#.repeat(300_000), "]".repeat(300_000));
    let bad = [
        b"".to_vec(),
        b"\xff\x00".to_vec(),
        b"{\"op\":\"st".to_vec(),
        b"{}".to_vec(),
        b"{\"op\":\"fly\"}".to_vec(),
        b"{\"op\":\"type\"}".to_vec(),
        format!(r#"["step",{NEW},null,null]"#).into_bytes(),
        format!(r#"{{"op":"eval","command":{NEW}}}"#).into_bytes(),
        format!(r#"{{"op":"eval","command":{NEW},"fuel":-1}}"#).into_bytes(),
        format!(r#"{{"op":"type","command":{NEW},"type":["NewA"]}}"#).into_bytes(),
        step(r#"[[],["NewA"]]"#),
        step(r#"{"stack":[],"focus":["Val",["Opaque"]]}"#),
        step(r#"{"stack":[],"focus":["Dup",["NewA"]]}"#),
        step(r#""upd new with""#),
        step(&deep),
        step(&"[".repeat(1_000_000)),
        vec![b' '; MAX_INPUT_BYTES + 10],
    ];
    let good = ["\u{feff}".as_bytes(), &step(NEW), b"\r"].concat();
    let input: Vec<&[u8]> = bad.iter().flat_map(|line| [&line[..], &good]).collect();
    let replies = replies(input.join(&b'\n'));
    assert_eq!(replies.len(), input.len());
    for (at, pair) in replies.chunks(2).enumerate() {
        assert!(pair[0].starts_with(r#"{"error":""#), "{at}: {}", pair[0]);
        assert!(pair[1].contains("NewA_Red"), "{at}: {}", pair[1]);
    }
}
