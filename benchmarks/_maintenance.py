"""MapMaintenance alone in a process, importing nothing that it does not need, for `big_map` to measure.

It is given a consumer's reference and prints its own. For each line that it reads, it prints its CPU seconds,
and its present and greatest resident memory in MB.
"""

import sys
import time
from pathlib import Path

from benchmarks.common import ROOT
from guideless.rtm.hosts.builtin.orb import Broker
from guideless.rtm.hosts.loader import load_component

if __name__ == "__main__":
    broker, component = Broker(), load_component(ROOT / "components/MapMaintenance.py")()
    component.ports["DriveCons"].attach(broker.orb.string_to_object(sys.argv[1]))
    component.activate()
    servant = component.servant(component.ports["MapBuilderProv"])
    print(broker.orb.object_to_string(broker.publish(servant)), flush=True)
    for _ in sys.stdin:
        status = Path("/proc/self/status").read_text()
        memory = (int(status.split(key)[1].split()[0]) * 1024 / 1e6 for key in ("VmRSS:", "VmHWM:"))
        print(time.process_time(), *memory, flush=True)
    component.deactivate()
    broker.orb.destroy()
