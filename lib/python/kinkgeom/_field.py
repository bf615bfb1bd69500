# SPDX-License-Identifier: GPL-3.0-or-later
"""A kg_field over an array, set up from keywords."""

import ctypes
import operator
import weakref
from collections.abc import Callable, Mapping
from typing import Any, get_args

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays
from ._library import call, check
from ._settings import Boundary, Inside, Method, Profile, Settings, Side


def _choice(names: Any) -> Callable[[Any], int]:
    """From a name to its number in C, which is its place in the Literal."""

    def number(name: Any) -> int:
        if name not in get_args(names):
            raise ValueError(f"{name!r} is not one of {', '.join(map(repr, get_args(names)))}")
        return get_args(names).index(name)

    return number


# The keywords that are one number in C.
_PLAIN: dict[str, tuple[str, Callable[[Any], float]]] = {
    "method": ("field_set_method", _choice(Method)),
    "inside": ("field_set_inside", _choice(Inside)),
    "level": ("field_set_level", float),
    "merge_gap": ("field_set_merge_gap", float),
    "reach": ("field_set_reach", operator.index),
    "threads": ("field_set_threads", operator.index),
    "spline_eta": ("paper_set_eta", float),
    "spline_mu": ("paper_set_mu", float),
    "spline_points": ("paper_set_points", operator.index),
    "spline_slope": ("paper_set_slope", float),
}


class Field:
    """Holds the C field, and the arrays that it points into. Its attributes follow phi's axes."""

    def __init__(self, phi: ArrayLike, spacing: ArrayLike, settings: Settings) -> None:
        for name in settings.keys() - Settings.__annotations__.keys():
            known = ", ".join(Settings.__annotations__)
            raise TypeError(f"unexpected keyword argument {name!r}; the settings are {known}")
        self.phi = _arrays.addressable(_arrays.floats("phi", phi))
        self.ndim = self.phi.ndim
        if self.ndim not in (2, 3):
            raise ValueError(f"phi must have 2 or 3 axes, but has shape {self.phi.shape}")
        self.spacing = self._per_axis("spacing", spacing)
        self.origin = np.zeros(self.ndim)
        self.ghosts = np.zeros((self.ndim, 2), int)
        self.boundary = np.zeros((self.ndim, 2), int)
        self.coordinates: dict[int, NDArray[np.float64]] = {}
        self._create()
        self._given: dict[str, Any] = {k: v for k, v in settings.items() if v is not None}
        for name in Settings.__annotations__:  # in that order: some rest on earlier ones
            if name in self._given:
                self._apply(name, self._given[name])

    @property
    def first(self) -> NDArray[np.int_]:
        """The interior's first node."""
        return self.ghosts[:, 0].copy()

    @property
    def last(self) -> NDArray[np.int_]:
        """The interior's last node."""
        return np.asarray(self.phi.shape - self.ghosts[:, 1] - 1)

    def call(self, name: str, *arguments: object) -> int:
        return call(name, self._handle, *arguments)

    def c_axis(self, axis: int) -> int:
        if not -self.ndim <= operator.index(axis) < self.ndim:
            raise ValueError(f"phi has no axis {axis}")
        return self.ndim - 1 - int(axis) % self.ndim

    def positions(self, index: NDArray[Any]) -> NDArray[np.float64]:
        """Where these indices lie, a row for each; they may have fractions."""
        positions = np.asarray(self.origin + index * self.spacing, np.float64)
        for axis, x in self.coordinates.items():
            gaps = np.diff(x)
            seam = (gaps[0] ** 2 / gaps[1] + gaps[-1] ** 2 / gaps[-2]) / 2  # as kinkgeom.h has it
            positions[:, axis] = np.interp(index[:, axis], range(len(x) + 1), [*x, x[-1] + seam])
        return positions

    def _create(self) -> None:
        self._handle = ctypes.c_void_p()
        name = f"field_create_{self.ndim}d{_arrays.suffix(self.phi)}"
        grid = *self.phi.shape[::-1], *self.spacing[::-1]
        status = call(name, ctypes.byref(self._handle), self.phi, *grid)
        check(status, f"shape {self.phi.shape}, spacing {self.spacing.tolist()}")
        weakref.finalize(self, call, "field_destroy", self._handle).atexit = False
        check(self.call("field_set_strides", _arrays.strides(self.phi)))

    def _per_axis(self, name: str, given: ArrayLike) -> NDArray[np.float64]:
        values = _arrays.floats(name, given)
        if values.shape not in ((), (self.ndim,)):
            raise ValueError(f"{name} needs one number, or one for each of {self.ndim} axes")
        return np.full(self.ndim, values, np.float64)

    def _apply(self, name: str, value: Any) -> None:
        try:
            if name in _PLAIN:
                setter, convert = _PLAIN[name]
                check(self.call(setter, convert(value)))
            else:
                getattr(self, "_set_" + name)(value)
        except (TypeError, ValueError) as error:
            error.args = (f"{name}: {error}",)
            raise

    def _set_sides(self, setter: str, given: Any, convert: Callable[[Any], int]) -> NDArray[Any]:
        axes = [given] * self.ndim if np.isscalar(given) else list(given)
        pairs: list[Any] = [(sides, sides) if np.isscalar(sides) else sides for sides in axes]
        if [len(pair) for pair in pairs] != [2] * self.ndim:
            raise ValueError(f"give one value, or one or a pair for each of {self.ndim} axes")
        numbers = [(convert(low), convert(high)) for low, high in pairs]
        for axis, (low, high) in enumerate(numbers):
            check(self.call(setter, self.c_axis(axis), low, high))
        return np.array(numbers)

    def _set_boundary(self, boundary: Any) -> None:
        self.boundary = self._set_sides("field_set_boundary", boundary, _choice(Boundary))

    def _set_ghosts(self, ghosts: Any) -> None:
        self.ghosts = self._set_sides("field_set_ghosts", ghosts, operator.index)

    def _set_origin(self, origin: ArrayLike) -> None:
        self.origin = self._per_axis("it", origin)
        if not np.isfinite(self.origin).all():
            raise ValueError("it is not finite")

    def _set_profile(self, profile: Profile) -> None:
        outside, inside = map(float, self._given.get("bulk", (0, 1)))
        check(self.call("field_set_profile", _choice(Profile)(profile), outside, inside))

    def _set_bulk(self, _: object) -> None:
        if self._given.get("profile", "distance") == "distance":
            raise ValueError('it goes with profile="diffuse" or "fraction"')

    def _set_coordinates(self, coordinates: Any) -> None:
        lines = coordinates.items() if isinstance(coordinates, Mapping) else enumerate(coordinates)
        for axis, given in lines:
            c_axis = self.c_axis(axis)
            x = _arrays.packed(f"axis {axis}", given, (self.phi.shape[axis],))
            check(self.call("field_set_coordinates", c_axis, x))
            self.coordinates[axis] = x
            self.origin[axis], self.spacing[axis] = 0, np.diff(x).max()

    def _set_contact_angle(self, walls: Any) -> None:
        if not isinstance(walls, Mapping):
            raise TypeError('give a mapping, such as {(0, "low"): radians}')
        for (axis, side), radians in walls.items():
            wall = self.c_axis(axis), _choice(Side)(side)
            if np.ndim(radians) == 0:
                check(self.call("field_set_contact_angle", *wall, float(radians)))
            else:
                shape = tuple(np.delete(self.phi.shape, axis).tolist())
                angles = _arrays.packed("a wall's array", radians, shape)
                check(self.call("field_set_contact_angles", *wall, angles))

    def _set_radial_axis(self, axis: int) -> None:
        check(self.call("field_set_axisymmetric", self.c_axis(axis), self.origin[axis]))
