/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A patch as seen from a single point. */
#include "view.h"

KG_INLINE kg_view view_one(int dim, const kg_patch *patch, const double x[3])
{
    const kg_polynomial sheet = patch_sheet(dim, patch);
    return view_from(dim, patch, &sheet, x);
}

kg_view kg_patch_view(const kg_field *field, const kg_patch *patch, const kg_point *point)
{
    double x[3];
    patch_locate(field, patch, point, x);
    return field->dim == 3 ? view_one(3, patch, x) : view_one(2, patch, x);
}
