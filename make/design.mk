# Designed codes against 5G NR; docs/design.md has the results.
.PHONY: bench-design

DESIGN_SIZES ?= 256,128 1024,512 2048,1024 1536,1280 4608,4096
# A family, and the limit of each of its designs: seconds, as in 600s, or a number of trials.
DESIGN_RUNS ?= any,600s vs,600s
# The errors to count at FER 1e-5 afterwards; with 0, the table has the figures that design itself prints.
DESIGN_ERRORS ?= 200
DESIGNS = $(foreach run,$(DESIGN_RUNS),$(foreach size,$(DESIGN_SIZES),$(size),$(run)))

bench-design: build ## Design five sizes in both families, and measure each against 5G NR at FER 1e-5 (2 hours)
	$(JAVA) org.vsldpc.bench.design.DesignTable target/designs $(DESIGN_ERRORS) $(DESIGNS)
