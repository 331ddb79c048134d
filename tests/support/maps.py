"""Stand-ins for MapMaintenance's peers, and scans of a simple world."""

import math
from itertools import pairwise

import numpy as np
import shapely
from omniORB import CORBA
from PIL import Image

from guideless.geometry.grid import GridFrame
from guideless.geometry.pose import Pose
from guideless.mapping.obstacle_map import ObstacleMap
from guideless.mapping.scan import Scan, fan
from guideless.mapping.volume import Volume, pack_bits, unpack_bits, unpack_floats
from guideless.wiring.messages.volumes import map_info, volume_of

ROOM = GridFrame(Pose(-2, -3), 0.05, 240, 120)  # x from -2 to 10, y from -3 to 3


class PlainConsumer:
    """Has `UpdateMap` alone, and starts from the given map that the test puts in `states`."""

    def __init__(self, states=None):
        self.states, self.updates, self.fault = states, [], None

    def UpdateMap(self, x, y, states):
        if self.fault != "deaf":
            self.updates.append(list(zip(x, y, states, strict=True)))
            self.states[y, x] = states
        if self.fault:
            raise CORBA.TIMEOUT()


class FullConsumer(PlainConsumer):
    def NewMap(self, info, given, blocked):
        if self.fault == "deaf":
            raise CORBA.TRANSIENT()
        shape = volume_of(info).frame.shape
        self.states, self.risks = unpack_bits(blocked, shape), unpack_bits(given, shape).astype(np.float32)

    def UpdateProbability(self, x, y, values):
        if self.fault == "deaf":
            raise CORBA.TRANSIENT()
        self.risks[y, x] = values


class ExportTaker:
    def __init__(self):
        self.tiles, self.is_dead = [], False

    def ExportTile(self, info, first_row, rows, values):
        if self.is_dead:
            raise CORBA.TRANSIENT()
        self.tiles.append(unpack_floats(values, volume_of(info).tile(first_row, rows)[1]))


def cells_in(boxes, frame=ROOM):
    """The cells whose centres are in any box (x0, y0, x1, y1, ...)."""
    x, y = frame.to_site(np.argwhere(np.ones(frame.shape))[:, ::-1]).T.reshape(2, *frame.shape)
    inside = np.zeros(frame.shape, bool)
    for x0, y0, x1, y1, *_ in boxes:
        inside |= (x0 <= x) & (x <= x1) & (y0 <= y) & (y <= y1)
    return inside


def room_with(found=(), given=()):
    return ObstacleMap(ROOM, cells_in(given), cells_in([*found, *given]))


def tell_map(component, found=(), given=()):
    info = map_info(Volume(ROOM, 1, 0), "room")
    component.NewMap(info, pack_bits(cells_in(given)), pack_bits(cells_in([*found, *given])))


def tell_change(component, box, state):
    y, x = np.nonzero(cells_in([box], component.obstacles.frame))
    component.UpdateMap(x.tolist(), y.tolist(), [state] * len(x))


def poses_along(route):
    return [
        a.pose.towards(b.pose, share)
        for a, b in pairwise(route)
        for share in np.linspace(
            0, 1, 2 + int(20 * (a.pose.distance_to(b.pose) + abs(a.pose.turn_to(b.pose))))
        )
    ]


def swept(robot, poses):
    return shapely.union_all(shapely.polygons([robot.body.footprint.corners(pose) for pose in poses]))


def scan_among(boxes, sensor, pose):
    """Each box is (x0, y0, x1, y1, height); one of negative height is a pit."""
    mount = pose.matrix() @ sensor.body_from_sensor
    origin = mount[:3, 3]
    directions = fan(sensor.first_angle, sensor.angle_step, sensor.beams) @ mount[:3, :3].T + 1e-12
    ranges = np.where(directions[:, 2] < 0, -origin[2] / directions[:, 2], math.inf)
    for x0, y0, x1, y1, height in sorted(boxes, key=lambda box: box[4]):
        crossings = (np.array([[(x0, y0, 0)], [(x1, y1, height)]]) - origin) / directions
        enters, leaves = crossings.min(axis=0).max(axis=1), crossings.max(axis=0).min(axis=1)
        met = (enters > 0) & (enters < leaves)
        if height > 0:
            ranges = np.where(met, np.minimum(ranges, enters), ranges)
        else:
            ranges = np.where(met & np.isclose(enters, ranges), leaves, ranges)
    ranges[ranges > sensor.range] = math.inf
    return Scan(0.0, sensor.body_from_sensor, sensor.first_angle, sensor.angle_step, ranges, sensor.range)


def write_ros_map(stem, shades, resolution, origin=(0, 0, 0)):
    """`shades` are indexed [y, x]: 0 is occupied, 205 unknown and 254 free."""
    Image.fromarray(np.uint8(shades[::-1])).save(stem.with_suffix(".pgm"))
    stem.with_suffix(".yaml").write_text(
        f"image: {stem.name}.pgm\nresolution: {resolution}\norigin: {list(origin)}\n"
        "negate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n"
    )
    return stem.with_suffix(".yaml")
