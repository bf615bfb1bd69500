# SPDX-License-Identifier: GPL-3.0-or-later
"""``python -m kinkgeom`` is the kinkgeom command."""

import sys

from .command import main

sys.exit(main())
