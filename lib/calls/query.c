/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Any node, by any method: gather a window, apply the method, convert the result. */
#include "query.h"

#include "central.h"
#include "model/method.h"

/* Enough for the standard stencil, also on an open boundary, and for the paper's kink test. */
enum { NEAR_RADIUS = 2 };

/* The other methods have no error of their own. Central differences miss by what fourth-order
 * ones add, and the spline by about a tenth. Without the values to tell, all is in doubt. */
static void add_error(const kg_window *w, kg_geometry *g)
{
    const kg_stencil s = kg_stencil_in(w, 0);
    const double error =
        g->scheme == KG_SCHEME_SPLINE ? fabs(g->kappa) / 10 : fabs(g->kappa - s.kappa) + s.error;
    g->error = isfinite(error) ? error : fabs(g->kappa);
}

static kg_status apply_method(const kg_field *field, const kg_window *w, kg_geometry *out)
{
    if (field->method == KG_METHOD_AUTO)
        return kg_model_geometry(w, out);
    const kg_status status = field->method == KG_METHOD_SPLINE
                                 ? kg_paper_geometry(w, &field->paper, out)
                                 : kg_central_geometry(w, out);
    if (status == KG_OK)
        add_error(w, out);
    return status;
}

/* A profile's window may be less sure than it looks, lack values that the array has, or have some
 * that the array lacks. */
kg_status kg_query_window(const kg_field *field, const kg_window *w, kg_geometry *out)
{
    const kg_status status = apply_method(field, w, out);
    if (field->profile == KG_PROFILE_DISTANCE || (status != KG_OK && w->masked))
        return status;
    if (status != KG_OK)
        *out = NO_GEOMETRY;
    out->error += w->error;
    if (w->masked && field->profile == KG_PROFILE_FRACTION)
        out->flags |= KG_FLAG_MISSING_DATA;
    return KG_OK;
}

/* Gathers no more than the method turns out to need. */
KG_APART static kg_status find_geometry(const kg_field *field, const int position[3], bool rough,
                                        kg_geometry *out)
{
    kg_window w;
    const int radius = field->method == KG_METHOD_AUTO || field->profile != KG_PROFILE_DISTANCE
                           ? field->reach
                           : NEAR_RADIUS;
    kg_status status = kg_field_gather(field, position, radius, &w);
    if (status == KG_OK && rough)
        return kg_model_beyond_stencil(&w, out);
    if (status == KG_OK && field->method == KG_METHOD_SPLINE) {
        if (kg_paper_smooth_geometry(&w, &field->paper, out)) {
            add_error(&w, out);
            return KG_OK;
        }
        status = kg_field_gather(field, position, field->reach, &w);
    }
    return status == KG_OK ? kg_query_window(field, &w, out) : status;
}

kg_status kg_query_result(const kg_field *field, const int position[3], bool rough,
                          kg_result *result)
{
    kg_geometry g;
    const kg_status status = find_geometry(field, position, rough, &g);
    if (status == KG_OK)
        *result = kg_result_of(field, position, 0, &g);
    if (status == KG_OK && field->walled)
        kg_result_add_walls(field, position, field->reach, 1, result);
    return status;
}

static kg_status spline_normal(const kg_field *field, const int position[3], double normal[3])
{
    kg_window w;
    const kg_status status = kg_field_gather(field, position, field->reach, &w);
    return status == KG_OK ? kg_paper_normal(&w, &field->paper, normal) : status;
}

kg_status kg_query_normal(const kg_field *field, const int position[3], bool rough, double *normal)
{
    kg_geometry g;
    const kg_status status = field->method == KG_METHOD_SPLINE
                                 ? spline_normal(field, position, g.normal)
                                 : find_geometry(field, position, rough, &g);
    for (int a = 0; status == KG_OK && a < field->dim; a++)
        normal[a] = g.normal[a];
    return status;
}
