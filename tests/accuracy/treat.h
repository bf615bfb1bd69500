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

/* Multiplies by 1.3 exp(0.03 x / h + 0.02 y / h), then takes this many steps of Sussman's equation.
 */
treatment stretch_and_reinitialise;

/* tanh(d / amount); and sin(d / amount), constant beyond its first crests. */
treatment make_tanh, make_sine;

/* Plus or minus 1e30 from the amount on. */
treatment cut_off;

#endif
