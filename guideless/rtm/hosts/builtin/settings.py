"""What rtc.conf, and the files that it names, say about the host and about each component."""

from __future__ import annotations

import logging
import os
import re
import socket
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from guideless.errors import InputError, unknown_name
from guideless.files.conf import items_of, read_conf, under
from guideless.files.profile import Member
from guideless.installation import DATA_FOLDER
from guideless.rtm.component import CATEGORY, Component
from guideless.rtm.parameter import Parameter, path_of

# guideless's own keys, which it honours under rtcd too
PROFILE, ELSEWHERE, RESTART = "guideless.profile", "guideless.elsewhere", "guideless.restart"
_RATE = "exec_cxt.periodic.rate"
_HONOURED = re.compile(
    r"corba\.(nameservers|endpoints?|args)|naming\.(enable|formats)|logger\.(enable|log_level|file_name)"
    r"|manager\.modules\.(load_path|preload)|manager\.components\.pre(create|connect|activation)"
    rf"|manager\.shutdown_on_nortcs|{_RATE}|{PROFILE}|{ELSEWHERE}|{RESTART}"
    rf"|{CATEGORY}\.\w+\.(config_file|conf\..+|configuration\.active_config|naming\.formats|{_RATE})"
)
# These only switch off parts of OpenRTM that this host does not have.
_ALREADY_SO = {"manager.corba_servant": "NO", "manager.shutdown_auto": "NO", "manager.is_master": "NO"}

_log = logging.getLogger("guideless.host")


@dataclass(frozen=True)
class ComponentSettings:
    sets: dict[str, dict[str, str]]
    active_set: str
    rate: float
    names: list[str]  # on the name servers


class Settings:
    def __init__(self, file: Path | None, overrides: Mapping[str, str], folder: Path | None = None) -> None:
        """Relative paths start from `folder`: by default the working directory, as under rtcd."""
        self._from_file = read_conf(file) if file else {}
        self._overrides = dict(overrides)
        self._values = self._from_file | self._overrides
        self.folder = folder or _starting_folder(file, self._values)

    def text(self, key: str, default: str = "") -> str:
        return self._values.get(key, default)

    def items(self, key: str, default: str = "") -> list[str]:
        return items_of(self.text(key, default))

    def flag(self, key: str, default: bool) -> bool:
        parameter = Parameter(default, doc="")
        parameter.name = key
        return bool(parameter.parse(self.text(key) or parameter.default_text))

    @property
    def endpoints(self) -> list[str]:
        return self.items("corba.endpoints") or self.items("corba.endpoint")

    @property
    def profile(self) -> Path | None:
        return path_of(self.text(PROFILE), self.folder) if self.text(PROFILE) else None

    @property
    def load_path(self) -> list[Path]:
        folders = [path_of(each, self.folder) for each in self.items("manager.modules.load_path", ".")]
        return [*folders, DATA_FOLDER / "components"]

    @property
    def ignored_keys(self) -> list[str]:
        idle = {key for key, value in self._values.items() if _ALREADY_SO.get(key) == value.upper()}
        return [key for key in self._values if not _HONOURED.fullmatch(key) and key not in idle]

    def warn_of_unknown_shared_parameters(self, declarations: Iterable[type[Component]]) -> None:
        known = sorted({name for each in declarations for name in each.declared(Parameter)})
        for key in under(self._values, f"{CATEGORY}.all"):
            if (name := key.rpartition(".")[2]) not in known:
                _log.warning("%s.all: ignored: %s", CATEGORY, unknown_name("parameter", name, known))

    def of_component(self, declaration: type[Component], member: Member) -> ComponentSettings:
        """Later sources win: the type's file and keys, the instance's, the profile, then -o."""
        defaults = declaration.properties() | {
            "naming.formats": self.text("naming.formats", "%h.host_cxt/%n.rtc")
        }
        if _RATE in self._values:
            defaults[_RATE] = self._values[_RATE]
        scopes = [f"{CATEGORY}.{name}" for name in (declaration.__name__, member.instance)]
        sources: list[tuple[str, dict[str, str]]] = []
        for scope in scopes:
            if file := self.text(f"{scope}.config_file"):
                sources.append((file, read_conf(path_of(file, self.folder))))
            if scope == scopes[0]:
                sources.append((f"rtc.conf, {CATEGORY}.all", _for_all(declaration, self._from_file)))
            sources.append((f"rtc.conf, {scope}", under(self._from_file, scope)))
        sources.append((f"the profile, {member.instance}", _as_properties(member)))
        sources.append((f"-o {CATEGORY}.all", _for_all(declaration, self._overrides)))
        sources += [(f"-o {scope}", under(self._overrides, scope)) for scope in scopes]
        properties = defaults
        for origin, values in sources:
            _check(declaration, origin, values)
            properties = properties | values
        sets: dict[str, dict[str, str]] = {name: {} for name in ("default", *member.sets)}
        for key, value in under(properties, "conf").items():
            name, _, parameter = key.partition(".")
            sets.setdefault(name, {})[parameter] = value
        active = properties.get("configuration.active_config") or "default"
        if active not in sets:
            known = [name for name in sets if not name.startswith("_")]
            raise InputError(f"{member.instance}: {unknown_name('configuration set', active, known)}")
        names = [
            _formatted(each, member.instance, properties) for each in items_of(properties["naming.formats"])
        ]
        if member.naming_path and member.naming_path not in names:
            names.append(member.naming_path)
        return ComponentSettings(sets, active, _rate(member.instance, properties[_RATE]), names)


def _starting_folder(file: Path | None, values: dict[str, str]) -> Path:
    """An rtc.conf that is used from elsewhere finds its files from its own folder, or the one above."""
    named = [value for key, value in values.items() if key.endswith(".config_file")]
    folders = [Path(), file.parent, file.absolute().parent.parent] if file else []
    return next(
        (folder for folder in folders if any(path_of(name, folder).is_file() for name in named)), Path()
    )


def _for_all(declaration: type[Component], values: dict[str, str]) -> dict[str, str]:
    """`Guideless.all.conf.default.RobotFile` sets that parameter in every component that has it."""
    shared = under(values, f"{CATEGORY}.all")
    return {
        key: text for key, text in shared.items() if key.rpartition(".")[2] in declaration.declared(Parameter)
    }


def _as_properties(member: Member) -> dict[str, str]:
    properties = {
        f"conf.{name}.{key}": text for name, values in member.sets.items() for key, text in values.items()
    }
    # Every profile names one, so "default" is no choice.
    if member.active_set and member.active_set != "default":
        properties["configuration.active_config"] = member.active_set
    return properties | ({_RATE: str(member.rate)} if member.rate else {})


def _check(declaration: type[Component], origin: str, values: dict[str, str]) -> None:
    parameters = declaration.declared(Parameter)
    for key, text in under(values, "conf").items():
        name = key.partition(".")[2]
        if key.startswith("_"):
            continue
        if name not in parameters:
            _log.warning("%s: ignored: %s", origin, unknown_name("parameter", name, parameters))
            continue
        try:
            parameters[name].parse(text)
        except InputError as error:
            raise InputError(f"{origin}: {error}") from None


def _rate(instance: str, text: str) -> float:
    parameter = Parameter(1.0, doc="", unit="Hz", within=(0.001, 1e6))
    parameter.name = f"{instance}: {_RATE}"
    return float(parameter.parse(text))


def _formatted(naming_format: str, instance: str, properties: dict[str, str]) -> str:
    keys = {"t": "type_name", "m": "type_name", "v": "version", "V": "vendor", "c": "category"}
    fields = {letter: properties[key] for letter, key in keys.items()}
    fields |= {"n": instance, "h": socket.gethostname(), "M": "manager", "p": str(os.getpid())}
    return re.sub("%(.)", lambda match: fields.get(match[1], match[1]), os.path.expandvars(naming_format))
