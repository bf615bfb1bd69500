# SPDX-License-Identifier: GPL-3.0-or-later
"""What every reader gives: the arrays of a file, not yet read."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from numpy.typing import ArrayLike, NDArray

Index = tuple[int | slice, ...]

# Small arrays and attributes of these names say where the nodes lie.
GRID_NAMES = {"spacing", "origin", "h", "x", "y", "z", "dx", "dy", "dz", "x0", "y0", "z0"}
# The most entries that such an array may have.
GRID_ENTRIES = 1 << 20


class Refusal(Exception):
    """Why the command cannot go on, in words for its user."""


@dataclass(frozen=True)
class Request:
    """What a reader is asked."""

    path: Path
    max_bytes: float
    decimal: str | None

    def limit(self, what: str, size: float, share: float = 1) -> None:
        """Refuses what takes more bytes than this share of --max-size."""
        if size > share * self.max_bytes:
            raise Refusal(
                f"{what} takes {size / 1e9:.3g} GB, over the limit of "
                f"{share * self.max_bytes / 1e9:.3g} GB; raise --max-size if you have the memory"
            )


@dataclass
class Stored:
    """One array of real numbers."""

    name: str
    shape: tuple[int, ...]
    read: Callable[[Index], NDArray[Any]]
    grid: Mapping[str, ArrayLike] = field(default_factory=dict)  # by GRID_NAMES
    axes: str | None = None  # where the format says


@dataclass
class Source:
    """A file: its format in words, and its arrays."""

    format: str
    arrays: list[Stored]
    notes: list[str] = field(default_factory=list)


def check_holds(promised: int, held: int) -> None:
    if promised > held:
        raise Refusal(f"its header promises {promised} bytes, but it holds {held}: it is cut short")
