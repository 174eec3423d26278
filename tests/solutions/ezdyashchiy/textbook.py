"""ezdyashchiy: the earliest finish of a race by bus, through checkpoints in a given order.

Whoever arrives earlier can catch every bus that a later arrival can. So each leg starts as soon
as the one before can end, and within a leg Dijkstra's algorithm works on the times of arrival.
With K buses and M legs, that takes O(M K log K).
"""

import sys
from collections.abc import Iterator
from dataclasses import dataclass
from heapq import heappop, heappush

NEVER = 10**18


@dataclass
class Bus:
    to: int
    period: int
    ride: int

    def arrival(self, now: int) -> int:
        """When it delivers a passenger who is at the stop from minute `now` on."""
        wait = -now % self.period
        return now + wait + self.ride


def earliest_arrival(buses_from: list[list[Bus]], start: int, goal: int, clock: int) -> int:
    """Dijkstra's algorithm, for a competitor who is at `start` in minute `clock`."""
    places = len(buses_from)
    earliest = [NEVER] * places
    earliest[start] = clock
    # An entry is minute * places + checkpoint. Numbers are compared much faster than pairs.
    heap = [clock * places + start]
    while heap:
        now, here = divmod(heappop(heap), places)
        if here == goal:
            break
        if now > earliest[here]:
            continue  # a better way here was found after this one was queued
        for bus in buses_from[here]:
            arrival = bus.arrival(now)
            if arrival < earliest[bus.to]:
                earliest[bus.to] = arrival
                heappush(heap, arrival * places + bus.to)
    return earliest[goal]


def finish(buses_from: list[list[Bus]], sheet: list[int]) -> int:
    """-1 if some leg has no route."""
    clock = 0
    for leg in range(1, len(sheet)):
        clock = earliest_arrival(buses_from, sheet[leg - 1], sheet[leg], clock)
        if clock == NEVER:
            return -1
    return clock


def read_numbers() -> Iterator[int]:
    for line in sys.stdin:
        for word in line.split():
            yield int(word)


def main() -> None:
    numbers = read_numbers()
    checkpoints = next(numbers)
    buses_from: list[list[Bus]] = [[] for _ in range(checkpoints + 1)]
    for _ in range(next(numbers)):
        start = next(numbers)
        bus = Bus(to=next(numbers), period=next(numbers), ride=next(numbers))
        buses_from[start].append(bus)
    length = next(numbers)
    sheet = [next(numbers) for _ in range(length)]

    print(finish(buses_from, sheet))


main()
