//! Generates what follows from the Khronos registry. The work is done in codegen/.

mod codegen;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    codegen::run();
}
