//! The `kettle` command, used as people use it: on files in a folder, with no display.
//!
//! Cargo's executable has no libraries beside it, so these tests also rely on those that it carries.

mod cc;
mod compare;
mod desk;
mod dialects;
mod encodings;
mod examples;
mod explain;
mod run;
mod visual_studio;
