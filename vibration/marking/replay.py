"""Work a solution again with some values or relations changed."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np

from vibration.derivation import Derivation
from vibration.engine.algebra import Values
from vibration.engine.relation import Relation
from vibration.engine.routes import leading_to

# Takes the values so far, its own quantity's among them, and returns what the student had instead.
Change = Callable[[Values], Any]


class Replay:
    def __init__(self, derivation: Derivation, wanted: Iterable[str]) -> None:
        self._derivation = derivation
        self.wanted = tuple(wanted)
        route = leading_to(derivation.route, self.wanted)
        self.route = [step for step in route if step.output in derivation.values]
        self._outputs = {step.output for step in self.route}
        self._used = {*self.wanted, *self._outputs}.union(*(step.inputs for step in self.route))

    def uses(self, name: str) -> bool:
        return name in self._used

    def run(self, changes: Mapping[str, Change]) -> dict[str, float]:
        """The wanted quantities that the changes bear on. The caller silences NumPy's warnings."""
        changed = {name for name in changes if name in self._used and name not in self._outputs}
        if not changed and self._outputs.isdisjoint(changes):
            return {}
        values = dict(self._derivation.values)
        values |= {name: np.float64(changes[name](values)) for name in changed if name in values}
        for step in self.route:
            name = step.output
            if not changed.isdisjoint(step.inputs):
                values[name] = self._recompute(step, values)
                changed.add(name)
            if name in changes:
                values[name] = np.float64(changes[name](values))
                changed.add(name)
        return {
            name: float(values[name]) for name in self.wanted if name in changed and name in values
        }

    def _recompute(self, step: Relation, values: Values) -> Any:
        numbers = [values[name] for name in step.inputs if not isinstance(values[name], tuple)]
        # Procedures are written for possible systems, whereas a formula takes anything.
        if step.expression is None and not all(abs(number) < 1e30 for number in numbers):
            return np.float64("nan")
        root = self._derivation.roots.get(step.output, 0)
        value = step.compute(values, root)
        return step.compute(values, 1 - root) if step.roots == 2 and value != value else value
