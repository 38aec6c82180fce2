"""Packs the driver check with all that it needs but glibc and the graphics driver.

The arguments are a build tree for conda-forge's ParaView, whose environment must be active, and
the archive. Each file is an xz stream of its own, which is kept in the build tree. Tar reads such
streams as one, so packing again compresses only what has changed.
"""

import hashlib
import json
import lzma
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PREFIX = Path(os.environ["CONDA_PREFIX"]).resolve()
MOST_BYTES = 40 * 2**20
# VTK opens these while it runs. They pass each call on to the machine's own driver.
OPENED = ("libEGL.so.1", "libOpenGL.so.0", "libGL.so.1")
GLIBC = re.compile(r"lib(c|m|dl|rt|pthread|util|resolv)\.so\.\d")
FILTERS: list[dict[str, int]] = [{"id": lzma.FILTER_X86}, {"id": lzma.FILTER_LZMA2, "preset": 6}]


def libraries_of(binary: Path, build: Path) -> dict[str, Path]:
    listing = subprocess.run(["ldd", binary], capture_output=True, text=True, check=True).stdout
    libraries = {name: Path(path).resolve()
                 for name, path in re.findall(r"(\S+) => (.*?)(?: \(0x\w+\))?$", listing, re.M)
                 if not GLIBC.fullmatch(name) and not name.startswith("/")}
    for name, path in libraries.items():
        if not path.is_relative_to(PREFIX) and not path.is_relative_to(build):
            sys.exit(f"{binary} takes {name} from outside the environment: {path}")
    return libraries


def licences_of(files: set[Path]) -> bytes:
    """Of the conda packages that hold any of the files."""
    text = f"Voxel Ray Traced Lines\n\n{(ROOT / 'LICENSE').read_text()}".encode()
    for record in sorted((PREFIX / "conda-meta").glob("*.json")):
        package = json.loads(record.read_bytes())
        if files & {PREFIX / name for name in package["files"]}:
            text += (f"\n\n{'=' * 80}\n{package['name']} {package['version']} of conda-forge: "
                     f"{package.get('license')}\n\n").encode()
            folder = Path(package["extracted_package_dir"], "info", "licenses")
            text += b"\n".join(path.read_bytes() for path in sorted(folder.rglob("*"))
                               if path.is_file())
    return text


def stream_of(name: str, content: bytes, is_program: bool = False) -> bytes:
    member = tarfile.TarInfo(f"driver-check/{name}")
    member.size, member.mode = len(content), 0o755 if is_program else 0o644
    # Tar warns of a time of 0.
    member.mtime = int((ROOT / "LICENSE").stat().st_mtime)
    padding = bytes(-len(content) % tarfile.BLOCKSIZE)
    return lzma.compress(member.tobuf() + content + padding, filters=FILTERS)


def stream_of_binary(name: str, path: Path, cache: Path) -> Path:
    digest = hashlib.sha256(Path(__file__).read_bytes() + path.read_bytes()).hexdigest()
    kept = cache / f"{name}-{digest}.xz"
    if not kept.exists():
        with tempfile.TemporaryDirectory(dir=cache) as folder:
            copy = Path(folder, name)
            subprocess.run(["strip", "--strip-unneeded", "-o", copy, path], check=True)
            # The archive's own script says where the libraries are.
            patchelf = Path(sys.prefix, "bin", "patchelf")
            subprocess.run([patchelf, "--remove-rpath", copy], check=True)
            copy.write_bytes(stream_of(f"lib/{name}", copy.read_bytes(), is_program=True))
            copy.rename(kept)
    return kept


def main() -> None:
    build, archive = (Path(argument).resolve() for argument in sys.argv[1:])
    binaries = {"CheckDriver": build / "bin/CheckDriver",
                **{name: (PREFIX / "lib" / name).resolve() for name in OPENED}}
    for binary in list(binaries.values()):
        binaries.update(libraries_of(binary, build))

    cache = build / "packed"
    cache.mkdir(exist_ok=True)
    # The largest first, so that none is left to be compressed alone.
    names = sorted(binaries, key=lambda name: -binaries[name].stat().st_size)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        kept = list(pool.map(lambda name: stream_of_binary(name, binaries[name], cache), names))
    for stale in set(cache.iterdir()) - set(kept):
        shutil.rmtree(stale) if stale.is_dir() else stale.unlink()

    own = ROOT / "Packaging/driver-check"
    streams = [stream_of(path.relative_to(own).as_posix(), path.read_bytes(), path.name == "run")
               for path in sorted(own.rglob("*")) if path.is_file()]
    streams += [stream_of("LICENSES.txt", licences_of(set(binaries.values()))),
                *(path.read_bytes() for path in kept), lzma.compress(bytes(tarfile.RECORDSIZE))]
    packed = b"".join(streams)
    if len(packed) > MOST_BYTES:
        sys.exit(f"The archive would have {len(packed):,} bytes, and may have {MOST_BYTES:,}.")
    archive.parent.mkdir(parents=True, exist_ok=True)
    archive.write_bytes(packed)
    print(f"{archive}, {len(packed) / 2**20:.1f} MiB")


main()
