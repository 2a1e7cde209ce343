//! GLUT's wire and solid shapes, with the vertices, normals and winding that freeglut gives them.

mod polyhedra;
mod round;
mod tea_set;

use std::sync::Arc;

use glam::{Vec3, Vec4};

use super::options;
use crate::context::commands;
use crate::gl;
use crate::glu::mesh_cache::{Exact, MeshCache};
use crate::pipeline::{Attribute, Mesh, Topology};
pub use polyhedra::{MAX_SPONGE_LEVELS, Polyhedron};
pub use round::{Divisions, Round};
pub use tea_set::TeaPiece;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Style {
    Wire,
    Solid,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    Cube { size: Exact },
    Polyhedron(Polyhedron),
    Sponge { levels: u32, offset: [Exact; 3], scale: Exact },
    Round(Round, Divisions),
    Tea { piece: TeaPiece, size: Exact },
}

impl Shape {
    pub fn draw(self, style: Style) {
        static MESHES: MeshCache<(Shape, Style)> = MeshCache::empty();
        let mesh = MESHES.get((self, style), || self.build(style));
        commands::draw_mesh(&mesh);
        if style == Style::Solid && options::visualize_normals() {
            draw_normals(&mesh);
        }
    }

    fn build(self, style: Style) -> Mesh {
        match self {
            Self::Cube { size } => polyhedra::cube(size.0, style),
            Self::Polyhedron(polyhedron) => polyhedron.mesh(style),
            Self::Sponge { levels, offset, scale } => {
                polyhedra::sponge(levels, offset.map(|part| part.0).into(), scale.0, style)
            }
            Self::Round(round, divisions) => round.mesh(divisions, style),
            Self::Tea { piece, size } => piece.mesh(size.0, style),
        }
    }
}

/// A short line from each vertex along its normal, in the opposite of the current colour.
fn draw_normals(mesh: &Mesh) {
    const LENGTH: f32 = 0.25;
    let Some(color) = commands::get(gl::CURRENT_COLOR) else { return };
    let [red, green, blue, alpha] = color.doubles::<4>();
    let mut lines = Mesh::default();
    for vertex in 0..mesh.vertex_count() {
        let value = |attribute| Vec3::from_slice(&mesh.get(vertex, attribute).unwrap_or_default());
        let (foot, normal) = (value(Attribute::POSITION), value(Attribute::NORMAL));
        lines.values.extend([foot, foot + normal * LENGTH].map(|end| Vec4::from((end, 1.0)).to_array()));
    }
    lines.end_run(Topology::Lines);
    commands::color([1.0 - red, 1.0 - green, 1.0 - blue, alpha]);
    commands::draw_mesh(&Arc::new(lines));
    commands::color([red, green, blue, alpha]);
}
