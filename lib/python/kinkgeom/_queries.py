# SPDX-License-Identifier: GPL-3.0-or-later
"""Questions about the interface. Missing values that prevent an answer cost that point alone."""

from collections.abc import Callable
from ctypes import c_size_t
from typing import Any, Unpack, get_args

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays
from ._arrays import Floats
from ._field import Field
from ._library import CLOSEST, NO_CROSSING, NO_INTERFACE, NOT_FINITE, OK, RESULT, check
from ._points import ClosestPoints, Crossings, Nodes, unpack
from ._settings import Boundary, Settings

# A whole result is 12 times the size of a number, so they are fetched in slabs of this many nodes.
_SLAB_NODES = 1 << 19


def curvature(phi: ArrayLike, spacing: ArrayLike = 1.0, **settings: Unpack[Settings]) -> Floats:
    """The curvature at the nodes that have an axis neighbour across the interface.

    Parameters
    ----------
    phi : 2D or 3D array
        The level set, negative inside.
    spacing : float or one for each axis
        The distance between nodes.
    **settings
        See `Settings`.

    Returns
    -------
    array of phi's shape
        The curvature of the level curve through each such node, and NaN elsewhere. It is float32
        if phi is.
    """
    return _curvature(Field(phi, spacing, settings))


def normals(phi: ArrayLike, spacing: ArrayLike = 1.0, **settings: Unpack[Settings]) -> Floats:
    """The outward unit normals at the nodes that `curvature` answers for, and NaN elsewhere.

    The shape is ``(phi.ndim, *phi.shape)``: component k lies along axis k, as in `numpy.gradient`.
    """
    field = Field(phi, spacing, settings)
    out = np.full((field.ndim, *field.phi.shape), np.nan, field.phi.dtype)
    interior = out[(slice(None, None, -1), *(slice(n, None) for n in field.first))]
    _fill(field, "normal_box" + _arrays.suffix(out), field.first, field.last, interior)
    return out


def interface_nodes(
    phi: ArrayLike,
    spacing: ArrayLike = 1.0,
    *,
    progress: Callable[[float], object] | None = None,
    **settings: Unpack[Settings],
) -> Nodes:
    """All that is known at the nodes that `curvature` answers for, error estimates included.

    ``progress`` is called from time to time with the share of the work that is done.
    """
    field = Field(phi, spacing, settings)
    first, last = field.first, field.last
    shape = last - first + 1
    thickness = max(1, _SLAB_NODES // int(shape[1:].prod()))
    index, results = [], []
    for start in range(0, shape[0], thickness):
        slab = np.empty((min(thickness, shape[0] - start), *shape[1:]), RESULT)
        slab["kappa"] = np.nan
        first[0] = field.first[0] + start
        last[0] = first[0] + len(slab) - 1
        _fill(field, "curvature_box_e", first, last, slab)
        found = ~np.isnan(slab["kappa"])
        index.append(np.argwhere(found) + first)
        results.append(slab[found])
        if progress:
            progress((start + len(slab)) / shape[0])
    nodes = np.concatenate(index)
    return Nodes(field.positions(nodes), index=nodes, **unpack(np.concatenate(results), field.ndim))


def crossings(phi: ArrayLike, spacing: ArrayLike = 1.0, **settings: Unpack[Settings]) -> Crossings:
    """The points where the interface crosses the grid's edges, with its own geometry there.

    An edge belongs to its first node. So those across a periodic seam, and those from the interior
    into the ghosts of a high side, are included.
    """
    field = Field(phi, spacing, settings)
    beside = ~np.isnan(_curvature(field))
    found = [_crossings_along(field, axis, beside) for axis in range(field.ndim)]
    index, axis, results = (np.concatenate(part) for part in zip(*found, strict=True))
    fraction = results["fraction"].copy()
    position = field.positions(index + fraction[:, None] * np.eye(field.ndim)[axis])
    return Crossings(
        position, index=index, axis=axis, fraction=fraction, **unpack(results, field.ndim)
    )


def closest_points(
    phi: ArrayLike, points: ArrayLike, spacing: ArrayLike = 1.0, **settings: Unpack[Settings]
) -> ClosestPoints:
    """The point of the interface that is closest to each of some positions within the grid.

    ``points`` has shape ``(..., phi.ndim)``, and the results keep its leading axes. Where phi leads
    to no interface, because it is flat or missing, they are NaN and the scheme is -1.
    """
    field = Field(phi, spacing, settings)
    ndim = field.ndim
    given = _arrays.floats("points", points)
    if given.shape[-1:] != (ndim,):
        raise ValueError(f"points has shape {given.shape}, but its last axis must be {ndim} long")
    positions = np.ascontiguousarray((given - field.origin)[..., ::-1], np.float64)
    closest = np.zeros(given.shape[:-1], CLOSEST)
    statuses = np.empty(closest.shape, np.intc)
    field.call("python_closest_points", ndim, c_size_t(closest.size), positions, closest, statuses)
    for at in np.argwhere(~np.isin(statuses, (OK, NO_INTERFACE, NOT_FINITE)))[:1]:
        check(statuses[tuple(at)], f"the point {given[tuple(at)].tolist()}")

    columns = unpack(closest["geometry"], ndim)
    columns["position"] = closest["point"][..., ndim - 1 :: -1] + field.origin
    columns["distance"] = closest["distance"].copy()
    for name in columns.keys() - {"flags"}:
        columns[name][statuses != OK] = -1 if name == "scheme" else np.nan
    return ClosestPoints(**columns)


def _fill(field: Field, name: str, first: ArrayLike, last: ArrayLike, out: NDArray[Any]) -> None:
    corners = _arrays.indices(first), _arrays.indices(last)
    status = field.call(name, *corners, out, _arrays.strides(out))
    if status != NOT_FINITE:
        check(status)


def _curvature(field: Field) -> Floats:
    out = np.full_like(field.phi, np.nan)
    interior = out[tuple(slice(n, None) for n in field.first)]
    _fill(field, "curvature_box" + _arrays.suffix(out), field.first, field.last, interior)
    return out


def _crossings_along(
    field: Field, axis: int, beside: NDArray[np.bool_]
) -> tuple[NDArray[np.intp], NDArray[np.intp], NDArray[np.void]]:
    """Asks C about each edge that has the interface beside both its ends."""
    beyond = get_args(Boundary)[field.boundary[axis, 1]]
    next_beside = np.roll(beside, -1, axis)
    goes_on = beyond == "periodic" or (beyond == "open" and field.ghosts[axis, 1] > 0)
    next_beside.swapaxes(0, axis)[field.last[axis]] = goes_on
    index = np.argwhere(beside & next_beside)
    results = np.empty(len(index), RESULT)
    statuses = np.empty(len(index), np.intc)
    edges = field.c_axis(axis), c_size_t(len(index)), _arrays.indices(index)
    field.call("python_crossings", field.ndim, *edges, results, statuses)
    for status in np.setdiff1d(statuses, (NO_CROSSING, NOT_FINITE)):
        check(status)
    crossed = statuses == OK
    return index[crossed], np.full(crossed.sum(), axis), results[crossed]
