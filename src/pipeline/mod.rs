//! Turns draws into pixels. It knows no GL enum and no context.

mod attribute;
mod batch;
mod comparator;
mod draw;
mod fragment;
mod geometry;
mod job;
mod mesh;
mod painter;
mod pass;
mod plane;
mod raster;
mod renderer;
mod scheduler;
mod simd;
mod state;
mod tile;
mod trace;
mod workers;

pub use crate::pixels::MAX_DEPTH;
pub use attribute::{Attribute, AttributeSet, Attributes, Face, MaterialProperty, TEXTURE_UNITS, Value};
pub use draw::{Bitmap, ColorTarget, Draw, PixelImage, Target, WindowVertex};
pub use job::prepare_thread;
pub use mesh::{Mesh, Run, Topology};
pub use plane::{Plane, SharedPlane};
pub use renderer::Renderer;
pub use state::*;
pub use trace::{Traced, trace};

#[cfg(test)]
mod tests;
