# SPDX-License-Identifier: GPL-3.0-or-later
"""Other levels, profiles, stretched grids and walls, from Python and from the command."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import kinkgeom
from shapes import assert_curvature, beside_interface


def test_level(command, ball):
    assert_curvature(kinkgeom.curvature(ball.r, ball.spacing, level=ball.radius), ball)
    np.savez("a.npz", phi=ball.phi - 4, spacing=ball.spacing)
    assert_curvature(command.curvature("a.npz --level -4"), ball)


def test_diffuse_profile(command, ball):
    step = np.tanh(ball.phi / 0.1)
    kappa = kinkgeom.curvature((1 - step) / 2, ball.spacing, profile="diffuse")
    assert_curvature(kappa, ball, rtol=0.02)
    np.savez("a.npz", phi=step, spacing=ball.spacing)
    assert_curvature(command.curvature("a.npz --profile diffuse --bulk 1,-1"), ball, rtol=0.02)


def test_fractions():
    y, x = (np.mgrid[: 40 * 64, : 44 * 64] + 0.5) / 64
    share = (np.hypot(x - 21.3, y - 19.6) < 14).reshape(40, 64, 44, 64).mean(axis=(1, 3))
    found = kinkgeom.crossings(255 * share, profile="fraction", bulk=(0, 255), origin=0.5)
    assert_allclose(np.linalg.norm(found.position - (19.6, 21.3), axis=1), 14, atol=0.02)
    assert_allclose(found.curvature, 1 / 14, rtol=0.05)


def test_stretched_grid(command):
    x, y = np.cumsum(1.02 ** np.arange(50)) - 35, np.arange(45) - 22.3
    r = np.hypot(x, y[:, None])
    exact = np.where(beside_interface(r - 18), 1 / r, np.nan)
    assert_allclose(kinkgeom.curvature(r - 18, coordinates=(y, x)), exact, rtol=0.02)
    found = kinkgeom.crossings(r - 18, coordinates={-1: x}, origin=y[0])
    assert_allclose(np.linalg.norm(found.position, axis=1), 18, atol=0.01)
    np.savez("a.npz", phi=r - 18, x=x, y=y)
    assert_allclose(command.curvature("a.npz"), exact, rtol=0.02)
    command.refuses("a.npz -o a.vti", "stretched grid")


@pytest.mark.parametrize("ndim", [2, 3])
def test_a_cap_at_its_contact_angle(ndim):
    shape, angle = (14, 41, 43)[:ndim], np.radians(60)
    centre = np.array((-0.5 - 16 * np.cos(angle), 20.2, 21.4)[:ndim])
    phi = np.linalg.norm(np.moveaxis(np.indices(shape), 0, -1) - centre, axis=-1) - 16
    boundary = [("mirror_face", "open")] + ["open"] * (ndim - 1)

    def curvature(radians):
        wall = {(0, "low"): radians}
        return kinkgeom.crossings(phi, boundary=boundary, contact_angle=wall).curvature

    assert_allclose(curvature(angle), (ndim - 1) / 16, rtol=0.05)
    angles = np.full(shape[1:], angle)
    assert_array_equal(curvature(angles), curvature(angle))
    angles[:20] = np.radians(100)
    index = kinkgeom.crossings(phi, boundary=boundary).index
    changed = abs(curvature(angles) - curvature(angle)) > 1e-9
    assert changed.any() and index[changed, 1].max() < 27


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"coordinates": {0: np.zeros(31)}}, "coordinates: .*increasing"),
        ({"coordinates": {0: np.arange(38)}}, r"needs shape \(31,\)"),
        ({"contact_angle": {(0, "low"): 1}}, "contact_angle: .*mirror"),
        ({"contact_angle": {(0, "low"): 60}, "boundary": "mirror_node"}, "range"),
        ({"contact_angle": {(0, "low"): [1] * 31}}, r"needs shape \(38,\)"),
        ({"profile": "diffuse", "level": 0.3}, "level"),
        ({"profile": "diffuse", "method": "spline"}, "spline"),
    ],
)
def test_refusals(disc, settings, words):
    with pytest.raises(ValueError, match=words):
        kinkgeom.curvature(disc.phi, **settings)
