//! Turns the Khronos registry into Rust source.

use std::fmt::Write;
use std::path::PathBuf;

pub fn run() {
    let out = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let xml = std::str::from_utf8(khronos_api::GL_XML).expect("the registry is UTF-8");
    let document =
        roxmltree::Document::parse(xml.trim_start_matches('\u{feff}')).expect("the registry is XML");
    let mut source = String::new();
    for node in document.descendants().filter(|node| node.has_tag_name("enum")) {
        let (Some(name), Some(value)) = (node.attribute("name"), node.attribute("value")) else { continue };
        let foreign = node.attribute("api").is_some_and(|api| api != "gl");
        if foreign || value.starts_with('-') || value.len() > 10 || matches!(name, "GL_TRUE" | "GL_FALSE") {
            continue;
        }
        let digit = name.as_bytes()[3].is_ascii_digit();
        let _ = writeln!(source, "pub const {}: u32 = {value};", &name[if digit { 2 } else { 3 }..]);
    }
    std::fs::write(out.join("gl_enums.rs"), source).expect("OUT_DIR is writable");
}
