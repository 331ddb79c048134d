"""What was understood of each kind of input file, as plain values.

Each reader is imported when it is needed: together their libraries take seconds to load.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import asdict
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from guideless.errors import InputError
from guideless.files.conf import read_conf
from guideless.geometry.lens_model import LensModel
from guideless.geometry.pose import Pose

if TYPE_CHECKING:
    from guideless.files.recordings.bag.contents import Contents
    from guideless.files.scenario import Scenario
    from guideless.files.site import Site
    from guideless.geometry.camera import Lens

Facts = dict[str, Any]


def _calibration(path: Path) -> Facts:
    from guideless.files.calibration import read_lenses, warn_if_guessed

    lenses = read_lenses(path)
    lens = next(iter(lenses.values()))
    warn_if_guessed(lens, path)
    return _lens(lens) | {
        "fisheye": lens.model is LensModel.FISHEYE,
        "pixels_per_radian": lens.fx,
        "cameras": list(lenses),
    }


def _lens(lens: Lens) -> Facts:
    from guideless.files.calibration import focal_lengths_in_a_file

    fx, fy = focal_lengths_in_a_file(lens)
    return asdict(lens) | {"fx": fx, "fy": fy, "model": lens.model.value}


def _map(path: Path) -> Facts:
    from guideless.files import ros_map

    read = ros_map.read_ros_map(path)
    frame = read.frame
    states = {"occupied": ros_map.OCCUPIED, "free": ros_map.FREE, "unknown": ros_map.UNKNOWN}
    counts = {name: int(np.count_nonzero(read.values == value)) for name, value in states.items()}
    height, width = read.values.shape
    return {
        "width": width,
        "height": height,
        "resolution": frame.cell,
        "origin": [frame.origin.x, frame.origin.y, math.degrees(frame.origin.yaw)],
        **counts,
        "partly_occupied": read.values.size - sum(counts.values()),
    }


def _profile(path: Path) -> Facts:
    from guideless.files.profile import read_profile

    profile = read_profile(path)
    services = sum(each.is_service for each in profile.connectors)
    return {
        "components": len(profile.members),
        "data_connectors": len(profile.connectors) - services,
        "service_connectors": services,
        "instances": [member.instance for member in profile.members],
    }


def _layout(path: Path) -> Facts:
    from guideless.files import layout

    objects = list(layout.read_layout(path))
    # Without the site file, no type has a size; objects in the very same place still overlap.
    speck = (np.array([-0.05, -0.05, 0]), np.array([0.05, 0.05, 0.1]))
    layout.warn_of_overlaps(path, objects, {each.type: speck for each in objects})
    rows = [
        {"id": o.id, "type": o.type}
        | {
            name: round(value, 9) + 0.0
            for name, value in (
                ("x", o.pose.x),
                ("y", o.pose.y),
                ("z", o.z),
                ("yaw_deg", math.degrees(o.pose.yaw)),
            )
        }
        for o in objects
    ]
    return {"objects": rows}


def _plan(path: Path) -> Facts:
    from guideless.files.dxf import contents_of

    return contents_of(path)


def _site(path: Path) -> Facts:
    from guideless.files.site_reader import read_site

    return site_facts(read_site(path))


def site_facts(site: Site) -> Facts:
    return {
        "name": site.name,
        "floor": {"x": site.floor.x, "y": site.floor.y},
        "objects": dict(Counter(each.type for each in site.objects)),
        "landmark_types": [name for name, kind in site.types.items() if kind.landmark],
        "overhead_types": [name for name, kind in site.types.items() if kind.overhead],
        "places": list(site.places),
        "place_poses": {name: _pose(pose) for name, pose in site.places.items()},
        "keep_out_areas": len(site.keep_out),
        "traffic_rules": len(site.traffic),
        "surveyed_objects": sum(each.surveyed is not None for each in site.objects),
        "tied_places": site.ties,
        "markers": [each.as_written() for each in site.markers],
        "skipped": list(site.skipped),
    }


def _robot(path: Path) -> Facts:
    from guideless.files.robot import WHEEL_NAMES, read_robot

    robot = read_robot(path)
    return {
        "body": robot.body.model_dump(),
        "drive": robot.drive,
        "load": robot.load.model_dump(exclude_none=True) if robot.load else {},
        "actions": {name: action.model_dump() for name, action in robot.actions.items()},
        "wheel_diameter": 2 * robot.wheel_radius,
        "limits": robot.limits.model_dump(),
        "cameras": {name: f"{each.lens.width} x {each.lens.height}" for name, each in robot.cameras.items()},
        "lens_models": {name: each.lens.model.value for name, each in robot.cameras.items()},
        "delays": {name: each.delay for name, each in robot.cameras.items()},
        "readouts": {name: each.readout for name, each in robot.cameras.items()},
        "mounts": {name: _mount(each.at, each.rpy) for name, each in robot.cameras.items()},
        "scanner_mounts": {
            "level": _mount(robot.level_scanner.at, robot.level_scanner.rpy),
            "floor": _mount(robot.floor_scanner.at, robot.floor_scanner.rpy),
        },
        "wheel_positions": dict(zip(WHEEL_NAMES[robot.drive], robot.wheel_positions.tolist(), strict=True)),
    }


def _scenario(path: Path) -> Facts:
    from guideless.files.scenario import read_scenario

    return scenario_facts(read_scenario(path))


def scenario_facts(scenario: Scenario) -> Facts:
    return {
        "site": scenario.site.name,
        "pose_source": "truth" if scenario.pose_from_truth else "camera",
        "world": "as-built" if scenario.as_built else "as-drawn",
        "robots": len(scenario.missions),
        "goals": sum(len(mission.goals) for mission in scenario.missions),
        "things": len(scenario.things),
        "faults": len(scenario.faults),
        "missions": [
            {"start": _pose(each.start), "goals": [_pose(goal.pose) for goal in each.goals]}
            for each in scenario.missions
        ],
    }


def _recording(path: Path) -> Facts:
    from guideless.files.recordings.folder import cameras_in, read_odometry, read_recording

    cameras = cameras_in(path)
    frames = read_recording(path, cameras)
    odometry = read_odometry(path, frames)
    return {
        "frames": len(frames),
        "seconds": round(frames[-1].time - frames[0].time, 6),
        "cameras": cameras,
        "frames_with_odometry": sum(frame.odometry is not None for frame in frames),
        "odometry_readings": len(odometry),
        **_travel([each.odometry or Pose() for each in odometry]),
        "hints": sum(frame.hint is not None for frame in frames),
        "first_hint": next((_pose(frame.hint) for frame in frames if frame.hint), {}),
        "missing_images": sum(
            isinstance(file, Path) and not file.is_file() for frame in frames for file in frame.files.values()
        ),
    }


def _video(path: Path) -> Facts:
    from guideless.files.recordings.video import Video

    video = Video(path)
    width, height = video.size()
    facts = {"codec": video.codec, "width": width, "height": height, "rotation_deg": video.rotation}
    return facts | _pace(video.times())


def _bag(path: Path) -> Facts:
    from guideless.files.recordings.bag.contents import Contents
    from guideless.files.recordings.bag.messages import READ_TYPES

    contents = Contents(path, lambda topics: [each for each in topics.values() if each.type in READ_TYPES])
    topics: dict[str, Facts] = {
        name: {"type": each.type, "messages": each.count} for name, each in contents.topics.items()
    }
    for name in contents.tracks:
        try:
            topics[name] |= _topic(contents, name)
        except InputError as error:  # The topic that is wanted may be another.
            topics[name]["problem"] = str(error).removeprefix(f"{contents.tracks[name].source}: ")
    return {"topics": topics}


def _topic(contents: Contents, name: str) -> Facts:
    from guideless.files.recordings.bag import messages

    track = contents.tracks[name]
    if track.topic.type == messages.CAMERA_INFO and track.first:
        return _lens(messages.lens_in(track.first, False, track.source))
    times, values = zip(*track.timed(), strict=True)
    facts = {"start": times[0] / 1e9} | _pace([(time - times[0]) / 1e9 for time in times])
    if track.topic.type == messages.ODOMETRY:
        del facts["frames"]
        return facts | _travel(values)
    width, height = contents.image_size(track.topic)
    return facts | {"encoding": messages.encoding_of(track.first), "width": width, "height": height}


def _pace(times: Sequence[float]) -> Facts:
    seconds = times[-1] - times[0]
    return {
        "frames": len(times),
        "seconds": round(seconds, 6),
        "rate_hz": round((len(times) - 1) / seconds, 2) if seconds else 0.0,
        "longest_gap": round(max(np.diff(times).tolist(), default=0.0), 6),
    }


def _odometry(path: Path) -> Facts:
    from guideless.files.recordings.folder import read_odometry_table

    readings = read_odometry_table(path)
    return {
        "readings": len(readings),
        "seconds": round(readings[-1].time - readings[0].time, 6) if readings else 0.0,
        **_travel([each.odometry or Pose() for each in readings]),
    }


def _travel(poses: Sequence[Pose]) -> Facts:
    return {
        "metres_driven": round(sum(a.distance_to(b) for a, b in pairwise(poses)), 6),
        "degrees_turned": round(math.degrees(sum(abs(a.turn_to(b)) for a, b in pairwise(poses))), 4),
    }


def _mesh(path: Path) -> Facts:
    from guideless.files.mesh import read_mesh

    triangles = read_mesh(path)
    return {"triangles": len(triangles), "size": np.ptp(triangles, axis=(0, 1)).round(6).tolist()}


def _pose(pose: Pose) -> Facts:
    return {"x": pose.x, "y": pose.y, "yaw_deg": _degrees(pose.yaw)}


def _mount(at: Sequence[float], rpy: Sequence[float]) -> Facts:
    return {"at": list(at), "rpy_deg": list(map(_degrees, rpy))}


def _degrees(angle: float) -> float:
    return round(math.degrees(angle), 9) + 0.0


FACTS_BY_KIND: dict[str, Callable[[Path], Facts]] = {
    "site": _site,
    "layout": _layout,
    "plan": _plan,
    "mesh": _mesh,
    "robot": _robot,
    "calibration": _calibration,
    "recording": _recording,
    "video": _video,
    "bag": _bag,
    "odometry": _odometry,
    "scenario": _scenario,
    "map": _map,
    "conf": lambda path: {"properties": read_conf(path)},
    "profile": _profile,
}
