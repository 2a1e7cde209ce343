//! Decides how finely a Bézier piece is sampled, from bounds on its derivatives (GLU 1.3, section 7.6).
//!
//! Where the specification leaves room, the counts are those that Mesa's GLU gives, since a coarsely
//! sampled surface looks as its vertices make it look.

use glam::{DVec2, DVec4};

use super::Properties;
use crate::glu::bezier::Bezier;
use crate::glu::projection::View;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SamplingMethod {
    PathLength,
    ParametricError,
    DomainDistance,
    ObjectPathLength,
    ObjectParametricError,
}

/// The steps that a piece needs, before rounding.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rates {
    /// Along u and along v.
    pub interior: DVec2,
    /// For each axis, the low and the high border along it. Neighbours agree on the one that they share.
    pub borders: [[f64; 2]; 2],
}

/// The whole steps within a rate, where a hair under a whole number counts as that number.
pub(super) fn whole_steps(rate: f64) -> u32 {
    (rate * (1.0 + 1e-6)) as u32
}

impl Rates {
    /// The steps along a share of a border.
    pub fn border_steps(&self, axis: usize, side: usize, share: f64) -> u32 {
        1 + whole_steps(self.borders[axis][side] * share)
    }

    /// The columns and rows of the grid over a part of the piece.
    pub fn grid_steps(&self, share: DVec2) -> [u32; 2] {
        let rates = self.interior * share;
        [2 + whole_steps(rates.x), 1 + whole_steps(rates.y)]
    }
}

pub(super) struct Sampler<'a> {
    pub properties: &'a Properties,
    pub view: View,
    /// Keeps the samples of a whole figure within bounds, whatever the tolerance or the view.
    pub max_rate: f64,
}

impl Sampler<'_> {
    /// Whether culling is on, and the control points all lie beyond one side of the view volume.
    pub fn culls(&self, vertices: &Bezier) -> bool {
        let beyond = |axis: usize, sign: f64| {
            let mut points = vertices.points.iter().map(|&point| self.view.object_to_clip * point);
            points.all(|point| point[axis] * sign > point.w)
        };
        self.properties.culling && (0..3).any(|axis| beyond(axis, 1.0) || beyond(axis, -1.0))
    }

    /// `size` is the piece's extent in u and v.
    pub fn rates(&self, vertices: &Bezier, size: DVec2) -> Rates {
        let by_domain = size * DVec2::from(self.properties.steps.map(f64::from));
        let interior = self.measured(vertices).map_or(by_domain, |patch| self.interior_rates(&patch, size));
        let border = |border: Bezier, axis| {
            self.measured(&border).map_or(by_domain[axis], |curve| self.curve_rate(&curve, axis))
        };
        let bounded = |rate: f64| if rate >= 1.0 { rate.min(self.max_rate) } else { 1.0 };
        Rates {
            interior: interior.map(bounded),
            borders: [0, 1].map(|axis| vertices.borders(axis).map(|curve| bounded(border(curve, axis)))),
        }
    }

    /// A curve is the low border along u. In object space Mesa's GLU goes by the domain alone, so the
    /// curve is sampled at least that finely.
    pub fn curve_steps(&self, rates: &Rates, length: f64) -> u32 {
        use SamplingMethod::*;
        let is_in_object =
            matches!(self.properties.sampling_method, ObjectPathLength | ObjectParametricError);
        let by_domain = if is_in_object { length * f64::from(self.properties.steps[0]) } else { 0.0 };
        rates.border_steps(0, 0, 1.0).max(1 + whole_steps(by_domain.min(self.max_rate)))
    }

    /// The control points where the tolerance applies. `None` if none does, or the piece reaches infinity.
    fn measured(&self, vertices: &Bezier) -> Option<Bezier> {
        use SamplingMethod::*;
        let in_window = match self.properties.sampling_method {
            DomainDistance => return None,
            PathLength | ParametricError => true,
            ObjectPathLength | ObjectParametricError => false,
        };
        let points = vertices.map(|point| if in_window { self.view.object_to_clip * point } else { point });
        let is_finite = points.points.iter().all(|point| point.w * points.points[0].w > 0.0);
        let divided = |point: DVec4| {
            if in_window {
                self.view.window_from_clip(point).with_z(0.0).extend(1.0)
            } else {
                point / point.w
            }
        };
        is_finite.then(|| points.map(divided))
    }

    /// The tolerance, if it bounds the distance from the true shape and not the length of edges.
    fn error_tolerance(&self) -> Option<f64> {
        use SamplingMethod::*;
        let bounds_error = matches!(self.properties.sampling_method, ParametricError | ObjectParametricError);
        bounds_error.then_some(self.properties.parametric_tolerance.into())
    }

    fn curve_rate(&self, curve: &Bezier, axis: usize) -> f64 {
        let velocity = curve.derivative(axis);
        match self.error_tolerance() {
            None => bound(&velocity) / f64::from(self.properties.sampling_tolerance),
            Some(tolerance) => (bound(&velocity.derivative(axis)) / (2.0 * tolerance)).sqrt(),
        }
    }

    fn interior_rates(&self, patch: &Bezier, size: DVec2) -> DVec2 {
        let Some(tolerance) = self.error_tolerance() else {
            // A cell's diagonal is no longer than two of its sides.
            return 2.0 * DVec2::new(self.curve_rate(patch, 0), self.curve_rate(patch, 1));
        };
        let second = |first: usize, second: usize| bound(&patch.derivative(first).derivative(second));
        let (bend, twist) = (DVec2::new(second(0, 0), second(1, 1)), second(0, 1));
        // The error of the twist can be paid for along either axis, in any balance.
        let is_bent_both_ways = bend.min_element() > 1e-4 * twist.max(bend.max_element());
        let aspect = size.x / size.y;
        let balance = if is_bent_both_ways { (bend.y / bend.x).sqrt() * aspect * aspect } else { 1.0 };
        ((bend + twist * DVec2::new(balance, 1.0 / balance)) / (4.0 * tolerance)).map(f64::sqrt)
    }
}

/// No value of a patch is longer than its longest control point.
fn bound(patch: &Bezier) -> f64 {
    patch.points.iter().map(|point| point.length()).fold(0.0, f64::max)
}
