# SPDX-License-Identifier: GPL-3.0-or-later
"""Nothing of the user's is lost."""
import os

import numpy as np

from support import ProgramTest, disc


class Overwrite(ProgramTest):
    def test_each_result_needs_force(self):
        self.out.mkdir()
        name = self.save(np.stack([disc(), disc()]))
        for old, option in (("curvature.npy", "--frame=0"), ("curvature.svg", "--frame=0"),
                            ("curvature.vtk", "--frame=0"), ("curvature-0001.svg", "--stack"),
                            ("curvature-0001.vtk", "--stack"), ("curvature.vtk.series", "--stack")):
            (self.out / old).write_text("mine")
            self.refuse([name, option], old, "--force")
            (self.out / old).unlink()

    def test_force_replaces_results_and_nothing_else(self):
        self.out.mkdir()
        others = ("notes.txt", "curvature.npy.0.part", "probe.0.part")
        for name in ("curvature.npy", *others):
            (self.out / name).write_text("mine")
        self.assertEqual(self.curvature_of(disc()).shape, disc().shape)
        self.assertEqual({(self.out / name).read_text() for name in others}, {"mine"})
        self.assertEqual(set(os.listdir(self.out)),
                         {"curvature.npy", "curvature.svg", "curvature.vtk", *others})

    def test_not_even_force_replaces_the_input(self):
        name = self.save(disc(), "curvature.npy")
        (self.here / "link.npy").symlink_to(name)
        for given in (name, "link.npy"):
            self.refuse([given, "--out=.", "--force"], "is the input")

    def test_force_does_not_write_through_a_link(self):
        self.out.mkdir()
        (self.here / "thesis").write_text("mine")
        (self.out / "curvature.svg").symlink_to(self.here / "thesis")
        self.curvature_of(disc())
        self.assertEqual((self.here / "thesis").read_text(), "mine")

    def test_a_failed_write_keeps_the_older_file(self):
        self.curvature_of(disc())
        for limit, name in ((1000, "curvature.npy"), (6000, "curvature.svg")):
            self.refuse(["phi.npy", "--force"], "cannot write", name, "too large", file_limit=limit)

    def test_folders(self):
        name = self.save(disc())
        self.refuse([name, "--out", name], "not a folder")
        self.refuse([name, "--out", name + "/below"], "not a folder")
        self.refuse([name, "--out", "x" * 300], "cannot create")
        self.refuse([name, "--out", "x/" * 3000], "too long")
        (self.out / "curvature.vtk").mkdir(parents=True)
        self.refuse([name, "--force"], "not a regular file")
        self.succeed(name, "--out", "new/and deep/")
        self.assertTrue((self.here / "new/and deep/curvature.npy").exists())
