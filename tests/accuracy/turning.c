/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Integrating the library's curvature round a contour. */
#include "turning.h"

contour_set contours_of(const lattice *plane)
{
    const uniform_grid nodes =
        grid_2d(plane->size[0], plane->size[1], plane->spacing[0], plane->spacing[1]);
    contour_set contours;
    expect_ok(contour_trace(&contours, &nodes, plane->phi) ? KG_OK : KG_ERROR_NO_MEMORY);
    return contours;
}

static kg_result curvature_at(const lattice *asked, const contour_point *point, source from)
{
    if (from == FROM_CROSSINGS)
        return lattice_crossing(asked, (int)point->node[0], point->axis);
    const kg_result first = lattice_node(asked, (int)point->node[0]);
    const kg_result second = lattice_node(asked, (int)point->node[1]);
    kg_result result = point->fraction < 0.5 ? first : second;
    result.kappa = first.kappa + point->fraction * (second.kappa - first.kappa);
    return result;
}

finding turning_number(const lattice *asked, const contour_line *line, source from)
{
    finding found = {0};
    double area = 0;
    double greatest = -1;
    for (size_t m = 0; m < line->count; m++) {
        const contour_point *before = &line->points[(m + line->count - 1) % line->count];
        const contour_point *point = &line->points[m];
        const contour_point *after = &line->points[(m + 1) % line->count];
        const double arc = (hypot(point->x - before->x, point->y - before->y) +
                            hypot(after->x - point->x, after->y - point->y)) /
                           2;
        const kg_result result = curvature_at(asked, point, from);
        found.value += result.kappa * arc / (2 * PI);
        area += point->x * (after->y - before->y) / 2;
        if (fabs(result.kappa) > greatest) {
            greatest = fabs(result.kappa);
            found.node = (int)point->node[point->fraction >= 0.5];
            found.scheme = result.scheme;
            found.flags = result.flags;
        }
    }
    found.exact = copysign(1, area);
    found.error = fabs(found.value - found.exact);
    return found;
}
