/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The curvature at a frame's interface nodes, and a count of how it was found. */
#ifndef FIELD_CURVATURE_SURVEY_H
#define FIELD_CURVATURE_SURVEY_H

#include "input.h"

#include <kinkgeom.h>

enum { MAX_SCHEMES = 32, FLAG_KINDS = 4 };
enum { NO_SCHEME = -1 };

typedef struct {
    size_t nodes, missing; /* all nodes, and those that are NaN or Inf */
    size_t interface_nodes, failed;
    size_t by_scheme[MAX_SCHEMES];
    size_t by_flag[FLAG_KINDS];
    double least, greatest; /* curvature */
} tally;

typedef struct {
    kg_field *field;
    uniform_grid grid;
    int dimensions;
    double level;   /* phi at the interface */
    double outside; /* the sign of phi - level outside the bodies */

    /* One frame, packed with x fastest. */
    double *phi;
    double *kappa;  /* 0 away from the interface; NaN where too much of phi is missing */
    double *scheme; /* a kg_scheme, or NO_SCHEME where there is no curvature */
    double *flags;

    tally total; /* over all frames so far */
} survey;

/* Makes room for a frame and sets the library up; reports what fails.
 * Call survey_destroy() whatever the outcome. */
bool survey_create(survey *v, const input *in, const settings *s);
void survey_destroy(survey *v);

/* Fills the other arrays from phi. */
bool survey_frame(survey *v);

/* Negative inside, and zero at the interface. */
static inline double survey_height(const survey *v, ptrdiff_t node)
{
    return v->outside * (v->phi[node] - v->level);
}

/* Whether the interface passes between two nodes. */
static inline bool survey_is_crossed(const survey *v, ptrdiff_t a, ptrdiff_t b)
{
    const double first = survey_height(v, a);
    const double second = survey_height(v, b);
    return (first < 0 && second >= 0) || (first >= 0 && second < 0);
}

#endif
