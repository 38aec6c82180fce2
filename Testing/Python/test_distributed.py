import json
import os
import re
import socket
import subprocess
import tempfile
from pathlib import Path

import nibabel
import numpy as np
import voxelraytracedlines as vrtl

import support
from formats import read, write
from processes import first_environment
from support import array_of, lines_of
from tractograms import random_lines, tck, trx_members, tsf, zipped

SCRIPT = str(support.SOURCE / "Testing/Python/draw_on_ranks.py")
SCENES = ["opaque", "translucent", "one-line", "one-translucent-line", "mixed", "far-lines",
          "translucent-far-lines", "cleared"]
# The preloaded library lets ParaView move the floor between the ranks.
WITH_FLOOR = {"FLOOR": "1",
              "LD_PRELOAD": f"{os.environ.get('LD_PRELOAD', '')} {os.environ['VRTL_EAGER_EXPAT']}"}
ROOT = tempfile.TemporaryDirectory()


def run(name, command, *arguments, **variables):
    folder = Path(ROOT.name, name)
    folder.mkdir()
    subprocess.run([*command, "--dr", SCRIPT, str(folder), *arguments], check=True, timeout=600,
                   env={**first_environment(), **variables})
    return folder


def on_ranks(count, program):
    return ["mpiexec", "-n", str(count), os.environ[program]]


class Distributed(support.TestCase):
    @classmethod
    def setUpClass(cls):
        source = vrtl.vtkLineSetSource()
        source.SetKind(source.BUNDLES)
        source.SetNumberOfLines(2400)
        source.SetStepLength(3)
        source.Update()
        write(Path(ROOT.name, "bundles.trk"), source.GetOutput())
        cls.single = run("single", [os.environ["VRTL_PVPYTHON"]], **WITH_FLOOR)

    def check(self, folder, variables):
        for scene in SCENES + ["floor"] * ("FLOOR" in variables):
            share = support.agreement(support.read_png(folder / f"{scene}.png"),
                                      support.read_png(self.single / f"{scene}.png"), 0.03 * 255)
            print(f"{folder.name}, {scene}: {100 * share:.2f}% within 3%")
            with self.subTest(scene):
                self.assertGreaterEqual(share, 0.995)
        # Boxes and thinning come from samples of each rank's lines, so the light differs a little.
        for scene, most in (("shaded-far-lines", 3), ("thinned", 2)):
            shaded, alone = (support.read_png(place / f"{scene}.png")
                             for place in (folder, self.single))
            gap = abs(shaded - alone).max(axis=2)[support.covered(alone)].mean()
            print(f"{folder.name}, {scene}: mean gap {gap:.2f} / 255")
            self.assertLess(gap, most)
        saved, original = read(folder / "saved.trx"), read(Path(ROOT.name, "bundles.trk"))
        self.assert_lines(lines_of(saved), lines_of(original), 1e-4)
        self.assertEqual(array_of(saved.GetFieldData(), "VoxelToRAS").tolist(),
                         array_of(original.GetFieldData(), "VoxelToRAS").tolist())

    def test_pvbatch(self):
        # Lines alone must need no help.
        for ranks, variables in ((2, {}), (3, WITH_FLOOR)):
            folder = run(f"{ranks} ranks", on_ranks(ranks, "VRTL_PVBATCH"), **variables)
            self.check(folder, variables)
            held = json.loads((folder / "segments.json").read_text())
            for scene in ("opaque", "translucent"):
                self.assertLess(int(held[scene].split()[0]), 2400 * 35 * (1 / ranks + 0.15), scene)

    def test_ray_traced_light_falls_back_with_one_message(self):
        ran = subprocess.run([*on_ranks(3, "VRTL_PVBATCH"), "--dr",
                              str(support.SOURCE / "Testing/Python/light_on_ranks.py"),
                              str(self.folder)], timeout=300, env=first_environment(), check=True,
                             stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
        self.assertEqual(ran.stdout.count("Voxel light is shown in its place"), 1, ran.stdout)
        voxel, traced = (support.read_png(self.folder / f"{name}.png")
                         for name in ("Voxel", "Ray Traced"))
        self.assertGreater(support.covered(voxel).mean(), 0.1)
        self.assertEqual(support.agreement(voxel, traced, 1), 1)

    def test_saving_on_three_ranks_loses_nothing(self):
        lines = random_lines([3, 1, 7, 2, 5, 4, 6])
        values = [line[:, 0] for line in lines]
        self.file("in.tck", tck(lines, keys=["step_size: 0.5"]))
        self.file("fa.tsf", tsf(values))
        old = tck(lines[:2])
        self.file("emptied.tck", old)
        self.file("locked.tck", old).chmod(0o444)
        ran = subprocess.run([*on_ranks(3, "VRTL_PVBATCH"), "--dr",
                              str(support.SOURCE / "Testing/Python/save_on_ranks.py"),
                              str(self.folder)], timeout=300, env=first_environment(),
                             stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
        copy = nibabel.streamlines.load(self.folder / "copy.tck")
        self.assert_lines(copy.streamlines, lines)
        self.assertEqual(copy.header["step_size"], "0.5")
        side, = self.folder.glob("copy*.tsf")
        self.assertIn(tsf(values)[200:-4], side.read_bytes())
        self.assertEqual(len(nibabel.streamlines.load(self.folder / "emptied.tck").streamlines), 0)
        self.assertEqual((self.folder / "locked.tck").read_bytes(), old)
        self.assertRegex(ran.stdout, "locked.tck.*read-only")

    def test_measuring_and_merging_on_three_ranks_give_what_one_process_does(self):
        lines = [*random_lines([3, 9, 7, 2, 5, 4, 6] * 9), np.array([[30, 0, 0], [30, 0, 1e-4]])]
        affine = nibabel.affines.from_matvec(20 * nibabel.eulerangles.euler2mat(0.1), [-90] * 3)
        found = []
        for name, command in (("one", [os.environ["VRTL_PVPYTHON"]]),
                              ("three", on_ranks(3, "VRTL_PVBATCH"))):
            folder = self.file(f"{name}/in.tck", tck(lines)).parent
            nibabel.Nifti1Image(np.random.default_rng(1).random((11, 11, 11)),
                                affine).to_filename(folder / "fa.nii")
            for group, count in (("l", 5), ("r", 2)):
                self.file(f"{name}/{group}.trx", zipped({
                    **trx_members(lines[:count]), f"dpg/{group}/size.uint8": bytes([count]),
                    f"groups/{group}.uint32": np.arange(count, dtype="u4").tobytes()}))
            ran = subprocess.run([*command, "--dr", support.SOURCE / "Testing/Python" /
                                  "measure_on_ranks.py", folder], timeout=300, check=True,
                                 env=first_environment(), stderr=subprocess.PIPE, text=True)
            self.assertNotRegex(re.sub(".*differ between the cells.*", "", ran.stderr), "WARN|ERR")
            merged = read(folder / "merged.trx")
            found.append({**json.loads((folder / "found.json").read_text()),
                          "fa": array_of(read(folder / "sampled.trx").GetPointData(),
                                         "fa").tolist(),
                          "saved": read(folder / "flow.tck").GetNumberOfLines(),
                          "groups": [(array_of(merged.GetCellData(), f"groups/{group}").sum(),
                                      *array_of(merged.GetFieldData(), f"dpg/{group}/size"))
                                     for group in "lr"]})
        one, three = found
        self.assertEqual([three["saved"], three["groups"]], [40, [(5, 5), (2, 2)]])
        self.assertEqual([three["lines"], three["fa"]], [one["lines"], one["fa"]])
        np.testing.assert_allclose(three["profile"], one["profile"])
        # The parallel tracer takes other steps.
        np.testing.assert_allclose(three["flow profile"], one["flow profile"], atol=0.1)
        np.testing.assert_allclose(*([float(number) for number in re.findall(
            r"[\d.]+\d", " ".join(each["flow"]))] for each in found), atol=0.21)

    def test_client_and_server(self):
        for name, threshold in (("remote", "0"), ("local", "1000")):
            with socket.socket() as probe:
                probe.bind(("127.0.0.1", 0))
                port = str(probe.getsockname()[1])
            server = subprocess.Popen([*on_ranks(2, "VRTL_PVSERVER"), f"--server-port={port}",
                                       "--force-offscreen-rendering"],
                                      stdout=subprocess.PIPE, text=True,
                                      env={**first_environment(), **WITH_FLOOR})
            self.addCleanup(server.terminate)
            next(line for line in server.stdout if "Accepting" in line)
            folder = run(name, [os.environ["VRTL_PVPYTHON"]], port, THRESHOLD=threshold,
                         **WITH_FLOOR)
            self.check(folder, WITH_FLOOR)
            held = json.loads((folder / "segments.json").read_text())
            self.assertEqual(bool(held["opaque"]), name == "local", "whether the client drew")
            server.communicate(timeout=60)


support.main()
