# SPDX-License-Identifier: GPL-3.0-or-later
"""The command line."""

import argparse
import math
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import get_args

from .. import __version__
from .._settings import Method, Profile

OUTPUTS = (".npy", ".vti", ".png", ".svg", ".pdf", ".jpg", ".jpeg")

_NOTES = """\
FILE is NumPy (.npy, .npz), HDF5, VTK (.vti, legacy), MetaImage (.mha, .mhd),
TIFF, MATLAB, or text such as CSV. The last axis of an array is x, and three axes
are one 3D field, unless the file or --axes says otherwise.

examples:
  kinkgeom phi.vti -o curvature.png
  kinkgeom run.h5 --array dfun --frame 10 --positive-inside -o curvature.vti
  kinkgeom alpha.csv --profile fraction --spacing 0.01 -o curvature.npy"""


def number(text: str) -> float:
    if not math.isfinite(float(text)):
        raise ValueError(text)
    return float(text)


def numbers(text: str) -> list[float]:
    return [number(part) for part in text.split(",")]


def parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    """Exits after --help or a wrong option."""
    parser = _parser()
    words = list(sys.argv[1:] if arguments is None else arguments)
    for n in reversed(range(1, len(words))):  # argparse takes -1,1 and -1e-3 for options
        if words[n - 1] in ("--origin", "--bulk", "--level") and re.match(r"-[\d.]", words[n]):
            words[n - 1 : n + 1] = [f"{words[n - 1]}={words[n]}"]
    options = parser.parse_args(words)
    if options.output.suffix.lower() not in OUTPUTS:
        parser.error(f"OUT must end in one of {', '.join(OUTPUTS)}")
    if min(options.spacing or [1]) <= 0 or options.max_size <= 0:
        parser.error("--spacing and --max-size must be positive")
    if options.profile == "distance":
        if options.bulk:
            parser.error("--bulk goes with --profile diffuse or fraction")
    elif options.level is not None or options.positive_inside:
        parser.error("with a --profile, --bulk OUTSIDE,INSIDE gives the level and the inside")
    elif options.bulk and len(set(options.bulk)) * len(options.bulk) != 4:
        parser.error("--bulk takes two different numbers")
    return options


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="kinkgeom",
        description="Computes the curvature at the interface nodes of a 2D or 3D field in a file.",
        epilog=_NOTES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("file", metavar="FILE", type=Path)
    add("-o", "--output", metavar="OUT", type=Path, required=True, help=", ".join(OUTPUTS))
    add("--force", action="store_true", help="overwrite OUT")
    add("--version", action="version", version=f"kinkgeom {__version__}")

    add = parser.add_argument_group("reading").add_argument
    add("--array", metavar="NAME", help="which array, if the file has several")
    add("--axes", metavar="LETTERS", help="the array's axes in order, from x, y, z and t (frames)")
    add("--frame", metavar="N", type=int, help="the array is a stack of frames: do N, from 0")
    add("--spacing", metavar="DX[,DY[,DZ]]", type=numbers, help="x first (the file's, else 1)")
    add("--origin", metavar="X[,Y[,Z]]", type=numbers, help="the first node (the file's, else 0)")
    add("--decimal", choices=("point", "comma"), help="the decimal mark of text (detected)")
    add("--max-size", metavar="GB", type=number, default=2.0, help="refuse larger fields (2)")

    add = parser.add_argument_group("the field").add_argument
    add("--positive-inside", action="store_true", help="phi is above its level inside the bodies")
    add("--level", type=number, help="the value at the interface (0)")
    add("--profile", choices=get_args(Profile), default="distance", help="what phi is (distance)")
    add("--bulk", metavar="OUTSIDE,INSIDE", type=numbers, help="a profile's bulk values (0,1)")
    add("--method", choices=get_args(Method), default="auto", help="spline is 2D only (auto)")
    return parser
