/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The measurements of errors.h. */
#include "errors.h"

#include <kinkgeom/paper.h>

void add_error(errors *e, const kg_result *found, const truth *exact)
{
    const double cosine = found->normal[0] * exact->normal[0] + found->normal[1] * exact->normal[1];
    expect(isfinite(found->kappa), "the curvature is not finite");
    e->kappa = fmax(e->kappa, fabs(found->kappa - exact->kappa));
    e->degrees = fmax(e->degrees, acos(fmin(cosine, 1)) * 180 / PI);
    e->squares += pow(found->kappa - exact->kappa, 2);
    e->nodes++;
    e->fitted += found->scheme == KG_SCHEME_SPLINE;
}

errors pair_errors(double radius, double gap, double dy, double mu, int trials)
{
    grid g = grid_new((variant){2, KG_METHOD_SPLINE}, 25, 25, 1, (double[]){1, dy});
    if (mu > 0)
        expect_ok(kg_paper_set_mu(g.field, mu));
    uint64_t seed = 11;
    errors e = {0};
    for (int trial = 0; trial < trials; trial++) {
        ball balls[2];
        grid_place_pair(&g, &seed, radius, gap, balls);
        grid_fill_balls(&g, balls);
        for (int k = 0; k < 13 * 13; k++) {
            const node p = {{6 + k % 13, 6 + k / 13}};
            const truth exact = grid_truth(&g, balls, p);
            if (exact.margin > 0.05 && grid_is_interface(&g, grid_offset(&g, p))) {
                const kg_result found = grid_result(&g, grid_offset(&g, p));
                add_error(&e, &found, &exact);
            }
        }
    }
    grid_free(&g);
    return e;
}
