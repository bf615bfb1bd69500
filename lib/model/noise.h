/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_NOISE_H
#define KG_MODEL_NOISE_H

#include "patch.h"

/* A patch's `noise`, from its other members. */
double kg_noise_of(const kg_patch *patch);

#endif
