//! Figures of the `destcheck` binary as a whole.

use std::process::Command;
use std::time::Duration;

use destcheck::report::Report;

use crate::measure::{Target, against, figure, median_ms};

fn destcheck(folder: &tempfile::TempDir, line: &str) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_destcheck"));
    let output = command.args(line.split(' ')).current_dir(folder).output().expect("the binary starts");
    assert!(output.status.success(), "destcheck {line}: {output:?}");
}

pub fn fuzz(time: Duration) {
    let folder = tempfile::tempdir().expect("a temporary folder");
    let [(one, steps), (two, _)] = [1, 2].map(|threads| {
        destcheck(
            &folder,
            &format!("fuzz --no-corpus --time {} --threads {threads} --json report.json", time.as_secs_f64()),
        );
        let text = std::fs::read_to_string(folder.path().join("report.json")).expect("a report");
        let report: Report = serde_json::from_str(&text).expect("a report");
        // Only the cases that were typed and run have a number of steps.
        let steps = &report.coverage.spreads["steps"];
        (steps.samples() as f64 / report.seconds, steps.percentile(50))
    });
    against("typed programs, checked at every step, on one core", one, "programs/s", Target::AtLeast(2000.0));
    against("their median length", steps as f64, "steps", Target::AtLeast(30.0));
    figure("on two cores", two, "programs/s");
    against("two cores / one", two / one, "×", Target::AtLeast(1.8));
}

pub fn startup(time: Duration) {
    let folder = tempfile::tempdir().expect("a temporary folder");
    std::fs::write(folder.path().join("new.ld"), "new").expect("room for it");
    let whole = median_ms(time, || destcheck(&folder, "check new.ld"));
    against("`check` of a one-word program, from start to exit", whole, "ms", Target::AtMost(20.0));
}
