/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Loops over the calls that take one edge or one position, so that Python makes one call for many,
 * without its lock. They are built into the wheel alone. Each entry gets a status of its own. */
#include <kinkgeom.h>

KG_API void kg_python_crossings(const kg_field *field, int dim, int axis, size_t count,
                                const int *nodes, kg_result *results, kg_status *statuses);
KG_API void kg_python_closest_points(const kg_field *field, int dim, size_t count,
                                     const double *positions, kg_closest *closest,
                                     kg_status *statuses);

void kg_python_crossings(const kg_field *field, int dim, int axis, size_t count, const int *nodes,
                         kg_result *results, kg_status *statuses)
{
    for (size_t n = 0; n < count; n++, nodes += dim)
        statuses[n] = dim == 2
                          ? kg_crossing(field, nodes[0], nodes[1], axis, &results[n])
                          : kg_crossing_3d(field, nodes[0], nodes[1], nodes[2], axis, &results[n]);
}

void kg_python_closest_points(const kg_field *field, int dim, size_t count, const double *positions,
                              kg_closest *closest, kg_status *statuses)
{
    for (size_t n = 0; n < count; n++, positions += dim)
        statuses[n] = kg_closest_point(field, positions, &closest[n]);
}
