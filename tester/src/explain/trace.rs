//! A run, one step a line.

use std::fmt::Write;

use destcheck_oracle::{Oracle, Step};
use destcheck_spec::{Command, Con};

use super::brief::{brief, brief_value};

/// Writes the lines of a trace.
pub struct Tracer<'o> {
    /// The rules that run.
    pub oracle: &'o Oracle,
    /// Whether to leave out the steps that only focus or unfocus.
    pub hides_focus: bool,
    /// Whether to show the focus over the structures of the open ampars, in place of the command.
    pub shows_structures: bool,
    /// The characters that a command or a structure may take.
    pub width: usize,
}

/// The columns of a step's number and rule.
const MARGIN: usize = 26;

/// The innermost structures that are shown.
const MAX_STRUCTURES: usize = 16;

impl Tracer<'_> {
    /// The command before any step.
    pub fn start(&self, command: &Command) -> String {
        self.lines(0, "", command)
    }

    /// The step with this number, counted from 1, and the command after it. Empty if it is hidden.
    pub fn step(&self, number: u64, step: Step, command: &Command) -> String {
        match step {
            Step { ambiguous: true, rule } => {
                self.lines(number, &format!("{} (!)", self.oracle.rule_name(rule)), command)
            }
            Step { rule, .. } if self.hides_focus && self.oracle.is_administrative(rule) => String::new(),
            Step { rule, .. } => self.lines(number, self.oracle.rule_name(rule), command),
        }
    }

    fn lines(&self, number: u64, rule: &str, command: &Command) -> String {
        let head = format!("{number:>5}  {rule}");
        if !self.shows_structures {
            return format!("{head:MARGIN$} {}\n", brief(command, self.width));
        }
        let mut out = format!("{head:MARGIN$} {}\n", command.focus.text().elided(self.width));
        let open = Vec::from_iter(command.stack.iter().filter(|frame| frame.con() == Con::OpenAmpar));
        for (scope, ampar) in open.iter().enumerate().skip(open.len().saturating_sub(MAX_STRUCTURES)) {
            let structure = brief_value(&ampar.kids()[0], self.width);
            let _ = writeln!(out, "{:MARGIN$}   scope {}: {structure}", "", scope + 1);
        }
        out
    }
}
