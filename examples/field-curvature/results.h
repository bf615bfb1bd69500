/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The files that field-curvature writes. Failures are reported. */
#ifndef FIELD_CURVATURE_RESULTS_H
#define FIELD_CURVATURE_RESULTS_H

#include "survey.h"

#include "common/output.h"

/* Checks the folder, then surveys every frame and writes its files. */
bool results_compute(survey *v, const input *in, const settings *s);

/* Prints the names of those files. */
void results_list(const input *in, const settings *s);

#endif
