"""Lets ParaView be installed from a mirror of conda-forge that lacks some of its dependencies.

    mend_mirror.py CONDA FOLDER

Such a mirror has no cgns 4.5.1, which ParaView names and never loads, and none of the VTK builds
that go with its Qt. This copies three of conda-forge's packages, unchanged, into the folder, and
writes an index that gives them dependencies which the mirror can meet.
"""

import hashlib
import json
import subprocess
import sys
import urllib.request
from pathlib import Path
from typing import Any, NamedTuple


class Mend(NamedTuple):
    package: str
    dropped: tuple[str, ...]
    added: tuple[str, ...] = ()


# ParaView was built with later versions of these than this VTK was, and they serve both.
SHARED = ("qt6-main", "fmt", "double-conversion")
MENDS = (
    Mend("paraview=6.0.1=py313h2dafebf_5", ("cgns",)),
    Mend("vtk-base=9.5.2=py313h0134e64_2", SHARED,
         ("qt6-main 6.10.*", "fmt 12.1.*", "double-conversion 3.4.*")),
    # Only its files are needed: VTK's CMake package checks that they exist.
    Mend("vtk-io-ffmpeg=9.5.2=h0227780_0", ("ffmpeg", "vtk-base"), ("vtk-base 9.5.2.*",)),
)
INDEXED = ("name", "version", "build", "build_number", "license", "md5", "sha256", "size", "subdir")


def look_up(conda: str, package: str) -> dict[str, Any]:
    printed = subprocess.run(
        [conda, "search", "--json", "--override-channels", "--channel", "conda-forge", package],
        stdout=subprocess.PIPE, text=True, check=False).stdout
    try:
        answer = json.loads(printed)
    except ValueError:
        sys.exit(f"{conda} could not search conda-forge. {printed}")
    # mamba answers in the first form, and conda in the second.
    records = answer.get("result", {}).get("pkgs") or answer.get(package.split("=")[0])
    if not records:
        sys.exit(answer.get("message", f"This mirror of conda-forge lacks {package} too."))
    return dict(records[0])


def download(record: dict[str, Any], path: Path) -> None:
    def is_whole() -> bool:
        return path.exists() and hashlib.sha256(path.read_bytes()).hexdigest() == record["sha256"]

    if not is_whole():
        urllib.request.urlretrieve(record["url"], path)
        if not is_whole():
            sys.exit(f"{record['url']} did not arrive whole.")


def main(conda: str, folder: Path) -> None:
    for subdir, mends in (("linux-64", MENDS), ("noarch", ())):
        (folder / subdir).mkdir(parents=True, exist_ok=True)
        index = {}
        for mend in mends:
            record = look_up(conda, mend.package)
            download(record, folder / subdir / record["fn"])
            kept = [spec for spec in record["depends"] if spec.split()[0] not in mend.dropped]
            index[record["fn"]] = {**{key: record[key] for key in INDEXED},
                                   "depends": [*kept, *mend.added]}
        (folder / subdir / "repodata.json").write_text(
            json.dumps({"info": {"subdir": subdir}, "packages": {}, "packages.conda": index}))


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
