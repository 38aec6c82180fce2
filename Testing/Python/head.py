"""Images of a made-up head, in the space of the public tractograms."""

import nibabel
import numpy as np


def write_images(folder):
    """T1.nii.gz has three shells, FA.nii.gz is highest round mask.nii.gz, and that is a ball
    in the left internal capsule."""
    affine = nibabel.affines.from_matvec(2 * np.eye(3), [-100, -125, -85])
    places = nibabel.affines.apply_affine(affine, np.moveaxis(np.indices((101, 111, 91)), 0, 3))
    depth = np.linalg.norm((places - [0, -15, 8]) / [78, 98, 80], axis=3)
    capsule = np.linalg.norm(places - [-23, -15, 8], axis=3)
    for name, values in (
            ("T1", np.interp(depth, [0, 0.7, 0.8, 0.88, 0.92, 0.96, 1], [7, 6, 4, 4, 1, 9, 0])),
            ("FA", 0.25 + 0.5 * np.exp(-(capsule / 35)**2)), ("mask", capsule < 6)):
        nibabel.save(nibabel.Nifti1Image(values.astype("f4"), affine), folder / f"{name}.nii.gz")
