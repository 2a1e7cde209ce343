//! However a source or a script was saved, it gives what the clean file gives.

use encoding_rs::{SHIFT_JIS, WINDOWS_1250, WINDOWS_1252};

use crate::desk::Desk;

fn saved_forms(text: &str) -> Vec<Vec<u8>> {
    let windows = text.replace('\n', "\r\n");
    let marked = format!("\u{FEFF}{windows}");
    vec![
        text.replace('\n', "\r").into(),
        windows.clone().into(),
        marked.clone().into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        WINDOWS_1252.encode(&windows).0.into(),
    ]
}

#[test]
fn sources_and_headers_give_the_same_program_and_the_same_lines() {
    let source = "// Rotação\n#include \"text.h\"\n#include <stdio.h>\nint main(void) {\nprintf(\"%s %d\", TEXT, __LINE__); }";
    let desk = Desk::with(&[]);
    for (source, header) in saved_forms(source).iter().zip(saved_forms("#define TEXT \\\n \"Rotação\"\n")) {
        desk.write("lab.c", source);
        desk.write("text.h", header);
        assert_eq!(desk.output_of("lab.c"), "Rotação 5");
    }
}

#[test]
fn an_error_in_utf16_is_readable() {
    let desk = Desk::with(&[]);
    desk.write("lab.c", &saved_forms("int a;\nint b = mistake;\n")[3]);
    assert!(!desk.kettle("cc lab.c").ends(1, &["lab.c:2:"]).stderr.contains('\0'));
}

#[test]
fn half_of_a_japanese_letter_is_no_backslash() {
    let desk = Desk::with(&[]);
    desk.write("lab.c", SHIFT_JIS.encode("int main(void) { // 図形を描くための機能\n return 0; }\n").0);
    assert_eq!(desk.kettle("cc lab.c").succeeds().stderr, "");
}

#[test]
fn a_guess_that_matters_is_said_and_can_be_corrected() {
    let desk = Desk::with(&[]);
    desk.write("lab.c", WINDOWS_1250.encode("#include <stdio.h>\nint main(void) { printf(\"ř\"); }").0);
    desk.kettle("cc lab.c").ends(0, &["lab.c:2 is read as", "-finput-charset"]);
    assert_eq!(desk.output_of("-finput-charset=CP1250 lab.c"), "ř");
    desk.kettle("cc -finput-charset=martian lab.c").ends(2, &["martian", "windows-1250"]);
}

#[test]
fn scripts_give_the_same_run() {
    let desk = Desk::with(&[("panel.c", include_str!("programs/panel.c"))]);
    desk.kettle("cc panel.c -o panel").succeeds();
    for script in saved_forms("key g\n\nmenu Rotação\n") {
        desk.write("input.txt", script);
        assert_eq!(
            desk.kettle("run --headless --input input.txt panel").succeeds().stdout,
            "key g\nmenu 1\n"
        );
    }
}
