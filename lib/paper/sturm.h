/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_PAPER_STURM_H
#define KG_PAPER_STURM_H

enum { STURM_DEGREE = 5 };

/* The distinct roots in [0, 1] of the sum of c[k] t^k, in rising order. Returns
 * how many there are. The coefficients are finite, and any of them may vanish;
 * the zero polynomial is given no roots. */
int kg_sturm_roots(const double c[STURM_DEGREE + 1], double roots[STURM_DEGREE]);

#endif
