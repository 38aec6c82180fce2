"""Starts other processes from pvpython."""

import os
from pathlib import Path


def first_environment() -> dict[str, str]:
    """The variables that this process began with. Those that MPI adds confuse a new mpiexec."""
    entries = os.fsdecode(Path("/proc/self/environ").read_bytes()).split("\0")
    return {name: value for name, _, value in (entry.partition("=") for entry in entries if entry)}
