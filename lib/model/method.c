/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The default method at a node: the model, with a shortcut before it and a fallback after it.
 * Each hands the next a share as large as its own doubt.
 *
 *   stencil  phi is smooth and clean, so the narrowest fit of all will do
 *   fit      phi is sheets that meet in kinks, with or without noise
 *   contour  the interface has a corner, or detail finer than any fit */
#include "method.h"

#include "central.h"
#include "contour.h"
#include "sheet.h"
#include "stencil.h"

/* With neither a sheet nor an interface near, any finite value will do. Only the host's own NaN
 * may fail a query. */
static kg_status last_resort(const kg_window *w, kg_geometry *out)
{
    const kg_status status = kg_central_geometry(w, out);
    if (status == KG_OK) {
        out->flags |= KG_FLAG_DEGENERATE;
        out->error = fabs(out->kappa);
    } else if (!w->masked) {
        *out = NO_GEOMETRY;
    }
    return w->masked ? status : KG_OK;
}

/* Between rival sheets the curvature is a mean, but the normal has to be that of one. */
static kg_geometry geometry_of_sheets(const kg_sheet *sheets, int count, double *doubt)
{
    if (count == 1)
        return sheets[0].fit.geometry;
    const double t = sheets[1].share;
    kg_geometry g = kg_geometry_mix(&sheets[0].fit.geometry, &sheets[1].fit.geometry, t);
    for (int c = 0; c < 3; c++)
        g.normal[c] = sheets[t > 0.5].fit.geometry.normal[c];
    *doubt = (1 - t) * sheets[0].doubt + t * sheets[1].doubt;
    return g;
}

/* The contour speaks for the nodes next to it, and less for the next layer. */
static void heed_contour(const kg_window *w, double doubt, kg_corner corner, bool parallel,
                         kg_geometry *g)
{
    if (doubt == 0)
        return;
    kg_geometry contour = {0};
    const double nodes = kg_contour_at_node(w, corner, parallel, &contour);
    if (isfinite(nodes))
        *g = kg_geometry_mix(
            g, &contour, doubt * (1 - onset(nodes, 1 + (w->merge_gap - thinnest_film(w->h)) / 2)));
}

kg_geometry kg_model_on_interface(const kg_window *w, const double x[3])
{
    kg_sheet sheets[2];
    kg_corner corner;
    const int count = kg_sheets_of(w, false, sheets, &corner);
    kg_geometry g = {.scheme = KG_SCHEME_CONTOUR, .flags = KG_FLAG_DEGENERATE};
    if (count == 0)
        kg_contour_at_node(w, corner, false, &g);

    /* Of two sheets, it is the one that passes through the point. */
    double least = INFINITY;
    for (int s = 0; s < count; s++) {
        kg_jet jet;
        const double miss = fabs(kg_polynomial_at(&sheets[s].fit.p, w->dim, x, &jet));
        if (miss < least) {
            least = miss;
            g = kg_geometry_of_jet(&jet, KG_SCHEME_FIT);
            g.error = sheets[s].fit.geometry.error;
            heed_contour(w, sheets[s].doubt, corner, false, &g);
        }
    }
    g.flags |= w->masked ? KG_FLAG_MISSING_DATA : 0;
    return g;
}

kg_status kg_model_beyond_stencil(const kg_window *w, kg_geometry *out)
{
    kg_sheet sheets[2];
    kg_corner corner;
    const int count = kg_sheets_of(w, false, sheets, &corner);
    kg_status status = KG_OK;
    if (count > 0) {
        *out = geometry_of_sheets(sheets, count, &sheets[0].doubt);
        heed_contour(w, sheets[0].doubt, corner, true, out);
    } else if (!isfinite(kg_contour_at_node(w, corner, true, out))) {
        status = last_resort(w, out);
    }
    if (status == KG_OK && w->masked)
        out->flags |= KG_FLAG_MISSING_DATA;
    return status;
}

kg_status kg_model_geometry(const kg_window *w, kg_geometry *out)
{
    const kg_stencil s = kg_stencil_in(w, 0);
    if (stencil_fails(&s, true))
        return kg_model_beyond_stencil(w, out);
    const kg_geometry smooth = stencil_geometry(&s);
    const double doubt = onset(s.roughness, s.allowance);
    kg_geometry fitted = smooth;
    const kg_status status = doubt > 0 ? kg_model_beyond_stencil(w, &fitted) : KG_OK;
    if (status != KG_OK)
        return status;
    *out = kg_geometry_mix(&smooth, &fitted, doubt);
    const kg_geometry normal =
        kg_geometry_mix(&smooth, &fitted, lesser(doubt, onset(s.roughness, NORMAL_ALLOWANCE)));
    for (int a = 0; a < 3; a++)
        out->normal[a] = normal.normal[a];
    return KG_OK;
}
