//! What this implementation says of itself (OpenGL 1.5, section 6.1.11).

use std::ffi::{CStr, CString};

use once_cell::sync::Lazy;

use super::dispatch::unlisted;
use crate::context::Error;
use crate::gl::{self, GLenum, GLubyte};

/// One name a line.
const EXTENSIONS: &str = include_str!("extensions.txt");
const VERSION: &str = concat!("1.5 Kettle ", env!("CARGO_PKG_VERSION"));

#[doc(alias = "glGetString")]
pub fn get_string(name: GLenum) -> *const GLubyte {
    static VERSION_STRING: Lazy<CString> = Lazy::new(|| c_string(VERSION));
    // The space after the last name serves programs that search for a name and a space.
    static EXTENSION_STRING: Lazy<CString> = Lazy::new(|| c_string(&EXTENSIONS.replace('\n', " ")));
    unlisted(|_| {
        let string: &CStr = match name {
            gl::VENDOR => c"Kettle",
            gl::RENDERER => c"Kettle software renderer",
            gl::VERSION => &VERSION_STRING,
            gl::EXTENSIONS => &EXTENSION_STRING,
            _ => return Err(Error::InvalidEnum),
        };
        Ok(string.as_ptr().cast())
    })
}

pub fn extensions() -> impl Iterator<Item = &'static str> {
    EXTENSIONS.lines()
}

fn c_string(text: &str) -> CString {
    CString::new(text).expect("our own strings hold no zero byte")
}

#[cfg(test)]
mod tests {
    use super::EXTENSIONS;

    /// A line for each version and extension of the registry: its name, then the commands that we lack.
    const MISSING_COMMANDS: &str = include_str!(concat!(env!("OUT_DIR"), "/missing_commands.txt"));

    fn missing_commands(feature: &str) -> Vec<&'static str> {
        let mut lines = MISSING_COMMANDS.lines().map(|line| line.split(' ').collect::<Vec<_>>());
        let line = lines.find(|words| words[0] == feature);
        line.unwrap_or_else(|| panic!("the registry has no {feature}"))[1..].to_vec()
    }

    #[test]
    fn every_command_of_what_is_advertised_is_implemented() {
        let versions = (0..=5).map(|minor| format!("GL_VERSION_1_{minor}"));
        // The registry knows this one only by its first vendor's name.
        let registered = |name: &str| name.replace("EXT_texture_edge_clamp", "SGIS_texture_edge_clamp");
        let advertised = versions.chain(EXTENSIONS.lines().map(registered));
        let missing: Vec<_> = advertised.flat_map(|feature| missing_commands(&feature)).collect();
        assert_eq!(missing, [""; 0]);
    }

    #[test]
    fn the_walk_notices_what_is_not_implemented() {
        assert!(missing_commands("GL_VERSION_2_0").contains(&"glCreateShader"));
    }
}
