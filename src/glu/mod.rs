//! The GLU utilities, as a client of the context.
