/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Black-box tests of kinkgeom.h, a file for each topic. */
#ifndef KG_TESTS_HOST_TOPICS_H
#define KG_TESTS_HOST_TOPICS_H

#include "variants.h"

#include <stdlib.h>
#include <string.h>

TCase *errors_tests(void);
TCase *awkward_tests(void);
TCase *extremes_tests(void);
TCase *symmetry_tests(void);
TCase *layout_tests(void);
TCase *boundary_tests(void);
TCase *reach_tests(void);
TCase *axisymmetric_tests(void);
TCase *bulk_tests(void);
TCase *crossing_tests(void);
TCase *stack_tests(void);
TCase *traps_tests(void);
TCase *kinds_tests(void);
TCase *profiles_tests(void);
TCase *stretched_tests(void);
TCase *walls_tests(void);
TCase *converted_tests(void);

#endif
