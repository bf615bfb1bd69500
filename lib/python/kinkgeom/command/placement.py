# SPDX-License-Identifier: GPL-3.0-or-later
"""Where the nodes lie: from an option, else from the file, else at 0, 1, 2, ..."""

from argparse import Namespace
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .source import Refusal, Stored

# How far, in cells, rounded coordinates may stray from an even grid and still be one.
_ROUNDING = 0.01


@dataclass
class Axis:
    letter: str
    size: int
    spacing: float = 1.0  # negative if the file runs backwards
    origin: float = 0.0
    stretched: NDArray[np.float64] | None = None
    spacing_from: str = "by default"
    origin_from: str = "by default"

    @property
    def positions(self) -> NDArray[np.float64]:
        if self.stretched is not None:
            return self.stretched
        return self.origin + self.spacing * np.arange(self.size, dtype=np.float64)

    def rising(self) -> "Axis":
        """The same nodes, from the lowest."""
        if self.spacing >= 0:
            return self
        stretched = None if self.stretched is None else self.stretched[::-1]
        return Axis(self.letter, self.size, -self.spacing, float(self.positions[-1]), stretched)

    def describe(self) -> str:
        spacing = f"spacing {self.spacing:.8g}" if self.stretched is None else "stretched"
        return (
            f"{self.letter}: {self.size} nodes, {spacing} ({self.spacing_from}), "
            f"origin {self.origin:.8g} ({self.origin_from})"
        )


def place(stored: Stored, letters: str, kept: list[str], options: Namespace) -> list[Axis]:
    axes = [_from_file(stored, letters, letter) for letter in kept]
    for name in ("spacing", "origin"):
        given = getattr(options, name) or []
        if len(given) not in (0, 1, len(axes)):
            raise Refusal(f"it is {len(axes)}D, so --{name} takes 1 or {len(axes)} numbers")
        for axis, value in zip(sorted(axes, key=lambda a: a.letter), given * 3, strict=False):
            overruled = getattr(axis, name + "_from") != "by default"
            remark = f", not the file's {getattr(axis, name):.8g}" if overruled else ""
            if axis.stretched is not None:
                axis.stretched = None if name == "spacing" else axis.stretched - axis.origin + value
            setattr(axis, name, value)
            setattr(axis, name + "_from", f"from --{name}{remark}")
    if len({axis.spacing_from == "by default" for axis in axes}) > 1:
        lacking = " and ".join(a.letter for a in axes if a.spacing_from == "by default")
        known = ", ".join(f"{a.letter} ({a.spacing:.8g})" for a in axes if a.letter not in lacking)
        raise Refusal(f"it gives a spacing along {known} but not {lacking}; give --spacing")
    return axes


def _from_file(stored: Stored, letters: str, letter: str) -> Axis:
    number = letters.index(letter)
    axis = Axis(letter, stored.shape[number])
    grid = {name: np.asarray(value, np.float64) for name, value in stored.grid.items()}

    def entry(*names: str) -> float | None:
        """A single number, or this axis's of a list in the array's order."""
        for values in (grid[name].ravel() for name in names if name in grid):
            for order in (letter, letters, letters.replace("t", "")):
                if len(values) == len(order):
                    return float(values[order.index(letter)])
        return None

    x = grid.get(letter, np.empty(0))
    if x.shape == stored.shape:  # from meshgrid
        x = np.moveaxis(x, number, -1).reshape(-1, axis.size)[0]
    x = x.ravel()
    if x.size == axis.size + 1:  # the cells' faces
        x = (x[1:] + x[:-1]) / 2
    spacing, origin = entry("d" + letter, "spacing", "h"), entry(letter + "0", "origin")
    if x.size == axis.size:
        if not ((np.diff(x) > 0).all() or (np.diff(x) < 0).all()):
            raise Refusal(f"its coordinates {letter} neither rise nor fall throughout")
        origin, even = x[0], (x[-1] - x[0]) / (axis.size - 1)
        spacing = spacing if spacing and np.isclose(spacing, even, 1e-9, 0) else even
        if np.ptp(x - even * np.arange(axis.size)) > _ROUNDING * abs(even):
            axis.stretched = x
    elif spacing is None and not grid.keys() & {"dy", "dz"}:
        spacing = entry("dx")  # alone, it is for all axes
    if spacing is not None:
        axis.spacing, axis.spacing_from = float(spacing), "from the file"
    if origin is not None:
        axis.origin, axis.origin_from = float(origin), "from the file"
    return axis
