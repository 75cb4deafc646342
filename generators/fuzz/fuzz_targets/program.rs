//! The reader of programs refuses with a message, or gives syntax that every printed form gives back.

#![no_main]

use destcheck_spec::text::{parse_command, parse_program, parse_type, parse_value};
use destcheck_spec::{Command, InputError, Renaming, Source, json};

/// Definitions can make a short file stand for a tree that takes seconds to print.
const MOST_NODES: u32 = 20_000;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(source) = accepted(Source::decode("input", bytes)) else { return };
    if let Some(program) = accepted(parse_program(&source)).filter(|read| read.command.size() <= MOST_NODES) {
        for span in program.command.walk().filter_map(|node| program.span(node)) {
            assert!(source.text().get(span).is_some(), "a span is not in the text");
        }
        comes_back(&program.command);
    }
    if let Some(ty) = accepted(parse_type(&source)).filter(|ty| ty.size() <= MOST_NODES) {
        assert_eq!(parse_type(&Source::new("printed", &ty.to_string())), Ok(ty));
    }
    if let Some(value) = accepted(parse_value(&source)).filter(|value| value.size() <= MOST_NODES) {
        assert_eq!(parse_value(&Source::new("printed", &value.to_string())), Ok(value));
    }
});

fn accepted<T>(read: Result<T, InputError>) -> Option<T> {
    read.inspect_err(|error| assert!(error.to_string().starts_with("input:"), "{error}")).ok()
}

fn comes_back(command: &Command) {
    for text in [command.text(), command.text().ascii().pretty()].map(|text| text.to_string()) {
        assert_eq!(parse_command(&Source::new("printed", &text)).as_ref(), Ok(command), "{text}");
    }
    assert!(command.text().elided(40).to_string().chars().count() <= 40);
    let written = serde_json::to_string(command).expect("a command has a JSON form");
    assert_eq!(&json::from_str::<Command>(&written).expect("the JSON form reads back"), command);
    assert!(command.expand().is_core());
    let canonical = command.canonical(Renaming::All);
    assert_eq!(canonical.canonical(Renaming::All), canonical);
}
