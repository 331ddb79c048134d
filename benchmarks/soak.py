"""The whole simulation in real time for 20 minutes, and the memory of its process."""

from __future__ import annotations

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from benchmarks.common import EXAMPLES, ROOT, print_table, write_yaml
from guideless.rtm.hosts.builtin.naming import free_port

_PLACES = ["A3", "B5", "C1", "dock"]


def resident_megabytes(pid: int) -> float:
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.partition("VmRSS:")[2].split()[0]) / 1024


def main(minutes: int = 20) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        scenario = write_yaml(
            folder / "soak.yaml",
            site=EXAMPLES / "sites/depot/site.yaml",
            robot=EXAMPLES / "robots/a/robot.yaml",
            robots=[{"start": "dock", "goals": _PLACES * 2 * minutes}],
        )
        options = [
            f"corba.nameservers:localhost:{free_port()}",
            f"logger.file_name:{folder / 'run.log'}",
            f"Guideless.all.conf.default.Scenario:{scenario}",
            f"Guideless.all.conf.default.StateFolder:{folder}",
        ]
        command = [
            sys.executable,
            "-m",
            "guideless",
            "run",
            "rtsystems/simulation.xml",
            "-f",
            "conf/rtc.conf",
        ]
        command += [word for option in options for word in ("-o", option)]
        process = subprocess.Popen(command, cwd=ROOT, stdout=subprocess.DEVNULL)
        samples = []
        try:
            for _ in range(minutes):
                time.sleep(60)
                goals = (folder / "run.log").read_text().count("has reached a goal")
                samples.append((resident_megabytes(process.pid), goals))
        finally:
            process.terminate()
            process.wait()
        problems = [
            line
            for line in (folder / "run.log").read_text().splitlines()
            if "WARNING guideless.Scenario" in line
        ]
    print_table(
        ["minute", "MB", "goals reached"], ((i, f"{mb:.0f}", n) for i, (mb, n) in enumerate(samples, 1))
    )
    late = [mb for mb, _ in samples[minutes // 2 :]]
    print(
        f"\nover the second half: {np.polyfit(range(len(late)), late, 1)[0]:+.2f} MB a minute",
        *problems,
        sep="\n",
    )


if __name__ == "__main__":
    main()
