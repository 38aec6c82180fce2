"""What the objects of nibabel, DIPY and trx-python hold. None of the three is imported."""

import copy
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray


class Reference(NamedTuple):
    """The voxel grid of the image in whose space the lines were tracked."""

    ras_from_voxel: NDArray[np.float64]
    dimensions: NDArray[np.float64]
    # Where they are stated. They need not agree with the matrix.
    voxel_sizes: NDArray[np.float64] | None
    voxel_order: str


@dataclass
class Contents:
    """In RAS millimetres, with the arrays named as our readers name them."""

    lines: Iterable[Any]
    of_points: dict[str, Any] = field(default_factory=dict)
    of_lines: dict[str, Any] = field(default_factory=dict)
    of_all: dict[str, Any] = field(default_factory=dict)
    reference: Reference | None = None
    is_tractogram: bool = True


def reference_of(source: Any) -> Reference | None:
    """Of an image, a tractogram, or the header of a .trk or .trx file."""
    header = source if isinstance(source, Mapping) else getattr(source, "header", None)
    keys = {key.lower(): header[key] for key in header} if isinstance(header, Mapping) else {}
    sizes, order = None, ""
    if keys.get("magic_number") == b"mrtrix tracks":
        # nibabel puts the identity in place of a matrix, beside any dimensions that DIPY wrote.
        return None
    if "voxel_to_rasmm" in keys and "dimensions" in keys:
        affine, shape = keys["voxel_to_rasmm"], keys["dimensions"]
        sizes, order = keys.get("voxel_sizes"), keys.get("voxel_order", "")
    elif hasattr(source, "space_attributes"):
        affine, shape, sizes, order = source.space_attributes
    elif getattr(source, "affine", None) is not None and hasattr(source, "shape"):
        affine, shape = source.affine, (*source.shape, 1, 1)[:3]
        sizes = (*source.header.get_zooms(), 1, 1)[:3] if header is not None else None
    else:
        return None
    return Reference(np.array(affine, float), np.array(shape, float),
                     None if sizes is None else np.array(sizes, float),
                     str(np.asarray(order).astype(str)).upper())


def contents_of(source: Any) -> Contents:
    if hasattr(source, "data_per_vertex"):
        return _of_trx(source)
    if hasattr(source, "tractogram"):
        return _of_tractogram(_in_world(source.tractogram), reference_of(source))
    if hasattr(source, "data_per_point"):
        return _of_tractogram(_in_world(source), reference_of(source))
    if isinstance(source, (str, bytes, os.PathLike)) or not isinstance(source, Iterable):
        raise TypeError("The lines must be a sequence of (n, 3) arrays, or a tractogram of "
                        f"nibabel, DIPY or trx-python, and not {type(source).__name__}.")
    # nibabel's and DIPY's streamlines are of this class.
    return Contents(source, is_tractogram=type(source).__name__ == "ArraySequence")


def _in_world(tractogram: Any) -> Any:
    """Both libraries move a tractogram in place, so one that has to move is copied."""
    if hasattr(tractogram, "to_rasmm"):
        if (tractogram.space.value, tractogram.origin.value) != ("rasmm", "center"):
            tractogram = copy.deepcopy(tractogram)
            tractogram.to_rasmm()
            tractogram.to_center()
        return tractogram
    affine = tractogram.affine_to_rasmm
    if affine is None or np.array_equal(affine, np.eye(4)):
        return tractogram
    return tractogram.copy().to_world()


def _joined(arrays: Mapping[str, Iterable[Any]]) -> dict[str, Any]:
    parts = {name: list(values) for name, values in arrays.items()}
    return {name: np.concatenate(values) for name, values in parts.items() if values}


def _of_tractogram(tractogram: Any, reference: Reference | None) -> Contents:
    # A tractogram that is loaded lazily gives generators.
    of_lines = {name: values if isinstance(values, np.ndarray) else np.array(list(values))
                for name, values in tractogram.data_per_streamline.items()}
    return Contents(tractogram.streamlines, _joined(tractogram.data_per_point), of_lines,
                    reference=reference)


def _of_trx(trx: Any) -> Contents:
    contents = Contents(trx.streamlines, _joined(trx.data_per_vertex),
                        dict(trx.data_per_streamline), reference=reference_of(trx))
    for group, members in trx.groups.items():
        contents.of_lines[f"groups/{group}"] = np.isin(np.arange(len(trx.streamlines)), members)
        for name, values in trx.data_per_group.get(group, {}).items():
            contents.of_all[f"dpg/{group}/{name}"] = np.reshape(values, (1, -1))
    return contents
