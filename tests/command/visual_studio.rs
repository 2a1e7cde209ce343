//! Programs that rely on Visual C++'s own rules, on Windows' sizes, and on polling for input.

use crate::desk::Desk;

fn output_of(source: &str) -> String {
    Desk::with(&[("a.cpp", &format!("#include <stdio.h>\n{source}"))]).output_of("a.cpp")
}

#[test]
fn a_loops_counter_outlives_the_loop() {
    let source = r#"int main() {
        for (int i = 0, j = 7; i < 3; i++) for (int k = 0; k < 1; k++) printf("%d", j);
        for (i = i * 2; i < 8; i++) printf("%d", i);
    }"#;
    assert_eq!(output_of(source), "77767");
}

#[test]
fn a_temporary_binds_to_a_reference_that_can_still_be_written() {
    let source = r#"struct V {
            int x;
            V(int x) : x(x) {}
            V operator+(V &);
        };
        V V::operator+(V &other) { return V(x + other.x); }
        struct Holder { V v; Holder(V &v) : v(v) {} };
        int grow(V &v, V &by) { v.x += by.x; return v.x; }
        int main() { V a(1); grow(a, a + V(2)); printf("%d %d %d", a.x, grow(V(5), a), Holder(V(6)).v.x); }"#;
    assert_eq!(output_of(source), "4 9 6");
}

#[test]
fn a_missing_int_and_a_cast_of_two_words_are_understood() {
    let source =
        r#"const N = 5; static count; int main() { printf("%d", N + count + unsigned char(258.0 - 250)); }"#;
    assert_eq!(output_of(source), "13");
}

#[test]
fn false_is_returned_as_a_null_pointer() {
    let source = r#"char *load() { return false; } bool no() { return false; }
                    int main() { printf("%d%d", load() == NULL, no()); }"#;
    assert_eq!(output_of(source), "10");
}

#[test]
fn a_programs_own_point_wins_over_that_of_an_implied_header() {
    let source = r#"struct POINT { float x; }; int main() { POINT p = {0.5}; Sleep(1); printf("%g", p.x); }"#;
    assert_eq!(output_of(source), "0.5");
}

#[test]
fn folders_are_made_and_entered() {
    let source = r#"#include <direct.h>
        int main() {
            char name[9], path[MAX_PATH];
            wsprintf(name, "lab%d", 2);
            _mkdir(name);
            SetCurrentDirectory(name);
            DWORD length = GetCurrentDirectory(MAX_PATH, path);
            printf("%s %d", path + length - lstrlen(name), _access("missing", 0));
        }"#;
    assert_eq!(output_of(source), "lab2 -1");
}

#[test]
fn a_name_that_nothing_declares_is_still_an_error() {
    let source = "void f() { for (int i = 0; i < 1; i++); }\nint main() { return i; }";
    Desk::with(&[("a.cpp", source)]).kettle("cc a.cpp").ends(1, &["a.cpp:2:", "not declared"]);
}

#[test]
fn a_long_that_is_read_from_a_file_has_32_bits() {
    let source = r#"typedef unsigned long DWORD;
        struct Header { unsigned long int biSize; long biWidth, biHeight; };
        struct Image { unsigned long width; };
        int main() {
            Image image = {~0u};
            image.width *= image.width;
            long other = 0;
            fread(&image.width, 4, 1, fmemopen((void *) "\7\0\0", 4, "rb"));
            printf("%zu %zu %zu %d", sizeof(DWORD), sizeof(Header), sizeof other, image.width == 7);
        }"#;
    assert_eq!(output_of(source), "4 12 8 1");
}

#[test]
fn y1_and_index_are_the_programs_own_in_files_compiled_apart() {
    let desk = Desk::with(&[
        ("a.cpp", "float y1 = 9; int index = 2;"),
        (
            "b.cpp",
            "#include <math.h>\n#include <stdio.h>\n#include <string.h>\nextern float y1; extern int index;
             int main() { printf(\"%g %d\", sqrt(y1), index); }",
        ),
    ]);
    desk.kettle("cc -c a.cpp").succeeds();
    desk.kettle("cc -c b.cpp").succeeds();
    assert_eq!(desk.output_of("a.o b.o"), "3 2");
}

#[test]
fn the_first_red_books_name_for_glaux_is_known() {
    assert_eq!(output_of("#include \"aux.h\"\nint main() { putchar(AUX_a); }"), "a");
}

#[test]
fn keys_and_the_pointer_can_be_polled() {
    let script = "keydown w\nkeydown LEFT\nkeyup w\npress left 20 30\nkey SPACE\nwait 3 frames\nclose";
    let desk = Desk::with(&[("game.c", include_str!("programs/polling.c")), ("input.txt", script)]);
    let answer = desk.kettle("run --headless --input input.txt game.c").succeeds();
    assert_eq!(
        answer.stdout,
        "300 of 1920; 000 at 0,0; 100 at 0,0; 110 at 0,0; 010 at 0,0; 011 at 20,30; 011 at 5,7; "
    );
}
