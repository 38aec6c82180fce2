import gzip
import itertools
import struct
import warnings

import nibabel
import numpy as np

import support
from formats import read, reader_for
from support import array_of, lines_of
from tractograms import (further_seeds, random_lines, seeds, tck, trk, trx_extras, trx_members, tsf,
                         zipped)

LINES = random_lines()
FULL = [line for line in LINES if len(line)]
# What trk() makes of its coordinates under the identity.
TRK_LINES = [line / [1, 2, 2.5] - 0.5 for line in LINES]


class Tracks(support.TestCase):
    def test_types_byte_orders_and_line_endings(self):
        for datatype, newline, end in itertools.product(
                ["Float32LE", "Float32BE", "Float64LE", "Float64BE"], ["\n", "\r\n"], [0, 1]):
            lines = [line.astype(float) / 3 for line in LINES] if "64" in datatype else LINES
            path = self.file("Bündel 束.TCK", tck(lines, datatype, newline=newline, end=end))
            self.assert_lines(lines_of(read(path)), lines)

    def test_scalar_files_beside_it_or_named(self):
        values = [line[:, 0] for line in LINES]
        path = self.file("cst.tck", tck(LINES))
        self.file("cst_fa.TSF", tsf(values, end=False))
        self.file("cst_left.tck", tck(FULL))
        self.file("cst_left_md.tsf", tsf([[1]]))
        reader = reader_for(path)
        reader.AddScalarFileName(str(self.file("other/md.tsf", tsf(values, datatype="Float64BE"))))
        for piece, pieces in ((0, 1), (1, 2)):
            reader.UpdatePiece(piece, pieces, 0)
            arrays = reader.GetOutput().GetPointData()
            self.assertEqual(arrays.GetNumberOfArrays(), 2)
            for name in ("fa", "md"):
                np.testing.assert_array_equal(
                    array_of(arrays, name), np.concatenate(lines_of(reader.GetOutput()))[:, 0])

    def test_scalars_of_other_lines_are_left_out(self):
        path = self.file("a.tck", tck(LINES))
        for lines in (LINES[::-1], LINES[:-1], LINES + LINES):
            self.file("a.tsf", tsf([line[:, 0] for line in lines]))
            self.assertEqual(read(path).GetPointData().GetNumberOfArrays(), 0)
            self.assertRegex(self.take_messages(), "left out .*a.tsf")

    def test_scalars_with_another_timestamp_are_taken_only_by_name(self):
        path = self.file("a.tck", tck(LINES, keys=["timestamp: 12.50"]))
        for keys, differs in ((["timestamp: 12.5"], False), ([], False), (["timestamp: 13"], True)):
            scalars = self.file("a_fa.tsf", tsf([line[:, 0] for line in LINES], keys=keys))
            self.assertEqual(read(path).GetPointData().HasArray("fa"), not differs)
            self.assertEqual("since it has another timestamp" in self.take_messages(), differs)
            reader = reader_for(path)
            reader.AddScalarFileName(str(scalars))
            reader.Update()
            self.assertEqual(reader.GetOutput().GetPointData().GetNumberOfArrays(), 1)
            self.assertEqual("a_fa.tsf has another timestamp" in self.take_messages(), differs)

    def test_comments_and_a_separate_data_file(self):
        self.file("data/points.dat", b"12345678" + tck(LINES)[200:])
        header = (b"mrtrix tracks\n# file: . 1\ndatatype: Float32LE # floats\n#END\n"
                  b"file: data/points.dat 8\nEND # of it\n")
        self.assert_lines(lines_of(read(self.file("a.tck", header))), LINES)
        read(self.file("a.tck", header.replace(b"data/", b"")))
        self.assertRegex(self.take_messages(), "data is in 'points.dat', and it cannot be opened")


class TrackVis(support.TestCase):
    def test_every_orientation_against_nibabel(self):
        random = np.random.default_rng(2)
        for axes in itertools.permutations([b"RL", b"AP", b"SI"]):
            for flips in itertools.product([0, 1], repeat=3):
                affine = np.eye(4)
                affine[:3, :3] = np.eye(3)[random.permutation(3)] * random.choice([-2, 1.5], 3)
                affine[:3] += random.uniform(-0.2, 0.2, (3, 4))
                endian = "<>"[flips[0]]
                path = self.file("a.trk", trk(FULL, endian, affine=affine, voxel_order=bytes(
                    axis[flip] for axis, flip in zip(axes, flips))))
                self.assert_lines(lines_of(read(path)),
                                  nibabel.streamlines.load(path).streamlines, 1e-4)

    def test_version_one_and_no_voxel_order(self):
        path = self.file("a.trk", trk(FULL, version=1, affine=2 * np.eye(4), voxel_order=b""))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            self.assert_lines(lines_of(read(path)),
                              nibabel.streamlines.load(path).streamlines, 1e-4)
        self.assertRegex(self.take_messages(), "identity.* in voxels of 1 x 2 x 2.5 mm")

    def test_no_count_empty_lines_gzip_and_named_arrays(self):
        content = trk(LINES, count=0,
                      scalars=[(b"rgb\x003", LINES), (b"fa  ", [line[:, :1] for line in LINES])],
                      properties=[(b"", np.arange(14.0).reshape(7, 2))])
        data = read(self.file("é.TRK.GZ", gzip.compress(content)))
        self.assert_lines(lines_of(data), TRK_LINES, 1e-5)
        np.testing.assert_array_equal(array_of(data.GetPointData(), "rgb"), np.concatenate(LINES))
        self.assertEqual(array_of(data.GetPointData(), "fa")[3], LINES[1][0, 0])
        self.assertEqual(array_of(data.GetCellData(), "properties")[6].tolist(), [12, 13])


class Trx(support.TestCase):
    def test_layouts(self):
        for positions, offsets, closed, deflate, zip64 in itertools.product(
                ["float16", "float32", "float64"], ["uint32", "uint64"], *[[False, True]] * 3):
            # An empty last line makes N offsets look like N + 1.
            lines = [line.astype(positions) for line in LINES + [LINES[2]]]
            content = zipped(trx_members(lines, positions, offsets, closed), deflate, zip64)
            self.assertEqual(b"PK\x06\x06" in content, zip64)
            self.assert_lines(lines_of(read(self.file("ü.TRX", content))), lines)

    def test_a_zipped_folder(self):
        members = {f"a.trx/{name}": content for name, content in trx_members(LINES).items()}
        members["__MACOSX/a.trx/._header.json"] = b"?"
        self.assert_lines(lines_of(read(self.file("a.trx", zipped(members)))), LINES)

    def test_arrays_and_groups_in_a_folder(self):
        for name, content in {**trx_members(LINES), **trx_extras(LINES)}.items():
            self.file(f"a.trx/{name}", content)
        reader = reader_for(self.folder / "a.trx")
        reader.Update()
        data = reader.GetOutput()
        self.assertEqual(array_of(data.GetPointData(), "fa")[9], 9 / 8)
        self.assertEqual(array_of(data.GetCellData(), "color")[2].tolist(), [6, 7, 8])
        self.assertEqual(array_of(data.GetCellData(), "groups/long").tolist(),
                         [0, 0, 0, 1, 0, 0, 1])
        self.assertEqual(array_of(data.GetCellData(), "GroupId").tolist(),
                         [0, -1, -1, 0, -1, -1, 1])
        self.assertEqual(data.GetFieldData().GetAbstractArray("GroupNames").GetValue(1), "long")
        self.assertEqual(array_of(data.GetFieldData(), "dpg/left/volume"), [4.5])

        reader.GetGroupSelection().DisableArray("left")
        reader.GetGroupSelection().DisableArray("(no group)")
        reader.Update()
        self.assert_lines(lines_of(data), [LINES[3], LINES[6]])
        self.assertEqual(array_of(data.GetCellData(), "GroupId").tolist(), [1, 1])


class AllFormats(support.TestCase):
    def files(self, lines):
        return [self.file(name, content) for name, content in (
            ("a.tck", tck(lines)), ("a.tck.gz", gzip.compress(tck(lines))), ("a.trk", trk(lines)),
            ("a.trk.gz", gzip.compress(trk(lines))),
            ("a.trx", zipped(trx_members(lines))), ("b.trx", zipped(trx_members(lines), True)))]

    def test_pieces_make_the_whole(self):
        for path in self.files(random_lines(np.random.default_rng(3).integers(0, 9, 60))):
            for pieces in (2, 3, 100):
                parts = [lines_of(read(path, piece, pieces)) for piece in range(pieces)]
                self.assert_lines(sum(parts, []), lines_of(read(path)))
                self.assertLess(max(map(len, parts)), 40)

    def test_progress_and_abort(self):
        for path in self.files(random_lines([10] * 20000)):
            reader = reader_for(path)
            seen = []
            reader.AddObserver("ProgressEvent", lambda *_: seen.append(reader.GetProgress()))
            reader.Update()
            self.assertEqual(seen, sorted(seen))
            self.assertTrue(any(0 < value < 1 for value in seen))
            reader.AddObserver("ProgressEvent",
                               lambda *_: reader.SetAbortExecute(0 < reader.GetProgress() < 1))
            reader.Modified()
            reader.Update()
            self.assertEqual(reader.GetOutput().GetNumberOfPoints(), 0)
            self.assertIn("reading was cancelled", self.take_messages())


class BadFiles(support.TestCase):
    def assert_warning(self, path, count, pattern):
        self.assertEqual(read(path).GetNumberOfLines(), count)
        self.assertRegex(self.take_messages(), rf"(?s)^Warning.*{path.name}: .*{pattern}")

    def assert_error(self, name, content, pattern):
        self.assertEqual(read(self.file(name, content)).GetNumberOfPoints(), 0)
        self.assertRegex(self.take_messages(), rf"(?s)^ERROR.*{name}: .*{pattern}")

    def test_truncated(self):
        for cut in (1, 13, 24, 50):
            self.assert_warning(self.file("a.tck", tck(LINES, end=False)[:-cut]), 6, "6 complete")
            self.assert_warning(self.file("a.trk", trk(LINES)[:-cut]), 6, "6 complete")
        many = random_lines([10] * 1000)
        kept = lines_of(read(self.file("a.trk.gz", gzip.compress(trk(many))[:50000])))
        self.assertIn(f"{len(kept)} complete", self.take_messages())
        self.assertGreater(len(kept), 300)
        for name, content in trx_members(LINES).items():
            self.file(f"a.trx/{name}", content[:-20] if "positions" in name else content)
        self.assert_warning(self.folder / "a.trx", 6, "6 complete")
        self.assert_error("b.trx", zipped(trx_members(LINES))[:-30], "truncated or damaged")

    def test_wrong_count(self):
        for count in (3, 2_000_000_000):
            for name, content in (("a.tck", tck(LINES, count=count)),
                                  ("a.trk", trk(LINES, count=count)),
                                  ("a.trx", zipped(trx_members(LINES, NB_STREAMLINES=count)))):
                self.assert_warning(self.file(name, content), 7, f"says {count} lines.*holds 7")

    def test_another_kind(self):
        causes = {"tck": "mrtrix tracks", "trk": "TRACK", "trx": "not a ZIP"}
        for kind, cause in causes.items():
            for content in [b""] + [files[0] for other, files in seeds().items() if other != kind]:
                self.assert_error(f"a.{kind}", content, cause)
            read(self.folder / f"missing.{kind}")
            self.assertRegex(self.take_messages(), f"missing.{kind}: it cannot be opened")

    def test_claims_that_do_not_hold(self):
        self.assert_error("a.tck", tck(LINES).replace(b". 200", b". 999"), "byte 999")
        self.assert_error("a.tck", tck(LINES).replace(b"Float32", b"Float16"), "Float16LE")
        self.assert_error("a.trk", trk(LINES)[:600], "within its header")
        self.assert_error("a.trk", trk([]) + struct.pack("<i", 2**31 - 1), "2147483647 points")
        self.assert_error("a.trk", trk(LINES, affine=np.diag([1, 0, 1, 1])), "inverted")
        self.assert_error("a.trk", trk(LINES, voxel_order=b"RAR"), "voxel order")
        self.assert_error("a.trx", zipped(trx_members(LINES, NB_VERTICES=10**15)), "holds 18")
        self.assert_error("a.trx", zipped({**trx_members(LINES), "header.json": b"[" * 9999}), "")
        self.assert_error("a.trx", zipped({**trx_members(LINES), "offsets.uint32": b"\0\0\0\0" + (
            b"\xff" * 4)}), "offsets")
        content = bytearray(zipped(trx_members(LINES)))
        content[content.index(LINES[3].tobytes())] ^= 1
        self.assert_error("a.trx", content, "positions.3.float32 is damaged")

    def test_expansion_limit(self):
        zeros = [np.zeros((6_000_000, 3), np.float32)]
        for name, content in (("a.trk.gz", gzip.compress(trk(zeros))),
                              ("a.tck.gz", gzip.compress(tck(zeros))),
                              ("a.trx", zipped(trx_members(zeros), deflate=True))):
            self.assert_error(name, content, "more than 64 MiB.*MaximumExpansion")
            reader = reader_for(self.folder / name)
            reader.SetMaximumExpansion(5000)
            reader.Update()
            self.assertEqual(reader.GetOutput().GetNumberOfPoints(), 6_000_000)

    def test_damaged_seeds_and_what_the_fuzzers_found(self):
        random = np.random.default_rng(4)
        paths = sorted((support.SOURCE / "Testing/Fuzz/found").glob("*.[tv]*"))
        for kind, files in {**seeds(), **{k: further_seeds()[k] for k in ("tt", "vtk")}}.items():
            for number in range(150):
                content = np.frombuffer(files[number % len(files)], np.uint8).copy()
                content[random.integers(0, len(content), 3)] = random.choice([0, 127, 128, 255], 3)
                paths.append(self.file(f"{number}.{kind}", content.tobytes()))
        for path in paths:
            data = read(path)
            self.assertEqual(sum(map(len, lines_of(data))), data.GetNumberOfPoints(), path)
            self.assertEqual(data.CheckAttributes(), 0, path)
            self.window = None
            self.take_messages()


support.main()
