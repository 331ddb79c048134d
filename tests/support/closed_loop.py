"""Whole systems in lock-step. They take over the ORB and the log, so tests call these in a process of their own."""

from unittest.mock import patch

import numpy as np

from benchmarks.common import write_yaml
from benchmarks.trials.generator import Trial
from benchmarks.trials.run import run
from guideless.cli.scenario_run import profile_for, running_scenario
from guideless.files.profile import PortName
from guideless.files.scenario import read_scenario
from guideless.geometry.pose import Pose
from guideless.rtm import RTC, Fleet, Guideless, Mobility
from guideless.rtm.clock import LockStepClock
from guideless.rtm.stamps import time_of
from guideless.sim import simulation
from guideless.wiring.messages.fleet import destination_message
from guideless.wiring.messages.geometry import pose_message, pose_of
from tests.support.hidden_racks import hiding_the_racks
from tests.support.paths import DEPOT, ROBOT


def write_scenario(folder, goal=7, **keys):
    """By default one robot goes along the depot's first aisle."""
    mission = {"start": {"x": 0, "y": 0}, "goals": [{"x": goal, "y": 0}]}
    usual = {"site": DEPOT, "robot": ROBOT, "pose_source": "truth", "robots": [mission]}
    return write_yaml(folder / "scenario.yaml", **(usual | keys))


def drive(scenario, keep_out=None, **settings):
    """The outcome, and the first robot's true track as rows of time, x and y."""
    judges = []
    outcome = run(Trial(scenario, settings, keep_out), watch=lambda _, judge: judges.append(judge))
    return outcome, np.array([(time, pose.x, pose.y) for time, pose in judges[0].tracks[1]])


def seconds_until_braking(file, victim):
    """From a death at full speed until the wheels slow: of a component, or of the Simulator's ports that end so."""
    scenario = read_scenario(file)
    with running_scenario(
        file, scenario, profile_for(scenario, "InventGUI"), LockStepClock(), 0, {}
    ) as stage:
        wheels = stage.assembly.listen(PortName("Simulator0", "wheelState"), Guideless.WheelState)

        def speed():
            stage.pass_time(0.02)
            assert stage.time < 30
            return np.abs(wheels.latest.rates).mean() * scenario.robot.wheel_radius if wheels.latest else 0.0

        while speed() < 0.99:
            pass
        died = last_at_speed = stage.time
        if victim in stage.host.objects:
            stage.assembly.kill(victim)
        for port in stage.host.objects["Simulator0"].ports:
            if port.name.endswith(victim):
                port.disconnect_all()
        while (now := speed()) > 0:
            last_at_speed = stage.time if now > 0.97 else last_at_speed
        return last_at_speed - died


def drive_without_racks(file, start, until):
    """While they are hidden: the robot's least speed, and the worst error of the poses that it drives by."""
    scenario = read_scenario(file)
    profile = profile_for(scenario, "InventGUI")
    with (
        patch.object(simulation, "Photographer", hiding_the_racks(start, until)),
        running_scenario(file, scenario, profile, LockStepClock(), 0, {}) as stage,
    ):
        truths = stage.assembly.listen(PortName("Simulator0", "truth"), Guideless.Truth, 10**6)
        poses = stage.assembly.listen(PortName("Localizer0", "estimatedPose"), RTC.TimedPose2D, 10**6)
        stage.pass_time(until + 1)
        hidden = [each for each in truths.take_all() if start <= each.time <= until]
        times, way = [time_of(each.tm) for each in hidden], [pose_of(each.pose) for each in hidden]
        told = np.array(
            [(time_of(each.tm), each.data.position.x, each.data.position.y) for each in poses.take_all()]
        )
    places = np.array([(each.x, each.y) for each in way])
    believed = np.column_stack([np.interp(times, told[:, 0], told[:, axis]) for axis in (1, 2)])
    return (np.hypot(*np.diff(places, axis=0).T) / np.diff(times)).min(), np.hypot(
        *(believed - places).T
    ).max()


def delivers_after_a_switch(file, other_site, goal, hint):
    """Once the scenario is over, its robot is switched to the site `annex`. Whether it then gets to the goal."""
    scenario = read_scenario(file)
    other = {"Guideless.FleetManager.conf.default.OtherSiteFiles": str(other_site)}
    with running_scenario(
        file, scenario, profile_for(scenario, "InventGUI"), LockStepClock(), 0, other
    ) as stage:
        orders = stage.assembly.service(PortName("FleetManager0", "dispatching"), Fleet.Dispatching)
        maps = stage.assembly.service(PortName("FleetManager0", "mapDistribution"), Mobility.MapDistribution)
        stage.pass_time(3)
        assert orders().getRobots()[0][0].localization == "TRACKING"
        maps().switchMaps(1, "annex")
        stage.pass_time(1)
        if hint:
            orders().giveHint(1, pose_message(Pose(*hint)))
        order = orders().submit(destination_message(Pose(*goal)), 1, "").id
        stage.pass_time(8)
        return orders().getOrder(order).state == Fleet.DONE


def actions_of(file):
    """How many actions the first vehicle has run by the end of a scenario, and the scenario's failure."""
    scenario = read_scenario(file)
    with running_scenario(
        file, scenario, profile_for(scenario, "InventGUI"), LockStepClock(), 0, {}
    ) as stage:
        reports = stage.assembly.listen(PortName("ScenarioPlayer0", "report"), Guideless.ScenarioReport)
        states = stage.assembly.listen(PortName("Simulator0", "actionState"), Guideless.ActionState, 10**6)
        while not (reports.latest and reports.latest.finished):
            stage.pass_time(0.1)
        return len(
            {each.id for each in states.take_all() if each.stage == Guideless.RUNNING}
        ), reports.latest.failure
