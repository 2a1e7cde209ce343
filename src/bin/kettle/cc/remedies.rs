//! What to try next when a program that built on its author's machine does not build here.

use std::collections::BTreeSet;

use super::arguments::{Language, Request};
use super::project::Project;
use super::{compiler, implied};
use crate::kit::Kit;

/// How GCC and Clang say that a name has two meanings, or none.
const CLASH_PHRASES: [&str; 5] = ["ambigu", "redeclar", "redefinition", "conflict", "expansion of macro"];
const UNKNOWN_PHRASES: [&str; 3] = ["not declared", "undeclared", "implicit declaration"];

#[derive(Clone, Default, PartialEq)]
pub struct Remedies {
    /// At first, calling an undeclared function is an error in C too, so that its header is looked for.
    pub allows_undeclared_calls: bool,
    pub implied_headers: BTreeSet<&'static str>,
    /// The program's own names that headers of Linux have taken, such as `y1`, `index` and `count`.
    pub renamed: BTreeSet<String>,
    pub cpp_standard: Option<&'static str>,
    /// Some IDEs compile every file of a C++ project as C++.
    pub treats_c_as_cpp: bool,
}

impl Remedies {
    /// False if there is nothing left to try.
    pub fn add_more(
        &mut self,
        complaints: &Complaints,
        request: &Request,
        project: &Project,
        kit: &Kit,
    ) -> bool {
        if request.reads_standard_input || request.sources().next().is_none() {
            return false;
        }
        let before = self.clone();
        let outline = &project.outline;
        self.allows_undeclared_calls = true;
        self.implied_headers.extend(implied::headers(outline, kit));
        self.implied_headers.extend(complaints.names_near(&UNKNOWN_PHRASES).filter_map(implied::gl_header));
        // Files that are compiled apart would not agree on the new names.
        if request.is_whole_program() {
            let is_own = |name: &&str| outline.globals.contains(*name) && !name.ends_with("main");
            self.renamed.extend(complaints.names_near(&CLASH_PHRASES).filter(is_own).map(str::to_owned));
        }
        if *self == before && self.cpp_standard.is_none() && request.standards.is_empty() {
            self.cpp_standard = complaints.hinted_standard();
        }
        if *self == before && compiler::has_cpp_compiler() {
            self.treats_c_as_cpp = request.sources().any(|(_, language)| language == Language::C);
        }
        *self != before
    }

    pub fn changes_language(&self) -> bool {
        self.treats_c_as_cpp || self.cpp_standard.is_some()
    }

    pub fn language(&self, by_name: Language) -> Language {
        if self.treats_c_as_cpp { Language::Cpp } else { by_name }
    }

    pub fn notes(&self) -> Vec<String> {
        let renamed =
            self.renamed.iter().map(|name| format!("the program's `{name}` is kept apart from the system's"));
        let as_cpp = self.treats_c_as_cpp.then(|| "the C files are compiled as C++".to_owned());
        renamed.chain(as_cpp).chain(self.cpp_standard.map(|flag| format!("compiled with {flag}"))).collect()
    }
}

/// The compiler's messages, without colours.
pub struct Complaints {
    text: String,
    pub errors: usize,
}

impl Complaints {
    /// A missing header hides every later mistake, so it counts as many.
    const FATAL_ERROR_WEIGHT: usize = 1000;

    pub fn read(diagnostics: &[u8]) -> Self {
        let coloured = String::from_utf8_lossy(diagnostics);
        let mut pieces = coloured.split("\x1B[");
        let mut text = pieces.next().unwrap_or_default().to_owned();
        // Each escape sequence ends with its first letter.
        text.extend(pieces.filter_map(|piece| Some(piece.split_once(char::is_alphabetic)?.1)));
        let errors = text.matches("error: ").count()
            + Self::FATAL_ERROR_WEIGHT * text.matches("fatal error: ").count();
        Self { text, errors }
    }

    /// The words in the messages, other than warnings, that hold one of the phrases.
    fn names_near<'a>(&'a self, phrases: &'a [&str]) -> impl Iterator<Item = &'a str> {
        let messages =
            self.text.lines().filter_map(|line| line.split_once("error: ").or(line.split_once("note: ")));
        messages
            .map(|(_, message)| message)
            .filter(|message| phrases.iter().any(|phrase| message.contains(phrase)))
            .filter_map(|message| message.split(['\'', '‘', '’']).nth(1))
            .flat_map(|quoted| {
                quoted.split(|character: char| !character.is_alphanumeric() && character != '_')
            })
    }

    /// Visual Studio's default is C++14, and Xcode's is C++20.
    fn hinted_standard(&self) -> Option<&'static str> {
        let mentions = |words: &[&str]| words.iter().any(|word| self.text.contains(word));
        if mentions(&["C++20", "c++20"]) {
            Some("-std=gnu++20")
        } else {
            mentions(&["C++17", "std::byte"]).then_some("-std=gnu++14")
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_clashing_name_is_found_through_colours() {
        let complaints = Complaints::read(
            "a.c:2:7: \x1B[01;31m\x1B[Kerror: \x1B[m\x1B[K‘\x1B[01m\x1B[Kfloat y1\x1B[m\x1B[K’ redeclared as different kind\n\
             a.c:3:1: warning: conflicting types for 'round'\n\
             a.c:4:1: error: 'x' undeclared\n"
                .as_bytes(),
        );
        assert_eq!(complaints.names_near(&CLASH_PHRASES).collect::<Vec<_>>(), ["float", "y1"]);
        assert_eq!(complaints.errors, 2);
    }
}
