"""The filters that measure lines, beside the system's MRtrix and DIPY."""

import subprocess
import tempfile
from collections.abc import Callable, Iterator
from typing import Any

import nibabel
import numpy as np
import voxelraytracedlines as vrtl

import line_sets
from files import median_seconds, read
from processes import first_environment
from report import Row

# It prints the time from opening the files to having the profile.
DIPY = """
import sys, time, nibabel
from dipy.stats.analysis import afq_profile
start = time.perf_counter()
lines, image = nibabel.streamlines.load(sys.argv[1]).streamlines, nibabel.load(sys.argv[2])
afq_profile(image.get_fdata(), lines, image.affine, orient_by=lines[0])
print(time.perf_counter() - start)
"""


def write_files(tracks: str, image: str) -> None:
    data = line_sets.generated(line_sets.TURBULENCE, 200_000, 49 * 200_000, 1)
    data.GetCellData().Initialize()
    vrtl.write(tracks, data)
    affine = nibabel.affines.from_matvec(1.5 * nibabel.eulerangles.euler2mat(0.3, 0.2, 0.1))
    affine[:3, 3] = np.reshape(data.GetBounds(), (3, 2)).mean(axis=1) - affine[:3, :3] @ ([80] * 3)
    values = np.random.default_rng(1).random((160, 160, 160), "f4")
    nibabel.save(nibabel.Nifti1Image(values, affine), image)


def beside_peers() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        tracks, image = f"{folder}/lines.tck", f"{folder}/fa.nii"
        write_files(tracks, image)

        def sampled() -> Any:
            return vrtl.sample_image_along_lines(read(tracks), image)

        def command_seconds(*command: str) -> float:
            return median_seconds(lambda: subprocess.run(
                [*command, "-quiet"], check=True, stdout=subprocess.DEVNULL), 3)

        def dipy_seconds() -> float:
            return float(subprocess.check_output(
                ["/usr/bin/python3", "-I", "-c", DIPY, tracks, image],
                env=first_environment()))

        pairs: tuple[tuple[str, Callable[[], Any], str, Callable[[], float]], ...] = (
            ("MeasureLines", lambda: vrtl.measure_lines(read(tracks)), "tckstats",
             lambda: command_seconds("tckstats", tracks)),
            ("SampleImageAlongLines", sampled, "tcksample, to a .tsf file",
             lambda: command_seconds("tcksample", "-force", tracks, image, f"{folder}/a.tsf")),
            ("SampleImageAlongLines", sampled, "tcksample, the means alone",
             lambda: command_seconds("tcksample", "-force", "-stat_tck", "mean", tracks, image,
                                     f"{folder}/a.txt")),
            ("The same, and LineProfile", lambda: vrtl.line_profile(sampled(), "fa"),
             "DIPY's afq_profile", dipy_seconds))
        for name, ours, peer, theirs in pairs:
            own, other = median_seconds(ours), theirs()
            yield {"table": "Measuring 10 M points", "filter": name, "ours s": own, "peer": peer,
                   "peer s": other, "ratio": other / own}
