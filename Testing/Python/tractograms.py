"""Writes tractography files byte by byte, sharing nothing with the product's writers.

As a program, it writes seeds for the fuzzers into a folder.
"""

import gzip
import io
import json
import struct
import sys
import zipfile
from pathlib import Path

import nibabel
import numpy as np


def random_lines(lengths=(3, 1, 0, 7, 2, 0, 5), seed=1):
    random = np.random.default_rng(seed)
    return [random.uniform(-50, 50, (length, 3)).astype(np.float32) for length in lengths]


def tck(lines, datatype="Float32LE", count=None, newline="\n", end=True, magic="mrtrix tracks",
        keys=()):
    dtype = ("<" if datatype.endswith("LE") else ">") + ("f4" if "32" in datatype else "f8")
    header = newline.join([magic + "  ", "note: END of", "  a note", *keys,
                           f"datatype: {datatype}",
                           f"count: {len(lines) if count is None else count}", "file: . 200",
                           "END", ""])
    width = 3 if magic == "mrtrix tracks" else 1
    parts = [part for line in lines for part in (np.ravel(line), [np.nan] * width)]
    values = np.concatenate(parts + [[np.inf] * width * end])
    return header.encode().ljust(200, b"\0") + values.astype(dtype).tobytes()


def tsf(values, **options):
    return tck(values, magic="mrtrix track scalars", **options)


def trk(lines, order="<", version=2, count=None, affine=np.eye(4), voxel_order=b"RAS",
        scalars=(), properties=()):
    """`scalars` and `properties` are pairs of a header name and an array for each line."""
    header = bytearray(1000)
    header[:5] = b"TRACK"
    struct.pack_into(order + "3h3f", header, 6, 40, 50, 60, 1, 2, 2.5)
    for offset, fields in ((36, scalars), (238, properties)):
        struct.pack_into(order + "h", header, offset, sum(v[0].shape[-1] for _, v in fields))
        for slot, (name, _) in enumerate(fields):
            struct.pack_into("20s", header, offset + 2 + 20 * slot, name)
    struct.pack_into(order + "16f", header, 440, *np.ravel(affine))
    struct.pack_into("4s", header, 948, voxel_order)
    struct.pack_into(order + "3i", header, 988, len(lines) if count is None else count, version,
                     1000)
    for index, line in enumerate(lines):
        points = np.hstack([line] + [values[index] for _, values in scalars])
        floats = np.concatenate([points.ravel()] + [values[index] for _, values in properties])
        header += struct.pack(order + "i", len(line)) + floats.astype(order + "f4").tobytes()
    return bytes(header)


def trx_members(lines, positions="float32", offsets="uint32", closed=True, **header):
    starts = np.cumsum([0] + [len(line) for line in lines])
    header = {"NB_VERTICES": int(starts[-1]), "NB_STREAMLINES": len(lines),
              "VOXEL_TO_RASMM": np.diag([2, 2, 2, 1]).tolist(), "DIMENSIONS": [9, 8, 7], **header}
    return {"header.json": json.dumps(header).encode(),
            f"positions.3.{positions}": np.concatenate(lines).astype(positions).tobytes(),
            f"offsets.{offsets}": (starts if closed else starts[:-1]).astype(offsets).tobytes()}


def trx_extras(lines):
    points = sum(map(len, lines))
    return {"dpv/fa.float16": (np.arange(points) / 8).astype("float16").tobytes(),
            "dps/color.3.uint8": np.arange(3 * len(lines), dtype="uint8").tobytes(),
            "dps/color.json": b"{}",
            "groups/left.uint32": np.array([0, 3], "uint32").tobytes(),
            "groups/long.int64": np.array([3, 6], "int64").tobytes(),
            "dpg/left/volume.float64": np.array([4.5]).tobytes()}


def zipped(members, deflate=False, zip64=False):
    stream = io.BytesIO()
    method = zipfile.ZIP_DEFLATED if deflate else zipfile.ZIP_STORED
    limit = zipfile.ZIP64_LIMIT
    # With no size allowed in the old fields, every record takes its 64-bit form.
    zipfile.ZIP64_LIMIT = 0 if zip64 else limit
    try:
        with zipfile.ZipFile(stream, "w", method) as archive:
            for name, content in members.items():
                archive.writestr(name, content)
    finally:
        zipfile.ZIP64_LIMIT = limit
    return stream.getvalue()


def matlab(name, values, dtype):
    values = np.asarray(values, dtype).ravel()
    precision = ["f8", "f4", "i4", "i2", "u2", "u1"].index(dtype)
    return (struct.pack("<5i", 10 * precision, len(values), 1, 0, len(name) + 1)
            + name.encode() + b"\0" + values.tobytes())


def tiny_track(lines, affine=None, blocks=1):
    """`lines` are whole numbers, in 32nds of a voxel. Not yet gzipped."""
    content = matlab("dimension", [40, 50, 60], "i4") + matlab("voxel_size", [1, 2, 2.5], "f4")
    content += b"" if affine is None else matlab("trans_to_mni", affine, "f4")
    content += matlab("report", list(b"text"), "u1") + matlab("cluster", range(len(lines)), "u2")
    for block, numbers in enumerate(np.array_split(np.arange(len(lines)), blocks)):
        records = b"".join(struct.pack("<I3i", lines[n].size, *lines[n][0])
                           + np.diff(lines[n], axis=0).astype("i1").tobytes() for n in numbers)
        content += matlab(f"track{block or ''}", list(records), "u1")
    return content


def legacy_vtk(lines, title="3D Slicer output. SPACE=LPS", binary=False):
    def values(numbers, dtype):
        numbers = np.asarray(numbers, dtype).ravel()
        return (numbers.tobytes() if binary else " ".join(map(str, numbers)).encode()) + b"\n"

    points = np.concatenate(lines)
    starts = np.cumsum([0] + [len(line) for line in lines])
    cells = [n for begin, end in zip(starts, starts[1:]) for n in (end - begin, *range(begin, end))]
    return b"".join(part.encode() if isinstance(part, str) else part for part in [
        f"# vtk DataFile Version 4.2\n{title}\n{'BINARY' if binary else 'ASCII'}\n",
        f"DATASET POLYDATA\nPOINTS {len(points)} float\n", values(points, ">f4"),
        f"LINES {len(lines)} {len(cells)}\n", values(cells, ">i4"),
        f"CELL_DATA {len(lines)}\nSCALARS id short\nLOOKUP_TABLE default\n",
        values(range(len(lines)), ">i2"), f"POINT_DATA {len(points)}\nVECTORS v float\n",
        values(points, ">f4"), f"FIELD f 1\nFA%20value 1 {len(points)} double\n",
        values(points[:, 2], ">f8"), "METADATA\nCOMPONENT_NAMES\nfa\n\n"])


def seeds():
    lines = random_lines()
    fields = {"scalars": [(b"rgb\x003", [line * 2 for line in lines])],
              "properties": [(b"id", np.arange(7.0)[:, None])]}
    members = {**trx_members(lines), **trx_extras(lines)}
    return {"tck": [tck(lines), tck(lines, "Float64BE", newline="\r\n", end=False)],
            "trk": [trk(lines, **fields), trk(lines, ">", 1), gzip.compress(trk(lines))],
            "trx": [zipped(members), zipped(members, deflate=True), zipped(members, zip64=True)]}


def further_seeds():
    lines = [line for line in random_lines() if len(line)]
    tracks = tiny_track([line.astype(int) for line in lines], np.eye(4), 2)
    images = [kind(np.arange(24, dtype=dtype).reshape(2, 3, 4), np.diag([-2, 1, 3, 1])).to_bytes()
              for kind, dtype in ((nibabel.Nifti1Image, "i2"), (nibabel.Nifti2Image, "f4"))]
    return {"tt": [tracks, gzip.compress(tracks)],
            "vtk": [legacy_vtk(lines), legacy_vtk(lines, binary=True),
                    legacy_vtk(lines).replace(b"4.2", b"5.1").replace(b"LINES", (
                        b"VERTICES 2 1\nOFFSETS vtktypeint64\n0 1\nCONNECTIVITY int\n3\n"
                        b"FIELD f 1\nnote 1 1 string\na%20b\nLINES"))],
            "nii": [*images, gzip.compress(images[0])],
            "txt": [b"# a comment\n1 2.5 3e-2\n", ",0\r\n0,1\r\n1,2\r\n2,3".encode("utf-16"),
                    b"# track values\n# values_of: lines\n# array: groups/a uint8 2\n"
                    b"# component_names: x y\n# group_data: 1 dpg/a/color float32 3 1 0 nan\n"
                    b"0 1\n1 1\n0 0\n",
                    b"# track values\n# values_of: points\n# array: v float64 3\n\n\n\n"]}


if __name__ == "__main__":
    for kind, files in {**seeds(), **further_seeds(),
                        "tck": [*seeds()["tck"], gzip.compress(seeds()["tck"][0])]}.items():
        Path(sys.argv[1], kind).mkdir(parents=True, exist_ok=True)
        for number, content in enumerate(files):
            Path(sys.argv[1], kind, f"seed{number}").write_bytes(content)
