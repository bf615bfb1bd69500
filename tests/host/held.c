/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Filling grids with profiles. */
#include "held.h"

/* A cell's volume is summed over this many slices, each of exact area. */
enum { SLICES = 200, LONGEST_AXIS = 64 };

const holding HELD[HELD_COUNT] = {
    {{2, KG_METHOD_AUTO}, KG_PROFILE_DISTANCE},    {{2, KG_METHOD_AUTO}, KG_PROFILE_DIFFUSE},
    {{2, KG_METHOD_AUTO}, KG_PROFILE_FRACTION},    {{2, KG_METHOD_CENTRAL}, KG_PROFILE_DIFFUSE},
    {{2, KG_METHOD_CENTRAL}, KG_PROFILE_FRACTION}, {{3, KG_METHOD_AUTO}, KG_PROFILE_DISTANCE},
    {{3, KG_METHOD_AUTO}, KG_PROFILE_DIFFUSE},     {{3, KG_METHOD_AUTO}, KG_PROFILE_FRACTION}};

double stretched_coordinate(double ratio, double m)
{
    return ratio == 1 ? m : (pow(ratio, m) - 1) / (ratio - 1);
}

void stretch_grid(const grid *g, double ratio, node first)
{
    for (int a = 0; a < g->dim; a++) {
        double x[LONGEST_AXIS];
        ck_assert_int_le(g->size[a], LONGEST_AXIS);
        for (int m = 0; m < g->size[a]; m++)
            x[m] = stretched_coordinate(ratio, first.at[a] + m);
        expect_ok(kg_field_set_coordinates(g->field, a, x));
    }
}

double held_radius(const grid *g, double ratio, node p, ball b)
{
    double r = 0;
    for (int a = 0; a < g->dim; a++)
        r = hypot(r, stretched_coordinate(ratio, p.at[a]) - b.centre[a]);
    return r;
}

/* The signed area that a disc about the origin has in the rectangle from there to (x, y). */
static double corner_area(double x, double y, double r)
{
    const double right = fmin(fabs(x), r);
    const double top = fmin(fabs(y), r);
    const double left = fmin(right, sqrt(r * r - top * top));
    const double arc = right * sqrt(r * r - right * right) - left * sqrt(r * r - left * left) +
                       r * r * (asin(right / r) - asin(left / r));
    return copysign(left * top + arc / 2, x * y);
}

/* A cell's faces lie midway between the nodes. */
static double share_of_cell(const grid *g, double ratio, node p, ball b)
{
    double face[3][2];
    for (int a = 0; a < 3; a++) {
        for (int side = 0; side < 2; side++)
            face[a][side] = (stretched_coordinate(ratio, p.at[a] + side - 1) +
                             stretched_coordinate(ratio, p.at[a] + side)) /
                                2 -
                            b.centre[a];
    }
    const int slices = g->dim == 3 ? SLICES : 1;
    double area = 0;
    for (int s = 0; s < slices; s++) {
        const double z =
            g->dim == 3 ? face[2][0] + (s + 0.5) / SLICES * (face[2][1] - face[2][0]) : 0;
        for (int c = 0; c < 4 && fabs(z) < b.radius; c++)
            area += (c % 2 == c / 2 ? 1 : -1) *
                    corner_area(face[0][c % 2], face[1][c / 2], sqrt(b.radius * b.radius - z * z));
    }
    return area / (slices * (face[0][1] - face[0][0]) * (face[1][1] - face[1][0]));
}

void hold_ball(grid *g, kg_profile profile, double ratio, ball b)
{
    for (int n = 0; n < g->count; n++) {
        const node p = grid_node(g, n);
        const double d = held_radius(g, ratio, p, b) - b.radius;
        if (profile == KG_PROFILE_FRACTION)
            g->phi[n] = fabs(d) < 3 ? share_of_cell(g, ratio, p, b) : d < 0;
        else
            g->phi[n] = profile == KG_PROFILE_DIFFUSE ? 1 / (1 + exp(d / 0.7)) : d;
    }
    expect_ok(kg_field_set_profile(g->field, profile, 0, 1));
    if (ratio != 1)
        stretch_grid(g, ratio, (node){{0}});
}

void put_held_wall(const grid *g)
{
    expect_ok(kg_field_set_boundary(g->field, 1, KG_BOUNDARY_MIRROR_FACE, KG_BOUNDARY_OPEN));
    expect_ok(kg_field_set_contact_angle(g->field, 1, 0, 1.0));
}

grid held_grid(holding h)
{
    grid g = h.v.dim == 2 ? grid_new(h.v, 24, 16, 1, NULL) : grid_new(h.v, 15, 9, 8, NULL);
    hold_ball(&g, h.profile, HELD_RATIO, (ball){{h.v.dim == 2 ? 17.2 : 2.3, 0.4, 1.7}, 7.3});
    grid_roughen(&g, 5, 1e-3);
    put_held_wall(&g);
    return g;
}
