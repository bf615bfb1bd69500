/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The options of field-curvature, and its help. */
#include "settings.h"

#include "common/options.h"
#include "common/report.h"

#include <kinkgeom.h>
#include <limits.h>
#include <stdlib.h>

static const char notes[] =
    "Which axis is x? In a .npy file the last one, a[y, x] or a[z, y, x], whether it\n"
    "is stored in C or Fortran order. For a[x, y] give --axes xy. In a raw file x\n"
    "varies fastest, then y, then z, then the frame.\n"
    "\n"
    "3D field or stack of 2D frames? Three axes are one 3D field, unless --stack,\n"
    "--frame or a t in --axes says that one of them counts frames. Each frame is\n"
    "then a field of its own.\n"
    "\n"
    "Writes, in DIR:\n"
    "  curvature.npy  float64, with the input's axes; 0 away from the interface\n"
    "  curvature.svg  a picture for a browser; of three slices in 3D\n"
    "  curvature.vtk  curvature, phi, scheme and flags, for ParaView\n"
    "A stack gives one curvature.npy, numbered .svg and .vtk files, and\n"
    "curvature.vtk.series.\n"
    "\n"
    "Examples:\n"
    "  field-curvature phi.npy --spacing 0.01\n"
    "  field-curvature run.f32 --size 64x64 --type float32 --frame 10 --positive-inside";

/* A profile's bulk values say where the interface is, and which side is inside. */
static bool settle_profile(settings *s, int bulk_count)
{
    if (s->profile == KG_PROFILE_DISTANCE)
        return bulk_count == 0 || FAIL("--bulk goes with --profile diffuse or fraction");
    if (s->level_given || s->positive_inside)
        return FAIL("with a --profile, --bulk OUTSIDE,INSIDE gives the level and the inside");
    if (bulk_count == 1 || s->bulk[0] == s->bulk[1])
        return FAIL("--bulk takes two different numbers");
    s->level = s->bulk[0] / 2 + s->bulk[1] / 2;
    s->positive_inside = s->bulk[1] > s->bulk[0];
    return true;
}

settings settings_parse(int argc, char **argv)
{
    static const char *const types[] = {"float32", "float64", NULL};
    static const char *const profiles[] = {"distance", "diffuse", "fraction", NULL};
    int type = NOT_GIVEN;
    int level_count = 0;
    int bulk_count = 0;
    settings s = {.out = "field-curvature-out",
                  .method = KG_METHOD_AUTO,
                  .bulk = {0, 1},
                  .spacing = {1},
                  .spacing_count = 1,
                  .frame = NOT_GIVEN};
    const option_spec options[] = {
        {"spacing", "DX[,DY[,DZ]]", "between nodes: one for all axes, or one for each (1)",
         .real = s.spacing, .positive = true, .capacity = 3, .count = &s.spacing_count},
        {"positive-inside", NULL, "phi is positive inside the bodies, not negative",
         .flag = &s.positive_inside},
        {"level", "VALUE", "phi's value at the interface (0)", .real = &s.level,
         .count = &level_count},
        {"profile", "NAME",
         "what phi is: a distance, a diffuse phase field, or\neach cell's fraction (distance)",
         .choice = &s.profile, .choices = profiles},
        {"bulk", "OUTSIDE,INSIDE", "a profile's bulk values (0,1)", .real = s.bulk, .capacity = 2,
         .count = &bulk_count},
        {"method", "NAME", "auto, spline (2D only) or central (auto)", .choice = &s.method,
         .choices = method_choices},
        {"axes", "LETTERS",
         "a .npy array's axes in order, from x, y, z and t for\nframes (yx, zyx or tzyx; tyx with "
         "--stack or --frame)",
         .text = &s.axes},
        {"stack", NULL, "the file is a stack of frames: do all of them", .flag = &s.stack},
        {"frame", "N", "the file is a stack of frames: do frame N, from 0", .integer = &s.frame,
         .max = INT_MAX},
        {"slice", "I,J,K",
         "picture a 3D field's planes through this node\n(the planes with the "
         "most interface)",
         .integer = s.slice, .max = INT_MAX, .capacity = 3, .count = &s.slice_count},
        {"size", "NXxNY[xNZ]", "a raw file's nodes in one frame", .integer = s.size,
         .positive = true, .capacity = 3, .count = &s.size_count},
        {"type", "NAME", "a raw file's elements: float32 or float64", .choice = &type,
         .choices = types},
        {"big-endian", NULL, "a raw file is big-endian, not little-endian", .flag = &s.big_endian},
        {"out", "DIR", "folder for the results (field-curvature-out)", .text = &s.out},
        {"force", NULL, "overwrite the results of an earlier run", .flag = &s.force},
        {0}};
    const command_spec command = {
        .name = "field-curvature",
        .summary = "Computes the curvature at the interface nodes of a 2D or 3D level set phi,\n"
                   "read from a NumPy .npy file or from raw floating-point numbers.",
        .options = options,
        .operand = "FILE",
        .notes = notes};
    s.input = options_parse(&command, argc, argv);
    s.width = type == NOT_GIVEN ? 0 : 4 << type;
    s.level_given = level_count > 0;
    if (!settle_profile(&s, bulk_count))
        exit(EXIT_USAGE);
    return s;
}
