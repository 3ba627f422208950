package org.vsldpc.plan.decoder;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vsldpc.codes.Circulant;
import org.vsldpc.codes.QcCode;

/**
 * H in processing order. Empty block rows are skipped. Empty block columns form one more, muted layer that changes
 * nothing and checks nothing, so that their bits reach the output by the usual road.
 */
final class Layers {
    static final int MUTED = -1;

    private final List<List<Edge>> layers = new ArrayList<>();
    private final List<List<Edge>> columns = new ArrayList<>();
    private final List<Integer> rows = new ArrayList<>();

    Layers(QcCode code) {
        IntStream.range(0, code.columns()).forEach(column -> columns.add(new ArrayList<>()));
        IntStream.range(0, code.rows()).forEach(row -> add(row, code.layer(row)));
        add(
                MUTED,
                IntStream.range(0, code.columns())
                        .filter(column -> columns.get(column).isEmpty())
                        .mapToObj(column -> new Circulant(MUTED, column, 0))
                        .toList());
    }

    private void add(int row, List<Circulant> circulants) {
        if (circulants.isEmpty()) {
            return;
        }
        List<Edge> edges = new ArrayList<>();
        for (Circulant circulant : circulants) {
            List<Edge> column = columns.get(circulant.column());
            Edge edge = new Edge(layers.size(), circulant.column(), circulant.shift(), column.size());
            column.add(edge);
            edges.add(edge);
        }
        layers.add(edges);
        rows.add(row);
    }

    int count() {
        return layers.size();
    }

    int columns() {
        return columns.size();
    }

    List<Edge> layer(int layer) {
        return layers.get(layer);
    }

    List<Edge> column(int column) {
        return columns.get(column);
    }

    /** The block row of a layer, or {@link #MUTED}. */
    int row(int layer) {
        return rows.get(layer);
    }

    int maxDegree() {
        return layers.stream().mapToInt(List::size).max().orElse(0);
    }

    /** The circulant that wrote this one's column before it; for the first, the last of the iteration before. */
    Edge previous(Edge edge) {
        List<Edge> column = column(edge.column());
        return column.get(Math.floorMod(edge.touch() - 1, column.size()));
    }

    Edge last(int column) {
        return previous(column(column).get(0));
    }
}
