package org.vsldpc.synth;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.vsldpc.codes.BadInputException;

/** What Yosys's {@code stat -json} says of a netlist. */
final class CellStatistics {
    private final Map<String, SortedMap<String, Integer>> modules = new TreeMap<>();
    private final String top;

    CellStatistics(JsonNode stat, String top) {
        this.top = top;
        stat.path("modules").forEachEntry((name, module) -> {
            SortedMap<String, Integer> cells = new TreeMap<>();
            module.path("num_cells_by_type").forEachEntry((type, count) -> cells.put(plain(type), count.asInt()));
            modules.put(plain(name), cells);
        });
        if (cells().isEmpty()) {
            throw new BadInputException("Yosys left no cells in " + top + "; check its Verilog, or generate it again");
        }
    }

    /** The cells of the top module, which are all of them once it is flattened. */
    SortedMap<String, Integer> cells() {
        return modules.getOrDefault(top, new TreeMap<>());
    }

    /** The sum of a weight over the cells of the top module. */
    double total(ToDoubleFunction<String> weight) {
        return total(top, weight);
    }

    /** The share of each module of a netlist that is not flattened, largest first. */
    List<ModuleShare> breakdown(ToDoubleFunction<String> size, ToDoubleFunction<String> flipFlops) {
        Map<String, Long> instances = new TreeMap<>();
        count(top, 1, instances);
        return instances.entrySet().stream()
                .map(module -> new ModuleShare(
                        module.getKey().replaceFirst("^\\$paramod[^\\\\]*\\\\([^\\\\]+).*", "$1"),
                        module.getValue(),
                        Math.round(module.getValue() * total(module.getKey(), size)),
                        Math.round(module.getValue() * total(module.getKey(), flipFlops))))
                .filter(share -> share.size() + share.flipFlops() > 0)
                .sorted(Comparator.comparingLong(ModuleShare::size).reversed())
                .toList();
    }

    private double total(String module, ToDoubleFunction<String> weight) {
        return modules.getOrDefault(module, new TreeMap<>()).entrySet().stream()
                .filter(cell -> !modules.containsKey(cell.getKey()))
                .mapToDouble(cell -> cell.getValue() * weight.applyAsDouble(cell.getKey()))
                .sum();
    }

    private void count(String module, long copies, Map<String, Long> instances) {
        SortedMap<String, Integer> cells = modules.get(module);
        if (cells != null) {
            instances.merge(module, copies, Long::sum);
            cells.forEach((type, each) -> count(type, copies * each, instances));
        }
    }

    private static String plain(String name) {
        return name.startsWith("\\") ? name.substring(1) : name;
    }
}
