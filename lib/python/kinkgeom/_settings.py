# SPDX-License-Identifier: GPL-3.0-or-later
"""The keywords that every function takes."""

from collections.abc import Mapping, Sequence
from typing import Literal, TypedDict

from numpy.typing import ArrayLike

Boundary = Literal["open", "periodic", "mirror_node", "mirror_face"]
Method = Literal["auto", "spline", "central"]
Inside = Literal["negative", "positive"]
Profile = Literal["distance", "diffuse", "fraction"]
Side = Literal["low", "high"]


class Settings(TypedDict, total=False):
    """The keywords that describe a field. None stands for the default.

    Attributes
    ----------
    method : {"auto", "spline", "central"}
        "spline" is Lervåg's, for 2D only; "central" is central differences, spikes and all.
    inside : {"negative", "positive"}
        The sign of phi inside a body; with a profile, that of the distances that are returned. A
        drop's curvature is positive under both.
    level : float
        The value of phi at the interface; 0 by default.
    profile : {"distance", "diffuse", "fraction"}
        What phi is: a level set, a phase field of any width, or each cell's share of the inside.
    bulk : (float, float)
        A diffuse profile's or a fraction's values outside and inside; (0, 1) by default.
    origin : float or one for each axis
        The position of the array's first node; 0 by default.
    coordinates : a 1D array for each axis, or a mapping from some axes to theirs
        The nodes' increasing positions along a stretched axis, in place of spacing and origin.
    boundary : {"open", "periodic", "mirror_node", "mirror_face"}
        One for all sides, or for each axis either one or a pair (low, high). A mirror passes
        through the last interior node, or half a cell beyond it.
    contact_angle : mapping from (axis, "low" or "high") to float or array
        Makes a mirror a wall. The angle is in radians, through the inside phase. An array has
        phi's shape without that axis.
    ghosts : int
        Outer layers that are read but get no results; given as ``boundary`` is.
    radial_axis : int
        Makes a 2D field a body of revolution, with the position along this axis as the radius.
    merge_gap : float
        The thickness below which a film is a neck; a third of the least spacing by default.
    reach : int
        How many nodes a query reads along each axis, from 2 to 6; 6 by default.
    threads : int
        For the calls on a whole grid; 1 by default. Results do not depend on it.
    spline_eta, spline_mu, spline_points, spline_slope
        The parameters of the spline method, as in ``kinkgeom/paper.h``.
    """

    method: Method | None
    inside: Inside | None
    level: float | None
    profile: Profile | None
    bulk: tuple[float, float] | None
    origin: ArrayLike | None
    coordinates: Sequence[ArrayLike] | Mapping[int, ArrayLike] | None
    boundary: Boundary | Sequence[Boundary | tuple[Boundary, Boundary]] | None
    contact_angle: Mapping[tuple[int, Side], ArrayLike] | None
    ghosts: int | Sequence[int | tuple[int, int]] | None
    radial_axis: int | None
    merge_gap: float | None
    reach: int | None
    threads: int | None
    spline_eta: float | None
    spline_mu: float | None
    spline_points: int | None
    spline_slope: float | None
