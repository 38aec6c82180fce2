"""Runs the named benchmarks, or all, and writes results.json, results.md and plots."""

import argparse
import json
import os
import subprocess
import sys
from pathlib import Path

import report
from processes import first_environment
from report import Row

# What each part runs, in a process of its own so that none inherits another's memory.
PARTS: dict[str, list[str]] = {
    "frames": ["frames.frames()"],
    "translucent": ["frames.translucent()", "paper.ray_work()", "frames.interaction()"],
    "tenfold": ["frames.tenfold()"],
    "edits": ["edits.opaque()", "edits.translucent()", "edits.fivefold()"],
    "clearing": ["clearing.beside_translucent()", "clearing.marks()"],
    "lighting": ["frames.lighting()", "frames.thinned_light()"],
    "shapes": ["shape_frames.speed()", "shape_frames.stalls()", "shape_frames.far_lines()",
               "shape_frames.work()"],
    "mechanisms": ["mechanisms.of_an_edit(1)", "mechanisms.of_an_edit(0.05)",
                   "mechanisms.of_clearing()", "mechanisms.of_frames(1)",
                   "mechanisms.of_frames(10)"],
    "commands": ["commands.of_frames()"],
    "memory": ["frames.process_memory(False)", "frames.process_memory(True)"],
    "processor": ["host.processor()", "host.first_picture()"],
    "awkward": ["frames.awkward()"],
    "files": ["files.reading()", "files.selecting()", "measuring.beside_peers()"],
    "saving": ["files.saving()"],
    "voxelizers": ["paper.voxelizers()", "paper.segment_length()"],
    "opacity": ["paper.opacity()"],
    "pictures": ["paper.pictures()"],
    "scale": ["paper.scale()"],
    "machine": ["timing.machine()"],
    "ranks": [],
}
HERE = Path(__file__).parent


def commands(part: str) -> list[list[str]]:
    if part == "ranks":
        return [["mpiexec", "-n", str(count), os.environ["VRTL_PVBATCH"],
                 str(HERE / "ranks.py")] for count in (1, 2, 3)]
    logged = ["env", f"LD_PRELOAD={os.environ['VRTL_STAND_IN_DRIVER']}", "VRTL_STAND_IN_ATOMICS=1",
              f"VRTL_STAND_IN_LOG={os.environ['VRTL_BENCH_DIR']}/commands.log"]
    return [[*(logged if part == "commands" else []), os.environ["VRTL_PVPYTHON"], "-c",
             f"import timing, {call.split('.')[0]}; timing.print_rows({call})"]
            for call in PARTS[part]]


def rows_from(command: list[str]) -> tuple[list[Row], bool]:
    run = subprocess.run(command, stdout=subprocess.PIPE, text=True, env=first_environment())
    rows = [json.loads(line[4:]) for line in run.stdout.splitlines() if line.startswith("ROW ")]
    return rows, run.returncode == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parts = parser.parse_args().parts or list(PARTS)
    if not set(parts) <= set(PARTS):
        parser.error(f"the parts are {', '.join(PARTS)}")
    folder = Path(os.environ["VRTL_BENCH_DIR"])
    folder.mkdir(parents=True, exist_ok=True)
    results: list[Row] = []
    failed = []
    for part in dict.fromkeys(["machine", *parts]):
        for command in commands(part):
            rows, succeeded = rows_from(command)
            print(report.markdown(rows), flush=True)
            results += rows
            failed += [] if succeeded else [part]
        (folder / "results.json").write_text(json.dumps(results, indent=1))
        (folder / "results.md").write_text(report.markdown(results))
    report.plot(results, folder)
    print(f"Results are in {folder}." + (f" Failed: {', '.join(failed)}." if failed else ""))
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
