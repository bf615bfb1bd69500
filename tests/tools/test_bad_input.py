# SPDX-License-Identifier: GPL-3.0-or-later
"""field-curvature names what is wrong with a file or an option, and writes nothing."""
import gzip
import os
import random

import numpy as np

from support import ProgramTest, ball, disc
from test_formats import npy


def claiming(shape, data=b"\0" * 72):
    return npy(f"{{'descr': '<f8', 'fortran_order': False, 'shape': {shape}, }}\n", data)


class BadNpy(ProgramTest):
    def setUp(self):
        super().setUp()
        self.good = (self.here / self.save(disc())).read_bytes()

    def test_wrong_size_gives_expected_and_found(self):
        size = 21 * 27 * 8
        self.refuse([self.write(self.good[:-5])], "truncated", size, size - 5, "(21, 27)")
        self.refuse([self.write(self.good + b"abc")], "too long", size, size + 3)

    def test_every_cut_within_the_header(self):
        for length in range(6, 129):
            self.refuse([self.write(self.good[:length])], "truncated")

    def test_absurd_shapes(self):
        for shape, words in (
            ((10**6, 10**6), ("truncated", 8 * 10**12, "found 72")),
            ((2**61 + 3, 2**61 + 3), ("truncated",)),  # 72 bytes, modulo 2^64
            ((10**30, 3), ("damaged",)),
            ((-3, -3), ("damaged",)),
            ((9,), ("1 axis",)),
            ((), ("0 axes",)),
            ((1, 1, 1, 3, 3), ("5 axes",)),
            ((9, 1), ("1 node along x",)),
            ((1, 3, 3), ("1 node along z", "--stack")),
        ):
            with self.subTest(shape):
                self.refuse([self.write(claiming(shape))], *words)
        self.refuse([self.write(claiming((0, 2**40), b""))], f"{2**40} nodes along x")
        self.refuse([self.write(claiming((0, 3, 3), b"")), "--stack"], "no frames")

    def test_a_field_larger_than_memory(self):
        name = self.write(claiming((1 << 18, 1 << 18), b""))
        os.truncate(self.here / name, (self.here / name).stat().st_size + (8 << 36))
        self.refuse([name], "not enough memory", "GB")

    def test_types_that_are_not_real_floats(self):
        for kind in ("<i4", "|b1", "<c16", "<U3", "|O"):
            self.refuse([self.save(np.ones((4, 4), kind))], f"'{kind}'", "astype")
        self.refuse([self.save(np.ones((4, 4), [("phi", "f8")]))], "named fields")

    def test_damaged_headers(self):
        self.refuse([self.write(self.good.replace(b"\x01\x00", b"\x04\x00", 1))], "version 4.0")
        self.refuse([self.write(self.good.replace(b"False", b"Maybe"))], "damaged", "byte 44")
        self.refuse([self.write(npy("{'descr': '<f8', 'shape': (3, 3)}", bytes(72)))],
                    "'fortran_order' is missing")
        self.refuse([self.write(b"\x93NUMPY\x02\x00\xff\xff\xff\xff{}")], "truncated", 2**32 - 1)

    def test_a_changed_header_byte_is_refused_or_harmless(self):
        expected = self.curvature("phi.npy", "--method=central")
        chance = random.Random(1)
        for place in range(6, 76):
            content = bytearray(self.good)
            content[place] = chance.choice(b"\0\xff '\",:(){}[09Lf")
            run = self.launch(self.write(content), "--method=central", "--force")
            if run.returncode == 0:
                np.testing.assert_array_equal(np.load(self.out / "curvature.npy"), expected)
            else:
                self.assertRegex(run.stderr, r"\Afield-curvature: phi.npy.*\n\Z")


class BadFile(ProgramTest):
    def test_what_is_not_an_array(self):
        np.savez(self.here / "phi.npz", phi=disc())
        os.mkfifo(self.here / "pipe")
        self.refuse(["absent.npy"], "absent.npy", "No such file")
        self.refuse(["."], "folder")
        self.refuse(["pipe"], "pipe or a device")
        self.refuse([self.write(b"")], "empty")
        self.refuse(["phi.npz"], ".npz archive")
        self.refuse([self.write(gzip.compress(b"numbers"))], "gzip")
        self.refuse([self.write(disc().tobytes())], "not a .npy file", "--size")

    def test_raw_of_the_wrong_size(self):
        frame = disc().astype("<f4").tobytes()
        size = len(frame)
        raw = ["raw", "--size=27x21", "--type=float32"]
        for content, more, words in (
            (frame[:-4], [], (f"expected {size}", f"found {size - 4}")),
            (frame * 3, [], ("3 frames", "--stack", "--frame")),
            (frame * 2, [], ("--type float64",)),
            (bytes(4) + frame + bytes(4), [], ("record marks",)),
            (frame * 3 + b"a", ["--frame=0"], (f"multiple of {size}", 3 * size + 1)),
            (frame * 3, ["--frame=3"], ("frames 0 to 2",)),
            (frame, ["--size=2000000000x2000000000x2000000000", "--stack"], ("wrong size",)),
            (frame, ["--axes=xy"], ("--axes is for .npy",)),
        ):
            with self.subTest(words):
                self.write(content, "raw")
                self.refuse(raw + more, *words)
        self.refuse(raw[:2], "--type")


class BadOption(ProgramTest):
    def test_wrong_command_lines(self):
        name = self.save(disc())
        for line, words in (
            ("--spacing 0", "not positive"),
            ("--spacing -1", "not positive"),
            ("--spacing nan", "not a finite number"),
            ("--spacing 1e999", "not a finite number"),
            ("--spacing 1mm", "'1mm' is not a finite number"),
            ("--spacing 1,", "not a finite number"),
            ("--spacing 1,1,1,1", "more than 3"),
            ("--spacing", "needs a value"),
            ("--out=", "needs a value"),
            ("--out --force", "needs a value"),
            ("--frame 1.5", "not a whole number"),
            ("--frame -1", "not between"),
            ("--size 3x99999999999", "too large"),
            ("--method best", "auto, spline, central"),
            ("--force=no", "takes no value"),
            ("--spac 1", "did you mean --spacing"),
            ("--colour", "unknown option '--colour'"),
            ("-x", "unknown option '-x'"),
            ("other.npy", "unexpected argument 'other.npy'"),
        ):
            with self.subTest(line):
                self.refuse([name, *line.split()], words, "--help", status=2)
        self.refuse([], "FILE is missing", status=2)

    def test_options_that_do_not_suit_the_file(self):
        flat, solid = self.save(disc(), "flat.npy"), self.save(ball(), "solid.npy")
        for name, line, words in (
            (flat, "--spacing 1,1,1", "is 2D"),
            (flat, "--spacing 1e308", "overflow"),
            (solid, "--spacing 1,1", "is 3D"),
            (solid, "--method spline", "--method spline is for 2D"),
            (flat, "--frame 0", "not a stack"),
            (flat, "--size 27x21", "for raw files"),
            (flat, "--slice 1,1,1", "3D field"),
            (solid, "--slice 1,1,16", "z index runs from 0 to 15"),
            (flat, "--axes xyz", "2 letters"),
            (flat, "--axes xx", "once each"),
            (solid, "--axes xyy", "once each"),
            (solid, "--axes xty", "first axis or the last"),
            (solid, "--axes xyz --stack", "no t"),
        ):
            with self.subTest(line):
                self.refuse([name, *line.split()], words)

    def test_help_and_a_name_that_starts_with_a_dash(self):
        self.assertIn("Which axis is x?", self.succeed("--help").stdout)
        self.assertEqual(self.files(), {})
        self.assertIn("-a.npy: float64", self.succeed("--", self.save(disc(), "-a.npy")).stdout)
