import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions

from tests.support.paths import ROOT

# The package itself, and OpenRTM-aist, which is in no registry and is imported only under rtcd.
UNDECLARED = {"guideless", "OpenRTM_aist"}


def imported_packages():
    for file in (*ROOT.glob("guideless/**/*.py"), *ROOT.glob("components/*.py")):
        for node in ast.walk(ast.parse(file.read_text())) if "_stubs" not in file.parts else ():
            if isinstance(node, ast.Import):
                yield from (alias.name.partition(".")[0] for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield node.module.partition(".")[0]


def test_the_dependencies_are_what_is_imported():
    requirements = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    declared = {re.split(">=", each)[0].lower() for each in requirements}
    providers = packages_distributions()
    packages = set(imported_packages()) - UNDECLARED - sys.stdlib_module_names
    assert {providers[package][0].lower().replace("_", "-") for package in packages} == declared
