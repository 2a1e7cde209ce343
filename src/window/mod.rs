//! Where frames go and events come from.

pub mod area;
pub mod atomic_file;
pub mod capture;
pub mod clock;
pub mod desktop;
pub mod event;
pub mod foreign;
pub mod picture;
pub mod script;
pub mod settings;
pub mod surface;
pub mod text;
mod x_error_handler;

pub use settings::settings;
