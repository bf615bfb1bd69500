# SPDX-License-Identifier: GPL-3.0-or-later
"""Normals, curvature and upkeep of level sets that stay right where interfaces nearly touch.

    >>> import numpy as np, kinkgeom
    >>> y, x = np.mgrid[-32:33, -32:33]
    >>> float(kinkgeom.curvature(np.hypot(x, y) - 20)[32, 52].round(3))
    0.05

``phi`` is a 2D or 3D array, negative inside. Normals point outwards, and a drop's curvature is 1/r
in 2D and 2/r in 3D. Spacings, positions and the components of vectors follow the array's axes.
Every function takes the keywords of `Settings`, and releases the GIL while it works.

A float32 or float64 array is read where it lies, whatever its strides. Other real types are
converted. NaN, Inf and masked entries count as missing.
"""

from ._library import Error, Flag, Scheme, version
from ._points import ClosestPoints, Crossings, Nodes, Points
from ._queries import closest_points, crossings, curvature, interface_nodes, normals
from ._settings import Settings
from ._upkeep import extend, extend_curvature, redistance, transport

__version__ = version()
__all__ = [
    "ClosestPoints",
    "Crossings",
    "Error",
    "Flag",
    "Nodes",
    "Points",
    "Scheme",
    "Settings",
    "closest_points",
    "crossings",
    "curvature",
    "extend",
    "extend_curvature",
    "interface_nodes",
    "normals",
    "redistance",
    "transport",
]
