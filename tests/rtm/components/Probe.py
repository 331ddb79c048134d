import time

from guideless.rtm import (
    RTC,
    Component,
    Consumer,
    Guideless,
    InPort,
    OutPort,
    Parameter,
    PeerError,
    Provider,
    exports,
    run_alone,
)
from guideless.rtm.stamps import stamp


class Probe(Component):
    """A component with one of everything, for trying hosts."""

    number = InPort(RTC.TimedLong, "Comes back as `echo`.", keep=100)
    text = InPort(RTC.TimedString, "Of another type.")
    picture = InPort(RTC.CameraImage, "Its width and its count of bytes come back as `echo` and `size`.")
    value = OutPort(RTC.TimedLong, "Value, in every period.")
    echo = OutPort(RTC.TimedLong, "What came in.")
    size = OutPort(RTC.TimedLong, "Of the last picture.")
    offered = Provider(Guideless.SimulatedWorld, "The size that it is given comes back as `echo`.")
    wanted = Consumer(Guideless.SimulatedWorld, "Is called with Value.", timeout=0.3)

    Value = Parameter(1, within=(0, 100), doc="To send.")
    Mood = Parameter("well", choices=("well", "failing", "slow"), doc="How each period goes.")
    Label = Parameter("", doc="Any text.")

    def on_execute(self, now):
        if self.Mood == "failing":
            raise RuntimeError("asked to fail")
        if self.Mood == "slow":
            time.sleep(0.5)
        self.value.write(RTC.TimedLong(stamp(now), self.Value))
        for message in self.number.take_all():
            self.echo.write(message)
        if picture := self.picture.take():
            self.echo.write(RTC.TimedLong(picture.tm, picture.width))
            self.size.write(RTC.TimedLong(picture.tm, len(picture.pixels)))
        if self.wanted.connected:
            try:
                self.wanted().setBoxes([], self.Value)
            except PeerError as error:
                self.warn_on_change("peer", str(error))

    def setBoxes(self, _centres, size):
        self.echo.write(RTC.TimedLong(stamp(self.clock.now()), int(size)))


probe_spec, ProbeInit = exports(Probe)

if __name__ == "__main__":
    run_alone(Probe)
