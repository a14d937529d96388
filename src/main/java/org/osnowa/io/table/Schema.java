package org.osnowa.io.table;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.crs.Crs;

/** The name and the shape of a layer. An attribute-only table has no geometry. */
public record Schema(
        String name,
        List<Column> columns,
        @Nullable GeometrySpec geometry,
        @Nullable Crs crs) {
    public static final int ABSENT = -1;

    /** The place of a column, in any letter case, or {@link #ABSENT}. */
    public int indexOf(String column) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).name().strip().equalsIgnoreCase(column))
                .findFirst()
                .orElse(ABSENT);
    }

    public boolean has(String column) {
        return indexOf(column) != ABSENT;
    }

    public List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    public Schema named(String other) {
        return new Schema(other, columns, geometry, crs);
    }

    public Schema in(@Nullable Crs other) {
        return new Schema(name, columns, geometry, other);
    }
}
