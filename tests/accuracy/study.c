/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Running the trials of a case. */
#include "study.h"

#include <stdlib.h>

/* A 3D trial has about ten times the nodes of a 2D one to judge. */
static const double EFFORT_IN_3D = 0.125;

int study_trials(const study *run, double effort)
{
    return (int)ceil(run->trials * effort);
}

static bool works_in(kg_method method, int dimension)
{
    return method != KG_METHOD_SPLINE || dimension == 2;
}

bool study_shows(const study *run, kg_method method, int dimension)
{
    return works_in(method, dimension) && (!run->alone || method == run->method);
}

static void dump_field(const study *run, const lattice *mesh)
{
    char path[FILENAME_MAX];
    snprintf(path, sizeof path, "%s/case%d-%dx%dx%d.f64", run->dump, run->cases, mesh->size[0],
             mesh->size[1], mesh->size[2]);
    FILE *file = fopen(path, "wb");
    if (!file || fwrite(mesh->phi, sizeof(double), mesh->count, file) != (size_t)mesh->count ||
        fclose(file) != 0) {
        perror(path);
        exit(EXIT_FAILURE);
    }
    fprintf(stderr, "    %s, spacings %.17g %.17g %.17g\n", path, mesh->spacing[0],
            mesh->spacing[1], mesh->spacing[2]);
}

void study_explain(study *run, const char *label, const lattice *mesh, finding worst)
{
    if (!run->verbose)
        return;
    fprintf(stderr, "case %d: %s: node (%d, %d, %d) %s flags %u: %.6g for %.6g, error %.3g\n",
            ++run->cases, label, lattice_index(mesh, worst.node, 0),
            lattice_index(mesh, worst.node, 1), lattice_index(mesh, worst.node, 2),
            kg_scheme_name(worst.scheme), worst.flags, worst.value, worst.exact, worst.error);
    if (run->dump)
        dump_field(run, mesh);
}

static void explain_trial(study *run, const setup *spec, finding worst)
{
    trial again = trial_make(spec, &spec->shapes.members[worst.member], run->seed, worst.trial);
    const vector film = pose_turn_back(&again.mesh.frame, IDENTITY.x);
    char label[200];
    snprintf(label, sizeof label, "%s, R %gh, gap %.4gh, trial %d (%s, across %.3f %.3f %.3f)",
             spec->shapes.members[worst.member].name, spec->cells, again.gap, worst.trial,
             again.aligned ? "aligned" : "random", film.x, film.y, film.z);
    study_explain(run, label, &again.mesh, worst);
    trial_free(&again);
}

static outcome run_trials(study *run, setup spec, const bool wanted[METHODS])
{
    const int dimension = spec.shapes.members[0].dimension;
    const int trials = study_trials(run, (spec.effort > 0 ? spec.effort : 1) *
                                             (dimension == 3 ? EFFORT_IN_3D : 1));
    outcome errors = {0};
    for (int member = 0; member < spec.shapes.count; member++)
        for (int number = 0; number < trials; number++) {
            trial one = trial_make(&spec, &spec.shapes.members[member], run->seed, number);
            for (kg_method method = 0; method < (kg_method)METHODS; method++) {
                if (!wanted[method] || !works_in(method, dimension))
                    continue;
                tally found = {0};
                trial_set_method(&one, method);
                (spec.observe ? spec.observe : node_curvature)(&one, &found);
                found.worst.member = member;
                found.worst.trial = number;
                tally_merge(&errors.of[method], &found);
            }
            trial_free(&one);
        }
    if (run->verbose && errors.of[run->method].count > 0)
        explain_trial(run, &spec, errors.of[run->method].worst);
    return errors;
}

tally measure(study *run, setup spec)
{
    bool wanted[METHODS] = {false};
    wanted[run->method] = true;
    return run_trials(run, spec, wanted).of[run->method];
}

outcome measure_all(study *run, setup spec)
{
    return run_trials(run, spec, (bool[]){true, true, true});
}

outcome measure_shown(study *run, setup spec)
{
    bool wanted[METHODS];
    for (int method = 0; method < METHODS; method++)
        wanted[method] = study_shows(run, method, 2);
    return run_trials(run, spec, wanted);
}

void outcome_merge(outcome *errors, const outcome *more)
{
    for (int method = 0; method < METHODS; method++)
        tally_merge(&errors->of[method], &more->of[method]);
}
