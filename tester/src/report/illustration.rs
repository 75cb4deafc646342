//! The derivation and the run of a finding's program, kept small enough for a page.

use destcheck_oracle::Oracle;
use destcheck_spec::Command;

use super::{Finding, TraceStep};

const MOST_STEPS: u64 = 300;

/// A command with more nodes is elided.
const MOST_NODES: u32 = 400;
const ELIDED_WIDTH: usize = 1500;

impl Finding {
    /// With the derivation and the run of its command under the oracle's rules, as far as it has them.
    #[must_use]
    pub(crate) fn illustrated(mut self, oracle: &Oracle) -> Finding {
        let Some(command) = &self.command else { return self };
        let mut running = command.expand();
        let mut trace = vec![TraceStep { step: 0, rule: None, command: shown(&running) }];
        oracle.trace(&mut running, MOST_STEPS, |step, command| {
            let rule = Some(oracle.rule_name(step.rule).to_owned());
            trace.push(TraceStep { step: trace.len() as u64, rule, command: shown(command) });
        });
        self.trace = trace;
        self
    }
}

/// A command for people to read: whole, unless it is huge.
pub fn shown(command: &Command) -> String {
    let text = command.text();
    if command.size() > MOST_NODES { text.elided(ELIDED_WIDTH) } else { text.pretty() }.to_string()
}
