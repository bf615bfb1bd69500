# SPDX-License-Identifier: GPL-3.0-or-later
"""VTK's grids: image data (.vti), and legacy structured points or rectilinear grids."""

import math
import re
from typing import Any

import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOLegacy import vtkDataSetReader
from vtkmodules.vtkIOXML import vtkXMLImageDataReader, vtkXMLRectilinearGridReader

from .source import Refusal, Request, Source, Stored, check_holds
from .vtk_errors import refusing

_DAMAGED = "it is damaged, or holds less than its header promises"
_NO_GRID = "it holds {}, not a Cartesian grid; in ParaView, use Resample To Image and save a .vti"


def xml(request: Request, head: bytes) -> Source:
    readers = {"ImageData": vtkXMLImageDataReader, "RectilinearGrid": vtkXMLRectilinearGridReader}
    kind = _word(rb"""<VTKFile[^>]*\stype\s*=\s*["'](\w+)""", head)
    if kind not in readers:
        raise Refusal(_NO_GRID.format(kind))
    extent = [int(n) for n in _word(rb"""WholeExtent\s*=\s*["']([-\d\s]+)""", head).split()]
    nodes = math.prod(high - low + 1 for low, high in zip(extent[::2], extent[1::2], strict=True))
    return _read(request, f"VTK XML {kind}", readers[kind](), nodes)


def legacy(request: Request, head: bytes) -> Source:
    kind = _word(rb"(?im)^\s*DATASET\s+(\w+)", head).upper()
    if kind not in ("STRUCTURED_POINTS", "RECTILINEAR_GRID"):
        raise Refusal(_NO_GRID.format(kind))
    size = re.search(rb"(?im)^\s*DIMENSIONS\s+(\d+)\s+(\d+)\s+(\d+)", head)
    cells = math.prod(max(int(n) - 1, 1) for n in size.groups()) if size else 0
    check_holds(cells // 8, request.path.stat().st_size)  # even at one bit each
    reader: Any = vtkDataSetReader()
    if re.search(rb"(?im)^\s*ASCII\s*$", head):
        # Unless a blank follows the last number, VTK misses a short file and makes the rest up.
        request.limit("the file", request.path.stat().st_size)
        reader.SetInputString(request.path.read_bytes() + b"\n")
        reader.ReadFromInputStringOn()
    reader.ReadAllScalarsOn()
    reader.ReadAllFieldsOn()
    return _read(request, f"legacy VTK {kind}", reader, cells)


def _word(pattern: bytes, head: bytes) -> str:
    if found := re.search(pattern, head):
        return found[1].decode()
    raise Refusal("its VTK header does not describe a grid")


def _read(request: Request, name: str, reader: Any, nodes: int) -> Source:
    request.limit("the file", request.path.stat().st_size)
    request.limit("the grid that its header promises", 8 * nodes)
    reader.SetFileName(str(request.path))
    with refusing(_DAMAGED):
        reader.Update()
    data = reader.GetOutput()
    source = Source(name, [])
    corners = _coordinates(data)
    centres = [(x[1:] + x[:-1]) / 2 if len(x) > 1 else x for x in corners]
    for values, lines, suffix in (
        (data.GetPointData(), corners, ""),
        (data.GetCellData(), centres, " (cells)"),
    ):
        shape = tuple(len(x) for x in lines[::-1])
        grid = dict(zip("xyz", lines, strict=True))
        if data.IsA("vtkImageData"):
            grid |= dict(zip(("dx", "dy", "dz"), data.GetSpacing(), strict=True))
        for array in map(values.GetArray, range(values.GetNumberOfArrays())):
            if array is None or array.GetNumberOfComponents() != 1:
                continue
            if array.GetNumberOfTuples() != math.prod(shape):
                raise Refusal(_DAMAGED)
            label = array.GetName() or ""
            label += suffix if data.GetPointData().HasArray(label) else ""
            read = vtk_to_numpy(array).reshape(shape).__getitem__
            source.arrays.append(Stored(label, shape, read, grid, "zyx"))
    if data.IsA("vtkImageData") and not data.GetDirectionMatrix().IsIdentity():
        source.notes.append("its rotation is ignored: results lie along the array's own axes")
    return source


def _coordinates(data: Any) -> list[Any]:
    if not data.IsA("vtkImageData"):
        lines = data.GetXCoordinates(), data.GetYCoordinates(), data.GetZCoordinates()
        return [vtk_to_numpy(x) for x in lines]
    origin, spacing, extent = data.GetOrigin(), data.GetSpacing(), data.GetExtent()
    return [
        origin[a] + spacing[a] * np.arange(extent[2 * a], extent[2 * a + 1] + 1) for a in range(3)
    ]
