/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The settings of the paper's method. */
#include "field/field.h"

#include <float.h>
#include <kinkgeom/paper.h>

/* Closer points make chords of rounding error; farther ones outrun the reach. */
static const double LEAST_MU = 0.01;
static const double GREATEST_MU = 2;

kg_status kg_paper_set_eta(kg_field *field, double eta)
{
    const kg_status status = check_range(field, eta, DBL_TRUE_MIN, DBL_MAX);
    if (status == KG_OK)
        field->paper.eta = eta;
    return status;
}

kg_status kg_paper_set_mu(kg_field *field, double mu)
{
    const kg_status status = check_range(field, mu, LEAST_MU, GREATEST_MU);
    if (status == KG_OK)
        field->paper.mu = mu;
    return status;
}

kg_status kg_paper_set_points(kg_field *field, int n)
{
    const kg_status status = check_range(field, n, 3, KG_PAPER_MAX_POINTS);
    if (status == KG_OK)
        field->paper.points = n;
    return status;
}

kg_status kg_paper_set_slope(kg_field *field, double slope)
{
    const kg_status status = check_range(field, slope, DBL_TRUE_MIN, DBL_MAX);
    if (status == KG_OK)
        field->phi_slope = slope;
    return status;
}
