"""Writes the tables of gl_calls.c: every command and enumerant that Kettle advertises, read from its headers.

Run it from the project's root, after `make`."""

import re
from pathlib import Path

# Most commands fail unless several enumerants fit together, which blind choice would hardly ever find.
POOLS = {
    "TEXTURES": r"(PROXY_)?TEXTURE_(\dD|CUBE_MAP\w*|RECTANGLE\w*|ENV|FILTER_CONTROL)|POINT_SPRITE",
    "BUFFERS": r"\w*BUFFER",
    "FILTERS": r"\w*COLOR_TABLE|\w*HISTOGRAM|MINMAX|(CONVOLUTION|SEPARABLE)_\dD",
    "FORMATS": r"RGBA?|BGRA?|\w*(ABGR|S3TC)\w*|RED|(LUMINANCE_?)?(ALPHA)?|DEPTH_(COMPONENT|STENCIL)|\w+[RL]_INDEX",
    "TYPES": r"(UNSIGNED_)?(BYTE|SHORT|INT)(_\d\w*)?|FLOAT|DOUBLE|BITMAP",
    "ATTACHMENTS": r"\w*_ATTACHMENT[01]?",
    "ANY": r"\w+",
}
# By the command's name and the parameter's.
POOL_OF_PARAMETER = {
    r"gl(?!Framebuffer)\w*(Tex[^C]|Mipmap)\w* target|\w+ textarget": "TEXTURES",
    r"\w*[Bb]uffer\w* \w*target": "BUFFERS",
    r"\w*(Table|Histogram|Minmax|Convolution|Filter)\w* target": "FILTERS",
    r"\w+ \w*[fF]ormat": "FORMATS",
    r"\w+ type": "TYPES",
    r"\w+ attachment": "ATTACHMENTS",
}

BETWEEN_BEGIN_AND_END = re.compile(r"gl(\w*(Vertex|Color|Normal|TexCoord)\d|FogCoord[fd]|Index[sifdu]|EvalCoord)\w*")


def advertised_declarations() -> str:
    headers = Path("build/include/GL")
    features = {"GL_VERSION_1_4", "GL_VERSION_1_5", *Path("src/context/commands/extensions.txt").read_text().split()}
    sections = (headers / "glext.h").read_text().split("\n#ifndef ")
    advertised = [text for text in sections if text.split()[0] in features]
    # ARB_framebuffer_object is declared with the version that adopted it.
    adopting = next(text for text in sections if text.startswith("GL_VERSION_3_0"))
    advertised += re.findall(r".*(?:[a-z]buffer[A-Zs(]|Mipmap|[A-Z]BUFFER|ATTACHMENT|_STENCIL|24_8).*", adopting)
    return "\n".join([(headers / "gl.h").read_text(), *advertised])


def argument(command: str, c_type: str, name: str, index: int) -> tuple[str, str]:
    """The C expression for one argument, and the pool that its enumerant comes from, if it may be one."""
    is_enumerant = c_type == "GLenum" or name.lower() == "internalformat"
    may_be_enumerant = name in ("param", "params")
    pools = (pool for pattern, pool in POOL_OF_PARAMETER.items() if re.fullmatch(pattern, f"{command} {name}"))
    chosen = f"enumerants[{index}]"
    if is_enumerant:
        return chosen, "&" + next(pools, "ANY")
    if c_type.count("*") == 2:
        return ("addresses()" if "const" in c_type else "destination()"), "NULL"
    if "*" in c_type and "const" not in c_type:
        return "destination()", "NULL"
    if "void" in c_type:
        return "source()", "NULL"
    scalar = c_type.replace("const", "").strip(" *")
    number = "any_float()" if re.search("float|double|clamp", scalar) else "any_integer()"
    first = f"one_in(2) ? {chosen} : {number}" if may_be_enumerant else number
    expression = f"VALUES({scalar}, {first}, {number})" if "*" in c_type else f"({scalar}) ({first})"
    return expression, "&ANY" if may_be_enumerant else "NULL"


def main() -> None:
    text = advertised_declarations()
    enumerants = re.findall(r"^#define GL_(\w+) (?:0x\w+|[01])$", text, re.MULTILINE)
    for pool, pattern in POOLS.items():
        members = ", ".join(f"GL_{name}" for name in enumerants if re.fullmatch(pattern, name))
        print(f"POOL({pool}, {members});")

    commands = dict(re.findall(r"^(?!typedef).*\b(gl\w+)\((.*)\);$", text, re.MULTILINE))
    rows = []
    for command, parameters in commands.items():
        if re.sub("(ARB|EXT)$", "", command) in commands.keys() - {command}:
            continue
        declared = re.findall(r"\s*([^,]+?[ *])(\w+)(?:,|$)", parameters)
        arguments = [argument(command, c_type.strip(), name, index) for index, (c_type, name) in enumerate(declared)]
        print(f"CALL({command}, ({', '.join(expression for expression, _ in arguments)}))")
        pools = ", ".join(pool for _, pool in arguments) or "NULL"
        makes_vertex = int(bool(BETWEEN_BEGIN_AND_END.fullmatch(command)))
        rows.append(f'    {{"{command}", call_{command}, {makes_vertex}, {{{pools}}}}},')
    print("static const struct command commands[] = {", *rows, "};", sep="\n")


if __name__ == "__main__":
    main()
