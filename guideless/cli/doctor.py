"""guideless doctor"""

from __future__ import annotations

import argparse
import json
from collections import defaultdict
from dataclasses import asdict

from guideless.cli import run as run_command
from guideless.errors import InputError, some_of
from guideless.files.profile import SystemProfile
from guideless.rtm.diagnosis import diagnose
from guideless.rtm.hosts.builtin.orb import Broker
from guideless.rtm.hosts.builtin.settings import PROFILE
from guideless.rtm.hosts.names import Names


def add_arguments(parser: argparse.ArgumentParser) -> None:
    run_command.add_arguments(parser)
    parser.add_argument("--json", action="store_true", help="for programs")


def run(options: argparse.Namespace) -> int:
    settings, profile = run_command.system_of(options)
    # It only calls, so it leaves the system's own address and port alone.
    if not (servers := Names(Broker(), settings).servers):
        raise InputError("naming.enable is NO, so the components cannot be found")
    count, findings = diagnose(servers, profile or SystemProfile())
    if options.json:
        print(json.dumps({"components": count, "findings": list(map(asdict, findings))}, ensure_ascii=False))
        return int(bool(findings))
    subjects = defaultdict(list)  # All components of one machine have its clock.
    for finding in findings:
        subjects[finding.kind, finding.words].append(finding.subject)
    for (kind, words), names in subjects.items():
        print(f"{kind:8} {some_of(names)}: {words}")
    unchecked = "" if profile else "; give the profile to have its members and links checked"
    if profile and not options.profile and any(each.kind == "missing" for each in findings):
        unchecked = f". If it runs another profile than {settings.text(PROFILE)}, give that"
    print(f"{count} components answer; {'see above' if findings else 'nothing is wrong'}{unchecked}")
    return int(bool(findings))
