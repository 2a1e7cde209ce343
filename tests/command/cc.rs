//! `kettle cc` as a compiler: finding headers, naming the user's files, and the usual arguments.

use crate::desk::{Answer, Desk, KETTLE};

const PRINTS_ANSWER: &str = "\n#include <stdio.h>\nint main(void) { printf(\"%d\", ANSWER); return 0; }\n";

#[test]
fn gl_headers_are_found_however_they_are_spelled() {
    let spellings = [
        r"<GL\glut.h>",
        r"<gl\\GLUT.H>",
        "<Gl/Glut.h>",
        "< GL/glut.h >",
        "\"glut.h\"",
        "<GLUT/glut.h>",
        "<GL/FreeGLUT.h>",
        r#""Dependencies\freeglut\freeglut.h""#,
        r#""..\packages\nupengl.core.0.1.0.1\build\native\include\GL\glut.h""#,
        r"<C:\GLUT\include\GL\glut.h>",
        "<gl/GLAux.h>",
        "\"../../shared/gltools.h\"",
    ];
    let desk = Desk::with(&[]);
    for (spellings, name) in
        [(&spellings[..], "GLUT_DEPTH"), (&["<OpenGL/gl.h>", "<OpenGL/OpenGL.h>"], "GL_QUADS")]
    {
        for spelling in spellings {
            // `#error`, because a missing declaration could be mended in another way.
            desk.write("lab.c", format!("#include {spelling}\n#ifndef {name}\n#error\n#endif\n"));
            desk.kettle("cc -E lab.c").succeeds();
        }
    }
}

#[test]
fn own_and_system_headers_are_found_in_any_case() {
    let desk = Desk::with(&[
        (
            "my lab/LAB.CPP",
            &format!("#include <Math.h>\n#include \"parts\\WHEEL.h\"\n#include <car.h>{PRINTS_ANSWER}"),
        ),
        ("my lab/Parts/Wheel.h", "#pragma once\n#include \"..\\car.H\"\nconst int WHEELS = 4;"),
        ("my lab/Car.h", "#pragma once\n#include \"parts/wheel.h\"\n#define ANSWER (int) sqrt(WHEELS)"),
    ]);
    assert_eq!(desk.output_of("my%20lab/LAB.CPP"), "2");
}

#[test]
fn a_program_that_builds_on_linux_keeps_its_meaning() {
    let desk = Desk::with(&[
        ("lab.c", &format!("#include \"math.h\"\n#include <math3d.h>\n#include \"gl.h\"{PRINTS_ANSWER}")),
        ("Math.h", "#error not the one that was named"),
        ("own/math3d.h", "#define OWN 5"),
        ("gl.h", "#define ANSWER (OWN + (int) M_PI)"),
    ]);
    assert_eq!(desk.output_of("-Iown lab.c"), "8");
}

#[test]
fn a_bundled_windows_header_gives_way_to_kettles() {
    let desk = Desk::with(&[
        ("lab.c", &format!("#include \"include/GL/glew.h\"\n#define ANSWER (int) glewInit(){PRINTS_ANSWER}")),
        ("include/GL/glew.h", "#define GLEW_ERROR_NO_GL_VERSION 1\n#error for Windows only"),
    ]);
    assert_eq!(desk.output_of("-Iinclude lab.c -lglew32 -lopengl32 -framework GLUT"), "1");
}

#[test]
fn errors_name_the_users_file_and_line_and_files_stay_as_they_were() {
    let source =
        "#include <gl\\glut.h>\r\n#include \"Shapes.H\"\r\nvoid main()\r\n{\r\n  Sleep(1); mistake;\r\n}\r\n";
    let desk = Desk::with(&[("a \"lab\".cpp", source), ("shapes.h", "\n\nint side = typo;")]);
    let answer =
        desk.kettle("cc a%20\"lab\".cpp").ends(1, &["a \"lab\".cpp:5:", "shapes.h:3:", "mistake", "typo"]);
    assert!(
        !answer.stderr.contains("kettle-cc") && answer.stderr.matches("error:").count() == 2,
        "{answer:?}"
    );
    assert_eq!(desk.read("a \"lab\".cpp"), source.as_bytes());
    assert_eq!(std::fs::read_dir(desk.path("")).unwrap().count(), 2);
}

#[test]
fn a_mistake_in_c_is_reported_as_c() {
    let answer =
        Desk::with(&[("lab.c", "int main() { oops }")]).kettle("cc lab.c").ends(1, &["lab.c:1:", "oops"]);
    assert!(!answer.stderr.contains("C++"), "{answer:?}");
}

#[test]
fn what_is_missing_is_named() {
    let desk = Desk::with(&[("lab.c", "\n#include \"absent.h\"\n")]);
    desk.kettle("cc lab.c").ends(1, &["lab.c:2:", "absent.h"]);
    desk.kettle("cc nowhere.c").ends(2, &["cannot read nowhere.c"]);
    desk.kettle("cc lab.c -o").ends(2, &["-o needs a value"]);
    Answer::of(desk.command(KETTLE).args(["cc", "lab.c"]).env("KETTLE_CC", "no-such-cc"))
        .ends(2, &["no-such-cc", "install"]);
}

#[test]
fn c_and_cpp_build_together_or_apart() {
    let desk = Desk::with(&[
        (
            "main.cpp",
            "#include <IOSTREAM>\nextern \"C\" int half(int);\nvoid main() { std::cout << half(N); }",
        ),
        ("HALF.C", "int half(int class) { return class / 2; }"),
    ]);
    assert_eq!(desk.output_of("-Wall -Werror -std=c++14 -DN=8 main.cpp HALF.C"), "4");
    desk.kettle("cc -c -D N=6 main.cpp HALF.C").succeeds();
    assert_eq!(desk.output_of("main.o HALF.o"), "3");
}

#[test]
fn a_capital_c_file_may_hold_cpp() {
    let desk =
        Desk::with(&[("LAB.C", &format!("class A {{}};\n#define ANSWER (int) sizeof(A){PRINTS_ANSWER}"))]);
    assert_eq!(desk.output_of("LAB.C"), "1");
}

#[test]
fn dependency_files_name_the_originals() {
    let desk = Desk::with(&[("lab.c", "#include \"MY PARTS.H\"\r\n"), ("my parts.h", "")]);
    desk.kettle("cc -c -MMD lab.c").succeeds();
    let rule = String::from_utf8(desk.read("lab.d")).unwrap().replace(" \\\n", "");
    assert_eq!(rule.trim(), r"lab.o: lab.c my\ parts.h");
}

#[test]
fn questions_and_standard_input_reach_the_compiler() {
    let desk = Desk::with(&[]);
    assert_eq!(desk.kettle("cc -dumpmachine").succeeds().stdout, desk.shell("cc -dumpmachine").stdout);
    desk.shell("echo 'int main(void) { return 7; }' | \"$kettle\" cc -x c - && ./a.out").ends(7, &[]);
}

#[test]
fn help_has_examples() {
    for arguments in ["--help", "cc --help", "run --help", "compare --help"] {
        assert!(Desk::with(&[]).kettle(arguments).succeeds().stdout.contains("Examples:\n  kettle "));
    }
}
