/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Ways in which a host's phi differs from an exact distance. Amounts are in cells. */
#ifndef KG_ACCURACY_TREAT_H
#define KG_ACCURACY_TREAT_H

#include "trial.h"

/* Independent normal deviates; the amount is their standard deviation. */
treatment add_noise;

/* To plus and minus the amount. */
treatment clamp_values;

/* By the example solver, the amount being how many times. The truth becomes the distance. */
treatment reinitialise_values;

#endif
