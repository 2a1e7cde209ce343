//! Fragments that wait to be shaded. Waiting lets a tile drop those that end up hidden.

use std::ops::Range;

use crate::pipeline::simd::LANES;
use crate::pipeline::tile::{BLOCKS_ACROSS, TILE_BLOCKS};

/// The fragments of one primitive within one block.
#[derive(Clone, Copy, Default)]
#[repr(align(8))]
pub struct Fragments {
    /// A bit for each pixel that is still to be drawn.
    pub mask: u16,
    /// The mask before any test.
    pub covered: u16,
    /// Where the colours are in the chunk, for fragments that move after they were shaded.
    pub place: u16,
    shape: u8,
    block: u8,
}

impl Fragments {
    #[inline(always)]
    pub fn new(shape: usize, block: usize, mask: u16) -> Self {
        Self { mask, covered: mask, place: 0, shape: shape as u8, block: block as u8 }
    }

    /// The primitive's lane in its set.
    #[inline(always)]
    pub fn shape(self) -> usize {
        self.shape as usize % LANES
    }

    #[inline(always)]
    pub fn block(self) -> usize {
        self.block as usize
    }

    #[inline(always)]
    pub fn column(self) -> usize {
        self.block() % BLOCKS_ACROSS
    }

    #[inline(always)]
    pub fn row(self) -> usize {
        self.block() / BLOCKS_ACROSS
    }
}

/// Whether fragments survive is unpredictable, so they are always stored, and only counted if they do.
pub struct Queue {
    fragments: Box<[Fragments; Self::CAPACITY]>,
    length: usize,
}

impl Default for Queue {
    fn default() -> Self {
        Self { fragments: Box::new([Fragments::default(); Self::CAPACITY]), length: 0 }
    }
}

impl Queue {
    const LARGEST_SET: usize = LANES * TILE_BLOCKS;
    const CAPACITY: usize = 2 * Self::LARGEST_SET;

    pub fn len(&self) -> usize {
        self.length
    }

    pub fn has_room_for_a_set(&self) -> bool {
        self.length + Self::LARGEST_SET < Self::CAPACITY
    }

    pub fn truncate(&mut self, length: usize) {
        self.length = length;
    }

    pub fn get_mut(&mut self, range: Range<usize>) -> &mut [Fragments] {
        &mut self.fragments[range]
    }

    #[inline(always)]
    pub fn appender(&mut self) -> Appender<'_> {
        Appender { length: self.length, fragments: &mut self.fragments, queue_length: &mut self.length }
    }

    /// Lets `narrow` give a new mask to the fragments from `start` on, and drops those left empty.
    #[inline(always)]
    pub fn narrow(&mut self, start: usize, narrow: impl FnMut(Fragments) -> u16) {
        self.length = start + keep_visible(&mut self.fragments[start..self.length], narrow);
    }
}

/// Keeps the length in a register while fragments are added.
pub struct Appender<'a> {
    fragments: &'a mut [Fragments; Queue::CAPACITY],
    length: usize,
    queue_length: &'a mut usize,
}

impl Appender<'_> {
    #[inline(always)]
    pub fn push(&mut self, fragments: Fragments) {
        self.fragments[self.length % Queue::CAPACITY] = fragments;
        self.length += usize::from(fragments.mask != 0);
    }
}

impl Drop for Appender<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        *self.queue_length = self.length;
    }
}

/// Gives all of `list` new masks, moves those that are not empty to the front, and counts them.
#[inline(always)]
pub fn keep_visible(list: &mut [Fragments], mut narrow: impl FnMut(Fragments) -> u16) -> usize {
    let mut kept = 0;
    for next in 0..list.len() {
        let fragments = list[next];
        let mask = narrow(fragments);
        list[kept] = Fragments { mask, ..fragments };
        kept += usize::from(mask != 0);
    }
    kept
}
