"""A hash of a message's values. Its CDR bytes would not do: omniORB leaves their padding uninitialised."""

import hashlib
from collections.abc import Iterator
from typing import Any

import omniORB


def digest(type_code: Any, message: Any) -> str:
    # The round trip gives each value its IDL type, so that 1 and 1.0 are the same.
    plain = omniORB.cdrUnmarshal(type_code, omniORB.cdrMarshal(type_code, message))
    return hashlib.sha256(b",".join(_values_of(plain))).hexdigest()


def _values_of(value: Any) -> Iterator[bytes]:
    if isinstance(value, omniORB.StructBase):
        value = list(vars(value).values())
    elif isinstance(value, omniORB.Union):
        value = [value._d, value._v]
    if isinstance(value, list | bytes):
        yield b"%d" % len(value)
    if isinstance(value, list):
        for each in value:
            yield from _values_of(each)
    else:
        yield value if isinstance(value, bytes) else ascii(value).encode()
