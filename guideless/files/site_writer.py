"""Writes a site that a survey has changed, as a folder that works wherever it is put."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import yaml

from guideless.files import surveyed
from guideless.files.document import Document
from guideless.files.layout import SiteObject
from guideless.files.mesh import LARGEST_MESH
from guideless.files.site import Site, SiteFile
from guideless.files.text import beside, read_bytes, write_atomically


def write_surveyed_site(source: Path, site: Site, folder: Path) -> None:
    """`site` gives the objects, places and keep-out areas. All else is as the file `source` has it."""
    document = Document.read(source)
    values = document.parse(SiteFile).model_dump(mode="json", exclude_unset=True)
    values |= {"name": site.name, "layout": "layout.csv", "surveyed": True}
    if "colour" in values["floor"]:
        values["floor"]["colour"] = _colour(values["floor"]["colour"])
    copies: dict[Path, str] = {}
    for part in (part for kind in values["types"].values() for part in kind["parts"]):
        if "colour" in part:
            part["colour"] = _colour(part["colour"])
        if part.get("mesh"):
            part["mesh"] = _copied(beside(source, part["mesh"]), folder, copies)
    for name, place in (values.get("places") or {}).items():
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


def _colour(channels: Sequence[int]) -> str:
    return f"#{bytes(channels).hex()}"


def _copied(mesh: Path, folder: Path, copies: dict[Path, str]) -> str:
    if mesh not in copies:
        is_taken = f"meshes/{mesh.name}" in copies.values()
        copies[mesh] = f"meshes/{len(copies)}-{mesh.name}" if is_taken else f"meshes/{mesh.name}"
        write_atomically(folder / copies[mesh], read_bytes(mesh, LARGEST_MESH))
    return copies[mesh]
