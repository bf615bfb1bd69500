# SPDX-License-Identifier: GPL-3.0-or-later
"""field-curvature reads what NumPy writes, and what other writers make of its format."""
import itertools

import meshio
import numpy as np
from numpy.testing import assert_array_equal

from support import ProgramTest, ball, disc


def npy(dictionary, data):
    header = dictionary.encode("latin1")
    return b"\x93NUMPY\x01\x00" + len(header).to_bytes(2, "little") + header + data


class Npy(ProgramTest):
    def test_every_width_byte_order_and_memory_order(self):
        for kind in (np.float16, np.float32, np.float64, np.longdouble):
            phi = disc().astype(kind)
            expected = self.curvature_of(phi.astype(float))
            for endian, order in itertools.product("<>", "CF"):
                with self.subTest(kind=kind, endian=endian, order=order):
                    stored = phi.astype(phi.dtype.newbyteorder(endian), order=order)
                    assert_array_equal(self.curvature_of(stored), expected)

    def test_every_float16_value(self):
        phi = np.arange(1 << 16, dtype=np.uint16).view(np.float16).reshape(256, 256)
        self.curvature_of(phi, "--method", "central")
        read = meshio.read(self.out / "curvature.vtk").point_data["phi"]
        assert_array_equal(read.reshape(phi.shape), phi.astype(np.float32))

    def test_header_versions(self):
        expected = self.curvature_of(disc())
        for version in ((1, 0), (2, 0), (3, 0)):
            with open(self.here / "phi.npy", "wb") as file:
                np.lib.format.write_array(file, disc(), version)
            assert_array_equal(self.curvature("phi.npy"), expected)

    def test_the_first_of_two_arrays(self):
        expected = self.curvature_of(disc())
        with open(self.here / "phi.npy", "ab") as file:
            np.save(file, ball())
        assert_array_equal(self.curvature("phi.npy"), expected)
        self.assertIn("more than one array", self.last.stderr)

    def test_headers_of_other_writers(self):
        expected = self.curvature_of(disc())
        for dictionary in (
            "{'shape':(21,27),'fortran_order':False,'descr':'<f8'}",
            '{"descr": "<f8", "fortran_order": False, "shape": (21, 27,)}\r\n',
            "{'descr': '<f8', 'fortran_order': False, 'shape': (21L, 27L), }\n",
            "{ 'descr' : '<f8' ,\n\t'fortran_order' : False ,\n 'shape' : ( 21 , 27 ) }  \n",
            "{'descr': '<f8', 'fortran_order': False, 'shape': (21, 27), }" + " " * 4000 + "\n",
        ):
            with self.subTest(dictionary):
                name = self.write(npy(dictionary, disc().astype("<f8").tobytes()))
                assert_array_equal(np.load(self.here / name), disc())
                assert_array_equal(self.curvature(name), expected)


class Raw(ProgramTest):
    def test_both_widths_and_byte_orders(self):
        fields = ((disc(), "27x21"), (ball(), "20,18,16"))
        for (phi, size), width in itertools.product(fields, (4, 8)):
            options = ("--method", "central")
            expected = self.curvature_of(phi.astype(f"f{width}"), *options)
            options += ("--size", size, "--type", f"float{8 * width}")
            for endian, flags in (("<", ()), (">", ("--big-endian",))):
                name = self.write(phi.astype(f"{endian}f{width}").tobytes(), "phi.raw")
                assert_array_equal(self.curvature(name, *options, *flags), expected)

    def test_frames(self):
        frames = np.stack([disc() + shift for shift in (0, 1, 2)])
        expected = np.stack([self.curvature_of(frame) for frame in frames])
        raw = (self.write(frames.astype("<f8").tobytes(), "run"), "--size=27x21", "--type=float64")
        assert_array_equal(self.curvature(*raw, "--stack"), expected)
        assert_array_equal(self.curvature(*raw, "--frame", 2), expected[2])

    def test_one_frame_of_a_file_larger_than_memory(self):
        frame = disc().astype("<f8").tobytes()
        last = (1 << 39) // len(frame)
        with open(self.here / "sparse", "wb") as file:
            file.seek(last * len(frame))
            file.write(frame)
        found = self.curvature("sparse", "--size=27x21", "--type=float64", "--frame", last)
        assert_array_equal(found, self.curvature_of(disc()))

    def test_wrong_byte_order_is_pointed_out(self):
        name = self.write(disc().astype(">f4").tobytes(), "phi.raw")
        self.assertIn("--big-endian", self.succeed(name, "--size=27x21", "--type=float32").stderr)
