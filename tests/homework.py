"""An assignment that several test modules share. Its answers are 103.6 mm and 105.7 N."""

from dataclasses import replace
from pathlib import Path

from vibration_ui.classwork.assignment import read_assignment
from vibration_ui.classwork.grading import grade
from vibration_ui.classwork.sheet import read_sheet

FILE = Path(__file__).parent / "data" / "assignment-format-1.toml"
VARIED = read_assignment(FILE.read_bytes())
SAME = replace(VARIED, vary={})


def graded(data, assignment=SAME):
    sheet = read_sheet(data if isinstance(data, bytes) else data.encode(), assignment)
    return list(grade(assignment, sheet, sheet.matching, sheet.decimal_comma))


def statuses(data, assignment=SAME):
    return [
        (paper.student, *(mark.status for mark in paper.marks.values()))
        for paper in graded(data, assignment)
    ]
