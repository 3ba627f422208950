# Area, clock and measured throughput of the cores; docs/synthesis.md explains the rows.
.PHONY: bench-rtl

ROWS ?=

bench-rtl: build ## Measure the cores against their targets (ROWS="wifi-decoder td-clock" picks rows)
	$(JAVA) org.vsldpc.cli.RtlBenchmark target/bench-rtl $(ROWS)
