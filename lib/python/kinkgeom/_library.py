# SPDX-License-Identifier: GPL-3.0-or-later
"""The C library: its types, its statuses, and a way to call it."""

import ctypes
import enum
from importlib import resources
from typing import Any

import numpy as np

OK, NOT_FINITE, NO_MEMORY, NO_CROSSING, NO_INTERFACE = 0, 6, 7, 14, 15

RESULT = np.dtype(
    [
        ("kappa", "f8"),
        ("normal", "f8", 3),
        ("principal", "f8", 2),
        ("fraction", "f8"),
        ("scheme", np.intc),
        ("flags", np.uintc),
        ("error", "f8"),
        ("reserved", "f8", 3),
    ],
    align=True,
)
CLOSEST = np.dtype([("point", "f8", 3), ("distance", "f8"), ("geometry", RESULT)], align=True)

_library = ctypes.CDLL(str(resources.files("kinkgeom") / "libkinkgeom.so"))
_library.kg_strerror.restype = _library.kg_version.restype = ctypes.c_char_p


class Scheme(enum.IntEnum):
    """The scheme that gave a value, or the largest share of a blended one."""

    CENTRAL = 0
    SPLINE = 1
    STENCIL = 2
    FIT = 3
    CONTOUR = 4


class Flag(enum.IntFlag):
    """Reasons to trust a finite value less."""

    UNDER_RESOLVED = 1
    LIMITED = 2
    MISSING_DATA = 4
    DEGENERATE = 8


class Error(ValueError):
    """The C library refused a call. ``status`` is its ``kg_status``."""

    status: int


def version() -> str:
    return str(_library.kg_version().decode())


def call(name: str, *arguments: object) -> int:
    """Calls kg_NAME without the GIL. An array stands for the address of its first element."""
    return int(getattr(_library, "kg_" + name)(*map(_to_c, arguments)))


def check(status: int, subject: str = "") -> None:
    """Raises for any status but success."""
    if status == OK:
        return
    words = (subject and subject + ": ") + _library.kg_strerror(int(status)).decode()
    if status == NO_MEMORY:
        raise MemoryError(words)
    error = Error(words)
    error.status = int(status)
    raise error


def _to_c(argument: Any) -> Any:
    if isinstance(argument, np.ndarray):
        return ctypes.c_void_p(argument.ctypes.data)
    if isinstance(argument, float):
        return ctypes.c_double(argument)
    if isinstance(argument, int):  # one that is too large must stay so, and not wrap round
        most = int(np.iinfo(np.intc).max)
        return ctypes.c_int(max(-most, min(argument, most)))
    return argument
