# SPDX-License-Identifier: GPL-3.0-or-later
"""MetaImage: .mha, and .mhd with its data beside it."""

import math
import re
from typing import Any

import numpy as np
import SimpleITK
from numpy.typing import NDArray

from .source import Index, Refusal, Request, Source, Stored, check_holds


def read(request: Request, head: bytes) -> Source:
    reader: Any = SimpleITK.ImageFileReader()
    reader.SetImageIO("MetaImageIO")
    reader.SetFileName(str(request.path))
    reader.ReadImageInformation()
    if reader.GetNumberOfComponents() != 1:
        raise Refusal(f"it has {reader.GetNumberOfComponents()} values at each node, not one")
    size = reader.GetSize()
    width = SimpleITK.Image([1, 1], reader.GetPixelID()).GetSizeOfPixelComponent()

    def values(index: Index) -> NDArray[Any]:
        _check_data(request, head, math.prod(size) * width)
        request.limit("the image", math.prod(size) * width)
        return np.asarray(SimpleITK.GetArrayFromImage(reader.Execute())[index])

    grid = {"spacing": reader.GetSpacing()[::-1], "origin": reader.GetOrigin()[::-1]}
    source = Source("MetaImage", [Stored("", size[::-1], values, grid, "tzyx"[-len(size) :])])
    if not np.allclose(reader.GetDirection(), np.eye(len(size)).ravel()):
        source.notes.append("its rotation is ignored: results lie along the array's own axes")
    return source


def _check_data(request: Request, head: bytes, promised: int) -> None:
    """ITK sets the memory aside before it finds that the data are short, and names no cause."""
    place = re.search(rb"ElementDataFile\s*=\s*(.*?)\s*?\n", head + b"\n")
    if not place or place[1].startswith(b"LIST") or b"%" in place[1]:
        return
    if re.search(rb"(CompressedData\s*=\s*[Tt1]|BinaryData\s*=\s*[Ff0])", head):
        packed = re.search(rb"CompressedDataSize\s*=\s*(\d+)", head)
        promised = int(packed[1]) if packed else 0
    if place[1].upper() == b"LOCAL":
        check_holds(promised, request.path.stat().st_size - place.end())
    else:
        check_holds(promised, (request.path.parent / place[1].decode()).stat().st_size)
