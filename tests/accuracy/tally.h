/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The statistics of a set of errors, and where the worst one was. */
#ifndef KG_ACCURACY_TALLY_H
#define KG_ACCURACY_TALLY_H

#include <kinkgeom.h>

enum { METHODS = KG_METHOD_CENTRAL + 1, SCHEMES = KG_SCHEME_CONTOUR + 1 };

/* One answer of the library, beside the truth. */
typedef struct {
    double error, value, exact;
    double estimate; /* the library's own, of the error */
    kg_scheme scheme;
    unsigned flags;
    int node;
    int member, trial; /* which family of a case, and which of its trials */
} finding;

typedef struct {
    long count;
    long by_scheme[SCHEMES];
    double sum, squares;
    long foreseen; /* errors within 3 times their estimate */
    double estimate_squares;
    finding worst;
} tally;

/* An error that is not a number counts as infinite. */
void tally_add(tally *errors, finding found);
void tally_merge(tally *errors, const tally *more);

/* Each is NaN for an empty tally, so that a case that measured nothing meets no bound. */
double tally_max(const tally *errors);
double tally_mean(const tally *errors);
double tally_rms(const tally *errors);

#endif
