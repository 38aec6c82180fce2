import re
import subprocess
import sys
from pathlib import Path

import nibabel
import numpy as np
import pytest
from PIL import Image

import voxelraytracedlines as vrtl
from scenes import SOURCE, covered, keep, walks


def run(*arguments):
    subprocess.run([sys.executable, *arguments], check=True, timeout=600)


def looked_at(name):
    keep(name)
    image = np.array(Image.open(name).convert("RGB"), int)
    assert covered(image).mean() > 0.08
    return image


def test_moving():
    for frames in ("1", "6"):
        run(SOURCE / "Examples/PyVista/moving.py", "--frames", frames,
            "--output", f"hair{frames}.png")
    assert (looked_at("hair1.png") != looked_at("hair6.png")).any(axis=2).mean() > 0.05


def test_picking():
    run(SOURCE / "Examples/PyVista/picking.py", "--output", "picking.png")
    red, green, blue = looked_at("picking.png").transpose(2, 0, 1)
    assert ((red > 200) & (green > 200) & (blue < 60)).sum() > 100


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_manuals_python_runs(page):
    image = nibabel.Nifti1Image(np.zeros((30, 30, 30), "u1"), np.eye(4))
    nibabel.save(image, "T1.nii.gz")
    nibabel.Nifti1Image(np.indices((30, 30, 30), "f4")[0] / 20, np.eye(4)).to_filename("FA.nii.gz")
    vrtl.write("CST_left.tck", walks())
    vrtl.write("brain.trk", walks(), image)
    blocks = re.findall(r"```python\n(.*?)```", (SOURCE / page).read_text(), re.DOTALL)
    blocks = [block for block in blocks if "paraview" not in block]
    assert blocks
    Path("page.py").write_text("".join(blocks))
    run("-W", "error::UserWarning", "page.py")
