//! The GLU utilities, as a client of the context.

pub mod bezier;
pub mod image;
pub mod mesh_builder;
pub mod mesh_cache;
pub mod nurbs;
pub mod planar;
pub mod projection;
pub mod quadric;
pub mod tessellator;

/// The errors that every part of GLU shares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    InvalidEnum,
    InvalidValue,
    InvalidOperation,
    OutOfMemory,
}

impl From<crate::pixels::OutOfMemory> for Error {
    fn from(_: crate::pixels::OutOfMemory) -> Self {
        Self::OutOfMemory
    }
}
