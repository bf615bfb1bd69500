/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What the sections on other fields and grids share. Their arrays are negative inside. */
#ifndef KG_ACCURACY_KINDS_H
#define KG_ACCURACY_KINDS_H

#include "sections.h"

/* Stretches every axis about the contact, where the spacing is h: by a ratio from each cell to the
 * next or, for a ratio of 2, only once, from h / 2 to h. */
void stretch_axes(trial *run, double ratio);

/* Replaces the distance by 1 - 2 f, where f is the share of each cell that is inside. */
void make_fractions(trial *run, double unused);

/* The curvature at interface nodes and at crossings together, on any grid. A crossing is compared
 * with the interface where the library puts it. */
void any_curvature(const trial *run, tally *errors);

/* How far from the interface the library puts the crossings, in cells. */
void any_position(const trial *run, tally *errors);

/* measure(), by default of any_curvature() at R = 20h on the checking shapes: in contact, or alone
 * if the gap is 0. */
tally measure_kind(study *run, int dimension, setup spec);

/* True, with a note, if the study's method takes none of these fields. */
bool skips_kinds(const study *run);

/* Ends a row of a survey with the cells of these headings. */
#define KIND_COLUMNS "RMS|Maximum|RMS of `error`\n"
void add_kind_row(table *rows, const tally *errors);

#endif
