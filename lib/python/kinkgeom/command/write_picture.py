# SPDX-License-Identifier: GPL-3.0-or-later
"""A picture of the curvature along the interface; in 3D, a slice across each axis."""

from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.colors import Normalize
from matplotlib.figure import Figure

from .. import Nodes
from .choose import Field

# The colours span this percentile of the magnitudes, so that a few corners do not take them all.
_PERCENTILE = 99
_PANEL_INCHES = 5


def write(path: Path, field: Field, nodes: Nodes, level: float, title: str) -> None:
    kappa = nodes.curvature
    limit = float(np.percentile(abs(kappa), _PERCENTILE)) or 1.0
    by_letter = sorted(range(field.phi.ndim), key=lambda n: field.axes[n].letter)
    cuts = by_letter[::-1] if field.phi.ndim == 3 else [None]
    size = _PANEL_INCHES * len(cuts) + 1.5, _PANEL_INCHES
    figure = Figure(figsize=size, dpi=150, layout="compressed")
    panels = figure.subplots(1, len(cuts), squeeze=False)[0]
    for panel, cut in zip(panels, cuts, strict=True):
        dots = _draw(panel, field, nodes, level, [n for n in by_letter if n != cut], cut)
        dots.set_norm(Normalize(-limit, limit))
    beyond = ["neither", "min", "max", "both"][(kappa.min() < -limit) + 2 * (kappa.max() > limit)]
    figure.colorbar(dots, ax=panels, label="curvature", extend=beyond)
    figure.suptitle(f"Curvature of {title}", parse_math=False)
    figure.savefig(path, bbox_inches="tight")


def _draw(
    panel: Any, field: Field, nodes: Nodes, level: float, shown: list[int], cut: int | None
) -> Any:
    """Draws the contour, and a dot for each interface node, in the plane with the most of them."""
    plane = field.phi.transpose(shown[::-1] + ([] if cut is None else [cut]))
    within = np.ones(len(nodes.index), bool)
    if cut is not None:
        steepness = 1 - nodes.normal[:, cut] ** 2  # a plane that grazes a body shows little
        layer = np.bincount(nodes.index[:, cut], steepness).argmax()
        plane, within = plane[..., layer], nodes.index[:, cut] == layer
        panel.set_title(f"{field.axes[cut].letter} = {field.axes[cut].positions[layer]:.6g}")
    across, up = (field.axes[n] for n in shown)
    i, j = nodes.index[within][:, shown].T
    cell = 0.8 * 72 * _PANEL_INCHES / max(plane.shape)  # in points
    dots = panel.scatter(
        across.positions[i],
        up.positions[j],
        c=nodes.curvature[within],
        s=max(cell, 2) ** 2,
        cmap="coolwarm",
        linewidths=0,
        rasterized=len(i) > 10_000,
    )
    if (plane < level).any() and (plane > level).any():
        width = min(0.6, cell / 5)
        panel.contour(across.positions, up.positions, plane, [level], colors="k", linewidths=width)
    panel.set(xlim=across.positions[[0, -1]], ylim=up.positions[[0, -1]], aspect="equal")
    panel.set(xlabel=across.letter, ylabel=up.letter)
    return dots
