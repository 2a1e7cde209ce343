//! Turns draws into pixels. It knows no GL enum and no context.

mod attribute;
mod draw;
mod mesh;
mod plane;
mod renderer;
mod state;
mod tile;
mod trace;

pub use crate::pixels::MAX_DEPTH;
pub use attribute::{Attribute, AttributeSet, Attributes, Face, MaterialProperty, TEXTURE_UNITS, Value};
pub use draw::{Bitmap, ColorTarget, Draw, PixelImage, Target, WindowVertex};
pub use mesh::{Mesh, Run, Topology};
pub use plane::{Plane, SharedPlane};
pub use renderer::Renderer;
pub use state::*;
pub use trace::{Traced, trace};
