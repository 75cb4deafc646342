//! Clocks, and the lines of the table.

use std::time::{Duration, Instant};

use destcheck_oracle::Oracle;
use destcheck_spec::Extension;
use destcheck_spec::rules::RuleSet;

pub enum Target {
    AtLeast(f64),
    AtMost(f64),
}

/// The built-in rules, read from their files as a user's would be.
pub fn oracle(extensions: &[Extension]) -> Oracle {
    let mut rules = RuleSet::core();
    extensions.iter().for_each(|&extension| rules.layer(RuleSet::extension(extension)));
    Oracle::new(rules).expect("the built-in rules run")
}

/// Repeats `work`, which says how much it did, and gives the amount a second.
pub fn rate(time: Duration, mut work: impl FnMut() -> u64) -> f64 {
    let (start, mut done) = (Instant::now(), work());
    while start.elapsed() < time {
        done += work();
    }
    done as f64 / start.elapsed().as_secs_f64()
}

/// Samples for `time`, and at least three times.
pub fn samples<T>(time: Duration, mut sample: impl FnMut() -> T) -> Vec<T> {
    let (start, mut taken) = (Instant::now(), Vec::new());
    while taken.len() < 3 || start.elapsed() < time {
        taken.push(sample());
    }
    taken
}

pub fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// The milliseconds that `work` takes, and what it gives.
pub fn timed<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let start = Instant::now();
    let result = work();
    (start.elapsed().as_secs_f64() * 1e3, result)
}

/// The median of the milliseconds that `work` takes.
pub fn median_ms(time: Duration, mut work: impl FnMut()) -> f64 {
    median(samples(time, || timed(&mut work).0))
}

fn line(what: &str, value: f64, unit: &str) -> String {
    let decimals = if value >= 100.0 || value.fract() == 0.0 { 0 } else { 2 };
    format!("  {what:<62} {value:>11.decimals$} {unit}")
}

pub fn figure(what: &str, value: f64, unit: &str) {
    println!("{}", line(what, value, unit));
}

pub fn against(what: &str, value: f64, unit: &str, target: Target) {
    let (bound, goal, met) = match target {
        Target::AtLeast(goal) => ("at least", goal, value >= goal),
        Target::AtMost(goal) => ("at most", goal, value <= goal),
    };
    println!("{:<88} target {bound} {goal}: {}", line(what, value, unit), if met { "met" } else { "MISSED" });
}
