"""The threads between the fleet and one robot."""

import threading

import pytest
from omniORB import CORBA

from guideless.fleet.robots import Command, Report
from guideless.geometry.pose import Pose
from guideless.mobility.terms import Move, State
from guideless.rtm import Consumer, Mobility
from guideless.rtm.clock import LockStepClock
from guideless.wiring.fleet.robot_link import RobotLink
from tests.support.commands import eventually


class ThreadedClock(LockStepClock):
    """The test moves it, but the workers have their threads."""

    is_simulated = False


class PlainRobot:
    """Has only the specification's operations. Its `pause` lasts until the test lets it end."""

    def __init__(self):
        self.calls, self.pause_ends = [], threading.Event()

    def pause(self, *_arguments):
        self.calls.append("pause")
        self.pause_ends.wait()

    def move(self, request, *_arguments):
        self.calls.append(f"move {request}")

    def cancel(self, _request, target, _robot):
        self.calls.append(f"cancel {target}")


class Robot(PlainRobot):
    is_reachable = True

    def halt(self):
        self.calls.append("halt" if self.is_reachable else "in vain")
        if self.calls[-1] == "in vain":
            raise CORBA.TIMEOUT()


def link_to(robot):
    port, refused = Consumer(Mobility.MobilityFunction, "").for_instance("robot1", ThreadedClock()), []
    port.attach(robot)
    return RobotLink(1, port, refused.append), port.clock, refused


def move(request):
    return Command(1, "move", request, move=Move(pose=Pose()))


@pytest.fixture
def held_up():
    robot = Robot()
    link, clock, refused = link_to(robot)
    link.post(Command(1, "pause", 1, 1))
    eventually(lambda: robot.calls)
    yield robot, link, clock, refused
    robot.pause_ends.set()
    link.close()


def test_a_move_that_has_waited_too_long_is_given_back_and_never_sent(held_up):
    robot, link, clock, refused = held_up
    link.post(move(2))
    clock.elapsed += 1.1
    link.post(move(3))
    robot.pause_ends.set()
    assert eventually(lambda: robot.calls[1:]) == ["move 3"] and refused == [move(2)]


def test_a_halt_passes_a_call_that_hangs(held_up):
    robot, link, *_ = held_up
    link.halt()
    assert eventually(lambda: robot.calls[1:]) == ["halt"]


@pytest.mark.parametrize("is_still_wanted", [True, False])
def test_a_halt_is_repeated_until_it_has_arrived_or_is_withdrawn(is_still_wanted):
    robot, wanted = Robot(), [True]
    link, _, refused = link_to(robot)
    robot.is_reachable = False
    link.halt(lambda: wanted[0])
    link.post(move(2))
    eventually(lambda: link.keep_up(Report()) or (refused and robot.calls.count("in vain") > 2))
    wanted[0] = is_still_wanted
    robot.is_reachable = is_still_wanted
    link.close()
    assert set(robot.calls) == ({"in vain", "halt"} if is_still_wanted else {"in vain"})


def test_another_makers_robot_gets_a_cancel_of_the_move_that_it_has_not_yet_reported():
    robot = PlainRobot()
    link, *_ = link_to(robot)
    link.keep_up(Report(State.AUTONOMOUS_CONTROL, request=4))
    link.post(move(5))
    eventually(lambda: robot.calls)
    link.halt()
    link.close()
    assert robot.calls[:2] == ["move 5", "cancel 5"]
