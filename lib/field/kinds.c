/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The settings for other fields and grids: levels, profiles, coordinates and walls.
 * Each is checked in full before anything changes. */
#include "field.h"

#include <float.h>
#include <string.h>

/* 15 and 165 degrees, with room for the host's rounding. At a flatter angle the contact line lies
 * beyond the reach of the nodes that must feel it. */
static const double LEAST_ANGLE = 0.261799;
static const double GREATEST_ANGLE = 2.879794;

static bool level_suits(double level, kg_profile profile, double outside, double inside)
{
    return profile == KG_PROFILE_DISTANCE || level == 0 ||
           fabs(level - (outside / 2 + inside / 2)) <= FLT_EPSILON * fabs(outside - inside);
}

kg_status kg_field_set_level(kg_field *field, double level)
{
    if (!field)
        return KG_ERROR_NULL;
    if (!isfinite(level))
        return KG_ERROR_SETTING;
    if (!level_suits(level, field->profile, field->bulk[0], field->bulk[1]))
        return KG_ERROR_LEVEL;
    field->level = level == 0 ? 0 : level;
    kg_field_refresh(field);
    return KG_OK;
}

kg_status kg_field_set_profile(kg_field *field, kg_profile profile, double outside, double inside)
{
    const kg_status status =
        check_range(field, (int)profile, KG_PROFILE_DISTANCE, KG_PROFILE_FRACTION);
    if (status != KG_OK)
        return status;
    if (profile != KG_PROFILE_DISTANCE) {
        if (!isfinite(outside) || !isfinite(inside) || !isnormal(outside / 2 - inside / 2))
            return KG_ERROR_SETTING;
        if (field->method == KG_METHOD_SPLINE)
            return KG_ERROR_SPLINE_FIELD;
    }
    if (!level_suits(field->level, profile, outside, inside))
        return KG_ERROR_LEVEL;
    field->profile = profile;
    field->bulk[0] = outside;
    field->bulk[1] = inside;
    kg_field_refresh(field);
    return KG_OK;
}

/* Gives the largest step. */
static kg_status check_coordinates(const double *x, int size, double *largest)
{
    double least = DBL_MAX;
    *largest = 0;
    for (int m = 0; m < size; m++) {
        if (!isfinite(x[m]) || (m > 0 && x[m] <= x[m - 1]))
            return KG_ERROR_COORDINATES;
    }
    for (int m = 1; m < size; m++) {
        least = fmin(least, x[m] - x[m - 1]);
        *largest = fmax(*largest, x[m] - x[m - 1]);
    }
    const bool usable =
        isnormal(least) && isfinite(x[size - 1] - x[0]) && *largest / GREATEST_ASPECT <= least;
    return usable ? KG_OK : KG_ERROR_SPACING;
}

kg_status kg_field_set_coordinates(kg_field *field, int axis, const double *x)
{
    kg_status status = x ? check_axis(field, axis) : KG_ERROR_NULL;
    if (status != KG_OK)
        return status;
    kg_axis *along = &field->axis[axis];
    double largest;
    status = check_coordinates(x, along->size, &largest);
    if (status != KG_OK)
        return status;
    if (field->method == KG_METHOD_SPLINE)
        return KG_ERROR_SPLINE_FIELD;

    const size_t bytes = (size_t)along->size * sizeof *x;
    if (!along->x)
        along->x = malloc(bytes);
    if (!along->x)
        return KG_ERROR_NO_MEMORY;
    memcpy(along->x, x, bytes);
    along->spacing = largest;
    kg_field_refresh(field);
    return KG_OK;
}

static kg_status check_wall(const kg_field *field, int axis, int side, const double *radians,
                            size_t count)
{
    if (side != SIDE_LOW && side != SIDE_HIGH)
        return KG_ERROR_SETTING;
    for (size_t m = 0; m < count; m++) {
        if (!isfinite(radians[m]) || radians[m] < LEAST_ANGLE || radians[m] > GREATEST_ANGLE)
            return KG_ERROR_SETTING;
    }
    if (!is_mirror(field->axis[axis].boundary[side]))
        return KG_ERROR_NO_WALL;
    return field->method == KG_METHOD_SPLINE ? KG_ERROR_SPLINE_FIELD : KG_OK;
}

static void put_wall(kg_field *field, int axis, int side, kg_wall wall)
{
    free(field->axis[axis].wall[side].cosines);
    field->axis[axis].wall[side] = wall;
    kg_field_refresh(field);
}

kg_status kg_field_set_contact_angle(kg_field *field, int axis, int side, double radians)
{
    kg_status status = check_axis(field, axis);
    if (status == KG_OK)
        status = check_wall(field, axis, side, &radians, 1);
    if (status == KG_OK)
        put_wall(field, axis, side, (kg_wall){.cosine = cos(radians), .present = true});
    return status;
}

kg_status kg_field_set_contact_angles(kg_field *field, int axis, int side, const double *radians)
{
    kg_status status = radians ? check_axis(field, axis) : KG_ERROR_NULL;
    if (status != KG_OK)
        return status;
    const size_t count =
        (size_t)field->axis[(axis + 1) % 3].size * (size_t)field->axis[(axis + 2) % 3].size;
    status = check_wall(field, axis, side, radians, count);
    if (status != KG_OK)
        return status;

    double *cosines = malloc(count * sizeof *cosines);
    if (!cosines)
        return KG_ERROR_NO_MEMORY;
    for (size_t m = 0; m < count; m++)
        cosines[m] = cos(radians[m]);
    put_wall(field, axis, side, (kg_wall){.cosines = cosines, .present = true});
    return KG_OK;
}
