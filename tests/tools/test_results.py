# SPDX-License-Identifier: GPL-3.0-or-later
"""What field-curvature computes, and how it lays it out, against circles and spheres."""
import json
import os
import re

import meshio
import numpy as np
from numpy.testing import assert_allclose, assert_array_equal

from support import ProgramTest, ball, disc, distance_from, interface_nodes, texts


class Values(ProgramTest):
    def assert_round(self, kappa, r, radius):
        """Central differences err by about (h/r)^2 / 4; swapped spacings would by over 30 %."""
        exact = np.where(interface_nodes(r - radius), (r.ndim - 1) / r, 0)
        assert_allclose(kappa, exact, rtol=0.02)

    def test_circle_by_every_method_with_unequal_spacing(self):
        r = distance_from((2.03, 1.96), (42, 28), (0.1, 0.15))
        for method in ("auto", "spline", "central"):
            kappa = self.curvature_of(r - 1.5, "--spacing=.1,.15", "--method", method)
            self.assert_round(kappa, r, 1.5)

    def test_sphere_with_unequal_spacing(self):
        r = distance_from((1.43, 1.46, 1.51), (30, 25, 20), (0.1, 0.125, 0.16))
        self.assert_round(self.curvature_of(r - 1.1, "--spacing=.1,.125,.16"), r, 1.1)

    def test_positive_inside_and_zero_is_outside(self):
        phi = distance_from((9, 9), (19, 19)) - 5  # zero on twelve nodes
        kappa = self.curvature_of(phi)
        assert_array_equal(kappa > 0, interface_nodes(phi))
        assert_array_equal(self.curvature_of(-phi, "--positive-inside"), kappa)

    def test_counts_of_schemes(self):
        phi = np.minimum(disc(), np.arange(21.0)[:, None] - 1.2)  # 1.2 cells above a floor
        self.curvature_of(phi, "--method=spline")
        counts = dict(re.findall(r"^  (central|spline) +(\d+)", self.last.stdout, re.M))
        scheme = meshio.read(self.out / "curvature.vtk").point_data["scheme"].reshape(phi.shape)
        assert_array_equal(scheme >= 0, interface_nodes(phi))
        self.assertEqual(counts, {"central": str((scheme == 0).sum()),
                                  "spline": str((scheme == 1).sum())})

    def test_nan_costs_only_the_nodes_near_it(self):
        phi = disc()
        clean = self.curvature_of(phi)
        phi[10, 20] = np.nan
        phi[17, 12] = np.inf  # at the interface
        kappa = self.curvature_of(phi)
        self.assertIn("NaN or Inf at 2 nodes", self.last.stderr)
        self.assertIn(f"curvature NaN at {np.isnan(kappa).sum()}", self.last.stderr)
        self.assertTrue(np.isnan(kappa[17, 12]))
        assert_array_equal(kappa[:10, :13], clean[:10, :13])

    def test_a_frame_without_interface_does_not_stop_a_stack(self):
        kappa = self.curvature_of(np.stack([disc() + 8, disc()]), "--stack")
        assert_array_equal(kappa != 0, [np.zeros(disc().shape), interface_nodes(disc())])
        self.assertIn("No interface", " ".join(texts(self.out / "curvature-0000.svg")))


class Axes(ProgramTest):
    def check_orders(self, phi, usual, orders, *options):
        expected = self.curvature_of(phi, "--axes", usual, *options)
        for axes in orders:
            turn = [usual.index(letter) for letter in axes]
            for order in "CF":
                with self.subTest(axes=axes, order=order):
                    stored = phi.transpose(turn).copy(order)
                    assert_array_equal(self.curvature_of(stored, "--axes", axes, *options),
                                       expected.transpose(turn))
        return expected

    def test_2d(self):
        expected = self.check_orders(disc(), "yx", ["xy"], "--spacing=1,2")
        assert_array_equal(self.curvature_of(disc(), "--spacing=1,2"), expected)
        self.assertIn("a[y, x]", self.last.stdout)

    def test_3d(self):
        options = ("--spacing=1,2,3", "--method=central")
        expected = self.check_orders(ball(), "zyx", ["xyz", "yxz", "xzy"], *options)
        assert_array_equal(self.curvature_of(ball(), *options), expected)
        self.assertIn("--stack", self.last.stdout)

    def test_stacks_are_their_frames(self):
        central = "--method=central"
        for frame, usual, others in ((disc(), "tyx", ["tyx", "txy", "xyt"]),
                                     (ball(), "tzyx", ["xyzt"])):
            frames = np.stack([frame, frame + 1, frame + 2])
            expected = np.stack([self.curvature_of(one, central) for one in frames])
            assert_array_equal(self.check_orders(frames, usual, others, central), expected)
            assert_array_equal(self.curvature_of(frames, central, "--stack"), expected)
            found = self.curvature_of(frames.T, central, "--axes", usual[::-1], "--frame=1")
            assert_array_equal(found, expected[1].T)


class Files(ProgramTest):
    def test_vtk_puts_values_at_their_points(self):
        for centre, nodes, spacing in (((1.1, 1.7), (25, 19), (0.1, 0.2)),
                                       ((1.1, 1.7, 1.4), (25, 19, 11), (0.1, 0.2, 0.3))):
            phi = distance_from(centre, nodes, spacing) - 0.9
            kappa = self.curvature_of(phi, "--spacing", ",".join(map(str, spacing)))
            mesh = meshio.read(self.out / "curvature.vtk")
            r = np.linalg.norm(mesh.points[:, : len(centre)] - centre, axis=1)
            assert_allclose(mesh.point_data["phi"].ravel(), r - 0.9, atol=1e-6)
            assert_allclose(mesh.point_data["curvature"].ravel(), kappa.ravel(), rtol=1e-6)

    def test_vtk_suits_a_reader_that_takes_only_the_first_scalars(self):
        self.curvature_of(disc())
        path = self.out / "curvature.vtk"
        self.assertEqual(re.findall(rb"\nSCALARS (\w+)", path.read_bytes()), [b"curvature"])
        self.assertEqual(set(meshio.read(path).point_data), {"curvature", "phi", "scheme", "flags"})

    def test_vtk_keeps_values_beyond_single_precision(self):
        for factor in (1e-100, 1e100):
            self.curvature_of(disc() * factor)
            read = meshio.read(self.out / "curvature.vtk").point_data["phi"]
            assert_array_equal(read.ravel(), disc().ravel() * factor)

    def test_series_lists_every_frame(self):
        self.curvature_of(np.stack([disc(), disc() + 1]), "--stack")
        entries = json.loads((self.out / "curvature.vtk.series").read_text())["files"]
        self.assertEqual([entry["time"] for entry in entries], [0, 1])
        read = meshio.read(self.out / entries[1]["name"]).point_data["phi"]
        assert_allclose(read.ravel(), disc().ravel() + 1, atol=1e-6)
        self.assertIn("phi.npy, frame 1, method auto", texts(self.out / "curvature-0001.svg"))

    def test_slices_find_a_body_away_from_the_middle(self):
        phi = distance_from((6, 7, 22), (30, 30, 30)) - 4.1
        for options, node in (((), (6, 7, 22)), (("--slice=1,2,3",), (1, 2, 3))):
            self.curvature_of(phi, *options)
            for axis, index, n in zip("xyz", "ijk", node, strict=True):
                self.assertIn(f"{axis} = {n} ({index} = {n})", texts(self.out / "curvature.svg"))

    def test_pictures_of_large_fields_stay_small(self):
        noise = np.random.default_rng(1).normal
        for shape in ((600, 600), (192, 192), (3, 50000)):
            self.curvature_of(noise(size=shape), "--method=central")
            self.assertLess((self.out / "curvature.svg").stat().st_size, 2e6)

    def test_any_file_name_gives_a_valid_picture(self):
        self.curvature(self.save(disc(), os.fsdecode("<å&".encode() + b"\xe5\x01.npy")))
        self.assertIn("<å&??.npy, method auto", texts(self.out / "curvature.svg"))
