# SPDX-License-Identifier: GPL-3.0-or-later
import doctest
import re
import threading
import time
import tracemalloc
from importlib import metadata

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import kinkgeom
from kinkgeom import _library, _queries
from shapes import assert_curvature


def test_curvature_and_normals(ball):
    assert_curvature(kinkgeom.curvature(ball.phi, ball.spacing), ball)
    normals = np.moveaxis(kinkgeom.normals(ball.phi, ball.spacing), 0, -1)
    assert_allclose(normals, np.where(ball.beside[..., None], ball.normal, np.nan), atol=1e-3)


def test_discs_one_cell_apart():
    y, x = np.mgrid[:101, :101] * 0.01
    phi = np.minimum(np.hypot(x - 0.298, y - 0.5), np.hypot(x - 0.708, y - 0.5)) - 0.2
    assert kinkgeom.curvature(phi, 0.01)[50, 50] == pytest.approx(1 / 0.202, rel=0.01)
    assert kinkgeom.curvature(phi, 0.01, method="central")[50, 50] > 3 / 0.202


def test_interface_nodes(ball, monkeypatch):
    monkeypatch.setattr(_queries, "_SLAB_NODES", ball.phi.size // 3)
    shares = []
    nodes = kinkgeom.interface_nodes(ball.phi, ball.spacing, origin=5, progress=shares.append)
    assert len(shares) > 2 and shares == sorted(shares) and shares[-1] == 1
    assert_array_equal(nodes.index, np.argwhere(ball.beside))
    assert_allclose(nodes.position, ball.position[ball.beside] + 5)
    assert_allclose(nodes.normal, ball.normal[ball.beside], atol=1e-3)
    assert_allclose(nodes.curvature, ball.kappa[ball.beside], rtol=2e-3)
    assert_allclose(nodes.principal[:, 0], 1 / ball.r[ball.beside], rtol=5e-3)
    assert ((nodes.error > 0) & (nodes.error < 0.05)).all()
    assert set(nodes.scheme) <= {kinkgeom.Scheme.STENCIL, kinkgeom.Scheme.FIT}
    assert not nodes.flags.any()


def test_crossings(ball):
    found = kinkgeom.crossings(ball.phi, ball.spacing, origin=-ball.centre)
    for axis in range(ball.ndim):
        edges = np.argwhere(np.diff(ball.phi < 0, axis=axis))
        assert_array_equal(found.index[found.axis == axis], edges)
    assert_allclose(np.linalg.norm(found.position, axis=1), ball.radius, rtol=1e-4)
    assert_allclose(found.normal, found.position / ball.radius, atol=1e-3)
    assert_allclose(found.curvature, (ball.ndim - 1) / ball.radius, rtol=5e-3)


def test_crossings_over_a_periodic_seam(disc):
    shift = np.flatnonzero((disc.phi < 0).any(axis=0))[2]
    found = kinkgeom.crossings(np.roll(disc.phi, -shift, 1), disc.spacing, boundary="periodic")
    assert ((found.axis == 1) & (found.index[:, 1] == disc.shape[1] - 1)).any()
    assert len(found.axis) == sum(np.diff(disc.phi < 0, axis=a).sum() for a in (0, 1))


def test_no_interface(disc):
    assert np.isnan(kinkgeom.curvature(disc.r + 1)).all()
    assert kinkgeom.crossings(disc.r + 1).position.shape == (0, 2)
    assert kinkgeom.interface_nodes(disc.r + 1).normal.shape == (0, 2)


def layouts(phi):
    wide = np.zeros([2 * n for n in phi.shape], phi.dtype)
    views = [np.asfortranarray(phi), wide[(slice(None, None, -2),) * phi.ndim]]
    views.append(np.zeros(phi.shape, [("p", phi.dtype), ("phi", phi.dtype)])["phi"])
    for view in views:
        view[...] = phi
        view.flags.writeable = False
    return views


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_any_strides_without_a_copy(ball, dtype):
    phi = ball.phi.astype(dtype)
    expected = kinkgeom.curvature(phi, ball.spacing)
    assert expected.dtype == dtype
    assert_curvature(expected, ball)
    for view in layouts(phi):
        assert_array_equal(kinkgeom.curvature(view, ball.spacing), expected)
    for view in layouts(np.ones((500, 400), dtype)):
        tracemalloc.start()
        kinkgeom.curvature(view)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert peak < 1.5 * view.nbytes  # the result alone


def test_other_arrays_are_converted(disc):
    packed = np.zeros(disc.shape, [("tag", "u1"), ("phi", "f8")])["phi"]
    packed[...] = disc.phi
    whole = np.round(disc.phi * 1e9).astype(int)
    for phi in (disc.phi.tolist(), disc.phi.astype(">f8"), np.longdouble(disc.phi), packed, whole):
        assert_curvature(kinkgeom.curvature(phi, disc.spacing), disc)
    cylinder = np.broadcast_to(disc.phi, (9, *disc.shape))
    assert_curvature(kinkgeom.curvature(cylinder, (0.1, *disc.spacing))[4], disc)


def test_masked_entries_are_missing(disc):
    mask = np.zeros(disc.shape, bool)
    mask[:, :15] = True
    masked = np.ma.array(np.where(mask, -1e6, disc.phi), mask=mask)
    kappa = kinkgeom.curvature(masked, disc.spacing)
    assert_array_equal(kappa, kinkgeom.curvature(np.where(mask, np.nan, disc.phi), disc.spacing))
    assert np.isnan(kappa[mask]).all() and (masked.data[mask] == -1e6).all()
    assert_allclose(kappa[:, 18:], np.where(disc.beside, disc.kappa, np.nan)[:, 18:], rtol=2e-3)
    assert (kinkgeom.interface_nodes(masked).flags & kinkgeom.Flag.MISSING_DATA).any()


def test_other_threads_run_meanwhile():
    noise = np.random.default_rng(0).normal(size=(24, 24, 24))
    worker = threading.Thread(target=kinkgeom.curvature, args=(noise,))
    times = [time.perf_counter()]
    worker.start()
    while worker.is_alive():
        time.sleep(0.001)
        times.append(time.perf_counter())
    assert np.diff(times).max() < (times[-1] - times[0]) / 2


@pytest.mark.parametrize(
    ("phi", "error", "words"),
    [
        (np.ones(5), ValueError, "2 or 3 axes"),
        (np.ones((5, 2)), kinkgeom.Error, r"\(5, 2\).*at least 3 nodes"),
        (np.ones((0, 5)), kinkgeom.Error, "at least 3 nodes"),
        (np.ones((5, 5), complex), TypeError, "real numbers, not complex"),
        ("phi.npy", TypeError, "real numbers"),
    ],
)
def test_bad_arrays(phi, error, words):
    with pytest.raises(error, match=words):
        kinkgeom.curvature(phi)


def test_constants_are_the_headers(header):
    numbers = {name: int(n) for name, n in re.findall(r"KG_(\w+) =\s+(\d+)", header)}
    for prefix, names in (("SCHEME_", kinkgeom.Scheme), ("FLAG_", kinkgeom.Flag)):
        in_c = {name: n for name, n in numbers.items() if name.startswith(prefix)}
        assert {prefix + member.name: member.value for member in names} == in_c
    for name in ("NOT_FINITE", "NO_MEMORY", "NO_CROSSING", "NO_INTERFACE"):
        assert getattr(_library, name) == numbers["ERROR_" + name]


def test_version_and_docstrings():
    assert kinkgeom.__version__ == metadata.version("kinkgeom")
    assert doctest.testmod(kinkgeom) == (0, 3)
    assert all(getattr(kinkgeom, name).__doc__ for name in kinkgeom.__all__)
