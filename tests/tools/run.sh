#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: run.sh [TEST...]
# Runs this folder's Python tests with the first Python that has NumPy and meshio.
set -eu

for python in ${PYTHON:+"$PYTHON"} python3 /usr/bin/python3; do
    if "$python" -c 'import meshio, numpy' 2>/dev/null; then
        exec "$python" -B "$(dirname "$0")/run.py" "$@"
    fi
done
echo "tools: skipped, as no Python has NumPy and meshio; run 'make setup check'"
