# SPDX-License-Identifier: GPL-3.0-or-later
"""From a file's arrays to one 2D or 3D field."""

import math
from argparse import Namespace
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import Nodes
from .._arrays import Floats, floats
from .placement import Axis, place
from .source import Refusal, Request, Source, Stored


@dataclass
class Field:
    """phi with its axes in the file's order."""

    phi: Floats
    axes: list[Axis]

    def spread(self, nodes: Nodes, values: NDArray[Any], rest: float = np.nan) -> NDArray[Any]:
        """An array on the grid, from a value or a row of them for each interface node."""
        array = np.full(self.phi.shape + values.shape[1:], rest, values.dtype)
        array[tuple(nodes.index.T)] = values
        return array


def load(source: Source, request: Request, options: Namespace) -> Field:
    """Reads the field, and prints how."""
    stored = _array(source, options.array)
    letters = _letters(stored, options)
    sizes = dict(zip(letters, stored.shape, strict=True))
    frames = sizes.get("t", 1)
    if options.frame is None and frames > 1:
        raise Refusal(f"it has {frames} frames; choose one with --frame N, from 0")
    if not 0 <= (options.frame or 0) < frames:
        raise Refusal(f"it has no frame {options.frame}: they run from 0 to {frames - 1}")
    kept = [letter for letter in letters if letter != "t" and sizes[letter] > 1]
    if len(kept) < 2 or min(sizes[letter] for letter in kept) < 3:
        raise Refusal(
            f"its shape is {stored.shape}, but a field has 2 or 3 axes of 3 or more nodes"
        )
    request.limit("the field", 8 * math.prod(sizes[letter] for letter in kept))

    frame = {"t": options.frame or 0}
    values = stored.read(tuple(slice(None) if a in kept else frame.get(a, 0) for a in letters))
    axes = place(stored, letters, kept, options)
    subscripts = ", ".join(str(frame.get(letter, letter)) for letter in letters)
    print(f"Read {request.path} as {source.format}")
    print(f"  {stored.name or 'phi'}[{subscripts}], {values.dtype.name}")
    for line in [axis.describe() for axis in sorted(axes, key=lambda a: a.letter)] + source.notes:
        print(f"  {line}")
    return Field(floats("the array", values), axes)


def _array(source: Source, name: str | None) -> Stored:
    fields = [a for a in source.arrays if sum(n > 1 for n in a.shape) >= 2]
    if not fields:
        shapes = ", ".join(f"{a.name} {a.shape}".strip() for a in source.arrays[:10])
        raise Refusal(f"it has no 2D or 3D array of real numbers{shapes and ', only ' + shapes}")
    if name is None:  # coordinates from meshgrid are no candidates
        chosen = [a for a in fields if a.name.rpartition("/")[2].lower() not in ("x", "y", "z")]
        chosen = chosen or fields
    else:
        chosen = [a for a in fields if a.name == name.lstrip("/")]
        chosen = chosen or [a for a in fields if a.name.rpartition("/")[2] == name]
    if len(chosen) == 1:
        return chosen[0]
    problem = "it has several arrays" if chosen else f"it has no field named {name!r}"
    listing = "".join(f"\n  {a.name or '(no name)'}  {a.shape}" for a in fields)
    raise Refusal(f"{problem}; choose one with --array NAME:{listing}")


def _letters(stored: Stored, options: Namespace) -> str:
    rank = len(stored.shape)
    if rank > 4:
        raise Refusal(f"its shape is {stored.shape}, with more axes than x, y, z and frames")
    if options.axes:
        letters = str(options.axes).lower()
        if len(letters) != rank or len(set(letters) & set("xyzt")) != rank:
            raise Refusal(
                f"its shape is {stored.shape}, so --axes needs {rank} different letters of xyzt"
            )
        return letters
    letters = stored.axes or "tzyx"[-rank:]
    if options.frame is not None and "t" not in letters:
        letters = letters.replace("z", "t")
    return _by_coordinates(stored, letters) or letters


def _by_coordinates(stored: Stored, usual: str) -> str | None:
    """The order of axes that arrays named x, y and z show, if only one fits them."""
    letters = {}
    for letter in set(usual) & stored.grid.keys():
        x = np.asarray(stored.grid[letter])
        if x.shape == stored.shape:  # from meshgrid
            fitting = [axis for axis in range(x.ndim) if np.ptp(x, axis).any()]
        else:
            fitting = [axis for axis, size in enumerate(stored.shape) if size == x.size]
        if len(fitting) == 1:
            letters[fitting[0]] = letter
    rest = (letter for letter in usual if letter not in letters.values())
    return (
        "".join(letters.get(axis) or next(rest) for axis in range(len(usual))) if letters else None
    )
