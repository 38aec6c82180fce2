"""The paper's experiments, on generated stand-ins for its data."""

import os
from collections.abc import Iterator
from typing import Any

import voxelraytracedlines as vrtl
from paraview import simple

import line_sets
from report import Row
from timing import TimedView

MAPPER = vrtl.vtkVoxelRayTracedLinesMapper
TRAVERSALS = ("DDA", "Capsule", "AABB")
SMALL_VIEW = (64, 64)
# Without these, every segment is voxelized and counted before the culling, as in the paper.
BEYOND_THE_PAPER = MAPPER.THINNING_FEATURE | MAPPER.LATE_COUNTS_FEATURE

# From the paper's tables, in milliseconds, in the order of line_sets.PAPER_SETS:
# DDA, capsule and AABB at each resolution; then lists without and with culling.
PAPER_VOXELIZERS = [
    {128: (3.38, 3.61, 4.72), 256: (4.70, 6.20, 13.6), 512: (28.8, 31.6, 72.4)},
    {128: (1.29, 2.70, 2.81), 256: (5.22, 5.24, 5.22), 512: (29.2, 30.8, 31.9)},
]
PAPER_LISTS = [(5, 4), (6, 4), (18, 12), (20, 12), (46, 21), (104, 50)]


def voxelize_ms(timed: TimedView, resolution: int) -> Row:
    """With the paper's radius of 0.2 voxels."""
    timed.display.VoxelResolution = resolution
    timed.display.TubeRadius = 0.2 * line_sets.longest_side(timed.data) / resolution
    # The first frame at a resolution also pays for its memory.
    timed.frame(True)
    row = {}
    for traversal in TRAVERSALS:
        timed.display.VoxelTraversal = traversal
        timed.frame(True)
        row[f"{traversal} ms"] = 1000 * timed.mapper.GetPassTime(MAPPER.VOXELIZE_PASS)
    return row


def voxelizer_view(data: Any) -> TimedView:
    """Its occupancy view builds no lists. The first frames compile the three shaders."""
    timed = TimedView(data, SMALL_VIEW)
    timed.show_tubes(VoxelDisplayMode="Occupancy", TubeShadows=0, TubeAmbientOcclusion=0)
    voxelize_ms(timed, 32)
    return timed


def voxelizers() -> Iterator[Row]:
    for paper_set, published in zip(line_sets.PAPER_SETS, PAPER_VOXELIZERS):
        with voxelizer_view(line_sets.stand_in(paper_set)) as timed:
            for resolution, (dda, capsule, aabb) in published.items():
                row = voxelize_ms(timed, resolution)
                yield {"table": "Voxelizers", "set": paper_set.name, "grid": resolution, **row,
                       "capsule / DDA": row["Capsule ms"] / row["DDA ms"], "paper": capsule / dda,
                       "AABB / capsule": row["AABB ms"] / row["Capsule ms"],
                       "paper ": aabb / capsule}


def segment_length() -> Iterator[Row]:
    for step in (0.25, 0.5, 1, 2, 4, 8):
        data = line_sets.generated(line_sets.BUNDLES, 6000, 0, step)
        with voxelizer_view(data) as timed:
            yield {"table": "Voxelizers against segment length",
                   "voxels a segment": step * 256 / line_sets.longest_side(data),
                   **voxelize_ms(timed, 256)}


def scale() -> Iterator[Row]:
    def preparing_ms() -> float:
        return float(sum(1000 * timed.mapper.GetPassTime(index) for index in (
            MAPPER.VOXELIZE_PASS, MAPPER.CULL_PASS, MAPPER.FRAGMENT_LIST_PASS)))

    for index, paper_set in enumerate(line_sets.PAPER_SETS):
        with TimedView(line_sets.stand_in(paper_set)) as timed:
            timed.show_tubes(TubeRadius=0)
            static = timed.seconds(False, 1, 1)
            mapper = timed.mapper
            segments = mapper.GetNumberOfSegments()
            at_rest = mapper.GetDeviceBytes()
            dynamic = timed.seconds(True, 1, 2)
            moving = mapper.GetDeviceBytes()
            passes = timed.passes(True)
            yield {"table": "The paper's six sizes", "set": paper_set.name, "segments": segments,
                   "static s": static, "dynamic s": dynamic,
                   "fragments a segment": mapper.GetNumberOfFragments() / segments,
                   "device bytes a segment": max(at_rest, moving) / segments}
            yield {"table": "Passes of a dynamic frame", "set": paper_set.name, **passes}
            mapper.SetDisabledFeatures(BEYOND_THE_PAPER)
            timed.seconds(True, 1, 1)
            culled = preparing_ms()
            share = mapper.GetFrameStatistic("ListEntries") / mapper.GetNumberOfFragments()
            timed.display.VoxelCulling = 0
            timed.seconds(True, 1, 1 if index == 0 else 0)
            yield {"table": "Lists without and with culling", "set": paper_set.name,
                   "without ms": preparing_ms(), "with ms": culled, "share listed": share,
                   "gain": preparing_ms() / culled,
                   "paper": PAPER_LISTS[index][0] / PAPER_LISTS[index][1]}


def opacity() -> Iterator[Row]:
    with TimedView(line_sets.bundles_small()[1]) as timed:
        timed.show_tubes(Opacity=0.5).frame(True)
        for value in (0.1, 0.2, 0.4, 0.6, 0.8, 1.0):
            timed.display.Opacity = value
            yield {"table": "Dynamic frames against opacity", "opacity": value,
                   "frame s": timed.seconds(True, 1, 1)}


def ray_work() -> Iterator[Row]:
    """Counts, which are the same on every machine."""
    with TimedView(line_sets.bundles_small()[1]) as timed:
        mapper = timed.show_tubes(Opacity=0.1, VoxelResolution=128, VoxelCulling=0).mapper
        mapper.CountRayWorkOn()
        for name, disabled in (("Plain", MAPPER.SKETCHES_FEATURE), ("With sketches", 0)):
            mapper.SetDisabledFeatures(disabled)
            timed.seconds(False, 1, 0)
            steps, entries, tests, hits = (mapper.GetFrameStatistic(f"Ray{what}") / (1920 * 1080)
                                           for what in ("Steps", "Entries", "Tests", "Hits"))
            # A step reads a brick, a test its entry and two vertices, and a sketch one word.
            moved = 8 * steps + 36 * tests + (0 if disabled else 4 * entries)
            yield {"table": "Work a pixel at opacity 0.1", "lists": name,
                   "fragments a segment":
                       mapper.GetNumberOfFragments() / mapper.GetNumberOfSegments(),
                   "steps": steps, "entries": entries, "ray-capsule tests": tests, "hits": hits,
                   "bytes read": moved}


def pictures() -> Iterator[Row]:
    figures = [("joint-planes", "Occupancy", 1.2, 1.5, MAPPER.JOINT_PLANES_FEATURE),
               ("phone-wire", "Occupancy", 0.3, 4, MAPPER.PHONE_WIRE_FEATURE),
               ("conservative", "Tubes", 1.2, 4, 0)]
    for name, mode, radius, step, feature in figures:
        with TimedView(line_sets.generated(line_sets.TURBULENCE, 40, 0, step), (480, 360)) as timed:
            timed.show_tubes(VoxelDisplayMode=mode, TubeRadius=radius, VoxelResolution=96)
            timed.view.CameraPosition = [-110, 90, 30]
            for state in ("with", "without"):
                path = f"{os.environ['VRTL_BENCH_DIR']}/{name}-{state}.png"
                timed.view.StillRender()
                simple.SaveScreenshot(path, timed.view)
                yield {"table": "Pictures", "file": os.path.basename(path)}
                timed.mapper.SetDisabledFeatures(feature)
                timed.display.VoxelTraversal = "Capsule" if feature else "DDA"
