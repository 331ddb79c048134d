from dataclasses import replace

from guideless.files.mesh import box_triangles
from guideless.files.object_types import ObjectType, Part
from guideless.files.site import Floor, Site, SiteObject
from guideless.geometry.pose import Pose
from guideless.site.model import SiteModel

UTM = Pose(385_000, 3_950_000)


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


def moved_site(model, shift):
    """`shift` must not turn."""
    site = model.site
    x, y = (
        tuple(each + by for each in ends) for ends, by in ((site.floor.x, shift.x), (site.floor.y, shift.y))
    )
    objects = tuple(replace(each, pose=shift @ each.pose) for each in site.objects)
    places = {name: shift @ pose for name, pose in site.places.items()}
    return SiteModel(replace(site, floor=replace(site.floor, x=x, y=y), objects=objects, places=places))


def with_overhead(model, box, bottom, landmark=False):
    """With a slab over (x0, y0, x1, y1)."""
    site, (x0, y0, x1, y1) = model.site, box
    part = Part(box_triangles((x1 - x0, y1 - y0, 0.2), (0, 0, bottom + 0.1)), (200, 200, 200))
    slab = SiteObject("slab-1", "slab", Pose((x0 + x1) / 2, (y0 + y1) / 2))
    types = site.types | {"slab": ObjectType("slab", landmark, (part,), overhead=True)}
    return SiteModel(replace(site, types=types, objects=(*site.objects, slab)))


def with_ceiling(model, landmark=False):
    (x0, x1), (y0, y1) = model.site.floor.x, model.site.floor.y
    return with_overhead(model, (x0, y0, x1, y1), 6.5, landmark)
