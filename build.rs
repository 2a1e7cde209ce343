//! Generates the entry points, the C headers and the library filters. The work is done in codegen/.

mod codegen;

/// Full `-Bsymbolic` would break GLUT's fonts, whose handles are addresses that executables relocate.
/// `nodelete` keeps the code of our threads and exit handlers mapped after `dlclose`.
const LINK_ARGUMENTS: &str = "-Bsymbolic-functions,-z,nodelete";

fn main() {
    println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,{},{LINK_ARGUMENTS}", codegen::CORE_LIBRARY);
    if let Err(error) = codegen::run() {
        println!("cargo::error={}", error.to_string().replace('\n', " "));
    }
}
