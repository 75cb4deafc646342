//! `destcheck rules`.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use destcheck_spec::Extension;
use destcheck_spec::rules::{CORE, extension_text};

use crate::{Error, Exit};

/// Print the built-in rule file, to edit it
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  destcheck rules > mine.ott && destcheck fuzz --spec mine.ott
  destcheck rules tokens > layer.ott && destcheck fuzz --with layer.ott")]
pub struct Args {
    /// Print this extension in place of the core calculus
    #[arg(value_parser = PossibleValuesParser::new(Extension::ALL.iter().map(|known| known.name()))
        .try_map(|name| Extension::named(&name).ok_or("no such extension")))]
    extension: Option<Extension>,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    out!("{}", args.extension.map_or(CORE, extension_text));
    Ok(Exit::Clean)
}
