"""Messages as a master control writes them, and the check of those that it reads."""

import itertools
import json
import re
from functools import cache

import jsonschema

from tests.support.paths import SHARED

_ids = itertools.count()


def action(name, action_id=None, blocking="HARD", **parameters):
    return {
        "actionType": name,
        "actionId": action_id or f"{name}-{next(_ids)}",
        "blockingType": blocking,
        "actionParameters": [{"key": key, "value": value} for key, value in parameters.items()],
    }


def node(x, y, theta=None, *, near=0.0, released=True, actions=(), **edge):
    """`edge` has the keys of the edge that leads to it."""
    position = {"x": x, "y": y, "mapId": "depot"} | ({} if theta is None else {"theta": theta})
    return (
        {"nodeId": f"{x:g},{y:g}", "released": released, "nodePosition": position, "actions": list(actions)},
        near,
        edge,
    )


class Writer:
    def __init__(self, version="2.0", serial_number="1"):
        self.version, self.serial_number = version, serial_number

    def header(self):
        return {
            "headerId": next(_ids),
            "timestamp": "2026-01-01T00:00:00.00Z",
            "version": f"{self.version}.0",
            "manufacturer": "guideless",
            "serialNumber": self.serial_number,
        }

    def order(self, *stops, order_id="o", update=0, first=0):
        nodes, edges = [], []
        for i, (own, near, edge) in enumerate(stops):
            deviation = {"a": near, "b": near, "theta": 0.0} if self.version == "3.0" else near
            position = own["nodePosition"] | {"allowedDeviationXY": deviation}
            nodes.append(own | {"sequenceId": first + 2 * i, "nodePosition": position})
            if i:
                ends = {"startNodeId": nodes[-2]["nodeId"], "endNodeId": own["nodeId"]}
                ids = {"edgeId": f"to {own['nodeId']}", "sequenceId": first + 2 * i - 1}
                edges.append(ids | ends | {"released": own["released"], "actions": []} | edge)
        return self.header() | {"orderId": order_id, "orderUpdateId": update, "nodes": nodes, "edges": edges}

    def instant(self, *actions):
        return self.header() | {"actions": list(actions)}


def status_of(state, action_id):
    runs = [*state["actionStates"], *state.get("instantActionStates", ())]
    return next((run["actionStatus"] for run in runs if run["actionId"] == action_id), None)


def errors_of(state):
    return [error["errorType"] for error in state["errors"]]


def check_against_the_schema(version, topic, message):
    """Does nothing where the schemas are absent; `test_every_kind_of_message_is_valid` then skips."""
    if SHARED.is_dir():
        _validator(version, topic).validate(message)


@cache
def _validator(version, topic):
    text = (SHARED / "public" / "vda5050" / f"{version}.0" / f"{topic}.schema").read_text()
    schema = json.loads(re.sub(r",(\s*[}\]])", r"\1", text))  # One has a comma too many.
    return jsonschema.validators.validator_for(schema, jsonschema.Draft202012Validator)(schema)
