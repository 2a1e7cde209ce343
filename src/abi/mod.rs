//! The exported symbols: pointers and enums become Rust values here, and nothing else happens.

pub mod gl;

mod guard;
mod proc_address;
mod unsupported;

pub use guard::guard;
pub use proc_address::proc_address;
