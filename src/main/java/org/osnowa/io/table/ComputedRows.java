package org.osnowa.io.table;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** Rows that are computed when they are read, so that a reader of the cells alone is spared their geometry. */
public final class ComputedRows extends AbstractList<Row> implements RandomAccess {
    private final List<Row> whole;
    private final List<Row> withoutGeometry;

    public ComputedRows(List<Row> whole, List<Row> withoutGeometry) {
        this.whole = whole;
        this.withoutGeometry = withoutGeometry;
    }

    /** The layer's rows, which may lack their geometry. */
    public static List<Row> cellsOf(Layer layer) {
        return layer.rows() instanceof ComputedRows computed ? computed.withoutGeometry : layer.rows();
    }

    @Override
    public Row get(int index) {
        return whole.get(index);
    }

    @Override
    public int size() {
        return whole.size();
    }
}
