import os
import sys

import installations
import support
from installations import CMAKE, run
from support import BINARY


class Installation(installations.TestCase):
    def test_package_goes_to_site_packages_and_uses_the_environment(self):
        prefix = self.folder / "prefix"
        run(CMAKE, "--install", BINARY, "--prefix", prefix)
        site = f"lib/python3.{sys.version_info.minor}/site-packages"
        self.check_prefix(prefix, site)
        library, = prefix.glob("lib*/libvtkVoxelRayTracedLinesIO.so")
        libzip, = (line for line in run("ldd", library).splitlines() if "libzip" in line)
        self.assertIn(os.environ["CONDA_PREFIX"], libzip)
        self.assertIn("[pyvista.readers]\n.tck = voxelraytracedlines._pyvista_files:read\n",
                      next((prefix / site).glob("*.dist-info/entry_points.txt")).read_text())
        self.build_example(f"-DCMAKE_PREFIX_PATH={prefix}")


support.main()
