"""A robot that is carried about a simulated world, with a tracker that sees what it would."""

from dataclasses import replace

from guideless.files.site import Floor, SiteObject
from guideless.geometry.pose import Pose
from guideless.localisation.edges.method import EdgeMethod
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.tracker import Status, Tracker
from guideless.site.model import SiteModel

BAY, AISLE = 2.7, 4.1


def long_hall(depot, markers=()):
    """Three aisles of 14 bays, without walls. The first aisle runs along y = 0 from x = 0."""
    (frame, beams) = (next(n for n in depot.site.types if n.startswith(start)) for start in ("frame", "beam"))
    rows = [aisle * AISLE + side for aisle in range(3) for side in (-1.45, 1.45)]
    objects = [
        SiteObject(f"f{r}-{i}", frame, Pose(BAY * i, y)) for r, y in enumerate(rows) for i in range(15)
    ]
    objects += [
        SiteObject(f"b{r}-{i}", beams, Pose(BAY * (i + 0.5), y))
        for r, y in enumerate(rows)
        for i in range(14)
    ]
    floor = Floor((-4, 42), (-2.1, 10.3))
    return SiteModel(
        replace(depot.site, name="long", floor=floor, objects=tuple(objects), places={}, markers=markers)
    )


class Ride:
    def __init__(self, model, photos, pose):
        self.tracker = Tracker(EdgeMethod(model, RACK_TOLERANCE), photos.cameras)
        self.photos, self.pose, self.time, self._odometry = photos, pose, 100.0, Pose()
        self.tracker.add_odometry(self.time, self._odometry, self.time)

    def hinted(self):
        self.tracker.hint(self.time, self.pose.shifted((0.06, -0.05, 0.03)))
        self.step()
        assert self.is_tracking
        return self

    def step(self, forward=0.0):
        self.time += 0.5
        self.pose, self._odometry = self.pose @ Pose(forward), self._odometry @ Pose(1.01 * forward)
        for time in (self.time - 0.05, self.time):
            self.tracker.add_odometry(time, self._odometry, time)
        self.frames = self.photos.frames(self.time, self.pose)
        self.tracker.update(self.frames, self.time)
        return self.estimate

    @property
    def estimate(self):
        return self.tracker.estimate(self.time)

    @property
    def is_tracking(self):
        return self.estimate.status is Status.TRACKING

    @property
    def error(self):
        return self.estimate.belief.pose.distance_to(self.pose)
