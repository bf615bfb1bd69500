/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Recipe for an MPI host: a Cartesian decomposition, a halo exchange, and one band call on each
 * rank. It runs in 2D and 3D, and compares every bit with the result of a single array. */
#include "scene.h"

#include <mpi.h>
#include <stdbool.h>
#include <string.h>

enum { G = 4 }; /* the halo's width */

/* One rank's share of the grid, with i fastest. It has a halo only towards its neighbours. */
typedef struct {
    MPI_Comm grid;
    int dim;
    int neighbour[3][2];
    int halo[3][2];
    int origin[3]; /* the global index of the first node, halo included */
    int size[3];   /* likewise included */
    int count;
    double *phi;
    double *kappa;
} block;

static block block_create(MPI_Comm ranks, int dim, const int nodes[3])
{
    block b = {.dim = dim, .size = {1, 1, 1}, .count = 1};
    int total = 0;
    int parts[3] = {0};
    int periodic[3] = {0};
    int place[3] = {0};
    MPI_Comm_size(ranks, &total);
    MPI_Dims_create(total, dim, parts);
    MPI_Cart_create(ranks, dim, parts, periodic, 0, &b.grid);
    MPI_Cart_get(b.grid, dim, parts, periodic, place);

    for (int a = 0; a < dim; a++) {
        if (nodes[a] / parts[a] < G) {
            fprintf(stderr, "%d ranks leave blocks narrower than their halo\n", total);
            MPI_Abort(ranks, EXIT_FAILURE);
        }
        MPI_Cart_shift(b.grid, a, 1, &b.neighbour[a][0], &b.neighbour[a][1]);
        for (int side = 0; side < 2; side++)
            b.halo[a][side] = b.neighbour[a][side] == MPI_PROC_NULL ? 0 : G;
        b.origin[a] = nodes[a] * place[a] / parts[a] - b.halo[a][0];
        b.size[a] = nodes[a] * (place[a] + 1) / parts[a] + b.halo[a][1] - b.origin[a];
        b.count *= b.size[a];
    }
    b.phi = calloc((size_t)b.count, sizeof *b.phi);
    b.kappa = calloc((size_t)b.count, sizeof *b.kappa);
    require(b.phi && b.kappa ? KG_OK : KG_ERROR_NO_MEMORY);
    return b;
}

static void block_destroy(block *b)
{
    MPI_Comm_free(&b->grid);
    free(b->phi);
    free(b->kappa);
}

/* G layers across an axis, from a given one, and as wide as the whole array on the others. */
static MPI_Datatype layers(const block *b, int axis, int from)
{
    int extent[3] = {b->size[0], b->size[1], b->size[2]};
    int start[3] = {0};
    extent[axis] = G;
    start[axis] = from;
    MPI_Datatype type = MPI_DATATYPE_NULL;
    MPI_Type_create_subarray(b->dim, b->size, extent, start, MPI_ORDER_FORTRAN, MPI_DOUBLE, &type);
    MPI_Type_commit(&type);
    return type;
}

/* Each axis passes on the halos of those before it, which fills edges and corners too. */
static void exchange_halos(const block *b)
{
    for (int a = 0; a < b->dim; a++) {
        const int inner[2] = {b->halo[a][0], b->size[a] - b->halo[a][1] - G};
        const int outer[2] = {0, b->size[a] - G};
        for (int side = 0; side < 2; side++) {
            MPI_Datatype sent = layers(b, a, inner[side]);
            MPI_Datatype received = layers(b, a, outer[!side]);
            MPI_Sendrecv(b->phi, 1, sent, b->neighbour[a][side], 0, b->phi, 1, received,
                         b->neighbour[a][!side], 0, b->grid, MPI_STATUS_IGNORE);
            MPI_Type_free(&sent);
            MPI_Type_free(&received);
        }
    }
}

static void find_curvature(const block *b)
{
    const int *n = b->size;
    kg_field *field = NULL;
    require(b->dim == 2 ? kg_field_create_2d(&field, b->phi, n[0], n[1], H, H)
                        : kg_field_create_3d(&field, b->phi, n[0], n[1], n[2], H, H, H));
    for (int a = 0; a < b->dim; a++)
        require(kg_field_set_ghosts(field, a, b->halo[a][0], b->halo[a][1]));
    require(kg_field_set_reach(field, G));

    exchange_halos(b);
    require(kg_curvature_band(field, b->kappa));
    kg_field_destroy(field);
}

/* Gives the global index of the array's element n; true unless it lies in the halo. */
static bool owns(const block *b, int n, int index[3])
{
    bool own = true;
    for (int a = 0; a < 3; a++) {
        const int position = n % b->size[a];
        own = own && position >= b->halo[a][0] && position < b->size[a] - b->halo[a][1];
        index[a] = b->origin[a] + position;
        n /= b->size[a];
    }
    return own;
}

/* Sets phi on each rank's own nodes alone, and finds the curvature; NaN where there is none. */
static block solve(MPI_Comm ranks, int dim, const int nodes[3], const scene *drops)
{
    const block b = block_create(ranks, dim, nodes);
    for (int n = 0; n < b.count; n++) {
        int at[3];
        b.phi[n] = owns(&b, n, at) ? scene_phi(drops, at[0], at[1], at[2]) : NAN;
        b.kappa[n] = NAN;
    }
    find_curvature(&b);
    return b;
}

/* Prints one line about a case, and returns how many nodes differ from the serial result. */
static int run_case(const char *name, int dim, double film_y)
{
    const int nodes[3] = {45, 50, 23};
    const scene drops = {.film = {21.7, film_y, dim == 3 ? 11.2 : 0}, .angle = 0.2, .radius = 8};
    block part = solve(MPI_COMM_WORLD, dim, nodes, &drops);
    block whole = solve(MPI_COMM_SELF, dim, nodes, &drops);

    enum { RANKS, EMPTY, FOUND, DIFFERENT, COUNTS };
    int mine[COUNTS] = {[RANKS] = 1};
    for (int n = 0; n < part.count; n++) {
        int at[3];
        if (!owns(&part, n, at))
            continue;
        const double *serial = &whole.kappa[at[0] + nodes[0] * (at[1] + nodes[1] * at[2])];
        mine[FOUND] += !isnan(part.kappa[n]);
        mine[DIFFERENT] += memcmp(&part.kappa[n], serial, sizeof *serial) != 0;
    }
    mine[EMPTY] = mine[FOUND] == 0;
    block_destroy(&part);
    block_destroy(&whole);

    int all[COUNTS];
    int rank = 0;
    MPI_Allreduce(mine, all, COUNTS, MPI_INT, MPI_SUM, MPI_COMM_WORLD);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    if (rank == 0)
        printf("%dD, %s: %d ranks, %d with no interface; %d interface nodes, %d differ from "
               "serial\n",
               dim, name, all[RANKS], all[EMPTY], all[FOUND], all[DIFFERENT]);
    return all[DIFFERENT];
}

int main(int argc, char **argv)
{
    MPI_Init(&argc, &argv);
    int different = 0;
    /* Two ranks meet in the film. Four meet there too if it is central; if it is low, the upper
     * two hold no interface. */
    for (int dim = 2; dim <= 3; dim++) {
        different += run_case("central film", dim, 24.6);
        different += run_case("low film", dim, 11.6);
    }
    MPI_Finalize();
    return different == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
