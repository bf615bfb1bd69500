# SPDX-License-Identifier: GPL-3.0-or-later
"""The kinkgeom command: the curvature of a field in a file. It needs the extra "files"."""

import sys
from collections.abc import Sequence

from .options import parse
from .source import Refusal


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs the command, and gives its exit status."""
    options = parse(arguments)
    try:
        from .run import run

        run(options)
    except ModuleNotFoundError as error:
        problem = f"{error.name} is missing: install kinkgeom with its extra, as kinkgeom[files]"
    except (Refusal, OSError) as error:
        problem = str(error)
    except MemoryError:
        problem = f"there is not enough memory for {options.file}"
    except KeyboardInterrupt:
        return 130
    else:
        return 0
    sys.stdout.flush()
    print(f"kinkgeom: {problem}", file=sys.stderr)
    return 1
