"""A base for the tests of what `cmake --install` and the packages leave in a prefix."""

import os
import shutil
import subprocess

import support
from support import BINARY, SOURCE

CMAKE = os.environ["VRTL_CMAKE"]
PROBE = """
import sys
import voxelraytracedlines
from paraview import servermanager, simple

known = servermanager.vtkSMProxyManager.GetProxyManager().GetPluginManager().GetLocalInformation()
listed = [known.GetPluginName(i) for i in range(known.GetNumberOfPlugins())]
assert "VoxelRayTracedLines" in listed, listed
display = simple.Show(simple.LineSet(NumberOfLines=100), VoxelResolution=16)
simple.Render()
mapper = display.GetClientSideObject().GetActiveRepresentation().GetActor().GetMapper()
assert mapper.GetNumberOfFragments() > 6000
ours = {line.split()[-1] for line in open("/proc/self/maps") if "VoxelRayTracedLines" in line}
assert len(ours) > 5 and all(path.startswith(sys.argv[1]) for path in ours), ours
"""


def run(*command, **options):
    result = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                            **options)
    assert result.returncode == 0, result.stdout
    return result.stdout


class TestCase(support.TestCase):
    def check_prefix(self, prefix, site="lib/python3/dist-packages"):
        for library in prefix.rglob("*.so"):
            self.assertNotIn(str(BINARY), run("readelf", "--dynamic", library), library)
        plugin = prefix / "bin/plugins/VoxelRayTracedLines/VoxelRayTracedLines.so"
        # The start of an SQLite file in base 64: the help pages.
        self.assertEqual(b"U1FMaXRl" in plugin.read_bytes(),
                         os.environ["VRTL_HAS_HELP_PAGES"] == "1")
        run(os.environ["VRTL_PVPYTHON"], "--dr", self.file("probe.py", PROBE.encode()), prefix,
            env={**os.environ, "PV_PLUGIN_PATH": str(prefix / "bin/plugins"),
                 "PYTHONPATH": str(prefix / site)})

    def build_example(self, *options):
        example = shutil.copytree(SOURCE / "Examples/Cxx", self.folder / "example")
        run(CMAKE, "-S", example, "-B", example / "build", *options)
        run(CMAKE, "--build", example / "build", "--target", "Helix", "--parallel", "2")
        run(example / "build/Helix", self.folder / "helix.png")
        self.assertGreater(support.covered(support.read_png(self.folder / "helix.png")).mean(), 0.1)
