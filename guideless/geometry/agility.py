"""All that planners need to know of how a vehicle moves. Every kind can run along its heading, and spin."""

from typing import NamedTuple


class Agility(NamedTuple):
    slides: bool = True  # It can also run sideways.
    steers_freely: bool = True  # and turn as it does so


NIMBLE, ROLLING = Agility(), Agility(False, False)
