"""Short "predict, then see" demonstrations for a classroom."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from vibration_ui.problem import Problem


@dataclass(frozen=True)
class Demonstration:
    id: str
    title: str
    question: str
    guesses: Sequence[str]
    right: int
    why: str
    before: Problem
    after: Problem
    options: Mapping[str, str]
    view_first: bool  # the view holds the answer, so it goes above the curves


DEMONSTRATIONS = {
    name: Demonstration(
        name,
        entry["title"],
        entry["question"],
        entry["guesses"],
        entry["right"],
        entry["why"],
        Problem(entry["type"], entry["given"]),
        Problem(entry["type"], entry["given"] | entry["then"]),
        entry.get("options", {}),
        entry.get("view_first", False),
    )
    for name, entry in tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8")).items()
}
