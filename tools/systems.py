"""The shipped systems: who is in each, where the editor draws them, and what is connected.

Components are activated in the order in which they are listed.
"""

from dataclasses import replace

from guideless.files.profile import Connector, Member, PortName, SystemProfile
from guideless.rtm.simulated_system import with_robots, with_true_pose

CAMERAS = ("front", "rear", "left", "right")
_COLUMN, _ROW = 380, 230  # pixels of the editor's diagram


def _member(instance: str, column: float, row: float, **settings: str) -> Member:
    position = (round(140 + column * _COLUMN), round(40 + row * _ROW))
    sets = {"default": settings}
    return Member(instance, instance.rstrip("0123456789"), f"{instance}.rtc", sets=sets, position=position)


def _wires(text: str) -> tuple[Connector, ...]:
    """Lines of `source > target target ...`; `~` for `>` joins service ports."""
    return tuple(
        Connector(PortName.parse(source), PortName.parse(target), arrow == "~")
        for source, arrow, *targets in map(str.split, text.strip().splitlines())
        for target in targets
    )


_LOCALISATION = (_member("MapBuilder0", 1, 0), _member("ModelRender0", 2, 0), _member("Localizer0", 1, 1))
_LOCALISATION_WIRES = _wires("""
    MapBuilder0.siteMap ~ ModelRender0.siteMap Localizer0.siteMap
    ModelRender0.rendering ~ Localizer0.rendering
""")

SIMULATION = SystemProfile(
    (
        *_LOCALISATION,
        _member("GlobalPath0", 2, 1),
        _member("LocalPath0", 3, 1),
        _member("Drive0", 4, 1),
        _member("MapMaintenance0", 2, 2),
        _member("ObstacleDetection0", 1, 2),
        _member("BumpDetection0", 1, 3),
        _member("MobilityManager0", 3, 0),
        _member("Simulator0", 0, 1),
        _member("FleetManager0", 5, 0),
        _member("ScenarioPlayer0", 6, 0),
    ),
    _LOCALISATION_WIRES
    + _wires("\n".join(f"Simulator0.{camera}Image > Localizer0.{camera}Image" for camera in CAMERAS))
    + _wires("""
        MapBuilder0.siteMap ~ GlobalPath0.siteMap
        Localizer0.estimatedPose > GlobalPath0.currentPose LocalPath0.currentPose Drive0.currentPose
        Localizer0.estimatedPose > ObstacleDetection0.currentPose BumpDetection0.currentPose
        MapBuilder0.maintenance ~ MapMaintenance0.MapBuilderProv
        MapMaintenance0.MapBuilderCons ~ MapBuilder0.export
        ObstacleDetection0.maintenance ~ MapMaintenance0.ObstacleProv
        BumpDetection0.maintenance ~ MapMaintenance0.BumpProv
        MapMaintenance0.GlobalPathCons ~ GlobalPath0.mapUpdates
        MapMaintenance0.LocalPathCons ~ LocalPath0.mapUpdates
        MapMaintenance0.DriveCons ~ Drive0.mapUpdates
        ObstacleDetection0.watching > Drive0.obstacleWatch
        BumpDetection0.watching > Drive0.bumpWatch
        Simulator0.levelRange > ObstacleDetection0.range BumpDetection0.levelRange
        Simulator0.floorRange > BumpDetection0.range
        GlobalPath0.path > LocalPath0.path
        LocalPath0.progress > GlobalPath0.pathProgress
        LocalPath0.targetVelocity > Drive0.targetVelocity
        Drive0.odometry > Localizer0.odometry
        Drive0.wheelCommand > Simulator0.wheelCommand
        Simulator0.wheelState > Drive0.wheelState
        Simulator0.truth > ScenarioPlayer0.truth
        ScenarioPlayer0.scenarioStart > Simulator0.scenarioStart
        ScenarioPlayer0.dispatching ~ FleetManager0.dispatching
        MobilityManager0.movementStatus > ScenarioPlayer0.movementStatus FleetManager0.movementStatus
        MobilityManager0.functionStatus > ScenarioPlayer0.functionStatus FleetManager0.functionStatus
        MobilityManager0.notices ~ FleetManager0.notices
        MobilityManager0.mapSource ~ FleetManager0.mapSource
        FleetManager0.robot1 ~ MobilityManager0.mobility
        MobilityManager0.mapStore ~ MapBuilder0.mapStore
        MobilityManager0.goal > GlobalPath0.goal
        MobilityManager0.pace > LocalPath0.pace
        MobilityManager0.permit > Drive0.permit
        MobilityManager0.manualVelocity > Drive0.manualVelocity
        MobilityManager0.poseHint > Localizer0.poseHint
        MobilityManager0.chargeCommand > Simulator0.chargeCommand
        Simulator0.hardware > MobilityManager0.hardware
        GlobalPath0.progress > MobilityManager0.progress
        Drive0.status > MobilityManager0.driveStatus
        Localizer0.estimatedPose > MobilityManager0.currentPose
        Localizer0.localization > MobilityManager0.localization
    """),
)

REPLAY = SystemProfile(
    (*_LOCALISATION, *(_member(f"CameraInput{i}", 0, i * 0.7, Camera=CAMERAS[i]) for i in (3, 2, 1, 0))),
    _LOCALISATION_WIRES
    + _wires(
        "\n".join(f"CameraInput{i}.image > Localizer0.{camera}Image" for i, camera in enumerate(CAMERAS))
    )
    + _wires("""
        CameraInput0.replayStart > CameraInput1.leaderStart CameraInput2.leaderStart CameraInput3.leaderStart
        CameraInput0.odometry > Localizer0.odometry
        CameraInput0.poseHint > Localizer0.poseHint
    """),
)


def _playing(scenario: str, system: SystemProfile) -> SystemProfile:
    def played(member: Member) -> Member:
        if member.type_name not in ("Simulator", "ScenarioPlayer"):
            return member
        return replace(member, sets={"default": member.sets["default"] | {"Scenario": scenario}})

    return replace(system, members=tuple(map(played, system.members)))


FLEET = _playing("examples/scenarios/depot-fleet.yaml", with_robots(with_true_pose(SIMULATION), 4))

SYSTEMS = {"simulation": SIMULATION, "fleet": FLEET, "replay": REPLAY}
