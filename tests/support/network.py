"""Real processes round a name server of their own, and their components as an outside program sees them."""

import importlib.util
import os
import signal
import subprocess
import sys

import omniORB
import pytest
from omniORB import CORBA

from guideless.rtm.clock import Clock
from guideless.rtm.hosts.builtin.data_ports import InPortService, OutPortService
from guideless.rtm.hosts.builtin.naming import NameServer, free_port
from guideless.rtm.hosts.builtin.orb import from_nvlist, to_nvlist
from guideless.rtm.hosts.builtin.service_ports import ConsumerService
from guideless.rtm.idl import RTC, SDOPackage
from guideless.rtm.ports import Consumer, InPort, OutPort
from tests.support.commands import eventually
from tests.support.paths import BIN, ROOT

needs_openrtm = pytest.mark.skipif(
    importlib.util.find_spec("OpenRTM_aist") is None, reason="OpenRTM-aist is not installed"
)
BOTH_HOSTS = ["built-in", pytest.param("rtcd", marks=needs_openrtm)]
_COMMANDS = {
    "built-in": [BIN / "guideless", "run"],
    "rtcd": [sys.executable, "-m", "OpenRTM_aist.utils.rtcd.rtcd_python"],
}
STARTING = 180  # seconds; a first start compiles the hot loops


class Network:
    def __init__(self, broker, folder):
        self.broker, self.folder = broker, folder
        self.address = f"localhost:{free_port()}"
        self.names = NameServer(broker, self.address)
        self._processes, self._taps = [], []

    def __enter__(self):
        self.names.ensure_running(outlives_a_kill=False)
        return self

    def __exit__(self, *_exception):
        for process in self._processes:
            process.kill()
            process.wait()
        for tap in self._taps:
            tap.close()
        self.names.close()
        print(self.log[-6000:])  # pytest shows it if the test failed

    @property
    def log(self):
        return "".join(file.read_text(errors="replace") for file in sorted(self.folder.glob("*.log")))

    def start(self, host, *arguments, options=None):
        """`host` is `built-in`, `rtcd`, or a command. All use the shipped rtc.conf, and keep their state apart."""
        own = {
            "corba.nameservers": self.address,
            "Guideless.InventGUI.conf.default.Port": free_port(),
            "Guideless.Recorder.conf.default.Folder": self.folder / "recordings",
            **{
                f"Guideless.{name}.conf.default.StateFolder": self.folder / "state"
                for name in ("Localizer", "MapBuilder", "MobilityManager", "FleetManager", "InventGUI")
            },
        }
        words = [word for item in (own | (options or {})).items() for word in ("-o", "{}:{}".format(*item))]
        command = [*(_COMMANDS[host] if isinstance(host, str) else host), *arguments, "-f", "conf/rtc.conf"]
        with (self.folder / f"{len(self._processes):02}.log").open("w") as log:
            environment = os.environ | {"PYTHONUNBUFFERED": "1"}
            process = subprocess.Popen([*command, *words], cwd=ROOT, env=environment, stdout=log, stderr=log)
        self._processes.append(process)
        return process

    def create(self, host, *entries, options=None):
        """A process with these `precreate` entries and nothing else."""
        types = ",".join(dict.fromkeys(entry.partition("?")[0] + ".py" for entry in entries))
        only = {
            "manager.modules.load_path": "components,tests/rtm/components",
            "manager.modules.preload": types,
            "manager.components.precreate": ",".join(entries),
        }
        return self.start(host, options=only | (options or {}))

    def __getitem__(self, instance):
        return Remote(eventually(lambda: self.names.find(f"{instance}.rtc"), STARTING))

    def path(self, instance, port=""):
        return f"/{self.address}/{instance}.rtc" + (f":{port}" if port else "")

    def shell(self, command, *arguments, succeeds=True):
        """Run one of rtshell's commands."""
        result = subprocess.run(
            [BIN / command, *map(str, arguments)],
            env=os.environ | {"RTCTREE_NAMESERVERS": self.address, "PYTHONPATH": ""},
            capture_output=True,
            text=True,
            timeout=120,
        )
        assert (result.returncode == 0) == succeeds, result.stdout + result.stderr
        return result.stdout

    def profile(self, name):
        """A shipped profile, with this network's name server in place of the usual one."""
        text = (ROOT / "rtsystems" / f"{name}.xml").read_text().replace('"localhost/', f'"{self.address}/')
        (self.folder / f"{name}.xml").write_text(text)
        return self.folder / f"{name}.xml"

    def listen(self, source, data_type, keep=1000):
        return self._tap(InPortService, InPort(data_type, "", keep), source)

    def feed(self, target, data_type):
        return self._tap(OutPortService, OutPort(data_type, ""), target)

    def service(self, provider, interface):
        return self._tap(ConsumerService, Consumer(interface, "", timeout=30), provider)

    def _tap(self, service, declared, other):
        port = declared.for_instance(f"tap{len(self._taps)}", Clock())
        self._taps.append(service(self.broker, f"test.{port.name}", None, port))
        assert connect(other, self._taps[-1].reference)
        return port


class Remote:
    def __init__(self, reference):
        self.reference = reference._narrow(RTC.RTObject)
        self.context = self.reference.get_owned_contexts()[0]
        omniORB.setClientCallTimeout(self.context, 1000 * STARTING)

    def __getitem__(self, name):
        profiles = self.reference.get_component_profile().port_profiles
        return next(each.port_ref for each in profiles if each.name.endswith(f".{name}"))

    @property
    def state(self):
        return str(self.context.get_component_state(self.reference)).removesuffix("_STATE")

    @property
    def values(self):
        return from_nvlist(
            self.reference.get_configuration().get_active_configuration_set().configuration_data
        )

    def become(self, state):
        change = "activate" if state == "ACTIVE" else "reset" if self.state == "ERROR" else "deactivate"
        getattr(self.context, f"{change}_component")(self.reference)
        eventually(lambda: self.state == state, STARTING)
        return self

    def configure(self, name="default", **values):
        """As RT System Editor's Apply button does it. Gives whether the host said yes."""
        configuration = self.reference.get_configuration()
        texts = to_nvlist({key: str(value) for key, value in values.items()})
        given = SDOPackage.ConfigurationSet(name, "", texts)
        try:
            stored = configuration.set_configuration_set_values(given) or configuration.add_configuration_set(
                given
            )
            return stored and configuration.activate_configuration_set(name)
        except CORBA.UserException:
            return False


def connect(first, second, **asked):
    own = from_nvlist(first.get_port_profile().properties)
    properties = {}
    if "dataport.data_type" in own:
        usual = {"interface_type": "corba_cdr", "dataflow_type": "push", "subscription_type": "flush"}
        properties = {f"dataport.{key}": value for key, value in (usual | asked).items()}
        properties["dataport.data_type"] = own["dataport.data_type"]
    return (
        first.connect(RTC.ConnectorProfile("test", "", [first, second], to_nvlist(properties)))[0]
        == RTC.RTC_OK
    )


def interrupt(process):
    """Ctrl-C, and the exit status."""
    process.send_signal(signal.SIGINT)
    return process.wait(30)
