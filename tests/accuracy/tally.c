/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Running statistics of errors. */
#include "tally.h"

#include <math.h>

void tally_add(tally *errors, finding found)
{
    found.error = isnan(found.error) ? INFINITY : fabs(found.error);
    tally one = {.count = 1,
                 .sum = found.error,
                 .squares = found.error * found.error,
                 .foreseen = found.error <= 3 * found.estimate,
                 .estimate_squares = found.estimate * found.estimate,
                 .worst = found};
    if ((int)found.scheme < SCHEMES)
        one.by_scheme[found.scheme] = 1;
    tally_merge(errors, &one);
}

void tally_merge(tally *errors, const tally *more)
{
    if (errors->count == 0 || more->worst.error > errors->worst.error)
        errors->worst = more->worst;
    errors->count += more->count;
    errors->sum += more->sum;
    errors->squares += more->squares;
    errors->foreseen += more->foreseen;
    errors->estimate_squares += more->estimate_squares;
    for (int scheme = 0; scheme < SCHEMES; scheme++)
        errors->by_scheme[scheme] += more->by_scheme[scheme];
}

double tally_max(const tally *errors)
{
    return errors->count > 0 ? errors->worst.error : NAN;
}

double tally_mean(const tally *errors)
{
    return errors->count > 0 ? errors->sum / (double)errors->count : NAN;
}

double tally_rms(const tally *errors)
{
    return errors->count > 0 ? sqrt(errors->squares / (double)errors->count) : NAN;
}
