"""lift: the least cost of carrying a safe from floor 1 to the office.

Only floor 1, the office and the stops matter, so each of them is a vertex, joined by the stairs
to the one above. Each lift is a vertex too: a ride is an edge into it and an edge out of it.
With K stops, that makes O(K) edges, and Dijkstra's algorithm takes O(K log K).
"""

import sys
from array import array
from collections.abc import Iterator
from heapq import heappop, heappush

INFINITY = 10**18


class Graph:
    """Edges in arrays of 64-bit numbers. A list would keep each number as an object as well."""

    def __init__(self, vertices: int) -> None:
        self.vertices = vertices
        self.to = array("q")
        self.cost = array("q")
        # The edges from one vertex form a chain, from the last that was added. It ends in -1.
        self.last_edge = array("q", [-1]) * vertices
        self.edge_before = array("q")

    def add_edge(self, start: int, to: int, cost: int) -> None:
        self.edge_before.append(self.last_edge[start])
        self.last_edge[start] = len(self.to)
        self.to.append(to)
        self.cost.append(cost)


def least_cost(graph: Graph, start: int, goal: int) -> int:
    """Dijkstra's algorithm."""
    least = [INFINITY] * graph.vertices
    least[start] = 0
    # An entry is cost * vertices + vertex. Numbers are compared much faster than pairs.
    heap = [start]
    while heap:
        paid, here = divmod(heappop(heap), graph.vertices)
        if here == goal:
            break
        if paid > least[here]:
            continue  # a better way here was found after this one was queued
        edge = graph.last_edge[here]
        while edge != -1:
            to = graph.to[edge]
            offer = paid + graph.cost[edge]
            if offer < least[to]:
                least[to] = offer
                heappush(heap, offer * graph.vertices + to)
            edge = graph.edge_before[edge]
    return least[goal]


def read_numbers() -> Iterator[int]:
    for line in sys.stdin:
        for word in line.split():
            yield int(word)


def main() -> None:
    numbers = read_numbers()
    office, up, down, enter, leave, count = [next(numbers) for _ in range(6)]
    lifts = []
    for _ in range(count):
        length = next(numbers)
        lifts.append([next(numbers) for _ in range(length)])

    floors = sorted({1, office}.union(*lifts))

    # The floors come first, from the bottom up, and then the lifts.
    vertex_of = {floor: vertex for vertex, floor in enumerate(floors)}
    graph = Graph(len(floors) + len(lifts))
    for upper in range(1, len(floors)):
        lower = upper - 1
        flights = floors[upper] - floors[lower]
        graph.add_edge(lower, upper, flights * up)
        graph.add_edge(upper, lower, flights * down)
    for number, stops in enumerate(lifts):
        cabin = len(floors) + number
        for floor in stops:
            landing = vertex_of[floor]
            graph.add_edge(landing, cabin, enter)
            graph.add_edge(cabin, landing, leave)

    print(least_cost(graph, start=0, goal=vertex_of[office]))


main()
