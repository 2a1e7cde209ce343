//! Arithmetic that gives the same bits on every machine.

mod rect;

pub use rect::Rect;
