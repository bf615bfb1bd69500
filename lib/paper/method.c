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

/* The normal by direction differences. False if their gradient fails the quality
 * test too, as it does on the ridge between two drops: they crossed the kink. */
static bool direction_normal(const kg_window *w, double eta, double normal[3])
{
    const vec2 gradient = kg_difference(w, (kg_offset){0, 0}, kg_direction_at(w, eta).side);
    if (!(kg_gradient_quality(gradient, w->slope) <= eta))
        return false;
    normal[0] = gradient.x;
    normal[1] = gradient.y;
    normal[2] = 0;
    kg_normalise(normal);
    return true;
}

/* With no interface to fit, the standard stencil is all there is. */
static kg_status kink_geometry(const kg_window *w, const kg_paper_settings *settings,
                               kg_geometry *out)
{
    if (kg_local_geometry(w, settings, out))
        return KG_OK;
    const kg_status status = kg_central_geometry(w, out);
    if (status == KG_OK)
        out->flags |= KG_FLAG_DEGENERATE;
    return status;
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
