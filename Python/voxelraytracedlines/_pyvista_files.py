"""What pyvista.read() and save() call for our formats. pyproject.toml names both to PyVista."""

from typing import Any

import pyvista

from . import _files


def read(path: str) -> Any:
    if "://" in path:
        raise pyvista.LocalFileRequiredError
    return pyvista.wrap(_files.read(path))


def save(dataset: Any, path: str, reference: Any = None) -> None:
    _files.write(path, dataset, reference)
