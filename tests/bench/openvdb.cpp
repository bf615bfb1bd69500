/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The only C++ of the benchmark, built if OpenVDB is installed. */
#include "openvdb.h"

#include <openvdb/math/Stencils.h>
#include <openvdb/openvdb.h>
#include <openvdb/tools/LevelSetRebuild.h>
#include <tbb/global_control.h>

static openvdb::FloatGrid::Ptr level_set;
static openvdb::FloatGrid::Ptr rebuilt;

void openvdb_load(const double *phi, const int size[3], double half_width)
{
    openvdb::initialize();
    level_set = openvdb::createLevelSet<openvdb::FloatGrid>(1, half_width);
    auto voxels = level_set->getAccessor();
    for (int k = 0; k < size[2]; k++)
        for (int j = 0; j < size[1]; j++)
            for (int i = 0; i < size[0]; i++, phi++)
                /* OpenVDB stores its last index fastest. */
                if (std::abs(*phi) < half_width)
                    voxels.setValue({k, j, i}, static_cast<float>(*phi));
                else if (*phi < 0)
                    voxels.setValueOff({k, j, i}, static_cast<float>(-half_width));
}

void openvdb_curvature(const int *nodes, int count, double *kappa)
{
    openvdb::math::CurvatureStencil<openvdb::FloatGrid> stencil(*level_set);
    for (int m = 0; m < count; m++, nodes += 3) {
        stencil.moveTo(openvdb::Coord(nodes[2], nodes[1], nodes[0]));
        kappa[m] = 2 * stencil.meanCurvature();
    }
}

void openvdb_rebuild(double half_width)
{
    const tbb::global_control one_thread(tbb::global_control::max_allowed_parallelism, 1);
    rebuilt = openvdb::tools::levelSetRebuild(*level_set, 0.0F, static_cast<float>(half_width));
}

void openvdb_rebuilt(double *distance, const int size[3])
{
    auto voxels = rebuilt->getConstAccessor();
    for (int k = 0; k < size[2]; k++)
        for (int j = 0; j < size[1]; j++)
            for (int i = 0; i < size[0]; i++)
                *distance++ = voxels.getValue({k, j, i});
}
