//! What setup makes of sixteen primitives: every kind becomes a box, up to three edges, and gradients.
//!
//! Coordinates here count pixels from the centre of the tile's first pixel.

use super::Fragments;
use crate::math::Rect;
use crate::pipeline::batch::Picture;
use crate::pipeline::geometry::{Kind, Primitive, snap};
use crate::pipeline::pass::Pass;
use crate::pipeline::simd::*;
use crate::pipeline::tile::{BLOCK_SIZE, BLOCKS_ACROSS, WHOLE_TILE};
use crate::pipeline::{Face, MAX_DEPTH, SUBPIXEL_BITS, Value};

pub const ONE_PIXEL: i32 = 1 << SUBPIXEL_BITS;

/// Where a set of primitives comes from.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub pass: &'a Pass,
    pub vertices: &'a [Value],
    pub pictures: &'a [Picture],
    /// The tile's first pixel in the window.
    pub tile: [i32; 2],
}

impl Source<'_> {
    /// The part of an area of the window that lies in the tile, in the tile's coordinates.
    pub fn within_tile(&self, area: Rect) -> Rect {
        area.translate(-self.tile[0], -self.tile[1]).intersect(WHOLE_TILE)
    }
}

/// Primitives that have been set up.
#[derive(Clone, Copy)]
pub struct Set<'a> {
    pub source: Source<'a>,
    pub shapes: &'a Shapes,
}

/// How a value changes from pixel to pixel, along x and y.
pub type Gradient = [Lanes<f32>; 2];

/// A lane for each primitive. Spare lanes repeat the first.
#[derive(Clone, Default)]
#[repr(C, align(64))]
pub struct Shapes {
    /// Where both weights are zero.
    pub origin: [Lanes<f32>; 2],
    /// For a triangle, the shares of its second and third corner. For a line, the way along it, and the
    /// distance from it. For a point or a picture, the position within it.
    pub weights: [Gradient; 2],
    /// At the origin, in steps of the depth buffer.
    pub depth: Lanes<f32>,
    pub depth_gradient: Gradient,
    /// Of the three corners that values are interpolated between.
    pub inverse_w: [Lanes<f32>; 3],
    pub corners: [Lanes<i32>; 3],
    pub provoking: Lanes<i32>,
    pub details: Lanes<u32>,
    /// A line's length or a point's size.
    pub extent: Lanes<f32>,
    /// A line's stipple counter at the origin.
    pub stipple_start: Lanes<f32>,
    pub back_facing: u16,
    pub kind: Kind,
}

/// One corner of every primitive.
#[derive(Clone, Copy)]
pub struct Corner<S: Simd> {
    /// In fixed point.
    pub x: i32x16<S>,
    pub y: i32x16<S>,
    pub depth: f32x16<S>,
}

impl Shapes {
    /// Takes in the primitives, and fetches their corners.
    #[inline(always)]
    pub fn start<S: Simd>(&mut self, simd: S, source: Source, primitives: &[Primitive]) -> [Corner<S>; 3] {
        self.kind = primitives[0].group.kind;
        self.corners = primitives[0].corners.map(|corner| [corner as i32; LANES]);
        self.details = [primitives[0].detail; LANES];
        self.back_facing = 0;
        for (lane, primitive) in primitives.iter().enumerate().take(LANES) {
            for (lanes, corner) in self.corners.iter_mut().zip(primitive.corners) {
                lanes[lane] = corner as i32;
            }
            self.details[lane] = primitive.detail;
            self.back_facing |= u16::from(primitive.face == Face::Back) << lane;
        }
        self.provoking = self.corners[2];
        if self.kind != Kind::Triangle {
            self.corners[2] = self.corners[0];
        }

        let centre = source.tile.map(|pixel| pixel * ONE_PIXEL + ONE_PIXEL / 2);
        let mut corners = [Corner { x: ints(simd, 0), y: ints(simd, 0), depth: floats(simd, 0.0) }; 3];
        for (number, corner) in corners.iter_mut().enumerate() {
            let position = gather_values(source.vertices, load(simd, &self.corners[number]));
            let depth = position.z * MAX_DEPTH as f32;
            *corner = Corner { x: snap(position.x) - centre[0], y: snap(position.y) - centre[1], depth };
            self.inverse_w[number] = position.w.to_array();
        }
        self.origin = [in_pixels(corners[0].x).to_array(), in_pixels(corners[0].y).to_array()];
        self.depth = corners[0].depth.to_array();
        self.depth_gradient = Gradient::default();
        corners
    }

    /// How far a block's pixels lie from their primitive's origin.
    #[inline(always)]
    pub fn offsets<S: Simd>(&self, simd: S, fragments: Fragments) -> [f32x16<S>; 2] {
        let x: f32x16<S> = load(simd, &PIXEL_POSITIONS.x[fragments.column()]);
        let y: f32x16<S> = load(simd, &PIXEL_POSITIONS.y[fragments.row()]);
        [x - self.origin[0][fragments.shape()], y - self.origin[1][fragments.shape()]]
    }

    /// The weights as they are on the screen, without perspective.
    #[inline(always)]
    pub fn screen_weights<S: Simd>(&self, simd: S, fragments: Fragments) -> [f32x16<S>; 2] {
        let (offsets, shape) = (self.offsets(simd, fragments), fragments.shape());
        [change(&self.weights[0], shape, offsets), change(&self.weights[1], shape, offsets)]
    }

    #[inline(always)]
    pub fn depths<S: Simd>(&self, simd: S, fragments: Fragments) -> i32x16<S> {
        let shape = fragments.shape();
        let depth = change(&self.depth_gradient, shape, self.offsets(simd, fragments)) + self.depth[shape];
        round_to_int(depth.min(MAX_DEPTH as f32)).max(0)
    }
}

#[inline(always)]
fn change<S: Simd>(gradient: &Gradient, shape: usize, [x, y]: [f32x16<S>; 2]) -> f32x16<S> {
    x * gradient[0][shape] + y * gradient[1][shape]
}

#[inline(always)]
pub fn in_pixels<S: Simd>(fixed: i32x16<S>) -> f32x16<S> {
    to_floats(fixed) * (1.0 / ONE_PIXEL as f32)
}

/// The first pixel at or after a fixed-point coordinate.
#[inline(always)]
pub fn pixel_from<S: Simd>(fixed: i32x16<S>) -> i32x16<S> {
    (fixed + (ONE_PIXEL - 1)) >> SUBPIXEL_BITS
}

/// The x of a block's pixels for each column of blocks, and their y for each row.
#[repr(C, align(64))]
struct PixelPositions {
    x: [Lanes<f32>; BLOCKS_ACROSS],
    y: [Lanes<f32>; BLOCKS_ACROSS],
}

static PIXEL_POSITIONS: PixelPositions = {
    let mut table = PixelPositions { x: [[0.0; LANES]; BLOCKS_ACROSS], y: [[0.0; LANES]; BLOCKS_ACROSS] };
    let mut entry = 0;
    while entry < BLOCKS_ACROSS * LANES {
        let (block, lane) = (entry / LANES, entry % LANES);
        table.x[block][lane] = (block * BLOCK_SIZE + lane % BLOCK_SIZE) as f32;
        table.y[block][lane] = (block * BLOCK_SIZE + lane / BLOCK_SIZE) as f32;
        entry += 1;
    }
    table
};
