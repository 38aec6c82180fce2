import os
import shutil
import subprocess

import support
from formats import read
from support import BINARY, DATA, SOURCE, covered, read_png

GALLERY = support.OUTPUT / "gallery"
GALLERY.mkdir(exist_ok=True)


class Examples(support.TestCase):
    def run_script(self, name, *arguments, **variables):
        subprocess.run([os.environ["VRTL_PVPYTHON"], "--dr", "--", SOURCE / name, *arguments],
                       check=True, cwd=self.folder,
                       env={**os.environ, "PV_PLUGIN_PATH": str(BINARY / "bin/plugins"),
                            **variables})

    def check_picture(self, name, least=0.08):
        """Also keeps it, for docs/gallery.md."""
        image = read_png(self.folder / name)
        self.assertGreater(covered(image).mean(), least)
        self.assertGreater(len(set(map(tuple, image.reshape(-1, image.shape[2])))), 1000)
        shutil.copy(self.folder / name, GALLERY)
        return image

    def test_demo(self):
        self.run_script("Scripts/demo.py", VRTL_DEMO_OUTPUT="demo.png")
        self.check_picture("demo.png")

    def test_unsteady_flow(self):
        self.run_script("Examples/Python/unsteady_flow.py", "flow.png", "--frames", "3")
        last = read_png(self.folder / "flow.0002.png")
        self.assertLess(support.agreement(self.check_picture("flow.0000.png"), last, 4), 0.9)

    def test_streamlines(self):
        self.file("swirl.vtk", b"# vtk DataFile Version 3.0\nswirl\nASCII\n"
                  b"DATASET STRUCTURED_POINTS\n"
                  b"DIMENSIONS 9 9 9\nORIGIN -4 -4 -4\nSPACING 1 1 1\nPOINT_DATA 729\n"
                  b"VECTORS swirl float\n" + "".join(
                      f"{4 - i // 9 % 9} {i % 9 - 4} 1\n" for i in range(729)).encode())
        for field in [self.folder / "swirl.vtk", *sorted(DATA.glob("flow/*"))]:
            self.run_script("Examples/Python/streamlines.py", field, f"{field.stem}.png")
            self.check_picture(f"{field.stem}.png")

    def test_glass_brain(self):
        self.run_script("Examples/Python/glass_brain.py", "glass.png",
                        *sorted(DATA.glob("bundles-small/*.tck")))
        self.check_picture("glass.png")

    def test_select_bundle(self):
        self.run_script("Examples/Python/select_bundle.py", "bundle.trx", "bundle.png")
        self.check_picture("bundle.png")
        # The sphere lies on the second of the twelve generated bundles, which have 500 lines each.
        bundles = support.array_of(read(self.folder / "bundle.trx").GetCellData(), "Bundle")
        self.assertGreater((bundles == 1).sum(), 450)
        self.assertLess(len(bundles), 1200)

    def test_cxx(self):
        for program in ("Helix", "MovingLines"):
            subprocess.run([BINARY / "bin" / program, self.folder / f"{program}.png"], check=True)
            self.check_picture(f"{program}.png")


support.main()
