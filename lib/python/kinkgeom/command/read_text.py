# SPDX-License-Identifier: GPL-3.0-or-later
"""Text: finding the table of numbers among titles, comments and empty rows."""

import math
import re

import numpy as np

from . import progress, text_layout
from .source import Refusal, Request, Source
from .text_cells import SEPARATORS, Dialect, decode, detect
from .text_layout import Table

_SHARE_OF_LIMIT = 0.1  # text is slow to read, and takes several times its size in memory
_SAMPLE_LINES = 40
_COMMENT = r"\s*(#(?!N/A|[A-Z/0]+[!?])|[%!]|//)"  # but not a spreadsheet's error

Line = tuple[int, str]  # with its number in the file


def read(request: Request) -> Source:
    request.limit("as text, it", request.path.stat().st_size, _SHARE_OF_LIMIT)
    text, encoding = decode(request.path.read_bytes())
    numbered = enumerate(re.split(r"\r\n|\r|\n", text), 1)
    lines = [(n, line) for n, line in numbered if line.strip(' \t\xa0,;|"')]
    data = [(n, line) for n, line in lines if not re.match(_COMMENT, line)]
    sample = [line for _, line in data[:: max(1, len(data) // _SAMPLE_LINES)]]
    dialect = detect(sample, request.decimal)
    mark = "points" if dialect.decimal == "." else "commas"
    source = Source(f"text in {encoding}, with {SEPARATORS[dialect.separator]}, decimal {mark}", [])

    rows = _rows(data, dialect)
    words = _columns_of_words(rows, dialect)
    table = _table(rows, dialect, words, source.notes)
    above = [line for n, line in lines if n < rows[0][0]]
    if above:
        source.notes.append(f"the numbers start at line {rows[0][0]}")
    source.notes += [f"column {column + 1} holds words, and is left out" for column in words]

    # An empty column before the numbers is no part of them.
    kept = [column for column in range(table.shape[1]) if column not in words]
    while len(kept) > 1 and not any(dialect.split(line)[kept[0]].strip() for _, line in rows):
        del kept[0]
    headers = [dialect.split(line.lstrip("#%! ")) for line in above]
    headers = [cells for cells in headers if len(set(cells) - {""}) >= len(kept)]
    header = max(headers[::-1], key=lambda cells: len({"x", "X"} & set(cells)), default=[])
    names = [header[column].strip(' "') for column in kept if column < len(header)]
    source.arrays = text_layout.arrays(table[:, kept], names, source.notes)
    return source


def _rows(lines: list[Line], dialect: Dialect) -> list[Line]:
    """Leaves out titles. A line that is mostly numbers is kept, to be refused if it has a slip."""

    def is_title(line: str) -> bool:
        cells = dialect.numbers(line)
        numbers = sum(cell is not None and not math.isnan(cell) for cell in cells)
        if None not in cells:
            return False
        return numbers <= cells.count(None) or 2 * numbers <= width

    width = sum(bool(cell) for cell in dialect.split(lines[len(lines) // 2][1]))
    start = next((n for n, (_, line) in enumerate(lines) if not is_title(line)), None)
    if start is None:
        raise Refusal("it has no line of numbers alone")
    return lines[start:]


def _columns_of_words(lines: list[Line], dialect: Dialect) -> list[int]:
    """Labels or remarks beside the numbers: the columns that have none from top to bottom."""
    first = dialect.numbers(lines[0][1])
    columns = [column for column, cell in enumerate(first) if cell is None]
    for _, line in lines:
        if columns:
            cells = dialect.numbers(line)
            columns = [c for c in columns if c < len(cells) and cells[c] is None]
    return columns


def _table(lines: list[Line], dialect: Dialect, words: list[int], notes: list[str]) -> Table:
    rows = []
    with progress.bar("Reading", len(lines)) as bar:
        for number, line in lines:
            cells = dialect.numbers(line)
            for column in words:
                cells[column] = math.nan
            if None in cells:
                column = cells.index(None)
                cell = dialect.split(line)[column].strip()[:40]
                raise Refusal(f"line {number}, column {column + 1}: {cell!r} is not a number")
            rows.append(np.array(cells, np.float64))
            bar.update()

    # A separator at the end of every line opens no column.
    filled = [len(dialect.split(line.rstrip(" \t\xa0,;|"))) for _, line in lines]
    width = max(filled)
    if filled[0] == 2 < width and sorted(rows[0][:2]) == sorted([len(rows) - 1, width]):
        notes.append(f"line {lines[0][0]} gives the grid's size")
        lines, rows = lines[1:], rows[1:]
    usual = int(np.median([len(row) for row in rows]))
    if min(map(len, rows)) < width:
        number, row = next((n, r) for (n, _), r in zip(lines, rows, strict=True) if len(r) != usual)
        raise Refusal(f"line {number} has {len(row)} values, but most lines have {usual}")
    return np.array([row[:width] for row in rows])
