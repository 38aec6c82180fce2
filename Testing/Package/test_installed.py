"""What must hold however pip installed the package."""

import doctest
import importlib.metadata
import re
import subprocess
import sys
from pathlib import Path

import pytest

import voxelraytracedlines as vrtl
from scenes import SOURCE, covered, picture, rods


def python(*arguments):
    ran = subprocess.run([sys.executable, *arguments], capture_output=True, text=True)
    assert ran.returncode == 0, ran.stdout + ran.stderr
    return ran.stdout


def test_one_version_is_shared_with_cmake():
    stated = re.search(r"project\(\w+ VERSION (\S+)", (SOURCE / "CMakeLists.txt").read_text())[1]
    assert vrtl.__version__ == importlib.metadata.version("voxelraytracedlines") == stated


def test_libraries_are_those_of_the_package_and_the_environment():
    loaded = {line.split()[-1] for line in Path("/proc/self/maps").read_text().splitlines()}
    ours = {Path(path).parent for path in loaded if "VoxelRayTracedLines" in path}
    assert ours == {Path(vrtl.__file__).parent.resolve()}
    assert Path(vrtl.__file__).is_relative_to(sys.prefix)
    libzip, = (path for path in loaded if "libzip" in path)
    assert Path(libzip).is_relative_to(Path(sys.base_prefix).resolve())
    assert not [file for file in importlib.metadata.files("voxelraytracedlines")
                if not file.parts[0].startswith("voxelraytracedlines")
                or file.suffix in (".h", ".cmake")]


def test_pyvista_is_neither_imported_nor_needed():
    python("-c", """if True:
        import sys
        import voxelraytracedlines as vrtl
        assert not {"pyvista", "nibabel", "dipy", "trx"} & set(sys.modules)
        sys.modules["pyvista"] = None
        vrtl.write("a.tck", [[(0, 0, 0), (1, 2, 3)]])
        assert vrtl.streamlines(vrtl.read("a.tck"))[0].tolist() == [[0, 0, 0], [1, 2, 3]]""")


def test_pyvista_finds_our_formats_by_itself():
    python("-c", """if True:
        import pyvista
        pyvista.Line().save("a.tck")
        assert pyvista.read("a.tck").n_lines == 1""")


def test_classes_of_the_last_release_are_all_there():
    names = {}
    exec("from voxelraytracedlines import *", names)
    assert {"vtkVoxelRayTracedLinesMapper", "vtkDirectionKeyProp", "vtkTCKReader", "vtkTRXWriter",
            "vtkSelectLinesFilter", "vtkLineSetSource", "add_tubes"} <= set(names)


def test_tubes_are_traced(plotter):
    actor = vrtl.add_tubes(plotter, rods(), 0.5)
    assert covered(picture(plotter)).sum() == pytest.approx(400 * 3 * (8 + 0.785), rel=0.06)
    assert actor.mapper.GetNumberOfSegments() == 24


@pytest.mark.parametrize("name",
                         ["", "add_tubes", "pick", "polylines", "streamlines", "read", "write"])
def test_examples_in_the_docstrings_run(name):
    example = doctest.DocTestParser().get_doctest(
        (getattr(vrtl, name) if name else vrtl).__doc__, {}, name, None, None)
    failed, tried = doctest.DocTestRunner().run(example)
    assert tried > 0 and failed == 0


def test_annotations_reach_a_users_type_checker():
    Path("script.py").write_text("import voxelraytracedlines as vrtl\n"
                                 "mapper = vrtl.vtkVoxelRayTracedLinesMapper()\n"
                                 "reveal_type(vrtl.__version__)\n"
                                 "vrtl.read(3)  # type: ignore[arg-type]\n")
    Path("mypy.ini").write_text("[mypy]\nstrict = True\n"
                                "[mypy-pyvista.*,vtkmodules.*]\nfollow_imports = skip\n"
                                "follow_imports_for_stubs = True\n")
    assert re.search(r'"(builtins\.)?str"', python("-m", "mypy", "script.py"))
