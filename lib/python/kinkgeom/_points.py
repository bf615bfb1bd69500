# SPDX-License-Identifier: GPL-3.0-or-later
"""Whole results, as arrays."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True, eq=False)
class Points:
    """The geometry at some points. Every attribute has a row for each point.

    Attributes
    ----------
    position, normal
        With a column for each axis. Normals point outwards.
    curvature
        The sum of the principal curvatures.
    principal
        Two columns, the greater first; in plane 2D, the curvature and 0.
    error
        An estimate of the curvature's error: one standard deviation, bias included.
    scheme, flags
        Values of `Scheme`, and sums of `Flag`.
    """

    position: NDArray[np.float64]
    normal: NDArray[np.float64]
    curvature: NDArray[np.float64]
    principal: NDArray[np.float64]
    error: NDArray[np.float64]
    scheme: NDArray[np.intc]
    flags: NDArray[np.uintc]


@dataclass(frozen=True, eq=False)
class Nodes(Points):
    """`Points` at nodes, whose values are ``phi[tuple(index.T)]``."""

    index: NDArray[np.intp]


@dataclass(frozen=True, eq=False)
class Crossings(Points):
    """`Points` at ``fraction`` of the way from the node ``index`` to the next along ``axis``."""

    index: NDArray[np.intp]
    axis: NDArray[np.intp]
    fraction: NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class ClosestPoints(Points):
    """`Points` at ``distance`` from those that were asked about, with the sign of phi there."""

    distance: NDArray[np.float64]


def unpack(results: NDArray[np.void], ndim: int) -> dict[str, Any]:
    """All of `Points` but the position, from an array of kg_result."""
    columns = {name: results[name] for name in ("principal", "error", "scheme", "flags")}
    columns.update(curvature=results["kappa"], normal=results["normal"][..., ndim - 1 :: -1])
    return {name: column.copy() for name, column in columns.items()}
