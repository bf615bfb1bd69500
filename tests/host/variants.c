/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The fixtures of variants.h. */
#include "variants.h"

#include <stdlib.h>
#include <string.h>

const variant VARIANT[VARIANTS] = {{2, KG_METHOD_AUTO},
                                   {2, KG_METHOD_SPLINE},
                                   {2, KG_METHOD_CENTRAL},
                                   {3, KG_METHOD_AUTO},
                                   {3, KG_METHOD_CENTRAL}};

grid mixed_grid(variant v)
{
    const double h[] = {0.5, 0.4, 0.45};
    grid g = v.dim == 2 ? grid_new(v, 21, 19, 1, h) : grid_new(v, 10, 9, 8, h);
    grid_fill_pair(&g, 3, 4, 0.5);
    uint64_t seed = 2;
    for (int n = 2 * g.count / 3; n < g.count; n++)
        g.phi[n] += random_between(&seed, -0.02, 0.02);
    return g;
}

grid cap_grid(variant v, const double *h, double radius, ball exact[2])
{
    grid g = v.dim == 2 ? grid_new(v, 17, 16, 1, h) : grid_new(v, 10, 9, 8, h);
    const double direction[2][3] = {{0.6, 0.8, 0}, {0.48, 0.64, 0.6}};
    for (int a = 0; a < 3; a++)
        exact[0].centre[a] = (g.size[a] / 2.0 - 0.4) * g.h[a] - radius * direction[v.dim - 2][a];
    exact[0].radius = radius;
    exact[1] = exact[0];
    grid_fill_balls(&g, exact);
    return g;
}

grid constant_grid(variant v, double value)
{
    grid g = grid_new(v, 9, 9, 9, NULL);
    for (int n = 0; n < g.count; n++)
        g.phi[n] = value;
    return g;
}

void expect_finite(const grid *g)
{
    for (int n = 0; n < g->count; n++) {
        if (!is_sampled(g, n))
            continue;
        const kg_result r = grid_result(g, n);
        const double length = hypot(hypot(r.normal[0], r.normal[1]), r.normal[2]);
        expect(isfinite(r.kappa + r.principal[0] + r.principal[1]), "node %d: %g", n, r.kappa);
        expect(fabs(length - 1) < 1e-14 || (length == 0 && r.flags != 0),
               "node %d: a normal of length %g, with flags %u", n, length, r.flags);
    }
}

bool is_sampled(const grid *g, int n)
{
    const node p = grid_node(g, n);
    return g->dim == 2 || (p.at[0] + 2 * p.at[1] + 3 * p.at[2]) % 5 == 0;
}

double *untouched_array(int count)
{
    double *values = malloc(count * sizeof *values);
    for (int n = 0; n < count; n++)
        values[n] = UNTOUCHED;
    return values;
}

void query_everything(const grid *g, int axis, double *out)
{
    kg_curvature_band(g->field, out);
    for (int n = 0; n < g->count; n++) {
        if (!is_sampled(g, n))
            continue;
        const node p = grid_node(g, n);
        kg_result r = {0};
        query_normal(g->field, g->dim, p, r.normal);
        out[g->count + n] = r.normal[0];
        query_crossing(g->field, g->dim, p, axis, &r);
        out[2 * g->count + n] = r.kappa;
        out[3 * g->count + n] = query_curvature(g->field, g->dim, p);
        kg_curvature_list(g->field, 1, p.at, &out[4 * g->count + n]);
    }
}

void expect_untouched(const double *values, int count)
{
    for (int n = 0; n < count; n++)
        expect(values[n] == UNTOUCHED, "entry %d was overwritten with %g", n, values[n]);
}

void expect_same(const kg_field *a, node p, const kg_field *b, node q, int dim)
{
    kg_result first = {0};
    kg_result second = {0};
    expect_status(query(b, dim, q, &second), query(a, dim, p, &first));
    expect(memcmp(&first, &second, sizeof first) == 0,
           "node (%d, %d, %d): %.17g (scheme %d, flags %u) against %.17g (%d, %u)", p.at[0],
           p.at[1], p.at[2], first.kappa, first.scheme, first.flags, second.kappa, second.scheme,
           second.flags);
}

void expect_same_field(const grid *g, const kg_field *other)
{
    for (int n = 0; n < g->count; n++)
        if (is_sampled(g, n))
            expect_same(g->field, grid_node(g, n), other, grid_node(g, n), g->dim);
}
