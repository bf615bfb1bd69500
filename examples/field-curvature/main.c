/* SPDX-License-Identifier: GPL-3.0-or-later */
/* field-curvature: the curvature of a level set from the user's own file. */
#include "level.h"
#include "order.h"
#include "results.h"

#include "common/options.h"

#include <stdlib.h>

static void print_count(const char *name, size_t count, const tally *total)
{
    printf("  %-16s%10zu %5.1f %%\n", name, count,
           100 * (double)count / (double)total->interface_nodes);
}

static void print_tally(const tally *total, const settings *s)
{
    static const char *const flag_names[FLAG_KINDS] = {"under-resolved", "limited", "missing data",
                                                       "degenerate"};
    printf("Method %s at %zu interface nodes\n", method_choices[s->method], total->interface_nodes);
    if (total->interface_nodes == total->failed)
        return;
    printf("Curvature from %.6g to %.6g\nNodes by scheme:\n", total->least, total->greatest);
    for (int scheme = 0; scheme < MAX_SCHEMES; scheme++)
        if (total->by_scheme[scheme] > 0)
            print_count(kg_scheme_name((kg_scheme)scheme), total->by_scheme[scheme], total);
    puts("Nodes flagged:");
    for (int bit = 0; bit < FLAG_KINDS; bit++)
        print_count(flag_names[bit], total->by_flag[bit], total);
}

/* Points out what suggests that the file is not the level set that the user takes it for. */
static void print_warnings(const tally *total, const settings *s)
{
    /* Noise has over 90 % of interface nodes, and so have few real fields but tiny ones. */
    const bool like_noise = total->nodes > 100 && total->interface_nodes > total->nodes / 4 * 3;
    if (total->missing > 0)
        report("warning: phi is NaN or Inf at %zu node%s, which leaves the curvature NaN at %zu",
               total->missing, total->missing == 1 ? "" : "s", total->failed);
    if (total->interface_nodes == 0)
        report("warning: no two neighbours differ in sign, so there is no interface");
    if (like_noise)
        report("warning: phi changes sign almost everywhere, as noise does%s",
               s->size_count ? "; check --size, --type and --big-endian" : "");
}

static bool run(const input *in, const settings *s)
{
    input_describe(in, s);
    survey v;
    const bool done = survey_create(&v, in, s) && level_check(in, s, v.phi) &&
                      (s->size_count == 0 || order_check(in)) && results_compute(&v, in, s);
    if (done) {
        print_tally(&v.total, s);
        results_list(in, s);
        print_warnings(&v.total, s);
    }
    survey_destroy(&v);
    return done;
}

int main(int argc, char **argv)
{
    const settings s = settings_parse(argc, argv);
    input in;
    const bool done = input_open(&in, &s) && run(&in, &s);
    input_close(&in);
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}
