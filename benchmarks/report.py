"""One line of the benchmarks' table."""

from typing import NamedTuple


class Figure(NamedTuple):
    name: str
    measured: str
    target: str = ""
    met: bool | None = None

    def __str__(self) -> str:
        verdict = "" if self.met is None else "met" if self.met else "MISSED"
        return f"| {self.name} | {self.measured} | {self.target} | {verdict} |"


def against_baseline(
    name: str, ours: float, baseline: float, unit: str, most: float | None
) -> Figure:
    ratio = ours / baseline
    measured = f"{ratio:.2f} × baseline ({ours:.0f} against {baseline:.0f} {unit})"
    return (
        Figure(name, measured)
        if most is None
        else Figure(name, measured, f"≤ {most:.2g} ×", ratio <= most)
    )
