//! The second half of the pipeline: draws the primitives of one tile, in order.
//!
//! Fragments are tested as they come, but shaded only later. By then it is known which of them
//! opaque ones have covered, and those are never shaded at all.

use std::ops::Range;
use std::sync::atomic::Ordering;

use super::fragment::{self, CHUNK, Shader};
use super::geometry::{Group, Primitive};
use super::job::Job;
use super::raster::{self, DepthStencil, Fragments, Queue, Set, Shapes, Source, keep_visible};
use super::simd::*;
use super::tile::{Block, TILE_BLOCKS, Tile};
use super::{AlphaTest, FragmentState};

/// The sets that may wait to be shaded. Their shapes should stay in the cache.
const MAX_WAITING: usize = 128;

/// All that is needed to draw one tile.
pub struct TileWork<'a> {
    /// The tile's first pixel in the window.
    pub origin: [i32; 2],
    pub bins: &'a [Bin],
    /// Each with whether it has alpha.
    pub colors: Vec<(&'a mut Tile, bool)>,
    pub depth_stencil: DepthStencil<'a>,
}

/// The entries of one job that belong to a tile.
#[derive(Clone)]
pub struct Bin {
    pub job: usize,
    pub entries: Range<usize>,
}

/// A thread's working memory for tiles.
#[derive(Default)]
pub struct Painter {
    shader: Shader,
    queue: Queue,
    waiting: Vec<Waiting>,
    /// Those of the waiting sets, and then spare ones.
    shapes: Vec<Shapes>,
    primitives: Vec<Primitive>,
}

struct Waiting {
    job: usize,
    group: Group,
    fragments: Range<usize>,
}

impl Painter {
    pub fn paint<S: Simd>(&mut self, simd: S, jobs: &[Job], mut work: TileWork) {
        for bin in work.bins {
            let bins = &jobs[bin.job].binned.bins;
            let mut entries = &bins.entries[bin.entries.clone()];
            while let Some(&first) = entries.first() {
                let group = bins.primitives[first as usize].group;
                let primitives = entries.iter().take(LANES).map(|&entry| bins.primitives[entry as usize]);
                self.primitives.clear();
                self.primitives.extend(primitives.take_while(|primitive| primitive.group == group));
                entries = &entries[self.primitives.len()..];
                self.draw_set(simd, jobs, bin.job, group, &mut work);
            }
        }
        self.shade_waiting(simd, jobs, &mut work);
    }

    fn draw_set<S: Simd>(&mut self, simd: S, jobs: &[Job], job: usize, group: Group, work: &mut TileWork) {
        let source = source(&jobs[job], group, work);
        let state = &*source.pass.fragment;
        if state.alpha_test.is_some() || self.waiting.len() == MAX_WAITING || !self.queue.has_room_for_a_set()
        {
            self.shade_waiting(simd, jobs, work);
        }
        if self.shapes.len() == self.waiting.len() {
            self.shapes.push(Shapes::default());
        }
        let (shapes, start) = (&mut self.shapes[self.waiting.len()], self.queue.len());
        raster::rasterize(simd, source, &self.primitives, shapes, &mut self.queue);
        let (set, end) = (Set { source, shapes }, self.queue.len());
        let list = self.queue.get_mut(start..end);

        let mut kept = 0;
        match state.alpha_test {
            _ if list.is_empty() => {}
            Some(test) => draw_alpha_tested(simd, &set, test, list, &mut self.shader, work),
            None => kept = work.depth_stencil.test(simd, &set, list),
        }
        count_samples(state, &list[..kept]);
        if kept == 0 || state.color_mask == 0 || work.colors.is_empty() {
            self.queue.truncate(start);
        } else {
            self.queue.truncate(start + kept);
            self.waiting.push(Waiting { job, group, fragments: start..start + kept });
        }
    }

    fn shade_waiting<S: Simd>(&mut self, simd: S, jobs: &[Job], work: &mut TileWork) {
        self.drop_hidden(jobs, work);
        for (waiting, shapes) in self.waiting.drain(..).zip(&self.shapes) {
            if waiting.fragments.is_empty() {
                continue;
            }
            let set = Set { source: source(&jobs[waiting.job], waiting.group, work), shapes };
            self.shader.prepare(simd, &set);
            for chunk in self.queue.get_mut(waiting.fragments).chunks(CHUNK) {
                write(simd, &set, chunk, self.shader.shade(simd, &set, chunk), work);
            }
        }
        self.queue.truncate(0);
    }

    /// Goes through the fragments from the last to the first, noting which pixels are settled.
    fn drop_hidden(&mut self, jobs: &[Job], work: &TileWork) {
        let mut settled = [0u16; TILE_BLOCKS];
        let mut any_settled = false;
        for waiting in self.waiting.iter_mut().rev() {
            let opaque = fragment::is_opaque(&source(&jobs[waiting.job], waiting.group, work).pass.fragment);
            any_settled |= opaque;
            if !any_settled {
                continue;
            }
            let hiding = if opaque { u16::MAX } else { 0 };
            let list = self.queue.get_mut(waiting.fragments.clone());
            let mut first_kept = list.len();
            for next in (0..list.len()).rev() {
                let mut fragments = list[next];
                let settled = &mut settled[fragments.block()];
                fragments.mask &= !*settled;
                *settled |= fragments.mask & hiding;
                list[first_kept - 1] = fragments;
                first_kept -= usize::from(fragments.mask != 0);
            }
            waiting.fragments.start += first_kept;
        }
    }
}

fn source<'a>(job: &'a Job, group: Group, work: &TileWork) -> Source<'a> {
    Source {
        pass: &job.batch.passes[group.pass as usize],
        vertices: job.binned.vertices.values(),
        pictures: &job.batch.pictures,
        tile: work.origin,
    }
}

/// With the alpha test, colour decides who gets to the depth and stencil tests, so nothing can wait.
#[simd]
fn draw_alpha_tested<S: Simd>(
    simd: S,
    set: &Set,
    test: AlphaTest,
    list: &mut [Fragments],
    shader: &mut Shader,
    work: &mut TileWork,
) {
    let candidates = work.depth_stencil.reject_early(simd, set, list);
    shader.prepare(simd, set);
    for chunk in list[..candidates].chunks_mut(CHUNK) {
        let colors = shader.shade(simd, set, chunk);
        chunk.iter_mut().zip(0..).for_each(|(fragments, place)| fragments.place = place);
        let kept = keep_visible(
            chunk,
            #[inline(always)]
            |fragments| fragments.mask & fragment::alpha_test(simd, test, &colors[fragments.place as usize]),
        );
        let kept = work.depth_stencil.test(simd, set, &mut chunk[..kept]);
        for (number, fragments) in chunk[..kept].iter().enumerate() {
            colors[number] = colors[fragments.place as usize];
        }
        count_samples(&set.source.pass.fragment, &chunk[..kept]);
        write(simd, set, &chunk[..kept], colors, work);
    }
}

fn write<S: Simd>(simd: S, set: &Set, chunk: &[Fragments], colors: &[Block], work: &mut TileWork) {
    for (tile, has_alpha) in &mut work.colors {
        fragment::merge(simd, &set.source.pass.fragment, chunk, colors, tile.blocks_mut(), *has_alpha);
    }
}

fn count_samples(state: &FragmentState, list: &[Fragments]) {
    if let Some(counter) = &state.samples_passed {
        let samples = list.iter().map(|fragments| u64::from(fragments.mask.count_ones())).sum();
        counter.fetch_add(samples, Ordering::Relaxed);
    }
}
