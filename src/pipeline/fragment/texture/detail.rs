//! The level of detail, once for each block. OpenGL 1.5, section 3.8.8.

use super::{CHUNK, Coordinates, WHOLE, cube};
use crate::pipeline::raster::Fragments;
use crate::pipeline::simd::*;
use crate::pipeline::tile::BLOCK_SIZE;
use crate::pipeline::{Filter, Texture, TextureShape, TextureUnit};

const MAX_LOD_BIAS: f32 = 16.0;
const MAX_READINGS: f32 = 16.0;

#[derive(Clone, Copy)]
pub struct Detail {
    pub filter: Filter,
    pub level: usize,
    /// Out of `WHOLE`.
    pub share_of_next: u16,
}

/// A pixel that is much longer than wide in the texture.
#[derive(Clone, Copy)]
pub struct Stretch {
    /// A power of two.
    pub readings: u16,
    /// The change of s and t along the longer side.
    pub side: [f32; 2],
}

/// A lane for each block of a chunk.
pub struct Details {
    /// For magnifying and for minifying.
    filters: [Filter; 2],
    minified: u16,
    /// Levels times `WHOLE`.
    levels: Lanes<i32>,
    stretched: u16,
    readings: Lanes<f32>,
    sides: [Lanes<f32>; 2],
}

impl Details {
    #[inline(always)]
    pub fn of(&self, block: usize) -> Detail {
        let level = self.levels[block] as u16;
        let filter = self.filters[usize::from(self.minified >> block & 1)];
        Detail { filter, level: usize::from(level / WHOLE), share_of_next: level % WHOLE }
    }

    #[inline(always)]
    pub fn stretch(&self, block: usize) -> Option<Stretch> {
        let stretch = || Stretch {
            readings: self.readings[block] as u16,
            side: [self.sides[0][block], self.sides[1][block]],
        };
        (self.stretched >> block & 1 != 0).then(stretch)
    }
}

#[simd]
pub fn measure<S: Simd>(
    simd: S,
    unit: &TextureUnit,
    chunk: &[Fragments],
    coordinates: &[Coordinates; CHUNK],
) -> Details {
    let (texture, sampler) = (&*unit.texture, &unit.texture.sampler);
    let mut details = Details {
        filters: [sampler.magnify, sampler.minify],
        minified: 0,
        levels: [0; LANES],
        stretched: 0,
        readings: [1.0; LANES],
        sides: [[0.0; LANES]; 2],
    };
    if sampler.mipmap.is_none() && sampler.magnify == sampler.minify {
        return details;
    }

    let (along_x, along_y) = differences(simd, chunk, coordinates, texture);
    let texels = Vector3::splat(simd, texture.texels_per_unit());
    let (x_squared, y_squared) =
        ((along_x * texels).dot(along_x * texels), (along_y * texels).dot(along_y * texels));
    let mut lod = log2(x_squared.max(y_squared)) * 0.5;
    if sampler.max_anisotropy >= 2.0 && texture.shape == TextureShape::TwoD && sampler.mipmap.is_some() {
        let most = sampler.max_anisotropy.min(MAX_READINGS) as u32;
        let excess = lod - log2(x_squared.min(y_squared).max(1.0)) * 0.5;
        let doublings = (excess + 0.5).floor().max(0.0).min(most.ilog2() as f32);
        let x_is_longer = x_squared.simd_gt(y_squared);
        lod -= doublings;
        details.stretched = to_bits(doublings.simd_gt(0.0));
        details.readings = exp2(doublings).to_array();
        details.sides = [
            x_is_longer.select(along_x.x, along_y.x).to_array(),
            x_is_longer.select(along_x.y, along_y.y).to_array(),
        ];
    }
    let lod =
        (lod + unit.lod_bias.clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS)).min(sampler.max_lod).max(sampler.min_lod);

    let sharpens =
        sampler.magnify == Filter::Linear && sampler.minify == Filter::Nearest && sampler.mipmap.is_some();
    let minified = lod.simd_gt(if sharpens { 0.5 } else { 0.5 / f32::from(WHOLE) });
    let last_level = (texture.images.len() / texture.faces() - 1) as f32;
    let level = match sampler.mipmap {
        None => floats(simd, 0.0),
        Some(Filter::Nearest) => (lod - 0.5).ceil(),
        Some(Filter::Linear) => lod,
    };
    details.minified = to_bits(minified);
    details.levels =
        (round_to_int(level.min(last_level) * f32::from(WHOLE)).max(0) & minified.to_vector()).to_array();
    details
}

/// How the coordinates change from one covered pixel of each block to its neighbours along x and y.
#[inline(always)]
fn differences<S: Simd>(
    simd: S,
    chunk: &[Fragments],
    coordinates: &[Coordinates; CHUNK],
    texture: &Texture,
) -> (Vector3<S>, Vector3<S>) {
    const MIDDLE_PIXELS: u16 = 0x0660;
    let is_cube = texture.shape == TextureShape::Cube;
    let axes = if is_cube { 3 } else { texture.dimensions() };
    let (mut here, mut beside, mut above) = ([[0.0; LANES]; 3], [[0.0; LANES]; 3], [[0.0; LANES]; 3]);
    for (block, (fragments, coordinates)) in chunk.iter().zip(coordinates).enumerate() {
        let middle = fragments.covered & MIDDLE_PIXELS;
        let pixel = if middle != 0 { middle } else { fragments.covered }.trailing_zeros() as usize % LANES;
        for axis in 0..axes.min(3) {
            here[axis][block] = coordinates[axis][pixel];
            beside[axis][block] = coordinates[axis][pixel ^ 1];
            above[axis][block] = coordinates[axis][pixel ^ BLOCK_SIZE];
        }
    }
    let here = Vector3::load(simd, &here);
    let (beside, above) = (Vector3::load(simd, &beside), Vector3::load(simd, &above));
    if is_cube {
        return (cube::onto_face_of(here, beside) - here, cube::onto_face_of(here, above) - here);
    }
    (beside - here, above - here)
}
