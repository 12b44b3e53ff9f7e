import subprocess
import sys

import pytest


@pytest.fixture(scope="session")
def command():
    """Runs the `sfp` command, and returns what it prints."""

    def run(*words):
        words = [sys.executable, "-m", "sfp", *map(str, words)]
        return subprocess.run(words, capture_output=True, text=True, check=True).stdout

    return run
