//! Edges in fixed point, and the exact column at which they cross each row of pixels.

use crate::pipeline::SUBPIXEL_BITS;
use crate::pipeline::geometry::ONE_PIXEL;
use crate::pipeline::simd::*;

/// No edge changes by this much across a tile, so clamping to it changes no sign.
const FAR: i32 = 1 << 30;

/// A pixel is inside where `at_origin + x * step_x + y * step_y` is not negative.
#[derive(Clone, Copy)]
pub struct Edge<S: Simd> {
    at_origin: i32x16<S>,
    step_x: i32x16<S>,
    step_y: i32x16<S>,
}

impl<S: Simd> Edge<S> {
    #[inline(always)]
    pub fn none(simd: S) -> Self {
        Self { at_origin: ints(simd, FAR), step_x: ints(simd, 0), step_y: ints(simd, 0) }
    }

    /// The edge through a point, with the inside towards a normal; all in fixed point. `slack` widens it,
    /// in the function's own units. Pixels exactly on a left or a bottom edge are inside, as in Mesa.
    #[inline(always)]
    pub fn new([x, y]: [i32x16<S>; 2], [a, b]: [i32x16<S>; 2], slack: i32x16<S>) -> Self {
        let excludes_ties = a.simd_lt(0) | a.simd_eq(0) & b.simd_lt(1);
        // Whole pixels and fractions are multiplied apart, which keeps the sign exact in 32 bits.
        let (whole_x, whole_y) = (x >> SUBPIXEL_BITS, y >> SUBPIXEL_BITS);
        let fractions = excludes_ties.to_vector() - a * (x & (ONE_PIXEL - 1)) - b * (y & (ONE_PIXEL - 1));
        let exact = (fractions >> SUBPIXEL_BITS) - a * whole_x - b * whole_y + slack;
        let estimate =
            to_floats(slack) - to_floats(a) * to_floats(whole_x) - to_floats(b) * to_floats(whole_y);
        let far = estimate.simd_lt(0.0).select(ints(x.simd, -FAR), ints(x.simd, FAR));
        Self { at_origin: estimate.abs().simd_lt(FAR as f32).select(exact, far), step_x: a, step_y: b }
    }

    /// Narrows the spans of rows from `first_row` on. A level edge narrows `rows` instead, which counts
    /// from there too.
    #[inline(always)]
    pub fn cut(self, first_row: i32x16<S>, spans: &mut [[Lanes<i32>; 2]], rows: &mut [i32x16<S>; 2]) {
        let simd = first_row.simd;
        let is_level = self.step_x.simd_eq(0);
        let across = is_level.select(self.step_y, self.step_x);
        // Where the inside lies before the edge, the outside begins where the complement is not negative.
        let ends = across.simd_lt(0);
        let divisor = across.abs().max(1);
        let (quotient, mut remainder) =
            divide_wide((self.at_origin + self.step_y * first_row) ^ ends.to_vector(), divisor);
        let mut crossing = -quotient;
        rows[0] = (is_level & !ends).select(rows[0].max(crossing), rows[0]);
        rows[1] = (is_level & ends).select(rows[1].min(crossing), rows[1]);

        let (whole_step, remainder_step) = divide(ends.select(-self.step_y, self.step_y), divisor);
        let highest_start = (ends | is_level).select(ints(simd, 0), ints(simd, FAR));
        let lowest_end = (ends & !is_level).select(ints(simd, 0), ints(simd, FAR));
        // Kept below zero, so that its sign tells of a carry.
        remainder -= divisor;
        for [start, end] in spans {
            *start = crossing.min(highest_start).max(*start).to_array();
            *end = crossing.max(lowest_end).min(*end).to_array();
            remainder += remainder_step;
            let carries = remainder.simd_gt(-1).to_vector();
            remainder -= divisor & carries;
            crossing += carries - whole_step;
        }
    }
}

/// The floored quotient and the remainder. Floats give them exactly below 2^23.
#[inline(always)]
fn divide<S: Simd>(dividend: i32x16<S>, divisor: i32x16<S>) -> (i32x16<S>, i32x16<S>) {
    let quotient: i32x16<S> = (to_floats(dividend) / to_floats(divisor)).floor().to_int();
    (quotient, dividend - quotient * divisor)
}

/// The same for any dividend: a second division mends the first.
#[inline(always)]
fn divide_wide<S: Simd>(dividend: i32x16<S>, divisor: i32x16<S>) -> (i32x16<S>, i32x16<S>) {
    let (rough, rest) = divide(dividend, divisor);
    let (correction, remainder) = divide(rest, divisor);
    (rough + correction, remainder)
}
