# Error rates, and the speed of the simulator.
.PHONY: bench-simulate losses default-floors level-losses floor figures

# A C decoder to compare with. Given a .qc file, it prints its edge updates a second.
YARDSTICK ?= ../shared/baseline/minsum.c
# On one core, it and the simulator take turns.
ONE_CORE ?= taskset -c 0
SIMULATION := org.vsldpc.bench.simulation
RATES := target/error-rates

bench: bench-simulate

bench-simulate: build ## Measure the simulator and its parts beside the C decoder YARDSTICK, and on two threads
ifeq ($(wildcard $(YARDSTICK)),)
	@echo "There is no $(YARDSTICK), so there will be no ratios; set YARDSTICK." >&2
	$(JAVA) $(SIMULATION).Throughput
else
	$(CC) -O3 -mavx2 $(YARDSTICK) -o target/yardstick
	./vsldpc convert wifi:1944:1/2 --force -o target/yardstick.qc
	$(ONE_CORE) $(JAVA) $(SIMULATION).Throughput target/yardstick target/yardstick.qc
endif
	$(JAVA) $(SIMULATION).ThreadGain

losses: build ## Measure what the default arithmetic loses against sum-product (10 CPU minutes)
	$(JAVA) $(SIMULATION).DefaultLosses 200 vs:3x9:47 vs:4x10:61 vs:5x11:89 vs:6x12:169
	$(JAVA) $(SIMULATION).DefaultLosses 100 wifi:648:1/2 wifi:1944:1/2
	$(JAVA) $(SIMULATION).DefaultLosses 40 vs:6x18:361
	$(JAVA) $(SIMULATION).DefaultLosses 10 nr:bg1:384

default-floors: build ## Compare the defaults with two more bits of range, near FER 1e-6 (8 CPU minutes)
	$(JAVA) $(SIMULATION).DefaultFloors wifi:648:1/2 3.3 1.6e7 wifi:648:2/3 3.9 1.5e7 wifi:648:5/6 5.3 2e7 \
	  nr:bg2:32:12 3.5 1.5e7 nr:bg1:16:5 6.2 2e7 vs:3x9:47 6.0 2e7 vs:4x5:21 6.8 2e7 vs:4x8:35 4.4 1e7 \
	  ccsds:tc:256 4.8 1.6e7 vs:4x10:61 4.5 1.2e7 vs:4x12:63 3.9 8e6 vs:5x11:89 3.7 5e6 masked:6x12:169 2.7 5e6 \
	  nr:bg2:16 2.8 5e6 vs:6x12:169 3.3 2e6 vs:6x25:601 3.2 3e4 ccsds:c2 3.85 3e5

level-losses: build ## Measure what messages of eight levels lose on Wi-Fi
	for levels in all 0,1,2,4,7,11,18,31; do \
	  ./vsldpc simulate wifi:648:1/2 --ebn0 2.3,2.4 --frame-errors 0 --max-frames 3e5 --message-levels $$levels; \
	done

floor: build ## Follow the default decoder of vs:6x12:169 below FER 1e-7 (5 CPU minutes)
	./vsldpc simulate vs:6x12:169 --ebn0 2.6:0.2:3.6 --frame-errors 50 --max-frames 4e7 \
	  -o $(RATES)/floor.json --plot docs/images/floor.svg

figures: build ## Redraw the paper's error-rate figures in docs/images (2 CPU minutes)
	./vsldpc reproduce --max-columns 12 --max-frames 50000 -o $(RATES)
	cp $(RATES)/fig[345].svg docs/images/
