# SPDX-License-Identifier: GPL-3.0-or-later
"""HDF5, and so MATLAB 7.3 too."""

import math
from contextlib import ExitStack
from functools import partial
from typing import Any

import h5py
import numpy as np
from numpy.typing import NDArray

from .source import GRID_ENTRIES, GRID_NAMES, Index, Refusal, Request, Source, Stored


def read(request: Request, stack: ExitStack, matlab: bool) -> Source:
    file = stack.enter_context(h5py.File(request.path, "r"))
    source = Source("MATLAB 7.3" if matlab else "HDF5", [])

    def values(dataset: h5py.Dataset, index: Index) -> NDArray[Any]:
        if not dataset.is_virtual and dataset.id.get_storage_size() == 0:
            raise Refusal(f"its header promises {dataset.size} values, but none was written")
        if dataset.chunks:
            chunks = math.prod(
                -(-n // c) for n, c in zip(dataset.shape, dataset.chunks, strict=True)
            )
            if dataset.id.get_num_chunks() < chunks:
                source.notes.append(f"parts were never written, and read as {dataset.fillvalue}")
        return np.asarray(dataset[index[::-1]].T if matlab else dataset[index])

    grids: dict[str, dict[str, Any]] = {}

    def visit(name: str, item: Any) -> None:
        if not _is_real(item) or name.startswith("#refs#"):
            return
        if item.parent.name not in grids:
            grids[item.parent.name] = _grid_of(file) | _grid_of(item.parent)
        grid = grids[item.parent.name] | _attributes(item)
        stored = Stored(name, item.shape, partial(values, item), grid)
        if matlab:  # which stores its arrays transposed
            stored.shape, stored.axes = item.shape[::-1], "yxzt"[: item.ndim]
            stored.grid = {key: np.transpose(value) for key, value in grid.items()}
        source.arrays.append(stored)

    file.visititems(visit)
    return source


def _is_real(item: Any) -> bool:
    return isinstance(item, h5py.Dataset) and item.shape is not None and item.dtype.kind in "biuf"


def _grid_of(group: h5py.Group) -> dict[str, Any]:
    small = {
        name.lower(): item[()]
        for name in group
        if name.lower() in GRID_NAMES
        and _is_real(item := group.get(name))
        and item.size <= GRID_ENTRIES
    }
    return small | _attributes(group)


def _attributes(item: Any) -> dict[str, Any]:
    found = {name.lower(): item.attrs[name] for name in item.attrs if name.lower() in GRID_NAMES}
    if "WholeExtent" in item.attrs:  # VTKHDF, which lists x first
        found = {name: value[::-1] for name, value in found.items()}
    if "element_size_um" in item.attrs:  # Fiji and ilastik
        found["spacing"] = item.attrs["element_size_um"][-len(getattr(item, "shape", "zyx")) :]
    return {name: value for name, value in found.items() if np.asarray(value).dtype.kind in "iuf"}
