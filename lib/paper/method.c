/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The method of K. Y. Lervåg, "Calculation of interface curvature with the
 * level-set method": the standard stencil where phi is smooth; near a kink,
 * direction differences for the normal and a local level set for the curvature. */
#include "paper/method.h"

#include "central.h"
#include "paper/curvature.h"
#include "paper/direction.h"

#include <string.h>

bool kg_paper_smooth_geometry(const kg_window *w, const kg_paper_settings *settings,
                              kg_geometry *out)
{
    return !kg_near_kink(w, settings->eta) && kg_central_geometry(w, out) == KG_OK;
}

/* Leaves the normal alone if the gradient is zero or missing. */
static void point_along(vec2 gradient, double normal[3])
{
    double along[3] = {gradient.x, gradient.y, 0};
    if (kg_normalise(along) > 0)
        memcpy(normal, along, sizeof along);
}

/* The normal by direction differences, if they kept off the kink. On and beside
 * the ridge between two drops they may not: D is a guess, or is central at a
 * node of bad quality, or the gradient that it gives is of bad quality itself. */
static bool direction_normal(const kg_window *w, double eta, double normal[3])
{
    const kg_direction d = kg_direction_at(w, eta);
    const bool central = d.side.i == 0 || d.side.j == 0;
    if (d.undetermined || (central && kg_quality(w, 0, 0) >= eta))
        return false;
    const vec2 gradient = kg_difference(w, (kg_offset){0, 0}, d.side);
    if (!(vec2_norm(gradient) > 0 && kg_gradient_quality(gradient, w->slope) <= eta))
        return false;
    point_along(gradient, normal);
    return true;
}

/* With no interface to fit, differences of phi are all there is. */
static kg_status kink_geometry(const kg_window *w, const kg_paper_settings *settings,
                               kg_geometry *out)
{
    if (kg_local_geometry(w, settings, out))
        return KG_OK;
    const kg_status status = kg_central_geometry(w, out);
    if (status != KG_OK)
        return status;
    out->flags |= KG_FLAG_DEGENERATE;
    point_along(kg_difference(w, (kg_offset){0, 0}, kg_direction_at(w, settings->eta).side),
                out->normal);
    return KG_OK;
}

kg_status kg_paper_geometry(const kg_window *w, const kg_paper_settings *settings, kg_geometry *out)
{
    if (kg_paper_smooth_geometry(w, settings, out))
        return KG_OK;
    const kg_status status = kink_geometry(w, settings, out);
    if (status == KG_OK)
        direction_normal(w, settings->eta, out->normal);
    return status;
}

kg_status kg_paper_normal(const kg_window *w, const kg_paper_settings *settings, double normal[3])
{
    kg_geometry geometry;
    if (!kg_paper_smooth_geometry(w, settings, &geometry) &&
        !direction_normal(w, settings->eta, geometry.normal)) {
        const kg_status status = kink_geometry(w, settings, &geometry);
        if (status != KG_OK)
            return status;
    }
    memcpy(normal, geometry.normal, sizeof geometry.normal);
    return KG_OK;
}
