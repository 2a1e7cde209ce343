//! Samples textures. OpenGL 1.5, sections 3.8.6 to 3.8.9.

mod cube;
mod detail;
mod filter;
mod wrap;

use super::CHUNK;
use super::colors::Colors;
use crate::pipeline::raster::Fragments;
use crate::pipeline::simd::*;
use crate::pipeline::tile::Block;
use crate::pipeline::{Filter, Texture, TextureShape, TextureUnit};
use detail::Detail;

/// The s, t and r of a block's pixels.
pub type Coordinates = [Lanes<f32>; 3];

/// The weight that stands for one, in filters.
const WHOLE: u16 = 256;

/// One reading of a texture for each pixel of a block.
#[derive(Clone, Copy)]
struct Lookup<S: Simd> {
    coordinates: [f32x16<S>; 3],
    /// The pixels whose results matter.
    mask: u16,
    face: usize,
}

#[simd]
pub fn sample<S: Simd>(
    simd: S,
    unit: &TextureUnit,
    chunk: &[Fragments],
    coordinates: &mut [Coordinates; CHUNK],
    texels: &mut [Block],
) {
    let texture = &*unit.texture;
    let is_cube = texture.shape == TextureShape::Cube;
    if is_cube {
        cube::project(simd, &mut coordinates[..chunk.len()]);
    }
    let details = detail::measure(simd, unit, chunk, coordinates);
    for (number, ((fragments, [s, t, r]), block)) in chunk.iter().zip(&*coordinates).zip(texels).enumerate() {
        let lookup = Lookup {
            coordinates: [load(simd, s), load(simd, t), load(simd, r)],
            mask: fragments.mask,
            face: 0,
        };
        let detail = details.of(number);
        *block = to_pixels(if is_cube {
            sample_cube(simd, texture, &lookup, detail)
        } else if let Some(stretch) = details.stretch(number) {
            sample_stretched(simd, texture, &lookup, detail, stretch)
        } else {
            sample_levels(texture, lookup, detail)
        });
    }
}

#[inline(always)]
fn sample_levels<S: Simd>(texture: &Texture, mut lookup: Lookup<S>, detail: Detail) -> i32x16<S> {
    let simd = lookup.coordinates[0].simd;
    wrap::fold(texture, &mut lookup.coordinates);
    let nearer = sample_level(texture, &lookup, detail.level, detail.filter);
    if detail.share_of_next == 0 {
        return nearer.pack();
    }
    let further = sample_level(texture, &lookup, detail.level + 1, detail.filter);
    filter::linear(nearer, further, u16x32::splat(simd, detail.share_of_next)).pack()
}

#[inline(always)]
fn sample_level<S: Simd>(texture: &Texture, lookup: &Lookup<S>, level: usize, filter: Filter) -> Colors<S> {
    let image = &texture.images[level * texture.faces() + lookup.face];
    match filter::interior(texture, image, lookup, filter) {
        Some(colors) => colors,
        None => Colors::unpack(filter::anywhere(lookup.coordinates[0].simd, texture, image, lookup, filter)),
    }
}

/// One more copy of `sample_levels`, for the rarer cases to share.
#[simd]
fn sample_apart<S: Simd>(_: S, texture: &Texture, lookup: &Lookup<S>, detail: Detail) -> i32x16<S> {
    sample_levels(texture, *lookup, detail)
}

#[simd]
fn sample_cube<S: Simd>(simd: S, texture: &Texture, lookup: &Lookup<S>, detail: Detail) -> i32x16<S> {
    let (faces, coordinates) = cube::unfold(lookup.coordinates);
    let (mut texels, mut remaining) = (ints(simd, 0), lookup.mask);
    while remaining != 0 {
        let face = faces.as_slice()[remaining.trailing_zeros() as usize];
        let on_face = faces.simd_eq(face);
        let lookup = Lookup { coordinates, mask: remaining & to_bits(on_face), face: face as usize };
        texels = on_face.select(sample_apart(simd, texture, &lookup, detail), texels);
        remaining &= !lookup.mask;
    }
    texels
}

/// Anisotropic filtering: the average of readings spread along the pixel's longer side.
#[simd]
fn sample_stretched<S: Simd>(
    simd: S,
    texture: &Texture,
    lookup: &Lookup<S>,
    detail: Detail,
    stretch: detail::Stretch,
) -> i32x16<S> {
    let mut sum = Colors::level(simd, 0);
    for reading in 0..stretch.readings {
        let place = (f32::from(reading) + 0.5) / f32::from(stretch.readings) - 0.5;
        let [s, t, r] = lookup.coordinates;
        let coordinates = [s + stretch.side[0] * place, t + stretch.side[1] * place, r];
        sum = sum.add_unclamped(Colors::unpack(sample_apart(
            simd,
            texture,
            &Lookup { coordinates, ..*lookup },
            detail,
        )));
    }
    sum.divide(stretch.readings).pack()
}
