# SPDX-License-Identifier: GPL-3.0-or-later
"""VTK prints its errors and goes on. Here they become refusals."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from vtkmodules.vtkCommonCore import vtkLogger, vtkOutputWindow, vtkStringOutputWindow

from .source import Refusal


@contextmanager
def refusing(meaning: str) -> Iterator[None]:
    window = vtkStringOutputWindow()
    vtkOutputWindow.SetInstance(window)
    vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_OFF)
    yield
    if said := window.GetOutput().strip():
        first = said.splitlines()[:2][-1]  # after the line that names VTK's source file
        raise Refusal(f"{meaning}: {re.sub(r'^vtk.*?[)]: ', '', first)}")
