"""The compiled loops: which are compiled ahead, and where they are kept."""

import os
import subprocess
import sys

import pytest

from guideless.cli import first_start
from tests.support.paths import ROOT

ALL = sorted({name for names in first_start.WARM_UPS.values() for name in names})

COMPARE = f"""
import pkgutil
from guideless.cli.first_start import jobs_of
jobs = jobs_of({ALL})
for name in {ALL}:
    pkgutil.resolve_name("guideless." + name)()
print(len(jobs), [job.loop.__name__ for job in jobs if set(job.loop.signatures) - {{job.signature}}])
"""

AHEAD = """
from guideless.cli.first_start import compile_ahead
from guideless.geometry import rays, warm_up
compile_ahead(["Simulator", "SomebodyElses"])
warm_up.warm_up_rays()
print(len(rays._ranges.stats.cache_hits), len(rays._ranges.stats.cache_misses))
"""

# numba's usual folders fail as they do in a read-only install without a home. File modes would not stop root.
HOMELESS = """
from numba.core import caching
def refuse(self): raise PermissionError
for name, locator in vars(caching).items():
    if name.endswith(("InTreeCacheLocator", "UserWideCacheLocator")):
        locator.ensure_cache_path = refuse
from guideless.geometry import compiler, warm_up
warm_up.Scene.build([], warm_up.np.zeros(0, int), warm_up.np.zeros((0, 4))).near(0.0, 0.0, 1.0)
print(compiler.cache_folder())
"""


def python(program, **variables):
    environment = {name: value for name, value in os.environ.items() if name != "NUMBA_CACHE_DIR"}
    environment |= {name: str(value) for name, value in variables.items()}
    done = subprocess.run(
        [sys.executable, "-c", program], cwd=ROOT, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done


def test_plain_python_shows_the_types_that_the_compiled_loops_are_called_with():
    count, wrong = python(COMPARE).stdout.split(maxsplit=1)
    assert int(count) > 40 and wrong.strip() == "[]"


def test_what_the_workers_compile_is_loaded_and_not_compiled_again(tmp_path):
    assert python(AHEAD, NUMBA_CACHE_DIR=tmp_path).stdout.split() == ["1", "0"]
    assert len(list(tmp_path.rglob("*.compiled"))) == 1


def test_a_service_without_a_home_gets_a_private_cache(tmp_path):
    private = tmp_path / f"guideless-cache-{os.geteuid()}"
    assert python(HOMELESS, TMPDIR=tmp_path).stdout.startswith(str(private))
    assert private.stat().st_mode & 0o077 == 0 and list(private.rglob("*.nbc"))


def test_systemds_cache_directory_comes_first(tmp_path):
    assert python(HOMELESS, CACHE_DIRECTORY=tmp_path / "unit").stdout.startswith(str(tmp_path / "unit"))


@pytest.mark.parametrize("kind", ["open to all", "a link"])
def test_a_cache_that_others_could_have_filled_is_not_used(tmp_path, kind):
    planted = tmp_path / f"guideless-cache-{os.geteuid()}"
    if kind == "a link":
        planted.symlink_to(tmp_path)
    else:
        planted.mkdir()
        planted.chmod(0o777)
    done = python(HOMELESS, TMPDIR=tmp_path)
    assert done.stdout.strip() == "None" and "NUMBA_CACHE_DIR" in done.stderr
