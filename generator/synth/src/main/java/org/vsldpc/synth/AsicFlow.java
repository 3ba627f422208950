package org.vsldpc.synth;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.vsldpc.tools.Tool;

/** Yosys and OpenSTA on a Liberty library. RAMs would be macros, so they are cut out and counted in bits; ROMs are logic. */
record AsicFlow(Liberty library, double periodNs) implements Flow {
    private static final Pattern SLACK = Pattern.compile("(?m)^\\s*(-?\\d+\\.\\d+)\\s+slack \\(");
    private static final Pattern ERROR = Pattern.compile("(?m)^Error.*");

    AsicFlow {
        Tool.OPENSTA.require();
    }

    @Override
    public String description() {
        return Flow.yosysVersion() + ", OpenSTA " + Tool.OPENSTA.version() + ", "
                + library.file().getFileName() + ", mapped for " + periodNs + " ns";
    }

    @Override
    public Figures measure(Workspace workspace) {
        CellStatistics netlist = workspace.synthesize(
                "synth",
                mapping(workspace, " -flatten", "json -o memories.json t:$mem_v2\nexpose -evert t:$mem_v2\n")
                        + "splitnets\nopt_clean -purge\nrename -enumerate\n"
                        + "write_verilog -noattr -noexpr -simple-lhs netlist.v\n");
        double area = netlist.total(type -> library.cell(type, workspace).area());
        int flipFlops =
                (int) netlist.total(type -> library.cell(type, workspace).isFlipFlop() ? 1 : 0);
        long bits = workspace
                .json("memories.json")
                .path("modules")
                .path(workspace.top())
                .path("cells")
                .valueStream()
                .mapToLong(memory -> parameter(memory, "SIZE") * parameter(memory, "WIDTH"))
                .sum();
        List<Double> periods = time(workspace);
        return new Figures.Asic(area, flipFlops, bits, periods.get(0), periods.get(1), netlist.cells());
    }

    @Override
    public List<ModuleShare> breakdown(Workspace workspace) {
        return workspace
                .synthesize("modules", mapping(workspace, "", ""))
                .breakdown(
                        type -> type.startsWith("$mem")
                                ? 0
                                : library.cell(type, workspace).area(),
                        type -> !type.startsWith("$mem")
                                        && library.cell(type, workspace).isFlipFlop()
                                ? 1
                                : 0);
    }

    /** Without a driving cell and a load, ABC adds no buffers, and a net with a large fan-out decides the period. */
    private String mapping(Workspace workspace, String flatten, String cutMemories) {
        workspace.copyIn(library.file(), "cells.lib");
        workspace.write("abc.constr", "set_driving_cell " + library.buffer() + "\nset_load 0.01\n");
        return workspace.readDesign()
                + String.format(Locale.ROOT, """
                synth%s -top %s -run :fine
                memory_map t:$mem_v2 r:WR_PORTS=0 %%i
                opt -full
                %stechmap
                opt -fast
                rename -wire t:$_*DFF*
                dfflibmap -liberty cells.lib
                abc -liberty cells.lib -constr abc.constr -D %d
                setundef -zero
                opt_clean
                """, flatten, workspace.top(), cutMemories, Math.round(1000 * periodNs));
    }

    /** The period from register to register, then that of all paths. */
    private List<Double> time(Workspace workspace) {
        workspace.write("timing.tcl", String.format(Locale.ROOT, """
                read_liberty cells.lib
                read_verilog netlist.v
                link_design %s
                set_cmd_units -time ns
                create_clock -name clock -period %f [get_ports aclk]
                report_checks -from [all_registers -clock_pins] -to [all_registers -data_pins] -digits 3
                set_input_delay 0 -clock clock [delete_from_list [all_inputs] [get_ports aclk]]
                set_output_delay 0 -clock clock [all_outputs]
                report_checks -digits 3
                """, workspace.top(), periodNs));
        String log = workspace
                .run("sta", Tool.OPENSTA, "-no_splash", "-no_init", "-exit", "timing.tcl")
                .orThrow()
                .output();
        // OpenSTA exits with 0 after an error.
        ERROR.matcher(log).results().findFirst().ifPresent(error -> {
            throw workspace.failure("OpenSTA failed: " + error.group());
        });
        List<Double> periods = SLACK.matcher(log)
                .results()
                .map(slack -> periodNs - Double.parseDouble(slack.group(1)))
                .toList();
        if (periods.size() != 2) {
            throw workspace.failure("OpenSTA timed no path from register to register");
        }
        return periods;
    }

    private static long parameter(JsonNode cell, String name) {
        return Long.parseLong(cell.path("parameters").path(name).asText(), 2);
    }
}
