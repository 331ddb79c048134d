"""When a topic's messages were taken, whatever their driver has done to the stamps. All in nanoseconds."""

import statistics
from collections.abc import Sequence
from itertools import pairwise

_JUMP = 10**9  # more than any transport delays or reorders a message by
_FIRST_FEW = 5  # messages that show the usual latency


def mended(stamps: Sequence[int], received: Sequence[int]) -> list[int]:
    """The headers' stamps, but for those that are unset or on another clock than the first few.

    These get the time at which the recorder received them, less the latency of the last sound one.
    """
    if len(set(stamps)) == 1 and (len(stamps) > 1 or not stamps[0]):
        return list(received)
    # A converter's times of receipt can be anything, so they only count once the stamps are plainly wrong.
    if all(b and b > a - _JUMP for a, b in pairwise(stamps)) and (stamps[0] or stamps[1] < _JUMP * 10):
        return list(stamps)
    latencies = [arrival - stamp for stamp, arrival in zip(stamps, received, strict=True) if stamp]
    latency, times = statistics.median_low(latencies[:_FIRST_FEW]), []
    for stamp, arrival in zip(stamps, received, strict=True):
        if stamp and abs(arrival - stamp - latency) < _JUMP:
            latency = arrival - stamp
        times.append(arrival - latency)
    return times
