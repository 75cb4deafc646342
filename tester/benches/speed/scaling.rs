//! How costs grow with size, and the machine beside the oracle.

use std::process;
use std::time::Duration;

use destcheck_machine::{Machine, Run, RunEnd};
use destcheck_oracle::{End, Oracle, Verdict};
use destcheck_spec::text::parse_command;
use destcheck_spec::{Command, Extension, Node, Source};

use crate::data::Job;
use crate::measure::{Target, against, figure, median, oracle, samples, timed};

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
    value(destcheck_machine::run(&job.command, u64::MAX))
}

fn value(run: Run) -> Node {
    match run.outcome {
        RunEnd::Value(value) => value,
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

const SHAPES: [&str; 5] = [
    "a chain of lets",
    "a chain of fills",
    "nested scopes",
    "lets, all used at the end",
    "the same, expanded",
];
/// Before the index of a shape, it names the job of typing that shape.
const TYPING: &str = "typing-";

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

fn program(oracle: &Oracle, shape: &str, size: usize) -> Command {
    if shape == "the same, expanded" {
        return oracle.expand(&program(oracle, "lets, all used at the end", size));
    }
    parse_command(&Source::new(shape, &shaped(shape, size))).expect("a program")
}

fn assert_typed(oracle: &Oracle, command: &Command) {
    assert!(matches!(oracle.typer().decide(command, None), Verdict::Typed(_)));
}

pub fn typing(time: Duration) {
    let oracle = oracle(&[]);
    for (number, shape) in SHAPES.into_iter().enumerate() {
        let sizes = [1000, 10_000];
        let commands = sizes.map(|size| program(&oracle, shape, size));
        // In turns, so that both sizes meet the same load, and with a new typer each time, so that no cache answers.
        let runs = samples(time * 2, || commands.each_ref().map(|it| timed(|| assert_typed(&oracle, it)).0));
        let [small, large] = [0, 1].map(|side| {
            let (command, ms) = (&commands[side], median(runs.iter().map(|run| run[side])));
            let megabytes = in_child(&format!("{TYPING}{number}"), sizes[side])[0];
            figure(&format!("{shape}: {} nodes", command.size()), ms, "ms");
            figure("  peak of memory", megabytes, "MB");
            [ms, megabytes]
        });
        against(&format!("{shape}: large / small"), large[0] / small[0], "×", Target::AtMost(15.0));
        against("  in memory", large[1] / small[1], "×", Target::AtMost(15.0));
    }
}

/// Prints by how much reading and typing a program raise the peak of the process.
fn typing_child(shape: &str, size: usize) {
    let oracle = oracle(&[]);
    let before = peak_megabytes();
    assert_typed(&oracle, &program(&oracle, shape, size));
    println!("{}", peak_megabytes() - before);
}

/// What [`child`] prints, and whether each has the target. The second is mostly the building of syntax trees.
const COLUMNS: [(&str, &str, bool); 4] = [
    ("time to run", "ms", true),
    ("time with loading and reading back", "ms", false),
    ("peak of the heap", "MB", true),
    ("peak of the process", "MB", true),
];

pub fn scale(time: Duration) {
    for (name, size) in [("map", 1_000_000), ("relabel", 100_000)] {
        // In turns, so that both sizes meet the same load.
        let runs = samples(time * 3, || [size / 10, size].map(|size| in_child(name, size)));
        for (column, (what, unit, has_target)) in COLUMNS.into_iter().enumerate() {
            let [small, large] = [0, 1].map(|side| median(runs.iter().map(|run| run[side][column])));
            figure(&format!("machine, {name} {size}: {what}"), large, unit);
            let ratio = format!("  over that of {}", size / 10);
            match has_target {
                true => against(&ratio, large / small, "×", Target::AtMost(12.0)),
                false => figure(&ratio, large / small, "×"),
            }
        }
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

/// Prints the [`COLUMNS`] of one run. The peak of the process is counted from its start, and has input and result.
pub fn child(name: &str, size: usize) {
    if let Some(number) = name.strip_prefix(TYPING) {
        return typing_child(SHAPES[number.parse::<usize>().expect("an index")], size);
    }
    let before = peak_megabytes();
    let job = job(name, size);
    let (loading, machine) = timed(|| Machine::load(&job.command));
    let (running, halted) = timed(|| machine.run(u64::MAX));
    let (reading, run) = timed(|| halted.read_back());
    let heap = run.stats.peak_cells as f64 * 16.0 / 1e6;
    println!("{running} {} {heap} {}", loading + running + reading, peak_megabytes() - before);
    job.assert_gives(&value(run));
}

/// Not a number, except on Linux.
fn peak_megabytes() -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse().ok());
    peak.unwrap_or(f64::NAN) * 1024.0 / 1e6
}
