"""Checks that our C headers agree with the system's: the same prototypes, and the same constants.

Run it from the project's root, after `make`. It needs the development packages of GL, GLU and freeglut."""

import re
import subprocess
import sys

OURS = ["-Ibuild/include"]
SYSTEM: list[str] = []

# The system's glext.h is from a newer registry, so it is only compared with, and need not be matched in full.
WITHOUT_GLEXT = ["-DGL_GLEXT_LEGACY"]
WITH_GLEXT = ["-DGL_GLEXT_PROTOTYPES"]

# What Mesa's gl.h declares beyond the Linux OpenGL ABI.
VENDOR_NAME = re.compile(r".*(MESA|ATI|OES)(_[a-z_A-Z]+)?")


def compile_c(source: str, flags: list[str]) -> subprocess.CompletedProcess[str]:
    return subprocess.run(["cc", "-x", "c", *flags, "-"], input=source, capture_output=True, text=True, check=False)


def preprocess(header: str, flags: list[str]) -> str:
    result = compile_c(f"#include <{header}>\n", ["-E", "-P", *flags])
    if result.returncode:
        sys.exit(f"cannot read {header}; on Debian, install freeglut3-dev and libglu1-mesa-dev\n{result.stderr}")
    return result.stdout


def prototypes(header: str, flags: list[str]) -> dict[str, str]:
    """Each function's declaration, by its name."""
    statements = preprocess(header, flags).split(";")
    matches = (re.search(r"\b(gl\w+)\s*\(", statement) for statement in statements if "typedef" not in statement)
    return {match[1]: match.string for match in matches if match}


def constants(header: str, flags: list[str]) -> dict[str, str]:
    """Each macro's value, by its name."""
    return dict(re.findall(r"^#define (GL(?:U|UT|X)?_\w+) (.+)", preprocess(header, ["-dM", *flags]), re.MULTILINE))


def missing_names(header: str) -> list[str]:
    def names(flags: list[str]) -> set[str]:
        return {*prototypes(header, flags + WITHOUT_GLEXT), *constants(header, flags + WITHOUT_GLEXT)}

    absent = (name for name in names(SYSTEM) - names(OURS) if not VENDOR_NAME.fullmatch(name))
    return [f"{header} lacks {name}" for name in sorted(absent)]


def disagreements(header: str) -> list[str]:
    """Lets the compiler judge: after the system's header, our declarations must be mere repetitions."""
    lines = [f"#include <{header}>"]
    theirs = prototypes(header, SYSTEM + WITH_GLEXT)
    lines += (f"{text};" for name, text in prototypes(header, OURS + WITH_GLEXT).items() if name in theirs)
    for name, value in constants(header, OURS).items():
        if "&" not in value and '"' not in value:
            lines += [f"#ifdef {name}", f'_Static_assert({name} == {value}, "{name}");', "#endif"]
    result = compile_c("\n".join(lines), ["-fsyntax-only", *WITH_GLEXT])
    return [line for line in result.stderr.splitlines() if "error" in line]


def main() -> int:
    faults = [fault for name in ("gl", "glu", "glut", "freeglut") for fault in missing_names(f"GL/{name}.h")]
    faults += disagreements("GL/freeglut.h") + disagreements("GL/glx.h")
    print("\n".join(faults) or "ok    the headers agree with the system's")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
