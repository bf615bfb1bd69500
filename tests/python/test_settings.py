# SPDX-License-Identifier: GPL-3.0-or-later
import re

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import kinkgeom
from shapes import assert_curvature


def test_inside_and_threads(ball):
    kappa = kinkgeom.curvature(-ball.phi, ball.spacing, inside="positive", threads=2, reach=None)
    assert_curvature(kappa, ball)


def test_periodic(ball):
    boundary = ["periodic"] + ["open"] * (ball.ndim - 1)
    kappa = kinkgeom.curvature(np.roll(ball.phi, 9, 0), ball.spacing, boundary=boundary)
    assert_allclose(np.roll(kappa, -9, 0), kinkgeom.curvature(ball.phi, ball.spacing), rtol=1e-9)


@pytest.mark.parametrize(("mirror", "start"), [("mirror_node", 0), ("mirror_face", 0.5)])
def test_mirror_and_axis_of_revolution(mirror, start):
    r, z = np.mgrid[start:20, -19.7:20]
    phi = np.hypot(r, z) - 12.2
    whole = np.concatenate([phi[: 0 if start == 0 else None : -1], phi])
    kappa = kinkgeom.curvature(phi, boundary=[(mirror, "open"), "open"])
    assert_allclose(kappa, kinkgeom.curvature(whole)[-len(phi) :], rtol=1e-9)
    sphere = kinkgeom.curvature(phi, radial_axis=0, origin=(start, -19.7))
    assert_allclose(sphere, np.where(np.isnan(kappa), np.nan, 2 / np.hypot(r, z)), rtol=2e-3)


def test_ghosts_get_no_results(disc):
    ghosts = [(8, 3), 10]
    interior = np.zeros(disc.shape, bool)
    interior[8:-3, 10:-10] = True
    for query in (kinkgeom.curvature, kinkgeom.normals):
        expected = np.where(interior, query(disc.phi), np.nan)
        assert_array_equal(query(disc.phi, ghosts=ghosts), expected)
    nodes = kinkgeom.interface_nodes(disc.phi, ghosts=ghosts)
    assert_array_equal(nodes.index, np.argwhere(disc.beside & interior))


@pytest.mark.parametrize(
    ("base", "change"),
    [
        ({}, {"method": "spline"}),
        ({}, {"reach": 2}),
        ({"method": "spline"}, {"spline_eta": 1e3}),
        ({"method": "spline"}, {"spline_mu": 1.25}),
        ({"method": "spline"}, {"spline_points": 3}),
        ({"method": "spline"}, {"spline_slope": 8}),
    ],
)
def test_settings_reach_the_library(base, change):
    y, x = np.mgrid[:30, :50]
    phi = np.minimum(np.hypot(x - 13.2, y - 14), np.hypot(x - 35, y - 16.3)) - 10.3
    before, after = kinkgeom.curvature(phi, **base), kinkgeom.curvature(phi, **base, **change)
    assert np.nanmax(abs(after - before)) > 1e-6


def test_every_setter_has_a_keyword(header):
    setters = set(re.findall(r"kg_field_set_(\w+)\(", header)) - {"data", "data_float", "strides"}
    renamed = {"axisymmetric": "radial_axis", "contact_angles": "contact_angle"}
    assert {renamed.get(name, name) for name in setters} <= kinkgeom.Settings.__annotations__.keys()


@pytest.mark.parametrize(
    ("settings", "error", "words"),
    [
        ({"spacing": -1}, kinkgeom.Error, "spacing is not positive"),
        ({"spacing": (1, 1, 1)}, ValueError, "spacing needs one number"),
        ({"dx": 1}, TypeError, "unexpected keyword argument 'dx'"),
        ({"method": "best"}, ValueError, "method: 'best' is not one of 'auto'"),
        ({"reach": 2**32 + 3}, kinkgeom.Error, "reach: .*range"),
        ({"reach": 2.5}, TypeError, "reach: .*integer"),
        ({"boundary": [("periodic", "open"), "open"]}, kinkgeom.Error, "periodic on both sides"),
        ({"boundary": ["open"]}, ValueError, "boundary: .*each of 2 axes"),
        ({"ghosts": 99}, kinkgeom.Error, "ghosts: .*range"),
        ({"radial_axis": 2}, ValueError, "radial_axis: phi has no axis 2"),
        ({"origin": np.nan}, ValueError, "origin: .*not finite"),
        ({"merge_gap": 9}, kinkgeom.Error, "merge_gap: .*range"),
        ({"bulk": (0, 1)}, ValueError, "bulk: .*profile"),
    ],
)
def test_bad_settings(disc, settings, error, words):
    with pytest.raises(error, match=words):
        kinkgeom.curvature(disc.phi, **settings)
