package org.vsldpc.synth;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import org.vsldpc.codes.PublicApi;

/** What one core costs on one target. A figure that a flow does not give is absent, never zero. */
@PublicApi
public sealed interface Figures {
    int flipFlops();

    /** The number of cells of each type. */
    SortedMap<String, Integer> cells();

    /** The figures under their JSON keys, in the order of the report. */
    Map<String, Object> byKey();

    /**
     * An AMD 7-series netlist.
     *
     * @param memoryLuts the LUTs inside distributed RAM and shift registers
     * @param bram18k block RAMs, with a 36k one counted as two
     */
    record Xc7(int logicLuts, int memoryLuts, int flipFlops, int bram18k, int dsps, SortedMap<String, Integer> cells)
            implements Figures {
        public int luts() {
            return logicLuts + memoryLuts;
        }

        @Override
        public Map<String, Object> byKey() {
            return new KeyedFigures()
                    .put("luts", luts())
                    .put("logic_luts", logicLuts)
                    .put("memory_luts", memoryLuts)
                    .put("flip_flops", flipFlops)
                    .put("bram_18k", bram18k)
                    .put("dsps", dsps)
                    .map();
        }
    }

    /**
     * An iCE40 netlist.
     *
     * @param fmaxMhz after placement and routing; empty if the core does not fit the device
     */
    record Ice40(int luts, int flipFlops, int bram4k, OptionalDouble fmaxMhz, SortedMap<String, Integer> cells)
            implements Figures {
        @Override
        public Map<String, Object> byKey() {
            var keyed = new KeyedFigures()
                    .put("luts", luts)
                    .put("flip_flops", flipFlops)
                    .put("bram_4k", bram4k)
                    .put("fits", fmaxMhz.isPresent());
            fmaxMhz.ifPresent(rate -> keyed.putRounded("fmax_mhz", rate));
            return keyed.map();
        }
    }

    /**
     * A standard-cell netlist with its RAMs cut out, timed with no wires.
     *
     * @param area of the cells, in the library's unit, which is µm² for osu018
     * @param periodNs the shortest clock period from register to register
     * @param periodWithPortsNs the same with the paths from and to the ports and the RAMs, which count as instant
     */
    record Asic(
            double area,
            int flipFlops,
            long memoryBits,
            double periodNs,
            double periodWithPortsNs,
            SortedMap<String, Integer> cells)
            implements Figures {
        @Override
        public Map<String, Object> byKey() {
            return new KeyedFigures()
                    .putRounded("area_um2", area)
                    .put("flip_flops", flipFlops)
                    .put("memory_bits", memoryBits)
                    .putRounded("period_ns", periodNs)
                    .putRounded("fmax_mhz", 1000 / periodNs)
                    .putRounded("period_with_ports_ns", periodWithPortsNs)
                    .map();
        }
    }
}
