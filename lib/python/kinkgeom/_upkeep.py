# SPDX-License-Identifier: GPL-3.0-or-later
"""Keeping a level set up: redistancing, transport and extension, all of which keep thin films."""

from collections.abc import Iterable
from typing import Unpack

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays
from ._arrays import Floats
from ._field import Field
from ._library import check
from ._settings import Settings

# The default width, in the largest cells: as far as any query reads.
_WIDTH = 6


def redistance(
    phi: ArrayLike,
    spacing: ArrayLike = 1.0,
    *,
    width: float | None = None,
    **settings: Unpack[Settings],
) -> Floats:
    """The signed distance to the interface, with phi's sign.

    Parameters
    ----------
    phi, spacing, **settings
        As for `curvature`.
    width : float
        Distances are cut to this, in the spacing's units; 6 of the largest cells by default.

    Returns
    -------
    array of phi's shape
        Ghosts are NaN. It is float32 if phi is.
    """
    return _run(Field(phi, spacing, settings), "redistance", width)


def transport(
    phi: ArrayLike,
    velocity: Iterable[ArrayLike],
    dt: float,
    spacing: ArrayLike = 1.0,
    *,
    width: float | None = None,
    **settings: Unpack[Settings],
) -> Floats:
    """As `redistance`, for the interface after it has moved for the time ``dt``.

    ``velocity`` has a component for each axis: a number, or an array of phi's shape. No node may
    move over 3 cells along any axis.
    """
    field = Field(phi, spacing, settings)
    components = [_arrays.laid_out_as(field.phi, "a velocity", part) for part in velocity]
    if len(components) != field.ndim:
        raise ValueError(f"velocity has {len(components)} components, but phi {field.ndim} axes")
    addresses = np.array([part.ctypes.data for part in components[::-1]], np.uintp)
    return _run(field, "transport", width, addresses, float(dt))


def extend(
    phi: ArrayLike,
    values: ArrayLike,
    spacing: ArrayLike = 1.0,
    *,
    width: float | None = None,
    **settings: Unpack[Settings],
) -> Floats:
    """Extends ``values``, an array of phi's shape, from the interface along its normals.

    Each node within ``width``, which is as for `redistance`, gets the value at its closest point.
    The rest are NaN. Missing values are left out.
    """
    field = Field(phi, spacing, settings)
    return _run(field, "extend", width, _arrays.laid_out_as(field.phi, "values", values))


def extend_curvature(
    phi: ArrayLike,
    spacing: ArrayLike = 1.0,
    *,
    width: float | None = None,
    **settings: Unpack[Settings],
) -> Floats:
    """As `extend`, for the interface's own curvature: 1/R throughout the band round a disc."""
    return _run(Field(phi, spacing, settings), "extend_curvature", width)


def _run(field: Field, name: str, width: float | None, *inputs: object) -> Floats:
    width = _WIDTH * field.spacing.max() if width is None else width
    out = _arrays.blank_twin(field.phi)
    check(field.call(name + _arrays.suffix(out), *inputs, float(width), out))
    return out if out.flags.forc else out.copy()
