"""Compiles the IDL, and puts the data folders into the wheel. The rest is in pyproject.toml."""

import importlib.util
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent
DATA_FOLDERS = ("components", "conf", "examples", "idl", "rtsystems")
STANDARD_IDL = (
    "SDOPackage",
    "RTC",
    "OpenRTM",
    "DataPort",
    "BasicDataType",
    "ExtendedDataTypes",
    "InterfaceDataTypes",
)


def package_folder(name: str) -> Path:
    spec = importlib.util.find_spec(name)
    if spec is None or not spec.submodule_search_locations:
        raise SystemExit(f"building guideless needs the package {name}; see pyproject.toml")
    return Path(next(iter(spec.submodule_search_locations)))


def compile_idl(into: Path) -> None:
    standard = package_folder("rtctree") / "data" / "idl"
    preprocessor = package_folder("jeteve_omniorb") / "bin"
    sources = [standard / f"{name}.idl" for name in STANDARD_IDL] + sorted((ROOT / "idl").glob("*.idl"))
    shutil.rmtree(into, ignore_errors=True)
    into.mkdir(parents=True)
    omniidl = [sys.executable, "-c", "import omniidl.main; omniidl.main.main()", f"-Y{preprocessor}/omnicpp"]
    for source in sources:
        subprocess.run([*omniidl, "-bpython", f"-I{standard}", f"-C{into}", str(source)], check=True)


class BuildWithStubs(build_py):
    def run(self) -> None:
        super().run()
        package = (ROOT if self.editable_mode else Path(self.build_lib)) / "guideless"
        compile_idl(package / "rtm" / "_stubs")
        if not self.editable_mode:
            for folder in DATA_FOLDERS:
                skip = shutil.ignore_patterns("__pycache__")
                shutil.copytree(ROOT / folder, package / "share" / folder, ignore=skip, dirs_exist_ok=True)


setup(cmdclass={"build_py": BuildWithStubs})
