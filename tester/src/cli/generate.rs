//! `destcheck gen`.

use destcheck_generators::{CaseKind, Generator};
use destcheck_oracle::Verdict;
use destcheck_spec::Command;

use super::args::{SpecArgs, kind};
use crate::{Error, Exit, output};

/// Failures in a row after which the rules are taken to have no such program.
const PATIENCE: u32 = 1000;

const BUFFER_BYTES: usize = 32 << 10;

/// Print well-typed programs, one a line
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  destcheck gen --cases 5 --kind sugared
  destcheck gen --spec my-rules.ott --seed 1 --cases 1000 --json > programs.jsonl")]
pub struct Args {
    /// The seed. A longer run starts with the programs of a shorter one
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// How many to print
    #[arg(long, value_name = "N", default_value_t = 10)]
    cases: u64,
    /// What to generate. The near kinds are one edit from typed, and mostly ill-typed
    #[arg(long, value_parser = kind(), default_value = CaseKind::Program.name())]
    kind: CaseKind,
    /// Print commands in the protocol's JSON form, with any sugar expanded
    #[arg(long)]
    json: bool,
    /// Spell the text syntax in ASCII
    #[arg(long, conflicts_with = "json")]
    ascii: bool,
    #[command(flatten)]
    spec: SpecArgs,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    let oracle = args.spec.oracle()?;
    let (mut generator, mut typer) = (Generator::new(&oracle), oracle.typer());
    let near = matches!(
        args.kind,
        CaseKind::NearProgram | CaseKind::NearCommand | CaseKind::Boundary | CaseKind::NearGeneric
    );
    let mut attempts = (0..).map(|index| {
        let command = generator.generate(args.kind, args.seed, index).ok()?;
        let command = if args.json { oracle.expand(&command) } else { command };
        if near {
            return Some(Ok(command));
        }
        match typer.decide(&command, None) {
            Verdict::Typed(_) => Some(Ok(command)),
            Verdict::Undecided(why) if why.is_fault() => Some(Err((command, why))),
            Verdict::IllTyped(_) | Verdict::Undecided(_) => None,
        }
    });
    let mut lines = String::new();
    for printed in (0..args.cases).take_while(|_| !output::is_closed()) {
        let Some(command) = attempts.by_ref().take(PATIENCE as usize).flatten().next() else {
            output::write(&lines);
            let why = format!("after {printed} cases, {PATIENCE} tries in a row gave none under these rules");
            return Err(Error::NoVerdict(why));
        };
        match command {
            Ok(command) => lines += &args.line(&command)?,
            Err((command, why)) => {
                output::write(&lines);
                errln!("error: a fault of destcheck: {why}, on the program\n{command}");
                return Ok(Exit::Finding);
            }
        }
        lines.push('\n');
        if lines.len() >= BUFFER_BYTES {
            output::write(&std::mem::take(&mut lines));
        }
    }
    output::write(&lines);
    Ok(Exit::Clean)
}

impl Args {
    fn line(&self, command: &Command) -> Result<String, Error> {
        if self.json {
            return serde_json::to_string(command).map_err(|error| Error::NoVerdict(error.to_string()));
        }
        Ok(if self.ascii { command.text().ascii() } else { command.text() }.to_string())
    }
}
