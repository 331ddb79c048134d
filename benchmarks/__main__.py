"""Runs the benchmarks that are named, or all of them."""

import importlib
import os
import sys

from benchmarks.common import Unavailable

NAMES = (
    "drives",
    "photographs",
    "localisation",
    "steps",
    "survey",
    "commissioning",
    "survey_length",
    "outlook",
    "console",
    "experiments",
    "scenarios",
    "laser",
    "search",
    "big_map",
    "barn",
    "trials",
    "plant",
    "stop",
    "faults",
    "fleet",
    "soak",
)

if __name__ == "__main__":
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if unknown := set(sys.argv[1:]) - set(NAMES):
        sys.exit(f"no benchmark is called {', '.join(unknown)}; choose from {', '.join(NAMES)}")
    for name in sys.argv[1:] or NAMES:
        module = importlib.import_module(f"benchmarks.{name}")
        print(f"\n## {name}\n\n{module.__doc__}", flush=True)
        try:
            module.main()
        except Unavailable as reason:
            print(f"skipped: {reason}")
