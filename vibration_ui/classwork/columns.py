"""Match a sheet's headers to the student's id and the quantities asked."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches

from vibration.catalogue import QUANTITIES
from vibration.problem_types import names_of
from vibration.reading.numbers import tidy
from vibration.reading.units import is_unit

_LONGEST_HEADER = 300
# The likeliest to be an id that no two students share come first.
_ID_HEADERS = [
    re.compile(pattern)
    for pattern in (
        r"\b(student|candidate|matric\w*|roll|registration|enrol+ment) "
        r"?(id|no|nr|num|number)\b|^matri[ck]\w*$",
        r"^(id number|sis (user )?id|sid|uid|org ?defined ?id)$",
        r"^(student|candidate|user ?(name|id)|login( id)?)$",
        r"^id$",
        r"\be ?mail\b",
        r"^((student|full|your) )?name$",
        r"\b(name|surname|student)\b",
    )
]
_NOT_AN_ANSWER = re.compile(r"\b(score|feedback|points|grade|comments?|status|timestamp)\b")
_SYNONYMS = {
    "phase": ("phase angle", "lag", "phi"),
    "damping_ratio": ("zeta", "damping factor"),
    "transmitted_force": ("force transmitted", "floor force"),
    "magnification": ("magnification factor",),
    "log_decrement": ("log dec",),
    "stiffness_per_mount": (
        "stiffness per spring",
        "stiffness of each spring",
        "stiffness of each mount",
    ),
    "critical_speed": ("whirling speed",),
}


@dataclass
class Matching:
    student: int | None = None
    columns: dict[str, int] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)  # for cells that have none


def _words(text: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text).replace("'", "")
    return " ".join(re.findall(r"[^\W_]+", spaced.casefold()))


def split_unit(header: str) -> tuple[str, str]:
    """A header without its unit, and the unit: Amplitude (mm), Amplitude in mm, amplitude_mm."""
    header = tidy(header[:_LONGEST_HEADER]).rstrip("?:*. ")
    bracketed = re.finditer(r"\((?:in )?((?:[^()]|\([^()]*\))+)\)|\[(?:in )?([^\[\]]+)\]", header)
    for found in reversed(list(bracketed)):
        if is_unit(unit := (found[1] or found[2]).strip()):
            return header[: found.start()] + header[found.end() :], unit
    for found in re.finditer(r",? in |, ?| ?/ ?|[_ ](?=\S+$)", header):
        if found.start() and is_unit(unit := header[found.end() :]):
            return header[: found.start()], unit
    return header, ""


class HeaderReader:
    def __init__(self, kind: str, asked: Sequence[str]) -> None:
        self._asked = asked
        # All the type's quantities compete, so that "Force amplitude" is not taken for "Amplitude".
        self._phrases = {
            _words(phrase): name
            for name in sorted(names_of(kind), key=lambda name: name in asked)
            for phrase in (name, QUANTITIES[name].label, *_SYNONYMS.get(name, ()))
        }
        self._symbols = {QUANTITIES[name].symbol.replace("_", ""): name for name in asked}
        self._seen: dict[str, tuple[str, int, str] | None] = {}

    def fitness(self, cells: Sequence[str]) -> int:
        matching = self.match(cells)
        named_id = any(self._id_rank(cell) is not None for cell in cells)
        # A title that merely mentions a quantity fills one cell, whereas a header fills several.
        return (2 * len(matching.columns) + named_id) * (sum(map(bool, map(str.strip, cells))) > 1)

    def match(self, headers: Sequence[str]) -> Matching:
        matching = Matching()
        found = [(self._quantity(header), column) for column, header in enumerate(headers)]
        ranked = sorted((match[1], column, match[0], match[2]) for match, column in found if match)
        for _, column, name, unit in ranked:
            if name not in matching.columns:
                matching.columns[name], matching.units[name] = column, unit
        free = [column for column in range(len(headers)) if column not in matching.columns.values()]
        ranks = [
            (rank, column)
            for column in free
            if (rank := self._id_rank(headers[column])) is not None
        ]
        others = [
            column
            for column in free
            if not _NOT_AN_ANSWER.search(_words(headers[column][:_LONGEST_HEADER]))
        ]
        matching.student = min(ranks)[1] if ranks else next(iter(others), None)
        return matching

    def _id_rank(self, header: str) -> int | None:
        words = _words(header[:_LONGEST_HEADER])
        return next(
            (rank for rank, pattern in enumerate(_ID_HEADERS) if pattern.search(words)), None
        )

    def _quantity(self, header: str) -> tuple[str, int, str] | None:
        if header not in self._seen:
            self._seen[header] = self._read_header(header)
        return self._seen[header]

    def _read_header(self, header: str) -> tuple[str, int, str] | None:
        """The quantity, how loosely it matched, and its unit."""
        whole = _words(header[:_LONGEST_HEADER])
        if not re.search(r"[^\W\d]", whole) or _NOT_AN_ANSWER.search(whole):
            return None
        text, unit = (header, "") if whole in self._phrases else split_unit(header)
        words = _words(text)
        contained = [phrase for phrase in self._phrases if f" {phrase} " in f" {words} "]
        numbered = re.fullmatch(r"(?:q|question|response|answer) ?(\d{1,2})", words)
        if words in self._phrases:
            name, looseness = self._phrases[words], 0
        elif (symbol := re.sub(r"[_ ]", "", text)) in self._symbols:
            name, looseness = self._symbols[symbol], 1
        elif close := get_close_matches(words, self._phrases, 1, 0.88) if len(words) < 40 else []:
            name, looseness = self._phrases[close[0]], 2
        elif contained:
            # What a question asks comes before its conditions: "the amplitude at this speed".
            first = min(
                contained, key=lambda phrase: (f" {words} ".index(f" {phrase} "), -len(phrase))
            )
            name, looseness = self._phrases[first], 3
        elif numbered and 1 <= int(numbered[1]) <= len(self._asked):
            # Moodle puts a question's text under "Question 1", and its answer under "Response 1".
            name, looseness = self._asked[int(numbered[1]) - 1], 4 + words.startswith("question")
        else:
            return None
        return (name, looseness, unit) if name in self._asked else None
