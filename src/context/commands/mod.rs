//! Every GL command, as a safe function on the thread's current context.
//!
//! Each function is the command's one description. Its `doc(alias)` lists the C names, from which the build
//! makes the entry points; its body says whether display lists record it. CONTRIBUTING.md has the details.
//! GLU and GLUT issue their commands through here too.

mod arrays;
mod buffers;
mod dispatch;
mod evaluators;
mod execution;
mod fragments;
mod lighting;
mod lists;
mod occlusion;
mod queries;
mod raster_position;
mod rasterization;
mod render_mode;
mod strings;
mod switches;
mod transform;
mod vertices;

pub use arrays::*;
pub use buffers::*;
pub use dispatch::refuse;
pub use evaluators::*;
pub use execution::*;
pub use fragments::*;
pub use lighting::*;
pub use lists::*;
pub use occlusion::*;
pub use queries::*;
pub use raster_position::*;
pub use rasterization::*;
pub use render_mode::*;
pub use strings::*;
pub use switches::*;
pub use transform::*;
pub use vertices::*;
