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

import numpy as np


def random_lines(lengths=(3, 1, 0, 7, 2, 0, 5), seed=1):
    random = np.random.default_rng(seed)
    return [random.uniform(-50, 50, (length, 3)).astype(np.float32) for length in lengths]


def tck(lines, datatype="Float32LE", count=None, newline="\n", end=True, magic="mrtrix tracks"):
    dtype = ("<" if datatype.endswith("LE") else ">") + ("f4" if "32" in datatype else "f8")
    header = newline.join([magic + "  ", "note: END of", "  a note", f"datatype: {datatype}",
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


def seeds():
    lines = random_lines()
    fields = {"scalars": [(b"rgb\x003", [line * 2 for line in lines])],
              "properties": [(b"id", np.arange(7.0)[:, None])]}
    members = {**trx_members(lines), **trx_extras(lines)}
    return {"tck": [tck(lines), tck(lines, "Float64BE", newline="\r\n", end=False)],
            "trk": [trk(lines, **fields), trk(lines, ">", 1), gzip.compress(trk(lines))],
            "trx": [zipped(members), zipped(members, deflate=True), zipped(members, zip64=True)]}


if __name__ == "__main__":
    for kind, files in seeds().items():
        Path(sys.argv[1], kind).mkdir(parents=True, exist_ok=True)
        for number, content in enumerate(files):
            Path(sys.argv[1], kind, f"seed{number}").write_bytes(content)
