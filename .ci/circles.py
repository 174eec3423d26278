"""Fails if modules of a crate import one another in a circle.

Modules are compared with their siblings, each together with all that lies under it. The rooms of
the judge must also keep the order in which its lib.rs declares them.
"""

import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from pathlib import Path

Module = tuple[str, ...]

JUDGE = Path("tests/src")
NOT_CODE = re.compile(r'''//[^\n]*|\br(#*)".*?"\1|'(?:\\.|[^\\'])'|"(?:\\.|[^\\"])*"''', re.DOTALL)


def paths(code: str) -> Iterator[Module]:
    """Every path in the code, with the braces of imports multiplied out."""
    prefixes: list[Module] = [()]
    path: Module = ()
    previous = ""
    for token in re.findall(r"\w+|::|\S", code):
        if token.isidentifier():
            path = (*(path if previous == "::" else prefixes[-1]), token)
            yield path
        elif token == "{":
            prefixes.append(path if previous == "::" else ())
        elif token == "}":
            prefixes.pop()
        previous = token


def imports(source: Path) -> dict[Module, set[Module]]:
    files = {file: file.relative_to(source).with_suffix("").parts for file in source.rglob("*.rs")}
    modules = {
        file: it[:-1] if it[-1] in ("mod", "lib", "main") else it for file, it in files.items()
    }
    graph: dict[Module, set[Module]] = defaultdict(set)
    for file, module in modules.items():
        for path in paths(NOT_CODE.sub("", file.read_text())):
            if path[0] == "crate":
                target = path[1:]
            elif climbs := path.count("super"):
                target = module[: len(module) - climbs] + path[climbs:]
            else:
                continue
            fork = next((at + 1 for at, (a, b) in enumerate(zip(module, target)) if a != b), None)
            if fork and target[:fork] in modules.values():
                graph[module[:fork]].add(target[:fork])
    if source == JUDGE:
        rooms = re.findall(r"mod (\w+);", (source / "lib.rs").read_text())
        for upper, lower in pairwise(rooms):
            graph[(upper,)].add((lower,))
    return graph


def main() -> None:
    for source in [*Path().glob("*/src"), *Path().glob("*/*/src")]:
        try:
            TopologicalSorter(imports(source)).prepare()
        except CycleError as error:
            circle = " -> ".join("::".join(module) for module in reversed(error.args[1]))
            sys.exit(f"{source}: a circle of imports: {circle}")


main()
