/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_CALLS_SWEEP_H
#define KG_CALLS_SWEEP_H

#include "batch.h"

/* Runs a job at the interface nodes of its box, which is not empty. */
kg_status kg_sweep(const kg_job *job);

#endif
