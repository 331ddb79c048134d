from guideless.files.mesh import box_triangles
from guideless.files.site import Floor, ObjectType, Part, Site, SiteObject
from guideless.geometry.pose import Pose
from guideless.site.model import SiteModel


def site_of_boxes(floor, boxes, turned=None):
    """Each box is (x0, y0, x1, y1), and 2 m high."""
    types, objects = {}, []
    for i, (x0, y0, x1, y1) in enumerate(boxes):
        part = Part(box_triangles((x1 - x0, y1 - y0, 2), (0, 0, 1)), (30, 90, 190))
        types[f"t{i}"] = ObjectType(f"t{i}", True, (part,))
        objects.append(
            SiteObject(f"box-{i}", f"t{i}", (turned or Pose()) @ Pose((x0 + x1) / 2, (y0 + y1) / 2))
        )
    return SiteModel(Site("boxes", Floor(floor[::2], floor[1::2]), types, tuple(objects)))
