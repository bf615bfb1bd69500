/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_SHEET_H
#define KG_MODEL_SHEET_H

#include "patch.h"
#include "polynomial.h"

/* The smooth sheet that a node lies on, continued past the kinks. Its
 * values are those of phi / slope, relabelled (see relabel.h). */
typedef struct {
    kg_polynomial p;
    double interface;     /* the value of p there; at the node it is 0 */
    double scatter;       /* the weighted RMS residual of its nodes */
    double misfit;        /* how far the node is from what the sheet's core predicts */
    double gate;          /* nodes beyond the core joined if predicted better than this */
    double support;       /* the sum of its nodes' weights, over that of a whole block */
    double rivalry;       /* from 0 to 1: whether another core was nearly chosen instead */
    kg_geometry geometry; /* of p at the node */
    double bend;          /* the size of its greater curvature */
    double wave;          /* the root of its cubic terms: the like of that at an inflection */
    double step[3][2];    /* the residuals at the node's axis neighbours, low and high */
} kg_sheet;

/* False if no sheet comes near the node. */
bool kg_sheet_of(const kg_patch *patch, kg_sheet *sheet);

#endif
