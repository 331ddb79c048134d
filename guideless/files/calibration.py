"""Lens calibration: ROS camera_info as a file or a message, OpenCV FileStorage in YAML or XML, and Kalibr chains."""

from __future__ import annotations

import logging
import math
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

import yaml

from guideless.errors import InputError, unknown_name
from guideless.files.document import LARGEST_DOCUMENT, Document, Place
from guideless.files.text import read_text, write_atomically
from guideless.files.xml import read_xml
from guideless.geometry.camera import Lens
from guideless.geometry.lens_model import BOUNDS, LensModel

# OpenCV has no fixed names; these are what its samples and tutorials write. Case and _ do not count.
_MATRIX = ("camera_matrix", "intrinsic_matrix", "intrinsics", "intrinsic", "K", "M1", "K1", "mtx")
_DISTORTION = (
    *("distortion_coefficients", "distortion_coeffs", "dist_coeffs", "dist_coeff"),
    *("distortion", "dist", "D", "D1"),
)
_SIZE = ("image_size", "resolution", "camera_resolution")
_RADIAL_TANGENTIAL = ("plumb_bob", "rational_polynomial", "radtan", "radial-tangential")
# By what `camera_model`, `distortion_model` or a robot file's `lens_model` may say.
MODELS_BY_NAME = {
    **{model.value: model for model in LensModel},
    **dict.fromkeys(_RADIAL_TANGENTIAL, LensModel.PINHOLE),
    **dict.fromkeys(("equidistant", "equi", "kannala-brandt"), LensModel.FISHEYE),
    "omnidir": LensModel.OMNI,
    "double-sphere": LensModel.DOUBLE_SPHERE,
}
# How many coefficients Kalibr puts before fu, fv, pu and pv, and how many a file's distortion may have.
_COUNTS = {
    LensModel.PINHOLE: (0, (0, 4, 5, 8, 12, 14)),
    LensModel.FISHEYE: (0, (4,)),
    LensModel.FOV: (0, (1,)),
    LensModel.OMNI: (1, (0, 4)),
    LensModel.DOUBLE_SPHERE: (2, (0,)),
    LensModel.EUCM: (2, (0,)),
}
_CHAIN_LINK = re.compile(r"cam\d+")
_NO_SKEW = 0.01  # Less moves no pixel by more than a hundredth.
_SMALLEST_SIDE, _LARGEST_SIDE = 16, 16384  # pixels

_log = logging.getLogger(__name__)


def is_calibration(values: Mapping[str, Any]) -> bool:
    keys = set(map(_folded, values))
    return any(map(_CHAIN_LINK.fullmatch, keys)) or bool(keys & set(map(_folded, _MATRIX)) or _links(values))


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


def read_lenses(path: Path) -> dict[str, Lens]:
    """Every camera in the file. Width and height are 0 where it does not give them."""
    if read_text(path, LARGEST_DOCUMENT).lstrip().startswith("<"):
        values = {child.tag: _plain(child) for child in read_xml(path, LARGEST_DOCUMENT)}
        entries = _Entries(values, lambda place, problem: InputError(f"{path}: {place[-1]}: {problem}"))
        return {"cam0": _lens(entries)}
    document = Document.read(path)
    chain = {
        name: _lens(_Entries(document.values[name], document.error, (name,)))
        for name in _links(document.values)
    }
    return chain or {"cam0": _lens(_Entries(document.values, document.error))}


def lens_of(values: Mapping[str, Any], source: str) -> Lens:
    """From the fields of a ROS 1 or 2 `CameraInfo`, as numbers or text. `source` names it in an error."""
    lens = _lens(_Entries(values, lambda place, problem: InputError(f"{source}: {place[-1]}: {problem}")))
    if not lens.width:
        raise InputError(f"{source}: does not say for what size of image; give its width and height")
    return lens


def warn_if_guessed(lens: Lens, source: str | Path) -> None:
    if lens.model_is_guessed:
        _log.warning(
            "%s: four coefficients may be a pinhole's or a fisheye's, and are read as a %s's; give the camera "
            "`lens_model: pinhole` or `fisheye` in the robot file, or let `guideless calibrate` tell",
            source,
            lens.model.value,
        )


def model_named(name: str) -> LensModel | None:
    return next((model for each, model in MODELS_BY_NAME.items() if _folded(each) == _folded(name)), None)


def focal_lengths_in_a_file(lens: Lens) -> tuple[float, float]:
    scale = lens.model.axial_scale(lens.distortion)
    return lens.fx / scale, lens.fy / scale


def write_lens(path: Path, lens: Lens) -> None:
    """As ROS camera_info; with `xi` as OpenCV's omnidir has it; or as Kalibr, which alone has the other two."""
    fx, fy = focal_lengths_in_a_file(lens)
    distortion = [round(each, 9) for each in lens.model.named(lens.distortion).values()]
    values: dict[str, Any]
    if lens.model in (LensModel.DOUBLE_SPHERE, LensModel.EUCM):
        intrinsics = distortion + [round(each, 3) for each in (fx, fy, lens.cx, lens.cy)]
        link = {"camera_model": lens.model.value, "intrinsics": intrinsics, "distortion_model": "none"}
        values = {"cam0": link | {"distortion_coeffs": [], "resolution": [lens.width, lens.height]}}
    else:
        matrix = [round(each, 3) for each in (fx, lens.skew * fx, lens.cx, 0.0, fy, lens.cy, 0.0, 0.0, 1.0)]
        values = {"image_width": lens.width, "image_height": lens.height}
        values["camera_matrix"] = {"rows": 3, "cols": 3, "data": matrix}
        if lens.model_is_guessed:  # and so it must stay
            del distortion[4:]
        elif lens.model is LensModel.OMNI:
            values["xi"] = distortion.pop()
        elif lens.model is LensModel.PINHOLE:
            del distortion[max(5, len(lens.distortion)) :]
            values["distortion_model"] = "plumb_bob" if len(distortion) == 5 else "rational_polynomial"
        else:
            values["distortion_model"] = "equidistant" if lens.model is LensModel.FISHEYE else "fov"
        values["distortion_coefficients"] = {"rows": 1, "cols": len(distortion), "data": distortion}
    write_atomically(path, yaml.safe_dump(values, sort_keys=False, default_flow_style=None))


def _links(values: Mapping[str, Any]) -> list[str]:
    """The cameras of a Kalibr chain, which people also rename."""
    return [
        name
        for name, link in values.items()
        if isinstance(link, dict) and (_CHAIN_LINK.fullmatch(name) or "intrinsics" in link)
    ]


@dataclass(frozen=True)
class _Entries:
    """One camera's entries, each of which may go by several names."""

    values: Mapping[str, Any]
    error_at: Callable[[Place, str], InputError]
    place: Place = ()

    def key(self, names: Sequence[str]) -> str | None:
        keys = {_folded(key): key for key in self.values}
        return next((keys[name] for name in map(_folded, names) if name in keys), None)

    def word(self, name: str) -> str:
        words = " ".join(_flat(self.values.get(self.key([name]) or name)))
        return unicodedata.normalize("NFKC", words).strip('" ').lower()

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

    def number(self, name: str) -> float:
        """0 if it is not there."""
        numbers = self.numbers([name]) if self.key([name]) else [0.0]
        if len(numbers) != 1:
            raise self.error([name], "expected one number")
        return numbers[0]

    def error(self, names: Sequence[str], problem: str) -> InputError:
        return self.error_at((*self.place, self.key(names) or names[0]), problem)


def _lens(entries: _Entries) -> Lens:
    stated = _stated_model(entries)
    model = stated or LensModel.PINHOLE
    shape, (fx, skew, cx, fy, cy) = _intrinsics(entries, model)
    distortion = _distortion(entries, model)
    coefficients = (*(distortion or [0.0] * 4), *shape) if model is LensModel.OMNI else (*distortion, *shape)
    for name, value in model.named(coefficients).items():
        least, most = BOUNDS.get(name, (-math.inf, math.inf))
        if not least <= value <= most:
            where = ["xi", *_MATRIX] if shape else _DISTORTION
            raise entries.error(where, f"{name} is {value:g}, but must be from {least:g} to {most:g}")
    is_guessed = stated is None and len(distortion) == 4
    if is_guessed and abs(skew) > _NO_SKEW:  # which OpenCV finds for a fisheye, and never for a pinhole
        model = LensModel.FISHEYE
    scale = model.axial_scale(coefficients)
    lens = Lens(*_size(entries), fx * scale, fy * scale, cx, cy, coefficients, model, skew / fx, is_guessed)
    return _as_published(lens, entries) if entries.key(["width"]) else lens


def _stated_model(entries: _Entries) -> LensModel | None:
    """Kalibr's `camera_model` is the projection. ROS Melodic wrote the distortion model under that key."""
    models = {}
    for key in ("camera_model", "distortion_model"):
        if (word := entries.word(key)) not in ("", "none"):
            if (model := model_named(word)) is None:
                raise entries.error([key], unknown_name("model", word, MODELS_BY_NAME))
            models[key] = model
    projection, distortion = models.get("camera_model"), models.get("distortion_model")
    if entries.word("camera_model") == "pinhole":  # as Kalibr calls a fisheye too
        projection = None
    if projection is None and entries.number("xi"):
        projection = LensModel.OMNI
    if projection is LensModel.OMNI and distortion is LensModel.PINHOLE:
        return projection
    if projection and distortion and projection is not distortion:
        words = entries.word("camera_model") or "omni", entries.word("distortion_model")
        raise entries.error(
            ["camera_model", "xi"], "is {}, but distortion_model is {}; remove the wrong one".format(*words)
        )
    if flag := entries.word("fisheye_model"):  # of OpenCV's calibration sample
        return projection or distortion or (LensModel.FISHEYE if flag in ("1", "true") else LensModel.PINHOLE)
    return projection or distortion or (LensModel.PINHOLE if entries.key(["xi"]) else None)


def _intrinsics(entries: _Entries, model: LensModel) -> tuple[list[float], list[float]]:
    """The coefficients that are no distortion; and fx, the skew, cx, fy and cy."""
    numbers, count = entries.numbers(_MATRIX), _COUNTS[model][0]
    if numbers and not any(numbers):  # as a ROS driver says that it has no calibration
        raise entries.error(
            _MATRIX, "is all zeros; calibrate the camera, and name that file as `calibration`"
        )
    if model is LensModel.OMNI and len(numbers) in (4, 9) and entries.key(["xi"]):
        numbers.insert(0, entries.number("xi"))
    if not count and len(numbers) in (5, 6):
        problem = (
            f"has {len(numbers)} numbers, which fits Kalibr's omni, ds or eucm; say which as `camera_model`"
        )
        raise entries.error(_MATRIX, problem)
    shape, matrix = numbers[:count], numbers[count:]
    if len(matrix) == 4:  # as Kalibr gives it
        matrix = [matrix[0], 0, matrix[2], 0, matrix[1], matrix[3], 0, 0, 1]
    if len(matrix) != 9 or min(matrix[0], matrix[4]) <= 0 or any(matrix[i] for i in (3, 6, 7)):
        kalibrs = [*model.coefficients[-count:], "fx", "fy", "cx", "cy"]
        wanted = ", ".join(kalibrs) if count else "fx, 0, cx, 0, fy, cy, 0, 0, 1"
        raise entries.error(_MATRIX, f"expected {wanted} with fx and fy over 0")
    return shape, [matrix[i] for i in (0, 1, 2, 4, 5)]


def _distortion(entries: _Entries, model: LensModel) -> list[float]:
    counts = _COUNTS[model][1]
    if 0 in counts and (entries.word("distortion_model") or entries.word("camera_model")) == "none":
        return []
    numbers = entries.numbers(_DISTORTION) if entries.key(_DISTORTION) or counts != (0,) else []
    if not any(numbers[max(counts) :]):  # ROS pads to five
        del numbers[max(counts) :]
    if len(numbers) not in counts:
        wanted = " or ".join(map(str, counts))
        raise entries.error(_DISTORTION, f"{model.value} has {wanted} coefficients, not {len(numbers)}")
    return numbers


def _as_published(lens: Lens, entries: _Entries) -> Lens:
    """A CameraInfo describes the whole sensor. The images are its `roi`, binned."""
    roi = entries.values.get("roi")
    region = _Entries(roi if isinstance(roi, Mapping) else {}, entries.error_at, (*entries.place, "roi"))
    left, top, width, height = map(region.number, ("x_offset", "y_offset", "width", "height"))
    width, height = width or lens.width, height or lens.height
    across, down = (max(entries.number(key), 1.0) for key in ("binning_x", "binning_y"))
    if min(width // across, height // down) < _SMALLEST_SIDE or max(width, height) > _LARGEST_SIDE:
        raise entries.error(["roi", "binning_x"], "leaves no image; check `roi`, `binning_x` and `binning_y`")
    return replace(
        lens,
        width=int(width // across),
        height=int(height // down),
        fx=lens.fx / across,
        fy=lens.fy / down,
        cx=(lens.cx - left - (across - 1) / 2) / across,
        cy=(lens.cy - top - (down - 1) / 2) / down,
    )


def _size(entries: _Entries) -> tuple[int, int]:
    names: Sequence[str] = ("image_width", "width")
    if entries.key(names):
        size = entries.numbers(names) + entries.numbers(("image_height", "height"))
    elif entries.key(names := _SIZE):
        size = entries.numbers(names)
    else:
        return 0, 0
    if len(size) != 2 or not all(
        _SMALLEST_SIDE <= side <= _LARGEST_SIDE and side.is_integer() for side in size
    ):
        raise entries.error(
            names, f"expected a width and a height, each from {_SMALLEST_SIDE} to {_LARGEST_SIDE} pixels"
        )
    return int(size[0]), int(size[1])


def _folded(key: str) -> str:
    return re.sub("[-_ ]", "", key).lower()


def _flat(value: Any) -> list[str]:
    if isinstance(value, Mapping):
        return _flat(value.get("data", "a mapping without `data`"))
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [word for item in value for word in _flat(item)]
    return [] if value is None else [str(value)]


def _plain(element: Element) -> Any:
    return {child.tag: _plain(child) for child in element} or (element.text or "").split()
