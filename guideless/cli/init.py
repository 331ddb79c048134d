"""guideless init"""

from __future__ import annotations

import argparse
import os
import re
from pathlib import Path

from guideless.cli.service_unit import NAME, service_unit
from guideless.errors import InputError
from guideless.files.text import write_atomically
from guideless.installation import DATA_FOLDER

_FOLDERS = ("conf", "examples", "rtsystems")
_MOST_VEHICLES = 100  # the Simulator's limit
_LOAD_PATH = "manager.modules.load_path: {}\n"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR")
    parser.add_argument(
        "--server", action="store_true", help="a folder for the office, and one for each vehicle"
    )
    parser.add_argument(
        "--vehicles", type=int, metavar="N", help="in all; give a larger number later to add some"
    )
    parser.add_argument(
        "--office-address", type=_address, metavar="ADDRESS", help="default: 127.0.0.1, for a trial"
    )
    parser.add_argument(
        "--vehicle-address",
        type=_address,
        metavar="ADDRESS",
        help="of the first new vehicle; default: the next one",
    )


def run(options: argparse.Namespace) -> int:
    is_a_plant = (
        options.server or options.vehicles is not None or options.office_address or options.vehicle_address
    )
    return _write_a_plant(options) if is_a_plant else _copy_the_examples(options)


def _address(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9.-]*", text) or text == "0.0.0.0":
        raise argparse.ArgumentTypeError(f"{text!r} is not an IPv4 address or a host's name")
    return text


def _write_a_plant(options: argparse.Namespace) -> int:
    from guideless.cli.plant import Plant  # which needs CORBA

    plant = Plant(options.folder)
    count = max(plant.vehicles, default=1) if options.vehicles is None else options.vehicles
    if not 1 <= count <= _MOST_VEHICLES:
        raise InputError(f"--vehicles is from 1 to {_MOST_VEHICLES}")
    new, changed = plant.files(count, options.office_address, options.vehicle_address)
    _check_room_for(new)
    for target, content in (changed | new).items():
        write_atomically(target, content)
    made = [
        *[plant.office] * (not plant.has_an_office),
        *map(plant.vehicle, plant.missing(count)),
    ]
    print(f"wrote {', '.join(map(str, made))}" if made else f"{options.folder} has {count} vehicles already")
    if changed:
        print(f"changed {', '.join(map(str, changed))}; restart the office with them")
    if made:
        print(
            "each folder goes on its own machine. In it, `guideless run` starts it, and `guideless doctor` checks it"
        )
        print(
            "`guideless run simulated.xml` simulates a vehicle, and `guideless doctor simulated.xml` checks that"
        )
    return 0


def _check_room_for(files: dict[Path, bytes]) -> None:
    for target, content in files.items():
        if target.exists() and (not target.is_file() or target.read_bytes() != content):
            raise InputError(f"{target}: exists and differs, so nothing was copied; choose an empty folder")


def _copy_the_examples(options: argparse.Namespace) -> int:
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
    _check_room_for(files)
    for target, content in files.items():
        write_atomically(target, content)
    print(f"copied {len(files)} files; in {options.folder}, try:")
    print("  guideless run rtsystems/simulation.xml -f conf/rtc.conf")
    print(f"{NAME} runs a real robot under systemd; its first lines say how to install it")
    return 0
