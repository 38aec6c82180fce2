"""What a frame asks of the device, as the stand-in driver logs it. These are counts, not times."""

import os
from collections.abc import Iterator
from pathlib import Path

import line_sets
from report import Row
from timing import MODES, TimedView


def counted(lines: list[str]) -> Row:
    dispatches = [line.split(maxsplit=5) for line in lines if line.startswith("dispatch")]
    return {"dispatches": len(dispatches), "barriers": len(lines) - len(dispatches),
            "atomics": sum(int(words[2]) for words in dispatches),
            "awaited": sum(int(words[3]) for words in dispatches),
            "awaited in the voxelizer":
                sum(int(words[3]) for words in dispatches if "Voxelization" in words[5]),
            "most to one address": max(int(words[4]) for words in dispatches)}


def of_frames() -> Iterator[Row]:
    log = Path(os.environ["VRTL_STAND_IN_LOG"])
    name, one = line_sets.bundles_small()
    for work, data, opacity in ((name, one, 1), (f"{name}, opacity 0.1", one, 0.1),
                                (f"{name} x10", line_sets.tenfold(one), 1)):
        with TimedView(data) as timed:
            timed.show_tubes(Opacity=opacity)
            for mode, dynamic in MODES.items():
                timed.seconds(dynamic, 1, 2)
                before = len(log.read_text().splitlines())
                timed.frame(dynamic)
                yield {"table": "Commands", "work": work, "frame": mode,
                       **counted(log.read_text().splitlines()[before:])}
