# SPDX-License-Identifier: GPL-3.0-or-later
# One recipe for each kind of host, built as $(BUILD)/hosts/NAME.
HOSTS = ghosts patches axisymmetric level phase fractions wall stretched $(if $(HAVE_MPI),mpi)
$(foreach host,$(HOSTS),$(eval $(call program,hosts/$(host),examples/hosts/$(host).c)))
all: $(addprefix $(BUILD)/hosts/,$(HOSTS) $(if $(HAVE_FORTRAN),fortran))

# MPI's wrapper is told to use the compiler that built the library.
MPI_COMPILER := MPICH_CC=$(call quote,$(CC)) OMPI_CC=$(call quote,$(CC)) $(MPICC)
$(BUILD)/hosts/mpi: LINKER = $(MPI_COMPILER)
$(call objects,examples/hosts/mpi.c): COMPILER = $(MPI_COMPILER)
$(call objects,examples/hosts/mpi.c): TIDY_FLAGS = \
    $(patsubst -I%,-isystem %,$(filter -I%,$(shell $(MPICC) -show)))
UNBUILDABLE += $(if $(HAVE_MPI),,examples/hosts/mpi.c)

$(eval $(call fortran_program,hosts/fortran,examples/hosts/fortran.f90))
