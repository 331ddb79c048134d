"""Where the model's edges should be in the images, and how that follows the body and each member's own flaws.

A probe is a point of an edge; a line is one edge in one image; a member is one post or beam in one image.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from guideless.files.surveyed import SHORTEST_BEAM
from guideless.geometry.arrays import Floats, Integers
from guideless.geometry.camera import project_point
from guideless.geometry.compiler import compiled, subroutine
from guideless.geometry.rays import Vector, cross, dot, vector_at
from guideless.localisation.edges.stance import Stance
from guideless.localisation.edges.tolerances import Tolerances
from guideless.localisation.view import View
from guideless.rendering.visibility import NARROWEST_FACE, EdgePoints
from guideless.site.edges import Edges

FLAWS = 3  # shift, lean and sag
_BLUR = 1.0  # pixels; blur and the gradient's own width make the thinnest line look twice as wide as this


class Probes(NamedTuple):
    """View by view, member by member, line by line. An offset is in pixels along a probe's normal."""

    pixels: Floats  # (n, 2); NaN where the lens does not look
    normals: Floats  # (n, 2)
    jacobian: Floats  # (n, 6): how the offset follows a small motion of the body
    flaws: Floats  # (n, FLAWS): the offset that one sigma of each flaw of the member causes
    scale: Floats  # the offset that a metre's move of the point causes, at most
    widths: Floats  # as in `EdgePoints`, but positive if the solid lies along the normal
    paints: Integers
    points: EdgePoints
    views: Integers  # the first probe of each view, and the end
    lines: Integers  # the first probe of each line, and the end
    members: Integers  # the first line of each member, and the end
    firsts: Integers  # the first probe of each member, and the end
    member_views: Integers


def probe(
    views: Sequence[View], stance: Stance, seen: Sequence[EdgePoints], edges: Edges, tolerances: Tolerances
) -> Probes:
    points = EdgePoints(*map(np.concatenate, zip(*seen, strict=True)))
    ends = np.array([0, *accumulate(len(each.objects) for each in seen)])
    count = int(ends[-1])
    pixels, normals, jacobian, flaws = (np.zeros((count, columns)) for columns in (2, 2, 6, FLAWS))
    by_point = (np.zeros(count), np.zeros(count), edges.paints[points.edges], points)
    runs = _runs(points.objects, points.edges, edges.members, ends)
    probes = Probes(pixels, normals, jacobian, flaws, *by_point, ends, *runs)
    site_from_body = stance.matrix()
    for i, view in enumerate(views):
        sweep = view.velocity * (view.readout / view.lens.height)
        frames = (site_from_body, site_from_body @ view.body_from_camera)
        _project(
            probes,
            i,
            view.lens.packed,
            *frames,
            sweep,
            view.lens.height / 2,
            edges.rows,
            edges.bends,
            tolerances.flaws,
        )
    return probes


@compiled
def _runs(
    objects: Integers, edges: Integers, members: Integers, views: Integers
) -> tuple[Integers, Integers, Integers, Integers]:
    """The last four fields of `Probes`."""
    runs, line_count, member_count = np.empty((4, len(edges) + 1), np.int64), 0, 0
    for view in range(len(views) - 1):
        for i in range(views[view], views[view + 1]):
            is_new = i == views[view] or objects[i] != objects[i - 1]
            if is_new or members[edges[i]] != members[edges[i - 1]]:
                runs[1, member_count], runs[2, member_count], runs[3, member_count] = line_count, i, view
                member_count += 1
            if is_new or edges[i] != edges[i - 1]:
                runs[0, line_count] = i
                line_count += 1
    runs[0, line_count], runs[1, member_count], runs[2, member_count] = len(edges), line_count, len(edges)
    return (
        runs[0, : line_count + 1],
        runs[1, : member_count + 1],
        runs[2, : member_count + 1],
        runs[3, :member_count],
    )


@compiled
def _project(
    probes: Probes,
    view: int,
    lens: Floats,
    site_from_body: Floats,
    site_from_camera: Floats,
    sweep: Floats,
    middle_row: float,
    edge_rows: Floats,
    bends: Floats,
    tolerances: Floats,
) -> None:
    """Fill in one view's probes. `sweep` is the body's small motion from one row of the image to the next."""
    pixels, normals, jacobian, flaws, scale, widths = probes[:6]
    points, tiny = probes.points, 1e-5
    for i in range(probes.views[view], probes.views[view + 1]):
        start, end = vector_at(edge_rows, points.edges[i], 0), vector_at(edge_rows, points.edges[i], 3)
        span = math.sqrt((end[0] - start[0]) ** 2 + (end[1] - start[1]) ** 2 + (end[2] - start[2]) ** 2)
        owner, share, tangent = points.objects[i], points.shares[i], vector_at(points.tangents, i, 0)
        is_beam = abs(tangent[2]) <= 0.7 and span > SHORTEST_BEAM
        position = _bent(vector_at(points.positions, i, 0), bends, owner, span if is_beam else 0.0, share)
        ray = _into(site_from_camera, _from_origin(site_from_camera, position))
        along = _into(site_from_camera, tangent)
        # A move along the edge or along the ray leaves the image line where it is, so only `across` counts.
        across = cross(along, ray)
        u, v = project_point(lens, ray[0], ray[1], ray[2])
        u_along, v_along = project_point(
            lens, ray[0] + tiny * along[0], ray[1] + tiny * along[1], ray[2] + tiny * along[2]
        )
        u_across, v_across = project_point(
            lens, ray[0] + tiny * across[0], ray[1] + tiny * across[1], ray[2] + tiny * across[2]
        )
        length, size = math.sqrt((u_along - u) ** 2 + (v_along - v) ** 2), math.sqrt(dot(across, across))
        normal_u, normal_v = (v - v_along) / length, (u_along - u) / length
        rate = ((u_across - u) * normal_u + (v_across - v) * normal_v) / (tiny * size)
        if not math.isfinite(rate):
            pixels[i, 0] = pixels[i, 1] = math.nan
            continue
        if rate < 0:
            normal_u, normal_v, rate = -normal_u, -normal_v, -rate
        way = cross(tangent, _from_origin(site_from_camera, position))
        way = (way[0] / size, way[1] / size, way[2] / size)  # in which a move of the point shows most
        in_body = _into(site_from_body, way)
        moment = cross(in_body, _into(site_from_body, _from_origin(site_from_body, position)))
        offset = 0.0
        for axis in range(3):
            jacobian[i, axis], jacobian[i, 3 + axis] = -rate * in_body[axis], rate * moment[axis]
            offset += rate * (moment[axis] * sweep[3 + axis] - in_body[axis] * sweep[axis]) * (v - middle_row)
        width = points.widths[i] * rate * math.sqrt(dot(ray, ray)) / lens[0]
        if width != 0:
            outward = math.sqrt(math.sqrt(width**4 / 16 + _BLUR**4)) - abs(width) / 2
            # The crease beyond a narrow face is at times the stronger of the two edges that blur into one.
            outward -= 0.15 * points.faces[i] * (points.faces[i] < NARROWEST_FACE)
            offset -= outward * math.copysign(1, width)
        pixels[i, 0], pixels[i, 1] = u + offset * normal_u, v + offset * normal_v
        normals[i, 0], normals[i, 1] = normal_u, normal_v
        scale[i], widths[i] = rate, width
        sigmas = _flaws(vector_at(tolerances, owner, 0), position[2], tangent[2], way[2], span, share)
        for k in range(FLAWS):
            flaws[i, k] = rate * sigmas[k]


@subroutine
def _bent(point: Vector, bends: Floats, owner: int, beam_span: float, share: float) -> Vector:
    """Where a survey has found the point: p + z lean + (rise - sag L 4 s (1 - s)) e_z, the last for beams alone."""
    x, y, z = point
    up = (
        bends[owner, 2] - bends[owner, 3] * min(beam_span, 4.0) * 4 * share * (1 - share)
        if beam_span
        else 0.0
    )
    return x + z * bends[owner, 0], y + z * bends[owner, 1], z + up


@subroutine
def _flaws(tolerance: Vector, height: float, rise: float, upward: float, span: float, share: float) -> Vector:
    """Metres across the line of sight. `rise` is the member's slope, and `upward` that of the way across.

    A post leans from its foot. A beam is carried aside by the lean of its two posts, which differ, and sags.
    """
    shift, lean, sag = tolerance
    if abs(rise) > 0.7:
        return shift, lean * height, 0.0
    aside = math.sqrt(shift**2 + (lean * height) ** 2 * (1 - upward**2))
    sag = sag * min(span, 4.0) * upward if height > 0.05 else 0.0
    return aside, aside * (share - 0.5), sag * 4 * share * (1 - share)


@subroutine
def _from_origin(frame: Floats, point: Vector) -> Vector:
    return point[0] - frame[0, 3], point[1] - frame[1, 3], point[2] - frame[2, 3]


@subroutine
def _into(frame: Floats, v: Vector) -> Vector:
    """A direction, along the axes of `frame`."""
    return (
        frame[0, 0] * v[0] + frame[1, 0] * v[1] + frame[2, 0] * v[2],
        frame[0, 1] * v[0] + frame[1, 1] * v[1] + frame[2, 1] * v[2],
        frame[0, 2] * v[0] + frame[1, 2] * v[1] + frame[2, 2] * v[2],
    )
