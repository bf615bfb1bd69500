/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Writing each frame as it is done, so that only one is ever in memory. */
#include "results.h"

#include "npy.h"
#include "picture.h"

#include "common/options.h"
#include "common/vtk.h"

#include <math.h>
#include <string.h>

#define STEM "curvature"
#define NUMBERED STEM "-[0-9][0-9][0-9]*[0-9]"

static const char *const single_names[] = {STEM ".npy", STEM ".svg", STEM ".vtk", NULL};
static const char *const series_names[] = {STEM ".npy", NUMBERED ".svg", NUMBERED ".vtk",
                                           STEM ".vtk.series", NULL};

typedef struct {
    survey *survey;
    const input *input;
    const settings *settings;
    output_folder folder;
} job;

static bool open_for_frame(output_file *file, const job *w, size_t frame, const char extension[4])
{
    char name[64] = STEM ".vtk";
    if (w->input->is_series)
        vtk_series_name(name, sizeof name, STEM, frame);
    memcpy(strrchr(name, '.') + 1, extension, 4);
    return output_open(file, &w->folder, name);
}

static bool write_picture(const job *w, size_t frame)
{
    const settings *s = w->settings;
    const char *slash = strrchr(s->input, '/');
    char which[40] = "";
    if (strchr(w->input->axes, 't'))
        snprintf(which, sizeof which, ", frame %zu", frame);
    char title[160];
    snprintf(title, sizeof title, "%.60s%s, method %s", slash ? slash + 1 : s->input, which,
             method_choices[s->method]);

    output_file file;
    if (!open_for_frame(&file, w, frame, "svg"))
        return false;
    if (picture_draw(file.stream, w->survey, title, s->slice_count ? s->slice : NULL))
        return output_close(&file);
    output_discard(&file);
    return false;
}

/* Single precision halves the file and is ample for viewing, if the values are within its range. */
static const vtk_writer *suited_to(const double *values, vtk_writer *vtk)
{
    double greatest = 0;
    for (size_t node = 0; node < grid_node_count(&vtk->grid); node++)
        if (isfinite(values[node]) && fabs(values[node]) > greatest)
            greatest = fabs(values[node]);
    const bool in_range = greatest == 0 || (greatest > 1e-25 && greatest < 1e38);
    vtk->precision = in_range ? VTK_FLOAT32 : VTK_FLOAT64;
    return vtk;
}

static bool write_vtk(const job *w, size_t frame)
{
    const survey *v = w->survey;
    output_file file;
    if (!open_for_frame(&file, w, frame, "vtk"))
        return false;
    vtk_writer vtk = vtk_begin(file.stream, &v->grid, VTK_FLOAT32);
    vtk_scalars(suited_to(v->kappa, &vtk), "curvature", v->kappa);
    vtk_field(suited_to(v->phi, &vtk), "phi", v->phi);
    vtk_field(suited_to(v->scheme, &vtk), "scheme", v->scheme);
    vtk_field(suited_to(v->flags, &vtk), "flags", v->flags);
    return output_close(&file);
}

static bool write_series_list(const job *w)
{
    output_file file;
    if (!output_open(&file, &w->folder, STEM ".vtk.series"))
        return false;
    vtk_series(file.stream, STEM, NULL, w->input->frames);
    return output_close(&file);
}

static bool append_frame(output_file *npy, const job *w)
{
    const uniform_grid order = input_result_order(w->input);
    for (int k = 0; k < order.size[2]; k++)
        for (int j = 0; j < order.size[1]; j++)
            for (int i = 0; i < order.size[0]; i++)
                fwrite(&w->survey->kappa[grid_offset(&order, i, j, k)], sizeof(double), 1,
                       npy->stream);
    return output_flush(npy);
}

bool results_compute(survey *v, const input *in, const settings *s)
{
    const job w = {
        v, in, s, {s->out, in->is_series ? series_names : single_names, s->force, s->input}};
    output_file npy;
    if (!output_prepare(&w.folder) || !output_open(&npy, &w.folder, STEM ".npy"))
        return false;
    const array_shape shape = input_result_shape(in);
    npy_write_header(npy.stream, &shape);
    for (size_t frame = in->first_frame; frame < in->first_frame + in->frames; frame++) {
        input_read_frame(in, frame, v->phi);
        if (!survey_frame(v) || !append_frame(&npy, &w) || !write_picture(&w, frame) ||
            !write_vtk(&w, frame)) {
            output_discard(&npy);
            return false;
        }
    }
    return output_close(&npy) && (!in->is_series || write_series_list(&w));
}

void results_list(const input *in, const settings *s)
{
    printf("Wrote in %s: %s\n", s->out,
           in->is_series ? STEM ".npy, " STEM "-NNNN.svg, " STEM "-NNNN.vtk, " STEM ".vtk.series"
                         : STEM ".npy, " STEM ".svg, " STEM ".vtk");
}
