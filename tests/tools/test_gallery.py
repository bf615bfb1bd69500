# SPDX-License-Identifier: GPL-3.0-or-later
"""The shared helpers' output, as written by gallery.c."""
from xml.etree import ElementTree

import meshio
from numpy.testing import assert_array_equal

from support import SVG, ProgramTest, texts


class Gallery(ProgramTest):
    program = "tests/gallery"

    def setUp(self):
        super().setUp()
        self.last = self.succeed()
        self.picture = self.here / "plots.svg"

    def outline(self, attribute, colour):
        paths = ElementTree.parse(self.picture).iter(SVG + "path")
        return next(path.get("d") for path in paths if path.get(attribute) == colour)

    def test_vectors_on_a_grid_with_ghosts(self):
        mesh = meshio.read(self.here / "vectors.vtk")
        self.assertEqual(len(mesh.points), 12)
        assert_array_equal(mesh.point_data["position"], mesh.points)
        assert_array_equal(mesh.point_data["x"].ravel(), mesh.points[:, 0])

    def test_a_power_law_is_straight_on_log_axes_and_breaks_at_zero(self):
        self.assertEqual(self.outline("stroke", "#cc79a7"),
                         "M100.0 30.0L200.0 80.0M400.0 180.0L500.0 230.0")

    def test_ticks_and_legends(self):
        self.assertLessEqual({"10⁻⁴", "10⁰", "100", "2000", "8000", "a < b"},
                             set(texts(self.picture)))
        self.assertNotRegex(self.picture.read_text(), "nan|inf")

    def test_a_reduced_map_keeps_a_lone_spike(self):
        """Node (501, 2), with four columns of nodes to a square."""
        self.assertEqual(self.outline("fill", "#14286e"), "M125 2h1v1h-1z")

    def test_a_log_outlives_its_program(self):
        self.assertEqual((self.here / "log.txt").read_text(), "so far\n")

    def test_an_unchecked_name_is_refused(self):
        self.assertIn("unchecked.txt is not among", self.last.stderr)
        self.assertFalse((self.here / "unchecked.txt").exists())
