//! OpenGL's state machine: a file for each topic of the specification.

mod error;

pub use error::{Error, Result, require};
pub mod drawable;
