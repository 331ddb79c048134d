"""guideless calibrate"""

from __future__ import annotations

import argparse
import math
from collections.abc import Mapping
from pathlib import Path

import numpy as np
from tqdm import tqdm

from guideless.cli.first_start import compile_ahead
from guideless.cli.recordings import add_recording, add_site_and_robot, check_outputs, read_drives
from guideless.files.robot import write_with_cameras
from guideless.geometry.arrays import Floats
from guideless.geometry.camera import Camera
from guideless.localisation.edges.stance import PLANAR
from guideless.localisation.survey.adjustment import Adjustment
from guideless.localisation.survey.calibration import Rounds, calibrate
from guideless.localisation.survey.cameras import GIVEN_SIGMAS, VALUES, difference

# For each value that is shown: the factor to its unit, and the largest sigma that is of any use, in that unit.
_SHOWN = {
    **dict.fromkeys(("x", "y", "z"), (1000.0, 6.0)),
    **dict.fromkeys(("roll", "pitch", "yaw"), (math.degrees(1), 0.3)),
    "focal": (100.0, math.inf),
    "delay": (1000.0, 10.0),
    "readout": (1000.0, 10.0),
}
_TIMES = ("delay", "readout")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_recording(parser)
    add_site_and_robot(parser)
    parser.add_argument("--out", type=Path, required=True, metavar="robot.yaml")


def run(options: argparse.Namespace) -> int:
    model, robot, (drive,) = read_drives(options)
    check_outputs([options.out], options.recordings, drive.rows, [options.site])
    compile_ahead(["Localizer"])
    with tqdm(desc="calibrating", unit=" frames", disable=None, leave=False) as progress:
        result = calibrate(model, Rounds(robot.cameras, [drive], options.rack_tolerance, progress.update))
    write_with_cameras(options.robot, options.out, result.cameras)
    print(f"{len(result.shots)} of {len(drive.rows)} frames used.")
    print(*camera_report(robot.cameras, result), sep="\n")
    print(f"wrote {options.out}, and a lens file for each camera beside it")
    return 0


def camera_report(given: Mapping[str, Camera], result: Adjustment) -> list[str]:
    lines: list[str] = []
    lines.append("Changes in mm, degrees, per cent and ms, with their sigmas:")
    lines.append(f"{'':10}" + "".join(f"{name:>18}" for name in given))
    changes = {
        name: dict(zip(VALUES, difference(given[name], camera), strict=True))
        for name, camera in result.cameras.items()
    }
    sigmas = {name: _shown_sigmas(camera) for name, camera in result.cameras.items()}
    for value, (factor, _) in _SHOWN.items():
        cells = (f"{factor * changes[name][value]:+.2f} ({sigmas[name][value]:.2f})" for name in given)
        lines.append(f"{value:10}" + "".join(f"{cell:>18}" for cell in cells))
    lines.append(f"{'residual':10}" + "".join(f"{_typical(result.residuals[name]):>18}" for name in given))
    lines.append(f"{'points':10}" + "".join(f"{len(result.residuals[name]):>18}" for name in given))
    for name, camera in result.cameras.items():
        if camera.lens.model_is_guessed:
            lines.append(
                f"warning: this recording cannot tell whether {name}'s lens is a pinhole or a fisheye; "
                "give its `lens_model` in the robot file, and calibrate again"
            )
        elif given[name].lens.model_is_guessed:
            lines.append(f"the images show that {name}'s lens is a {camera.lens.model.value}")
    for name, own in sigmas.items():
        if open_values := [value for value in own if own[value] > _SHOWN[value][1] and value not in _TIMES]:
            lines.append(
                f"warning: this recording cannot determine {name}'s {', '.join(open_values)}; "
                "record it seeing racks, both near and far"
            )
    for value in _TIMES:
        if any(own[value] > _SHOWN[value][1] for own in sigmas.values()):
            lines.append(
                f"warning: this recording cannot determine the {value}; record starts, stops and turns with odometry"
            )
    # What the given mounts' mean alone would leave, in the order x, y, yaw.
    unaided = GIVEN_SIGMAS[PLANAR] / math.sqrt(len(given))
    rig = np.array(next(iter(result.cameras.values())).sigmas.rig)
    for part, axes, mend in (("origin", [0, 1], "turns on the spot"), ("heading", [2], "a straight run")):
        if (rig[axes] < 0.7 * unaided[axes]).all():
            lines.append(f"the body's {part} is fixed by odometry")
        else:
            lines.append(
                f"the body's {part} rests on the given mounts' mean; to determine it, record {mend} with odometry"
            )
    return lines


def _shown_sigmas(camera: Camera) -> dict[str, float]:
    sigmas = camera.sigmas
    values = (*sigmas.at, *sigmas.rpy, sigmas.focal, sigmas.delay, sigmas.readout)
    return {name: factor * value for (name, (factor, _)), value in zip(_SHOWN.items(), values, strict=True)}


def _typical(residuals: Floats) -> str:
    return f"{np.median(abs(residuals)) / 0.6745:.2f} px" if len(residuals) else "-"
