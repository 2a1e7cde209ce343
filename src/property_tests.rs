//! Makes property tests try the same cases on every run.

use proptest::test_runner::{Config, RngSeed};

/// A failure comes back by itself, so no file needs to remember it.
pub fn seeded(seed: u64) -> Config {
    Config { rng_seed: RngSeed::Fixed(seed), failure_persistence: None, ..Config::default() }
}
