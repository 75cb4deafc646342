//! The first interrupt ends testing, the second ends shrinking, and the third ends the process.

use std::sync::Once;
use std::sync::atomic::{AtomicU32, Ordering};

use signal_hook::consts::TERM_SIGNALS;
use signal_hook::low_level;

static INTERRUPTS: AtomicU32 = AtomicU32::new(0);

/// Takes over the signals that ask a process to end. A library call must leave them alone.
pub fn catch_interrupts() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        for &signal in TERM_SIGNALS {
            let count = move || {
                if INTERRUPTS.fetch_add(1, Ordering::Relaxed) >= 2 {
                    let _ = low_level::emulate_default_handler(signal);
                }
            };
            // SAFETY: the handler uses an atomic and `emulate_default_handler`, both async-signal-safe.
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
