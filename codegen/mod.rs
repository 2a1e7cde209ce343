//! Derives what is mechanical from the Khronos registry and from our own source.
//!
//! Into cargo's `OUT_DIR` go Rust source, `include/` and `lib/`. Each stage runs only when its input changes.

mod command;
mod descriptions;
mod entry_points;
mod enumerants;
mod filters;
mod headers;
mod output;
mod registry;
mod registry_headers;
mod sources;
mod unsupported;

use std::cell::LazyCell;
use std::collections::BTreeSet;

pub use filters::CORE_LIBRARY;
use output::Output;
use registry::Registries;

pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

pub fn run() -> Result {
    let output = Output::new()?;
    let registries = LazyCell::new(Registries::load);
    let abi = sources::read("src/abi")?;
    let commands = sources::read("src/context/commands")?;
    let templates = headers::Templates::read()?;
    let descriptions = descriptions::find(abi.iter().chain(&commands))?;
    let exports = sources::exports(&abi);

    output.stage("registry", &templates, || {
        enumerants::write(&output, &registries)?;
        registry_headers::write(&output, &registries, &templates)
    })?;
    output.stage("entry_points", &(&descriptions, &exports, &templates), || {
        let entry_points = entry_points::generate(&registries.gl, &descriptions)?;
        output.write("gl_entry_points.rs", &entry_points.values().cloned().collect::<String>())?;
        let written_by_hand = exports.iter().map(|export| export.name.as_str());
        let implemented: BTreeSet<_> =
            entry_points.keys().map(String::as_str).chain(written_by_hand).collect();
        unsupported::write(&output, &registries, &implemented)?;
        headers::write_gl(&output, &registries.gl, &entry_points, &templates)?;
        filters::write(&output, &registries, &exports)
    })?;
    command::write(&output)?;
    headers::write_libraries(&output, &abi, &templates)
}
