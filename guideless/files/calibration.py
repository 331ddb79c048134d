"""Lens calibration: ROS camera_info, OpenCV FileStorage in YAML or XML, and Kalibr chains."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

import yaml

from guideless.errors import InputError, unknown_name
from guideless.files.document import LARGEST_DOCUMENT, Document, Place
from guideless.files.text import read_text, write_atomically
from guideless.files.xml import read_xml
from guideless.geometry.camera import Lens

# OpenCV has no fixed names; these are what its samples and tutorials write. Case and _ do not count.
_MATRIX = ("camera_matrix", "intrinsic_matrix", "intrinsics", "intrinsic", "K", "M1", "K1", "mtx")
_DISTORTION = (
    *("distortion_coefficients", "distortion_coeffs", "dist_coeffs", "dist_coeff"),
    *("distortion", "dist", "D", "D1"),
)
_SIZE = ("image_size", "resolution", "camera_resolution")
_PINHOLE_COUNTS = (0, 4, 5, 8, 12, 14)
_COUNTS_BY_MODEL = {
    **dict.fromkeys(("plumb_bob", "rational_polynomial", "radtan", "none"), _PINHOLE_COUNTS),
    **dict.fromkeys(("equidistant", "equi", "fisheye"), (4,)),
}
_CHAIN_LINK = re.compile(r"cam\d+")
_LARGEST_SKEW = 0.01  # Less moves no pixel by more than a hundredth.


def is_calibration(values: Mapping[str, Any]) -> bool:
    keys = set(map(_folded, values))
    return any(map(_CHAIN_LINK.fullmatch, keys)) or bool(keys & set(map(_folded, _MATRIX)))


def read_lens(path: Path, name: str | None = None) -> Lens:
    """`name` picks one camera of a Kalibr chain."""
    lenses = read_lenses(path)
    if name is None and len(lenses) > 1:
        raise InputError(f"{path}: holds {', '.join(lenses)}; choose one with `calibration_camera`")
    if name is not None and name not in lenses:
        raise InputError(f"{path}: {unknown_name('camera', name, lenses)}")
    lens = lenses[name or next(iter(lenses))]
    if not lens.width:
        raise InputError(f"{path}: does not say for what size of image; add image_width and image_height")
    return lens


def lens_of(values: Mapping[str, Any], source: str) -> Lens:
    """From the fields of a ROS 1 or 2 `CameraInfo`, as numbers or text. `source` names it in an error."""
    lens = _lens(_Entries(values, lambda place, problem: InputError(f"{source}: {place[-1]}: {problem}")))
    if not lens.width:
        raise InputError(f"{source}: does not say for what size of image; give its width and height")
    return lens


def write_lens(path: Path, lens: Lens) -> None:
    """As ROS camera_info."""
    distortion = [*lens.distortion, *[0.0] * ((4 if lens.fisheye else 5) - len(lens.distortion))]
    pinhole = "plumb_bob" if len(distortion) == 5 else "rational_polynomial"
    matrix = [lens.fx, 0.0, lens.cx, 0.0, lens.fy, lens.cy, 0.0, 0.0, 1.0]
    values = {
        "image_width": lens.width,
        "image_height": lens.height,
        "camera_matrix": {"rows": 3, "cols": 3, "data": [round(each, 3) for each in matrix]},
        "distortion_model": "equidistant" if lens.fisheye else pinhole,
        "distortion_coefficients": {
            "rows": 1,
            "cols": len(distortion),
            "data": [round(each, 9) for each in distortion],
        },
    }
    write_atomically(path, yaml.safe_dump(values, sort_keys=False, default_flow_style=None))


def read_lenses(path: Path) -> dict[str, Lens]:
    """Every camera in the file. Width and height are 0 where it does not give them."""
    if read_text(path, LARGEST_DOCUMENT).lstrip().startswith("<"):
        values = {child.tag: _plain(child) for child in read_xml(path, LARGEST_DOCUMENT)}
        entries = _Entries(values, lambda place, problem: InputError(f"{path}: {place[-1]}: {problem}"))
        return {"cam0": _lens(entries)}
    document = Document.read(path)
    chain = {
        name: _lens(_Entries(values, document.error, (name,)))
        for name, values in document.values.items()
        if _CHAIN_LINK.fullmatch(name) and isinstance(values, dict)
    }
    return chain or {"cam0": _lens(_Entries(document.values, document.error))}


@dataclass(frozen=True)
class _Entries:
    """One camera's entries, each of which may go by several names."""

    values: Mapping[str, Any]
    error_at: Callable[[Place, str], InputError]
    place: Place = ()

    def key(self, names: Sequence[str]) -> str | None:
        keys = {_folded(key): key for key in self.values}
        return next((keys[name] for name in map(_folded, names) if name in keys), None)

    def word(self, name: str, default: str) -> str:
        value = self.values.get(self.key([name]) or name) or default
        return (" ".join(map(str, value)) if isinstance(value, list) else str(value)).strip('" ').lower()

    def numbers(self, names: Sequence[str]) -> list[float]:
        key = self.key(names)
        if key is None:
            raise self.error(names, "is missing; add it")
        numbers = []
        for word in _flat(self.values[key]):
            try:
                numbers.append(float(unicodedata.normalize("NFKC", word)))
            except ValueError:
                raise self.error(names, f"{word!r} is not a number") from None
        if not all(map(math.isfinite, numbers)):
            raise self.error(names, "is not finite; calibrate again")
        return numbers

    def error(self, names: Sequence[str], problem: str) -> InputError:
        return self.error_at((*self.place, self.key(names) or names[0]), problem)


def _lens(entries: _Entries) -> Lens:
    model = _distortion_model(entries)
    matrix = entries.numbers(_MATRIX)
    if not any(matrix):  # as a ROS driver says that it has no calibration
        raise entries.error(
            _MATRIX, "is all zeros; calibrate the camera, and name that file as `calibration`"
        )
    if len(matrix) == 4:  # as Kalibr gives it
        matrix = [matrix[0], 0, matrix[2], 0, matrix[1], matrix[3], 0, 0, 1]
    if len(matrix) != 9 or min(matrix[0], matrix[4]) <= 0 or any(matrix[i] for i in (3, 6, 7)):
        raise entries.error(_MATRIX, "expected fx, 0, cx, 0, fy, cy, 0, 0, 1 with fx and fy over 0")
    if abs(matrix[1]) > _LARGEST_SKEW:
        raise entries.error(_MATRIX, "has a skew, which is not modelled; calibrate with the skew fixed at 0")
    counts = _COUNTS_BY_MODEL[model]
    distortion = [] if model == "none" else entries.numbers(_DISTORTION)
    if counts == (4,) and distortion[4:] == [0]:  # ROS pads to five
        distortion.pop()
    if len(distortion) not in counts:
        wanted = " or ".join(map(str, counts))
        raise entries.error(_DISTORTION, f"{model} has {wanted} coefficients, not {len(distortion)}")
    fx, _, cx, _, fy, cy = matrix[:6]
    return Lens(*_size(entries), fx, fy, cx, cy, tuple(distortion), fisheye=counts == (4,))


def _distortion_model(entries: _Entries) -> str:
    """Kalibr's `camera_model` is the projection. ROS Melodic wrote the distortion model under that key."""
    camera_model = entries.word("camera_model", "pinhole")
    if camera_model == "pinhole":
        implied = "fisheye" if entries.word("fisheye_model", "0") in ("1", "true") else "plumb_bob"
    elif camera_model in _COUNTS_BY_MODEL:
        implied = camera_model
    else:
        raise entries.error(["camera_model"], f"{camera_model} is not modelled; calibrate as pinhole-equi")
    model = entries.word("distortion_model", implied)
    if model not in _COUNTS_BY_MODEL:
        raise entries.error(["distortion_model"], unknown_name("model", model, _COUNTS_BY_MODEL))
    if camera_model != "pinhole" and _COUNTS_BY_MODEL[model] != _COUNTS_BY_MODEL[camera_model]:
        raise entries.error(
            ["camera_model"], f"is {camera_model}, but distortion_model is {model}; remove the wrong one"
        )
    return model


def _size(entries: _Entries) -> tuple[int, int]:
    names: Sequence[str] = ("image_width", "width")
    if entries.key(names):
        size = entries.numbers(names) + entries.numbers(("image_height", "height"))
    elif entries.key(names := _SIZE):
        size = entries.numbers(names)
    else:
        return 0, 0
    if len(size) != 2 or not all(16 <= side <= 16384 and side.is_integer() for side in size):
        raise entries.error(names, "expected a width and a height, each from 16 to 16384 pixels")
    return int(size[0]), int(size[1])


def _folded(key: str) -> str:
    return key.replace("_", "").lower()


def _flat(value: Any) -> list[str]:
    if isinstance(value, Mapping):
        return _flat(value.get("data", "a mapping without `data`"))
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [word for item in value for word in _flat(item)]
    return [] if value is None else [str(value)]


def _plain(element: Element) -> Any:
    return {child.tag: _plain(child) for child in element} or (element.text or "").split()
