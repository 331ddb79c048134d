"""The folders of `guideless init --server`: one for the office, and one for each vehicle's computer."""

from __future__ import annotations

import ipaddress
import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from guideless.cli.plant_scenario import ROBOT, SITE, scenario_for
from guideless.cli.service_unit import service_unit
from guideless.errors import InputError
from guideless.files.conf import items_of, read_conf
from guideless.files.profile import SystemProfile, read_profile
from guideless.files.text import read_text
from guideless.installation import DATA_FOLDER
from guideless.mobility.links import OFFICE
from guideless.rtm.hosts.builtin.settings import ELSEWHERE, PROFILE
from guideless.rtm.hosts.loader import find_component
from guideless.rtm.profile_xml import system_xml
from guideless.wiring.plant_profiles import office_of, other_simulators, simulated_vehicle_of, vehicle_of

LOOPBACK = "127.0.0.1"
_ROBOTS_IN_A_PROFILE = re.compile(
    r'(:name="Robots"\s+\w+:data=")[^"]*|(:data=")[^"]*(?="\s+\w+:name="Robots")'
)

Files = dict[Path, bytes]


class Plant:
    """What is there already, and the files that would bring it to so many vehicles."""

    def __init__(self, folder: Path) -> None:
        self._folder, self.office = folder, folder / "office"
        found = (
            re.fullmatch(r"vehicle-([1-9]\d*)", each.parent.name)
            for each in folder.glob("vehicle-*/rtc.conf")
        )
        self.vehicles = sorted(int(each[1]) for each in found if each)
        self.has_an_office = (self.office / "rtc.conf").exists()

    def vehicle(self, number: int) -> Path:
        return self._folder / f"vehicle-{number}"

    def missing(self, count: int) -> list[int]:
        return [number for number in range(1, count + 1) if number not in self.vehicles]

    def files(
        self, count: int, office_address: str | None, vehicle_address: str | None
    ) -> tuple[Files, Files]:
        """New files, and the office's that change. `vehicle_address` is that of the first new vehicle."""
        if count < max(self.vehicles, default=0):
            raise InputError(
                f"{self._folder} has {self.vehicles[-1]} vehicles, and none is removed; take one out on the console"
            )
        addresses = self._addresses(count, office_address, vehicle_address)
        model = self.vehicle(self.vehicles[-1]) if self.vehicles else None
        scenario = scenario_for(model, count)
        new = {} if self.has_an_office else self._office(addresses[0], count)
        for number in self.missing(count):
            new |= self._vehicle(number, addresses[0], addresses[number], model, scenario)
        return new, self._changes(count) if self.has_an_office else {}

    def _addresses(self, count: int, office: str | None, first_new: str | None) -> dict[int, str]:
        """By vehicle; the office's is number 0."""
        addresses = {number: _address_in(self.vehicle(number), "corba.endpoints") for number in self.vehicles}
        known = [
            _address_in(each, "corba.nameservers")
            for each in (*[self.office] * self.has_an_office, *map(self.vehicle, self.vehicles))
        ]
        if known and office not in (None, known[0]):
            raise InputError(
                f"the office is at {known[0]}; to move it, change the corba keys in each folder's rtc.conf"
            )
        addresses[0] = known[0] if known else office or LOOPBACK
        for number in self.missing(count):
            address, first_new = first_new or _after(addresses[number - 1]), None
            if not address.startswith("127.") and (
                owners := [n for n, each in addresses.items() if each == address]
            ):
                owner = f"vehicle-{owners[0]}" if owners[0] else "the office"
                raise InputError(f"{address} is {owner}'s already; give another with --vehicle-address")
            addresses[number] = address
        return addresses

    def _office(self, address: str, count: int) -> Files:
        profile = office_of(_shipped("robot"))
        values = {"Robots": ",".join(map(str, range(1, count + 1))), "Address": address, "Port": "8080"}
        files = (
            _examples()
            | _confs([profile], values)
            | {
                "rtc.conf": _rtc_conf("office.xml", [profile], address, address, []),
                "office.xml": _xml("office", profile, address, ""),
                "guideless-office.service": service_unit(self.office, "office"),
            }
        )
        return _under(self.office, files)

    def _vehicle(
        self, number: int, office: str, address: str, model: Path | None, scenario: dict[str, Any]
    ) -> Files:
        """A further one has the site, the robot file and the settings of the one before it."""
        folder = self.vehicle(number)
        real, simulated = (
            vehicle_of(_shipped("robot"), number),
            simulated_vehicle_of(_shipped("simulation"), number),
        )
        profiles = [_own(real), _own(simulated)]
        elsewhere = ["FleetManager0", "InventGUI0", *other_simulators(number)]
        values = {"Scenario": "scenario.yaml", "StateFile": "state/simulated.json"}
        files: dict[str, str | bytes] = {
            **_confs(profiles, values),
            **(_copies(model, "site", "robot", "conf") if model else _examples()),
            "rtc.conf": _rtc_conf("vehicle.xml", profiles, office, address, elsewhere),
            "vehicle.xml": _xml(folder.name, real, office, str(number)),
            "simulated.xml": _xml(f"{folder.name}-simulated", simulated, office, str(number)),
            "scenario.yaml": f"# For simulated.xml. This vehicle is robot {number}.\n"
            + yaml.safe_dump(
                scenario | {"robots": scenario["robots"][:number]},
                sort_keys=False,
                default_flow_style=None,
                allow_unicode=True,
            ),
            f"guideless-{folder.name}.service": service_unit(folder, folder.name),
        }
        return _under(folder, files)

    def _changes(self, count: int) -> Files:
        """The new vehicles join `Robots`, also in a profile that the editor has saved."""
        conf, profile, changed = self.office / "conf", self.office / "office.xml", {}
        known = items_of(read_conf(conf / "FleetManager.conf").get("conf.default.Robots", ""))
        robots = ",".join(dict.fromkeys([*known, *map(str, self.missing(count))]))
        for file in (conf / "FleetManager.conf", conf / "InventGUI.conf"):
            changed[file] = _with(read_text(file), {"conf.default.Robots": robots}, adds=True)
        changed[profile] = _ROBOTS_IN_A_PROFILE.sub(
            lambda found: (found[1] or found[2]) + robots, read_text(profile)
        )
        return {file: text.encode() for file, text in changed.items() if text != read_text(file)}


def _shipped(name: str) -> SystemProfile:
    return read_profile(DATA_FOLDER / "rtsystems" / f"{name}.xml")


def _own(profile: SystemProfile) -> SystemProfile:
    return SystemProfile(tuple(member for member in profile.members if member.type_name not in OFFICE))


def _types(profiles: list[SystemProfile]) -> list[str]:
    return sorted({member.type_name for profile in profiles for member in profile.members})


def _examples() -> dict[str, str | bytes]:
    """The depot, and the vehicle that carries loads."""
    site, robot = DATA_FOLDER / "examples/sites/depot", DATA_FOLDER / "examples/robots/a"
    files: dict[str, str | bytes] = {
        f"site/{each.name}": each.read_bytes() for each in sorted(site.iterdir())
    }
    files |= {
        f"robot/{name}.yaml": (robot / f"{name}.yaml").read_bytes()
        for name in ("front", "rear", "left", "right")
    }
    return files | {ROBOT: (robot / "carrier.yaml").read_bytes()}


def _copies(folder: Path, *parts: str) -> dict[str, str | bytes]:
    found = (each for part in parts for each in sorted((folder / part).rglob("*")) if each.is_file())
    return {str(each.relative_to(folder)): each.read_bytes() for each in found}


def _confs(profiles: list[SystemProfile], values: Mapping[str, str]) -> dict[str, str | bytes]:
    values = {
        f"conf.default.{name}": text
        for name, text in {"SiteFile": SITE, "RobotFile": ROBOT, **values}.items()
    }
    return {
        f"conf/{name}.conf": _with(read_text(DATA_FOLDER / f"conf/{name}.conf"), values)
        for name in _types(profiles)
    }


def _rtc_conf(
    profile: str, profiles: list[SystemProfile], office: str, address: str, elsewhere: list[str]
) -> str:
    types, text = _types(profiles), read_text(DATA_FOLDER / "conf/rtc.conf")
    text = text[text.index("# Room for") : text.index("manager.modules.load_path")]
    lines = [
        "# For `guideless run`, `guideless doctor` and `rtcd_python`, each started in this folder.\n",
        f"{PROFILE}: {profile}",
        *[f"# These have hosts of their own, and are waited for.\n{ELSEWHERE}: {', '.join(elsewhere)}"]
        * bool(elsewhere),
        "\n# The office's address, and this machine's. CORBA has no authentication: use a closed network.",
        f"corba.nameservers: {office}\ncorba.endpoints: {address}:\n",
        f"{text}manager.modules.load_path: {DATA_FOLDER / 'components'}",
        f"manager.modules.preload: {', '.join(f'{name}.py' for name in types)}\n",
        *(f"Guideless.{name}.config_file: conf/{name}.conf" for name in types),
    ]
    return "\n".join(lines) + "\n"


def _xml(name: str, profile: SystemProfile, name_server: str, robots: str) -> str:
    """`robots` gives the office's components the ports that this profile connects."""
    components = {
        each.instance: find_component(each.type_name, [DATA_FOLDER / "components"])(
            each.instance, settings=each.sets["default"] | {"Robots": robots}
        )
        for each in profile.members
    }
    return system_xml(name, profile, components, name_server)


def _with(conf: str, values: Mapping[str, str], adds: bool = False) -> str:
    """The text of a .conf file, with other values for the keys that it has."""
    for key, value in values.items():
        conf, count = re.subn(rf"(?m)^[ \t]*{re.escape(key)}[ \t]*[:=](.*\\\n)*.*$", f"{key}: {value}", conf)
        conf += f"\n{key}: {value}\n" * (adds and not count)
    return conf


def _under(folder: Path, files: Mapping[str, str | bytes]) -> Files:
    return {folder / name: os.fsencode(content) for name, content in files.items()}


def _address_in(folder: Path, key: str) -> str:
    if not (given := items_of(read_conf(folder / "rtc.conf").get(key, ""))):
        raise InputError(f"{folder / 'rtc.conf'}: {key} is not set, and the new folders need it")
    return given[0].partition(":")[0]


def _after(address: str) -> str:
    try:
        parsed = ipaddress.IPv4Address(address)
    except ValueError:
        raise InputError(
            f"no address follows {address!r}; give the new vehicle's with --vehicle-address"
        ) from None
    if int(parsed) % 256 >= 254:
        raise InputError(
            f"{address} is the last of its network; give the new vehicle's with --vehicle-address"
        )
    return address if parsed.is_loopback else str(parsed + 1)
