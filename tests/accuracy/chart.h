/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Plots of each method's error. */
#ifndef KG_ACCURACY_CHART_H
#define KG_ACCURACY_CHART_H

#include "study.h"

enum { MOST_CHART_POINTS = 16 };

typedef struct {
    const char *name; /* of the file, less "accuracy-", the dimension and ".svg" */
    const char *title, *x_label;
    int dimension;
    int count;
    const double *x;
    const outcome *errors;
} chart;

/* If the study writes documents, saves the plot among them and shows it on the page. */
void chart_write(const study *run, const chart *plot);

#endif
