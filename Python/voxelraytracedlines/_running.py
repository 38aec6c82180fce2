"""Runs VTK's algorithms, and takes their messages."""

import re
import warnings
from collections.abc import Callable
from typing import Any

from vtkmodules.util.misc import calldata_type
from vtkmodules.vtkCommonCore import VTK_STRING


def messages_of(algorithm: Any, action: Callable[[], object]) -> tuple[list[str], list[str]]:
    """The errors and the warnings that an action brings."""
    messages: dict[str, list[str]] = {"ErrorEvent": [], "WarningEvent": []}

    def note(_: object, event: str, text: str) -> None:
        # VTK begins with its source file, and the object's class and address.
        messages[event].append(re.sub(r"\A.*?\(\w+\): ", "", text, flags=re.DOTALL).strip())

    # The executive adds an error of its own, which says only that the algorithm failed.
    for source in (algorithm, algorithm.GetExecutive()):
        for event in messages:
            source.AddObserver(event, calldata_type(VTK_STRING)(note))
    action()
    return messages["ErrorEvent"], messages["WarningEvent"]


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
