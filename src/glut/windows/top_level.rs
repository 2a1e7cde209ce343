//! What only a top-level window has: a place on the desktop, a pointer, and room for menus.

use super::{Status, WindowId};
use crate::glut::report;
use crate::math::{Rect, Size};
use crate::pipeline::Plane;
use crate::window::area::{Area, Point};
use crate::window::capture;
use crate::window::desktop::{Desktop, NativeWindow, WindowRequest};
use crate::window::surface::{Pane, Placement, Surface};

pub struct TopLevel {
    /// `None` off screen.
    pub native: Option<NativeWindow>,
    pub surface: Surface,
    pub pointer: Pointer,
    pub(super) is_iconified: bool,
    pub(super) is_covered: bool,
    /// Where it was before it filled the screen.
    pub(super) before_full_screen: Option<Area>,
    overlays: Vec<Overlay>,
}

#[derive(Default)]
pub struct Pointer {
    pub position: Point,
    /// The window that it is in.
    pub over: Option<WindowId>,
    /// A bit for each button whose press the program has heard of.
    pub held: u32,
    /// While a button is held, the window that it was pressed in.
    pub grabbed_by: Option<WindowId>,
}

/// A picture above the window and its subwindows: one panel of a menu.
struct Overlay {
    area: Area,
    image: Plane,
    pane: Pane,
    /// Without a window of its own, it is painted into its owner.
    popup: Option<NativeWindow>,
}

impl TopLevel {
    pub(super) fn open(desktop: Option<&'static Desktop>, request: &WindowRequest) -> Result<Self, String> {
        let (native, output) =
            desktop.map(|desktop| NativeWindow::open(desktop, request)).transpose()?.unzip();
        Ok(Self {
            native,
            surface: Surface::new(output, capture::wants_pictures()),
            pointer: Pointer::default(),
            is_iconified: false,
            is_covered: false,
            before_full_screen: None,
            overlays: Vec::new(),
        })
    }

    pub fn is_full_screen(&self) -> bool {
        self.before_full_screen.is_some()
    }

    pub(super) fn status(&self) -> Status {
        match (self.is_iconified, self.is_covered) {
            (true, _) => Status::Hidden,
            (_, true) => Status::Covered,
            _ => Status::Visible,
        }
    }

    /// Takes effect with the next layout.
    pub(super) fn set_overlays(&mut self, images: Vec<(Area, Plane)>, as_popups: bool) {
        let unmoved =
            self.overlays.iter().zip(&images).take_while(|(old, (area, _))| old.area == *area).count();
        self.overlays.truncate(unmoved);
        for (index, (area, image)) in images.into_iter().enumerate() {
            match self.overlays.get_mut(index) {
                Some(overlay) => overlay.image = image,
                None => self.overlays.push(self.new_overlay(area, image, as_popups)),
            }
        }
    }

    pub(super) fn overlay_placements(&self) -> impl Iterator<Item = Placement> {
        let inside = self.overlays.iter().filter(|overlay| overlay.popup.is_none());
        inside.map(|overlay| whole_pane(&overlay.pane, overlay.area.corner(), overlay.area.size()))
    }

    pub(super) fn paint_overlays(&self) {
        for overlay in &self.overlays {
            overlay.pane.paint(&overlay.image, Rect::EVERYTHING);
        }
    }

    fn new_overlay(&self, area: Area, image: Plane, as_popup: bool) -> Overlay {
        let opened = self.native.as_ref().filter(|_| as_popup).map(|native| native.open_popup(area));
        let warn = |cause: &String| report::warn(format_args!("cannot open a window for a menu: {cause}"));
        let Some((popup, output)) = opened.and_then(|opened| opened.inspect_err(warn).ok()) else {
            return Overlay { area, image, pane: self.surface.new_pane(), popup: None };
        };
        let surface = Surface::new(Some(output), false);
        let pane = surface.new_pane();
        surface.arrange(area.size(), &[whole_pane(&pane, Point::ORIGIN, area.size())]);
        Overlay { area, image, pane, popup: Some(popup) }
    }
}

fn whole_pane(pane: &Pane, corner: Point, size: Size) -> Placement {
    Placement { pane: pane.id(), corner, clip: Area::new(corner, size) }
}
