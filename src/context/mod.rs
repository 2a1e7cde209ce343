//! OpenGL's state machine: a file for each topic of the specification.
