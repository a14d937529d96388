package org.osnowa.report;

import java.math.BigDecimal;
import java.math.MathContext;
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
            case "north",
                    "east",
                    "height",
                    "sd_north",
                    "sd_east",
                    "sd_height",
                    "ell_a",
                    "ell_b",
                    "conf_a",
                    "conf_b",
                    "ext_shift",
                    "semi_axis",
                    "distance",
                    "sd_dist",
                    "geodesic",
                    "dh",
                    "correction",
                    "c_north",
                    "c_east",
                    "sd_dh" -> Decimals.fixed(number, 4);
            case "value", "adjusted", "reduced", "azimuth", "direction" -> Decimals.fixed(number, 5);
            case "lat", "lon" -> Decimals.fixed(number, 9);
            case "ell_az", "sd", "residual", "mdb", "error", "misclosure", "sd_azimuth", "ext_bnr" ->
                Decimals.fixed(number, 1);
            case "redundancy", "w", "statistic", "critical", "area", "sd_area" -> Decimals.fixed(number, 2);
            case "sigma0", "sd_factor" -> Decimals.fixed(number, 3);
            case "correlate" ->
                Decimals.shortest(
                        BigDecimal.valueOf(number).round(new MathContext(5)).doubleValue());
            default -> Decimals.shortest(number);
        };
    }

    public static boolean isNumeric(Column column) {
        return column.type() == ColumnType.REAL || column.type() == ColumnType.INTEGER;
    }
}
