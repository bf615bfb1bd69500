/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The parts of the measurement. Each has required rows, a survey, or both. */
#ifndef KG_ACCURACY_SECTIONS_H
#define KG_ACCURACY_SECTIONS_H

#include "study.h"

typedef struct {
    const char *name;
    const char *title;
    int dimension;
    void (*require)(study *run); /* adds verdicts */
    void (*survey)(study *run);  /* prints tables that have no bounds */
} section;

/* "Any gap" runs up to this many cells, beyond which no query sees the kink. */
static const double WIDEST_GAP = 8;

/* The values of R / h that are surveyed. */
static const double RESOLUTIONS[] = {5, 10, 20, 40, 80};

extern const section SHAPES, CONTACT, NORMALS, SMOOTH, CROSSINGS, CONTACT_3D, SMOOTH_3D;

/* All of them, in order, and then null. */
extern const section *const SECTIONS[];

void section_run(const section *part, study *run, bool with_survey);

#endif
