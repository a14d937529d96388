package org.osnowa.report;

import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.Row;

/** Shows a cell with the digits that its column deserves; files keep them all. */
public final class CellFormat {
    private CellFormat() {}

    public static String of(String column, @Nullable Object value) {
        if (!(value instanceof Double number)) {
            return Row.asText(value);
        }
        return switch (column) {
            case "north", "east", "height", "sd_north", "sd_east", "sd_height", "ell_a", "ell_b" ->
                Decimals.fixed(number, 4);
            case "value", "adjusted" -> Decimals.fixed(number, 5);
            case "ell_az", "sd", "residual", "mdb" -> Decimals.fixed(number, 1);
            case "redundancy", "w" -> Decimals.fixed(number, 2);
            default -> Decimals.shortest(number);
        };
    }

    public static boolean isNumeric(Column column) {
        return column.type() == ColumnType.REAL || column.type() == ColumnType.INTEGER;
    }
}
