# make MPI=1      build/dipol with MPI; the libraries stay without it
# make test-mpi   compare runs under mpirun with one process

MPI_CFLAGS ?= $(shell mpicc --showme:compile)
MPI_LIBS ?= $(shell mpicc --showme:link)
CLUSTER := $(BUILD)/obj/cli/system/cluster.o
USE_MPI := $(filter 1,$(MPI))

# Only one file knows of MPI, and it is compiled again whenever the choice changes.
$(BUILD)/mpi-choice: FORCE | $(BUILD)/libs
	@$(if $(USE_MPI),test -n '$(MPI_LIBS)' || \
	    { echo "MPI=1 needs Open MPI (libopenmpi-dev and openmpi-bin) or MPI_LIBS." >&2; exit 1; })
	@echo '$(USE_MPI)' | cmp -s - $@ || echo '$(USE_MPI)' > $@

$(CLUSTER): $(BUILD)/mpi-choice
ifneq ($(USE_MPI),)
$(CLUSTER): COMPILE += -DDIPOL_MPI $(MPI_CFLAGS)
$(BUILD)/dipol: LIBS += $(MPI_LIBS)
endif

$(BUILD)/dipol-mpi: cli/system/cluster.c $(filter-out $(CLUSTER),$(call objects,cli)) \
    $(call archives,$(below_cli))
	@echo "  LD  $@"
	@$(COMPILE) -DDIPOL_MPI $(MPI_CFLAGS) $(call includes,cli) $(LDFLAGS) $^ $(LIBS) $(MPI_LIBS) -o $@

.PHONY: FORCE test-mpi
test-mpi: $(BUILD)/dipol $(BUILD)/dipol-mpi
	sh tests/mpi.sh $^
