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

/* The sum of the errors that 2D and 3D are allowed at R = 20h. */
static const double AGREEMENT = 0.05 + 0.1;

/* On a rough field, 3D may have this many times the error of 2D, if that is over 2D's bound. */
static const double NOT_MUCH_WORSE = 1.5;

/* The values of R / h that are surveyed. */
static const double RESOLUTIONS[] = {5, 10, 20, 40, 80};

extern const section SHAPES, UPKEEP, UPKEEP_3D, DEFORMATION, ROUGH, MARCHED_ROUGH, ROUGH_3D,
    MARCHED_ROUGH_3D, PARITY, FLOWER, CONTACT, NORMALS, SMOOTH, CROSSINGS, NOISE, REINITIALISED,
    MARCHED, SCALING, CLAMPED, CORNERS, DROPS, BOILING, CONTINUITY, REACH, SPACING, EDGES,
    CONTACT_3D, SMOOTH_3D, CROSSINGS_3D, CLAMPED_3D, DROPS_3D, REACH_3D, SPACING_3D, EXTRUSION,
    BOILING_3D, FILM_3D, REVOLUTION, SHRINKING;

extern const section ADVECTED, ADVECTED_3D, DIFFUSE, FRACTIONS, WALLS, STRETCHED;

/* All of them, in order, and then null. */
extern const section *const SECTIONS[];

void section_run(const section *part, study *run, bool with_survey);

#endif
