"""Runs the compiled searches once, so that none is compiled or loaded while robots move."""

from guideless.files.site import Floor, Site
from guideless.fleet.lanes.ground import Ground, Size
from guideless.fleet.traffic.control import Traffic
from guideless.fleet.traffic.planner import Trip
from guideless.geometry.footprint import Footprint
from guideless.geometry.pose import Pose
from guideless.site.model import SiteModel


def warm_up_traffic() -> None:
    size = Size(Footprint(0.7, 0.5), 1.0)
    traffic = Traffic(Ground(SiteModel(Site("", Floor((0, 6), (0, 0.9)), {}, ()))), [size])
    traffic.place(1, size, Pose(1, 0.45), 0.0)
    traffic.retime(0.0)
    traffic.send(1, Trip(Pose(5.2, 0.45), size, size, 0.0), 0.0, {})
    traffic.improve(1, Trip(Pose(5.2, 0.45), size, size, 0.0), 0.0, {})
    run = traffic.next_run(1, 1.0, False)
    assert run is not None
    traffic.grant(run, 0.0)
