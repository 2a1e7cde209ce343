//! A batch's primitives, sorted by the tiles that they may touch.

use std::ops::Range;

use glam::Vec2;

use crate::math::Rect;
use crate::pipeline::Face;
use crate::pipeline::tile::TILE_SIZE;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Triangle,
    Line,
    Point,
    Bitmap,
    Image,
}

/// Primitives of one group can be set up side by side.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Group {
    pub pass: u16,
    pub kind: Kind,
}

#[derive(Clone, Copy, Debug)]
pub struct Primitive {
    /// Places among the batch's transformed values. The last gives the colour in flat shading.
    pub corners: [u32; 3],
    pub group: Group,
    pub face: Face,
    /// A triangle's boundary edges, a line's stipple counter, or a picture's number.
    pub detail: u32,
}

#[derive(Default)]
pub struct Bins {
    pub primitives: Vec<Primitive>,
    /// The numbers of primitives, tile after tile, and in drawing order within a tile.
    pub entries: Vec<u32>,
    /// Each touched tile, with its part of the entries.
    pub tiles: Vec<(u32, Range<u32>)>,
    /// Bounds every primitive.
    pub bounds: Rect,
    /// The pixels of all bounding boxes: a measure of the work to come.
    pub area: usize,
    tiles_across: usize,
    /// Tiles and primitives, in drawing order.
    unsorted: Vec<(u32, u32)>,
    counts: Vec<u32>,
}

impl Bins {
    pub fn reset(&mut self, target: Rect) {
        self.primitives.clear();
        self.tiles.clear();
        self.unsorted.clear();
        self.bounds = Rect { left: i32::MAX, bottom: i32::MAX, right: 0, top: 0 };
        self.area = 0;
        self.tiles_across = target.width().div_ceil(TILE_SIZE);
    }

    /// `bounds` must lie within the target.
    #[inline(always)]
    pub fn add(&mut self, primitive: Primitive, bounds: Rect) {
        self.add_where(primitive, bounds, || |_| true);
    }

    /// For a large primitive, `make_test` gives a test of whether it reaches the tile around a centre.
    #[inline(always)]
    pub fn add_where<T: Fn(Vec2) -> bool>(
        &mut self,
        primitive: Primitive,
        bounds: Rect,
        make_test: impl FnOnce() -> T,
    ) {
        if bounds.is_empty() {
            return;
        }
        let number = self.primitives.len() as u32;
        self.primitives.push(primitive);
        self.area += (bounds.right - bounds.left) as usize * (bounds.top - bounds.bottom) as usize;
        self.bounds = Rect {
            left: self.bounds.left.min(bounds.left),
            bottom: self.bounds.bottom.min(bounds.bottom),
            right: self.bounds.right.max(bounds.right),
            top: self.bounds.top.max(bounds.top),
        };
        let (columns, rows) = tile_spans(bounds);
        if columns.len() + rows.len() == 2 {
            self.unsorted.push(((rows.start * self.tiles_across + columns.start) as u32, number));
            return;
        }
        let reaches = (columns.len() > 1 && rows.len() > 1).then(make_test);
        for row in rows {
            for column in columns.clone() {
                let centre = (Vec2::new(column as f32, row as f32) + 0.5) * TILE_SIZE as f32;
                if reaches.as_ref().is_none_or(|reaches| reaches(centre)) {
                    self.unsorted.push(((row * self.tiles_across + column) as u32, number));
                }
            }
        }
    }

    /// A counting sort, over just the tiles between the first and the last that were touched.
    pub fn sort(&mut self) {
        self.entries.resize(self.unsorted.len(), 0);
        if self.unsorted.is_empty() {
            return;
        }
        let (columns, rows) = tile_spans(self.bounds);
        let first = (rows.start * self.tiles_across + columns.start) as u32;
        self.counts.clear();
        self.counts.resize((rows.len() - 1) * self.tiles_across + columns.len(), 0);
        for &(tile, _) in &self.unsorted {
            self.counts[(tile - first) as usize] += 1;
        }
        let mut end = 0;
        for (tile, count) in (first..).zip(&mut self.counts).filter(|(_, count)| **count > 0) {
            let start = end;
            end += std::mem::replace(count, start);
            self.tiles.push((tile, start..end));
        }
        for &(tile, primitive) in &self.unsorted {
            let next = &mut self.counts[(tile - first) as usize];
            self.entries[*next as usize] = primitive;
            *next += 1;
        }
    }
}

#[inline(always)]
fn tile_spans(bounds: Rect) -> (Range<usize>, Range<usize>) {
    let span = |from: i32, to: i32| from as usize / TILE_SIZE..(to as usize - 1) / TILE_SIZE + 1;
    (span(bounds.left, bounds.right), span(bounds.bottom, bounds.top))
}
