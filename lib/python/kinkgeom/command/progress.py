# SPDX-License-Identifier: GPL-3.0-or-later
"""Progress, shown on standard error once work has taken a while."""

from typing import Any

from tqdm import tqdm

DELAY = 1.0  # seconds


def bar(words: str, total: float) -> Any:
    form = "{desc} {percentage:3.0f} % |{bar}| {remaining} left"
    return tqdm(desc=words, total=total, delay=DELAY, mininterval=DELAY / 2, bar_format=form)
