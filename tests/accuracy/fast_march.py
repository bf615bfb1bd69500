# SPDX-License-Identifier: GPL-3.0-or-later
"""Redistances fields with scikit-fmm, for fast_march.c.

Writes one byte once it is ready. Each request is nx, ny, nz and the spacing, then
phi with x fastest, all as native doubles; the reply is the new phi.
"""

import sys


def serve() -> int:
    try:
        import numpy
        import skfmm
    except ImportError:
        return 1
    requests, replies = sys.stdin.buffer, sys.stdout.buffer
    replies.write(b"!")
    replies.flush()
    while header := requests.read(4 * 8):
        nx, ny, nz, spacing = numpy.frombuffer(header)
        phi = numpy.frombuffer(requests.read(int(nx * ny * nz) * 8))
        phi = phi.reshape(int(nz), int(ny), int(nx)).squeeze()
        replies.write(skfmm.distance(phi.copy(), dx=float(spacing)).tobytes())
        replies.flush()
    return 0


if __name__ == "__main__":
    sys.exit(serve())
