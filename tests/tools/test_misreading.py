# SPDX-License-Identifier: GPL-3.0-or-later
"""field-curvature refuses files that it could read, but only into nonsense."""
import itertools

import numpy as np
from numpy.testing import assert_array_equal

from support import ProgramTest, ball, disc, distance_from, interface_nodes


def size_option(nodes: tuple[int, ...]) -> str:
    return "--size=" + "x".join(map(str, nodes))


class OtherFormats(ProgramTest):
    def refuse_however_described(self, content: bytes, kind: str, name: str = "field") -> None:
        """The second description fits the file's size exactly."""
        self.write(content, name)
        for options in ("", f"--size={len(content) // 32}x4 --type=float64",
                        "--size=7x5 --type=float32"):
            self.refuse([name, *options.split()], kind, f"kinkgeom {name} -o")

    def test_text(self) -> None:
        rows = ["".join(f"{value:16.8e}" for value in row) for row in disc()]
        for text in ("".join(rows), "\n".join(rows), "Blåbær, φ\r\n" + "\r\n".join(rows),
                     "\n".join(",".join(row.split()) for row in rows)):
            for encoding in ("utf-8", "utf-8-sig", "latin1", "utf-16", "utf-16-be", "utf-32"):
                with self.subTest(text=text[:20], encoding=encoding):
                    padded = text + " " * (-len(text.encode(encoding, "replace")) % 32)
                    self.refuse_however_described(padded.encode(encoding, "replace"), "is text")

    def test_binary_numbers_under_a_header(self) -> None:
        for header, kind in (
            (b'<?xml version="1.0"?>\n<VTKFile type="ImageData">', "VTK XML"),
            (b"# vtk DataFile Version 3.0\n", "VTK"),
            (b"ObjectType = Image\nNDims = 2\n", "MetaImage"),
            (b"II*\0", "TIFF"), (b"MM\0*", "TIFF"), (b"II+\0", "TIFF"), (b"MM\0+", "TIFF"),
            (b"MATLAB 5.0 MAT-file", "MATLAB"),
            (b"MATLAB 7.3 MAT-file".ljust(512) + b"\x89HDF\r\n\x1a\n", "MATLAB"),
            (b"\x89HDF\r\n\x1a\n", "HDF5"),
            (b"PK\x03\x04", ".npz"),
        ):
            with self.subTest(header[:20]):
                self.refuse_however_described(header.ljust(1024) + disc()[:4].tobytes(), kind)
        self.refuse([self.write(disc().tobytes(), "version4.mat")], "MATLAB")

    def test_raw_numbers_whose_bytes_are_letters(self) -> None:
        for far in (b"333?", b"\n\xd7#=", b"  ,A"):  # 0.7, 0.04 and 10.76
            phi = np.minimum(disc() + 4, np.frombuffer(far, "<f4")[0]).astype("<f4")
            self.write(phi.tobytes(), "raw")
            kappa = self.curvature("raw", "--size=27x21", "--type=float32")
            assert_array_equal(kappa, self.curvature_of(phi))


class SwappedSizes(ProgramTest):
    def check(self, phi: np.ndarray) -> None:
        nodes = phi.shape[::-1]
        raw = [self.write(phi.astype("<f4").tobytes(), "raw"), "--type=float32", "--method=central"]
        for order in set(itertools.permutations(nodes)) - {nodes}:
            with self.subTest(order):
                self.refuse([*raw, size_option(order)], size_option(nodes).replace("=", " "))
        self.assertEqual(self.succeed(*raw, size_option(nodes), "--force").stderr, "")

    def test_distances(self) -> None:
        self.check(disc())
        self.check(ball())
        for nodes in ((64, 63), (128, 64), (64, 128), (700, 300)):
            self.check(distance_from(np.array(nodes) / 2, nodes) - 20.3)

    def test_a_narrow_band_and_a_noisy_field(self) -> None:
        phi = distance_from((40, 22), (90, 50)) - 12
        self.check(np.clip(phi, -3, 3))
        self.check(phi + np.random.default_rng(1).normal(0, 0.1, phi.shape))

    def test_a_flat_interface_and_a_row_of_drops(self) -> None:
        self.check(np.arange(30.0)[:, None] - np.full(50, 11.5))
        self.check(np.tile(distance_from((16, 15), (32, 32)) - 9.2, (1, 2)))

    def test_weak_signs_give_a_warning(self) -> None:
        phi = distance_from((32, 32), (64, 60)) - 20
        self.write((phi + np.random.default_rng(1).normal(0, 0.3, phi.shape)).tobytes(), "raw")
        run = self.succeed("raw", "--size=60x64", "--type=float64", "--method=central")
        self.assertIn("warning: raw is smoother with --size 64x60", run.stderr)


class Level(ProgramTest):
    def test_fields_from_0_to_1(self) -> None:
        fraction = np.clip(0.5 - disc(), 0, 1)
        ripple = 0.02 * np.sin(disc())
        for phi in (fraction, 1 - fraction, fraction + ripple, 1 - fraction + ripple,
                    (1 - np.tanh(disc())) / 2, np.clip(0.5 - ball(), 0, 1)):
            for options in ("", "--positive-inside"):
                self.refuse([self.save(phi), *options.split()], "phase field", "--profile")

    def test_another_level(self) -> None:
        found = interface_nodes(disc())
        exact = np.where(found, 1 / (disc() + 7.2), 0)
        for phi, options in ((disc() + 9, "--level 9"),
                             (-3 - disc(), "--level -3 --positive-inside")):
            np.testing.assert_allclose(self.curvature_of(phi, *options.split()), exact, rtol=0.01)
        self.refuse([self.save(disc()), "--force", "--level=99"], "no interface at 99")

    def test_profiles(self) -> None:
        r = distance_from((20.3, 19.6), (43, 41))
        exact = np.where(interface_nodes(r - 14), 1 / r, 0)
        step = np.tanh(r - 14)
        fine = distance_from((20.3 * 64 + 31.5, 19.6 * 64 + 31.5), (43 * 64, 41 * 64)) < 14 * 64
        for phi, options in (((1 - step) / 2, "diffuse"), (step, "diffuse --bulk 1,-1"),
                             (fine.reshape(41, 64, 43, 64).mean(axis=(1, 3)), "fraction")):
            kappa = self.curvature_of(phi, "--profile", *options.split())
            both = (kappa != 0) & (exact != 0)
            self.assertGreater(both.sum(), 0.95 * np.count_nonzero(exact))
            np.testing.assert_allclose(kappa[both], exact[both], rtol=0.05)

    def test_options_that_do_not_fit(self) -> None:
        self.refuse([self.save(disc()), "--profile=fraction"], "far beyond 0 and 1", "--bulk")
        for options in ("--bulk=0,1", "--profile=diffuse --bulk=1", "--profile=diffuse --level=1",
                        "--profile=diffuse --bulk=2,2", "--profile=fraction --positive-inside"):
            self.refuse(["phi.npy", *options.split()], "--bulk", status=2)

    def test_fields_of_one_sign(self) -> None:
        for phi in (255.0 * (disc() < 0), -1.0 * (disc() < 0), disc() + 8, np.zeros((3, 3, 3))):
            for options in ("", "--positive-inside"):
                self.refuse([self.save(phi), *options.split()], "no interface at 0",
                            f"{phi.max():g}")
        self.refuse([self.save(np.full((3, 3), np.nan))], "no interface", "NaN")

    def test_level_sets_that_span_nearly_the_same_range(self) -> None:
        drop = distance_from((0.3, 0.3), (100, 100), 0.01) - 0.045
        film = np.abs(np.linspace(0, 2, 200) - 1)[:, None] - np.full(9, 0.03)
        for phi in (drop, np.minimum(2 * drop, 1), film):
            self.curvature_of(phi, "--method=central")
            self.assertIn(f"at {interface_nodes(phi).sum()} interface nodes", self.last.stdout)
