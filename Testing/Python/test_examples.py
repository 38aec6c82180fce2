import os
import shutil
import subprocess
import unittest

import nibabel
import numpy as np
from paraview import simple

import support
from formats import read
from support import BINARY, DATA, SOURCE, covered, read_png
from tractograms import tck

GALLERY = support.OUTPUT / "gallery"
GALLERY.mkdir(exist_ok=True)
# Only the gallery needs the pictures at their full size.
IN_FULL = "VRTL_GALLERY" in os.environ
LAUNCHER = [] if IN_FULL else [SOURCE / "Testing/Python/draw_small.py"]


class Examples(support.TestCase):
    def run_script(self, name, *arguments, **variables):
        subprocess.run([os.environ["VRTL_PVPYTHON"], "--dr", "--", *LAUNCHER, SOURCE / name,
                        *arguments], check=True, cwd=self.folder,
                       env={**os.environ, "PV_PLUGIN_PATH": str(BINARY / "bin/plugins"),
                            **variables})

    def check_picture(self, name, least=0.08, colours=1000):
        """Also keeps it, for docs/gallery.md."""
        image = read_png(self.folder / name)
        self.assertGreater(covered(image).mean(), least)
        self.assertGreater(len(set(map(tuple, image.reshape(-1, image.shape[2])))), colours)
        shutil.copy(self.folder / name, GALLERY)
        return image

    def test_demo(self):
        self.run_script("Scripts/demo.py", VRTL_DEMO_OUTPUT="demo.png")
        self.check_picture("demo.png")

    def test_unsteady_flow(self):
        self.run_script("Examples/Python/unsteady_flow.py", "flow.png", "--frames", "3")
        last = read_png(self.folder / "flow.0002.png")
        self.assertLess(support.agreement(self.check_picture("flow.0000.png"), last, 4), 0.9)

    def test_path_lines(self):
        self.run_script("Examples/Python/path_lines.py", "paths.png", "--frames", "3")
        last = read_png(self.folder / "paths.0002.png")
        self.assertLess(support.agreement(self.check_picture("paths.0001.png"), last, 4), 0.5)

    def test_streamlines(self):
        self.file("swirl.vtk", b"# vtk DataFile Version 3.0\nswirl\nASCII\n"
                  b"DATASET STRUCTURED_POINTS\n"
                  b"DIMENSIONS 9 9 9\nORIGIN -4 -4 -4\nSPACING 1 1 1\nPOINT_DATA 729\n"
                  b"VECTORS swirl float\n" + "".join(
                      f"{4 - i // 9 % 9} {i % 9 - 4} 1\n" for i in range(729)).encode())
        for field in [self.folder / "swirl.vtk", *sorted(DATA.glob("flow/*"))]:
            # A small edition of ParaView has no reader for Exodus files.
            if field.suffix == ".ex2" and not hasattr(simple, "IOSSReader"):
                continue
            self.run_script("Examples/Python/streamlines.py", field, f"{field.stem}.png",
                            *([] if IN_FULL else ["--seeds", "300"]))
            self.check_picture(f"{field.stem}.png")

    @unittest.skipUnless(DATA.is_dir() and hasattr(simple, "IOSSReader"), "It needs a real flow.")
    def test_vortex_core(self):
        self.run_script("Examples/Python/vortex_core.py", DATA / "flow/disk_out_ref.ex2",
                        "core.png", "--frames", "2", *([] if IN_FULL else ["--seeds", "400"]))
        first, second = self.check_picture("core.0000.png"), read_png(self.folder / "core.0001.png")
        self.assertLess(support.agreement(first, second, 8), 0.7)
        self.assertGreater((covered(first) == covered(second)).mean(), 0.99)

    @unittest.skipUnless(DATA.is_dir(), "It needs a whole brain.")
    def test_bundle_in_brain(self):
        self.run_script("Examples/Python/bundle_in_brain.py", DATA / "whole-brain/stroke.trk.gz",
                        "inside.png", *([] if IN_FULL else ["--samples", "2"]))
        self.assertGreater((np.ptp(self.check_picture("inside.png"), axis=2) > 80).mean(), 0.03)

    def test_glass_brain(self):
        self.run_script("Examples/Python/glass_brain.py", "glass.png",
                        *sorted(DATA.glob("bundles-small/*.tck")))
        self.check_picture("glass.png")

    def test_select_bundle(self):
        affine = nibabel.affines.from_matvec(100 * np.eye(3), [-100] * 3)
        nibabel.save(nibabel.Nifti1Image(np.zeros((3, 3, 3)), affine), self.folder / "head.nii")
        self.run_script("Examples/Python/select_bundle.py", "bundle.trx", "bundle.png",
                        "--reference", "head.nii")
        self.check_picture("bundle.png")
        # The sphere lies on the second of the twelve generated bundles, which have 500 lines each.
        bundles = support.array_of(read(self.folder / "bundle.trx").GetCellData(), "Bundle")
        self.assertGreater((bundles == 1).sum(), 450)
        self.assertLess(len(bundles), 1200)

    def test_anatomy(self):
        lines = [line for path in sorted(DATA.glob("bundles-small/*.tck"))
                 for line in nibabel.streamlines.load(path).streamlines[::3]]
        lines = lines or [np.array([[-25, y, -50], [-20, y, 60]]) for y in range(-40, 40)]
        # A head of three shells, on a grid that is tilted as an oblique scan is.
        affine = nibabel.affines.from_matvec(2 * nibabel.eulerangles.euler2mat(x=0.2))
        affine[:3, 3] = [0, -15, 5] - affine[:3, :3] @ [50, 55, 45]
        places = nibabel.affines.apply_affine(affine, np.moveaxis(np.indices((100, 110, 90)), 0, 3))
        depth = np.linalg.norm((places - [0, -15, 8]) / [78, 98, 80], axis=3)
        head = np.interp(depth, [0, 0.7, 0.8, 0.88, 0.92, 0.96, 1], [7, 6, 4, 4, 1, 9, 0])
        mask = np.linalg.norm(places - [-23, -15, 8], axis=3) < 6
        for name, values in (("head", head), ("mask", mask)):
            nibabel.save(nibabel.Nifti1Image(values.astype("f4"), affine),
                         self.folder / f"{name}.nii")
        self.run_script("Examples/Python/anatomy.py", self.file("all.tck", tck(lines)), "head.nii",
                        "mask.nii", "bundle.trk", "anatomy.png")
        self.check_picture("anatomy.png", colours=200)
        self.assertTrue(0 < read(self.folder / "bundle.trk").GetNumberOfLines() < len(lines) / 4)

    def test_figure(self):
        self.run_script("Examples/Python/figure.py", "figure.png",
                        *sorted(DATA.glob("bundles-small/*_left.tck")), "--size", "640", "480")
        self.assertGreater(self.check_picture("figure.png", colours=200)[-1, 0].min(), 250)

    def test_side_by_side(self):
        self.run_script("Examples/Python/side_by_side.py", "both.png",
                        *sorted(DATA.glob("bundles-small/*.tck")))
        left, right = np.array_split(self.check_picture("both.png", colours=200), 2, axis=1)
        self.assertAlmostEqual(covered(left).mean(), covered(right[:, 9:]).mean(), delta=0.03)

    def test_cxx(self):
        for program in ["Helix"] + ["MovingLines"] * (os.environ["VRTL_HAS_QT"] == "1"):
            subprocess.run([BINARY / "bin" / program, self.folder / f"{program}.png"], check=True)
            self.check_picture(f"{program}.png")


support.main()
