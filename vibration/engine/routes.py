"""Choose the relations that lead from what is known to all that follows, and run them."""

import heapq
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from typing import Any

import numpy as np

from vibration.engine.algebra import Values
from vibration.engine.relation import Relation

Route = tuple[Relation, ...]

# Two roots are taken only where no single-valued route exists, however long.
_BRANCH_COST = 1000


def find_route(relations: Sequence[Relation], known: Collection[str]) -> Route:
    """Reach each quantity by the route with the fewest steps, in an order that can be run."""
    behind: dict[str, frozenset[int]] = dict.fromkeys(known, frozenset())
    waiting: dict[str, list[int]] = defaultdict(list)
    unknown_inputs = [0] * len(relations)
    ready: list[tuple[int, int, frozenset[int]]] = []
    costs = [1 + rel.detour + _BRANCH_COST * (rel.roots - 1) for rel in relations]

    def offer(index: int) -> None:
        if relations[index].output not in behind:
            steps = frozenset({index}).union(*(behind[name] for name in relations[index].inputs))
            heapq.heappush(ready, (sum(costs[step] for step in steps), index, steps))

    for index, relation in enumerate(relations):
        for name in relation.inputs:
            if name not in behind:
                waiting[name].append(index)
                unknown_inputs[index] += 1
        if not unknown_inputs[index]:
            offer(index)

    route = []
    while ready:
        _, index, steps = heapq.heappop(ready)
        output = relations[index].output
        if output not in behind:
            behind[output] = steps
            route.append(relations[index])
            for later in waiting[output]:
                unknown_inputs[later] -= 1
                if not unknown_inputs[later]:
                    offer(later)
    return tuple(route)


def leading_to(route: Sequence[Relation], targets: Iterable[str]) -> Route:
    """The relations that the targets need, each straight after its own inputs."""
    source = {relation.output: relation for relation in route}
    needed: dict[str, Relation] = {}

    def visit(name: str) -> None:
        if name in source and name not in needed:
            for earlier in source[name].inputs:
                visit(earlier)
            needed[name] = source[name]

    for target in targets:
        visit(target)
    return tuple(needed.values())


def starting_points(route: Sequence[Relation], targets: Iterable[str]) -> set[str]:
    """The known quantities that the targets rest on."""
    names = set(targets)
    steps = leading_to(route, names)
    return names.union(*(step.inputs for step in steps)) - {step.output for step in steps}


def run_route(route: Sequence[Relation], known: Values) -> dict[str, Any]:
    """Run single-valued relations on arrays. What is impossible comes out as NaN."""
    values = dict(known)
    with np.errstate(all="ignore"):
        for relation in route:
            result = relation.compute(values)
            if relation.can_fail and not isinstance(result, tuple):
                result = np.where(relation.admits(result), result, np.nan)[()]
            values[relation.output] = result
    return values
