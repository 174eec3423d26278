"""yamshchiki: when the last traveller reaches the capital, and where he hires his coachmen.

A journey is a chain of hops: "hire a coachman here, and drive there". Any two cities make a
hop, so this is a complete graph, and Dijkstra's algorithm runs on it backwards from the capital.
It needs no heap: each of N steps looks at every city anyway, which makes O(N^2).
"""

import math
import sys
from collections.abc import Iterator
from dataclasses import dataclass

CAPITAL = 1


@dataclass
class Road:
    to: int
    km: int


@dataclass
class City:
    wait: int
    speed: int
    roads: list[Road]


def distances(cities: list[City], start: int) -> list[int]:
    """The km from `start` to each city. In a tree, the first way to a city is the only one."""
    km = [-1] * len(cities)
    km[start] = 0
    stack = [start]
    while stack:
        here = stack.pop()
        for road in cities[here].roads:
            if km[road.to] == -1:
                km[road.to] = km[here] + road.km
                stack.append(road.to)
    return km


def last_arrival(cities: list[City]) -> tuple[float, list[int]]:
    """The hours and the path of the traveller who arrives last."""
    # For one who hires a coachman in a city: the hours to the capital, and how far to go with him.
    hours = [math.inf] * len(cities)
    drive_to = [CAPITAL] * len(cities)
    hours[CAPITAL] = 0.0

    # Cities are settled in order of their hours, so the last one is the answer.
    last = CAPITAL
    unsettled = list(range(2, len(cities)))
    while unsettled:
        km = distances(cities, last)
        for city in unsettled:
            through_last = cities[city].wait + km[city] / cities[city].speed + hours[last]
            if through_last < hours[city]:
                hours[city] = through_last
                drive_to[city] = last
        last = min(unsettled, key=lambda city: hours[city])
        unsettled.remove(last)

    path = [last]
    while path[-1] != CAPITAL:
        path.append(drive_to[path[-1]])
    return hours[last], path


def read_numbers() -> Iterator[int]:
    for line in sys.stdin:
        for word in line.split():
            yield int(word)


def main() -> None:
    numbers = read_numbers()
    count = next(numbers)
    # The cities are numbered from 1, so the first place is not used.
    cities = [City(wait=0, speed=0, roads=[])]
    for _ in range(count):
        cities.append(City(wait=next(numbers), speed=next(numbers), roads=[]))
    for _ in range(count - 1):
        a, b, km = next(numbers), next(numbers), next(numbers)
        cities[a].roads.append(Road(to=b, km=km))
        cities[b].roads.append(Road(to=a, km=km))

    hours, path = last_arrival(cities)
    print(f"{hours:.10f}")
    print(*path)


main()
