# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs the programs as a user does, in an empty folder, and makes fields for them."""
import os
import resource
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

import numpy as np

BUILD = Path(os.environ.get("KG_BUILD", "build")).resolve()
SVG = "{http://www.w3.org/2000/svg}"


def distance_from(centre, nodes, spacing=1.0):
    """Each node's distance from a point, as a[y, x] or a[z, y, x]; arguments have x first."""
    steps = np.broadcast_to(spacing, len(nodes))
    axes = [np.arange(n) * step - c for n, step, c in zip(nodes, steps, centre, strict=True)]
    return np.sqrt(sum(a**2 for a in np.meshgrid(*axes[::-1], indexing="ij")))


def disc():
    """A field without symmetries, so that swapped axes show."""
    return distance_from((12.3, 9.6), (27, 21)) - 7.2


def ball():
    return distance_from((9.3, 8.1, 7.4), (20, 18, 16)) - 5.2


def interface_nodes(phi):
    found = np.zeros(phi.shape, bool)
    for axis in range(phi.ndim):
        inside, marks = np.moveaxis(phi < 0, axis, 0), np.moveaxis(found, axis, 0)
        crossed = inside[1:] != inside[:-1]
        marks[1:] |= crossed
        marks[:-1] |= crossed
    return found


def texts(picture):
    """The words in a picture, which must be well-formed XML."""
    return [element.text for element in ElementTree.parse(picture).iter(SVG + "text")]


class ProgramTest(unittest.TestCase):
    program = "field-curvature"

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.here = Path(folder.name)
        self.out = self.here / f"{self.program}-out"

    def launch(self, *arguments, file_limit=None):
        def limit_files():  # as a full disk does
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (file_limit, file_limit))

        return subprocess.run(
            [BUILD / self.program, *map(str, arguments)], cwd=self.here, capture_output=True,
            text=True, errors="replace", timeout=300, stdin=subprocess.DEVNULL,
            preexec_fn=limit_files if file_limit else None)

    def succeed(self, *arguments):
        run = self.launch(*arguments)
        self.assertEqual(run.returncode, 0, run.stderr)
        return run

    def files(self):
        return {path: path.stat().st_mtime_ns if path.is_file() else None
                for path in self.here.rglob("*")}

    def refuse(self, arguments, *words, status=1, **limits):
        """The run must fail with these words, and leave every file as it was."""
        before = self.files()
        run = self.launch(*arguments, **limits)
        self.assertEqual(run.returncode, status, run.stderr)
        self.assertTrue(run.stderr.startswith(self.program + ": "), run.stderr)
        self.assertNotIn("Sanitizer", run.stderr)
        for word in words:
            self.assertIn(str(word), run.stderr)
        self.assertEqual(self.files(), before)

    def save(self, phi, name="phi.npy"):
        np.save(self.here / name, phi)
        return name

    def write(self, content, name="phi.npy"):
        (self.here / name).write_bytes(content)
        return name

    def curvature(self, name, *options):
        self.last = self.succeed(name, "--force", *options)
        return np.load(self.out / "curvature.npy")

    def curvature_of(self, phi, *options):
        return self.curvature(self.save(phi), *options)
