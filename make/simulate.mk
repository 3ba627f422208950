# Error rates, and the speed of the simulator.
.PHONY: bench-simulate bench-kernels losses floor figures

# A C decoder to compare with. Given a .qc file, it prints its edge updates a second.
YARDSTICK ?= ../shared/baseline/minsum.c
SIMD := generator/simd/target
RATES := target/error-rates

bench: bench-simulate bench-kernels

bench-simulate: build ## Measure the simulator beside the C decoder YARDSTICK, and on two threads
ifeq ($(wildcard $(YARDSTICK)),)
	@echo "There is no $(YARDSTICK), so there will be no ratios; set YARDSTICK." >&2
	$(JAVA) org.vsldpc.simd.Throughput
else
	$(CC) -O3 -mavx2 $(YARDSTICK) -o target/yardstick
	./vsldpc convert wifi:1944:1/2 --force -o target/yardstick.qc
	$(JAVA) org.vsldpc.simd.Throughput target/yardstick target/yardstick.qc
endif

bench-kernels: build ## Time the simulator's kernels with JMH
	$(JAVA) -cp "$(SIMD)/test-classes:$(SIMD)/classes:$$(cat $(SIMD)/test.classpath)" org.openjdk.jmh.Main KernelBenchmark

losses: build ## Measure what the default arithmetic loses against sum-product (10 CPU minutes)
	$(JAVA) org.vsldpc.model.tuning.DefaultLosses 200 vs:3x9:47 vs:4x10:61 vs:5x11:89 vs:6x12:169
	$(JAVA) org.vsldpc.model.tuning.DefaultLosses 100 wifi:648:1/2 wifi:1944:1/2
	$(JAVA) org.vsldpc.model.tuning.DefaultLosses 40 vs:6x18:361
	$(JAVA) org.vsldpc.model.tuning.DefaultLosses 10 nr:bg1:384

floor: build ## Follow the default decoder of vs:6x12:169 below FER 1e-7 (5 CPU minutes)
	./vsldpc simulate vs:6x12:169 --ebn0 2.6:0.2:3.6 --frame-errors 50 --max-frames 4e7 \
	  -o $(RATES)/floor.json --plot docs/images/floor.svg

figures: build ## Redraw the paper's error-rate figures in docs/images (2 CPU minutes)
	./vsldpc reproduce --max-columns 12 --max-frames 50000 -o $(RATES)
	cp $(RATES)/fig[345].svg docs/images/
