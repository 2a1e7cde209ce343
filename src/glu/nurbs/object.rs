//! The NURBS object: it gathers splines into figures, and mends calls that come out of order.

use std::mem::take;

use super::{Figure, NurbsError, Properties, Quantity, Spline};

/// What a call leaves to do. That may run the program's callbacks, so it waits until the object is free.
pub enum Event {
    Error(NurbsError),
    Curve(Figure),
    Surface(Figure),
}

/// A figure between its begin and its end.
#[derive(Default)]
struct Draft {
    figure: Figure,
    is_spoiled: bool,
}

#[derive(Default)]
pub struct Nurbs {
    pub properties: Properties,
    curve: Option<Draft>,
    surface: Option<Draft>,
    trim_loop: Option<Vec<Spline>>,
    events: Vec<Event>,
}

impl Nurbs {
    pub fn begin_curve(&mut self) {
        if self.curve.is_some() {
            self.report(NurbsError::MissingEndCurve);
            self.end_curve();
        }
        self.curve = Some(Draft::default());
    }

    pub fn end_curve(&mut self) {
        match self.curve.take() {
            None => self.report(NurbsError::MissingBeginCurve),
            Some(Draft { is_spoiled: true, .. }) => {}
            Some(Draft { figure, .. }) if figure.maps.is_empty() => self.report(NurbsError::EmptyCurve),
            Some(Draft { figure, .. }) => self.events.push(Event::Curve(figure)),
        }
    }

    /// Adds to the open trimming loop or curve. With neither, the spline is a curve by itself.
    pub fn add_curve(&mut self, spline: Result<Spline, NurbsError>) {
        if self.trim_loop.is_some() {
            return self.add_to_trim(spline);
        }
        let stands_alone = self.curve.is_none();
        let is_trim = spline.as_ref().is_ok_and(|spline| spline.kind.quantity == Quantity::Trim);
        let spline = if is_trim { Err(NurbsError::TrimTypeOutsideTrim) } else { spline };
        self.curve.get_or_insert_default().add(spline, &mut self.events);
        if stands_alone {
            self.end_curve();
        }
    }

    pub fn begin_surface(&mut self) {
        if self.surface.is_some() {
            self.report(NurbsError::MissingEndSurface);
            self.end_surface();
        }
        self.surface = Some(Draft::default());
    }

    pub fn end_surface(&mut self) {
        if self.trim_loop.is_some() {
            self.report(NurbsError::SurfaceEndsInTrim);
            self.end_trim();
        }
        match self.surface.take() {
            None => self.report(NurbsError::MissingBeginSurface),
            Some(Draft { is_spoiled: true, .. }) => {}
            Some(Draft { figure, .. }) => self.events.push(Event::Surface(figure)),
        }
    }

    /// Adds to the open surface. With none, the spline is a surface by itself.
    pub fn add_surface(&mut self, spline: Result<Spline, NurbsError>) {
        let stands_alone = self.surface.is_none();
        self.surface.get_or_insert_default().add(spline, &mut self.events);
        if stands_alone {
            self.end_surface();
        }
    }

    pub fn begin_trim(&mut self) {
        if self.surface.is_none() {
            return self.report(NurbsError::TrimOutsideSurface);
        }
        if self.trim_loop.is_some() {
            self.report(NurbsError::MissingEndTrim);
            self.end_trim();
        }
        self.trim_loop = Some(Vec::new());
    }

    pub fn end_trim(&mut self) {
        match (self.trim_loop.take(), &mut self.surface) {
            (Some(curves), Some(surface)) if !curves.is_empty() => surface.figure.trim_loops.push(curves),
            (Some(_), _) => self.spoil_surface(NurbsError::InvalidTrim),
            (None, _) => self.report(NurbsError::MissingBeginTrim),
        }
    }

    pub fn add_polyline(&mut self, spline: Result<Spline, NurbsError>) {
        if self.trim_loop.is_some() {
            self.add_to_trim(spline)
        } else {
            self.report(NurbsError::PolylineOutsideTrim)
        }
    }

    pub fn take_events(&mut self) -> Vec<Event> {
        take(&mut self.events)
    }

    fn add_to_trim(&mut self, spline: Result<Spline, NurbsError>) {
        match spline {
            Ok(spline) if spline.kind.quantity == Quantity::Trim => {
                self.trim_loop.get_or_insert_default().push(spline)
            }
            Ok(_) => self.spoil_surface(NurbsError::NotATrimType),
            Err(error) => self.spoil_surface(error),
        }
    }

    fn spoil_surface(&mut self, error: NurbsError) {
        self.report(error);
        if let Some(surface) = &mut self.surface {
            surface.is_spoiled = true;
        }
    }

    fn report(&mut self, error: NurbsError) {
        self.events.push(Event::Error(error));
    }
}

impl Draft {
    /// A map takes the place of an earlier one for the same quantity.
    fn add(&mut self, spline: Result<Spline, NurbsError>, events: &mut Vec<Event>) {
        match spline {
            Ok(spline) => drop(self.figure.maps.insert(spline.kind.quantity, spline)),
            Err(error) => {
                self.is_spoiled |= error.spoils_figure();
                events.push(Event::Error(error));
            }
        }
    }
}
