"""A DXF floor plan, as the block references and lines that its model space shows."""

from __future__ import annotations

import io
import logging
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import ezdxf
import numpy as np
from ezdxf import bbox, units
from ezdxf import path as paths
from ezdxf.document import Drawing
from ezdxf.enums import InsertUnits
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.math import Matrix44
from ezdxf.tools.codepage import toencoding

from guideless.errors import InputError
from guideless.files.text import composed, read_bytes
from guideless.geometry.arrays import Floats

LARGEST_PLAN = 64 << 20
_MOST_ENTITIES = 2_000_000  # with blocks and arrays expanded
_DEEPEST_NESTING = 32
_CHORD_ERROR = 0.02  # metres, by which a curved wall's straight pieces may miss it
_LINES = {"LINE", "LWPOLYLINE", "POLYLINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE"}
_ANNOTATIONS = {"TEXT", "MTEXT", "ATTDEF", "DIMENSION", "LEADER", "MULTILEADER", "POINT"}

logging.getLogger("ezdxf").setLevel(logging.ERROR)


@dataclass(frozen=True, eq=False)
class Reference:
    block: str
    tag: str  # its ID attribute; or else empty
    handles: str  # of the references that lead to it, which outlast edits of the drawing
    site_from_block: Floats  # (4, 4), from the drawing's units about the block's base point to metres
    # (2, 2): the block's lowest and highest corner about its base point, in its own units.
    drawn: Floats | None


class Line(NamedTuple):
    points: Floats  # (n, 2), in metres
    width: float  # of a polyline that has one


@dataclass
class FloorPlan:
    metres: float  # to a unit of the drawing
    references: list[Reference] = field(default_factory=list)
    lines: dict[str, list[Line]] = field(default_factory=lambda: defaultdict(list))  # by layer
    skipped: Counter[str] = field(default_factory=Counter)


def read_plan(
    path: Path, metres: float | None, wants_block: Callable[[str], bool], wants_layer: Callable[[str], bool]
) -> FloorPlan:
    """A block that is not wanted is looked into. `metres` overrules the file's unit."""
    document = _open(path)
    if metres is None and not _has_a_unit(document):
        raise InputError(f"{path}: names no unit; give one in the site file, as in `layout_unit: mm`")
    metres = metres or float(f"{units.conversion_factor(document.units, InsertUnits.Meters):.7g}")
    return _walked(path, document, metres, cache(wants_block), cache(wants_layer))


def contents_of(path: Path) -> dict[str, Any]:
    """What a site file can take from it. Blocks are counted at every depth."""
    document, blocks = _open(path), Counter[str]()

    def counted(block: str) -> bool:
        blocks[block] += 1
        return False

    plan = _walked(path, document, 0.001, counted, lambda layer: True)  # Small units keep curves coarse.
    return {
        "unit": units.decode(document.units) if _has_a_unit(document) else "none",
        "blocks": dict(blocks),
        "lines_by_layer": {layer: len(lines) for layer, lines in plan.lines.items()},
    }


def _has_a_unit(document: Any) -> bool:
    return 0 < document.units < len(units.METER_FACTOR) and units.METER_FACTOR[document.units] is not None


def _walked(
    path: Path,
    document: Any,
    metres: float,
    wants_block: Callable[[str], bool],
    wants_layer: Callable[[str], bool],
) -> FloorPlan:
    plan = FloorPlan(metres)
    try:
        walk = _Walk(path, document, plan, wants_block, wants_layer)
        walk.through(document.modelspace(), Matrix44.scale(metres), "0", (), "")
    except (ezdxf.DXFError, ArithmeticError, ValueError, TypeError) as error:
        raise InputError(f"{path}: holds an entity that cannot be read ({error}); audit it in CAD") from None
    return plan


def _open(path: Path) -> Any:
    content = read_bytes(path, LARGEST_PLAN)
    if content.startswith(b"AC10"):
        raise InputError(f"{path}: is a DWG file; export it as DXF")
    try:
        if content.startswith(b"AutoCAD Binary DXF"):
            return Drawing.load(binary_tags_loader(content))
        return ezdxf.read(io.StringIO(_text(content).lstrip(), newline=None))
    except Exception as error:  # ezdxf's loaders raise whatever they run into
        problem = " ".join(str(error).split())[:120] or "it is cut short"
        raise InputError(f"{path}: not a valid DXF file ({problem}); export it again") from None


def _text(content: bytes) -> str:
    """From AutoCAD 2007 on it is UTF-8. Before that, the header names a code page."""
    if content[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return content.decode("utf-16")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        named = re.search(rb"\$DWGCODEPAGE\s+3\s+(\w+)", content[:100_000])
        return content.decode(toencoding(named[1].decode().upper() if named else ""), errors="replace")


class _Walk:
    def __init__(
        self,
        path: Path,
        document: Any,
        plan: FloorPlan,
        wants_block: Callable[[str], bool],
        wants_layer: Callable[[str], bool],
    ) -> None:
        self._path, self._plan, self._wants_block, self._wants_layer = path, plan, wants_block, wants_layer
        self._hidden = {
            _name(each.dxf.name).casefold() for each in document.layers if each.is_off() or each.is_frozen()
        }
        self._document, self._count, self._drawn = document, 0, cache(self._corners_of)

    def through(
        self, entities: Iterable[Any], to_site: Matrix44, outer: str, handles: tuple[str, ...], block: str
    ) -> None:
        """What is on layer 0 of a block takes the `outer` layer, which is that of the block's reference."""
        for entity in entities:
            self._tick()
            kind = entity.dxftype()
            layer = _name(entity.dxf.layer if entity.dxf.is_supported("layer") else "0")
            layer = outer if layer == "0" else layer
            if layer.casefold() in self._hidden or (
                entity.dxf.is_supported("invisible") and entity.dxf.invisible
            ):
                self._plan.skipped[f"hidden {kind} on layer {layer}"] += 1
            elif kind == "INSERT":
                self._insert(entity, to_site, layer, handles)
            elif self._wants_layer(layer) and kind == "MLINE":
                self.through(entity.virtual_entities(), to_site, layer, handles, block)
            elif self._wants_layer(layer) and _is_a_line(entity):
                self._plan.lines[layer] += _flattened(entity, to_site)
            elif not block:
                self._plan.skipped[f"{kind} on layer {layer}"] += 1

    def _insert(self, insert: Any, to_site: Matrix44, layer: str, handles: tuple[str, ...]) -> None:
        if len(handles) == _DEEPEST_NESTING:
            raise InputError(
                f"{self._path}: block {_name(insert.dxf.name)} holds itself, or is nested too deeply"
            )
        if (block := insert.block()) is None or block.block.is_xref:
            self._plan.skipped[f"external or missing block {_name(insert.dxf.name)}"] += 1
            return
        name, is_an_array = self._name_of(block), insert.mcount > 1
        tag = next((_name(each.dxf.text) for each in insert.attribs if each.dxf.tag.upper() == "ID"), "")
        for n, each in enumerate(insert.multi_insert() if is_an_array else [insert], 1):
            self._tick()
            inner = (*handles, insert.dxf.handle + f".{n}" * is_an_array)
            placed, found = each.matrix44() @ to_site, self._found()
            if self._wants_block(name):
                matrix = np.array(list((Matrix44.translate(*block.base_point) @ placed).rows())).T
                own_tag = "" if handles or is_an_array else tag  # Copies would share it.
                self._plan.references.append(
                    Reference(name, own_tag, "-".join(inner), matrix, self._drawn(block.name))
                )
            else:
                self.through(block, placed, layer, inner, name)
                if self._found() == found:
                    self._plan.skipped[f"block {name}"] += 1

    def _found(self) -> int:
        return len(self._plan.references) + sum(map(len, self._plan.lines.values()))

    def _name_of(self, block: Any) -> str:
        """A dynamic block that has been changed is stored without a name, and points to the one that it came from."""
        record = block.block_record
        for code, handle in (
            record.get_xdata("AcDbBlockRepBTag") if record.has_xdata("AcDbBlockRepBTag") else ()
        ):
            if code == 1005 and (source := self._document.entitydb.get(handle)) is not None:
                return _name(source.dxf.name)
        return _name(block.name)

    def _corners_of(self, name: str) -> Floats | None:
        block = self._document.blocks[name]
        try:
            box = bbox.extents((each for each in block if each.dxftype() not in _ANNOTATIONS), fast=True)
        except RecursionError:
            return None
        return (
            np.array([box.extmin - block.base_point, box.extmax - block.base_point])[:, :2]
            if box.has_data
            else None
        )

    def _tick(self) -> None:
        self._count += 1
        if self._count > _MOST_ENTITIES:
            raise InputError(f"{self._path}: expands to more than the limit of {_MOST_ENTITIES:,} entities")


def _is_a_line(entity: Any) -> bool:
    if entity.dxftype() == "POLYLINE":  # which may also be a mesh
        return bool(entity.is_2d_polyline or entity.is_3d_polyline)
    return entity.dxftype() in _LINES


def _flattened(entity: Any, to_site: Matrix44) -> list[Line]:
    lines = (each.flattening(_CHORD_ERROR) for each in paths.make_path(entity).transform(to_site).sub_paths())
    width = round(_width_of(entity) * max(to_site.ux.magnitude, to_site.uy.magnitude), 4)
    return [Line(points, width) for line in lines if len(points := np.array([(p.x, p.y) for p in line])) > 1]


def _width_of(entity: Any) -> float:
    if entity.dxftype() == "LWPOLYLINE":
        return float(np.max(entity.get_points("se"), initial=entity.dxf.const_width))
    if entity.dxftype() == "POLYLINE":
        widths = [(each.dxf.start_width, each.dxf.end_width) for each in entity.vertices]
        return float(
            np.max(widths, initial=max(entity.dxf.default_start_width, entity.dxf.default_end_width))
        )
    return 0.0


def _name(text: str) -> str:
    return composed(ezdxf.decode_dxf_unicode(text)).strip()
