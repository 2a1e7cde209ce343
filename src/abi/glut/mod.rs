//! libglut's exports: GLUT 3.7, and what freeglut adds to it.

pub mod absent_devices;
pub mod absent_features;
pub mod constants;
pub mod fonts;
pub mod init;
pub mod input_callbacks;
pub mod main_loop;
pub mod menus;
pub mod queries;
pub mod shapes;
pub mod window_callbacks;
pub mod windows;

mod binding;
