//! Rectangles and sizes, in whole pixels. Vectors and matrices are glam's.

mod rect;
mod size;

pub use rect::Rect;
pub use size::Size;
