//! The edges that a vertical line meets, from the bottom up.

use std::cmp::Ordering;

use super::graph::EdgeId;

/// Slots are kept in blocks, so that a change moves few of them however many there are.
const BLOCK_LEN: usize = 128;

/// A place in the line. Each edge owns one, and two edges that cross trade theirs.
type Slot = usize;

/// Where edges were just taken out, and where others can go in.
#[derive(Clone, Copy)]
pub struct Gap {
    pub below: Option<EdgeId>,
    pub above: Option<EdgeId>,
    block: usize,
    index: usize,
}

pub struct SweepLine {
    /// Never empty. A block is empty only if it is the only one, or holds an open gap.
    blocks: Vec<Vec<Slot>>,
    slot_of: Vec<Slot>,
    edge_in: Vec<EdgeId>,
    slot_below: Vec<Option<Slot>>,
    slot_above: Vec<Option<Slot>>,
}

impl SweepLine {
    pub fn new(edge_count: usize) -> Self {
        Self {
            blocks: vec![Vec::new()],
            slot_of: (0..edge_count).collect(),
            edge_in: (0..edge_count).collect(),
            slot_below: vec![None; edge_count],
            slot_above: vec![None; edge_count],
        }
    }

    pub fn below(&self, edge: EdgeId) -> Option<EdgeId> {
        self.slot_below[self.slot_of[edge]].map(|slot| self.edge_in[slot])
    }

    pub fn above(&self, edge: EdgeId) -> Option<EdgeId> {
        self.slot_above[self.slot_of[edge]].map(|slot| self.edge_in[slot])
    }

    pub fn swap(&mut self, a: EdgeId, b: EdgeId) {
        self.edge_in.swap(self.slot_of[a], self.slot_of[b]);
        self.slot_of.swap(a, b);
    }

    /// Moves the edges that pass through a point to `taken`. [`Self::fill`] must follow.
    pub fn take(&mut self, passes: impl Fn(EdgeId) -> Ordering, taken: &mut Vec<EdgeId>) -> Gap {
        let edge_in = &self.edge_in;
        let is_below = |&slot: &Slot| passes(edge_in[slot]).is_lt();
        let block = self.blocks[1..].partition_point(|slots| is_below(&slots[0]));
        let index = self.blocks[block].partition_point(is_below);
        let below = index.checked_sub(1).map(|index| edge_in[self.blocks[block][index]]);

        taken.clear();
        let (mut current, mut start) = (block, index);
        let above = loop {
            let Some(slots) = self.blocks.get_mut(current) else { break None };
            let count = slots[start..].iter().take_while(|&&slot| passes(edge_in[slot]).is_eq()).count();
            taken.extend(slots.drain(start..start + count).map(|slot| edge_in[slot]));
            if let Some(&slot) = slots.get(start) {
                break Some(edge_in[slot]);
            }
            (current, start) = (current + 1, 0);
        };
        self.blocks.drain(block + 1..current.max(block + 1));
        Gap { below, above, block, index }
    }

    /// Closes a gap with `edges`, given from the bottom up.
    pub fn fill(&mut self, gap: Gap, edges: impl Iterator<Item = EdgeId> + Clone) {
        let mut lower = gap.below;
        for upper in edges.clone().map(Some).chain([gap.above]) {
            self.link(lower, upper);
            lower = upper;
        }

        let slots = &mut self.blocks[gap.block];
        slots.splice(gap.index..gap.index, edges.map(|edge| self.slot_of[edge]));
        if slots.len() > 2 * BLOCK_LEN {
            let smaller: Vec<_> = slots.chunks(BLOCK_LEN).map(<[Slot]>::to_vec).collect();
            self.blocks.splice(gap.block..=gap.block, smaller);
        } else if slots.is_empty() && self.blocks.len() > 1 {
            self.blocks.remove(gap.block);
        }
    }

    fn link(&mut self, lower: Option<EdgeId>, upper: Option<EdgeId>) {
        let [lower, upper] = [lower, upper].map(|edge| edge.map(|edge| self.slot_of[edge]));
        if let Some(lower) = lower {
            self.slot_above[lower] = upper;
        }
        if let Some(upper) = upper {
            self.slot_below[upper] = lower;
        }
    }
}
