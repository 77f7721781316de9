"""Read CSV, TSV or .xlsx bytes into rows of text, within stated limits."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from vibration.errors import InputError
from vibration_ui.classwork.decoding import decode

LARGEST_FILE = 5_000_000
LARGEST_UNPACKED = 20_000_000
MOST_ROWS = 20_000
MOST_COLUMNS = 200
HEADER_WITHIN = 30  # rows from the top
_SPARE_ROWS = HEADER_WITHIN
_DELIMITERS = ",;\t|"

Row = tuple[int, list[str]]  # the row's number in the file, and its cells
Fitness = Callable[[Sequence[str]], int]  # how much a row looks like the header


@dataclass
class Table:
    rows: list[Row]  # without the empty ones
    delimiter: str = ""
    notes: list[str] = field(default_factory=list)
    numeric: set[tuple[int, int]] = field(
        default_factory=set
    )  # cells that a workbook holds as numbers


def read_table(data: bytes, fitness: Fitness) -> Table:
    if len(data) > LARGEST_FILE:
        raise InputError(f"The sheet is too large; the limit is {LARGEST_FILE // 10**6} MB.")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            "This is an old .xls file, or one with a password. Save it as a plain .xlsx or CSV."
        )
    if data.startswith(b"%PDF"):
        raise InputError("This is a PDF. The sheet must be CSV, TSV or .xlsx.")
    table = (
        _workbook(data, fitness) if data.startswith(b"PK\x03\x04") else _delimited(data, fitness)
    )
    if not table.rows:
        raise InputError("The sheet is empty.")
    return table


def _too_many_rows() -> InputError:
    return InputError(f"The sheet has too many rows; the limit is {MOST_ROWS:,}.")


def _filled(rows: Iterable[Sequence[str]], first: int = 1) -> list[Row]:
    kept = []
    for number, cells in enumerate(rows, first):
        if any(cell.strip() for cell in cells):
            if any(cell.strip() for cell in cells[MOST_COLUMNS:]):
                raise InputError(f"Row {number} has too many columns; the limit is {MOST_COLUMNS}.")
            kept.append((number, [cell.strip() for cell in cells[:MOST_COLUMNS]]))
            if len(kept) > MOST_ROWS + _SPARE_ROWS:
                raise _too_many_rows()
    return kept


def _best_fit(rows: Sequence[Sequence[str]], fitness: Fitness) -> int:
    return max((fitness(cells[:MOST_COLUMNS]) for cells in rows[:HEADER_WITHIN]), default=0)


def _delimited(data: bytes, fitness: Fitness) -> Table:
    text, note = decode(data)
    lines = io.StringIO(text, newline="").readlines()
    declared = re.fullmatch(r'"?sep=(.)"?\s*', lines[0]) if lines else None
    top = [line for line in lines[:1000] if line.strip(_DELIMITERS + " \r\n")][:HEADER_WITHIN]

    def merit(delimiter: str) -> tuple[int, int]:
        rows = _split(top, delimiter)
        return _best_fit(rows, fitness), sum(len(cells) > 1 for cells in rows)

    delimiter = (
        declared[1]
        if declared and declared[1] in _DELIMITERS
        else max(_DELIMITERS[::-1], key=merit)
    )
    skipped = 1 if declared else 0
    return Table(
        _filled(_split(lines[skipped:], delimiter), 1 + skipped), delimiter, [note] if note else []
    )


def _split(lines: list[str], delimiter: str) -> list[list[str]]:
    """Split into rows. A quote that never closes spoils its own line, not those after it."""
    rows: list[list[str]] = []
    start = filled = 0
    while start < len(lines):
        if '"' not in lines[start]:
            cells, used = lines[start].split(delimiter), 1
        else:
            cells, used = _quoted_row(lines[start : start + 50], delimiter)
        rows.append(cells)
        start += used
        filled += any(map(str.strip, cells))
        if filled > MOST_ROWS + _SPARE_ROWS:
            raise _too_many_rows()
    return rows


def _quoted_row(lines: list[str], delimiter: str) -> tuple[list[str], int]:
    reader = csv.reader(lines, delimiter=delimiter, strict=True, skipinitialspace=True)
    try:
        cells = next(reader)
        # Two stray quotes can pair up around whole rows; a real line break leaves no such row.
        if not any(
            cell.count(delimiter) >= len(cells) - 1 > 0
            for cell in cells
            if re.search("[\r\n]", cell)
        ):
            return cells, reader.line_num
    except csv.Error:
        pass
    mark = re.escape(delimiter)
    found = re.findall(
        rf'(?:^|{mark})(?: *"([^"]{{0,500}})" *(?={mark}|$)|([^{mark}]*))', lines[0].rstrip("\r\n")
    )
    return [quoted or plain for quoted, plain in found], 1


def _workbook(data: bytes, fitness: Fitness) -> Table:
    import openpyxl  # slow to import, and seldom needed

    try:
        notes = _check_archive(data)
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            tables = {sheet.title: _worksheet(sheet) for sheet in book.worksheets}
    except InputError:
        raise
    except Exception:  # a damaged archive can fail anywhere inside the library
        raise InputError(
            "This file is damaged, or is not an .xlsx workbook. Save it again as .xlsx or CSV."
        ) from None
    filled = {title: table for title, table in tables.items() if table.rows}
    if not filled:
        return Table([])
    title = max(
        filled, key=lambda each: _best_fit([cells for _, cells in filled[each].rows], fitness)
    )
    if len(filled) > 1:
        filled[title].notes.append(
            f"Only the tab “{title}” was marked; the workbook has {len(filled)} with content."
        )
    filled[title].notes += notes
    return filled[title]


def _check_archive(data: bytes) -> list[str]:
    """Refuse a workbook past the limits, and note what reading its values would miss."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > LARGEST_UNPACKED:
            raise InputError(
                "The workbook is too large once unpacked; "
                f"the limit is {LARGEST_UNPACKED // 10**6} MB."
            )
        tabs = [archive.read(name) for name in archive.namelist() if "worksheets/" in name]
    # Counting tags is far quicker than parsing them.
    if any(tab.count(b"</c></row>") > MOST_ROWS + _SPARE_ROWS for tab in tabs):
        raise _too_many_rows()
    if any(re.search(rb"</f>(<v ?/>|<v></v>)?</c>", tab) for tab in tabs):
        return ["Formulas with no saved result count as blank. Open and save the workbook first."]
    return []


def _worksheet(sheet: Any) -> Table:
    sheet.reset_dimensions()
    numeric: set[tuple[int, int]] = set()

    def rows() -> Iterable[list[str]]:
        for number, cells in enumerate(sheet.iter_rows(), 1):
            if number > 2**20:
                raise _too_many_rows()
            numeric.update(
                (number, column)
                for column, cell in enumerate(cells)
                if isinstance(cell.value, float)
            )
            yield [_cell_text(cell) for cell in cells]

    return Table(_filled(rows()), numeric=numeric)


def _cell_text(cell: Any) -> str:
    """A cell's text, with what its number format shows: zeros, a per cent sign or a unit."""
    value = cell.value
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return f"date {value}"
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    pattern = (cell.number_format or "").split(";")[0]
    unit = "".join(re.findall(r'"([^"]*)"', pattern)).strip()
    pattern = re.sub(r'"[^"]*"|\\.', "", pattern).strip()
    if pattern.endswith("%"):
        value, unit = 100 * value, "%"
    text = str(value) if isinstance(value, int) else f"{value:.15g}"
    if re.fullmatch("0{2,}", pattern) and text.isdigit():
        text = text.zfill(len(pattern))
    elif (places := re.fullmatch(r"[#,0]*\.(0+)%?", pattern)) and float(
        f"{value:.{len(places[1])}f}"
    ) == float(text):
        text = f"{value:.{len(places[1])}f}"
    return f"{text} {unit}".strip()
