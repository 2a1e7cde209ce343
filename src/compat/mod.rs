//! What programs written on Windows expect of their files. The rest of that help is in include/compat.

pub mod bmp;
pub mod paths;
