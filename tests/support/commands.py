import os
import subprocess
import sys
import time

from tests.support.paths import BIN, ROOT, SHARED


def guideless(*arguments, cwd=ROOT, timeout=240, **environment):
    command = [BIN / "guideless", *map(str, arguments)]
    return subprocess.run(
        command, cwd=cwd, env=os.environ | environment, capture_output=True, text=True, timeout=timeout
    )


def one_line_error(result, status=2):
    assert result.returncode == status, result.stdout + result.stderr
    (line,) = result.stderr.strip().splitlines()
    return line


def score(tool, *arguments):
    """Run one of the shared scorers, and fail with its verdict."""
    command = [sys.executable, SHARED / "tools" / f"score_{tool}.py", *map(str, arguments)]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr


def eventually(condition, timeout=30.0):
    deadline = time.monotonic() + timeout
    while not (outcome := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)
    return outcome
