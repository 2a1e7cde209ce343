//! Culls clipped elements, applies the polygon mode, and hands what remains to the bins.

use glam::{Vec2, Vec3};

use super::{Bins, Element, Group, Kind, Primitive, Vertices};
use crate::math::Rect;
use crate::pipeline::pass::Pass;
use crate::pipeline::simd::*;
use crate::pipeline::tile::TILE_SIZE;
use crate::pipeline::{Face, MAX_DEPTH, PolygonMode, PolygonOffset, PolygonStyle, SUBPIXEL_BITS, Value};

const ONE_PIXEL: i32 = 1 << SUBPIXEL_BITS;

pub struct Emitter<'a> {
    pass: &'a Pass,
    pass_number: u16,
    vertices: Vertices<'a>,
    bins: &'a mut Bins,
    /// How far a line's fragments can lie from it.
    line_reach: f32,
    stipple_counter: u32,
}

impl<'a> Emitter<'a> {
    #[inline]
    pub fn new(pass: &'a Pass, pass_number: u16, vertices: Vertices<'a>, bins: &'a mut Bins) -> Self {
        let line_reach = pass.geometry.lines.drawn_width() / 2.0 + 1.0;
        Self { pass, pass_number, vertices, bins, line_reach, stipple_counter: 0 }
    }

    pub fn points(&mut self, elements: &[Element]) {
        for element in elements {
            self.point(element.corners, Face::Front);
        }
    }

    pub fn lines(&mut self, elements: &[Element]) {
        for &element in elements {
            self.reset_stipple(element);
            self.line(element.corners, Face::Front);
        }
    }

    /// OpenGL 1.5, section 3.5.4.
    pub fn outlined_triangles(&mut self, elements: &[Element]) {
        let polygons = &self.pass.geometry.polygons;
        for &element in elements {
            self.reset_stipple(element);
            let positions = element.corners.map(|corner| self.vertices.position(corner));
            let face = facing(polygons, &positions);
            let style = polygons.face(face);
            let mut corners = element.corners;
            if let Some(offset) = style.offset.filter(|_| style.mode != PolygonMode::Fill) {
                let depth = offset_depth(offset, &positions);
                corners = corners.map(|corner| self.vertices.duplicate(corner));
                corners.iter().for_each(|&corner| self.vertices.get_mut(corner)[0][2] += depth);
            }
            // Starting at the last corner follows the polygon's own order.
            let edges = [2, 0, 1].into_iter().filter(|&from| element.has_edge(from));
            match style.mode {
                _ if style.culled => {}
                PolygonMode::Point => {
                    edges.for_each(|at| self.point([corners[at], corners[at], corners[2]], face))
                }
                PolygonMode::Line => {
                    edges.for_each(|from| {
                        self.line([corners[from], corners[(from + 1) % 3], corners[2]], face)
                    });
                }
                PolygonMode::Fill => {
                    let bounds = around(&positions.map(xy), 1.0).intersect(self.pass.polygon_bounds());
                    self.bins.add(self.primitive(Kind::Triangle, corners, face, element.flags), bounds);
                }
            }
        }
    }

    #[inline(always)]
    fn point(&mut self, corners: [u32; 3], face: Face) {
        let (layout, style) = (self.pass.layout, &self.pass.geometry.points);
        let vertex = self.vertices.get(corners[0]);
        let size = if layout.has_point_size {
            vertex[layout.fog_and_size()][1]
        } else {
            style.clamp_size(style.size)
        };
        let bounds = around(&[xy(vertex[0])], size / 2.0 + 1.0).intersect(self.pass.bounds);
        self.bins.add(self.primitive(Kind::Point, corners, face, 0), bounds);
    }

    #[inline(always)]
    fn line(&mut self, corners: [u32; 3], face: Face) {
        let (from, to) = (xy(self.vertices.position(corners[0])), xy(self.vertices.position(corners[1])));
        let primitive = self.primitive(Kind::Line, corners, face, self.stipple_counter);
        let reach = self.line_reach;
        self.bins.add_where(primitive, around(&[from, to], reach).intersect(self.pass.bounds), || {
            move |tile| reaches_left_of(from, to, tile, reach) && reaches_left_of(to, from, tile, reach)
        });
        if let Some(stipple) = self.pass.geometry.lines.stipple {
            let length = ((to - from).abs().max_element() + 0.5) as u32;
            self.stipple_counter =
                self.stipple_counter.wrapping_add(length) % (16 * u32::from(stipple.factor));
        }
    }

    fn reset_stipple(&mut self, element: Element) {
        if element.resets_stipple() {
            self.stipple_counter = 0;
        }
    }

    #[inline(always)]
    fn primitive(&self, kind: Kind, corners: [u32; 3], face: Face, detail: u32) -> Primitive {
        let corners = corners.map(|corner| self.vertices.place(corner));
        Primitive { corners, group: Group { pass: self.pass_number, kind }, face, detail }
    }
}

/// Sixteen triangles at a time, dropping those that are culled or too small to hold a pixel's centre.
#[simd]
pub fn filled_triangles<S: Simd>(simd: S, emitter: &mut Emitter, elements: &[Element]) {
    let style = &emitter.pass.geometry.polygons;
    let limits = emitter.pass.polygon_bounds();
    let margin = if style.smooth { ONE_PIXEL } else { 0 };
    let keeps = |culled: bool| if culled { 0 } else { u16::MAX };
    for elements in elements.chunks(LANES) {
        let numbers = gather_values(bytemuck::cast_slice(elements), lane_numbers(simd)).to_array();
        let (mut x, mut y) = ([ints(simd, 0); 3], [ints(simd, 0); 3]);
        for corner in 0..3 {
            let places = numbers[corner].bitcast::<i32x16<S>>() * emitter.vertices.stride as i32;
            let position =
                gather_values(emitter.vertices.values(), places + emitter.vertices.place(0) as i32);
            (x[corner], y[corner]) = (snap(position.x), snap(position.y));
        }
        let area = doubled_area(x, y);
        let (counterclockwise, clockwise) = (to_bits(area.simd_gt(0.0)), to_bits(area.simd_lt(0.0)));
        let (front, back) = match style.front_is_clockwise {
            true => (clockwise, counterclockwise),
            false => (counterclockwise, clockwise),
        };
        let (left, right) = pixel_span(x, margin, limits.left, limits.right);
        let (bottom, top) = pixel_span(y, margin, limits.bottom, limits.top);
        let kept = (front & keeps(style.front.culled) | back & keeps(style.back.culled))
            & to_bits(left.simd_lt(right) & bottom.simd_lt(top))
            & u16::MAX >> (LANES - elements.len());

        let [left, bottom, right, top] =
            [left.to_array(), bottom.to_array(), right.to_array(), top.to_array()];
        for lane in set_bits(kept) {
            let Element { corners, flags } = elements[lane];
            let face = if back & 1 << lane != 0 { Face::Back } else { Face::Front };
            let bounds = Rect { left: left[lane], bottom: bottom[lane], right: right[lane], top: top[lane] };
            let primitive = emitter.primitive(Kind::Triangle, corners, face, flags);
            emitter.bins.add_where(primitive, bounds, || {
                let [a, b, c] = corners.map(|corner| xy(emitter.vertices.position(corner)));
                let [b, c] = if clockwise & 1 << lane != 0 { [c, b] } else { [b, c] };
                move |tile| {
                    [(a, b), (b, c), (c, a)].iter().all(|&(from, to)| reaches_left_of(from, to, tile, 1.0))
                }
            });
        }
    }
}

/// A window coordinate in fixed point.
#[inline(always)]
pub fn snap<S: Simd>(coordinate: f32x16<S>) -> i32x16<S> {
    round_to_int(coordinate * ONE_PIXEL as f32)
}

/// Positive for counterclockwise corners. Exact while small, so that slivers keep their sign.
#[inline(always)]
pub fn doubled_area<S: Simd>(x: [i32x16<S>; 3], y: [i32x16<S>; 3]) -> f32x16<S> {
    let (x1, y1, x2, y2) = (x[1] - x[0], y[1] - y[0], x[2] - x[0], y[2] - y[0]);
    let estimate = to_floats(x1) * to_floats(y2) - to_floats(x2) * to_floats(y1);
    estimate.abs().simd_lt((1 << 30) as f32).select(to_floats(x1 * y2 - x2 * y1), estimate)
}

/// The first pixel whose centre lies among the coordinates, and the one after the last.
#[inline(always)]
fn pixel_span<S: Simd>([a, b, c]: [i32x16<S>; 3], margin: i32, from: i32, to: i32) -> (i32x16<S>, i32x16<S>) {
    let first = (a.min(b).min(c) + (ONE_PIXEL / 2 - 1 - margin)) >> SUBPIXEL_BITS;
    let end = (a.max(b).max(c) + (ONE_PIXEL / 2 - 1 + margin)) >> SUBPIXEL_BITS;
    (first.max(from), end.min(to))
}

pub fn facing(style: &PolygonStyle, [a, b, c]: &[Value; 3]) -> Face {
    let is_clockwise = (xy(*b) - xy(*a)).perp_dot(xy(*c) - xy(*a)) < 0.0;
    if is_clockwise == style.front_is_clockwise { Face::Front } else { Face::Back }
}

/// OpenGL 1.5, section 3.5.5.
pub fn offset_depth(offset: PolygonOffset, positions: &[Value; 3]) -> f32 {
    let [a, b, c] = positions.map(|position| Vec3::from_slice(&position));
    let normal = (b - a).cross(c - a);
    let slope = if normal.z == 0.0 { 0.0 } else { normal.truncate().abs().max_element() / normal.z.abs() };
    slope * offset.factor + offset.units * PolygonOffset::UNIT / MAX_DEPTH as f32
}

#[inline(always)]
fn xy([x, y, ..]: Value) -> Vec2 {
    Vec2::new(x, y)
}

/// The pixels whose centres may lie within `reach` of some points. What is negative may be off by one.
#[inline(always)]
fn around(points: &[Vec2], reach: f32) -> Rect {
    let low = points.iter().fold(points[0], |low, &point| low.min(point)) + (0.5 - reach);
    let high = points.iter().fold(points[0], |high, &point| high.max(point)) + (0.5 + reach);
    Rect { left: low.x as i32, bottom: low.y as i32, right: high.x as i32, top: high.y as i32 }
}

/// Whether the tile around `centre`, grown by `margin`, has a point to the left of a directed line.
#[inline(always)]
fn reaches_left_of(from: Vec2, to: Vec2, centre: Vec2, margin: f32) -> bool {
    let along = to - from;
    along.perp_dot(centre - from) + along.abs().element_sum() * (TILE_SIZE as f32 / 2.0 + margin) >= 0.0
}
