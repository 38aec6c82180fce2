"""The paper's experiments, on generated stand-ins for its data."""

import os
from collections.abc import Iterator
from typing import Any

import voxelraytracedlines as vrtl
from paraview import simple

import line_sets
from report import Row
from stage import Stage

MAPPER = vrtl.vtkVoxelRayTracedLinesMapper
TRAVERSALS = ("DDA", "Capsule", "AABB")
SMALL_VIEW = (64, 64)

# From the paper's tables, in milliseconds, in the order of line_sets.PAPER_SETS:
# DDA, capsule and AABB at each resolution; then lists without and with culling.
PAPER_VOXELIZERS = [
    {128: (3.38, 3.61, 4.72), 256: (4.70, 6.20, 13.6), 512: (28.8, 31.6, 72.4)},
    {128: (1.29, 2.70, 2.81), 256: (5.22, 5.24, 5.22), 512: (29.2, 30.8, 31.9)},
]
PAPER_LISTS = [(5, 4), (6, 4), (18, 12), (20, 12), (46, 21), (104, 50)]


def voxelize_ms(stage: Stage, resolution: int) -> Row:
    """With the paper's radius of 0.2 voxels."""
    stage.display.VoxelResolution = resolution
    stage.display.TubeRadius = 0.2 * line_sets.longest_side(stage.data) / resolution
    # The first frame at a resolution also pays for its memory.
    stage.frame(True)
    row = {}
    for traversal in TRAVERSALS:
        stage.display.VoxelTraversal = traversal
        stage.frame(True)
        row[f"{traversal} ms"] = 1000 * stage.mapper.GetPassTime(MAPPER.VOXELIZE_PASS)
    return row


def voxelizer_stage(data: Any) -> Stage:
    """Its occupancy view builds no lists. The first frames compile the three shaders."""
    stage = Stage(data, SMALL_VIEW)
    stage.show_tubes(VoxelDisplayMode="Occupancy", TubeShadows=0, TubeAmbientOcclusion=0)
    voxelize_ms(stage, 32)
    return stage


def voxelizers() -> Iterator[Row]:
    for paper_set, published in zip(line_sets.PAPER_SETS, PAPER_VOXELIZERS):
        with voxelizer_stage(line_sets.stand_in(paper_set)) as stage:
            for resolution, (dda, capsule, aabb) in published.items():
                row = voxelize_ms(stage, resolution)
                yield {"table": "Voxelizers", "set": paper_set.name, "grid": resolution, **row,
                       "capsule / DDA": row["Capsule ms"] / row["DDA ms"], "paper": capsule / dda,
                       "AABB / capsule": row["AABB ms"] / row["Capsule ms"],
                       "paper ": aabb / capsule}


def segment_length() -> Iterator[Row]:
    for step in (0.25, 0.5, 1, 2, 4, 8):
        data = line_sets.generated(line_sets.BUNDLES, 6000, 0, step)
        with voxelizer_stage(data) as stage:
            yield {"table": "Voxelizers against segment length",
                   "voxels a segment": step * 256 / line_sets.longest_side(data),
                   **voxelize_ms(stage, 256)}


def scale() -> Iterator[Row]:
    def preparing_ms() -> float:
        return float(sum(1000 * stage.mapper.GetPassTime(index) for index in (
            MAPPER.VOXELIZE_PASS, MAPPER.CULL_PASS, MAPPER.FRAGMENT_LIST_PASS)))

    for index, paper_set in enumerate(line_sets.PAPER_SETS):
        with Stage(line_sets.stand_in(paper_set)) as stage:
            stage.show_tubes(TubeRadius=0)
            static = stage.seconds(False, 1, 1)
            mapper = stage.mapper
            segments = mapper.GetNumberOfSegments()
            at_rest = mapper.GetDeviceBytes()
            dynamic = stage.seconds(True, 1, 0)
            yield {"table": "The paper's six sizes", "set": paper_set.name, "segments": segments,
                   "static s": static, "dynamic s": dynamic,
                   "fragments a segment": mapper.GetNumberOfFragments() / segments,
                   "device bytes a segment": max(at_rest, mapper.GetDeviceBytes()) / segments}
            yield {"table": "Passes of a dynamic frame", "set": paper_set.name,
                   **stage.passes(True)}
            culled = preparing_ms()
            share = mapper.GetFrameStatistic("ListEntries") / mapper.GetNumberOfFragments()
            stage.display.VoxelCulling = 0
            stage.seconds(True, 1, 1 if index == 0 else 0)
            yield {"table": "Lists without and with culling", "set": paper_set.name,
                   "without ms": preparing_ms(), "with ms": culled, "share listed": share,
                   "gain": preparing_ms() / culled,
                   "paper": PAPER_LISTS[index][0] / PAPER_LISTS[index][1]}


def opacity() -> Iterator[Row]:
    with Stage(line_sets.bundles_small()[1]) as stage:
        stage.show_tubes(Opacity=0.5).frame(True)
        for value in (0.1, 0.2, 0.4, 0.6, 0.8, 1.0):
            stage.display.Opacity = value
            yield {"table": "Dynamic frames against opacity", "opacity": value,
                   "frame s": stage.seconds(True, 1, 1)}


def ray_work() -> Iterator[Row]:
    """Counts, which are the same on every machine."""
    plain = MAPPER.TIGHT_LISTS_FEATURE | MAPPER.SKETCHES_FEATURE
    with Stage(line_sets.bundles_small()[1]) as stage:
        mapper = stage.show_tubes(Opacity=0.1, VoxelResolution=128, VoxelCulling=0).mapper
        mapper.CountRayWorkOn()
        for name, disabled in (("Plain", plain), ("Tight", MAPPER.SKETCHES_FEATURE),
                               ("Tight, with sketches (default)", 0)):
            mapper.SetDisabledFeatures(disabled)
            stage.seconds(False, 1, 0)
            steps, entries, tests, hits = (mapper.GetFrameStatistic(f"Ray{what}") / (1920 * 1080)
                                           for what in ("Steps", "Entries", "Tests", "Hits"))
            # A step reads a brick, a test its entry and two vertices, and a sketch one word.
            moved = 16 * steps + 36 * tests + (0 if disabled else 4 * entries)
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
        with Stage(line_sets.generated(line_sets.TURBULENCE, 40, 0, step), (480, 360)) as stage:
            stage.show_tubes(VoxelDisplayMode=mode, TubeRadius=radius, VoxelResolution=96)
            stage.view.CameraPosition = [-110, 90, 30]
            for state in ("with", "without"):
                path = f"{os.environ['VRTL_BENCH_DIR']}/{name}-{state}.png"
                stage.view.StillRender()
                simple.SaveScreenshot(path, stage.view)
                yield {"table": "Pictures", "file": os.path.basename(path)}
                stage.mapper.SetDisabledFeatures(feature)
                stage.display.VoxelTraversal = "Capsule" if feature else "DDA"
