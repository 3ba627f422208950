<@banner "#"/>
#
#   make            the testbench in Icarus and in Verilator<#if vhdl>, and the VHDL in GHDL</#if>
#   make icarus     the vectors, then encoder -> flipped bits -> decoder; likewise make verilator
#   make lint       Verilator's lint of both cores
#   make model      the C model as a shared library, for model/${name}_model.py
#
# Bus widths and the seed of the stalls are variables, as in: make icarus WIDTH=64 SEED=7
WIDTH ?= 0
ENCODER_S_DATA_WIDTH ?= $(WIDTH)
ENCODER_M_DATA_WIDTH ?= $(WIDTH)
DECODER_S_DATA_WIDTH ?= $(WIDTH)
DECODER_M_DATA_WIDTH ?= $(WIDTH)
SEED ?= 1

NAME := ${name}
RTL := $(shell cat files.f)
BENCH := ${bench.files?join(" ")}
PARAMETERS := ENCODER_S_DATA_WIDTH ENCODER_M_DATA_WIDTH DECODER_S_DATA_WIDTH DECODER_M_DATA_WIDTH SEED
SETTINGS = LOOP=$(if $(filter loop,$*),1,0) $(foreach p,$(PARAMETERS),$(p)=$($(p)))
# A simulator can stop early and still report success, so a run counts only if it says PASS.
PASSES = >build/$@.log 2>&1; status=$$?; cat build/$@.log; [ $$status = 0 ] && grep -q '^PASS' build/$@.log

.PHONY: all test icarus verilator<#if vhdl> ghdl</#if> lint model clean
.PHONY: icarus-vectors icarus-loop verilator-vectors verilator-loop
all test: icarus verilator<#if vhdl> ghdl</#if>
icarus: icarus-vectors icarus-loop
verilator: verilator-vectors verilator-loop

icarus-vectors icarus-loop: icarus-%: | build
	iverilog -g2005 -s $(NAME)_tb $(SETTINGS:%=-P$(NAME)_tb.%) -o build/$@.vvp $(BENCH) $(RTL)
	@vvp -n build/$@.vvp $(PASSES)

export OBJCACHE ?= $(notdir $(shell command -v ccache))
# Verilator's makefiles refuse a path with a space, so the build happens in a temporary folder.
verilator-vectors verilator-loop: verilator-%: | build
	objects=$$(mktemp -d) && trap 'rm -rf "$$objects"' EXIT && \
	verilator --binary -j 0 -Wno-fatal --unroll-count 1 --output-split 0 --x-initial unique --top-module $(NAME)_tb $(SETTINGS:%=-G%) \
	  -MAKEFLAGS OPT_FAST=-O0 -MAKEFLAGS OPT_GLOBAL=-O0 --Mdir "$$objects" -o $@ $(BENCH) $(RTL) >build/$@.log && \
	mv "$$objects/$@" build/
	@build/$@ +verilator+rand+reset+2 +verilator+seed+1 $(PASSES)
<#if vhdl>

ghdl: | build
	ghdl -a --std=08 --workdir=build $$(cat vhdl/files.f) tb/$(NAME)_tb.vhd
	@ghdl --elab-run --std=08 --workdir=build $(NAME)_tb --ieee-asserts=disable $(PASSES)
</#if>

lint:
	verilator --lint-only -Wall --top-module $(NAME)_encoder \
	  -GS_DATA_WIDTH=$(ENCODER_S_DATA_WIDTH) -GM_DATA_WIDTH=$(ENCODER_M_DATA_WIDTH) $(RTL)
	verilator --lint-only -Wall --top-module $(NAME)_decoder \
	  -GS_DATA_WIDTH=$(DECODER_S_DATA_WIDTH) -GM_DATA_WIDTH=$(DECODER_M_DATA_WIDTH) $(RTL)

model: build/lib$(NAME)_model.so
build/lib$(NAME)_model.so: model/$(NAME)_model.c model/$(NAME)_model.h | build
	$(CC) -std=c99 -O2 $(CFLAGS) -shared -fPIC -o $@ $<

build:
	mkdir -p build

clean:
	rm -rf build
