# SPDX-License-Identifier: GPL-3.0-or-later
"""Telling a file's format, by its content."""

import re
from contextlib import ExitStack

from .source import Refusal, Request, Source


def open_source(request: Request, stack: ExitStack) -> Source:
    """Each reader is imported when it is needed, as some of their libraries load slowly."""
    with request.path.open("rb") as file:
        head = file.read(4096)
    if not head:
        raise Refusal("it is empty")
    if head.startswith((b"\x93NUMPY", b"PK\x03\x04")):
        from . import read_numpy

        return read_numpy.npz(request, stack) if head[:1] == b"P" else read_numpy.npy(request)
    if any(head.startswith(b"\x89HDF\r\n", start) for start in (0, 512, 1024, 2048)):
        from . import read_hdf5

        return read_hdf5.read(request, stack, matlab=head.startswith(b"MATLAB"))
    if head[126:128] in (b"IM", b"MI") and 0 in head[124:126] or _is_old_matlab(request, head):
        from . import read_matlab

        return read_matlab.read(request)
    if head.startswith((b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")):
        from . import read_tiff

        return read_tiff.read(request, stack)
    if b"<VTKFile" in head or head.lower().startswith(b"# vtk datafile"):
        from . import read_vtk

        return (
            read_vtk.xml(request, head) if b"<VTKFile" in head else read_vtk.legacy(request, head)
        )
    if re.search(rb"^\s*NDims\s*=", head, re.MULTILINE):
        from . import read_metaimage

        return read_metaimage.read(request, head)
    from . import read_text

    return read_text.read(request)


def _is_old_matlab(request: Request, head: bytes) -> bool:
    """Version 4 has no signature."""
    return request.path.suffix.lower() == ".mat" and 0 in head[:4]
