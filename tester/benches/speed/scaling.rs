//! How costs grow with size, and the machine beside the oracle.

use std::process;
use std::time::Duration;

use destcheck_machine::Outcome;
use destcheck_oracle::{End, Oracle, Verdict};
use destcheck_spec::text::parse_command;
use destcheck_spec::{Extension, Node, Source};

use crate::data::Job;
use crate::measure::{Target, against, figure, median, median_ms, oracle, samples, timed};

fn job(name: &str, size: usize) -> Job {
    if name == "map" { Job::map(size) } else { Job::relabel(size, 0) }
}

/// The median milliseconds of `run`, whose every result is checked off the clock.
fn checked_ms(time: Duration, job: &Job, run: impl Fn(&Job) -> Node) -> f64 {
    median(samples(time, || {
        let (ms, value) = timed(|| run(job));
        job.assert_gives(&value);
        ms
    }))
}

fn by_rules(oracle: &Oracle, job: &Job) -> Node {
    let mut command = job.command.clone();
    assert_eq!(oracle.run(&mut command, u64::MAX).end, End::Value);
    command.focus
}

/// Loading and reading back included.
fn on_machine(job: &Job) -> Node {
    match destcheck_machine::run(&job.command, u64::MAX).outcome {
        Outcome::Value(value) => value,
        other => panic!("the machine gave {other:?}"),
    }
}

pub fn machine(time: Duration) {
    let oracle = oracle(&[Extension::Recursion]);
    for (name, size) in [("map", 100), ("map", 1000), ("relabel", 30), ("relabel", 300)] {
        let job = job(name, size);
        let slow = checked_ms(time / 3, &job, |job| by_rules(&oracle, job));
        let fast = checked_ms(time / 3, &job, on_machine);
        figure(&format!("{name} {size}: oracle"), slow, "ms");
        figure(&format!("{name} {size}: machine, with loading and reading back"), fast, "ms");
        against(&format!("{name} {size}: oracle / machine"), slow / fast, "×", Target::AtLeast(10.0));
    }
}

/// A program of `size` repeats of one pattern.
fn shaped(shape: &str, size: usize) -> String {
    let each = |line: fn(usize) -> String| String::from_iter((0..size).map(line));
    match shape {
        "a chain of lets" => {
            format!("let x0 = () in {} x{size}", each(|at| format!("let x{} = x{at} in ", at + 1)))
        }
        "lets, all used at the end" => {
            each(|at| format!("let x{at} = () in ")) + &each(|at| format!("x{at} ; ")) + "()"
        }
        "a chain of fills" => {
            format!("upd new with d ↦ {} d", "case (d ◁ (,)) of (e, d) ↦ e ◁ () ; ".repeat(size))
        }
        _ => "from' (upd new with d ↦ d ◀ ".repeat(size) + "()" + &")".repeat(size),
    }
}

pub fn typing(time: Duration) {
    let oracle = oracle(&[]);
    // The derivation of the last is itself quadratic, as each context lists the variables yet to be used.
    let shapes = [
        ("a chain of lets", 10_000),
        ("a chain of fills", 10_000),
        ("nested scopes", 10_000),
        ("lets, all used at the end", 1000),
    ];
    for (shape, size) in shapes {
        let [small, large] = [size / 10, size].map(|size| {
            let command = parse_command(&Source::new(shape, &shaped(shape, size))).expect("a program");
            // A new typer each time, so that no cache answers.
            let ms = median_ms(time, || {
                assert!(matches!(oracle.typer().decide(&command, None), Verdict::Typed(_)))
            });
            figure(&format!("{shape}: {} nodes", command.size()), ms, "ms");
            ms
        });
        against(&format!("{shape}: large / small"), large / small, "×", Target::AtMost(15.0));
    }
}

pub fn scale(time: Duration) {
    for (name, size) in [("map", 1_000_000), ("relabel", 100_000)] {
        let [small, large] = [size / 10, size].map(|size| {
            let runs = samples(time, || in_child(name, size));
            let [ms, megabytes] = [0, 1].map(|column| median(runs.iter().map(|run| run[column])));
            figure(&format!("machine, {name} {size}: time"), ms, "ms");
            figure(&format!("machine, {name} {size}: memory, with input and result"), megabytes, "MB");
            [ms, megabytes]
        });
        against(&format!("{name}: time, large / small"), large[0] / small[0], "×", Target::AtMost(12.0));
        against(&format!("{name}: memory, large / small"), large[1] / small[1], "×", Target::AtMost(12.0));
    }
    let oracle = oracle(&[Extension::Recursion]);
    let ms = checked_ms(time, &job("relabel", 1000), |job| by_rules(&oracle, job));
    against("oracle, relabel 1000", ms, "ms", Target::AtMost(5000.0));
}

/// A fresh process has a peak of memory of its own, and no pages that an earlier run made ready.
fn in_child(name: &str, size: usize) -> Vec<f64> {
    let mut child = process::Command::new(std::env::current_exe().expect("a path"));
    let output = child.args(["--child", name, &size.to_string()]).output().expect("it starts");
    assert!(output.status.success(), "{name} {size}: {}", output.status);
    String::from_utf8_lossy(&output.stdout)
        .split_whitespace()
        .map(|number| number.parse().expect("a number"))
        .collect()
}

/// Prints the milliseconds of one run, and by how many megabytes the job raised the peak of resident memory.
pub fn child(name: &str, size: usize) {
    let before = peak_megabytes();
    let job = job(name, size);
    let (ms, value) = timed(|| on_machine(&job));
    println!("{ms} {}", peak_megabytes() - before);
    job.assert_gives(&value);
}

/// Not a number, except on Linux.
fn peak_megabytes() -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse().ok());
    peak.unwrap_or(f64::NAN) * 1024.0 / 1e6
}
