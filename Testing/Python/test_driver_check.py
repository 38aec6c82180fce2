"""The driver check, on Mesa and behind a stand-in for unkind and broken drivers."""

import json
import os
import re
import signal
import subprocess
import time

import nibabel
import numpy as np

import support

PROGRAM = support.BINARY / "bin" / "CheckDriver"
# It is in one shader alone, which the case tile-lists needs, and opaque and picking do not.
TILE_LISTS = "for each tile of the view, the segments"


def stand_in(**settings):
    preloaded = f"{os.environ.get('LD_PRELOAD', '')} {os.environ['VRTL_STAND_IN_DRIVER']}"
    return {"LD_PRELOAD": preloaded,
            **{f"VRTL_STAND_IN_{name.upper()}": str(value) for name, value in settings.items()}}


def title_of(shader):
    return next(line for line in shader.read_text().splitlines() if line.startswith("// "))


class DriverCheck(support.TestCase):
    def start(self, cases, *arguments, **variables):
        # A busy machine must not pass for a hanging driver.
        patience = ["--seconds", "1400", "--case-seconds", "400"]
        chosen = [word for case in cases for word in ("--case", case)]
        return subprocess.Popen([PROGRAM, "--output", self.folder / "out", *patience, *chosen,
                                 *arguments], env={**os.environ, **variables}, text=True,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT)

    def check(self, status, cases, *arguments, **variables):
        process = self.start(cases, *arguments, **variables)
        printed = process.communicate()[0]
        self.assertEqual(process.returncode, status, printed)
        return printed

    def report(self):
        return json.loads((self.folder / "out/report.json").read_text())

    def markdown(self):
        return (self.folder / "out/report.md").read_text()

    def results(self):
        return {case["name"]: case["result"] for case in self.report()["cases"]}

    def files(self):
        return {path.name for path in (self.folder / "out").iterdir()}

    def tractogram(self, name, seed=0):
        steps = np.random.default_rng(seed).normal(size=(30, 11, 3))
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        lines = nibabel.streamlines.Tractogram(steps.cumsum(axis=1), affine_to_rasmm=np.eye(4))
        nibabel.streamlines.save(lines, str(path))
        return path

    def test_every_shader_is_checked_and_is_right_with_junk_and_shuffled_groups(self):
        names = [line.split()[0] for line in self.check(0, [], "--list").splitlines()]
        checks = [name for name in names
                  if not re.match(r"compiling|moving-|paged-|time-|peer-|mechanism-", name)]
        log = self.folder / "dispatches"
        self.check(0, checks, **stand_in(junk=1, order="shuffled", log=log))
        self.assertEqual(set(self.results().values()), {"right"})
        self.assertEqual(self.files(), {"report.md", "report.json", "pictures.png"})
        dispatched = log.read_text()
        self.assertEqual([shader.name for shader in support.SOURCE.glob("Shaders/*/*.comp")
                          if title_of(shader) not in dispatched], [])

    def test_the_least_limit_on_images_and_blocks_and_reversed_groups(self):
        self.check(0, ["translucent", "tile-lists", "crowded-cells", "traced-light"],
                   **stand_in(outputs=8, junk=1, order="reversed"))

    def test_a_wrong_picture_leaves_both_pictures(self):
        self.check(1, ["tile-lists", "picking"], **stand_in(fault=f"skip {TILE_LISTS}"))
        self.assertEqual(self.results(), {"tile-lists": "wrong", "picking": "right"})
        self.assertIn("does NOT draw right: see tile-lists.", self.markdown())
        drawn, expected = (support.read_png(self.folder / f"out/failed-tile-lists-{name}.png")
                           for name in ("drawn", "expected"))
        self.assertFalse(drawn.any())
        self.assertTrue(expected.any())
        self.check(0, ["tile-lists"])
        self.assertEqual(self.files(), {"report.md", "report.json", "pictures.png"})

    def test_a_rejected_shader_is_wrong_though_its_fallback_draws_right(self):
        self.check(1, ["tile-lists"], MESA_DEBUG="silent",
                   **stand_in(fault=f"reject {TILE_LISTS}"))
        self.assertEqual(self.results(), {"tile-lists": "wrong"})
        for text in (self.markdown(),
                     (self.folder / "out/failed-tile-lists-messages.txt").read_text()):
            self.assertIn("the stand-in rejects this", text)

    def test_a_crash_is_one_line(self):
        self.check(1, ["tile-lists", "picking"], **stand_in(fault=f"crash {TILE_LISTS}"))
        self.assertEqual(self.results(), {"tile-lists": "crashed", "picking": "right"})
        self.assertIn("a dispatch is about to crash", self.markdown())

    def test_a_hang_is_one_line_and_the_whole_run_has_an_end(self):
        hanging = stand_in(fault="hang #version 450")
        self.check(1, ["opaque", "picking"], "--case-seconds", "10", **hanging)
        self.assertEqual(self.results(), {"opaque": "hung", "picking": "hung"})
        self.check(1, ["opaque", "picking"], "--seconds", "10", **hanging)
        self.assertEqual(self.results(), {"opaque": "cut short", "picking": "not run"})
        self.assertIn("It is not known whether", self.markdown())

    def test_the_report_is_written_as_it_goes_and_finished_on_an_interrupt(self):
        process = self.start(["opaque", "tile-lists", "picking"],
                             **stand_in(fault=f"hang {TILE_LISTS}"))
        self.addCleanup(process.kill)
        path = self.folder / "out/report.json"
        while not path.exists() or self.results()["tile-lists"] != "running":
            self.assertIsNone(process.poll())
            time.sleep(0.1)
        self.assertEqual(self.results()["opaque"], "right")
        process.send_signal(signal.SIGINT)
        process.communicate()
        self.assertEqual(process.returncode, 1)
        self.assertEqual(self.results(),
                         {"opaque": "right", "tile-lists": "cut short", "picking": "not run"})
        self.assertEqual(self.files(), {"report.md", "report.json", "pictures.png"})

    def test_software_under_the_name_of_a_card_is_no_gpu(self):
        self.check(0, ["direction-key"], **stand_in(memory="GL_NVX_gpu_memory_info 800"))
        self.assertRegex(self.markdown().split("\n\n")[1], "Stand-in card.*NOT a GPU")

    def test_a_driver_that_cannot_trace_is_named(self):
        self.check(1, ["opaque"], **stand_in(highest=32), VRTL_STAND_IN="strict")
        self.assertIn("lacks GL_ARB_compute_shader", self.report()["verdict"])

    def test_given_files_are_checked_and_timed_and_their_names_stay_text(self):
        name = "a|b <i>*c*\n# d.trk"
        given = [self.tractogram("two/left.tck"), self.tractogram("two/right.tck", 1),
                 self.tractogram(name)]
        self.check(0, ["compiling", "file-*", "*-file-2-opaque", "mechanism-tile-lists"], *given)
        report = self.report()
        self.assertEqual([(each["name"], each["segments"]) for each in report["inputs"]],
                         [("two, 2 files", 600), (name, 300)])
        self.assertIn(r"| a\|b \<i\>\*c\* \# d.trk | 300 | 1 | static |", self.markdown())
        for frames in (report["frames"], report["peer_frames"]):
            self.assertEqual([row["frame"] for row in frames], ["dynamic", "static"])
        dynamic, static = report["frames"]
        self.assertGreater(dynamic["passes_ms"]["voxelize"], 0)
        self.assertGreater(dynamic["counts"]["UploadedBytes"], 12 * 300)
        self.assertEqual(static["counts"]["UploadedBytes"], 0)
        mechanism, = report["mechanisms"]
        self.assertGreater(mechanism["on"]["counts"]["TileEntries"], 0)
        self.assertEqual(mechanism["off"]["counts"]["TileEntries"], 0)
        self.assertGreater(report["compiling"][0]["programs"], 15)

    def test_bad_input_is_named(self):
        for path, cause in ((self.folder / "none.tck", "no such file"),
                            (self.file("notes.txt", b"text"), "is no .tck"),
                            (self.file("broken.tck", b"mrtrix tracks\n"), "header")):
            self.assertRegex(self.check(2, [], path), f"{path.name}.*{cause}")
        self.assertIn("No case is named nothing", self.check(2, ["nothing"]))
        self.assertIn("The last device is", self.check(1, ["opaque"], "--device", "99"))
        self.assertIn("--seconds takes a number", self.check(2, [], "--seconds", "soon"))


support.main()
