"""Traces straight lanes through the free space.

From each face of the free space, chords are cast across to what is opposite. Narrowest first, a chord gets a lane
through its middle, and as many beside that as fit, unless lanes pass there already. A lane runs parallel to its face,
at whatever angle that stands, and on for as long as it has room. Rungs join the lanes of one aisle.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely

from guideless.fleet.lanes.room import Room
from guideless.geometry.arrays import Floats
from guideless.planning.route import MARGIN

_CHORDS = 2.7  # metres apart
_ROUGHNESS = 0.03  # metres by which a surveyed row may be off one straight face
_COMFORT = 0.15  # metres between a body and a face, where there is a choice
_LONG_FACE = 2.0  # metres; a shorter one, such as a pillar's, gets one lane at most
_SHORTEST_LANE = 3.0  # metres, across an open floor
_AISLE = 4  # lanes; across more, the floor is open
_OPEN_PITCH, _LEAST_OPEN_LANES = 3.0, 7  # metres
_ON_THE_MIDDLE = 0.2  # metres


class _Chord(NamedTuple):
    """Points and directions are complex numbers."""

    width: float
    face_length: float
    foot: complex
    along: complex  # the face, which has the free space on its left

    def frame(self, points: Floats) -> Floats:
        """With x along the face, and y along the chord."""
        return (points - self.foot) / self.along

    def at(self, x: float, y: float) -> complex:
        return self.foot + complex(x, y) * self.along


def traced_lanes(room: Room, pitch: float) -> Floats:
    """(n, 2, 2): each lane's ends. Robots on lanes that are `pitch` apart can pass each other."""
    tracer = _Tracer(room, pitch)
    chords = sorted(_chords(tracer.faces), key=lambda chord: (round(chord.width, 1), -chord.face_length))
    for chord in chords:
        tracer.add_lanes(chord)
    for chord in chords:
        tracer.add_rung(chord)
    return np.stack([tracer.lanes.real, tracer.lanes.imag], axis=-1)


class _Tracer:
    def __init__(self, room: Room, pitch: float) -> None:
        self._body, self._pitch = room.footprint, pitch
        self._side = room.footprint.width / 2 + room.footprint.rounding + _COMFORT
        self.faces, self.lanes = _faces(room), np.zeros((0, 2), complex)

    def add_lanes(self, chord: _Chord) -> None:
        is_an_aisle = self._count_across(chord) <= _AISLE
        passing = self._passing(chord)
        for offset, near in self._offsets(chord):
            if not (abs(passing - offset) < near).any():
                start, end = self._reach(chord, offset)
                if end - start > (0.0 if is_an_aisle else _SHORTEST_LANE):
                    self._add(chord.at(start, offset), chord.at(end, offset))

    def add_rung(self, chord: _Chord) -> None:
        if len(passing := self._passing(chord)) < 2 or self._count_across(chord) > _AISLE + 1:
            return
        first, last = passing.min(), passing.max()
        across = _Chord(0.0, 0.0, chord.at(0, (first + last) / 2), chord.along * 1j)
        if not (abs(_crossings(across.frame(self.lanes), 0.6)) < 0.6 * _CHORDS).any():
            self._add(chord.at(0, first - 1e-6), chord.at(0, last + 1e-6))

    def _count_across(self, chord: _Chord) -> int:
        return max(math.floor((chord.width - 2 * self._side) / self._pitch), 0) + 1

    def _offsets(self, chord: _Chord) -> list[tuple[float, float]]:
        """Where the chord wants lanes, each with the distance within which another will do."""
        count = self._count_across(chord)
        middle = chord.width / 2
        turning = self._body.outer_radius + 1.5 * _COMFORT
        if chord.face_length < _LONG_FACE:
            return [
                (min(middle, turning), max(middle, _ON_THE_MIDDLE) if count <= _AISLE else 2 * _OPEN_PITCH)
            ]
        count = min(count, max(round(chord.width / _OPEN_PITCH), _LEAST_OPEN_LANES))
        pitch = max(self._pitch, (chord.width - 2 * turning) / max(count - 1, 1) * (count > 1))
        lanes = [(middle + (i - (count - 1) / 2) * pitch, 0.45 * pitch) for i in range(count)]
        if count > _AISLE:
            return lanes
        # Places are mostly on an aisle's middle line, so it is a lane even where it leaves no room beside it.
        return [(middle, _ON_THE_MIDDLE), *(each for each in lanes if abs(each[0] - middle) > 1e-6)]

    def _passing(self, chord: _Chord) -> Floats:
        offsets = _crossings(chord.frame(self.lanes), 0.6)
        return offsets[(offsets > 0) & (offsets < chord.width)]

    def _reach(self, chord: _Chord, offset: float) -> tuple[float, float]:
        """How far a lane runs each way before it has less room than here."""
        half = min(offset, chord.width - offset, self._side) - _ROUGHNESS
        a, b = (chord.frame(self.faces) - 1j * offset).T
        is_met = (np.minimum(a.imag, b.imag) < half) & (np.maximum(a.imag, b.imag) > -half)
        a, run = a[is_met], (b - a)[is_met]
        shares = np.clip((np.array([[-half], [half]]) - a.imag) / np.where(run.imag, run.imag, 1e-12), 0, 1)
        low, high = np.sort(a.real + shares * run.real, axis=0)
        if ((low <= 0) & (high >= 0)).any() or not ((high < 0).any() and (low > 0).any()):
            return 0.0, 0.0
        nose = self._body.length / 2 + self._body.rounding + MARGIN + _ROUGHNESS
        return float(high[high < 0].max() + nose), float(low[low > 0].min() - nose)

    def _add(self, start: complex, end: complex) -> None:
        self.lanes = np.vstack([self.lanes, [start, end]])


def _faces(room: Room) -> Floats:
    """(n, 2), complex. Nooks that the body cannot enter are filled, which also makes one face of a row of racks."""
    radius = room.footprint.inner_radius + MARGIN - 1e-3
    solid = shapely.union_all(shapely.buffer(room.solids.geometries, radius, join_style="mitre"))
    free = shapely.Polygon(room.floor.corners).difference(solid).buffer(radius, join_style="mitre")
    rings = shapely.get_rings(shapely.get_parts(shapely.orient_polygons(free.simplify(_ROUGHNESS))))
    corners = [shapely.get_coordinates(ring) @ (1, 1j) for ring in rings]
    return np.vstack(
        [np.zeros((0, 2), complex), *(np.column_stack([each[:-1], each[1:]]) for each in corners)]
    )


def _chords(faces: Floats) -> Iterator[_Chord]:
    for start, end in faces.tolist():
        length = abs(end - start)
        count = max(round(length / _CHORDS), 1)
        for i in range(count if length > _ROUGHNESS else 0):
            chord = _Chord(0.0, length, start + (end - start) * (i + 0.5) / count, (end - start) / length)
            ahead = _crossings(chord.frame(faces), 0.0)
            if (ahead > _ROUGHNESS).any():
                yield chord._replace(width=float(ahead[ahead > _ROUGHNESS].min()))


def _crossings(segments: Floats, parallel: float) -> Floats:
    """The y at which complex segments (n, 2) cross x = 0, if their direction's cosine is over `parallel`."""
    a, b = segments[segments[:, 0].real * segments[:, 1].real <= 0].T
    a, run = (each[abs((b - a).real) > parallel * abs(b - a)] for each in (a, b - a))
    return a.imag - a.real * run.imag / run.real
