//! Reads and filters one level of any texture, a block at a time.

use super::WHOLE;
use super::wrap::{FRACTION_BITS, Neighbours};
use crate::pipeline::comparator::Comparator;
use crate::pipeline::fragment::ALPHA_BITS;
use crate::pipeline::fragment::colors::{Colors, doubled};
use crate::pipeline::simd::*;
use crate::pipeline::{BaseFormat, Comparison, Filter, MAX_DEPTH, TexelKind, Texture, TextureImage};

/// Any kind of image, at any coordinates.
#[simd]
pub fn anywhere<S: Simd>(
    simd: S,
    texture: &Texture,
    image: &TextureImage,
    coordinates: &Vector3<S>,
    filter: Filter,
) -> i32x16<S> {
    let coordinates = [coordinates.x, coordinates.y, coordinates.z];
    let mut axes = [Neighbours::none(simd); 3];
    for (axis, neighbours) in axes.iter_mut().enumerate().take(texture.dimensions()) {
        *neighbours = Neighbours::new(texture, image, axis, coordinates[axis], filter);
    }
    let [x, y, z] = &axes;
    let reads = if filter == Filter::Nearest { 1 } else { 1 << texture.dimensions() };
    let mut texels = [ints(simd, 0); 8];
    for (corner, texel) in texels.iter_mut().enumerate().take(reads) {
        let (column, row, slice) = (corner & 1, corner >> 1 & 1, corner >> 2);
        let stored = gather(&image.texels, x.offsets[column] + y.offsets[row] + z.offsets[slice]);
        let outside = x.outside[column] | y.outside[row] | z.outside[slice];
        *texel = outside.select(ints(simd, texture.sampler.border as i32), stored);
        if let TexelKind::Depth { compare } = texture.texels {
            *texel = depth_as_color(*texel, compare, coordinates[2], texture.format);
        }
    }
    let [a, b, c, d, e, f, g, h] = texels;
    if reads == 1 {
        return a;
    }
    let nearer = bilinear([a, b, c, d], x.share_of_second, y.share_of_second);
    if reads < 8 {
        return nearer.pack();
    }
    let further = bilinear([e, f, g, h], x.share_of_second, y.share_of_second);
    linear(nearer, further, doubled(z.share_of_second)).pack()
}

#[inline(always)]
pub fn linear<S: Simd>(first: Colors<S>, second: Colors<S>, share_of_second: u16x32<S>) -> Colors<S> {
    first.weighted(WHOLE - share_of_second).add_unclamped(second.weighted(share_of_second)).divide(WHOLE)
}

/// The texels are the lower two, then the upper two.
#[inline(always)]
pub fn bilinear<S: Simd>([a, b, c, d]: [i32x16<S>; 4], right: i32x16<S>, up: i32x16<S>) -> Colors<S> {
    let (right, up) = (doubled(right), doubled(up));
    let both = (right * up + WHOLE / 2) >> FRACTION_BITS;
    let only_up = up - both;
    Colors::unpack(a)
        .weighted(WHOLE - right - only_up)
        .add_unclamped(Colors::unpack(b).weighted(right - both))
        .add_unclamped(Colors::unpack(c).weighted(only_up))
        .add_unclamped(Colors::unpack(d).weighted(both))
        .divide(WHOLE)
}

/// OpenGL 1.5, section 3.8.14. Comparing before filtering softens the edges of shadows.
#[inline(always)]
fn depth_as_color<S: Simd>(
    texels: i32x16<S>,
    compare: Option<Comparison>,
    r: f32x16<S>,
    format: BaseFormat,
) -> i32x16<S> {
    let depth = texels & MAX_DEPTH as i32;
    let level = match compare {
        None => round_to_int(to_floats(depth) * (255.0 / MAX_DEPTH as f32)),
        Some(comparison) => {
            Comparator::new(comparison).holds(round_to_int(saturate(r) * MAX_DEPTH as f32), depth).to_vector()
                & 0xff
        }
    };
    match format {
        BaseFormat::Alpha => level << 24,
        BaseFormat::Intensity => level * 0x0101_0101,
        _ => (level * 0x01_0101) | ALPHA_BITS as i32,
    }
}
