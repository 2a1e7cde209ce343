//! The first half of the pipeline: assemble, transform and light, clip, cull, and sort into tiles.

mod assemble;
mod bins;
mod clip;
mod emit;
mod inputs;
mod lighting;
mod texgen;
mod transform;
mod vertices;

use std::ops::Range;

pub use assemble::{Class, Element, Piece};
pub use bins::{Bins, Group, Kind, Primitive};
pub use clip::{ClipMode, Clipped, Clipper};
pub use emit::{doubled_area, facing, offset_depth, snap};
pub use inputs::{Inputs, Selection};
pub use transform::{Transform, transform_vertices};
pub use vertices::{VertexStore, Vertices};

use super::batch::{Batch, Command, MeshCommand, PictureContent};
use super::simd::{Simd, simd};
use super::{Face, Value};
use crate::math::Rect;
use emit::Emitter;

/// A batch after this half of the pipeline.
#[derive(Default)]
pub struct Binned {
    pub vertices: VertexStore,
    pub bins: Bins,
}

/// Working memory for the elements of one draw.
#[derive(Default)]
pub struct Scratch {
    pub elements: Vec<Element>,
    pub selection: Selection,
    pub outcodes: Vec<i32>,
    clipped: Vec<Element>,
}

impl Scratch {
    /// Makes the elements of `pieces`, all of one class, and selects the vertices that they use.
    #[inline(always)]
    pub fn assemble(&mut self, pieces: &[Piece], inputs: &Inputs, wants_edge_flags: bool) {
        self.elements.clear();
        for piece in pieces {
            piece.assemble(inputs, wants_edge_flags, &mut self.elements);
        }
        self.selection.choose(&mut self.elements);
    }
}

pub fn process<S: Simd>(simd: S, batch: &Batch, target: Rect, output: &mut Binned, scratch: &mut Scratch) {
    output.vertices.clear();
    output.bins.reset(target);
    for command in &batch.commands {
        match *command {
            Command::Mesh(ref command) => process_mesh(simd, batch, command, output, scratch),
            Command::Picture { pass, picture, raster } => {
                let raster = &batch.values[raster..][..batch.passes[pass as usize].layout.stride()];
                process_picture(batch, pass, picture, raster, output);
            }
        }
    }
    output.bins.sort();
}

#[simd]
fn process_mesh<S: Simd>(
    simd: S,
    batch: &Batch,
    command: &MeshCommand,
    output: &mut Binned,
    scratch: &mut Scratch,
) {
    let pass = &batch.passes[command.pass as usize];
    let (state, inputs) = (&*pass.geometry, batch.inputs(command));
    let transform = Transform::new(state, &command.modelview, pass.layout, &inputs);
    let has_outlines = state.polygons.has_outlines();
    for pieces in batch.pieces[Range::clone(&command.pieces)].chunk_by(|a, b| a.class() == b.class()) {
        let class = pieces[0].class();
        scratch.assemble(pieces, &inputs, has_outlines);
        let mut vertices = output.vertices.start(pass.layout.stride());
        let outcodes =
            transform_vertices(simd, &transform, &scratch.selection, &mut vertices, &mut scratch.outcodes);
        if outcodes.all_outside() {
            vertices.discard();
            continue;
        }
        let fills = class == Class::Triangles && !has_outlines;
        let mode = if fills { ClipMode::GuardBand } else { ClipMode::Exact };
        if outcodes.any_need(mode) {
            let mut clipper = Clipper::new(&transform, &scratch.selection, &scratch.outcodes, mode);
            clipper.clip_all(class, &scratch.elements, &mut vertices, &mut scratch.clipped);
            std::mem::swap(&mut scratch.elements, &mut scratch.clipped);
        }
        let mut emitter = Emitter::new(pass, command.pass, vertices, &mut output.bins);
        match class {
            Class::Points => emitter.points(&scratch.elements),
            Class::Lines => emitter.lines(&scratch.elements),
            Class::Triangles if fills => emit::filled_triangles(simd, &mut emitter, &scratch.elements),
            Class::Triangles => emitter.outlined_triangles(&scratch.elements),
        }
    }
}

fn process_picture(batch: &Batch, pass: u16, number: u32, raster: &[Value], output: &mut Binned) {
    let picture = &batch.pictures[number as usize];
    let mut vertices = output.vertices.start(raster.len());
    vertices.grow(1, 1).copy_from_slice(raster);
    let kind = match picture.content {
        PictureContent::Bitmap(_) => Kind::Bitmap,
        PictureContent::Image(_) => Kind::Image,
    };
    let corners = [vertices.place(0); 3];
    let primitive = Primitive { corners, group: Group { pass, kind }, face: Face::Front, detail: number };
    output.bins.add(primitive, picture.area.intersect(batch.passes[pass as usize].bounds));
}
