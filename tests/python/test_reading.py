# SPDX-License-Identifier: GPL-3.0-or-later
"""The command reads files that other libraries have written."""

import time
import zipfile
from pathlib import Path

import h5py
import numpy as np
import pytest
import scipy.io
import SimpleITK
import tifffile
from numpy.lib import format as npy_format
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkImageData
from vtkmodules.vtkIOLegacy import vtkDataSetWriter
from vtkmodules.vtkIOXML import vtkXMLImageDataWriter

from shapes import Ball, assert_curvature

ORIGIN = (7.0, 5.0, 3.0)  # along z, y and x


def npz(name, ball):
    np.savez_compressed(name, phi=ball.phi, spacing=ball.spacing, origin=ORIGIN[-ball.ndim :])


def hdf5(name, ball):
    with h5py.File(name, "w") as file:
        file.create_dataset("run/phi", data=ball.phi, compression="gzip")
        file["run/phi"].attrs["spacing"] = ball.spacing
        file.attrs["origin"] = ORIGIN[-ball.ndim :]


def vtk(name, ball, mode="SetDataModeToAppended", cells=False):
    image = vtkImageData()
    image.SetDimensions([*np.add(ball.shape[::-1], cells), 1][:3])
    image.SetSpacing([*ball.spacing[::-1], 1][:3])
    image.SetOrigin([*(ORIGIN[-ball.ndim :] - cells * ball.spacing / 2)[::-1], 0][:3])
    array = numpy_to_vtk(ball.phi.ravel())
    array.SetName("phi")
    (image.GetCellData() if cells else image.GetPointData()).SetScalars(array)
    writer = vtkXMLImageDataWriter() if name.endswith(".vti") else vtkDataSetWriter()
    getattr(writer, mode)()
    writer.SetFileName(name)
    writer.SetInputData(image)
    writer.Write()


def metaimage(name, ball, compress=False):
    image = SimpleITK.GetImageFromArray(ball.phi)
    image.SetSpacing(ball.spacing[::-1])
    image.SetOrigin(ORIGIN[::-1][: ball.ndim])
    SimpleITK.WriteImage(image, name, compress)


def imagej(name, ball):
    metadata = {"spacing": ball.spacing[0], "axes": "ZYX"[-ball.ndim :]}
    resolution = tuple(1 / ball.spacing[:-3:-1])
    tifffile.imwrite(
        name, np.float32(ball.phi), imagej=True, resolution=resolution, metadata=metadata
    )


def ome(name, ball):
    axes = "ZYX"[-ball.ndim :]
    sizes = {"PhysicalSize" + axis: float(d) for axis, d in zip(axes, ball.spacing, strict=True)}
    tifffile.imwrite(name, ball.phi, ome=True, compression="lzw", metadata={"axes": axes, **sizes})


WRITERS = {
    "a.npz": npz,
    "a.h5": hdf5,
    "a.vti": vtk,
    "ascii.vti": lambda name, ball: vtk(name, ball, "SetDataModeToAscii"),
    "cells.vti": lambda name, ball: vtk(name, ball, cells=True),
    "ascii.vtk": lambda name, ball: vtk(name, ball, "SetFileTypeToASCII"),
    "binary.vtk": lambda name, ball: vtk(name, ball, "SetFileTypeToBinary"),
    "a.mha": metaimage,
    "packed.mha": lambda name, ball: metaimage(name, ball, True),
    "a.mhd": metaimage,
    "imagej.tif": imagej,
    "ome.tif": ome,
}


@pytest.mark.parametrize("name", WRITERS)
def test_spacing_and_origin_come_from_the_file(command, ball, name):
    WRITERS[name](name, ball)
    assert_curvature(command.curvature(name), ball)
    origin = "0 (by default)" if name.endswith(".tif") else "3 (from the file)"
    assert f"x: 38 nodes, spacing 0.09 (from the file), origin {origin}" in command.out


@pytest.mark.parametrize("name", [*WRITERS, "a.npy", "a.mat"])
@pytest.mark.parametrize("share", [0.3, 0.9])
def test_files_cut_short(command, name, share):
    others = {
        "a.npy": lambda name, ball: np.save(name, ball.phi),
        "a.mat": lambda name, ball: scipy.io.savemat(name, {"phi": ball.phi}),
    }
    (WRITERS | others)[name](name, Ball(3))
    data = Path(name.replace(".mhd", ".raw"))
    data.write_bytes(data.read_bytes()[: int(share * data.stat().st_size)])
    command.refuses(name, name)
    assert "cut short" in command.err or "header promises" in command.err


def test_headers_that_promise_terabytes(command):
    with open("a.npy", "wb") as file:
        header = {"descr": "<f8", "fortran_order": False, "shape": (9000,) * 3}
        npy_format.write_array_header_1_0(file, header)
    with zipfile.ZipFile("a.npz", "w") as archive:
        archive.write("a.npy")
    with h5py.File("a.h5", "w") as file:
        file.create_dataset("phi", (9000,) * 3, "f8", chunks=True)
    Path("a.vtk").write_text(
        "# vtk DataFile Version 3.0\n\nBINARY\n"
        "DATASET STRUCTURED_POINTS\nDIMENSIONS 9000 9000 9000\n"
    )
    Path("a.vti").write_text(
        '<VTKFile type="ImageData"><ImageData WholeExtent="0 9999 0 9999 0 9999">'
    )
    Path("a.mha").write_text(
        "NDims = 3\nDimSize = 9000 9000 9000\nElementType = MET_FLOAT\nElementDataFile = LOCAL\n"
    )
    start = time.process_time()
    for name in ("a.npy", "a.npz", "a.vtk"):
        command.refuses(name, "header promises")
    for name in ("a.h5", "a.vti", "a.mha"):
        command.refuses(name, "over the limit of 2 GB", "--max-size")
    command.refuses("a.h5 --max-size 1e6", "none was written")
    command.refuses("a.mha --max-size 1e6", "header promises")
    assert time.process_time() - start < 5


def test_matlab_is_as_from_meshgrid(command, ball):
    order = (1, 2, 0) if ball.ndim == 3 else (0, 1)
    variables = {"d" + a: d for a, d in zip("zyx"[-ball.ndim :], ball.spacing, strict=True)}
    variables["phi"] = ball.phi.transpose(order)
    scipy.io.savemat("old.mat", variables | {"title": "a drop"}, do_compression=True)
    with h5py.File("new.mat", "w", userblock_size=512) as file:
        file.update({name: np.atleast_2d(value).T for name, value in variables.items()})
    with open("new.mat", "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file")
    for name in ("old.mat", "new.mat"):
        assert_curvature(command.curvature(name).transpose(np.argsort(order)), ball)


def test_tiff_written_page_by_page(command):
    ball = Ball(3)
    for page in ball.phi:
        tifffile.imwrite("a.tif", page, append=True)
    assert_curvature(command.curvature("a.tif --spacing 0.09,0.11,0.1"), ball)


def test_coordinates_show_the_order_of_axes(command, disc):
    y, x = np.moveaxis(disc.position, -1, 0)
    np.savez("lines.npz", phi=disc.phi.T, x=x[0], y=y[:, 0])
    np.savez("mesh.npz", phi=disc.phi.T, X=x.T, Y=y.T)
    np.savez("falling.npz", phi=disc.phi.T[:, ::-1], x=x[0], y=y[::-1, 0])
    for name, step in (("lines.npz", 1), ("mesh.npz", 1), ("falling.npz", -1)):
        assert_curvature(command.curvature(name).T[::step], disc)
        assert "phi[x, y]" in command.out


def test_several_arrays_are_listed(command, disc):
    np.savez("a.npz", phi=disc.phi, h=disc.r, time=3.0, dx=0.09, dy=0.11)
    command.refuses("a.npz", "several arrays", "phi  (31, 38)", "\n  h  (31, 38)")
    command.refuses("a.npz --array psi", "no field named 'psi'", "phi  (31, 38)")
    assert_curvature(command.curvature("a.npz --array phi"), disc)


def test_files_that_hold_no_field(command):
    Path("empty").touch()
    Path("raw").write_bytes(np.linspace(-1, 1, 999).tobytes())
    Path("a.vtu").write_text('<VTKFile type="UnstructuredGrid">')
    np.save("line.npy", np.ones(9))
    np.save("complex.npy", np.ones((9, 9), complex))
    np.save("pickle.npy", np.full((3, 3), None))
    tifffile.imwrite("photo.tif", np.zeros((9, 9, 3), np.uint8), photometric="rgb")
    scipy.io.savemat("struct.mat", {"run": {"phi": np.ones((9, 9))}})
    command.refuses("struct.mat", "'-struct', 'run'")
    command.refuses("absent", "no such file")
    command.refuses("empty", "it is empty")
    command.refuses("raw", "field-curvature")
    command.refuses("a.vtu", "not a Cartesian grid")
    command.refuses("line.npy", "no 2D or 3D array", "(9,)")
    command.refuses("complex.npy", "not real numbers")
    command.refuses("pickle.npy", "not real numbers")
    command.refuses("photo.tif", "colour picture")
