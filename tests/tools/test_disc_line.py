# SPDX-License-Identifier: GPL-3.0-or-later
"""disc-line, against the paper's claims and a separate calculation."""
import numpy as np

from support import ProgramTest, interface_nodes, texts


def central_errors():
    """The worst errors of central differences, in curvature and degrees, at interface nodes."""
    dx = 1.5 / 101
    y, x = (np.mgrid[:101, :101] - 50) * dx
    r = np.hypot(x, y - dx - 0.25)
    phi = np.minimum(y, r - 0.25)
    py, px = np.gradient(phi, dx)
    pyy, pxx = ((np.roll(phi, 1, a) - 2 * phi + np.roll(phi, -1, a)) / dx**2 for a in (0, 1))
    pxy = np.gradient(px, dx, axis=0)
    kappa = (pxx * py**2 - 2 * px * py * pxy + pyy * px**2) / np.hypot(px, py) ** 3
    of_disc = r - 0.25 < y
    angle = np.angle((px + 1j * py) / np.where(of_disc, x + 1j * (y - dx - 0.25), 1j), deg=True)
    nodes = interface_nodes(phi) & (abs(x) < 0.7)
    return abs(kappa - of_disc / r)[nodes].max(), abs(angle)[nodes].max()


class DiscLine(ProgramTest):
    program = "disc-line"

    def table(self, *options):
        rows = (line.split() for line in self.succeed(*options).stdout.splitlines())
        return {row[0]: [float(word) for word in row[1:]]
                for row in rows if row and row[0] in ("central", "spline", "auto")}

    def test_the_static_case(self):
        table = self.table()
        np.testing.assert_allclose(table["central"][0:3:2], central_errors(), rtol=0.005)
        self.assertGreater(table["central"][0], 30)
        for method in ("spline", "auto"):
            self.assertLess(table[method][0], 0.6)
            # A one-sided difference tilts the normal by at most dx / 2r.
            self.assertLess(table[method][2], np.degrees(1.5 / 101 / 0.5))

    def test_turned_and_far_apart_every_method_is_right(self):
        """The kink is 2.5 cells from each body; a central stencil reaches 1 + 1.37 at most."""
        for errors in self.table("--gap=5", "--angle=30").values():
            self.assertLess(errors[0], 0.6)
            self.assertLess(errors[2], 0.1)

    def test_pictures_are_labelled_and_kept(self):
        self.succeed()
        for name, scale in (("normals.svg", "error in degrees"), ("curvature.svg", "curvature")):
            labels = {"Central differences", "The paper's method", "The default method", scale}
            self.assertLessEqual(labels, set(texts(self.out / name)))
        self.refuse([], "exists", "--force")
        self.succeed("--force")

    def test_bad_options(self):
        self.refuse(["--gap=0"], "not positive", status=2)
        self.refuse(["--angle=90"], "between -45 and 45", status=2)
        self.refuse(["stray"], "unexpected argument", status=2)
