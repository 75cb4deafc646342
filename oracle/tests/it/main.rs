//! The oracle against the reference vectors, and against edited rules.

mod brute_force;
mod vectors;

use std::sync::LazyLock;

use destcheck_oracle::Oracle;
use destcheck_spec::rules::RuleSet;

static CORE: LazyLock<Oracle> = LazyLock::new(|| Oracle::new(RuleSet::core()).unwrap());
