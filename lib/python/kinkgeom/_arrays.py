# SPDX-License-Identifier: GPL-3.0-or-later
"""Arrays as C wants them. C's axis 0 is the array's last, so every list of axes is reversed."""

from typing import Any

import numpy as np
from numpy.lib.stride_tricks import as_strided
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.floating[Any]]


def floats(name: str, given: ArrayLike) -> Floats:
    """The array itself if it is of float32 or float64, else a copy; masked entries become NaN."""
    array = np.asarray(given)
    if array.dtype.kind not in "biuf":
        raise TypeError(f"{name} must hold real numbers, not {array.dtype}")
    single = array.dtype.kind == "f" and array.itemsize <= 4
    array = array.astype(np.float32 if single else np.float64, copy=False)
    if np.ma.is_masked(given):
        return np.where(np.ma.asarray(given).mask, array.dtype.type(np.nan), array)
    return array


def packed(name: str, given: ArrayLike, shape: tuple[int, ...]) -> NDArray[np.float64]:
    """The given values as C's doubles, without gaps."""
    array = floats(name, given)
    if array.shape != shape:
        raise ValueError(f"{name} needs shape {shape}, not {array.shape}")
    return np.array(array, np.float64, order="C")


def addressable(array: Floats) -> Floats:
    """The array itself, unless its elements are misaligned or share memory, as a broadcast's do."""
    span = array.itemsize
    for stride, size in sorted(zip(map(abs, array.strides), array.shape, strict=True)):
        if stride < span or stride % array.itemsize or not array.flags.aligned:
            return array.copy()
        span += stride * (size - 1)
    return array


def strides(array: NDArray[Any]) -> NDArray[np.intp]:
    return np.array(array.strides[::-1], np.intp) // array.itemsize


def indices(values: ArrayLike) -> NDArray[np.intc]:
    """One node's indices, or a row of them for each node."""
    return np.ascontiguousarray(np.asarray(values)[..., ::-1], np.intc)


def suffix(array: Floats) -> str:
    """What ends the name of the C call for this precision."""
    return "_float" if array.itemsize == 4 else ""


def blank_twin(model: Floats) -> Floats:
    """An array of NaN with the model's type, shape and strides, gaps and all."""
    reach = (np.array(model.shape) - 1) * model.strides // model.itemsize
    memory = np.empty(abs(reach).sum() + 1, model.dtype)
    twin: Floats = as_strided(memory[-reach[reach < 0].sum() :], model.shape, model.strides)
    twin.fill(np.nan)
    return twin


def laid_out_as(model: Floats, name: str, given: ArrayLike) -> Floats:
    """The given values with the model's type, shape and strides; copied only if need be."""
    array = floats(name, given)
    if array.shape not in (model.shape, ()):
        raise ValueError(f"{name} has shape {array.shape}, but phi has {model.shape}")
    if (array.dtype, array.strides) == (model.dtype, model.strides) and array.flags.aligned:
        return array
    twin = blank_twin(model)
    twin[...] = array
    return twin
