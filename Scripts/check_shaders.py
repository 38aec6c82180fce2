"""Checks what OpenGL asks of our shaders and calls. The argument is a build tree."""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SHADERS = ROOT / "Shaders"
TRACER = "Trace/trace.comp"
SAMPLER = r"\buniform\b[\w ]*\b[iu]?sampler(?:Buffer|[123]D)"
IMAGE = r"\buniform\b[\w ]*\b[iu]?image(?:Buffer|[123]D)"
BLOCK = r"\bbuffer \w+\s*\{"

Switches = dict[str, int]


def extremes() -> tuple[Switches, Switches]:
    rows = [line.split() for line in (SHADERS / "switches.txt").read_text().splitlines()
            if line and not line.startswith("#")]
    return {row[0]: int(row[1]) for row in rows}, {row[0]: int(row[2]) for row in rows}


def flattened(name: str, seen: set[str]) -> str:
    """With each include once, as the library does it."""
    if name in seen:
        return ""
    seen.add(name)
    return re.sub(r'^#include "(.*)"', lambda found: flattened(found[1], seen),
                  (SHADERS / name).read_text(), flags=re.MULTILINE)


def source_of(name: str, switches: Switches) -> str:
    definitions = "".join(f"#define {switch} {value}\n" for switch, value in switches.items())
    return f"#version 450\n{definitions}{flattened(name, set())}"


def glslang(name: str, source: str, *options: str) -> str:
    run = subprocess.run(["glslangValidator", "--stdin", "-S", name.rsplit(".", 1)[1], *options],
                         input=source, capture_output=True, text=True)
    if run.returncode != 0:
        sys.exit(f"{name}:\n{run.stdout}")
    return run.stdout


def limits(has_few_outputs: int) -> dict[str, tuple[str, int]]:
    """What OpenGL promises, but for one limit that the other form of the shaders keeps to."""
    outputs = re.findall(r"MAX_SHADER_OUTPUTS (\d+)", (SHADERS / "constants.h").read_text())[0]
    return {"samplers": (SAMPLER, 32 if has_few_outputs else 16),
            "images": (IMAGE, 8), "storage blocks": (BLOCK, 8),
            "images and storage blocks":
                (f"{IMAGE}|{BLOCK}", 8 if has_few_outputs else int(outputs))}


def check_driver_faults(name: str, source: str) -> None:
    """Valid GLSL that some drivers get wrong."""
    # In the syntax tree, the first operand of an index is what is indexed.
    indexed = re.findall(r"indirect index .*\n[^(\n]*\(([^\n]*)", glslang(name, source, "-i"))
    if any(re.match(r"[a-z ]*\d-component vector", operand) for operand in indexed):
        sys.exit(f"{name} indexes a vector by a variable. Use Common/components.glsl.")
    text = glslang(name, source, "-E")
    fetch = r"texture\w*|texelFetch|imageLoad"
    wrappers = re.findall(rf"^\w+ (\w+)\((?:(?!^\}}).)*?\breturn [^;]*\b(?:{fetch})\(", text,
                          flags=re.MULTILINE | re.DOTALL)
    if re.search(rf"\bprecise \w+ \w+ *=\s*(?:{'|'.join([fetch, *wrappers])})\(", text):
        sys.exit(f"{name} holds a texture's result in a precise variable.")


def check_compute_shader(name: str) -> None:
    least, greatest = extremes()
    forms = [least, {**greatest, "FEW_OUTPUTS": 0}]
    for switches in forms + [greatest] * ("FEW_OUTPUTS" in flattened(name, set())):
        source = source_of(name, switches)
        check_driver_faults(name, source)
        # Those that are declared count, since a driver need not drop the ones that are not read.
        text = glslang(name, source, "-E")
        for kind, (pattern, most) in limits(switches["FEW_OUTPUTS"]).items():
            count = len(re.findall(pattern, text))
            if count > most:
                sys.exit(f"{name} has {count} {kind}, and may have {most}.")


def code_in(folder: Path, *suffixes: str) -> str:
    text = "".join(path.read_text() for path in folder.rglob("*") if path.suffix in suffixes)
    return re.sub(r"//[^\n]*|/\*.*?\*/", "", text, flags=re.DOTALL)


def check_input_names() -> None:
    """A name that differs between a shader and its pass would be a uniform that stays zero."""
    shaders = code_in(SHADERS, ".comp", ".glsl", ".vert", ".frag")
    declared = set(re.findall(r"\b(?:uniform [\w ]*|buffer )\b(\w+)\s*[\[;{]", shaders))
    passes = code_in(ROOT / "Rendering", ".cxx", ".h")
    if unset := declared - set(re.findall(r'"(\w+)"', passes)):
        sys.exit(f"No pass sets {sorted(unset)}.")
    given = re.findall(r'\b(?:Set|Bind|SetUniform\w+|at)\((?:kernel, )?"(\w+)"', passes)
    if unknown := set(given) - declared:
        sys.exit(f"No shader declares {sorted(unknown)}.")


def check_entry_points() -> None:
    header = Path("/usr/include/GL/glcorearb.h").read_text()
    old = set(re.findall(r"APIENTRY (gl\w+)", header.split("#ifndef GL_VERSION_3_3")[0]))
    loaded = set(re.findall(r"\((gl\w+)\)", (ROOT / "Rendering/GL/EntryPoints.inc").read_text()))
    called = set(re.findall(r"\b(gl[A-Z]\w+)\(", code_in(ROOT / "Rendering", ".cxx", ".h")))
    if called - old != loaded:
        sys.exit(f"EntryPoints.inc and the calls differ in {sorted((called - old) ^ loaded)}.")


def tracer_forms() -> dict[str, Switches]:
    least, greatest = extremes()
    opaque = {**least, "COLORINGS": 2, "LIGHTS": 5}
    translucent = {**opaque, "BLENDING": 1, "SKETCHES": 1}
    return {"Opaque": opaque, "Opaque, nested": {**opaque, "NESTED": 1},
            "Translucent": translucent, "Translucent, nested": {**translucent, "NESTED": 1},
            "Clearing": {**translucent, "CLEARING": 1},
            "Every switch on": {**greatest, "FEW_OUTPUTS": 0}}


def check_registers(build: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        arguments = []
        for index, (form, switches) in enumerate(tracer_forms().items()):
            arguments += [form, f"{folder}/{index}.spv"]
            glslang(TRACER, source_of(TRACER, switches), "-V", "-R",
                    "--auto-map-bindings", "--auto-map-locations", "-o", arguments[-1])
        driver = next(Path("/usr/share/vulkan/icd.d").glob("radeon_icd*.json"))
        environment = {**os.environ, "VK_ICD_FILENAMES": str(driver),
                       "RADV_FORCE_FAMILY": "navi21", "XDG_RUNTIME_DIR": folder}
        if subprocess.run([str(build / "bin/Registers"), *arguments], env=environment).returncode:
            sys.exit("AMD's compiler spills the tracer's registers, or could not be run.")


def main() -> None:
    for path in sorted(SHADERS.rglob("*.comp")):
        check_compute_shader(path.relative_to(SHADERS).as_posix())
    for path in [*SHADERS.rglob("*.vert"), *SHADERS.rglob("*.frag")]:
        source = path.read_text().replace("//VTK::System::Dec", "#version 150")
        check_driver_faults(path.name, source)
    check_input_names()
    check_entry_points()
    check_registers(Path(sys.argv[1]))


main()
