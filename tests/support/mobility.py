"""Messages of the mobility interface, as a client would write them."""

import numpy as np

from guideless.geometry.pose import Pose
from guideless.rtm import Mobility
from guideless.wiring.messages.mobility import mobility_pose

OCCUPIED, FREE, UNKNOWN = range(3)


def go_to(name="", position=(), orientation=(), frame="", speed=(), acceleration=(), accuracy=()):
    values = (position, orientation, speed, acceleration, accuracy)
    return Mobility.MoveCommand(Mobility.Waypoint(name, frame, *map(list, values)), [])


def grid(cells, resolution=0.5):
    """Of rows, or of layers of rows, that are 0.5 m high."""
    cells = np.array(cells, np.uint8)
    sizes = (0.65, 0.2, *cells.shape[::-1], cells.tobytes())
    if cells.ndim == 2:
        return Mobility.MapData(flat=Mobility.Grid2D(resolution, *sizes))
    return Mobility.MapData(solid=Mobility.Grid3D(resolution, 0.5, *sizes))


def cloud(points, *properties):
    names = [Mobility.Property(name, "") for name in properties]
    return Mobility.MapData(cloud=Mobility.PointCloud(names, np.array(points, "<f4").tobytes()))


def localization_map(data, robot_type=1):
    return Mobility.LocalizationMap(robot_type, mobility_pose(Pose()), [0, 2], [0, 1], [0, 2], [], data)


def driving_map(data, robot_type=1, lowest=0.0):
    return Mobility.DrivingMap(robot_type, mobility_pose(Pose()), [0, 2], [0, 1], [lowest, 3], data)


def place_table(**places):
    return [Mobility.NamedPlace(name, mobility_pose(Pose(*pose))) for name, pose in places.items()]
