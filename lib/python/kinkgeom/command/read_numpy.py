# SPDX-License-Identifier: GPL-3.0-or-later
"""NumPy's .npy and .npz."""

import math
import zipfile
from contextlib import ExitStack
from functools import partial
from typing import IO, Any

import numpy as np
from numpy.lib import format as npy_format
from numpy.typing import NDArray

from .source import GRID_ENTRIES, GRID_NAMES, Index, Refusal, Request, Source, Stored, check_holds


def npy(request: Request) -> Source:
    with request.path.open("rb") as file:
        shape, dtype = _header(file, request.path.stat().st_size)
    if dtype.kind not in "biuf":
        raise Refusal(f"it holds {dtype}, not real numbers")
    array = np.load(request.path, mmap_mode="r")
    return Source("NumPy .npy", [Stored("", shape, lambda index: array[index])])


def npz(request: Request, stack: ExitStack) -> Source:
    archive = stack.enter_context(zipfile.ZipFile(request.path))
    members = [member for member in archive.infolist() if member.filename.endswith(".npy")]
    if not members:
        raise Refusal("it is a zip archive without NumPy arrays; save a spreadsheet as CSV")

    def read(member: zipfile.ZipInfo, index: Index) -> NDArray[Any]:
        request.limit(member.filename, member.file_size)
        with archive.open(member) as file:
            return np.asarray(npy_format.read_array(file)[index])

    grid: dict[str, NDArray[Any]] = {}
    arrays = []
    for member in members:
        name = member.filename.removesuffix(".npy")
        with archive.open(member) as file:
            shape, dtype = _header(file, member.file_size)
        if dtype.kind in "biuf":
            arrays.append(Stored(name, shape, partial(read, member), grid))
            if name.lower() in GRID_NAMES and math.prod(shape) <= GRID_ENTRIES:
                grid[name.lower()] = read(member, ())
    return Source("NumPy .npz", arrays)


def _header(file: IO[bytes], size: int) -> tuple[tuple[int, ...], np.dtype[Any]]:
    if npy_format.read_magic(file) == (1, 0):
        shape, _, dtype = npy_format.read_array_header_1_0(file)
    else:
        shape, _, dtype = npy_format.read_array_header_2_0(file)
    if not dtype.hasobject:
        check_holds(math.prod(shape) * dtype.itemsize, size - file.tell())
    return shape, dtype
