/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_DOUBT_H
#define KG_MODEL_DOUBT_H

#include "sheet.h"

/* From 0 to 1: the share of the answer that should come from the contour
 * instead of from this sheet. */
double kg_sheet_doubt(const kg_patch *patch, const kg_sheet *sheet);

#endif
