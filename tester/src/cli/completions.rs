//! `destcheck completions`.

use clap::CommandFactory;
use clap_complete::Shell;

use crate::{Error, Exit};

/// Print a completion script for a shell
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  source <(destcheck completions bash)
  destcheck completions fish > ~/.config/fish/completions/destcheck.fish")]
pub struct Args {
    /// The shell to complete in
    shell: Shell,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut super::Cli::command(), "destcheck", &mut script);
    out!("{}", String::from_utf8_lossy(&script));
    Ok(Exit::Clean)
}
