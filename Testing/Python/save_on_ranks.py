"""Saves the tractogram in.tck of a folder in several ways, on however many ranks it is given."""

import os
import sys

from paraview import simple

folder = sys.argv[1]
simple.LoadPlugin(os.environ["VRTL_PLUGIN"], ns=vars(simple))
lines = simple.OpenDataFile(f"{folder}/in.tck")
lines.ScalarFileNames = [f"{folder}/fa.tsf"]
simple.SaveData(f"{folder}/copy.tck", lines)
nothing = simple.SelectLines(Input=lines)
nothing.Region.Center, nothing.Region.Radius = [1e4, 0, 0], 1
simple.SaveData(f"{folder}/emptied.tck", nothing)
try:
    simple.SaveData(f"{folder}/locked.tck", lines)
except RuntimeError:
    pass
