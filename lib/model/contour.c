/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The contour scheme, for fields too rough to fit, corners and tiny drops. It
 * uses only the zero contour, which is what the host's solver sees.
 *
 * In 2D it is the turning of that contour. In 3D four planes of nodes contain
 * each grid edge. Meusnier's theorem turns the curvature of each plane section
 * into a normal curvature, and Euler's formula turns those into the principal
 * ones. An extruded field so gives its 2D result, but for what counts as a cusp. */
#include "contour.h"

#include "ramp.h"
#include "turning.h"

#include <float.h>

enum { SECTIONS = 4, FARTHEST_CROSSING = 2 };

/* The other two axes' shares in each section's second direction. */
static const int SECTION[SECTIONS][2] = {{1, 0}, {0, 1}, {1, 1}, {1, -1}};

/* A witness that only settles what the others leave open has this weight: a diagonal section,
 * which is coarse, or a crossing that is about to leave its edge. */
static const double MINOR = 0.05;

static kg_slice section_of(const kg_window *w, int axis, int section)
{
    const int b = (axis + 1) % w->dim;
    const int c = (axis + 2) % w->dim;
    const vec2 across = {SECTION[section][0] * w->h[b], SECTION[section][1] * w->h[c]};
    const int step = SECTION[section][0] * window_step(b) + SECTION[section][1] * window_step(c);
    return (kg_slice){
        w, {window_step(axis), step}, {w->h[axis], vec2_norm(across)}, {axis, b, c}, across};
}

/* Fits Euler's formula, k = mean + d . (cos 2 psi, sin 2 psi), by least squares. */
static void fit_euler(const double k[SECTIONS], const vec2 doubled[SECTIONS],
                      const double weight[SECTIONS], kg_geometry *g)
{
    double total = 0;
    double mean_k = 0;
    vec2 mean_doubled = {0, 0};
    for (int s = 0; s < SECTIONS; s++)
        total += weight[s];
    if (total == 0)
        return;
    for (int s = 0; s < SECTIONS; s++) {
        mean_k += weight[s] / total * k[s];
        mean_doubled = vec2_add(mean_doubled, vec2_scale(weight[s] / total, doubled[s]));
    }
    double xx = MINOR * MINOR; /* in case all the sections run nearly the same way */
    double yy = xx;
    double xy = 0;
    vec2 rhs = {0, 0};
    for (int s = 0; s < SECTIONS; s++) {
        const vec2 e = vec2_sub(doubled[s], mean_doubled);
        xx += weight[s] * e.x * e.x;
        xy += weight[s] * e.x * e.y;
        yy += weight[s] * e.y * e.y;
        rhs = vec2_add(rhs, vec2_scale(weight[s] * (k[s] - mean_k), e));
    }
    const vec2 d = vec2_scale(1 / (xx * yy - xy * xy),
                              (vec2){yy * rhs.x - xy * rhs.y, xx * rhs.y - xy * rhs.x});

    /* Sections of a body of a cell or two are too crude to extrapolate from. */
    double sharpest = 0;
    for (int s = 0; s < SECTIONS; s++)
        sharpest = greater(weight[s] * fabs(k[s]), sharpest);
    const double trust = 1 - onset(sharpest, CRUDE);
    g->kappa = 2 * (mean_k - trust * vec2_dot(d, mean_doubled));
    g->spread = lesser(vec2_norm(d), trust * vec2_norm(d) + (1 - trust) * fabs(g->kappa) / 2);
}

/* Joins the sections through an edge. Vectors are along (axis, axis + 1, axis + 2). */
static kg_geometry join_sections(const kg_window *w, int axis, double outwards,
                                 const kg_turning cut[SECTIONS])
{
    const vec2 m0 = cut[0].normal;
    const vec2 m1 = cut[1].normal;
    const double c0 = fabs(m0.x) + FLT_EPSILON;
    const double c1 = fabs(m1.x) + FLT_EPSILON;
    const double sign = outwards * (outwards * m0.x < 0 || outwards * m1.x < 0 ? -1 : 1);
    double n[3] = {sign * c0 * c1, m0.y * c1, m1.y * c0};
    kg_normalise(n);

    /* A frame of the tangent plane. */
    double e1[3] = {-n[1], n[0], 0};
    kg_normalise(e1);
    const double e2[3] = {-n[2] * e1[1], n[2] * e1[0], n[0] * e1[1] - n[1] * e1[0]};

    double k[SECTIONS];
    double weight[SECTIONS];
    vec2 doubled[SECTIONS];
    for (int s = 0; s < SECTIONS; s++) {
        double across[3] = {0, SECTION[s][0] * w->h[(axis + 1) % 3],
                            SECTION[s][1] * w->h[(axis + 2) % 3]};
        kg_normalise(across);
        const vec2 m = cut[s].normal;
        const double normal[3] = {m.x, m.y * across[1], m.y * across[2]};
        const double tangent[3] = {-m.y, m.x * across[1], m.x * across[2]};
        const vec2 t = {kg_dot(tangent, e1), kg_dot(tangent, e2)};
        k[s] = cut[s].kappa * fabs(kg_dot(normal, n));
        doubled[s] = (vec2){t.x * t.x - t.y * t.y, 2 * t.x * t.y};
        weight[s] = !cut[s].known ? 0 : s < 2 ? 1 : MINOR;
    }
    kg_geometry g = {.scheme = KG_SCHEME_CONTOUR};
    fit_euler(k, doubled, weight, &g);
    for (int c = 0; c < 3; c++)
        g.normal[(axis + c) % 3] = n[c];
    return g;
}

/* The contour's geometry by its crossing between offsets u and u + 1 along an axis. `sag` gets how
 * far that crossing lies below the tangent. */
static kg_geometry by_crossing(const kg_window *w, int axis, int u, bool at_foot, double cusp,
                               double *sag)
{
    kg_turning cut[SECTIONS];
    bool known = true;
    double error2 = 0;
    *sag = 0;
    for (int s = 0; s < (w->dim == 3 ? SECTIONS : 1); s++) {
        const kg_slice slice = section_of(w, axis, s);
        cut[s] = kg_slice_turning(&slice, u, at_foot, cusp);
        known &= cut[s].known;
        error2 += s < 2 ? cut[s].error * cut[s].error : 0;
        *sag += s < 2 ? cut[s].sag : 0;
    }
    kg_geometry g = {.kappa = cut[0].kappa, .scheme = KG_SCHEME_CONTOUR};
    if (w->dim == 3) {
        const double outwards = w->value[WINDOW_CENTRE + u * window_step(axis)] < 0 ? 1 : -1;
        g = join_sections(w, axis, outwards, cut);
    } else {
        g.normal[axis] = cut[0].normal.x;
        g.normal[1 - axis] = cut[0].normal.y;
    }
    g.error = known ? sqrt(error2) : 1; /* an unknown curve could be as sharp as a cell */
    return g;
}

/* From the contour to its parallel at a signed distance: k / (1 + k d), kept from its pole. What is
 * left out adds to the error. */
static double parallel_curvature(double k, double distance, double *error)
{
    const double trust = fading(fabs(k), CRUDE);
    *error += (1 - trust) * k * k * fabs(distance) / 2;
    return k / greater(1 + trust * k * distance, 0.5);
}

typedef struct {
    kg_geometry g;
    double weight;
    double nodes; /* from the window's node to the crossing */
} witness;

/* The first crossing from the node along an axis, one way, if it lies in the m-th edge. */
static bool find_witness(const kg_window *w, int axis, int way, int m, bool parallel, double cusp,
                         witness *out)
{
    const double *node = w->value + WINDOW_CENTRE;
    const ptrdiff_t step = way * window_step(axis);
    const double before = node[(m - 1) * step];
    const double after = node[m * step];
    if (!sides_differ(before, after))
        return false;

    const int u = way > 0 ? m - 1 : -m;
    const double t = kg_contour_crossing(w, axis, u);
    const double x = (1 - t) * window_position(w, axis, u) + t * window_position(w, axis, u + 1);
    double sag;
    out->nodes = fabs(u + t);
    out->g = by_crossing(w, axis, u, true, cusp, &sag);

    const double distance =
        parallel * (copysign(x * out->g.normal[axis], node[0] < 0 ? -1 : 1) - sag);
    kg_geometry *g = &out->g;
    const double greatest = w->dim == 3 ? g->kappa / 2 + g->spread : g->kappa;
    const double k1 = parallel_curvature(greatest, distance, &g->error);
    const double k2 = parallel_curvature(g->kappa - greatest, distance, &g->error);
    g->kappa = k1 + k2;
    g->spread = fabs(k1 - k2) / 2;

    /* Nearer crossings are on steeper edges. One that is about to leave its edge fades. */
    const double steepness = fabs(after - node[0]) / fabs(window_position(w, axis, way * m));
    out->weight =
        steepness * steepness * steepness * (MINOR + ramp(out->nodes, m, m - 4 * MINOR)) + DBL_MIN;
    return true;
}

static double at_node(const kg_window *w, bool parallel, double cusp, kg_geometry *out)
{
    witness seen[6];
    int count = 0;
    for (int m = 1; m <= FARTHEST_CROSSING && count == 0; m++) {
        for (int way = 0; way < 2 * w->dim; way++)
            count += find_witness(w, way / 2, way % 2 ? 1 : -1, m, parallel, cusp, &seen[count]);
    }
    if (count == 0)
        return INFINITY;

    const witness *chief = &seen[0];
    double total = 0;
    double nearest = INFINITY;
    for (int c = 0; c < count; c++) {
        chief = seen[c].weight > chief->weight ? &seen[c] : chief;
        total += seen[c].weight;
        nearest = lesser(seen[c].nodes, nearest);
    }

    /* Across a film the curvatures mix, but the normal is that of the nearer side. */
    *out = (kg_geometry){.scheme = KG_SCHEME_CONTOUR, .error = chief->g.error};
    for (int c = 0; c < count; c++) {
        const double share = seen[c].weight / total;
        const double agreement = greater(kg_dot(seen[c].g.normal, chief->g.normal), 0);
        out->kappa += share * seen[c].g.kappa;
        out->spread += share * seen[c].g.spread;
        for (int a = 0; a < 3; a++)
            out->normal[a] += share * agreement * seen[c].g.normal[a];
    }
    kg_normalise(out->normal);
    return nearest;
}

KG_APART static double at_level(const kg_window *w, kg_corner corner, bool parallel,
                                kg_geometry *out)
{
    kg_window lowered = *w;
    const int size = w->dim == 3 ? WINDOW_SIZE : WINDOW_PLANE;
    for (int m = WINDOW_CENTRE - size / 2; m <= WINDOW_CENTRE + size / 2; m++)
        lowered.value[m] -= corner.rim;
    return at_node(&lowered, parallel, corner.cusp, out);
}

double kg_contour_at_node(const kg_window *w, kg_corner corner, bool parallel, kg_geometry *out)
{
    return corner.rim == 0 ? at_node(w, parallel, corner.cusp, out)
                           : at_level(w, corner, parallel, out);
}

double kg_contour_crossing(const kg_window *w, int axis, int u)
{
    const kg_slice slice = section_of(w, axis, 0);
    return slice_crossing(&slice, (point){u, 0}, (point){1, 0}, 0);
}

kg_geometry kg_contour_at_crossing(const kg_window *w, int axis, double cusp)
{
    double sag;
    kg_geometry g = by_crossing(w, axis, 0, false, cusp, &sag);
    g.fraction = kg_contour_crossing(w, axis, 0);
    return g;
}
