/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The default method at a node: a chain of three schemes, each of which hands
 * the next a share as large as its own doubt.
 *
 *   stencil  phi is smooth
 *   fit      phi is smooth sheets that meet in kinks
 *   contour  phi is rough, or the interface has a corner */
#include "method.h"

#include "central.h"
#include "contour.h"
#include "doubt.h"
#include "ramp.h"
#include "smooth.h"

/* With neither a sheet nor an interface near, any finite value will do. */
static kg_status last_resort(const kg_window *w, kg_geometry *out)
{
    const kg_status status = kg_central_geometry(w, out);
    if (status == KG_OK)
        out->flags |= KG_FLAG_DEGENERATE;
    return status;
}

/* The contour speaks for interface nodes, and less for the next layer. Returns that share. */
static double ask_contour(const kg_window *w, kg_geometry *contour)
{
    return ramp(kg_contour_at_node(w, contour), 2, 1);
}

static kg_status near_kink(const kg_window *w, const kg_smooth *smooth, kg_geometry *out)
{
    kg_patch patch;
    kg_sheet sheet;
    const bool slopes = kg_patch_of(w, &patch);
    if (slopes && patch.noise == 1 && ask_contour(w, out) == 1)
        return KG_OK;
    if (!slopes || !kg_sheet_of(&patch, &sheet)) {
        if (isinf(kg_contour_at_node(w, out)))
            return last_resort(w, out);
        out->flags |= KG_FLAG_UNDER_RESOLVED;
        return KG_OK;
    }

    *out = kg_geometry_mix(&sheet.geometry, &smooth->geometry, kg_smooth_cone(smooth, &sheet));
    const double doubt = kg_sheet_doubt(&patch, &sheet);
    if (doubt > 0) {
        kg_geometry contour;
        const double say = ask_contour(w, &contour);
        if (say > 0)
            *out = kg_geometry_mix(out, &contour, doubt * say);
        if (doubt * (1 - say) > 0.5)
            out->flags |= KG_FLAG_UNDER_RESOLVED;
    }
    return KG_OK;
}

kg_status kg_auto_geometry(const kg_window *w, kg_geometry *out)
{
    const kg_smooth smooth = kg_smooth_of(w);
    if (smooth.doubt == 0) {
        *out = smooth.geometry;
        return KG_OK;
    }

    kg_geometry kinked;
    const kg_status status = near_kink(w, &smooth, &kinked);
    if (status != KG_OK)
        return status;
    *out = kg_geometry_mix(&smooth.geometry, &kinked, smooth.doubt);
    const kg_geometry normal = kg_geometry_mix(&smooth.geometry, &kinked, smooth.normal_doubt);
    for (int a = 0; a < 3; a++)
        out->normal[a] = normal.normal[a];
    if (w->masked)
        out->flags |= KG_FLAG_MISSING_DATA;
    return KG_OK;
}
