"""guideless calibrate"""

from __future__ import annotations

import argparse
import math
from collections.abc import Mapping
from pathlib import Path

import numpy as np
from tqdm import tqdm

from guideless.cli.localize import add_recording_arguments, read_inputs
from guideless.files.robot import write_with_mounts
from guideless.geometry.camera import Camera
from guideless.localisation.survey.bundle import GIVEN_SIGMAS, Adjustment
from guideless.localisation.survey.mounts import STEPS, calibrate_mounts

_VALUES = ("x", "y", "z", "roll", "pitch", "yaw")
_TO_SHOWN_UNITS = np.array([1000.0] * 3 + [math.degrees(1)] * 3)
_DETERMINED = np.array([0.004] * 3 + [math.radians(0.15)] * 3)  # the largest sigma that is of any use


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_recording_arguments(parser)
    parser.add_argument("--out", type=Path, required=True, metavar="robot.yaml")


def run(options: argparse.Namespace) -> int:
    model, robot, frames = read_inputs(options)
    with tqdm(total=STEPS, desc="calibrating", disable=None, leave=False) as progress:
        result = calibrate_mounts(model, robot.cameras, frames, options.rack_tolerance, progress.update)
    write_with_mounts(options.robot, options.out, result.cameras)
    print(f"{len(result.shots)} of {len(frames)} frames used. Changes in mm and degrees, with their sigmas:")
    _report(robot.cameras, result)
    print(f"wrote {options.out}")
    return 0


def _report(given: Mapping[str, Camera], result: Adjustment) -> None:
    print(f"{'':8}" + "".join(f"{value:>16}" for value in _VALUES) + "   residual  edges found")
    for name, camera in result.cameras.items():
        changes, sigmas = (
            (camera.mount - given[name].mount) * _TO_SHOWN_UNITS,
            result.sigmas[name] * _TO_SHOWN_UNITS,
        )
        cells = "".join(
            f"{f'{change:+.2f} ({sigma:.2f})':>16}" for change, sigma in zip(changes, sigmas, strict=True)
        )
        residuals = result.residuals[name]
        residual = f"{np.sqrt(np.mean(residuals**2)):.2f} px" if len(residuals) else "-"
        print(f"{name:8}{cells}{residual:>11}  {len(residuals)} of {result.sought[name]}")
    for name, sigmas in result.sigmas.items():
        if open_values := [
            value for value, is_open in zip(_VALUES, sigmas > _DETERMINED, strict=True) if is_open
        ]:
            print(
                f"warning: this recording cannot determine {name}'s {', '.join(open_values)}; "
                "record it seeing racks, both near and far"
            )
    # What the given mounts' mean alone would leave, in the order x, y, yaw.
    unaided = GIVEN_SIGMAS[[0, 1, 5]] / math.sqrt(len(given))
    for part, axes, mend in (("origin", [0, 1], "turns on the spot"), ("heading", [2], "a straight run")):
        if (result.frame_sigmas[axes] < 0.7 * unaided[axes]).all():
            print(f"the body's {part} is fixed by odometry")
        else:
            print(
                f"the body's {part} rests on the given mounts' mean; to determine it, record {mend} with odometry"
            )
