# The long verification runs; docs/verification.md explains each and gives its result.
.PHONY: sweep sweep-random soak mutate

SWEEP_FRAMES ?= 20
SWEEP_JOBS ?= 2
RANDOM_DESIGNS ?= 200
SOAK_FRAMES ?= 1000000
MUTANTS ?= 100
SEED ?= 1

sweep: build ## Co-simulate the 60 table codes, 12 Wi-Fi codes and nr:bg1:384 (resumes)
	$(JAVA) org.vsldpc.simtb.Sweep target/sweep $(SWEEP_FRAMES) $(SWEEP_JOBS)

sweep-random: build ## Co-simulate random matrices, architectures and arithmetic (resumes)
	$(JAVA) org.vsldpc.simtb.Sweep target/sweep-random 100 $(SWEEP_JOBS) $(SEED) $(RANDOM_DESIGNS)

soak: build ## Co-simulate a million frames over several codes and architectures
	$(JAVA) org.vsldpc.simtb.Soak target/soak $(SOAK_FRAMES) $(SEED)

mutate: build ## Seed single faults into the RTL, count those that co-simulation kills, and report line coverage
	$(JAVA) org.vsldpc.simtb.MutationRun target/mutate $(MUTANTS) $(SEED)
