"""Recognises an input file, reads it with its one reader, and says what was understood."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import asdict
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from guideless.errors import InputError
from guideless.files import layout, ros_map
from guideless.files.calibration import is_calibration, read_lenses
from guideless.files.conf import read_conf
from guideless.files.document import Document
from guideless.files.mesh import MESH_KINDS, read_mesh
from guideless.files.profile import LARGEST_PROFILE, read_profile
from guideless.files.recording import cameras_in, read_odometry, read_odometry_table, read_recording
from guideless.files.robot import read_robot
from guideless.files.scenario import read_scenario
from guideless.files.site import read_site
from guideless.files.table import read_table
from guideless.files.text import read_text
from guideless.files.workbook import is_workbook
from guideless.files.xml import read_xml
from guideless.geometry.pose import Pose

Facts = dict[str, Any]

_TELLING_KEYS = {
    "site": {"floor", "layout", "types", "places"},
    "robot": {"body", "wheels", "cameras"},
    "scenario": {"site", "robot", "robots"},
    "map": {"image", "resolution", "origin", "occupied_thresh"},
}


def understand(path: Path) -> Facts:
    kind = _kind_of(path)
    return {"kind": kind} | _READERS[kind](path)


def _kind_of(path: Path) -> str:
    ending = path.suffix.lower().lstrip(".")
    if path.is_dir():
        return "recording"
    if ending in MESH_KINDS:
        return "mesh"
    if ending == "conf":
        return "conf"
    if ending in ("pgm", "png"):
        raise InputError(f"{path}: is an image; check the map's YAML or the recording that names it")
    if is_workbook(path) or ending in ("csv", "tsv"):
        return _kind_of_table(path)
    if read_text(path).lstrip().startswith("<"):
        return "calibration" if read_xml(path, LARGEST_PROFILE).tag == "opencv_storage" else "profile"
    if ending not in ("yaml", "yml") and (_has_columns(path, "x", "y") or _has_columns(path, "time")):
        return _kind_of_table(path)
    values = Document.read(path).values
    if is_calibration(values):
        return "calibration"
    kind = max(_TELLING_KEYS, key=lambda each: len(_TELLING_KEYS[each] & values.keys()))
    if not _TELLING_KEYS[kind] & values.keys():
        raise InputError(f"{path}: is none of the files that guideless reads: {', '.join(_READERS)}")
    return kind


def _kind_of_table(path: Path) -> str:
    if path.stem.lower() == "odometry":
        return "odometry"
    return "recording" if _has_columns(path, "time") and not _has_columns(path, "id", "type") else "layout"


def _has_columns(path: Path, *names: str) -> bool:
    try:
        read_table(path, names)
    except InputError:
        return False
    return True


def _calibration(path: Path) -> Facts:
    lenses = read_lenses(path)
    return asdict(next(iter(lenses.values()))) | {"cameras": list(lenses)}


def _map(path: Path) -> Facts:
    read = ros_map.read_ros_map(path)
    frame, states = (
        read.frame,
        {"occupied": ros_map.OCCUPIED, "free": ros_map.FREE, "unknown": ros_map.UNKNOWN},
    )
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
    profile = read_profile(path)
    services = sum(each.is_service for each in profile.connectors)
    return {
        "components": len(profile.members),
        "data_connectors": len(profile.connectors) - services,
        "service_connectors": services,
        "instances": [member.instance for member in profile.members],
    }


def _layout(path: Path) -> Facts:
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


def _site(path: Path) -> Facts:
    site = read_site(path)
    return {
        "name": site.name,
        "floor": {"x": site.floor.x, "y": site.floor.y},
        "objects": dict(Counter(each.type for each in site.objects)),
        "landmark_types": [name for name, kind in site.types.items() if kind.landmark],
        "overhead_types": [name for name, kind in site.types.items() if kind.overhead],
        "places": list(site.places),
        "keep_out_areas": len(site.keep_out),
        "traffic_rules": len(site.traffic),
    }


def _robot(path: Path) -> Facts:
    robot = read_robot(path)
    return {
        "body": robot.body.model_dump(),
        "wheel_diameter": 2 * robot.wheel_radius,
        "limits": robot.limits.model_dump(),
        "cameras": {name: f"{each.lens.width} x {each.lens.height}" for name, each in robot.cameras.items()},
        "delays": {name: each.delay for name, each in robot.cameras.items()},
        "readouts": {name: each.readout for name, each in robot.cameras.items()},
    }


def _scenario(path: Path) -> Facts:
    scenario = read_scenario(path)
    return {
        "site": scenario.site.name,
        "pose_source": "truth" if scenario.pose_from_truth else "camera",
        "world": "as-built" if scenario.as_built else "as-drawn",
        "robots": len(scenario.missions),
        "goals": sum(len(mission.goals) for mission in scenario.missions),
        "things": len(scenario.things),
        "faults": len(scenario.faults),
    }


def _recording(path: Path) -> Facts:
    cameras = cameras_in(path)
    frames = read_recording(path, cameras)
    return {
        "frames": len(frames),
        "seconds": round(frames[-1].time - frames[0].time, 6),
        "cameras": cameras,
        "frames_with_odometry": sum(frame.odometry is not None for frame in frames),
        "odometry_readings": len(read_odometry(path, frames)),
        "hints": sum(frame.hint is not None for frame in frames),
        "missing_images": sum(not file.is_file() for frame in frames for file in frame.files.values()),
    }


def _odometry(path: Path) -> Facts:
    readings = read_odometry_table(path)
    poses = [each.odometry or Pose() for each in readings]
    return {
        "readings": len(readings),
        "seconds": round(readings[-1].time - readings[0].time, 6) if readings else 0.0,
        "metres_driven": round(sum(a.distance_to(b) for a, b in pairwise(poses)), 6),
        "degrees_turned": round(math.degrees(sum(abs(a.turn_to(b)) for a, b in pairwise(poses))), 4),
    }


def _mesh(path: Path) -> Facts:
    triangles = read_mesh(path)
    return {"triangles": len(triangles), "size": np.ptp(triangles, axis=(0, 1)).round(6).tolist()}


_READERS: dict[str, Callable[[Path], Facts]] = {
    "site": _site,
    "layout": _layout,
    "mesh": _mesh,
    "robot": _robot,
    "calibration": _calibration,
    "recording": _recording,
    "odometry": _odometry,
    "scenario": _scenario,
    "map": _map,
    "conf": lambda path: {"properties": read_conf(path)},
    "profile": _profile,
}
