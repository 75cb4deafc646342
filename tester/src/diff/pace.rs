//! How fast an implementation has been, so that a slow one is not taken for one that hangs.

use std::time::Duration;

/// A request of no more work than this is always sent, and always has to be answered in time.
const SMALL_WORK: u64 = 10_000;

/// A correct implementation may be this much slower on a large request than on those before, as few are linear.
const SLOWDOWN: f64 = 100.0;

/// The time and the work of the requests that were answered.
#[derive(Clone, Copy, Default)]
pub(super) struct Pace {
    seconds: f64,
    work: f64,
}

impl Pace {
    pub fn record(&mut self, time: Duration, work: u64) {
        self.seconds += time.as_secs_f64();
        self.work += work as f64;
    }

    /// Whether so much work is likely to take longer than `time`.
    pub fn would_exceed(self, work: u64, time: Duration) -> bool {
        work > SMALL_WORK && self.seconds * work as f64 > time.as_secs_f64() * self.work
    }

    /// Whether a correct implementation of this pace might take longer than `time`.
    pub fn might_exceed(self, work: u64, time: Duration) -> bool {
        self.would_exceed(work, time.div_f64(SLOWDOWN))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_large_request_to_a_slow_implementation_is_excused() {
        let (time, mut slow, mut fast) = (Duration::from_secs(30), Pace::default(), Pace::default());
        slow.record(Duration::from_secs(1), 100_000);
        fast.record(Duration::from_secs(1), 10_000_000);
        assert!(slow.might_exceed(1_000_000, time) && !slow.would_exceed(1_000_000, time));
        assert!(slow.would_exceed(4_000_000, time));
        assert!(!slow.might_exceed(SMALL_WORK, Duration::from_millis(1)));
        assert!(!fast.might_exceed(1_000_000, time));
        assert!(!Pace::default().might_exceed(4_000_000, time));
    }
}
