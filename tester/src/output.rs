//! Standard output and error. Use `out!`, `outln!` and `errln!`: `println!` panics on a closed pipe.

use std::fmt;
use std::io::{self, IsTerminal, Write};
use std::sync::OnceLock;

/// `print!` that never panics.
macro_rules! out {
    ($($format:tt)*) => { $crate::output::write(&format!($($format)*)) };
}

/// `println!` that never panics.
macro_rules! outln {
    () => { $crate::output::write("\n") };
    ($($format:tt)*) => { $crate::output::write(&(format!($($format)*) + "\n")) };
}

/// `eprintln!` that never panics.
macro_rules! errln {
    ($($format:tt)*) => { $crate::output::write_error(format_args!($($format)*)) };
}

static FAILURE: OnceLock<io::Error> = OnceLock::new();

/// Writes and flushes, at one system call a time. After a failure, it does nothing.
pub fn write(text: &str) {
    if is_closed() {
        return;
    }
    let mut out = io::stdout().lock();
    if let Err(error) = out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        FAILURE.get_or_init(|| error);
    }
}

/// Writes a line on standard error.
pub fn write_error(line: fmt::Arguments<'_>) {
    // There is nowhere left to report a failure.
    let _ = io::stderr().write_all(format!("{line}\n").as_bytes());
}

/// Whether standard output takes no more. A loop that only prints should then end.
pub fn is_closed() -> bool {
    FAILURE.get().is_some()
}

/// Why output was lost, unless its reader just left.
pub fn failure() -> Option<&'static io::Error> {
    FAILURE.get().filter(|error| error.kind() != io::ErrorKind::BrokenPipe)
}

/// Whether to colour what goes to `stream`, which is `io::stdout()` or `io::stderr()`.
pub fn colours(stream: &impl IsTerminal) -> bool {
    let set = |name| std::env::var_os(name).filter(|value| !value.is_empty());
    let forced = set("CLICOLOR_FORCE").is_some_and(|value| value != "0");
    set("NO_COLOR").is_none()
        && (forced || stream.is_terminal() && set("TERM").is_none_or(|term| term != "dumb"))
}
