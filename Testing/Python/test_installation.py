import os
import shutil
import subprocess
from pathlib import Path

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


class Installation(support.TestCase):
    def check_prefix(self, prefix):
        for library in prefix.rglob("*.so"):
            self.assertNotIn(str(BINARY), run("readelf", "--dynamic", library), library)
        plugin = prefix / "bin/plugins/VoxelRayTracedLines/VoxelRayTracedLines.so"
        # The start of an SQLite file in base 64: the help pages.
        self.assertEqual(b"U1FMaXRl" in plugin.read_bytes(),
                         os.environ["VRTL_HAS_HELP_PAGES"] == "1")
        run(os.environ["VRTL_PVPYTHON"], "--dr", self.file("probe.py", PROBE.encode()), prefix,
            env={**os.environ, "PV_PLUGIN_PATH": str(prefix / "bin/plugins"),
                 "PYTHONPATH": str(prefix / "lib/python3/dist-packages")})

    def build_example(self, *options):
        example = shutil.copytree(SOURCE / "Examples/Cxx", self.folder / "example")
        run(CMAKE, "-S", example, "-B", example / "build", *options)
        run(CMAKE, "--build", example / "build", "--target", "Helix", "--parallel", "2")
        run(example / "build/Helix", self.folder / "helix.png")
        self.assertGreater(support.covered(support.read_png(self.folder / "helix.png")).mean(), 0.1)

    def test_install_move_and_find_package(self):
        run(CMAKE, "--install", BINARY, "--prefix", self.folder / "first")
        prefix = (self.folder / "first").rename(self.folder / "moved")
        self.check_prefix(prefix)
        self.build_example(f"-DCMAKE_PREFIX_PATH={prefix}")

    def test_packages(self):
        run(Path(CMAKE).with_name("cpack"), "--config", BINARY / "CPackConfig.cmake",
            "-B", self.folder)
        package = next(self.folder.glob("*.deb"))
        self.assertRegex(run("dpkg-deb", "--field", package, "Depends"), "paraview.*libzip")
        run("dpkg-deb", "--extract", package, self.folder / "deb")
        self.check_prefix(self.folder / "deb/usr")
        shutil.unpack_archive(next(self.folder.glob("*.tar.gz")), self.folder / "archive")
        self.check_prefix(next((self.folder / "archive").iterdir()))

    def test_fetch_content_builds_without_the_plugin(self):
        # A repository of the files as they are now, committed or not.
        copy = shutil.copytree(SOURCE, self.folder / "repository",
                               ignore=shutil.ignore_patterns(".git", "build*", "docs"))
        for command in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "Copy"]):
            run("git", "-c", "user.name=test", "-c", "user.email=test@localhost", *command,
                cwd=copy)
        self.build_example(f"-DVRTL_GIT_URL={copy.as_uri()}")
        self.assertEqual(list((self.folder / "example").rglob("VoxelRayTracedLines.so")), [])


support.main()
