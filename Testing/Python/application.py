"""A base for tests that play Testing/GUI/*.xml in the application."""

import json
import os
import subprocess

import support

GUI = support.SOURCE / "Testing/GUI"


class TestCase(support.TestCase):
    def play(self, name, script="log_frames.py", options=(), **variables):
        """Returns what the script logged."""
        log = self.folder / "frames.jsonl"
        log.unlink(missing_ok=True)
        subprocess.run([os.environ["VRTL_PARAVIEW"], "--dr", *options, f"--script={GUI / script}",
                        f"--test-directory={support.OUTPUT}", f"--test-script={GUI / name}",
                        "--exit"],
                       check=True, timeout=180,
                       env={**os.environ, "PV_PLUGIN_PATH": str(support.BINARY / "bin/plugins"),
                            "VRTL_FRAME_LOG": str(log),
                            # No dialog then waits for an answer.
                            "DASHBOARD_TEST_FROM_CTEST": "1", **variables})
        return [json.loads(line) for line in log.read_text().splitlines()]
