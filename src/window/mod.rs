//! Where frames go and events come from.

pub(crate) mod area;
pub mod atomic_file;
pub(crate) mod capture;
pub(crate) mod clock;
pub(crate) mod desktop;
pub(crate) mod event;
pub(crate) mod foreign;
pub mod picture;
pub mod script;
pub mod settings;
pub(crate) mod surface;
pub mod text;
mod x_error_handler;

pub use settings::settings;
