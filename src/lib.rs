//! OpenGL, GLU and GLUT in software.
//!
//! The modules are listed from the C border down to the arithmetic, and imports only point down
//! the list. docs/architecture.md follows a vertex through them.

pub mod abi;

pub mod compat;

pub mod glut;

pub mod glu;

pub mod platform;

pub mod window;

pub mod explain;

pub mod context;

pub mod pipeline;

pub mod pixels;

pub mod math;

pub mod gl;

pub mod message;

pub mod system;

mod background;

#[cfg(test)]
mod property_tests;
