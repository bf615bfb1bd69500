# SPDX-License-Identifier: GPL-3.0-or-later
"""The command's options, its outputs, and its care for the user's files."""

import subprocess
import sys
from pathlib import Path

import matplotlib.image
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLImageDataReader

from kinkgeom.command import progress
from shapes import assert_curvature


def test_installed_command(command, disc):
    np.save("a.npy", disc.phi)
    program = Path(sys.executable).with_name("kinkgeom")
    subprocess.run([program, "a.npy", "-o", "b.npy", "--spacing", "0.09,0.11"], check=True)
    assert_curvature(np.load("b.npy"), disc)


def test_without_the_extra(command, disc, monkeypatch):
    np.save("a.npy", disc.phi)
    monkeypatch.delitem(sys.modules, "kinkgeom.command.write_picture", raising=False)
    monkeypatch.delattr("kinkgeom.command.write_picture", raising=False)
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    command.refuses("a.npy -o a.png", "matplotlib", "kinkgeom[files]")


def test_defaults_and_options(command, disc):
    np.save("a.npy", disc.phi)
    command.curvature("a.npy")
    assert "y: 31 nodes, spacing 1 (by default), origin 0 (by default)" in command.out
    np.savez("a.npz", phi=-disc.phi.T, dx=2)
    options = "--axes xy --spacing 0.09,0.11 --origin -1,-2 --positive-inside"
    assert_curvature(command.curvature(f"a.npz {options}").T, disc)
    assert "spacing 0.11 (from --spacing, not the file's 2), origin -2 (from" in command.out


def test_frames(command, ball):
    np.save("a.npy", [ball.r, ball.phi])
    spacing = ",".join(map(str, ball.spacing[::-1]))
    assert_curvature(command.curvature(f"a.npy --frame 1 --spacing {spacing}"), ball)
    command.refuses("a.npy --frame 2", "no frame 2")
    command.refuses(f"a.npy --axes t{'zyx'[-ball.ndim :]}", "2 frames", "--frame")


def test_vti(command, ball):
    np.savez("a.npz", phi=ball.phi.T, spacing=ball.spacing[::-1])
    assert command.run(f"a.npz --axes {'xyz'[: ball.ndim]} --origin 4 -o b.vti") == 0
    reader = vtkXMLImageDataReader()
    reader.SetFileName("b.vti")
    reader.Update()
    image, data = reader.GetOutput(), reader.GetOutput().GetPointData()
    assert_allclose(image.GetSpacing()[: ball.ndim], ball.spacing[::-1])
    assert_allclose(image.GetOrigin()[: ball.ndim], 4)
    assert_curvature(vtk_to_numpy(data.GetScalars()).reshape(ball.shape), ball)
    assert_array_equal(vtk_to_numpy(data.GetArray("phi")), ball.phi.ravel())
    normal = vtk_to_numpy(data.GetArray("normal"))[ball.beside.ravel(), : ball.ndim]
    assert_allclose(normal, ball.normal[ball.beside][:, ::-1], atol=1e-3)


def test_pictures(command, ball):
    np.save("a.npy", ball.phi)
    assert command.run("a.npy -o a.png") == command.run("a.npy -o a.svg") == 0
    red, _, blue = matplotlib.image.imread("a.png")[:, :500, :3].T
    assert (red > blue + 0.3).sum() > 1000 and not (blue > red + 0.3).any()  # a drop is convex
    assert "Curvature of a.npy" in Path("a.svg").read_text()


def test_progress_shows_on_long_work_alone(command, disc, monkeypatch):
    np.save("a.npy", disc.phi)
    command.curvature("a.npy")
    assert command.err == ""
    monkeypatch.setattr(progress, "DELAY", 0)
    command.curvature("a.npy")
    assert "Computing 100 %" in command.err


def test_nothing_is_overwritten_unasked(command, disc):
    np.save("a.npy", disc.phi)
    np.save("flat.npy", disc.r + 1)
    Path("link.npy").symlink_to("a.npy")
    command.refuses("a.npy -o flat.npy", "exists", "--force")
    command.refuses("a.npy -o link.npy --force", "is the input")
    command.refuses("flat.npy -o a.npy --force", "no interface at 0")
    command.refuses("a.npy -o absent/b.npy", "no folder absent")


@pytest.mark.parametrize(
    ("options", "words", "status"),
    [
        ("-o a.txt", "OUT must end in", 2),
        ("--spacing 0", "must be positive", 2),
        ("--level nan", "--level", 2),
        ("--bulk 0,1", "goes with --profile", 2),
        ("--profile diffuse --bulk 1,1", "two different numbers", 2),
        ("--profile diffuse --level 1", "--bulk", 2),
        ("--spacing 1,2,3", "takes 1 or 2 numbers", 1),
        ("--axes xx", "2 different letters", 1),
        ("--max-size 1e-6", "over the limit", 1),
        ("--profile fraction", "far beyond 0 and 1", 1),
    ],
)
def test_wrong_options(command, disc, options, words, status):
    np.save("a.npy", disc.phi)
    command.refuses(f"a.npy {options}", words, status=status)


def test_a_phase_field_is_not_contoured_at_zero(command, disc):
    np.save("a.npy", (1 - np.tanh(disc.phi / 0.1)) / 2 - 0.001)
    command.refuses("a.npy --positive-inside", "phase field", "--profile diffuse")
