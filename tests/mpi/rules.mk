# SPDX-License-Identifier: GPL-3.0-or-later
ifneq ($(HAVE_MPI),)
$(eval $(call test,mpi,sh tests/mpi/ranks.sh,$(BUILD)/hosts/mpi))
else
$(eval $(call test,mpi,echo 'MPI tests skipped: no MPI in this build'))
endif
