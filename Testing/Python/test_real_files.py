import csv
import warnings
import zipfile

import nibabel
import numpy as np

import support
from formats import read, reader_for, write
from support import DATA, array_of, lines_of

WARNINGS = {"matlab_nan.tck": "says 615000 lines, but it holds 1", "colby.trk": "identity",
            "dpsv.trx": "says 459 lines, but it holds 460"}
ERRORS = {"no_header_end.tck": "'END'", "no_header_end_eof.tck": "'END'",
          "no_magic_number.tck": "'mrtrix tracks'"}


def table():
    with open(DATA / "SOURCES.tsv") as file:
        return {row["file"]: row for row in csv.DictReader(file, delimiter="\t")}


class RealFiles(support.TestCase):
    def test_every_tractogram(self):
        paths = [path for path in sorted(DATA.glob("*/*")) if path.suffix in (
            ".tck", ".trk", ".gz", ".trx")]
        self.assertGreater(len(paths), 20)
        for path in paths:
            with self.subTest(path.name):
                data = read(path)
                messages = self.take_messages()
                self.assertIn({**WARNINGS, **ERRORS}.get(path.name, ""), messages)
                self.assertEqual(bool(messages), path.name in {**WARNINGS, **ERRORS}, messages)
                row = table()[str(path.relative_to(DATA))]
                self.assertEqual(data.GetNumberOfPoints(), int(row["points"] or 0))
                self.assertEqual(data.GetNumberOfLines(),
                                 int(row["lines"] or 0) + (path.name == "dpsv.trx"))
                if path.suffix == ".trx":
                    self.check_trx(path, data)
                elif path.name not in ERRORS:
                    self.check_against_nibabel(path, data)

    def check_trx(self, path, data):
        with zipfile.ZipFile(path) as archive:
            for name in archive.namelist():
                folder, _, rest = name.rpartition("/")
                if folder in ("dpv", "dps") and rest or name.startswith("positions"):
                    expected = np.frombuffer(archive.read(name), rest.split(".")[-1])
                    arrays = data.GetPointData() if folder == "dpv" else data.GetCellData()
                    actual = (array_of(arrays, rest.split(".")[0].strip()) if folder
                              else np.concatenate(lines_of(data)))
                    np.testing.assert_array_equal(actual.ravel(), expected)

    def check_against_nibabel(self, path, data):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            expected = nibabel.streamlines.load(path).tractogram
        self.assert_lines(lines_of(data), expected.streamlines, 0 if ".tck" in path.name else 3e-5)
        for name, values in expected.data_per_point.items():
            np.testing.assert_array_equal(array_of(data.GetPointData(), name.strip()).ravel(),
                                          values.get_data().ravel())
        for name, values in expected.data_per_streamline.items():
            np.testing.assert_array_equal(array_of(data.GetCellData(), name).ravel(),
                                          values.ravel())

    def test_twins(self):
        for first, second in (("standard.tck", "standard.trk"),
                              ("standard.tck", "standard.LPS.trk"),
                              ("simple.tck", "simple_big_endian.tck"),
                              ("complex.trk", "complex_big_endian.trk")):
            self.assert_lines(lines_of(read(DATA / "formats" / first)),
                              lines_of(read(DATA / "formats" / second)))

    def test_scalar_file(self):
        path = DATA / "formats/mni152.SLF1_R.tsf"
        reader = reader_for(DATA / "formats/tract.SLF1_R.tck")
        reader.AddScalarFileName(str(path))
        reader.Update()
        expected = np.frombuffer(path.read_bytes()[-4 * (156 + 13):], "<f4")
        np.testing.assert_array_equal(array_of(reader.GetOutput().GetPointData(), "mni152.SLF1_R"),
                                      expected[~np.isnan(expected)])

    def test_round_trips(self):
        for name in ("whole-brain/stroke.trk.gz", "formats/small.trx", "formats/complex.trk"):
            data = read(DATA / name)
            path = self.folder / name.split("/")[1]
            self.assertTrue(write(path, data))
            again = read(path)
            self.assert_lines(lines_of(again), lines_of(data), 3e-5)
            for kind in ("GetPointData", "GetCellData", "GetFieldData"):
                before, after = getattr(data, kind)(), getattr(again, kind)()
                for array in map(before.GetArrayName, range(before.GetNumberOfArrays())):
                    if before.GetArray(array) and array != "LineIdentity":
                        np.testing.assert_array_equal(array_of(after, array),
                                                      array_of(before, array))


support.main(needs_data=True)
