"""guideless run"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from guideless.cli.first_start import compile_ahead
from guideless.cli.main import main
from guideless.errors import InputError
from guideless.files.conf import parse_conf
from guideless.files.profile import SystemProfile, read_profile
from guideless.rtm.hosts.builtin.settings import ELSEWHERE, Settings
from guideless.rtm.hosts.builtin.system import running
from guideless.rtm.hosts.keeper.keeper import PERIOD


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "profile", nargs="?", type=Path, metavar="PROFILE.xml", help="default: guideless.profile"
    )
    parser.add_argument(
        "-f", dest="conf", type=Path, metavar="rtc.conf", help="default: ./rtc.conf, if there is one"
    )
    add_overrides(parser)


def add_overrides(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o", dest="overrides", action="append", default=[], metavar="key:value", help="as a line of rtc.conf"
    )


def overrides_of(options: argparse.Namespace) -> dict[str, str]:
    for override in options.overrides:
        if ":" not in override and "=" not in override:
            raise InputError(f"-o {override}: write key:value")
    return {key: value for override in options.overrides for key, value in parse_conf(override).items()}


def system_of(options: argparse.Namespace) -> tuple[Settings, SystemProfile | None]:
    conf = options.conf or (Path("rtc.conf") if Path("rtc.conf").is_file() else None)
    settings = Settings(conf, overrides_of(options))
    return settings, read_profile(path) if (path := options.profile or settings.profile) else None


def run(options: argparse.Namespace) -> int:
    settings, profile = system_of(options)
    if profile is None and not settings.items("manager.components.precreate"):
        raise InputError("nothing to run; give a profile, or manager.components.precreate in rtc.conf")
    created = [entry.partition("?")[0] for entry in settings.items("manager.components.precreate")]
    try:
        own = [
            each
            for each in (profile.members if profile else ())
            if each.instance not in settings.items(ELSEWHERE)
        ]
        compile_ahead([*created, *(member.type_name for member in own)])
        with running(settings, profile) as (host, assembly):
            servers = ", ".join(map(str, host.names.servers)) or "no name server"
            if host.objects:
                print(
                    f"running {len(host.objects)} components, named on {servers}; Ctrl-C stops them",
                    flush=True,
                )
            else:
                print("all components run elsewhere; this keeps them connected until Ctrl-C", flush=True)
            ends_when_empty = bool(host.objects) and settings.flag("manager.shutdown_on_nortcs", True)
            while host.objects or not ends_when_empty:
                host.pass_time(PERIOD)
                assembly.keeper.mend()
    except KeyboardInterrupt:
        pass
    return 0


def main_alone() -> None:
    """For `python components/<Name>.py`, whose path is the first argument."""
    file = Path(sys.argv[1]).resolve()
    only = [f"manager.modules.preload:{file}", f"manager.components.precreate:{file.stem}"]
    sys.exit(main(["run", *sys.argv[2:], *(word for option in only for word in ("-o", option))]))
