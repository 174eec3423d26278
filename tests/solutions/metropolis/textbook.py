"""metropolis: the least time by train to city n, and then the greatest sum of squared rides.

Dijkstra's algorithm visits each city at its least time. A fastest journey is in each of its
cities at just that time, so only trains that arrive then matter. Each carries the boardings
that may yet be its best: the convex hull trick. With S segments, all this takes O(S log S).
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from dataclasses import dataclass
from heapq import heappop, heappush

NEVER = 10**18


class Railway:
    """Segments in flat lists of numbers, which are much faster than a million objects."""

    def __init__(self, cities: int) -> None:
        self.to: list[int] = []
        self.minutes: list[int] = []
        # Whether the next segment of the list belongs to the same route.
        self.goes_on: list[bool] = []
        # The segments from one city form a chain, from the last that was added. It ends in -1.
        self.last_departure = [-1] * (cities + 1)
        self.departure_before: list[int] = []

    def add_segment(self, start: int, to: int, minutes: int, goes_on: bool) -> None:
        self.departure_before.append(self.last_departure[start])
        self.last_departure[start] = len(self.to)
        self.to.append(to)
        self.minutes.append(minutes)
        self.goes_on.append(goes_on)


@dataclass
class Boarding:
    """Getting on a train at `time`, after rides worth `quality`. A hull is a stack of these."""

    time: int
    quality: int
    below: Boarding | None

    def quality_at(self, time: int) -> int:
        ride = time - self.time
        return self.quality + ride * ride


def is_hidden(early: Boarding, middle: Boarding, late: Boarding) -> bool:
    """Apart from t^2, `quality_at(t)` is a line in t. Is the middle one never above both others?"""
    a, b, c = early.quality_at(0), middle.quality_at(0), late.quality_at(0)
    return (b - a) * (late.time - middle.time) <= (c - b) * (middle.time - early.time)


def ride(top: Boarding, arrival: int) -> Boarding:
    """Takes a hull with a new boarding on top. Returns it with the best for `arrival` on top."""
    while top.below and top.below.below and is_hidden(top.below.below, top.below, top):
        top.below = top.below.below
    # An earlier boarding gains on a later one, so once it draws level it has won for good.
    while top.below and top.below.quality_at(arrival) >= top.quality_at(arrival):
        top = top.below
    return top


def best_journey(railway: Railway, goal: int) -> tuple[int, int]:
    places = goal + 1
    least_time = [NEVER] * places
    quality = [0] * places
    least_time[1] = 0
    # For each segment: when its train came to its start, and with what hull.
    came = [NEVER] * len(railway.to)
    hulls: list[Boarding | None] = [None] * len(railway.to)
    # An entry is time * places + city. Numbers are compared much faster than pairs.
    heap = [1]
    while heap:
        time, city = divmod(heappop(heap), places)
        if city == goal:
            break
        if time > least_time[city]:
            continue  # a better way here was found after this one was queued
        at = railway.last_departure[city]
        while at != -1:
            to = railway.to[at]
            arrival = time + railway.minutes[at]
            if arrival < least_time[to]:
                least_time[to] = arrival
                quality[to] = 0
                heappush(heap, arrival * places + to)
            if arrival == least_time[to]:
                # Those on board of a train that came later are too late for a fastest journey.
                hull = hulls[at] if came[at] == time else None
                best = ride(Boarding(time, quality[city], below=hull), arrival)
                quality[to] = max(quality[to], best.quality_at(arrival))
                if railway.goes_on[at]:
                    came[at + 1] = arrival
                    hulls[at + 1] = best
            hulls[at] = None  # it frees the boardings that have left the hull
            at = railway.departure_before[at]
    return least_time[goal], quality[goal]


def read_numbers() -> Iterator[int]:
    for line in sys.stdin:
        for word in line.split():
            yield int(word)


def main() -> None:
    numbers = read_numbers()
    cities = next(numbers)
    railway = Railway(cities)
    for _ in range(next(numbers)):
        length, start = next(numbers), next(numbers)
        for number in range(1, length + 1):
            minutes, to = next(numbers), next(numbers)
            railway.add_segment(start, to, minutes, goes_on=number < length)
            start = to

    print(*best_journey(railway, cities))


main()
