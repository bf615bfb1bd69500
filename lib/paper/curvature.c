/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Step 7: the local level set, and the curvature from it.
 *
 * The local level set knows one interface only, so the kink between two is
 * gone and the standard stencil applies. */
#include "paper/curvature.h"

#include "central.h"
#include "paper/distance.h"
#include "paper/extend.h"
#include "paper/trace.h"

/* A shorter gradient is rounding error: the node is the very centre of a small body. */
static const double VANISHING_GRADIENT = 1e-9;

/* Over the least spacing. The stencil divides by the gradient, so at a tip it has no bound. */
static const double GREATEST_CURVATURE = 2;

bool kg_local_level_set(const kg_window *w, const kg_paper_settings *settings, kg_window *local)
{
    kg_location closest;
    if (!kg_locate(w, &closest))
        return false;
    kg_points points;
    kg_trace(w, closest.edge, settings->mu, settings->points, &points);
    if (points.count == 1 && points.winding == 0)
        return false;
    kg_extend_points(&points);
    kg_spline spline;
    kg_spline_fit(&points, &spline);

    local->uneven = false;
    local->dim = 2;
    local->radius = 1;
    local->slope = 1;
    local->masked = false;
    for (int axis = 0; axis < 3; axis++)
        local->h[axis] = w->h[axis];
    for (int j = -1; j <= 1; j++)
        for (int i = -1; i <= 1; i++)
            local->value[window_index(i, j, 0)] =
                kg_spline_distance(&spline, (vec2){i * w->h[0], j * w->h[1]});
    return true;
}

/* The level curve through an extremum is a point: it has no normal, and a
 * curvature beyond any limit, positive at a minimum. */
static kg_geometry geometry_of_extremum(const kg_window *local)
{
    const double rise = window_at(local, -1, 0) + window_at(local, 1, 0) + window_at(local, 0, -1) +
                        window_at(local, 0, 1) - 4 * window_at(local, 0, 0);
    return (kg_geometry){.kappa = rise / VANISHING_GRADIENT, .flags = KG_FLAG_UNDER_RESOLVED};
}

bool kg_local_geometry(const kg_window *w, const kg_paper_settings *settings, kg_geometry *out)
{
    kg_window local;
    if (!kg_local_level_set(w, settings, &local) || kg_central_geometry(&local, out) != KG_OK)
        return false;

    /* A body of a cell or two has a kink of its own within the stencil. */
    const vec2 gradient = kg_difference(&local, (kg_offset){0, 0}, (kg_offset){0, 0});
    if (vec2_norm(gradient) < VANISHING_GRADIENT)
        *out = geometry_of_extremum(&local);
    else if (kg_gradient_quality(gradient, 1) > settings->eta)
        out->flags |= KG_FLAG_UNDER_RESOLVED;

    const double limit = GREATEST_CURVATURE / fmin(w->h[0], w->h[1]);
    if (fabs(out->kappa) > limit) {
        out->kappa = copysign(limit, out->kappa);
        out->flags |= KG_FLAG_LIMITED;
    }
    if (w->masked)
        out->flags |= KG_FLAG_MISSING_DATA;
    out->scheme = KG_SCHEME_SPLINE;
    return true;
}
