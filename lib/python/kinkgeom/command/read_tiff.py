# SPDX-License-Identifier: GPL-3.0-or-later
"""TIFF pictures and stacks."""

import logging
import math
from contextlib import ExitStack
from functools import partial
from typing import Any

import numpy as np
import tifffile
from numpy.typing import NDArray

from .source import Index, Refusal, Request, Source, Stored, check_holds

# Pixels to the unit that programs write when they know of none.
_NO_RESOLUTION = (0, 1, 72, 96)


class _Refuse(logging.Handler):
    """tifffile only logs a broken chain of pages, and goes on with those before the break."""

    def emit(self, record: logging.LogRecord) -> None:
        raise Refusal(f"it is damaged or cut short: {record.getMessage()}")


def read(request: Request, stack: ExitStack) -> Source:
    handler = _Refuse(logging.ERROR)
    logging.getLogger("tifffile").addHandler(handler)
    stack.callback(logging.getLogger("tifffile").removeHandler, handler)
    file = stack.enter_context(tifffile.TiffFile(request.path))

    def values(series: Any, index: Index) -> NDArray[Any]:
        request.limit("the stack", math.prod(series.shape) * series.dtype.itemsize)
        if series.keyframe.photometric == tifffile.PHOTOMETRIC.RGB and series.axes[-1] == "S":
            raise Refusal("it is a colour picture; save the field as grey values")
        for page in series:
            if page is None:
                raise Refusal("its header promises pages that it does not hold")
            ends = map(sum, zip(page.dataoffsets, page.databytecounts, strict=True))
            check_holds(max(ends), page.parent.filehandle.size)
        return np.asarray(series.asarray()[index])

    all_series: list[Any] = list(file.series)
    if len(all_series) > 1 and {(s.shape, s.axes) for s in all_series} == {
        (all_series[0].shape, "YX")
    }:  # a stack that was written page by page
        file = stack.enter_context(tifffile.TiffFile(request.path, is_shaped=False))
        all_series = list(file.series)
    arrays = []
    for number, series in enumerate(all_series):
        axes = series.axes.lower() if set(series.axes) <= set("TZYX") else None
        name = str(number) if len(all_series) > 1 else ""
        arrays.append(
            Stored(name, series.shape, partial(values, series), _grid(file, series), axes)
        )
    return Source("TIFF", arrays)


def _grid(file: Any, series: Any) -> dict[str, float]:
    resolution = zip(("dx", "dy"), series.keyframe.resolution, strict=True)
    grid = {
        name: 1 / pixels
        for name, pixels in resolution
        if pixels not in _NO_RESOLUTION or (pixels and file.is_imagej)
    }
    if "spacing" in (file.imagej_metadata or {}):
        grid["dz"] = file.imagej_metadata["spacing"]
    if file.is_ome:
        images = tifffile.xml2dict(file.ome_metadata)["OME"]["Image"]
        pixels = (images[file.series.index(series)] if isinstance(images, list) else images)[
            "Pixels"
        ]
        sizes = {"d" + axis: pixels.get("PhysicalSize" + axis.upper()) for axis in "xyz"}
        grid |= {name: size for name, size in sizes.items() if size}
    return grid
