"""Starts from a hint, in simulated pictures."""

from guideless.localisation.belief import finished
from guideless.localisation.edges.method import EdgeMethod
from guideless.localisation.edges.tolerances import RACK_TOLERANCE
from guideless.localisation.view import View


def views_from(session, pose, change=lambda image: image):
    return [View.of(session.cameras[frame.camera], change(frame.image)) for frame in session.frames(0, pose)]


def find(model, views, hint, rack_tolerance=RACK_TOLERANCE):
    return finished(EdgeMethod(model, rack_tolerance).find(views, hint, trusted=True))
