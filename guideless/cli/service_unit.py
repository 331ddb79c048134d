"""The systemd unit that `guideless init` writes."""

from __future__ import annotations

import grp
import os
import pwd
import shlex
import sys
from pathlib import Path

NAME = "guideless.service"
_UNIT = """\
# Runs {what} from this folder whenever the machine starts. To install it:
#
#   sudo systemctl enable --now {path}
#   journalctl -u {unit} | grep console:
#
# Orders that were open drive off again after a restart, unless AfterRestart in conf/FleetManager.conf is `wait`.

[Unit]
Description=guideless {description}
{network}
StartLimitIntervalSec=0

[Service]
Type=exec
User={user}
{groups}WorkingDirectory={folder}
ExecStart={python} -m guideless run{arguments}
Environment=PYTHONUNBUFFERED=1
CacheDirectory=guideless
Restart=always
RestartSec=5
# Only the program gets SIGTERM, so that it brakes the vehicle before its name server goes.
KillMode=mixed
TimeoutStopSec=30
NoNewPrivileges=yes

[Install]
WantedBy=multi-user.target
"""


def service_unit(folder: Path, machine: str = "") -> str:
    """For one `machine` of a plant, or else for a lone robot.

    In a unit, % starts a specifier; and a command's words are quoted as in C. (systemd.syntax and systemd.unit)
    """
    folder = folder.resolve()
    python = sys.executable.replace("\\", "\\\\").replace('"', '\\"').replace("%", "%%")
    groups = " ".join(name for name in ("video", "render") if _is_a_group(name))
    return _UNIT.format(
        what=machine or "the robot",
        unit=(unit := f"guideless-{machine}" if machine else "guideless"),
        description=machine or "warehouse vehicle",
        network="Wants=network-online.target\nAfter=network-online.target"
        if machine
        else "After=network.target",
        arguments="" if machine else " rtsystems/robot.xml -f conf/rtc.conf",
        path=shlex.quote(str(folder / f"{unit}.service")),
        user=_user(),
        groups=f"SupplementaryGroups={groups}\n" if groups else "",
        folder=str(folder).replace("%", "%%"),
        python=f'"{python}"',
    )


def _user() -> str:
    try:
        return pwd.getpwuid(os.getuid()).pw_name
    except KeyError:
        return str(os.getuid())


def _is_a_group(name: str) -> bool:
    return any(each.gr_name == name for each in grp.getgrall())
