# SPDX-License-Identifier: GPL-3.0-or-later
"""What a table of numbers is: a grid with a row for each y, or a list with a row for each node."""

import math
import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .source import Refusal, Stored

Table = NDArray[np.float64]


def arrays(table: Table, names: list[str], notes: list[str]) -> list[Stored]:
    return _listed_nodes(table, names) or [_grid(table, notes)]


def _listed_nodes(table: Table, names: list[str]) -> list[Stored]:
    """The arrays of a table in which some columns give each node of a grid once, if it is one."""
    if len(names) < table.shape[1]:
        names = [str(column + 1) for column in range(table.shape[1])]
    named = [re.fullmatch(r"([xyz])\s*([(\[].*)?", name.lower()) for name in names]
    by_name = {found[1]: column for column, found in enumerate(named[: table.shape[1]]) if found}
    choices = [by_name] if len(by_name) > 1 else [{"x": 0, "y": 1}, {"x": 0, "y": 1, "z": 2}]
    for columns in choices:
        if len(columns) >= table.shape[1]:
            continue
        axes = "".join(sorted(columns, reverse=True))
        lines = [np.unique(table[:, columns[axis]], return_inverse=True) for axis in axes]
        shape = tuple(len(x) for x, _ in lines)
        if math.prod(shape) != len(table) or sorted(shape)[-2] < 3:
            continue
        place = np.ravel_multi_index([index for _, index in lines], shape)
        if len(np.unique(place)) == len(table):
            ordered = table[np.argsort(place)]
            grid = {axis: x for axis, (x, _) in zip(axes, lines, strict=True)}
            return [
                Stored(names[c], shape, ordered[:, c].reshape(shape).__getitem__, grid, axes)
                for c in range(table.shape[1])
                if c not in columns.values()
            ]
    repeats = len(table) > 10 * table.shape[1] and all(
        len(np.unique(column)) < len(table) / 3 for column in table.T[:2]
    )
    if len(by_name) == table.shape[1]:
        raise Refusal("it has columns for the coordinates, but none of values")
    if len(by_name) > 1 or (repeats and table.shape[1] <= 4):
        raise Refusal("it seems to list nodes by x and y, but not each node of a grid once")
    return []


def _grid(table: Table, notes: list[str]) -> Stored:
    """Takes off the labels that spreadsheets and pandas put along the top and down the side."""
    grid: dict[str, Any] = {}
    if min(table.shape) > 3:
        if np.isnan(table[0, 0]) and _are_labels(table[1:, :2].T) and _are_labels(table[:2, 1:]):
            grid, table = {"x": table[0, 1:], "y": table[1:, 0]}, table[1:, 1:]
            notes.append("the first row and column give x and y")
        if _counts(table[0]) and _are_labels(table[:2]):
            table = table[1:]
            notes.append("the first row numbers the columns")
        if _counts(table[:, 0]) and _are_labels(table.T[:2]):
            table = table[:, 1:]
            notes.append("the first column numbers the rows")
    return Stored("", table.shape, table.__getitem__, grid)


def _counts(line: Table) -> bool:
    return line[0] in (0, 1) and bool((np.diff(line) == 1).all())


def _are_labels(two_lines: Table) -> bool:
    """Whether the first line runs one way, and the second does not just follow it."""
    first, second = np.diff(two_lines)
    return bool((first > 0).all() or (first < 0).all()) and not np.allclose(first, second, rtol=0.5)
