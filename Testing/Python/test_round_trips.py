"""Tractograms come back whole from random chains of ParaView's filters, in each format."""

import os

import numpy as np
import voxelraytracedlines as vrtl
from paraview import simple

import support
from round_trips import SUFFIXES, assert_comes_back, tractogram
from timing import load_plugin


def clip(source, shape):
    made = simple.Clip(Input=source, ClipType=shape)
    if shape == "Plane":
        made.ClipType.Origin, made.ClipType.Normal = [900, 0, 0], [1, 0, 0]
    else:
        made.ClipType.Center, made.ClipType.Radius = [0, 0, 0], 900
    return made


def there_and_back(source):
    for scale in (2, 0.5):
        source = simple.Transform(Input=source)
        source.Transform.Scale = [scale] * 3
    return source


FILTERS = {
    "clip by a plane": lambda source: clip(source, "Plane"),
    "clip by a sphere": lambda source: clip(source, "Sphere"),
    "merge blocks": lambda source: simple.MergeBlocks(Input=simple.GroupDatasets(Input=[source])),
    "group": lambda source: simple.GroupDatasets(Input=[source]),
    "clean to grid": lambda source: simple.CleantoGrid(Input=source),
    "clean": lambda source: simple.Clean(Input=simple.ExtractSurface(Input=source)),
    "surface": lambda source: simple.ExtractSurface(Input=source),
    "triangulate": lambda source: simple.Triangulate(Input=simple.ExtractSurface(Input=source)),
    "threshold": lambda source: simple.Threshold(Input=source, Scalars=["POINTS", "fa"],
                                                 LowerThreshold=-9, UpperThreshold=9),
    "calculator": lambda source: simple.Calculator(Input=source, Function="coordsX"),
    "transform": there_and_back,
    "measure": lambda source: simple.MeasureLines(Input=source),
    "select": lambda source: simple.SelectLines(Input=source, Test="Anywhere"),
}
MERGERS = {
    "append": lambda sources: simple.AppendDatasets(Input=sources),
    "append geometry": lambda sources: simple.AppendGeometry(Input=sources),
    "group": lambda sources: simple.GroupDatasets(Input=sources),
    "merge blocks": lambda sources: simple.MergeBlocks(Input=simple.GroupDatasets(Input=sources)),
}


class RoundTrips(support.TestCase):
    def test_count_lengths_arrays_groups_and_place_stay(self):
        for seed in range(int(os.environ.get("VRTL_CHAIN_SEEDS", 25))):
            random = np.random.default_rng(seed)
            folder = self.folder / str(seed)
            folder.mkdir()
            sources, expected = [], {}
            for part in range(2):
                data, lines = tractogram(random, 100 * part)
                path = folder / f"in{part}{random.choice(['.tck', '.trx'])}"
                vrtl.write(path, data)
                sources.append(simple.OpenDataFile(str(path)))
                expected.update(lines)
            chain = [random.choice(list(MERGERS)), *random.choice(list(FILTERS), seed % 5)]
            source = MERGERS[chain[0]](sources)
            for name in chain[1:]:
                source = FILTERS[name](source)
                source.UpdatePipeline()
            for number, suffix in enumerate(SUFFIXES):
                path, story = folder / f"out{number}{suffix}", f"{seed}: {chain}, {suffix}"
                simple.SaveData(str(path), source)
                self.assertEqual(self.take_messages(), "", story)
                assert_comes_back(path, expected, story)
            for made in sorted(simple.GetSources().values(), key=lambda one: -one.GetGlobalID()):
                simple.Delete(made)


load_plugin()
support.main()
