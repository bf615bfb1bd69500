# SPDX-License-Identifier: GPL-3.0-or-later
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import kinkgeom

WIDTH = 0.3


def test_closest_points(ball):
    points = np.random.default_rng(0).normal(size=(4, 5, ball.ndim))
    normal = points / np.linalg.norm(points, axis=-1, keepdims=True)
    distance = np.linspace(-0.3, 0.3, 20).reshape(4, 5)
    points = normal * (ball.radius + distance[..., None])
    found = kinkgeom.closest_points(ball.phi, points, ball.spacing, origin=-ball.centre)
    assert_allclose(found.position, ball.radius * normal, atol=1e-3)
    assert_allclose(found.normal, normal, atol=1e-3)
    assert_allclose(found.distance, distance, atol=1e-3)
    assert_allclose(found.curvature, (ball.ndim - 1) / ball.radius, rtol=0.01)
    one = kinkgeom.closest_points(ball.phi, points[1, 2], ball.spacing, origin=-ball.centre)
    assert one.distance == found.distance[1, 2]


def test_points_without_an_answer(disc):
    found = kinkgeom.closest_points(np.ones((9, 9)), [[4, 4]])
    assert np.isnan([found.distance, found.curvature]).all() and found.scheme == -1
    for points in ([[1, 1], [99, 1]], [99, 1]):
        with pytest.raises(kinkgeom.Error, match=r"the point \[99.0, 1.0\]"):
            kinkgeom.closest_points(disc.phi, points)
    with pytest.raises(ValueError, match="last axis must be 2"):
        kinkgeom.closest_points(disc.phi, [1, 2, 3])


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_redistance(ball, dtype):
    phi = (ball.r**2 - ball.radius**2).astype(dtype)
    distance = kinkgeom.redistance(phi, ball.spacing, width=WIDTH)
    assert distance.dtype == dtype
    assert_allclose(distance, ball.phi.clip(-WIDTH, WIDTH), atol=1e-3)


def test_default_width_and_ghosts(disc):
    distance = kinkgeom.redistance(-disc.phi, disc.spacing, inside="positive", ghosts=[(2, 0), 0])
    assert np.isnan(distance[:2]).all()
    assert_allclose(distance[2:], -disc.phi[2:].clip(-0.66, 0.66), atol=1e-3)


def test_transport(ball):
    velocity = np.array((0.5, -1.0, 2.0)[-ball.ndim :])
    moved = np.linalg.norm(ball.position - ball.centre - 0.05 * velocity, axis=-1) - ball.radius
    distance = kinkgeom.transport(ball.phi, velocity, 0.05, ball.spacing, width=WIDTH)
    assert_allclose(distance, moved.clip(-WIDTH, WIDTH), atol=1e-3)


def test_extend(ball):
    near = abs(ball.phi) < WIDTH - 1e-3
    far = abs(ball.phi) > WIDTH + 1e-3
    extended = kinkgeom.extend(ball.phi, ball.position[..., 0], ball.spacing, width=WIDTH)
    exact = ball.centre[0] + ball.radius * ball.normal[..., 0]
    assert_allclose(extended[near], exact[near], atol=2e-3)
    kappa = kinkgeom.extend_curvature(ball.phi, ball.spacing, width=WIDTH)
    assert_allclose(kappa[near], (ball.ndim - 1) / ball.radius, rtol=0.01)
    assert np.isnan(extended[far]).all() and np.isnan(kappa[far]).all()


def test_arrays_may_differ_in_layout(disc):
    velocity = np.moveaxis(disc.position - disc.centre, -1, 0)
    expected = kinkgeom.transport(disc.phi, velocity.copy(), 0.05, disc.spacing)
    state = np.zeros((*disc.shape, 3))[::-1]
    state[...] = np.dstack([disc.phi, *velocity])
    for phi, given in (
        (state[..., 0], (state[..., 1], state[..., 2])),
        (state[..., 0], velocity),
        (np.asfortranarray(disc.phi), velocity.tolist()),
    ):
        assert_array_equal(kinkgeom.transport(phi, given, 0.05, disc.spacing), expected)


def test_merge_gap():
    y, x = np.mgrid[:40, :70]
    phi = np.minimum(np.hypot(x - 19.6, y - 20), np.hypot(x - 50.4, y - 20)) - 15
    assert kinkgeom.redistance(phi)[20, 35] == pytest.approx(0.4, abs=0.01)
    assert kinkgeom.redistance(phi, merge_gap=1.5)[20, 35] < 0


def test_refusals(disc):
    with pytest.raises(kinkgeom.Error, match="width is not positive") as caught:
        kinkgeom.redistance(disc.phi, width=0)
    assert caught.value.status == 16
    with pytest.raises(kinkgeom.Error, match="over 3 cells"):
        kinkgeom.transport(disc.phi, (1, 0), 4)
    with pytest.raises(kinkgeom.Error, match="velocity is not finite"):
        kinkgeom.transport(disc.phi, (np.nan, 0), 1)
    with pytest.raises(ValueError, match="3 components"):
        kinkgeom.transport(disc.phi, (1, 0, 0), 1)
    with pytest.raises(ValueError, match=r"values has shape \(38, 31\)"):
        kinkgeom.extend(disc.phi, disc.phi.T)
