# SPDX-License-Identifier: GPL-3.0-or-later
"""field-curvature on 50 frames of a Flash-X boiling simulation, found through KG_TEST_DATA.

There is no exact curvature, but its integral around a closed contour is 2 pi. The contours are
traced here, without the project's code. As in the reference figures, a cell with four crossings
joins its two inside corners.
"""
import functools
import os
import unittest
from pathlib import Path

import numpy as np

from support import ProgramTest

DATA = Path(os.environ.get("KG_TEST_DATA", "")).resolve() / "boiling-50x64x64.f32"
SPACING = 0.25
LAST = 63


def successors(phi):
    """Maps each crossed edge, as (inside node, outside node), to the contour's next."""
    following = {}
    inside = phi < 0
    count = inside[:-1, :-1] * 1 + inside[1:, :-1] + inside[:-1, 1:] + inside[1:, 1:]
    for j, i in np.argwhere(count % 4).tolist():
        ring = [(j, i), (j, i + 1), (j + 1, i + 1), (j + 1, i)]
        for side in range(4):
            a, b, c, d = ring[side:] + ring[:side]
            if inside[a] and not inside[b]:
                following[a, b] = (c, b) if inside[c] else (d, c) if inside[d] else (a, d)
    return following


def closed_contours(phi):
    following = successors(phi)
    while following:
        edges = [next(iter(following))]
        while edges[-1] in following:
            edges.append(following.pop(edges[-1]))
        if edges[-1] == edges[0]:
            yield np.array(edges)


@functools.cache
def judged_contours():
    """Those with more than 24 crossings that stay 2 cells clear of the boundary."""
    found = []
    for frame, phi in enumerate(-np.fromfile(DATA, "<f4").astype(float).reshape(50, 64, 64)):
        for edges in closed_contours(phi):
            a, b = tuple(edges[:, 0].T), tuple(edges[:, 1].T)
            share = phi[a] / (phi[a] - phi[b])
            points = edges[:, 0] + share[:, None] * (edges[:, 1] - edges[:, 0])
            if len(edges) - 1 > 24 and points.min() >= 2 and points.max() <= LAST - 2:
                found.append((frame, a, b, share, points * SPACING))
    return found


def turning_errors(kappa):
    for frame, a, b, share, points in judged_contours():
        values = (1 - share) * kappa[frame][a] + share * kappa[frame][b]
        integral = np.linalg.norm(np.diff(points, axis=0), axis=1) @ (values[1:] + values[:-1]) / 2
        y, x = points.T
        turns = np.sign(x[:-1] @ y[1:] - x[1:] @ y[:-1])  # -1 around a hole
        yield abs(integral / (2 * np.pi) - turns)


@unittest.skipUnless(os.environ.get("KG_TEST_DATA"), "KG_TEST_DATA is not set")
class Boiling(ProgramTest):
    def measure(self, method):
        kappa = self.curvature(DATA, "--size=64x64", "--type=float32", "--stack",
                               "--positive-inside", "--spacing", SPACING, "--method", method)
        self.assertEqual(kappa.shape, (50, 64, 64))
        self.assertTrue(np.isfinite(kappa).all())
        errors = np.array(list(turning_errors(kappa)))
        print(f"# boiling, {method}: turning-number error over {len(errors)} contours: "
              f"mean {errors.mean():.4f}, worst {errors.max():.3f}")
        self.assertEqual(len(errors), 114)
        return errors.mean(), errors.max()

    def test_central_differences_give_the_reference_figures(self):
        mean, worst = self.measure("central")
        self.assertAlmostEqual(mean, 0.168, places=3)
        self.assertAlmostEqual(worst, 5.98, places=2)

    def test_spline(self):
        self.assertLessEqual(self.measure("spline")[0], 0.10)

    def test_default_method(self):
        mean, worst = self.measure("auto")
        self.assertLessEqual(mean, 0.06)
        self.assertLessEqual(worst, 0.5)
