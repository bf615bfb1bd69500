# SPDX-License-Identifier: GPL-3.0-or-later
"""Redistances fields with scikit-fmm, for fast_march.c.

Writes one byte once it is ready. Each request is nx, ny, nz, the spacing and the
width (0 for all), then phi with x fastest, all as native doubles. The reply is the
processor's seconds, then the new phi.
"""

import sys
import time


def serve() -> int:
    try:
        import numpy
        import skfmm
    except ImportError:
        return 1
    requests, replies = sys.stdin.buffer, sys.stdout.buffer
    replies.write(b"!")
    replies.flush()
    while header := requests.read(5 * 8):
        nx, ny, nz, spacing, width = numpy.frombuffer(header)
        phi = numpy.frombuffer(requests.read(int(nx * ny * nz) * 8))
        phi = phi.reshape(int(nz), int(ny), int(nx)).squeeze().copy()
        start = time.process_time()
        distance = skfmm.distance(phi, dx=float(spacing), narrow=float(width))
        replies.write(numpy.float64(time.process_time() - start).tobytes())
        beyond = numpy.ma.getmaskarray(distance)
        filled = numpy.where(beyond, numpy.copysign(width, phi), distance)
        replies.write(filled.tobytes())
        replies.flush()
    return 0


if __name__ == "__main__":
    sys.exit(serve())
