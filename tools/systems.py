"""The shipped systems: who is in each, where the editor draws them, and what is connected.

Components are activated in the order in which they are listed.
"""

from dataclasses import replace

from guideless.files.profile import Connector, Member, PortName, SystemProfile
from guideless.wiring.simulated_system import with_robots, with_true_pose, with_vda5050, without

CAMERAS = ("front", "rear", "left", "right")
_COLUMN, _ROW = 420, 270  # pixels of the editor's diagram


def _member(instance: str, column: float, row: float, **settings: str) -> Member:
    position = (round(160 + column * _COLUMN), round(40 + row * _ROW))
    return Member(
        instance,
        instance.rstrip("0123456789"),
        f"{instance}.rtc",
        sets={"default": settings},
        position=position,
    )


def _part(members: list[Member], wires: str) -> SystemProfile:
    """Lines of `source > target target ...`; `~` for `>` joins service ports. `{camera}` is each camera."""
    lines = dict.fromkeys(
        line.format(camera=name, n=n) for line in wires.strip().splitlines() for n, name in enumerate(CAMERAS)
    )
    connectors = (
        Connector(PortName.parse(source), PortName.parse(target), arrow == "~")
        for source, arrow, *targets in map(str.split, lines)
        for target in targets
    )
    return SystemProfile(tuple(members), tuple(connectors))


def _system(*parts: SystemProfile) -> SystemProfile:
    return SystemProfile(
        sum((part.members for part in parts), ()), sum((part.connectors for part in parts), ())
    )


def _playing(scenario: str, system: SystemProfile) -> SystemProfile:
    def played(member: Member) -> Member:
        if member.type_name not in ("Simulator", "ScenarioPlayer"):
            return member
        return replace(member, sets={"default": member.sets["default"] | {"Scenario": scenario}})

    return replace(system, members=tuple(map(played, system.members)))


_LOCALISATION = _part(
    [_member("MapBuilder0", 1, 0), _member("ModelRender0", 2, 0), _member("Localizer0", 1, 1)],
    """
    MapBuilder0.siteMap ~ ModelRender0.siteMap Localizer0.siteMap
    ModelRender0.rendering ~ Localizer0.rendering
    """,
)

_DRIVING = _part(
    [
        _member("MapMaintenance0", 2, 2),
        _member("ObstacleDetection0", 1, 2),
        _member("BumpDetection0", 1, 2.6),
        _member("GlobalPath0", 2, 1),
        _member("LocalPath0", 3, 1),
        _member("Drive0", 4, 1, Guards="permit,currentPose,obstacleWatch,bumpWatch,mapUpdates"),
        _member("MobilityManager0", 3, 0, Guards="progress,hardware,driveStatus"),
        _member("Recorder0", 1, 3.2),
    ],
    """
    MapBuilder0.siteMap ~ GlobalPath0.siteMap
    MapBuilder0.maintenance ~ MapMaintenance0.MapBuilderProv
    MapMaintenance0.MapBuilderCons ~ MapBuilder0.export
    ObstacleDetection0.maintenance ~ MapMaintenance0.ObstacleProv
    BumpDetection0.maintenance ~ MapMaintenance0.BumpProv
    MapMaintenance0.GlobalPathCons ~ GlobalPath0.mapUpdates
    MapMaintenance0.LocalPathCons ~ LocalPath0.mapUpdates
    MapMaintenance0.DriveCons ~ Drive0.mapUpdates
    ObstacleDetection0.watching > Drive0.obstacleWatch
    BumpDetection0.watching > Drive0.bumpWatch
    Localizer0.estimatedPose > GlobalPath0.currentPose LocalPath0.currentPose Drive0.currentPose
    Localizer0.estimatedPose > ObstacleDetection0.currentPose BumpDetection0.currentPose
    Localizer0.estimatedPose > MobilityManager0.currentPose Recorder0.estimatedPose
    Localizer0.localization > MobilityManager0.localization
    Localizer0.findings > MobilityManager0.findings
    GlobalPath0.path > LocalPath0.path
    GlobalPath0.progress > MobilityManager0.progress
    LocalPath0.progress > GlobalPath0.pathProgress
    LocalPath0.targetVelocity > Drive0.targetVelocity
    Drive0.odometry > Localizer0.odometry Recorder0.odometry
    Drive0.status > MobilityManager0.driveStatus
    MobilityManager0.mapStore ~ MapBuilder0.mapStore
    MobilityManager0.goal > GlobalPath0.goal
    MobilityManager0.pace > LocalPath0.pace
    MobilityManager0.permit > Drive0.permit
    MobilityManager0.manualVelocity > Drive0.manualVelocity
    MobilityManager0.functionStatus > Recorder0.functionStatus
    MobilityManager0.poseHint > Localizer0.poseHint Recorder0.poseHint
    """,
)

_OFFICE = _part(
    [_member("FleetManager0", 5.2, 0), _member("InventGUI0", 5.2, 1.2)],
    """
    MobilityManager0.movementStatus > FleetManager0.movementStatus
    MobilityManager0.functionStatus > FleetManager0.functionStatus
    MobilityManager0.notices ~ FleetManager0.notices
    MobilityManager0.mapSource ~ FleetManager0.mapSource
    FleetManager0.robot1 ~ MobilityManager0.mobility
    InventGUI0.dispatching ~ FleetManager0.dispatching
    InventGUI0.robot1Maintenance ~ MapMaintenance0.InventGUIProv
    InventGUI0.robot1Cameras ~ Localizer0.views
    InventGUI0.robot1Rendering ~ ModelRender0.rendering
    InventGUI0.robot1Incidents ~ Recorder0.incidents
    InventGUI0.robot1Velocity > MobilityManager0.velocityCommand
    MapMaintenance0.InventGUICons ~ InventGUI0.robot1Map
    GlobalPath0.path > InventGUI0.robot1Path
    Localizer0.localization > InventGUI0.robot1Localization
    Localizer0.findings > InventGUI0.robot1Findings
    """,
)

_WORLD = _part(
    [_member("Simulator0", 0, 1), _member("ScenarioPlayer0", 6.2, 0)],
    """
    Simulator0.{camera}Image > Localizer0.{camera}Image Recorder0.{camera}Image
    Simulator0.levelRange > ObstacleDetection0.range BumpDetection0.levelRange
    Simulator0.floorRange > BumpDetection0.range
    Simulator0.truth > ScenarioPlayer0.truth
    ScenarioPlayer0.scenarioStart > Simulator0.scenarioStart
    ScenarioPlayer0.dispatching ~ FleetManager0.dispatching
    MobilityManager0.movementStatus > ScenarioPlayer0.movementStatus
    MobilityManager0.functionStatus > ScenarioPlayer0.functionStatus
    MapBuilder0.siteMap ~ Simulator0.siteMap
    InventGUI0.robot1World ~ Simulator0.world
    """,
)


def _wheels(commander: str, charger: str, vehicle: str, *members: Member) -> SystemProfile:
    laden = [charger] if charger == commander else [charger, commander, "GlobalPath0", "LocalPath0"]
    return _part(
        list(members),
        f"""
        {commander}.wheelCommand > {vehicle}.wheelCommand
        {vehicle}.wheelState > {commander}.wheelState
        {charger}.chargeCommand > {vehicle}.chargeCommand
        {vehicle}.hardware > {charger}.hardware
        {charger}.actionCommand > {vehicle}.actionCommand
        {vehicle}.actionState > {" ".join(f"{name}.actionState" for name in laden)}
        """,
    )


def _plc_link(**settings: str) -> SystemProfile:
    return _wheels("Drive0", "MobilityManager0", "PlcLink0", _member("PlcLink0", 4, 2.2, **settings))


def _cameras(source: str) -> list[Member]:
    sources = [{"Source": source.format(n=2 * n)} if source else {} for n in range(4)]
    return [_member(f"CameraInput{n}", 0, 0.7 * n, Camera=CAMERAS[n], **sources[n]) for n in (3, 2, 1, 0)]


_LIVE_CAMERAS = _part(
    _cameras("/dev/video{n}"), "CameraInput{n}.image > Localizer0.{camera}Image Recorder0.{camera}Image"
)
_RECORDED_CAMERAS = _part(
    _cameras(""),
    """
    CameraInput{n}.image > Localizer0.{camera}Image
    CameraInput0.replayStart > CameraInput1.leaderStart CameraInput2.leaderStart CameraInput3.leaderStart
    CameraInput0.odometry > Localizer0.odometry
    CameraInput0.poseHint > Localizer0.poseHint
    """,
)
_OWN_BASE = _part(
    [replace(_member("KobukiRTC0", 4, 2.2), required=False)],
    """
    Drive0.baseVelocity > KobukiRTC0.targetVelocity
    KobukiRTC0.currentPose > Drive0.basePose
    KobukiRTC0.bumper > Drive0.baseBumper
    Drive0.hardware > MobilityManager0.hardware
    """,
)
_BEHIND_MODBUS = _wheels(
    "SimulatedPlc0", "SimulatedPlc0", "Simulator0", _member("SimulatedPlc0", 0, 2.4, Actions="YES")
)
_SIMULATION = _system(
    _LOCALISATION, _DRIVING, _OFFICE, _WORLD, _wheels("Drive0", "MobilityManager0", "Simulator0")
)

SYSTEMS = {
    "simulation": _SIMULATION,
    "simulation-plc": _system(
        _LOCALISATION, _DRIVING, _OFFICE, _BEHIND_MODBUS, _plc_link(Actions="YES"), _WORLD
    ),
    "fleet": _playing(
        "examples/scenarios/depot-fleet.yaml",
        with_robots(without(with_true_pose(_SIMULATION), "Recorder"), 4),
    ),
    "robot": _system(_LOCALISATION, _DRIVING, _OFFICE, _LIVE_CAMERAS, _plc_link()),
    "robot-base": _system(_LOCALISATION, _DRIVING, _OFFICE, _LIVE_CAMERAS, _OWN_BASE),
    "robot-vda5050": with_vda5050(_system(_LOCALISATION, _DRIVING, _OFFICE, _LIVE_CAMERAS, _plc_link())),
    "replay": _system(_LOCALISATION, _RECORDED_CAMERAS),
}
