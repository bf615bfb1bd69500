# SPDX-License-Identifier: GPL-3.0-or-later
"""Fields whose geometry is known. No two axes are alike, so that swapped ones show."""

import numpy as np


class Ball:
    """A disc or a sphere, on a grid with unequal spacings."""

    def __init__(self, ndim):
        self.ndim = ndim
        self.shape = (34, 31, 38)[-ndim:]
        self.spacing = np.array((0.1, 0.11, 0.09)[-ndim:])
        self.centre = np.array((1.63, 1.67, 1.71)[-ndim:])
        self.radius = 1.1
        self.position = np.moveaxis(np.indices(self.shape), 0, -1) * self.spacing
        self.r = np.linalg.norm(self.position - self.centre, axis=-1)
        self.phi = self.r - self.radius
        self.normal = (self.position - self.centre) / self.r[..., None]
        self.kappa = (ndim - 1) / self.r
        self.beside = beside_interface(self.phi)


def beside_interface(phi):
    found = np.zeros(phi.shape, bool)
    for axis in range(phi.ndim):
        crossed = np.diff(phi < 0, axis=axis)
        for padding in ((0, 1), (1, 0)):
            found |= np.pad(crossed, [padding if a == axis else (0, 0) for a in range(phi.ndim)])
    return found


def assert_curvature(kappa, ball, rtol=2e-3):
    np.testing.assert_allclose(kappa, np.where(ball.beside, ball.kappa, np.nan), rtol=rtol)
