//! The GLUT toolkit, as a client of the context.
