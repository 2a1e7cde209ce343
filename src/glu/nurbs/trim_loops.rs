//! A surface's trimming loops, as polygons in its parameter space.

use glam::{DVec2, DVec4, Vec4Swizzles};

use super::knots::Interval;
use super::sampling::whole_steps;
use super::{Knots, MAX_POINTS, NurbsError, Spline};
use crate::glu::bezier::Bezier;

/// The most steps along one span of a trimming curve.
const MAX_STEPS: u32 = 1024;

/// What lies to their left is kept.
pub struct TrimLoops(pub Vec<Vec<DVec2>>);

impl TrimLoops {
    /// `rate` is the surface's steps for each unit of its parameters. Gaps are closed with straight lines.
    pub fn flatten(loops: &[Vec<Spline>], rate: f64) -> Result<Self, NurbsError> {
        let mut polygons = Vec::new();
        let mut total = 0;
        for curves in loops {
            let mut polygon = Vec::new();
            for piece in curves.iter().flat_map(pieces) {
                let steps = steps(&piece, rate);
                total += steps as usize;
                if total > MAX_POINTS {
                    return Err(NurbsError::OutOfMemory);
                }
                polygon.extend(
                    (0..=steps).map(|step| divided(piece.at(DVec2::X * f64::from(step) / f64::from(steps)))),
                );
            }
            // The ends of curves that should meet often differ in their last digits.
            polygon.dedup_by(|a, b| a.abs_diff_eq(*b, 1e-6 * a.abs().max_element()));
            polygons.push(polygon);
        }
        let is_finite = polygons.iter().flatten().all(|place| place.is_finite());
        is_finite.then_some(Self(polygons)).ok_or(NurbsError::InvalidTrim)
    }

    /// Presses all that lies outside an interval onto its ends, which keeps the winding numbers within.
    pub fn clipped(&self, axis: usize, [low, high]: Interval) -> Self {
        let clip = |polygon: &Vec<DVec2>| {
            let mut kept = Vec::new();
            for (&from, &to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
                kept.extend((low..=high).contains(&from[axis]).then_some(from));
                let limits = if from[axis] < to[axis] { [low, high] } else { [high, low] };
                kept.extend(limits.into_iter().filter_map(|limit| crossing(from, to, axis, limit)));
            }
            kept
        };
        Self(self.0.iter().map(clip).filter(|polygon| !polygon.is_empty()).collect())
    }
}

/// Where a line passes from one side of `limit` to the other.
pub fn crossing(from: DVec2, to: DVec2, axis: usize, limit: f64) -> Option<DVec2> {
    let share = (limit - from[axis]) / (to[axis] - from[axis]);
    let mut place = from + (to - from) * share;
    place[axis] = limit;
    (from[axis].min(to[axis]) < limit && limit < from[axis].max(to[axis])).then_some(place)
}

fn pieces(curve: &Spline) -> impl Iterator<Item = Bezier> {
    Knots::common_spans(curve.knots[..1].iter()).into_iter().map(|span| curve.piece([span, [0.0, 1.0]]))
}

fn divided(point: DVec4) -> DVec2 {
    point.xy() / point.w
}

/// As many as Mesa's GLU takes. A straight piece is never divided.
fn steps(piece: &Bezier, rate: f64) -> u32 {
    if piece.order[0] <= 2 {
        return 1;
    }
    let places: Vec<DVec2> = piece.points.iter().copied().map(divided).collect();
    let size = places.iter().fold(DVec2::MIN, |high, &place| high.max(place))
        - places.iter().fold(DVec2::MAX, |low, &place| low.min(place));
    let longest_leg = places.windows(2).map(|leg| (leg[1] - leg[0]).abs().max_element()).fold(0.0, f64::max);
    let speed = longest_leg * (places.len() - 1) as f64;
    whole_steps(size.max_element() * speed.max(1.0) * rate).clamp(1, MAX_STEPS)
}
