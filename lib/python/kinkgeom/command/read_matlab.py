# SPDX-License-Identifier: GPL-3.0-or-later
"""MATLAB before 7.3. As from its meshgrid, rows run along y and columns along x."""

import math
from functools import partial
from typing import Any

import numpy as np
import scipy.io
from numpy.typing import NDArray

from .source import GRID_ENTRIES, GRID_NAMES, Index, Refusal, Request, Source, Stored


def read(request: Request) -> Source:
    def values(name: str, shape: tuple[int, ...], index: Index) -> NDArray[Any]:
        request.limit(name, 8 * math.prod(shape))
        with request.path.open("rb") as file:
            return np.asarray(scipy.io.loadmat(file, variable_names=[name])[name][index])

    grid: dict[str, NDArray[Any]] = {}
    arrays = []
    with request.path.open("rb") as file:
        variables = scipy.io.whosmat(file)
    for name, shape, kind in variables:
        if kind in ("double", "single", "logical") or "int" in kind:
            axes = "yxzt"[: len(shape)]
            arrays.append(Stored(name, shape, partial(values, name, shape), grid, axes))
            if name.lower() in GRID_NAMES and math.prod(shape) <= GRID_ENTRIES:
                grid[name.lower()] = values(name, shape, ())
    structs = [name for name, _, kind in variables if kind == "struct"]
    if structs and all(min(array.shape) == 1 and len(array.shape) == 2 for array in arrays):
        raise Refusal(f"its data are in a struct; use save(FILE, '-struct', '{structs[0]}')")
    return Source("MATLAB", arrays)
