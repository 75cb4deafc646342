//! No generated command breaks a property of the calculus.

#![no_main]

use std::cell::RefCell;
use std::sync::LazyLock;

use destcheck_fuzz::{ORACLE, command};
use destcheck_oracle::Examiner;

thread_local! {
    static EXAMINER: RefCell<Examiner<'static>> = RefCell::new(Examiner::new(&ORACLE));
}

libfuzzer_sys::fuzz_target!(init: { LazyLock::force(&ORACLE); }, |input: &[u8]| {
    let Some(command) = command(input) else { return };
    if let Some(violation) = EXAMINER.with_borrow_mut(|examiner| examiner.examine(&command)).violation {
        panic!("{} fails at step {}: {}\n{command}", violation.property, violation.step, violation.detail);
    }
});
