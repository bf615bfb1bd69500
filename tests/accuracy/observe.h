/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What can be compared with the truth on a trial. Curvatures are in units of
 * 1 / R, angles in degrees and positions in cells. */
#ifndef KG_ACCURACY_OBSERVE_H
#define KG_ACCURACY_OBSERVE_H

#include "trial.h"

/* At the zone's interface nodes, but for those on the ridge. */
observer node_curvature, node_normal, node_principal;

/* Against the nearer of the two true normals: at the ridge's interface nodes, and at its others. */
observer ridge_normal, far_ridge_normal;

/* At the zone's crossings, none left out. A position's error is measured along its edge. */
observer crossing_position, crossing_curvature, crossing_normal;

/* Whether node_curvature() judges this node; if so, the truth there. */
bool is_judged(const trial *run, int node, probe *exact);

finding finding_of(int node, const kg_result *result, double value, double exact);

#endif
