"""The vehicle's factsheet, from its robot file, with the keys of version 2."""

from __future__ import annotations

from typing import Any

from guideless.files.robot import Body
from guideless.geometry.pose import Pose
from guideless.vda5050.actions import AT_ANY_TIME
from guideless.vda5050.dialect import Dialect
from guideless.vda5050.held_order import MOST_RUNS
from guideless.vda5050.messages import (
    LARGEST_MESSAGE,
    LONGEST_ID,
    MOST_ACTIONS,
    MOST_CONTROL_POINTS,
    MOST_NODES,
)
from guideless.vda5050.robot import Abilities
from guideless.vda5050.vehicle import INSTANT_ACTIONS

_OF_POSITIONS = ("theta", "allowedDeviationXY", "allowedDeviationTheta")
_OF_EDGES = (
    "maxSpeed",
    "maxHeight",
    "orientation",
    "orientationType",
    "rotationAllowed",
    "maxRotationSpeed",
    "trajectory",
)
_LEAST_INTERVAL = 0.05  # seconds


def factsheet_of(
    abilities: Abilities, dialect: Dialect, periods: tuple[float, float], load_mass: float
) -> dict[str, Any]:
    """`periods` are those of the state and the visualization."""
    robot, (state_period, visualization_period) = abilities.robot, periods
    supported = [
        *(f"order.nodes.nodePosition.{name}" for name in _OF_POSITIONS),
        *(f"order.edges.{dialect.word(name)}" for name in _OF_EDGES),
    ]
    return {
        "typeSpecification": {
            "seriesName": f"guideless {robot.drive}",
            "agvKinematic": dialect.word("OMNI" if abilities.agility.slides else "DIFF"),
            "agvClass": "CARRIER",
            "maxLoadMass": load_mass,
            "localizationTypes": ["NATURAL"],
            "navigationTypes": ["VIRTUAL_LINE_GUIDED"],
        },
        "physicalParameters": {
            "speedMin": 0.01,
            "speedMax": robot.limits.wheel_speed,
            "accelerationMax": robot.limits.acceleration,
            "decelerationMax": robot.limits.braking,
            "heightMin": robot.body.height,
            "heightMax": robot.headroom,
            "width": robot.body.width,
            "length": robot.body.length,
        },
        "protocolLimits": {
            "maxStringLens": {"msgLen": LARGEST_MESSAGE, "idLen": LONGEST_ID},
            "maxArrayLens": {
                "order.nodes": MOST_NODES,
                "order.edges": MOST_NODES - 1,
                "node.actions": MOST_ACTIONS,
                "instantActions": MOST_ACTIONS,
                "trajectory.controlPoints": MOST_CONTROL_POINTS,
                "state.actionStates": 2 * (MOST_RUNS + MOST_ACTIONS),
            },
            "timing": {
                "minOrderInterval": _LEAST_INTERVAL,
                "minStateInterval": _LEAST_INTERVAL,
                "defaultStateInterval": state_period,
                "visualizationInterval": visualization_period or None,
            },
        },
        "protocolFeatures": {
            "optionalParameters": [
                {"parameter": "order.nodes.nodePosition", "support": "REQUIRED"},
                *({"parameter": name, "support": "SUPPORTED"} for name in supported),
            ],
            "agvActions": _actions(abilities, dialect),
        },
        "agvGeometry": {
            "envelopes2d": [_envelope("empty", robot.body), _envelope("loaded", robot.laden.body)]
        },
        "loadSpecification": {},
    }


def _actions(abilities: Abilities, dialect: Dialect) -> list[dict[str, Any]]:
    others = ("initPosition",) if dialect.is_third else ("initializePosition", "clearInstantActions")
    scopes = {
        name: ["INSTANT", *["NODE"] * (name in AT_ANY_TIME)] for name in INSTANT_ACTIONS if name not in others
    }
    scopes |= {name: ["NODE"] for name in abilities.robot.actions if abilities.acts}
    allowed = False if dialect.is_third else None
    return [
        {"actionType": name, "actionScopes": where, "pauseAllowed": allowed, "cancelAllowed": allowed}
        for name, where in scopes.items()
    ]


def _envelope(name: str, body: Body) -> dict[str, Any]:
    return {
        "set": name,
        "polygonPoints": [{"x": x, "y": y} for x, y in body.footprint.corners(Pose()).tolist()],
    }
