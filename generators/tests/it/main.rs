//! The generators, through their public API.

mod arbitrary;
mod enumeration;
mod generation;
mod shrinking;

use destcheck_spec::text::parse_command;
use destcheck_spec::{Command, Source};

fn command(text: &str) -> Command {
    parse_command(&Source::new("test.ld", text)).unwrap_or_else(|error| panic!("{error}"))
}
