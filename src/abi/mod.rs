//! The exported symbols: pointers and enums become Rust values here, and nothing else happens.

mod guard;

pub use guard::guard;
