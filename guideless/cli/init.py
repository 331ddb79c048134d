"""guideless init"""

from __future__ import annotations

import argparse
import os
from pathlib import Path

from guideless.cli.service_unit import NAME, service_unit
from guideless.errors import InputError
from guideless.files.text import write_atomically
from guideless.installation import DATA_FOLDER

_FOLDERS = ("conf", "examples", "rtsystems")
_LOAD_PATH = "manager.modules.load_path: {}\n"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR")


def run(options: argparse.Namespace) -> int:
    files = {
        options.folder / file.relative_to(DATA_FOLDER): file.read_bytes()
        for folder in _FOLDERS
        for file in sorted((DATA_FOLDER / folder).rglob("*"))
        if file.is_file()
    }
    # The components stay where pip keeps them up to date, and rtcd must be told where that is.
    here, installed = (
        _LOAD_PATH.format(path).encode() for path in ("components", DATA_FOLDER / "components")
    )
    files[options.folder / "conf/rtc.conf"] = files[options.folder / "conf/rtc.conf"].replace(here, installed)
    files[options.folder / NAME] = os.fsencode(service_unit(options.folder))
    for target, content in files.items():
        if target.exists() and (not target.is_file() or target.read_bytes() != content):
            raise InputError(f"{target}: exists and differs, so nothing was copied; choose an empty folder")
    for target, content in files.items():
        write_atomically(target, content)
    print(f"copied {len(files)} files; in {options.folder}, try:")
    print("  guideless run rtsystems/simulation.xml -f conf/rtc.conf")
    print(f"{NAME} runs a real robot under systemd; its first lines say how to install it")
    return 0
