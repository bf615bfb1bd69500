# SPDX-License-Identifier: GPL-3.0-or-later
import runpy
from pathlib import Path

import pytest

EXAMPLE = runpy.run_path(str(Path(__file__).parents[2] / "examples/fipy-drops/drops.py"))


@pytest.mark.parametrize("gap", [1, 2])
def test_drops_near_contact_stay_at_rest(gap):
    phi = EXAMPLE["two_drops"](gap)
    own = EXAMPLE["errors"](phi, EXAMPLE["fipy_curvature"])
    ours = EXAMPLE["errors"](phi, EXAMPLE["kinkgeom_curvature"])
    assert max(ours) < 0.01
    assert min(own) > 10 * max(ours)
