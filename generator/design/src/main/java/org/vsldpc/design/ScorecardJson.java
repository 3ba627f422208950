package org.vsldpc.design;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.vsldpc.codes.QcCode;
import org.vsldpc.design.measure.Crossing;
import org.vsldpc.design.measure.Observation;
import org.vsldpc.model.ArithmeticJson;
import org.vsldpc.storage.Json;

/** A scorecard as JSON; docs/design.md lists the keys. */
final class ScorecardJson {
    private ScorecardJson() {}

    static ObjectNode of(Scorecard card) {
        DesignRequest request = card.request();
        ObjectNode json = Json.object()
                .put("k", request.k())
                .put("transmitted_bits", request.n())
                .put("fer", request.fer())
                .put("iterations", request.iterations())
                .put("trials", request.budget())
                .put("command", "vsldpc " + request.command())
                .put("interrupted", card.interrupted())
                .put("normal_approximation", decibels(card.limit().ebn0(request.fer())))
                .put("floor_ebn0", orNull(card.floorEbn0()));
        ArrayNode designs = json.putArray("designs");
        ArrayNode standards = json.putArray("standards");
        for (Contender row : card.rows()) {
            ObjectNode entry = row(card, row);
            if (row.kind().isStandard()) {
                standards.add(entry.put("gain", decibels(card.gainOver(row)))
                        .put("gain_margin", decibels(card.gainMargin(row)))
                        .put("design_is", card.verdict(row).name().toLowerCase(Locale.ROOT)));
            } else {
                designs.add(entry);
            }
        }
        return json;
    }

    private static ObjectNode row(Scorecard card, Contender row) {
        QcCode code = row.code();
        Crossing crossing = card.crossing(row);
        ObjectNode json = Json.object()
                .put("name", code.name())
                .put("family", row.kind().key)
                .put("fingerprint", code.fingerprint())
                .put("layers", code.fit().layers().size())
                .put("circulant", code.circulant())
                .put("ones", Hardware.ones(code))
                .put("ebn0", decibels(crossing.ebn0()))
                .put("ebn0_margin", decibels(card.margin(row)))
                .put("measured", crossing.measured())
                .put("floor", orNull(row.floor()))
                .put(
                        "cycles_per_iteration",
                        row.hardware().map(Hardware::cyclesPerIteration).orElse(null))
                .put("luts", row.hardware().map(Hardware::luts).orElse(null))
                .put("dense_stage", row.hardware().map(Hardware::denseStage).orElse(null));
        json.set("arithmetic", ArithmeticJson.write(row.arithmetic()));
        ArrayNode points = json.putArray("points");
        for (Observation point : row.curve().rising()) {
            points.addObject()
                    .put("ebn0", point.ebn0())
                    .put("fer", point.fer())
                    .put("errors", point.counted() ? Long.valueOf(point.effectiveErrors()) : null);
        }
        return json;
    }

    private static double decibels(double value) {
        return Math.round(1000 * value) / 1000.0;
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? Double.valueOf(value.getAsDouble()) : null;
    }
}
