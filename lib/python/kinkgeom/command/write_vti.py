# SPDX-License-Identifier: GPL-3.0-or-later
"""Results as VTK image data, for ParaView."""

from pathlib import Path
from typing import Any

import numpy as np
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkImageData
from vtkmodules.vtkIOXML import vtkXMLImageDataWriter

from .. import Nodes
from .choose import Field
from .placement import Axis
from .vtk_errors import refusing


def write(path: Path, field: Field, nodes: Nodes) -> None:
    letters = [axis.letter for axis in field.axes]
    axes = [field.axes[letters.index(a)] if a in letters else Axis(a, 1) for a in "xyz"]
    image: Any = vtkImageData()
    image.SetDimensions([axis.size for axis in axes])
    image.SetSpacing([axis.spacing for axis in axes])
    image.SetOrigin([axis.origin for axis in axes])

    normal = np.zeros((len(nodes.normal), 3), np.float32)
    normal[:, ["xyz".index(letter) for letter in letters]] = nodes.normal
    arrays = {
        "curvature": field.spread(nodes, nodes.curvature),
        "phi": field.phi,
        "normal": field.spread(nodes, normal, 0),
        "error": field.spread(nodes, nodes.error.astype(np.float32)),
        "flags": field.spread(nodes, nodes.flags.astype(np.uint8), 0),
    }
    x_last = np.argsort(letters)[::-1].tolist()
    for name, values in arrays.items():
        ordered = np.moveaxis(values, x_last, range(len(letters)))
        array = numpy_to_vtk(np.ascontiguousarray(ordered).reshape(field.phi.size, -1))
        array.SetName(name)
        image.GetPointData().AddArray(array)
    image.GetPointData().SetActiveScalars("curvature")

    writer: Any = vtkXMLImageDataWriter()
    writer.SetFileName(str(path))
    writer.SetInputData(image)
    with refusing("the .vti could not be written"):
        writer.Write()
