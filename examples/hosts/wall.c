/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Recipe for a wall with a contact angle: half a disc, at 90 degrees where 60 are wanted. */
#include "scene.h"

enum { NX = 56, NY = 28 };

static const double DEGREE = 3.14159265358979323846 / 180;

static double phi[NY][NX]; /* cell (i, j) lies (j + 1/2) H above the wall */

int main(void)
{
    const double radius = 20 * H;
    for (int j = 0; j < NY; j++)
        for (int i = 0; i < NX; i++)
            phi[j][i] = hypot(i - 27.3, j + 0.5) * H - radius;

    kg_field *field = NULL;
    require(kg_field_create_2d(&field, &phi[0][0], NX, NY, H, H));
    require(kg_field_set_boundary(field, 1, KG_BOUNDARY_MIRROR_FACE, KG_BOUNDARY_OPEN));
    require(kg_field_set_contact_angle(field, 1, 0, 60 * DEGREE));

    /* The pull along the wall on the right half, beyond what the drop's own pressure balances. */
    double pull = 0;
    score rows = {0};
    for (int j = 0; j < NY; j++) {
        for (int i = 0; i + 1 < NX; i++) {
            if (phi[j][i] >= 0 || phi[j][i + 1] < 0)
                continue;
            kg_result crossing;
            require(kg_crossing(field, i, j, 0, &crossing));
            pull -= (crossing.kappa - 1 / radius) * H;
            rows.count++;
        }
    }
    kg_field_destroy(field);
    rows.worst = fabs(pull / (cos(60 * DEGREE) - cos(90 * DEGREE)) - 1);
    score_print(&rows, "rows in Young's force");
    return EXIT_SUCCESS;
}
