/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The level set of a disc above a line, its exact geometry, and the library's. */
#include "case.h"

#include <math.h>
#include <stdlib.h>

static const double domain = 1.5; /* the side of the square, in metres */
static const double radius = 0.25;
static const double degree = 3.14159265358979323846 / 180;

/* Sets phi and the exact geometry at node (i, j). Positions are measured from
 * the middle node, so that phi is exactly zero where the paper's case has it so. */
static void place_node(static_case *c, int i, int j)
{
    const double dx = c->grid.spacing[0];
    const double up[2] = {-sin(c->angle * degree), cos(c->angle * degree)};
    const double along = ((i - MIDDLE) * up[1] - (j - MIDDLE) * up[0]) * dx;
    const double to_line = ((i - MIDDLE) * up[0] + (j - MIDDLE) * up[1]) * dx;
    const double above_centre = to_line - c->gap * dx - radius;
    const double to_centre = hypot(along, above_centre);
    const double to_disc = to_centre - radius;

    exact_node exact = {.normal = {up[0], up[1]},
                        .of_disc = to_disc < to_line,
                        .ambiguous = fabs(to_disc - to_line) < 0.05 * dx,
                        .near_gap = abs(i - MIDDLE) <= WINDOW_X && abs(j - MIDDLE) <= WINDOW_Y};
    if (exact.of_disc && to_centre > 0) {
        exact.kappa = 1 / to_centre;
        exact.normal[0] = (along * up[1] + above_centre * up[0]) / to_centre;
        exact.normal[1] = (above_centre * up[1] - along * up[0]) / to_centre;
    }
    c->phi[i + CELLS * j] = fmin(to_line, to_disc);
    c->exact[i + CELLS * j] = exact;
}

static void mark_if_crossed(static_case *c, int node, int neighbour)
{
    if ((c->phi[node] < 0) != (c->phi[neighbour] < 0))
        c->exact[node].interface = c->exact[neighbour].interface = true;
}

void case_build(static_case *c, double gap, double angle)
{
    const double dx = domain / CELLS;
    c->gap = gap;
    c->angle = angle;
    c->centre[0] = MIDDLE - (gap + radius / dx) * sin(angle * degree);
    c->centre[1] = MIDDLE + (gap + radius / dx) * cos(angle * degree);
    c->grid = grid_2d(CELLS, CELLS, dx, dx);
    c->grid.origin[0] = c->grid.origin[1] = dx / 2;
    for (int node = 0; node < NODES; node++) {
        place_node(c, node % CELLS, node / CELLS);
        if (node % CELLS > 0)
            mark_if_crossed(c, node, node - 1);
        if (node >= CELLS)
            mark_if_crossed(c, node, node - CELLS);
    }
}

/* All that the library is asked. */
static kg_status query(const static_case *c, solution *s)
{
    kg_field *field = NULL;
    kg_status status =
        kg_field_create_2d(&field, c->phi, CELLS, CELLS, c->grid.spacing[0], c->grid.spacing[1]);
    if (status == KG_OK)
        status = kg_field_set_method(field, s->method);
    if (status == KG_OK)
        status = kg_curvature_band(field, s->kappa);
    for (int node = 0; node < NODES && status == KG_OK; node++)
        if (c->exact[node].interface || c->exact[node].near_gap)
            status = kg_normal(field, node % CELLS, node / CELLS, s->normal[node]);
    kg_field_destroy(field);
    return status;
}

typedef struct {
    double worst, squares;
    int count;
} error_sum;

static void add_error(error_sum *sum, double error)
{
    sum->worst = fmax(sum->worst, fabs(error));
    sum->squares += error * error;
    sum->count++;
}

static error_norms norms_of(error_sum sum)
{
    return (error_norms){sum.worst, sqrt(sum.squares / sum.count)};
}

double normal_error(const static_case *c, const solution *s, int node)
{
    const double *a = s->normal[node];
    const double *b = c->exact[node].normal;
    const double cross = a[0] * b[1] - a[1] * b[0];
    const double dot = a[0] * b[0] + a[1] * b[1];
    return cross == 0 && dot == 0 ? 90 : atan2(fabs(cross), dot) / degree;
}

kg_status case_solve(const static_case *c, kg_method method, solution *s)
{
    s->method = method;
    for (int node = 0; node < NODES; node++)
        s->kappa[node] = NAN;
    const kg_status status = query(c, s);
    if (status != KG_OK)
        return status;

    error_sum kappa = {0};
    error_sum normal = {0};
    error_sum gap_normal = {0};
    for (int node = 0; node < NODES; node++) {
        const exact_node *exact = &c->exact[node];
        if (exact->interface && !exact->ambiguous) {
            add_error(&kappa, s->kappa[node] - exact->kappa);
            add_error(&normal, normal_error(c, s, node));
        }
        if (exact->near_gap && !exact->ambiguous)
            add_error(&gap_normal, normal_error(c, s, node));
    }
    s->kappa_error = norms_of(kappa);
    s->normal_error = norms_of(normal);
    s->gap_normal_error = norms_of(gap_normal);
    return KG_OK;
}
