/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Prints the table of doc/paper-method.md: the spline's error against mu. */
#include "errors.h"

#include <stdio.h>

enum { TRIALS = 2000 };

int main(void)
{
    const double mus[] = {0.01, 0.1, 0.2, 0.3, 0.4, 0.5, 0.7, 0.9, 1.25};
    const struct {
        double radius, gap;
    } cases[] = {{20, 2}, {80, 2}, {20, 1.5}, {20, 1}};
    printf("| mu |");
    for (int k = 0; k < COUNT(cases); k++)
        printf(" R = %gh, gap %gh |", cases[k].radius, cases[k].gap);
    printf("\n|---|---|---|---|---|\n");
    for (int m = 0; m < COUNT(mus); m++) {
        printf("| %g |", mus[m]);
        for (int k = 0; k < COUNT(cases); k++) {
            const double radius = cases[k].radius;
            const errors e = pair_errors(radius, cases[k].gap, 1, mus[m], TRIALS);
            printf(" %.2f (%.3f) |", e.kappa * radius, sqrt(e.squares / e.nodes) * radius);
        }
        printf("\n");
    }
    return 0;
}
