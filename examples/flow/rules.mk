# SPDX-License-Identifier: GPL-3.0-or-later
# The two-phase flow solver and its examples.

# Reinitialisation needs nothing else of the solver.
REINIT_SOURCES = $(addprefix examples/flow/,anchor.c band.c grid.c reinit.c ssp_rk.c)
