"""Writes a site that a survey has changed, as a folder that works wherever it is put."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import trimesh
import yaml

from guideless.files import surveyed
from guideless.files.document import Document
from guideless.files.layout import SiteObject
from guideless.files.mesh import LARGEST_MESH, box_triangles
from guideless.files.object_types import Part
from guideless.files.site import Site
from guideless.files.site_reader import SiteFile
from guideless.files.text import beside, read_bytes, write_atomically

# No two bays stand alike after a survey, so what these gave goes into the two tables.
_WRITTEN_OUT = {"layout_unit", "objects", "walls", "racking", "rows", "place_table"}


def write_surveyed_site(source: Path, site: Site, folder: Path) -> None:
    """`site` gives the objects, places and keep-out areas. All else is as the file `source` has it."""
    document = Document.read(source)
    values = document.parse(SiteFile).model_dump(mode="json", exclude_unset=True, exclude=_WRITTEN_OUT)
    types = values.setdefault("types", {})
    values |= {"name": site.name, "layout": "layout.csv", "surveyed": True}
    if "colour" in values["floor"]:
        values["floor"]["colour"] = _colour(values["floor"]["colour"])
    copies: dict[Path, str] = {}
    for part in (part for kind in types.values() for part in kind["parts"]):
        if "colour" in part:
            part["colour"] = _colour(part["colour"])
        if part.get("mesh"):
            part["mesh"] = _copied(beside(source, part["mesh"]), folder, copies)
    for n, kind in enumerate(site.types.values()):
        if kind.name not in types and not kind.drawn_as:
            parts = [_written(part, folder, f"meshes/drawn/{n}-{k}.stl") for k, part in enumerate(kind.parts)]
            types[kind.name] = {"landmark": kind.landmark, "overhead": kind.overhead, "parts": parts}
    listed = values.get("places") or {}
    if others := [_place_row(site, name) for name in site.places if name not in listed]:
        values["place_table"] = "places.csv"
        write_table(folder / "places.csv", ["name", "x", "y", "yaw_deg", "tied_to"], others)
    for name, place in listed.items():
        place |= {"x": round(site.places[name].x, 4), "y": round(site.places[name].y, 4)}
        if name not in site.ties:
            place.pop("tied_to", None)
    if site.keep_out:
        values["keep_out"] = [{"x": list(area.x), "y": list(area.y)} for area in site.keep_out]
    write_table(
        folder / "layout.csv",
        ["id", "type", "x", "y", "z", "yaw_deg", *surveyed.COLUMNS],
        (_row(site, each) for each in site.objects),
    )
    write_atomically(
        folder / "site.yaml",
        yaml.safe_dump(values, sort_keys=False, default_flow_style=None, allow_unicode=True),
    )


def write_table(path: Path, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([header, *rows])
    # Without the mark, a spreadsheet takes other letters than ASCII for those of the machine's own code page.
    write_atomically(path, text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig"))


def _row(site: Site, each: SiteObject) -> list[str]:
    place = [f"{value:.4f}" for value in (each.pose.x, each.pose.y, each.z, math.degrees(each.pose.yaw))]
    found = each.surveyed.cells() if each.surveyed else [""] * len(surveyed.COLUMNS)
    return [each.id, site.types[each.type].drawn_as or each.type, *place, *found]


def _place_row(site: Site, name: str) -> list[str]:
    pose = site.places[name]
    return [
        name,
        *(f"{value:.4f}" for value in (pose.x, pose.y, math.degrees(pose.yaw))),
        site.ties.get(name, ""),
    ]


def _written(part: Part, folder: Path, mesh: str) -> dict[str, Any]:
    """As a box if it is one, or else as that mesh."""
    low, high = part.triangles.min(axis=(0, 1)), part.triangles.max(axis=(0, 1))
    size, centre = (high - low).round(6), ((low + high) / 2).round(6) + 0.0
    if len(part.triangles) == 12 and np.allclose(
        part.triangles, box_triangles(size, centre), rtol=0, atol=1e-5
    ):
        return {"box": size.tolist(), "at": centre.tolist(), "colour": _colour(part.colour)}
    shape = trimesh.Trimesh(**trimesh.triangles.to_kwargs(part.triangles), process=False)
    write_atomically(folder / mesh, trimesh.exchange.stl.export_stl(shape))
    return {"mesh": mesh, "colour": _colour(part.colour)}


def _colour(channels: Sequence[int]) -> str:
    return f"#{bytes(channels).hex()}"


def _copied(mesh: Path, folder: Path, copies: dict[Path, str]) -> str:
    if mesh not in copies:
        is_taken = f"meshes/{mesh.name}" in copies.values()
        copies[mesh] = f"meshes/{len(copies)}-{mesh.name}" if is_taken else f"meshes/{mesh.name}"
        write_atomically(folder / copies[mesh], read_bytes(mesh, LARGEST_MESH))
    return copies[mesh]
