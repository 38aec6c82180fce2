"""Text files beside a .tck file give the right values or a message, never other numbers."""

import itertools
import subprocess

import nibabel
import numpy as np

import support
from formats import reader_for
from tractograms import random_lines, tck

NAN = np.nan
LINES = random_lines()
THREE = random_lines([5, 4, 6])
WEIGHTS = [0.5, 1.25, -3, 4e-5, 0, 6.125, 7]
WORDS = list(map(str, WEIGHTS))


class Tables(support.TestCase):
    def array(self, content, lines, piece=0, pieces=1):
        """With whether it is a point array."""
        reader = reader_for(self.file("a.tck", tck(lines)))
        content = content.encode() if isinstance(content, str) else content
        reader.AddScalarFileName(str(self.file("a_sift2.csv", content)))
        reader.UpdatePiece(piece, pieces, 0)
        of_points = reader.GetOutput().GetPointData().GetArray("a_sift2")
        return of_points or reader.GetOutput().GetCellData().GetArray("a_sift2"), bool(of_points)

    def values(self, content, lines=THREE, of_points=False, **piece):
        array, is_of_points = self.array(content, lines, **piece)
        self.assertTrue(array, (content, self.window.GetOutput()))
        self.assertEqual(is_of_points, of_points, content)
        return support.vtk_to_numpy(array).copy()

    def check(self, expected, *texts, **options):
        for text in texts:
            np.testing.assert_array_equal(self.values(text, **options), expected, repr(text))
            self.assertEqual(self.take_messages(), "", text)

    def test_the_forms_in_which_people_save_weights(self):
        column = "\n".join(WORDS)
        texts = ["# command_history: tcksift2 a b 3\n" + " ".join(WORDS) + "\n", column,
                 ",".join(WORDS), "\t".join(WORDS), ";".join(WORDS).replace(".", ","),
                 " ".join(WORDS).replace(".", ","),
                 column.replace(".", ","), "\r\n\r\n".join(WORDS), "\r".join(WORDS),
                 "Gewicht ü\n" + column, "\n".join(f'"{word}",' for word in WORDS), str(WEIGHTS),
                 "[0.5 1.25 -3\n 4e-5 0 6.125\n 7]", "0.5 1.25 -3 4e-05 0\n6.125 7\n",
                 ",0\n" + "\n".join(f"{n},{word}" for n, word in enumerate(WORDS)),
                 "line;weight\n" + "\n".join(f"{n};{word}" for n, word in enumerate(WORDS, 1))]
        self.check(WEIGHTS, *(text.encode(encoding) for text, encoding in itertools.product(
            texts, ["utf-8", "utf-8-sig", "utf-16"])), lines=LINES)

    def test_other_encodings_get_a_message(self):
        for encoding in ("cp1252", "utf-16-be", "utf-16-le", "utf-32"):
            self.assertIsNone(self.array("größe\n1\n2\n3\n".encode(encoding), THREE)[0])
            self.assertRegex(self.take_messages(), "a_sift2.csv, since it is not text in UTF-8")

    def test_a_title_says_how_many_columns_there_are(self):
        self.check([[7, 1], [2, 3], [4, 12]], "node_a,node_b\n7,1\n2,3\n4,12\n", "7 1\n2 3\n4 12",
                   "Edges;\n\nnode a;node b\n7;1\n2;3\n4;12", "0,1\n7,1\n2,3\n4,12\n",
                   "# command_history: tck2connectome\n7 1\n2 3\n4 12\n", "7, 1\n2, 3\n4, 12")
        self.check([7.1, 2.3, 4.12], "weight\n7,1\n2,3\n4,12\n", '"7,1"\n"2,3"\n"4,12"')
        self.check([7.1, 2.03, 4.12], "7,1\n2,03\n4,12\n")
        self.check([[1, 5], [2, 7], [3, 9]], "node_a,node_b\n1,5\n2,7\n3,9\n")
        array, _ = self.array("größe,b\n7,1\n2,3\n4,12".encode("utf-16"), THREE)
        self.assertEqual([array.GetComponentName(n) for n in (0, 1)], ["größe", "b"])

    def test_as_r_and_pandas_save_them(self):
        self.check([[0.5, 7], [NAN, 8], [1.25, NAN]],
                   '"","fa","n"\n"1",0.5,7\n"2",NA,8\n"3",1.25,NA\n',
                   '"";"fa";"n"\n"1";0,5;7\n"2";NA;8\n"3";1,25;NA\n',
                   '"fa" "n"\n"1" 0.5 7\n"2" NA 8\n"3" 1.25 NA\n',
                   '"fa","n"\n"4",0.5,7\n"6",NA,8\n"9",1.25,NA\n',
                   '"","fa","n"\n"AF",0.5,7\n"CST",NA,8\n"CC",1.25,NA\n',
                   ",fa,n\n0,0.5,7\n1,,8\n2,1.25,\n", ",0,1\n3,0.5,7\n5,,8\n8,1.25,\n",
                   "fa\tn\n0.5\t7\n\t8\n1.25\t\n", '"a, b",2nd\n0.5,7\nnan,8\n1.25,#N/A\n',
                   '"10","20"\n0.5,7\nNA,8\n1.25,NA\n', "% long,# of\n0.5,7\n,8\n1.25,\n",
                   ",fa,n\n-,-,mm\n0,0.5,7\n1,,8\n2,1.25,\n",
                   ",Unnamed: 0,fa,n\n0,0,0.5,7\n1,1,,8\n2,2,1.25,\n")
        self.check([0.5, NAN, 2], 'w\n0.5\n""\n2\n', "w\n0.5\n\n2\n", '"x"\n0.5\nNA\n2\n',
                   "w,\n0.5,\nNA,\n2,", 'Report\n""\nw\n0.5\n""\n2',
                   "0.5\n#N/A\n2", "0.5,,2", "2nd pass\n0.5\nNaN\n2", ",0\n0,0.5\n1,\n2,2\n")
        self.check([NAN, 1, 2], 'w\n""\n1\n2\n', "w\n\n1\n2\n", ",w\n0,\n1,1\n2,2")
        self.check([[1, 2.5], [NAN, NAN], [0, -np.inf]], "a,b\nTRUE,2.5\n,\nFalse,-Inf\n")

    def test_what_is_doubtful_is_said(self):
        for text, expected, note in (
                ("0\n0.5\n1\n2\n", [0.5, 1, 2], "the first is taken as a title"),
                ("w\n0.5\n1\n\n", [0.5, 1, NAN], "taken as missing values"),
                ("name,fa\nAF,0.5\nCC,1\nCST,2\n", [0.5, 1, 2], "column 'name' holds text")):
            np.testing.assert_array_equal(self.values(text), expected)
            self.assertIn(note, self.take_messages())

    def test_what_does_not_fit_is_left_out_with_the_cause(self):
        for text, cause in (("1 2 3 4", "holds 4 numbers, and there are 3 lines"),
                            ("1\n3x\n4\n", "line 2 has '3x' for a number"),
                            ("5%\n6%\n7%", "'7%' for a number"),
                            ("1,234\n" * 3, "decimals or thousands"), ("", "holds 0 numbers"),
                            ("7,1\n2,3\n4,12", "two columns or mark decimals"),
                            ("w\n1,234.5\n7,000.1\n2,100.0", "title names 1 column"),
                            ("a,b,c\n1,2,3", "holds 3 numbers|1 row"),
                            ("a,b\n1,2\n3,4\n5,6\n7,8", "holds 4 rows"),
                            ("a,b\n1,2\n3\n5,6", "line 3 has 1 value"),
                            (",w\n2,0.5\n0,1\n1,2", "may not be in the order"),
                            ("a;b\n1,5;2.5\n1;2\n3;4", "commas and others points"),
                            ("a;b\n1.200;2\n1;2\n3;4", "points may mark decimals or thousands"),
                            ("1 " * 9_000_000, "far too large")):
            self.assertIsNone(self.array(text, THREE)[0], text[:40])
            self.assertRegex(self.take_messages(), f"left out .*a_sift2.csv, since .*({cause})")

    def test_the_text_of_tcksample_is_a_point_array(self):
        image = self.folder / "x.nii"
        affine = nibabel.affines.from_matvec(60 * np.eye(3), [-60] * 3)
        nibabel.Nifti1Image(np.indices((3, 3, 3))[0].astype("f4"), affine).to_filename(image)
        for lines in (THREE, random_lines([4] * 4), random_lines([2] * 5), THREE[:1]):
            for name in ("x.txt", "x.csv"):
                subprocess.run(["tcksample", "-quiet", "-force", self.file("b.tck", tck(lines)),
                                image, self.folder / name], check=True)
                np.testing.assert_allclose(
                    self.values((self.folder / name).read_bytes(), lines, of_points=True),
                    np.concatenate(lines)[:, 0] / 60 + 1, atol=1e-4)

    def test_pieces_make_the_whole(self):
        for text, expected, of_points in (
                (" ".join(WORDS), WEIGHTS, False),
                ("\n".join(f"{word} 2" for word in WORDS), [[w, 2] for w in WEIGHTS], False),
                ("\n".join(" ".join(map(str, line[:, 0].astype(int))) for line in LINES),
                 np.concatenate(LINES)[:, 0].astype(int), True)):
            np.testing.assert_array_equal(np.concatenate(
                [self.values(text, LINES, of_points, piece=piece, pieces=3) for piece in range(3)]),
                expected)


support.main()
