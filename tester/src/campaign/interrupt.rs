//! The first interrupt ends testing, the second ends shrinking, and the third ends the process.

use std::sync::Once;
use std::sync::atomic::{AtomicU32, AtomicU64, Ordering};
use std::time::Instant;

use signal_hook::consts::TERM_SIGNALS;
use signal_hook::low_level;

static INTERRUPTS: AtomicU32 = AtomicU32::new(0);

/// `timeout` and its like signal the process and then its group. Signals this close count as one.
const ECHO_MILLISECONDS: u64 = 100;

/// When the last signal stops having echoes, in milliseconds since the handlers were installed.
static ECHOES_END: AtomicU64 = AtomicU64::new(0);

/// Takes over the signals that ask a process to end. A library call must leave them alone.
pub fn catch_interrupts() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        let installed = Instant::now();
        for &signal in TERM_SIGNALS {
            let count = move || {
                let now = installed.elapsed().as_millis() as u64;
                let is_echo = now < ECHOES_END.swap(now + ECHO_MILLISECONDS, Ordering::Relaxed);
                if !is_echo && INTERRUPTS.fetch_add(1, Ordering::Relaxed) >= 2 {
                    let _ = low_level::emulate_default_handler(signal);
                }
            };
            // SAFETY: the handler uses atomics, the clock and `emulate_default_handler`, all async-signal-safe.
            // If it cannot be installed, the signal keeps its default action.
            let _ = unsafe { low_level::register(signal, count) };
        }
    });
}

/// Whether to start no more cases.
pub fn interrupted() -> bool {
    INTERRUPTS.load(Ordering::Relaxed) >= 1
}

/// Whether to stop shrinking too.
pub fn hurried() -> bool {
    INTERRUPTS.load(Ordering::Relaxed) >= 2
}
