/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The shapes that are measured, and how they are brought into near contact.
 * A film's normal at the contact is the scene's x axis. */
#include "family.h"

static sheet sheet_of(outline form)
{
    return (sheet){.body = shape_make(form.kind, form.a, form.b, form.c), .frame = IDENTITY};
}

/* A shape that faces along side * x, with a random point of it at -side * gap / 2. */
static sheet facing(outline form, int dimension, double side, draw from)
{
    sheet part = sheet_of(form);
    double angles[3]; /* t, latitude and twist */
    for (int m = 0; m < 3; m++) {
        const double turns = m == 0 || dimension == 3 ? random_between(from.random, 0, 1) : 0;
        angles[m] = from.symmetric ? floor(4 * turns) * PI / 2 : 2 * PI * turns;
    }
    const vector point = shape_point(&part.body, angles[0], angles[1]);
    const vector normal = shape_probe(&part.body, point).normal;
    part.frame =
        pose_along(plus(point, times(from.gap / 2, normal)), times(side, normal), angles[2]);
    return part;
}

/* Whether a shape that is not convex comes nearer to the other somewhere else. */
static bool is_closer_elsewhere(const scene *world, int dimension, double gap)
{
    const sheet *part = &world->sheets[0];
    const int steps = dimension == 3 ? 48 : 256;
    for (int m = 0; m < steps; m++)
        for (int n = 0; n < (dimension == 3 ? steps : 1); n++) {
            const vector own = shape_point(&part->body, 2 * PI * m / steps, 2 * PI * n / steps);
            const vector p = pose_turn_back(&part->frame, minus(own, part->frame.origin));
            if (scene_sheet(world, 1, p).distance < gap - 1e-9)
                return true;
        }
    return false;
}

static scene single(const family *kind, draw from)
{
    from.gap = 0;
    return (scene){.count = 1, .sheets = {facing(kind->first, kind->dimension, 1, from)}};
}

static scene pair(const family *kind, draw from)
{
    const bool convex = kind->first.kind != SHAPE_LOBED && kind->first.kind != SHAPE_TORUS;
    scene world = {.count = 2};
    do {
        world.sheets[0] = facing(kind->first, kind->dimension, 1, from);
        world.sheets[1] = facing(kind->second, kind->dimension, -1, from);
    } while (!convex && is_closer_elsewhere(&world, kind->dimension, from.gap));
    return world;
}

static scene waist(const family *kind, draw from)
{
    scene world = pair(kind, from);
    world.inverted = true;
    return world;
}

static scene filament(const family *kind, draw from)
{
    scene world = single(kind, from);
    world.sheets[0].recess = from.gap / 2;
    world.sheets[1] = world.sheets[0];
    world.sheets[1].hollow = true;
    world.count = 2;
    world.inverted = true;
    return world;
}

/* The point of the horseshoe's tip that is nearest to its plane of symmetry. */
static vector horseshoe_tip(const shape *half)
{
    double low = PI / 2 - 0.3;
    double high = PI / 2 + 0.3;
    while (high - low > 1e-8) {
        const double third = (high - low) / 3;
        if (shape_point(half, low + third, 0).y < shape_point(half, high - third, 0).y)
            high -= third;
        else
            low += third;
    }
    return shape_point(half, low, 0);
}

/* Bends the horseshoe until its tips are a gap apart; each half is a sheet. */
static scene horseshoe(const family *kind, draw from)
{
    outline form = kind->first;
    sheet half;
    vector tip;
    double excess;
    do {
        half = sheet_of(form);
        tip = horseshoe_tip(&half.body);
        excess = tip.y - from.gap / 2;
        form.c += excess / -tip.x;
    } while (fabs(excess) > 1e-12);
    scene world = {.count = 2, .sheets = {half, half}};
    world.sheets[0].frame = (pose){{tip.x, 0, 0}, {0, -1, 0}, IDENTITY.x, IDENTITY.z};
    world.sheets[1].frame = (pose){{tip.x, 0, 0}, {0, 1, 0}, IDENTITY.x, IDENTITY.z};
    return world;
}

/* Three ellipses point at a centre, each half a gap from the sides of its third
 * of the plane. The origin lies between that centre and one of the contacts. */
static scene three_bodies(const family *kind, draw from)
{
    const double a = kind->first.a;
    const double b = kind->first.b;
    const vector side = polar(1, PI / 3);
    const double support = hypot(a * side.y, b * side.x);
    const double centre = (support + from.gap / 2) / side.y;
    const double contact = centre * side.x + (b * b - a * a) * side.x * side.y / support;
    const double shift = from.symmetric ? 0 : random_between(from.random, 0, contact);
    scene world = {.count = 3};
    for (int m = 0; m < 3; m++) {
        sheet *part = &world.sheets[m];
        *part = sheet_of(kind->first);
        part->frame = pose_along(IDENTITY.origin, polar(1, -PI / 6 + m * 2 * PI / 3), 0);
        part->frame.origin = minus(times(shift, part->frame.y), times(centre, IDENTITY.x));
    }
    return world;
}

/* clang-format off */
#define NONE            {SHAPE_PLANE, 0, 0, 0}
#define PLANE           {SHAPE_PLANE, 0, 0, 0}
#define DISC(radius)    {SHAPE_DISC, radius, 0, 0}
#define SLIM_ELLIPSE    {SHAPE_ELLIPSE, 1.3, 0.8, 0}
#define WIDE_ELLIPSE    {SHAPE_ELLIPSE, 1.5, 1, 0}
#define THREE_LOBES     {SHAPE_LOBED, 1, 0.15, 3}
#define FIVE_LOBES      {SHAPE_LOBED, 1, 0.15, 5}
#define HORSESHOE       {SHAPE_HORSESHOE, 5, 3.2, 3.1}
#define SPHERE(radius)  {SHAPE_SPHERE, radius, 0, 0}
#define SLIM_ELLIPSOID  {SHAPE_ELLIPSOID, 1.3, 1, 0.8}
#define WIDE_ELLIPSOID  {SHAPE_ELLIPSOID, 1.5, 1.2, 1}
#define TORUS           {SHAPE_TORUS, 2, 0.75, 0}

static const family contacts_2d[] = {
    {"discs", "radii R and 1.5R", 2, pair, DISC(1), DISC(1.5)},
    {"ellipses", "semi-axes 1.3R x 0.8R and 1.5R x R; least radius 0.49R",
     2, pair, SLIM_ELLIPSE, WIDE_ELLIPSE},
    {"lobes", "r = R (1 + 0.15 cos 3t), least radius 0.53R, and the 1.5R x R ellipse",
     2, pair, THREE_LOBES, WIDE_ELLIPSE},
    {"line", "the 1.3R x 0.8R ellipse and a half-plane", 2, pair, SLIM_ELLIPSE, PLANE},
    {"waist", "the two ellipses with phi negated: one body, as thin as the gap",
     2, waist, SLIM_ELLIPSE, WIDE_ELLIPSE},
    {"filament", "a strip as wide as the gap along the 1.5R x R ellipse",
     2, filament, WIDE_ELLIPSE, NONE},
    {"horseshoe", "one body whose two tips, of least radius 0.64R, face each other",
     2, horseshoe, HORSESHOE, NONE},
    {"three", "three 1.3R x 0.8R ellipses that point at one place, each a gap from the others",
     2, three_bodies, SLIM_ELLIPSE, NONE},
};

static const family harsh_2d[] = {
    {"star", "r = R (1 + 0.15 cos 5t), least radius 0.25R, and the 1.3R x 0.8R ellipse",
     2, pair, FIVE_LOBES, SLIM_ELLIPSE},
};

static const family singles_2d[] = {
    {"one-disc", "radius R", 2, single, DISC(1), NONE},
    {"one-ellipse", "the 1.3R x 0.8R ellipse alone", 2, single, SLIM_ELLIPSE, NONE},
    {"one-lobed", "the three-lobed shape alone", 2, single, THREE_LOBES, NONE},
};

static const family contacts_3d[] = {
    {"spheres", "radii R and 1.5R", 3, pair, SPHERE(1), SPHERE(1.5)},
    {"ellipsoids", "semi-axes 1.3R x R x 0.8R and 1.5R x 1.2R x R; least radius 0.49R",
     3, pair, SLIM_ELLIPSOID, WIDE_ELLIPSOID},
    {"torus", "a tube of radius 0.75R round a circle of 2R, and a sphere of radius R",
     3, pair, TORUS, SPHERE(1)},
    {"plane", "the 1.3R x R x 0.8R ellipsoid and a half-space", 3, pair, SLIM_ELLIPSOID, PLANE},
    {"torus-plane", "the torus and a half-space", 3, pair, TORUS, PLANE},
};

static const family singles_3d[] = {
    {"one-sphere", "radius R", 3, single, SPHERE(1), NONE},
    {"one-ellipsoid", "the 1.3R x R x 0.8R ellipsoid alone", 3, single, SLIM_ELLIPSOID, NONE},
    {"one-torus", "the torus alone", 3, single, TORUS, NONE},
};

#define OVAL            {SHAPE_ELLIPSE, 1.25, 0.95, 0}
#define LONG_OVAL       {SHAPE_ELLIPSE, 1.6, 1.2, 0}
#define BEAN            {SHAPE_LOBED, 1.1, 0.12, 2}
#define CUSHION         {SHAPE_LOBED, 1.2, 0.04, 4}
#define EGG             {SHAPE_ELLIPSOID, 1.4, 1.1, 1}
#define RING            {SHAPE_TORUS, 2.5, 0.9, 0}

static const family check_contacts_2d[] = {
    {"coins", "discs of radii 0.9R and 1.2R", 2, pair, DISC(0.9), DISC(1.2)},
    {"ovals", "ellipses of 1.25R x 0.95R and 1.6R x 1.2R", 2, pair, OVAL, LONG_OVAL},
    {"bean-cushion", "r = R (1.1 + 0.12 cos 2t) and r = R (1.2 + 0.04 cos 4t)", 2, pair, BEAN, CUSHION},
};

static const family check_singles_2d[] = {
    {"one-coin", "a disc of radius 0.9R", 2, single, DISC(0.9), NONE},
    {"one-oval", "the 1.25R x 0.95R ellipse alone", 2, single, OVAL, NONE},
    {"one-bean", "r = R (1.1 + 0.12 cos 2t) alone", 2, single, BEAN, NONE},
};

static const family check_contacts_3d[] = {
    {"egg-ball", "an ellipsoid of 1.4R x 1.1R x R and a sphere of 0.9R", 3, pair, EGG, SPHERE(0.9)},
    {"ring-egg", "a tube of 0.9R round a circle of 2.5R, and that ellipsoid", 3, pair, RING, EGG},
};

static const family check_singles_3d[] = {
    {"one-cylinder", "radius R, at any angle", 3, single, DISC(1), NONE},
    {"one-egg", "the 1.4R x 1.1R x R ellipsoid alone", 3, single, EGG, NONE},
};
/* clang-format on */

const family_list CONTACTS_2D = {contacts_2d, sizeof contacts_2d / sizeof(family)};
const family_list HARSH_2D = {harsh_2d, sizeof harsh_2d / sizeof(family)};
const family_list SINGLES_2D = {singles_2d, sizeof singles_2d / sizeof(family)};
const family_list CONTACTS_3D = {contacts_3d, sizeof contacts_3d / sizeof(family)};
const family_list SINGLES_3D = {singles_3d, sizeof singles_3d / sizeof(family)};
const family_list CHECK_CONTACTS_2D = {check_contacts_2d,
                                       sizeof check_contacts_2d / sizeof(family)};
const family_list CHECK_SINGLES_2D = {check_singles_2d, sizeof check_singles_2d / sizeof(family)};
const family_list CHECK_CONTACTS_3D = {check_contacts_3d,
                                       sizeof check_contacts_3d / sizeof(family)};
const family_list CHECK_SINGLES_3D = {check_singles_3d, sizeof check_singles_3d / sizeof(family)};
