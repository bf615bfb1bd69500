/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A phase field or a volume fraction has a contour at zero too, in the rounding
 * or the overshoot of one phase, but that is not its interface. */
#include "level.h"

#include "common/report.h"

#include <kinkgeom.h>
#include <math.h>

/* How far a phase may stray from its bulk value. More would take in some level sets. */
static const double STRAY = 0.1;

typedef struct {
    double least, greatest;
    size_t finite;
    size_t at_zero, above_zero, at_one; /* nodes in three ranges, each STRAY wide */
} spread;

static void count_value(spread *s, double value)
{
    if (!isfinite(value))
        return;
    s->least = value < s->least ? value : s->least;
    s->greatest = value > s->greatest ? value : s->greatest;
    s->finite++;
    s->at_zero += fabs(value) < STRAY / 2;
    s->above_zero += fabs(value - STRAY) < STRAY / 2;
    s->at_one += fabs(value - 1) < STRAY / 2;
}

/* A distance may span the same range, but it has no plateau at zero. */
static bool runs_from_0_to_1(const spread *s)
{
    return fabs(s->least) < STRAY && s->greatest > 0.5 && s->greatest < 1 + STRAY &&
           s->at_zero + s->at_one > s->finite / 2 &&
           (s->least >= 0 || s->at_zero > 2 * s->above_zero);
}

bool level_check(const input *in, const settings *asked, double *phi)
{
    spread s = {.least = INFINITY, .greatest = -INFINITY};
    for (size_t frame = in->first_frame; frame < in->first_frame + in->frames; frame++) {
        input_read_frame(in, frame, phi);
        for (size_t node = 0; node < grid_node_count(&in->grid); node++)
            count_value(&s, phi[node]);
    }
    const char *path = in->array.path;
    if (s.finite == 0)
        return FAIL("%s has no interface: every value is NaN or Inf", path);
    const bool profile = asked->profile != KG_PROFILE_DISTANCE;
    if (!profile && !asked->level_given && runs_from_0_to_1(&s))
        return FAIL("%s runs from %g to %g, like a phase field or a volume fraction, whose "
                    "interface is at 0.5 and not at 0; give --profile diffuse, --profile fraction "
                    "or --level 0.5",
                    path, s.least, s.greatest);
    const double step = fabs(asked->bulk[1] - asked->bulk[0]);
    if (profile && fmax(s.greatest - asked->level, asked->level - s.least) > step)
        return FAIL("%s runs from %g to %g, far beyond %g and %g; give --bulk OUTSIDE,INSIDE", path,
                    s.least, s.greatest, asked->bulk[0], asked->bulk[1]);
    if (s.least >= asked->level || s.greatest <= asked->level)
        return FAIL("%s has no interface at %g: it runs from %g to %g; if the interface lies at "
                    "another level, give %s",
                    path, asked->level, s.least, s.greatest, profile ? "--bulk" : "--level");
    return true;
}
