//! The reader of JSON refuses, or gives syntax that its JSON form and its text both give back.

#![no_main]

use std::fmt::Debug;

use destcheck_spec::text::{parse_command, parse_type};
use destcheck_spec::{Command, Source, json};
use serde::Serialize;
use serde::de::DeserializeOwned;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = std::str::from_utf8(bytes) else { return };
    let commands = [
        read::<Command>(text),
        read(text).map(|json::Term(term)| Command::program(term)),
        read(text).map(|json::Value(value)| Command::program(value)),
    ];
    for command in commands.into_iter().flatten() {
        assert_eq!(parse_command(&Source::new("printed", &command.to_string())), Ok(command));
    }
    if let Some(json::Type(ty)) = read(text) {
        assert_eq!(parse_type(&Source::new("printed", &ty.to_string())), Ok(ty));
    }
    read::<json::Frame>(text);
});

fn read<T: DeserializeOwned + Serialize + PartialEq + Debug>(text: &str) -> Option<T> {
    let syntax: T = json::from_str(text).ok()?;
    let written = serde_json::to_string(&syntax).expect("syntax has a JSON form");
    assert_eq!(json::from_str::<T>(&written).expect("the JSON form reads back"), syntax);
    Some(syntax)
}
