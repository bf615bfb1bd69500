/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The fixtures of grid.h. */
#include "grid.h"

#include <stdlib.h>
#include <string.h>

void expect_status_at(kg_status found, kg_status wanted, const char *what, const char *file,
                      int line)
{
    expect(found == wanted, "%s:%d: %s gave \"%s\", not \"%s\"", file, line, what,
           kg_strerror(found), kg_strerror(wanted));
}

void expect_near_at(double found, double wanted, double tolerance, const char *what,
                    const char *file, int line)
{
    expect(fabs(found - wanted) <= tolerance, "%s:%d: %s is %.17g, not %.17g within %g", file, line,
           what, found, wanted, tolerance);
}

TCase *new_case(const char *name)
{
    TCase *tests = tcase_create(name);
    tcase_set_timeout(tests, 300);
    return tests;
}

kg_field *grid_view(const grid *g, const double *phi)
{
    const int *n = g->size;
    kg_field *field = NULL;
    expect_ok(g->dim == 2
                  ? kg_field_create_2d(&field, phi, n[0], n[1], g->h[0], g->h[1])
                  : kg_field_create_3d(&field, phi, n[0], n[1], n[2], g->h[0], g->h[1], g->h[2]));
    expect_ok(kg_field_set_method(field, g->method));
    return field;
}

grid grid_new(variant v, int nx, int ny, int nz, const double *h)
{
    grid g = {.dim = v.dim, .size = {nx, ny, v.dim == 3 ? nz : 1}, .method = v.method};
    g.count = nx * ny * g.size[2];
    for (int a = 0; a < 3; a++)
        g.h[a] = h && a < v.dim ? h[a] : 1;
    g.phi = calloc(g.count, sizeof *g.phi);
    g.field = grid_view(&g, g.phi);
    return g;
}

grid grid_copy(const grid *g)
{
    grid copy = grid_new((variant){g->dim, g->method}, g->size[0], g->size[1], g->size[2], g->h);
    memcpy(copy.phi, g->phi, g->count * sizeof *g->phi);
    return copy;
}

void grid_free(grid *g)
{
    kg_field_destroy(g->field);
    free(g->phi);
}

node grid_node(const grid *g, int n)
{
    return (node){{n % g->size[0], n / g->size[0] % g->size[1], n / g->size[0] / g->size[1]}};
}

int grid_offset(const grid *g, node p)
{
    return p.at[0] + g->size[0] * (p.at[1] + g->size[1] * p.at[2]);
}

bool grid_is_interface(const grid *g, int n)
{
    for (int m = 0; m < 2 * g->dim; m++) {
        node p = grid_node(g, n);
        const int along = p.at[m / 2] += m % 2 ? 1 : -1;
        if (along < 0 || along >= g->size[m / 2])
            continue;
        const double other = g->phi[grid_offset(g, p)];
        if ((g->phi[n] < 0 && other >= 0) || (g->phi[n] >= 0 && other < 0))
            return true;
    }
    return false;
}

static truth ball_truth(const grid *g, const ball *b, node p)
{
    double d[3] = {0, 0, 0};
    for (int a = 0; a < 3; a++)
        d[a] = a < g->dim ? p.at[a] * g->h[a] - b->centre[a] : 0;
    const double r = sqrt(d[0] * d[0] + d[1] * d[1] + d[2] * d[2]);
    return (truth){r - b->radius, (g->dim - 1) / r, {d[0] / r, d[1] / r, d[2] / r}, 0};
}

truth grid_truth(const grid *g, const ball balls[2], node p)
{
    const truth a = ball_truth(g, &balls[0], p);
    const truth b = ball_truth(g, &balls[1], p);
    truth nearer = a.phi <= b.phi ? a : b;
    nearer.margin = fabs(a.phi - b.phi);
    return nearer;
}

void grid_fill_balls(grid *g, const ball balls[2])
{
    for (int n = 0; n < g->count; n++)
        g->phi[n] = grid_truth(g, balls, grid_node(g, n)).phi;
}

void grid_place_pair(const grid *g, uint64_t *seed, double radius, double gap, ball balls[2])
{
    const double angle = random_between(seed, 0, 2 * PI);
    const double z = g->dim == 3 ? random_between(seed, -1, 1) : 0;
    const double axis[3] = {sqrt(1 - z * z) * cos(angle), sqrt(1 - z * z) * sin(angle), z};
    for (int a = 0; a < 3; a++) {
        const double middle = (g->size[a] - 1 + random_between(seed, -1, 1)) / 2 * g->h[a];
        balls[0].centre[a] = middle - (radius + gap / 2) * axis[a];
        balls[1].centre[a] = middle + (radius + gap / 2) * axis[a];
    }
    balls[0].radius = balls[1].radius = radius;
}

void grid_fill_pair(grid *g, uint64_t seed, double radius, double gap)
{
    ball balls[2];
    grid_place_pair(g, &seed, radius, gap, balls);
    grid_fill_balls(g, balls);
}

void grid_roughen(grid *g, uint64_t seed, double amplitude)
{
    for (int n = 0; n < g->count; n++)
        g->phi[n] += random_between(&seed, -amplitude, amplitude);
}

kg_status query(const kg_field *field, int dim, node p, kg_result *result)
{
    return dim == 2 ? kg_curvature_e(field, p.at[0], p.at[1], result)
                    : kg_curvature_3d_e(field, p.at[0], p.at[1], p.at[2], result);
}

kg_status query_normal(const kg_field *field, int dim, node p, double *normal)
{
    return dim == 2 ? kg_normal(field, p.at[0], p.at[1], normal)
                    : kg_normal_3d(field, p.at[0], p.at[1], p.at[2], normal);
}

kg_status query_crossing(const kg_field *field, int dim, node p, int axis, kg_result *result)
{
    return dim == 2 ? kg_crossing(field, p.at[0], p.at[1], axis, result)
                    : kg_crossing_3d(field, p.at[0], p.at[1], p.at[2], axis, result);
}

double query_curvature(const kg_field *field, int dim, node p)
{
    return dim == 2 ? kg_curvature(field, p.at[0], p.at[1])
                    : kg_curvature_3d(field, p.at[0], p.at[1], p.at[2]);
}

kg_result grid_result(const grid *g, int n)
{
    kg_result result;
    expect_ok(query(g->field, g->dim, grid_node(g, n), &result));
    return result;
}
