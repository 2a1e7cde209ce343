//! OpenGL, GLU and GLUT in software.
//!
//! The modules are listed from the C border down to the system and stderr, and imports only point down
//! the list; tests/layers.rs checks that. docs/architecture.md follows a vertex through them.
//! Those that the `kettle` command does not need are private, so that the compiler finds unused code.

pub mod abi;

pub mod compat;

mod glut;

mod glu;

mod platform;

pub mod window;

pub mod explain;

mod context;

pub mod pipeline;

mod pixels;

pub mod math;

pub mod gl;

pub mod system;

pub mod message;

#[cfg(test)]
mod property_tests;
