//! Finds the pixels inside boxes and edges, a block at a time.

use super::queue::Appender;
use super::shapes::ONE_PIXEL;
use super::{Fragments, Queue};
use crate::math::Rect;
use crate::pipeline::SUBPIXEL_BITS;
use crate::pipeline::simd::*;
use crate::pipeline::tile::{BLOCK_SIZE, BLOCKS_ACROSS, TILE_SIZE};

/// Up to this many blocks in a box, trying each is quicker than finding those that the edges leave.
const FEW_BLOCKS: usize = 6;
const BLOCK: i32 = BLOCK_SIZE as i32;

/// A pixel is covered if it is in the box and no edge is negative there. A lane for each primitive.
#[derive(Default)]
pub struct Outlines {
    pub bounds: Boxes,
    /// Rectangles have none.
    pub edges: Option<[Edge; 3]>,
}

#[derive(Default)]
pub struct Boxes {
    pub left: Lanes<i32>,
    pub bottom: Lanes<i32>,
    pub right: Lanes<i32>,
    pub top: Lanes<i32>,
}

impl Boxes {
    #[inline(always)]
    pub fn new<S: Simd>([left, right]: [i32x16<S>; 2], [bottom, top]: [i32x16<S>; 2], limits: Rect) -> Self {
        Self {
            left: left.max(limits.left).to_array(),
            bottom: bottom.max(limits.bottom).to_array(),
            right: right.min(limits.right).to_array(),
            top: top.min(limits.top).to_array(),
        }
    }
}

/// The function `at_origin + x * step_x + y * step_y` of a pixel.
#[derive(Clone, Copy, Default)]
pub struct Edge {
    at_origin: Lanes<i32>,
    step_x: Lanes<i32>,
    step_y: Lanes<i32>,
}

impl Edge {
    /// The edge through a point, with the inside towards `normal`; all in fixed point. `slack` widens it,
    /// in the function's own units. Pixels exactly on a left or a bottom edge are inside, as in Mesa.
    #[inline(always)]
    pub fn new<S: Simd>([x, y]: [i32x16<S>; 2], [a, b]: [i32x16<S>; 2], slack: i32x16<S>) -> Self {
        // No edge changes by this much across a tile, so clamping to it changes no sign.
        const FAR: f32 = (1 << 30) as f32;
        let excludes_ties = a.simd_lt(0) | a.simd_eq(0) & b.simd_le(0);
        // Whole pixels and fractions are multiplied apart, which keeps the sign exact in 32 bits.
        let (whole_x, whole_y) = (x >> SUBPIXEL_BITS, y >> SUBPIXEL_BITS);
        let fractions = excludes_ties.to_vector() - a * (x & (ONE_PIXEL - 1)) - b * (y & (ONE_PIXEL - 1));
        let exact = (fractions >> SUBPIXEL_BITS) - a * whole_x - b * whole_y + slack;
        let estimate =
            to_floats(slack) - to_floats(a) * to_floats(whole_x) - to_floats(b) * to_floats(whole_y);
        let at_origin = estimate.abs().simd_lt(FAR).select(exact, estimate.max(-FAR).min(FAR).to_int());
        Self { at_origin: at_origin.to_array(), step_x: a.to_array(), step_y: b.to_array() }
    }

    #[inline(always)]
    fn at(&self, shape: usize, x: i32, y: i32) -> i32 {
        let change = self.step_x[shape].wrapping_mul(x).wrapping_add(self.step_y[shape].wrapping_mul(y));
        self.at_origin[shape].wrapping_add(change)
    }

    /// The change from a block's first pixel to each of its pixels.
    #[inline(always)]
    fn across_block<S: Simd>(&self, simd: S, shape: usize) -> i32x16<S> {
        let lanes = lane_numbers(simd);
        (lanes & (BLOCK - 1)) * self.step_x[shape] + (lanes >> BLOCK.ilog2()) * self.step_y[shape]
    }
}

/// One primitive's box, as the blocks that it touches and a bit for each of its columns and rows.
struct Area {
    first: [usize; 2],
    end: [usize; 2],
    pixels: [u64; 2],
}

impl Area {
    #[inline(always)]
    fn new(boxes: &Boxes, shape: usize) -> Self {
        let from = [boxes.left[shape] as usize, boxes.bottom[shape] as usize];
        let to = [boxes.right[shape] as usize, boxes.top[shape] as usize];
        Self {
            first: from.map(|pixel| pixel / BLOCK_SIZE),
            end: to.map(|pixel| (pixel - 1) / BLOCK_SIZE + 1),
            pixels: [0, 1].map(|axis| u64::MAX << from[axis] & u64::MAX >> (TILE_SIZE - to[axis])),
        }
    }

    #[inline(always)]
    fn mask(&self, column: usize, row: usize) -> u16 {
        /// For each choice among a block's four rows, a bit at the start of each chosen row.
        const ROW_STARTS: [u16; 16] = [
            0x0000, 0x0001, 0x0010, 0x0011, 0x0100, 0x0101, 0x0110, 0x0111, 0x1000, 0x1001, 0x1010, 0x1011,
            0x1100, 0x1101, 0x1110, 0x1111,
        ];
        let columns = self.pixels[0] >> (column * BLOCK_SIZE) & 0xf;
        let rows = self.pixels[1] >> (row * BLOCK_SIZE) & 0xf;
        columns as u16 * ROW_STARTS[rows as usize]
    }
}

#[simd]
pub fn scan<S: Simd>(simd: S, outlines: &Outlines, count: usize, queue: &mut Queue) {
    let Boxes { left, bottom, right, top } = &outlines.bounds;
    let has_pixels = load::<S, _, i32x16<S>>(simd, left).simd_lt(*right)
        & load::<S, _, i32x16<S>>(simd, bottom).simd_lt(*top);
    let mut queue = queue.appender();
    for shape in set_bits(to_bits(has_pixels) & u16::MAX >> (LANES - count)) {
        let area = Area::new(&outlines.bounds, shape);
        let blocks = (area.end[0] - area.first[0]) * (area.end[1] - area.first[1]);
        match &outlines.edges {
            None => each_block(
                &area,
                shape,
                blocks,
                &mut queue,
                #[inline(always)]
                |_, _| u16::MAX,
            ),
            Some(edges) if blocks <= FEW_BLOCKS => {
                let coverage = Coverage::new(simd, edges, shape);
                each_block(
                    &area,
                    shape,
                    blocks,
                    &mut queue,
                    #[inline(always)]
                    |column, row| coverage.of(column, row),
                );
            }
            Some(edges) => scan_large(simd, edges, &area, shape, &mut queue),
        }
    }
}

/// One flat loop, since nested ones of such short and changing lengths are mispredicted twice as often.
#[inline(always)]
fn each_block(
    area: &Area,
    shape: usize,
    blocks: usize,
    queue: &mut Appender,
    inside: impl Fn(usize, usize) -> u16,
) {
    let [mut column, mut row] = area.first;
    for _ in 0..blocks {
        queue.push(Fragments::new(
            shape,
            row * BLOCKS_ACROSS + column,
            inside(column, row) & area.mask(column, row),
        ));
        let wraps = column + 1 == area.end[0];
        column = std::hint::select_unpredictable(wraps, area.first[0], column + 1);
        row += usize::from(wraps);
    }
}

/// Sorts a whole row of blocks at once into those outside, those inside and those on an edge.
#[inline(always)]
fn scan_large<S: Simd>(simd: S, edges: &[Edge; 3], area: &Area, shape: usize, queue: &mut Appender) {
    let (mut highest, mut lowest) = ([ints(simd, 0); 3], [ints(simd, 0); 3]);
    for (number, edge) in edges.iter().enumerate() {
        let (step_x, step_y) = (edge.step_x[shape], edge.step_y[shape]);
        let starts = lane_numbers(simd) * BLOCK * step_x + edge.at(shape, 0, area.first[1] as i32 * BLOCK);
        highest[number] = starts + step_x.max(0).wrapping_add(step_y.max(0)).wrapping_mul(BLOCK - 1);
        lowest[number] = starts + step_x.min(0).wrapping_add(step_y.min(0)).wrapping_mul(BLOCK - 1);
    }
    let columns = u16::MAX << area.first[0] & u16::MAX >> (BLOCKS_ACROSS - area.end[0]);
    let (mut whole, mut partial) = ([0u64; 4], [0u64; 4]);
    for row in area.first[1]..area.end[1] {
        let (touched, inside) = (none_negative(highest) & columns, none_negative(lowest) & columns);
        whole[row / 4] |= u64::from(inside) << (row % 4 * BLOCKS_ACROSS);
        partial[row / 4] |= u64::from(touched & !inside) << (row % 4 * BLOCKS_ACROSS);
        for (number, edge) in edges.iter().enumerate() {
            highest[number] += edge.step_y[shape].wrapping_mul(BLOCK);
            lowest[number] += edge.step_y[shape].wrapping_mul(BLOCK);
        }
    }

    let coverage = Coverage::new(simd, edges, shape);
    for word in area.first[1] / 4..area.end[1].div_ceil(4) {
        for block in set_bits(partial[word]).map(|bit| word * 64 + bit) {
            let (column, row) = (block % BLOCKS_ACROSS, block / BLOCKS_ACROSS);
            queue.push(Fragments::new(shape, block, coverage.of(column, row) & area.mask(column, row)));
        }
        for block in set_bits(whole[word]).map(|bit| word * 64 + bit) {
            queue.push(Fragments::new(shape, block, area.mask(block % BLOCKS_ACROSS, block / BLOCKS_ACROSS)));
        }
    }
}

/// The edges of one primitive, ready to be tried on blocks.
struct Coverage<'a, S: Simd> {
    edges: &'a [Edge; 3],
    shape: usize,
    across_block: [i32x16<S>; 3],
}

impl<'a, S: Simd> Coverage<'a, S> {
    #[inline(always)]
    fn new(simd: S, edges: &'a [Edge; 3], shape: usize) -> Self {
        let [a, b, c] = edges;
        let across_block =
            [a.across_block(simd, shape), b.across_block(simd, shape), c.across_block(simd, shape)];
        Self { edges, shape, across_block }
    }

    #[inline(always)]
    fn of(&self, column: usize, row: usize) -> u16 {
        let mut values = self.across_block;
        for (value, edge) in values.iter_mut().zip(self.edges) {
            *value += edge.at(self.shape, column as i32 * BLOCK, row as i32 * BLOCK);
        }
        none_negative(values)
    }
}

#[inline(always)]
fn none_negative<S: Simd>([a, b, c]: [i32x16<S>; 3]) -> u16 {
    !to_bits((a | b | c).simd_lt(0))
}
