"""Checks what OpenGL asks of our shaders and calls. The argument is a build tree."""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SHADERS = ROOT / "Shaders"
PROMISED_UNITS = {"sampler": 16, "image": 8}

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


def check_compute_shader(name: str) -> None:
    for switches in extremes():
        glslang(name, source_of(name, switches))
        # Those that are declared count, since a driver need not drop the ones that are not read.
        text = glslang(name, source_of(name, switches), "-E")
        for kind, promised in PROMISED_UNITS.items():
            count = len(re.findall(rf"\buniform\b[\w ]*\b[iu]?{kind}(?:Buffer|[123]D)", text))
            if count > promised:
                sys.exit(f"{name} has {count} {kind}s, and OpenGL promises {promised}.")


def check_entry_points() -> None:
    header = Path("/usr/include/GL/glcorearb.h").read_text()
    old = set(re.findall(r"APIENTRY (gl\w+)", header.split("#ifndef GL_VERSION_3_3")[0]))
    loaded = set(re.findall(r"\((gl\w+)\)", (ROOT / "Rendering/GL/EntryPoints.inc").read_text()))
    sources = "".join(path.read_text() for path in (ROOT / "Rendering").rglob("*")
                      if path.suffix in (".cxx", ".h"))
    code = re.sub(r"//[^\n]*|/\*.*?\*/", "", sources, flags=re.DOTALL)
    called = set(re.findall(r"\b(gl[A-Z]\w+)\(", code))
    if called - old != loaded:
        sys.exit(f"EntryPoints.inc and the calls differ in {sorted((called - old) ^ loaded)}.")


def tracer_forms() -> dict[str, tuple[str, Switches]]:
    least, greatest = extremes()
    opaque = {**least, "COLORINGS": 2, "ILLUMINATION": 1, "LIGHTS": 5}
    translucent = {**opaque, "BLENDING": 1, "SKETCHES": 1}
    exact = {"Opaque": opaque, "Opaque, nested": {**opaque, "NESTED": 1},
             "Translucent": translucent, "Translucent, nested": {**translucent, "NESTED": 1},
             "Clearing": {**translucent, "CLEARING": 1}, "Every switch on": greatest}
    return {**{form: ("Trace/trace.comp", switches) for form, switches in exact.items()},
            "Quick likeness": ("Detail/preview.comp", translucent)}


def check_registers(build: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        arguments = []
        for index, (form, (name, switches)) in enumerate(tracer_forms().items()):
            arguments += [form, f"{folder}/{index}.spv"]
            glslang(name, source_of(name, switches), "-V", "-R",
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
        glslang(path.name, path.read_text().replace("//VTK::System::Dec", "#version 150"))
    check_entry_points()
    check_registers(Path(sys.argv[1]))


main()
