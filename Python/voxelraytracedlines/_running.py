"""Runs VTK's algorithms, and takes their messages."""

import re
import warnings
from collections.abc import Callable
from typing import Any

from .vtkVoxelRayTracedLinesFilters import vtkMessageLog


def messages_of(algorithm: Any, action: Callable[[], object]) -> tuple[list[str], list[str]]:
    """The errors and the warnings that an action brings."""
    def plain(texts: list[str]) -> list[str]:
        # VTK begins with its source file, and the object's class and address.
        return [re.sub(r"\A.*?\(\w+\): ", "", text, flags=re.DOTALL).strip() for text in texts]

    log = vtkMessageLog()
    log.Watch(algorithm)
    action()
    return plain(log.GetErrors()), plain(log.GetWarnings())


def output_of(algorithm: Any) -> Any:
    """A copy, which does not keep the algorithm alive."""
    output = algorithm.GetOutputDataObject(0)
    data = output.NewInstance()
    data.ShallowCopy(output)
    return data


def run_filter(algorithm: Any, data: Any, join_cells: bool) -> Any:
    algorithm.SetInputDataObject(data)
    algorithm.SetJoinCells(join_cells)
    errors, doubts = messages_of(algorithm, algorithm.Update)
    if errors:
        raise ValueError(errors[0])
    for text in doubts:
        warnings.warn(text, stacklevel=3)
    return output_of(algorithm)
