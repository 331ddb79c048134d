"""An edge as the robot drives it: its line, and the heading all along that."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy.interpolate import BSpline

from guideless.geometry.agility import Agility
from guideless.geometry.arrays import Floats
from guideless.geometry.pose import Pose, wrap
from guideless.vda5050.dialect import Kind, Rejection
from guideless.vda5050.messages import Edge, Position, Trajectory

SAME_PLACE, SAME_HEADING = 0.01, 0.05  # metres and radians
_LONGEST = 3000.0  # metres
_SHORT = 2.0  # metres for which a body that can slide does not turn to face its way
_SPACING, _MOST_POINTS = 0.15, 400  # along a curve
_OFF_ITS_NODE = 0.1  # metres, of a curve's ends


@dataclass(frozen=True, eq=False)
class Way:
    points: Floats  # (n, 2); one, if the edge leads nowhere
    stations: Floats  # metres along it
    headings: Floats  # without jumps of a whole turn
    may_turn: bool  # into its heading, or out of that, on the edge
    speed: float  # 0 is no limit
    turn_rate: float

    @classmethod
    def of(cls, edge: Edge, start: Position, end: Position, agility: Agility) -> Way:
        ends = np.array([(start.x, start.y), (end.x, end.y)])
        points = _curve(edge, edge.trajectory, ends) if edge.trajectory else ends
        points = points[np.append(True, np.linalg.norm(np.diff(points, axis=0), axis=1) > 1e-6)]
        stations = np.append(0.0, np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1)))
        if stations[-1] <= SAME_PLACE:
            return cls.at(end)
        if stations[-1] > _LONGEST or any(
            each is not None and each <= 0 for each in (edge.max_speed, edge.max_rotation_speed)
        ):
            raise Rejection(
                Kind.UNSUPPORTED,
                f"an edge has speeds above 0, and at most {_LONGEST:g} m",
                edgeId=edge.edge_id,
            )
        tangents = np.unwrap(np.angle(np.gradient(points @ (1, 1j), stations)))
        headings = tangents + (edge.orientation or 0.0)
        if edge.orientation is not None and edge.orientation_type == "GLOBAL":
            headings = np.full(len(points), edge.orientation)
        elif (
            edge.orientation is None
            and agility.slides
            and stations[-1] <= _SHORT
            and None not in (start.theta, end.theta)
        ):
            first, last = start.theta or 0.0, end.theta or 0.0
            headings = first + wrap(last - first) * stations / stations[-1]
        if not agility.slides and np.abs(np.sin(headings - tangents)).max() > SAME_HEADING:
            words = "this vehicle drives only forward or backward along an edge"
            raise Rejection(Kind.UNSUPPORTED, words, edgeId=edge.edge_id, parameter="orientation")
        may_turn = edge.rotation_allowed is not False and not edge.reach_orientation_before_entering
        return cls(
            points, stations, headings, may_turn, edge.max_speed or 0.0, edge.max_rotation_speed or 0.0
        )

    @classmethod
    def at(cls, position: Position) -> Way:
        return cls(np.array([(position.x, position.y)]), np.zeros(1), np.zeros(1), False, 0.0, 0.0)

    @property
    def length(self) -> float:
        return float(self.stations[-1])

    @property
    def corners(self) -> list[Pose]:
        return [Pose(x, y) for x, y in self.points.tolist()]

    def pose_at(self, station: float) -> Pose:
        return Pose(
            *(float(np.interp(station, self.stations, values)) for values in (*self.points.T, self.headings))
        )

    def straight_on_to(self, following: Way) -> Way | None:
        """One line in place of two, if they are driven alike: with one heading, or each along its own bearing."""
        both = (self, following)
        limits = {(each.may_turn, each.speed, each.turn_rate) for each in both}
        if len(limits) > 1 or any(len(each.points) != 2 for each in both) or self.bend_to(following) > 1:
            return None
        points = np.array([self.points[0], following.points[-1]])
        line = replace(self, points=points, stations=np.array([0.0, math.dist(*points)]))
        headings, offsets = (
            np.concatenate([each.headings - share * each._bearing for each in both]) for share in (0, 1)
        )
        for values, base in ((offsets, line._bearing), (headings, 0.0)):
            if np.cos(values - values[0]).min() > 1 - 1e-9:
                return replace(line, headings=np.full(2, values[0] + base))
        return None

    @property
    def _bearing(self) -> float:
        return math.atan2(*(self.points[-1] - self.points[0])[::-1])

    def bend_to(self, following: Way) -> float:
        """The angle between the two lines, where they meet."""
        arriving, leaving = (
            np.diff(points @ (1, 1j))[0] for points in (self.points[-2:], following.points[:2])
        )
        return abs(float(np.angle(leaving / arriving)))


def _curve(edge: Edge, trajectory: Trajectory, ends: Floats) -> Floats:
    """A NURBS is a B-spline of the points (w x, w y, w), divided by its w."""
    controls = np.array(
        [(each.x, each.y, 1.0 if each.weight is None else each.weight) for each in trajectory.control_points]
    )
    degree, weights = round(trajectory.degree or 1), controls[:, 2:]
    even = np.pad(np.linspace(0, 1, max(len(controls) - degree + 1, 2)), degree, "edge")
    knots = np.array(trajectory.knot_vector or even)
    try:
        if len(knots) != len(controls) + degree + 1:
            raise ValueError("there must be as many knots as control points and the degree, and one")
        spline = BSpline(knots, np.hstack([controls[:, :2] * weights, weights]), degree)
        count = min(math.ceil(shapely.LineString(controls[:, :2]).length / _SPACING) + 3, _MOST_POINTS)
        values = spline(knots[1:-1] if degree == 1 else np.linspace(knots[degree], knots[-degree - 1], count))
        points = values[:, :2] / np.maximum(values[:, 2:], 1e-12)
        if not np.linalg.norm(points[[0, -1]] - ends, axis=1).max() <= _OFF_ITS_NODE:
            raise ValueError("it does not lead from the edge's start node to its end node")
    except ValueError as error:
        raise Rejection(Kind.MALFORMED, f"the trajectory: {error}", edgeId=edge.edge_id) from None
    points[[0, -1]] = ends
    return points
