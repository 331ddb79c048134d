"""The ways in which a job fails. Each message is one line that says where, what and the mend."""

import difflib
import itertools
from collections.abc import Collection, Iterable

from guideless.causes import Cause, Reason

_MOST_NAMES_LISTED = 12


class GuidelessError(Exception):
    """A job that ran and failed."""

    exit_status = 1
    cause = Cause.REFUSED

    def __init__(self, words: str, cause: Cause | None = None) -> None:
        super().__init__(words)
        self.cause = cause or self.cause

    @property
    def reason(self) -> Reason:
        return Reason(self.cause, str(self))


class InputError(GuidelessError):
    """A file, argument or parameter that cannot be used."""

    exit_status = 2
    cause = Cause.BAD_INPUT


class StorageError(GuidelessError):
    """A disk that is full, or cannot be written. The same request may succeed later."""

    cause = Cause.CANNOT_STORE


class NoOpenGL(InputError):
    """This machine cannot draw off screen."""


def unknown_name(kind: str, name: str, known: Iterable[str]) -> str:
    """Words for a name that is not one of `known`, with the nearest right one."""
    names = list(known)
    if not names:
        return f"unknown {kind} {name!r}; there are none"
    listed = ", ".join(names[:_MOST_NAMES_LISTED]) + (", ..." if len(names) > _MOST_NAMES_LISTED else "")
    by_folded_name = {each.casefold(): each for each in names}
    nearest = difflib.get_close_matches(name.casefold(), by_folded_name, n=1)
    guess = f" did you mean {by_folded_name[nearest[0]]!r}?" if nearest else ""
    return f"unknown {kind} {name!r};{guess} known: {listed}"


def some_of(names: Collection[str]) -> str:
    """The first few, and how many more there are."""
    first = ", ".join(itertools.islice(names, _MOST_NAMES_LISTED))
    return first + (
        f" and {len(names) - _MOST_NAMES_LISTED:,} more" if len(names) > _MOST_NAMES_LISTED else ""
    )
