/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The plane that cuts a given share off a cell, as the moments of its part within the cell. */
#ifndef KG_KINDS_FACET_H
#define KG_KINDS_FACET_H

typedef struct {
    double area;
    double centroid[3];  /* from the cell's centre */
    double spread[2][3]; /* its covariance is the sum of these vectors' outer squares */
} kg_facet;

/* For a cell of these sizes. The share, strictly between 0 and 1, lies behind the unit normal. */
kg_facet kg_facet_of(const double size[3], const double normal[3], double share);

#endif
