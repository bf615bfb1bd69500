# SPDX-License-Identifier: GPL-3.0-or-later
"""Two drops at rest in FiPy, with surface tension from FiPy's curvature and from kinkgeom's.

FiPy solves for the pressure that balances surface tension. Exactly, that is Laplace's sigma / R in
each drop, and no force is left over to drive a flow. Only the curvature differs between the runs.
"""

from collections.abc import Callable
from typing import Any

import fipy
import numpy as np

import kinkgeom

CELLS = (64, 112)  # along y and x
SPACING = 0.01
RADIUS = 20 * SPACING
SIGMA = 1.0


def fipy_curvature(phi: Any) -> Any:
    """The divergence of the unit normal, by FiPy's operators."""
    return (phi.faceGrad / phi.faceGrad.mag).divergence


def kinkgeom_curvature(phi: Any) -> Any:
    """FiPy numbers a grid's cells with x fastest, so a reshape is all that it takes."""
    kappa = kinkgeom.curvature(phi.value.reshape(CELLS), SPACING)
    return fipy.CellVariable(phi.mesh, value=np.nan_to_num(kappa).ravel())


def two_drops(gap: float) -> Any:
    """Their level set, a little off the grid's lines, with this many cells between them."""
    mesh = fipy.Grid2D(dx=SPACING, dy=SPACING, ny=CELLS[0], nx=CELLS[1])
    x, y = np.asarray(mesh.cellCenters) - np.array([[0.5637], [0.3213]])
    dx, dy = (RADIUS + gap * SPACING / 2) * np.array([np.cos(0.3), np.sin(0.3)])
    distance = np.minimum(np.hypot(x - dx, y - dy), np.hypot(x + dx, y + dy)) - RADIUS
    return fipy.CellVariable(mesh, value=distance)


def errors(phi: Any, curvature: Callable[[Any], Any]) -> tuple[float, float]:
    """The greatest error of pressure, over sigma / R, and force left over, over sigma / (R h)."""
    inside = fipy.CellVariable(phi.mesh, value=1.0 * (phi.value < 0))
    nearness = 1 / abs(phi)  # these weights interpolate to where the interface crosses a face
    kappa = (curvature(phi) * nearness).faceValue / nearness.faceValue
    tension = SIGMA * kappa * inside.faceGrad

    pressure = fipy.CellVariable(phi.mesh)
    pressure.constrain(0.0, phi.mesh.exteriorFaces)
    (fipy.DiffusionTerm() == tension.divergence).solve(pressure, solver=fipy.LinearLUSolver())

    laplace = SIGMA / RADIUS
    left_over = ((tension - pressure.faceGrad).value * phi.mesh.faceNormals).sum(axis=0)
    return (
        float(abs(pressure.value / laplace - inside.value).max()),
        float(abs(left_over).max() * SPACING / laplace),
    )


def main() -> None:
    print(f"{'':5}{'Error of pressure':>22}{'Force left over':>22}")
    print(f"{'Gap':5}" + 2 * f"{'FiPy':>11}{'kinkgeom':>11}")
    for gap in (10, 2, 1):
        phi = two_drops(gap)
        pairs = zip(errors(phi, fipy_curvature), errors(phi, kinkgeom_curvature), strict=True)
        print(f"{gap:<5}" + "".join(f"{own:11.2g}{ours:11.2g}" for own, ours in pairs))


if __name__ == "__main__":
    main()
