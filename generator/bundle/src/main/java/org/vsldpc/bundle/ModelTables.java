package org.vsldpc.bundle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.algebra.HermiteForm;
import org.vsldpc.model.FixedPoint;

/** The constant arrays of the C model; templates/model/model.c.ftl says what each one means. */
record ModelTables(
        List<Integer> layerStart,
        List<Integer> circulantColumn,
        List<Integer> circulantShift,
        int maxDegree,
        List<Integer> factors,
        List<Integer> sent,
        List<Integer> messageBits,
        List<Integer> termStart,
        List<Integer> terms) {

    static ModelTables of(QcCode code, FixedPoint arithmetic) {
        List<Integer> layerStart = new ArrayList<>(List.of(0));
        int maxDegree = 1;
        for (int row = 0; row < code.rows(); row++) {
            layerStart.add(layerStart.get(row) + code.layer(row).size());
            maxDegree = Math.max(maxDegree, code.layer(row).size());
        }
        HermiteForm form = HermiteForm.of(code);
        List<Integer> messageBits = new ArrayList<>();
        List<Integer> termStart = new ArrayList<>(List.of(0));
        List<Integer> terms = new ArrayList<>();
        for (int column = 0; column < code.columns(); column++) {
            messageBits.add(form.divisor(column).degree());
            // The pivot's term x^0 in its own column is the bit that is being solved for.
            for (int source = 0; source <= form.pivot(column).lastIndex(); source++) {
                for (int delay : form.pivot(column).get(source).terms()) {
                    if (source != column || delay != 0) {
                        terms.add(source * code.circulant() + delay);
                    }
                }
            }
            termStart.add(terms.size());
        }
        return new ModelTables(
                layerStart,
                code.circulants().stream().map(Circulant::column).toList(),
                code.circulants().stream().map(Circulant::shift).toList(),
                maxDegree,
                IntStream.range(0, code.rows()).mapToObj(arithmetic::factor).toList(),
                IntStream.range(0, code.columns())
                        .mapToObj(column -> code.puncturedColumns().contains(column) ? 0 : 1)
                        .toList(),
                messageBits,
                termStart,
                terms);
    }
}
