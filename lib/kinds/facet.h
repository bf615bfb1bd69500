/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The plane that cuts a given share off a cell, as the polygon that it has within the cell. */
#ifndef KG_KINDS_FACET_H
#define KG_KINDS_FACET_H

enum { FACET_CORNERS_MAX = 6 };

typedef struct {
    int count;
    double corner[FACET_CORNERS_MAX][3]; /* in order round it, from the cell's centre */
} kg_facet;

/* For a cell of these sizes. The share, strictly between 0 and 1, lies behind the unit normal. */
kg_facet kg_facet_of(const double size[3], const double normal[3], double share);

#endif
