"""Runs a script, with its arguments, and has its pictures saved at half their width and height."""

import runpy
import sys

from paraview import simple


def halved(save):
    def save_small(path, target):
        size = target.ViewSize if hasattr(target, "ViewSize") else target.GetSize()
        return save(path, target, ImageResolution=[side // 2 for side in size])
    return save_small


simple.SaveScreenshot = halved(simple.SaveScreenshot)
simple.SaveAnimation = halved(simple.SaveAnimation)
del sys.argv[0]
runpy.run_path(sys.argv[0], run_name="__main__")
