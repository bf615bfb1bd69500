#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# The MPI example gives the serial result, bit for bit, on 1, 2 and 4 ranks.
. tests/expect.sh

# MPICH, then Open MPI: stay on this machine, whatever its cores and whoever the user.
unset HYDRA_HOST_FILE
export HYDRA_LAUNCHER=fork HYDRA_RMK=user HYDRA_IFACE=lo UCX_TLS=self,sm MPIEXEC_TIMEOUT=300
export OMPI_MCA_btl=self,vader OMPI_MCA_oob_tcp_if_include=lo OMPI_MCA_rmaps_base_oversubscribe=1
export PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe
export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1

launch() {
    $MPIEXEC -n "$1" "$KG_BUILD/hosts/mpi" </dev/null >"$scratch/$1"
}

# matches CASE RANKS EMPTY: as many interface nodes as on one rank, and none different.
matches() {
    cat "$scratch/$2"
    nodes=$(sed -n "s/^$1: .* \([0-9]*\) interface nodes.*/\1/p" "$scratch/1")
    test "$nodes" -gt 100
    grep -x "$1: $2 ranks, $3 with no interface; $nodes interface nodes, 0 differ from serial" \
        "$scratch/$2"
}

for ranks in 1 2 4; do
    expect "mpiexec -n $ranks runs" launch $ranks
    empty=$((ranks == 4 ? 2 : 0))
    for dim in 2D 3D; do
        expect "mpiexec -n $ranks, $dim: the film where ranks meet" \
            matches "$dim, central film" $ranks 0
        expect "mpiexec -n $ranks, $dim: $empty ranks with no interface" \
            matches "$dim, low film" $ranks $empty
    done
done
finish
