# SPDX-License-Identifier: GPL-3.0-or-later
import re
from pathlib import Path

import numpy as np
import pytest

from kinkgeom.command import main
from shapes import Ball

ROOT = Path(__file__).parents[2]


@pytest.fixture(params=[2, 3], ids=["2D", "3D"])
def ball(request):
    return Ball(request.param)


@pytest.fixture
def disc():
    return Ball(2)


@pytest.fixture
def header():
    return re.sub(r"/\*.*?\*/", "", (ROOT / "include/kinkgeom.h").read_text(), flags=re.DOTALL)


class Command:
    """Runs the kinkgeom command in an empty folder."""

    def __init__(self, capture):
        self.capture = capture

    def run(self, line):
        try:
            status = main(line.split())
        except SystemExit as exit:
            status = exit.code
        self.out, self.err = self.capture.readouterr()
        return status

    def curvature(self, line):
        assert self.run(line + " -o out.npy --force") == 0, self.err
        return np.load("out.npy")

    def refuses(self, line, *words, status=1):
        """The run must fail with these words, and leave every file as it was."""
        before = self.files()
        assert self.run(line if " -o " in line else line + " -o new.npy") == status, self.out
        for word in words:
            assert word in self.err
        assert self.files() == before

    @staticmethod
    def files():
        return {path: path.is_file() and path.stat().st_mtime_ns for path in Path().rglob("*")}


@pytest.fixture
def command(tmp_path, monkeypatch, capfd):
    monkeypatch.chdir(tmp_path)
    return Command(capfd)
