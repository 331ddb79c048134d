import logging

import pytest

from guideless.errors import InputError
from guideless.rtm import RTC, Component, Consumer, Guideless, InPort, Parameter, PeerError, PortsFor
from guideless.rtm.clock import LockStepClock


class Example(Component):
    images = PortsFor("Cameras", "{}Image", InPort(RTC.CameraImage, ""))
    number = InPort(RTC.TimedLong, "", keep=2)
    peer = Consumer(Guideless.SiteMap, "")

    Cameras = Parameter("a,b", doc="")
    Speed = Parameter(1.0, within=(0.0, 2.0), doc="")
    Lamp = Parameter(False, doc="")


def test_instances_share_neither_ports_nor_values():
    first, second = Example(settings={"Speed": "１．５", "Lamp": "yes", "Cameras": "top"}), Example()
    first.number.deliver(1)
    assert (first.Speed, first.Lamp, list(first.ports)) == (1.5, True, ["topImage", "number", "peer"])
    assert (second.Speed, second.number.take(), list(second.images)) == (1.0, None, ["a", "b"])


@pytest.mark.parametrize("text", ["3", "nan", "fast", ""])
def test_settings_with_one_bad_value_are_refused_whole(text):
    component = Example()
    with pytest.raises(InputError, match="Speed"):
        component.configure({"Lamp": "YES", "Speed": text})
    assert (component.Lamp, component.Speed) == (False, 1.0)


def test_a_port_keeps_the_newest_and_knows_their_age():
    clock = LockStepClock()
    port = Example(clock=clock).number
    for message in (1, 2, 3):
        port.deliver(message)
    clock.elapsed = 0.5
    assert (port.take_all(), port.fresh(0.6), port.fresh(0.4)) == ([2, 3], 3, None)


def test_what_arrived_before_activation_is_not_acted_on():
    component = Example()
    component.number.deliver(1)
    component.activate()
    assert component.number.take() is None


def test_an_unconnected_consumer_raises():
    with pytest.raises(PeerError, match="peer is not connected"):
        Example().peer()


def test_a_problem_that_comes_and_goes_does_not_flood_the_log(caplog):
    clock = LockStepClock()
    component = Example(clock=clock)
    component.log.addHandler(caplog.handler)
    component.log.propagate = False
    with caplog.at_level(logging.INFO, component.log.name):
        for step in range(100):
            clock.elapsed = step / 20
            component.warn_on_change("scans", "" if step % 2 else "late")
        clock.elapsed = 11
        component.warn_on_change("scans", "late")
    assert caplog.messages == ["late", "scans: well again", "late"]
