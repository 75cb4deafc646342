//! Implementations that are other programs.

mod child;
mod deadline;
mod plain;
mod server;
mod supervisor;
mod tree;

use std::time::Duration;

pub(crate) use plain::Plain;
pub(crate) use server::Server;
pub(crate) use supervisor::supervise;

/// What a program may take. The time for a reply depends on the request, so it is not here.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    pub start_timeout: Duration,
    /// Bytes of standard output, and of standard error, for one request.
    pub max_reply: usize,
    pub max_stderr: usize,
}

/// The start of some output, quoted.
fn excerpt(output: &[u8]) -> String {
    let start = String::from_utf8_lossy(&output[..output.len().min(1000)]);
    format!("`{}`", super::channel::clipped(&start, 120).replace('\n', "\\n"))
}

fn not_started(why: &str, stderr: &str) -> crate::Error {
    let stderr =
        if stderr.is_empty() { String::new() } else { format!("\nIts standard error ends:\n{stderr}") };
    let message = format!("the implementation did not start: {why}{stderr}");
    crate::Error::NoVerdict(message.replace(|letter: char| letter.is_control() && letter != '\n', " "))
}
