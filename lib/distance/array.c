/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Whether two strided arrays overlap. Count up from the lowest element of one, and down from the
 * highest of the other: they meet if some multiples of their strides sum to the gap between. */
#include "array.h"

#include <stdint.h>

typedef struct {
    intmax_t stride, most; /* in bytes, and the greatest multiple */
} term;

typedef struct {
    term terms[6]; /* by falling stride, no two the same */
    int count;
} sum;

static void add_term(sum *s, intmax_t stride, intmax_t most)
{
    int at = 0;
    while (at < s->count && s->terms[at].stride > stride)
        at++;
    if (at == s->count || s->terms[at].stride != stride) {
        for (int m = s->count++; m > at; m--)
            s->terms[m] = s->terms[m - 1];
        s->terms[at] = (term){stride, 0};
    }
    s->terms[at].most += most;
}

/* Whether multiples of the terms from `first` on can sum to between low and high. */
static bool reaches(const sum *s, int first, intmax_t low, intmax_t high)
{
    if (first == s->count || high < 0)
        return low <= 0 && high >= 0;
    intmax_t rest = 0;
    for (int m = first + 1; m < s->count; m++)
        rest += s->terms[m].stride * s->terms[m].most;
    const term t = s->terms[first];
    const intmax_t room = t.stride > 0 ? high / t.stride : 0;
    for (intmax_t n = room < t.most ? room : t.most; n >= 0 && n * t.stride + rest >= low; n--) {
        if (reaches(s, first + 1, low - n * t.stride, high - n * t.stride))
            return true;
    }
    return false;
}

bool kg_arrays_overlap(const kg_field *field, const kg_input *input, const kg_output *output)
{
    const intmax_t in_size = input->f64 ? sizeof(double) : sizeof(float);
    const intmax_t out_size = output->f64 ? sizeof(double) : sizeof(float);
    const uintptr_t in = input->f64 ? (uintptr_t)input->f64 : (uintptr_t)input->f32;
    const uintptr_t out = output->f64 ? (uintptr_t)output->f64 : (uintptr_t)output->f32;
    intmax_t gap = (intptr_t)(out - in);
    sum s = {0};
    for (int a = 0; a < field->dim; a++) {
        const term up = {field->axis[a].stride * in_size, field->axis[a].size - 1};
        const term down = {output->stride[a] * out_size, box_extent(&output->box, a) - 1};
        gap += (down.stride > 0 ? down.stride * down.most : 0) -
               (up.stride < 0 ? up.stride * up.most : 0);
        add_term(&s, up.stride < 0 ? -up.stride : up.stride, up.most);
        add_term(&s, down.stride < 0 ? -down.stride : down.stride, down.most);
    }
    return reaches(&s, 0, gap - in_size + 1, gap + out_size - 1);
}
