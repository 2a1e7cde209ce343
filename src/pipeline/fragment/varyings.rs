//! Interpolates the values of vertices across primitives, with perspective. OpenGL 1.5, section 3.5.1.

use super::texture::Coordinates;
use crate::pipeline::geometry::Kind;
use crate::pipeline::raster::{Fragments, Linear, Set, Shapes, pixel_positions};
use crate::pipeline::simd::*;
use crate::pipeline::tile::Block;
use crate::pipeline::{Face, PointShape, TEXTURE_UNITS, TextureShape, TextureUnit, Value};

/// The shares of a primitive's second and third corner in each pixel of a block.
pub type Weights = [Lanes<f32>; 2];

/// One value at the first corner of each primitive of a set, and its change to the other two.
#[derive(Clone, Copy, Default)]
pub struct Ramp {
    base: Lanes<f32>,
    changes: [Lanes<f32>; 2],
}

impl Ramp {
    #[inline(always)]
    pub fn at<S: Simd>(&self, fragments: Fragments, [second, third]: [f32x16<S>; 2]) -> f32x16<S> {
        let shape = fragments.shape();
        second * self.changes[0][shape] + third * self.changes[1][shape] + self.base[shape]
    }

    #[inline(always)]
    fn is_level<S: Simd>(&self, simd: S) -> bool {
        let [second, third] = load_weights(simd, &self.changes);
        (second.simd_eq(0.0) & third.simd_eq(0.0)).all_true()
    }
}

#[derive(Default)]
#[repr(C, align(64))]
pub struct ColorRamps {
    /// From 0.5 to 255.5, so that truncating rounds.
    channels: [Ramp; 4],
    /// Stands for the channels if no primitive of the set has a gradient.
    level: Lanes<u32>,
    is_level: bool,
}

#[derive(Default)]
#[repr(C, align(64))]
pub struct TexCoordRamps {
    components: [Ramp; 4],
    is_projective: bool,
}

#[derive(Default)]
#[repr(C)]
pub struct Varyings {
    pub primary: ColorRamps,
    pub secondary: ColorRamps,
    pub tex_coords: [TexCoordRamps; TEXTURE_UNITS],
    pub fog: Ramp,
    /// The two weights, each over w, and one over w. Absent if w is the same at all corners.
    pub perspective: Option<[Linear; 3]>,
    pub needs_weights: bool,
}

#[simd]
pub fn set_up<S: Simd>(simd: S, set: &Set, varyings: &mut Varyings) {
    let (shapes, values, pass) = (set.shapes, set.source.vertices, set.source.pass);
    let layout = pass.layout;
    let corners =
        [load(simd, &shapes.corners[0]), load(simd, &shapes.corners[1]), load(simd, &shapes.corners[2])];
    let has_one_corner = !matches!(shapes.kind, Kind::Triangle | Kind::Line);

    let [front, back] = [Face::Front, Face::Back].map(|face| layout.color(face) as i32);
    let color = to_mask(simd, shapes.back_facing).select(ints(simd, back), ints(simd, front));
    let colored = if pass.geometry.flat_shading { [load(simd, &shapes.provoking); 3] } else { corners };
    let is_flat = pass.geometry.flat_shading || has_one_corner;
    let colors = [&mut varyings.primary, &mut varyings.secondary];
    for (slot, ramps) in colors.into_iter().take(1 + layout.has_secondary as usize).enumerate() {
        let places = [colored[0] + color, colored[1] + color, colored[2] + color];
        set_up_color(simd, &values[slot..], &places, is_flat, ramps);
    }
    if layout.has_fog {
        let mut ramps = [Ramp::default(); 4];
        set_up_ramps(simd, &values[layout.fog_and_size()..], &corners, has_one_corner, &mut ramps);
        varyings.fog = ramps[0];
    }
    for unit in set_bits(layout.units) {
        let TexCoordRamps { components, is_projective } = &mut varyings.tex_coords[unit];
        match (shapes.kind, pass.geometry.points.shape) {
            (Kind::Point, PointShape::Sprite { replaced_units, .. }) if replaced_units & 1 << unit != 0 => {
                *components = [Ramp::default(); 4];
                components[0].changes[0] = [1.0; LANES];
                components[1].changes[1] = [1.0; LANES];
                components[3].base = [1.0; LANES];
            }
            _ => set_up_ramps(simd, &values[layout.tex_coord(unit)..], &corners, has_one_corner, components),
        }
        let q = &components[3];
        *is_projective =
            !(q.is_level(simd) && load::<S, _, f32x16<S>>(simd, &q.base).simd_eq(1.0).all_true());
    }

    varyings.needs_weights =
        !varyings.primary.is_level || layout.has_secondary || layout.has_fog || layout.units != 0;
    if varyings.needs_weights {
        set_up_perspective(simd, shapes, &mut varyings.perspective);
    }
}

#[inline(always)]
fn set_up_perspective<S: Simd>(simd: S, shapes: &Shapes, perspective: &mut Option<[Linear; 3]>) {
    let Vector3 { x: a, y: b, z: c } = Vector3::load(simd, &shapes.inverse_w);
    if (a.simd_eq(b) & a.simd_eq(c)).all_true() {
        *perspective = None;
        return;
    }
    let (second, third) = (shapes.weights[0].terms(simd), shapes.weights[1].terms(simd));
    let mut inverse_w = second * (b - a) + third * (c - a);
    inverse_w.z += a;
    *perspective =
        Some([Linear::from_terms(second * b), Linear::from_terms(third * c), Linear::from_terms(inverse_w)]);
}

#[simd]
fn set_up_ramps<S: Simd>(
    _: S,
    values: &[Value],
    places: &[i32x16<S>; 3],
    is_flat: bool,
    ramps: &mut [Ramp; 4],
) {
    let base = gather_values(values, places[0]).to_array();
    for (ramp, base) in ramps.iter_mut().zip(base) {
        ramp.base = base.to_array();
    }
    for corner in 0..2 {
        let other = if is_flat { base } else { gather_values(values, places[corner + 1]).to_array() };
        for (component, ramp) in ramps.iter_mut().enumerate() {
            ramp.changes[corner] = (other[component] - base[component]).to_array();
        }
    }
}

#[inline(always)]
fn set_up_color<S: Simd>(
    simd: S,
    values: &[Value],
    places: &[i32x16<S>; 3],
    is_flat: bool,
    ramps: &mut ColorRamps,
) {
    set_up_ramps(simd, values, places, is_flat, &mut ramps.channels);
    ramps.is_level = true;
    let mut bases = [floats(simd, 0.0); 4];
    for (ramp, base) in ramps.channels.iter_mut().zip(&mut bases) {
        ramps.is_level &= ramp.is_level(simd);
        let [second, third] = load_weights(simd, &ramp.changes);
        *base = load::<S, _, f32x16<S>>(simd, &ramp.base) * 255.0 + 0.5;
        *ramp = Ramp {
            base: base.to_array(),
            changes: [(second * 255.0).to_array(), (third * 255.0).to_array()],
        };
    }
    ramps.level = pack(bases);
}

#[simd]
pub fn weigh<S: Simd>(
    simd: S,
    shapes: &Shapes,
    perspective: Option<&[Linear; 3]>,
    chunk: &[Fragments],
    weights: &mut [Weights],
) {
    let [second, third] = perspective.map_or(shapes.weights.each_ref(), |[second, third, _]| [second, third]);
    for (&fragments, weights) in chunk.iter().zip(weights) {
        let (shape, pixels) = (fragments.shape(), pixel_positions(simd, fragments));
        let (mut second, mut third) = (second.at(shape, pixels), third.at(shape, pixels));
        if let Some([.., inverse_w]) = perspective {
            let w = 1.0 / inverse_w.at(shape, pixels);
            (second, third) = (second * w, third * w);
        }
        *weights = [second.to_array(), third.to_array()];
    }
}

#[simd]
pub fn shade<S: Simd>(
    simd: S,
    ramps: &ColorRamps,
    chunk: &[Fragments],
    weights: &[Weights],
    colors: &mut [Block],
) {
    if ramps.is_level {
        for (fragments, block) in chunk.iter().zip(colors) {
            *block = [ramps.level[fragments.shape()]; LANES];
        }
        return;
    }
    let [red, green, blue, alpha] = &ramps.channels;
    for ((&fragments, weights), block) in chunk.iter().zip(weights).zip(colors) {
        // A pixel's centre can lie just outside its primitive, and no channel may overflow there.
        let [second, third] = load_weights(simd, weights);
        let second = saturate(second);
        let inside = [second, third.max(0.0).min(1.0 - second)];
        *block = pack([
            red.at(fragments, inside),
            green.at(fragments, inside),
            blue.at(fragments, inside),
            alpha.at(fragments, inside),
        ]);
    }
}

#[simd]
pub fn tex_coords<S: Simd>(
    simd: S,
    ramps: &TexCoordRamps,
    unit: &TextureUnit,
    chunk: &[Fragments],
    weights: &[Weights],
    coordinates: &mut [Coordinates],
) {
    let divides = ramps.is_projective && unit.texture.shape != TextureShape::Cube;
    let reads_r = unit.texture.reads_r();
    let [s, t, r, q] = &ramps.components;
    for ((&fragments, weights), output) in chunk.iter().zip(weights).zip(coordinates) {
        let weights = load_weights(simd, weights);
        let scale = if divides { 1.0 / q.at(fragments, weights) } else { floats(simd, 1.0) };
        output[0] = (s.at(fragments, weights) * scale).to_array();
        output[1] = (t.at(fragments, weights) * scale).to_array();
        if reads_r {
            output[2] = (r.at(fragments, weights) * scale).to_array();
        }
    }
}

#[inline(always)]
pub fn load_weights<S: Simd>(simd: S, [second, third]: &Weights) -> [f32x16<S>; 2] {
    [load(simd, second), load(simd, third)]
}

#[inline(always)]
fn pack<S: Simd>([red, green, blue, alpha]: [f32x16<S>; 4]) -> Block {
    let [red, green, blue, alpha]: [i32x16<S>; 4] =
        [red.to_int(), green.to_int(), blue.to_int(), alpha.to_int()];
    to_pixels(alpha << 24 | red << 16 | green << 8 | blue)
}
