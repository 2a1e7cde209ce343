//! The GLUT toolkit, as a client of the context.

pub mod fonts;
