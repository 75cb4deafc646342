//! The progress bar of a long campaign.

use std::io::{self, IsTerminal};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use super::Plan;

const QUIET_START: Duration = Duration::from_secs(1);
const LENGTH: u64 = 1000;

/// Draws on standard error, if that is a terminal. It clears itself when dropped.
pub struct Progress(Option<ProgressBar>);

impl Progress {
    pub fn new(plan: &Plan) -> Progress {
        let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {wide_msg}").ok();
        let style = style.filter(|_| plan.progress && io::stderr().is_terminal());
        Progress(style.map(|style| ProgressBar::new(LENGTH).with_style(style)))
    }

    /// Shows that the share `done` of the budget is used.
    pub fn show(&self, elapsed: Duration, done: f64, message: impl FnOnce() -> String) {
        if let Some(bar) = self.0.as_ref().filter(|_| elapsed >= QUIET_START) {
            bar.set_message(message());
            bar.set_position((done * LENGTH as f64) as u64);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.0.iter().for_each(ProgressBar::finish_and_clear);
    }
}
