# SPDX-License-Identifier: GPL-3.0-or-later
"""The command's steps: read, check, compute, write."""

import os
import tempfile
from argparse import Namespace
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from .. import Error, Flag, Nodes, Settings, interface_nodes
from . import progress
from .choose import Field, load
from .formats import open_source
from .source import Refusal, Request

# How far a phase may stray from its bulk value.
_STRAY = 0.1


def run(options: Namespace) -> None:
    out: Path = options.output
    _check_output(out, options)
    field = _read(options)
    if out.suffix.lower() == ".vti" and any(axis.stretched is not None for axis in field.axes):
        raise Refusal("a .vti cannot hold a stretched grid; write .npy or a picture")
    level = _level(field, options)
    backwards = tuple(n for n, axis in enumerate(field.axes) if axis.spacing < 0)
    field = Field(np.flip(field.phi, backwards), [axis.rising() for axis in field.axes])

    # The result takes its name only when it is complete.
    with tempfile.TemporaryDirectory(dir=out.parent, prefix=".kinkgeom-") as folder:
        nodes = _compute(field, options)
        _summarise(nodes, options.method)
        part = Path(folder, "result" + out.suffix.lower())
        if part.suffix == ".npy":
            np.save(part, np.flip(field.spread(nodes, nodes.curvature), backwards))
        elif part.suffix == ".vti":
            from . import write_vti

            write_vti.write(part, field, nodes)
        else:
            from . import write_picture

            write_picture.write(part, field, nodes, level, options.file.name)
        _check_output(out, options)
        part.replace(out)
    print(f"Wrote {out}")


def _check_output(out: Path, options: Namespace) -> None:
    if not options.file.is_file():
        raise Refusal(f"{options.file}: {'not a' if options.file.exists() else 'no such'} file")
    if not out.parent.is_dir():
        raise Refusal(f"there is no folder {out.parent} to write in")
    if out.exists() and out.samefile(options.file):
        raise Refusal(f"{out} is the input, which is never overwritten")
    if out.is_dir():
        raise Refusal(f"{out} is a folder")
    if os.path.lexists(out) and not options.force:
        raise Refusal(f"{out} exists; give --force to overwrite it")


def _read(options: Namespace) -> Field:
    request = Request(options.file, options.max_size * 1e9, options.decimal)
    try:
        with ExitStack() as stack:
            return load(open_source(request, stack), request, options)
    except Refusal as error:
        raise Refusal(f"{options.file}: {error}") from error
    except (ModuleNotFoundError, MemoryError, PermissionError, FileNotFoundError):
        raise
    except Exception as error:  # each library has its own for a damaged file
        cause = (str(error).strip() or type(error).__name__).splitlines()[-1]
        raise Refusal(f"{options.file} cannot be read, and may be cut short: {cause}") from error


def _level(field: Field, options: Namespace) -> float:
    """The value at the interface. Refuses a field that does not look as the options say."""
    finite = field.phi[np.isfinite(field.phi)]
    if finite.size == 0:
        raise Refusal(f"{options.file} has no interface: every value is missing")
    least, greatest = finite.min(), finite.max()
    span = f"{options.file} runs from {least:g} to {greatest:g}"
    print(f"  values from {least:g} to {greatest:g}, {field.phi.size - finite.size} missing")
    if options.profile != "distance":
        low, high = sorted(options.bulk or (0, 1))
        level = (low + high) / 2
        if least < low - (high - low) / 2 or greatest > high + (high - low) / 2:
            raise Refusal(f"{span}, far beyond {low:g} and {high:g}; give --bulk OUTSIDE,INSIDE")
    else:
        level = options.level or 0.0
        if options.level is None and abs(least) < _STRAY and 0.5 < greatest < 1 + _STRAY:
            if np.mean(np.minimum(abs(finite), abs(finite - 1)) < _STRAY / 2) > 0.5:
                raise Refusal(
                    f"{span}, like a phase field or a volume fraction; give --profile diffuse, "
                    "--profile fraction or --level"
                )
    if not least < level < greatest:
        raise Refusal(f"{span}, so it has no interface at {level:g}; see --level and --profile")
    return float(level)


def _compute(field: Field, options: Namespace) -> Nodes:
    settings = Settings(
        method=options.method,
        inside="positive" if options.positive_inside else None,
        level=options.level,
        profile=None if options.profile == "distance" else options.profile,
        bulk=options.bulk,
        coordinates={n: a.stretched for n, a in enumerate(field.axes) if a.stretched is not None}
        or None,
    )
    spacing = [axis.spacing for axis in field.axes]
    try:
        with progress.bar("Computing", 1) as bar:
            return interface_nodes(
                field.phi, spacing, progress=lambda done: bar.update(done - bar.n), **settings
            )
    except Error as error:
        raise Refusal(f"{options.file}: {error}") from error


def _summarise(nodes: Nodes, method: str) -> None:
    kappa = nodes.curvature
    if kappa.size == 0:
        raise Refusal("missing values hide all of the interface")
    print(f"Method {method} at {kappa.size} interface nodes")
    print(f"  curvature from {kappa.min():.6g} to {kappa.max():.6g}, median {np.median(kappa):.6g}")
    for name, flag in Flag.__members__.items():
        if count := np.count_nonzero(nodes.flags & flag.value):
            print(f"  flagged as {name.lower().replace('_', ' ')}: {count}")
