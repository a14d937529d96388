package org.osnowa.io.network;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.List;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.network.Deviation;

/** The lengths and the numbers of setups of a table's levelled sections, which their default deviations grow with. */
final class Sections {
    /** If most sections would be longer than so many kilometres, the lengths are metres. */
    private static final double LONGEST_KM = 12;

    private final Cell length;
    private final Cell setups;
    private final double kilometres;

    /** Lengths that weigh nothing are only shown, so nothing is said of them. */
    Sections(Layer layer, boolean weighing, Job job) {
        List<String> headers = layer.schema().columnNames();
        String header = headers.stream().filter(Sections::isLength).findFirst().orElse(NetworkColumn.LENGTH.header());
        length = new Cell(header, headers.indexOf(header));
        setups = Cell.of(layer.schema(), NetworkColumn.SETUPS);
        kilometres = length.exists() ? kilometres(layer, weighing, job) : 1;
    }

    static boolean isLength(String header) {
        return List.of("length", "dlugosc").contains(ColumnNames.plain(ColumnNames.withoutUnit(header)));
    }

    private double kilometres(Layer layer, boolean weighing, Job job) {
        String unit = ColumnNames.unitOf(length.name());
        if (!unit.isEmpty()) {
            return switch (unit) {
                case "km" -> 1;
                case "m" -> 1e-3;
                default -> {
                    if (weighing) {
                        throw new DataException(
                                message("{0} {1}", length.name(), tr("'{0}' is not one of {1}", unit, "km, m")));
                    }
                    yield Double.NaN;
                }
            };
        }
        double[] sorted = layer.rows().stream()
                .flatMapToDouble(row -> row.number(length.index()).stream())
                .sorted()
                .toArray();
        if (sorted.length == 0 || sorted[sorted.length / 2] <= LONGEST_KM) {
            return 1;
        }
        if (weighing) {
            job.warn(message(
                    "The column {0} is read as metres, since its sections would be too long in kilometres.",
                    length.name()));
        }
        return 1e-3;
    }

    /** Not a number where the row does not say. */
    double kilometres(Row row) {
        return row.number(length.index()).orElse(Double.NaN) * kilometres;
    }

    /** In metres. */
    double deviation(Deviation deviation, Row row) {
        Cell cell = deviation.growth() == Deviation.Growth.KM ? length : setups;
        double count = cell.numberOr(row, 0) * (cell.equals(length) ? kilometres : 1);
        if (count <= 0) {
            throw new DataException(row.place()
                    .says(message(
                            "{--sd-dh} {0} needs a positive {1} in this row, or its own sd",
                            deviation.text(), cell.name())));
        }
        return deviation.constant() * Math.sqrt(count);
    }
}
