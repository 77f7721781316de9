"""Forced vibration of one degree of freedom. The names in `__all__` are the public interface."""

from vibration.errors import InputError
from vibration.formulas import (
    magnification,
    phase,
    transmissibility,
    transmitted_phase,
    weighted_magnification,
)
from vibration.marking.marker import Mark, mark
from vibration.solution import Solution, solve
from vibration.steps import Step

__all__ = [
    "InputError",
    "Mark",
    "Solution",
    "Step",
    "magnification",
    "mark",
    "phase",
    "solve",
    "transmissibility",
    "transmitted_phase",
    "weighted_magnification",
]
