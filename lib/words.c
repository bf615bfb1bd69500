/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Statuses, schemes and the version, in words. */
#include <kinkgeom.h>

#define QUOTE(x) #x
#define VERSION(major, minor, patch) QUOTE(major) "." QUOTE(minor) "." QUOTE(patch)

const char *kg_strerror(kg_status status)
{
    switch (status) {
    case KG_OK:
        return "success";
    case KG_ERROR_NULL:
        return "a required pointer is null";
    case KG_ERROR_TOO_SMALL:
        return "the size is too small: each axis needs at least 3 nodes";
    case KG_ERROR_OVERFLOW:
        return "the sizes, strides or origin overflow the range of an index";
    case KG_ERROR_SPACING:
        return "a grid spacing is not positive and finite, or is over 1e6 times another";
    case KG_ERROR_INDEX:
        return "a node index or a position is out of the array's range";
    case KG_ERROR_NOT_FINITE:
        return "a value that is needed is not finite (NaN or Inf)";
    case KG_ERROR_NO_MEMORY:
        return "out of memory";
    case KG_ERROR_SETTING:
        return "the value of a setting is outside its documented range";
    case KG_ERROR_AXIS:
        return "the field has no such axis";
    case KG_ERROR_STRIDE:
        return "a stride is zero";
    case KG_ERROR_PERIODIC:
        return "an axis must be periodic on both sides or on neither";
    case KG_ERROR_DIMENSION:
        return "the call is for another dimension: a 2D call on a 3D field, or the reverse";
    case KG_ERROR_SPLINE_3D:
        return "the spline method fits a plane curve and has no 3D form; use KG_METHOD_AUTO";
    case KG_ERROR_NO_CROSSING:
        return "the interface does not cross this edge";
    case KG_ERROR_NO_INTERFACE:
        return "there is no interface within reach of the node, or none that phi leads to";
    case KG_ERROR_WIDTH:
        return "the width is not positive and finite";
    case KG_ERROR_STEP:
        return "the time step is not finite, or moves a node over 3 cells along an axis";
    case KG_ERROR_VELOCITY:
        return "a velocity is not finite (NaN or Inf)";
    case KG_ERROR_OVERLAP:
        return "the output overlaps an input; give it an array of its own";
    case KG_ERROR_COORDINATES:
        return "the coordinates are not finite and increasing";
    case KG_ERROR_NO_WALL:
        return "a contact angle needs a mirror on that side; set the boundary first";
    case KG_ERROR_LEVEL:
        return "a profile's interface is at the mean of its bulk values, and at no other level";
    case KG_ERROR_SPLINE_FIELD:
        return "the spline method takes no profile, coordinates or contact angle; use "
               "KG_METHOD_AUTO";
    }
    return "unknown status";
}

const char *kg_scheme_name(kg_scheme scheme)
{
    static const char *const names[] = {[KG_SCHEME_CENTRAL] = "central",
                                        [KG_SCHEME_SPLINE] = "spline",
                                        [KG_SCHEME_STENCIL] = "stencil",
                                        [KG_SCHEME_FIT] = "fit",
                                        [KG_SCHEME_CONTOUR] = "contour"};
    return (size_t)scheme < sizeof names / sizeof names[0] ? names[scheme] : NULL;
}

const char *kg_version(void)
{
    return VERSION(KG_VERSION_MAJOR, KG_VERSION_MINOR, KG_VERSION_PATCH);
}
