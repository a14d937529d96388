package org.osnowa.io.network;

import static org.osnowa.core.Message.message;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.osnowa.core.Job;
import org.osnowa.io.InputLayer;
import org.osnowa.io.table.ColumnNames;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.network.Role;

/**
 * Lists the columns and cells of a network's tables that do not reach the result, and warns of those that were meant
 * to.
 */
public final class TableAccount {
    /** Headers that speak of accuracy or of a correction, in their plain form. */
    private static final Pattern WEIGHTY = Pattern.compile("(sd|std|sigma|cov|corr|var|rms|[hv]rms|weight|waga|blad"
            + "|prism|pryzm|ppm|scale|skala|offset|mimosrod|constant|stala).*");

    /** These are read by name, apart from the network: a plan's costs, and where a field file's row came from. */
    private static final Set<String> READ_ELSEWHERE = Set.of("cost", "source", "from_feet");

    private static final int SHORTEST_SLIP = 5;

    private TableAccount() {}

    public static void report(InputLayer input, Job job) {
        Layer layer = input.layer();
        Schema schema = layer.schema();
        NetworkTable table = NetworkTables.holdsObservations(schema) ? NetworkTable.OBSERVATIONS : NetworkTable.POINTS;
        for (int index = 0; index < schema.columns().size(); index++) {
            String header = schema.columnNames().get(index).strip();
            Cell cell = new Cell(header, index);
            NetworkColumn ours = NetworkColumn.named(header)
                    .filter(known -> table.columns().contains(known.header()) && known.in(schema) == cell.index())
                    .orElse(null);
            if (ours != null) {
                reportIdleCells(input, ours, table, job);
            } else if (!isReadByAnotherName(header, table)) {
                reportColumn(input, cell, table, job);
            }
        }
    }

    private static boolean isReadByAnotherName(String header, NetworkTable table) {
        return READ_ELSEWHERE.contains(header.toLowerCase(Locale.ROOT))
                || (table == NetworkTable.OBSERVATIONS
                        && (Sections.isLength(header)
                                || (!ColumnNames.unitOf(header).isEmpty()
                                        && ColumnNames.meanAny(
                                                List.of(ColumnNames.withoutUnit(header)), NetworkColumn.SD))));
    }

    private static void reportColumn(InputLayer input, Cell cell, NetworkTable table, Job job) {
        long filled =
                input.layer().rows().stream().filter(row -> !cell.isEmpty(row)).count();
        if (filled == 0) {
            return;
        }
        job.account().add(input.describe(), message("the column '{0}'", cell.name()), filled);
        String plain = ColumnNames.plain(ColumnNames.withoutUnit(cell.name()));
        Optional<String> like = table.columns().stream()
                .filter(ours -> !input.schema().has(ours))
                .filter(ours -> isClose(plain, ColumnNames.plain(ours)) || ColumnNames.meanAny(List.of(plain), ours))
                .findFirst();
        if (NetworkTables.isResult(input)) {
            return;
        }
        if (like.isPresent()) {
            job.warn(message(
                    "The column '{0}' of {1} is not read. If it means {2}, give it that name and its unit.",
                    cell.name(), input.describe(), like.get()));
        } else if (WEIGHTY.matcher(plain).matches()
                || (table == NetworkTable.OBSERVATIONS
                        && ColumnNames.typeNamed(cell.name()).isPresent())) {
            job.warn(message(
                    "The column '{0}' of {1} is not read, and changes nothing in the result.",
                    cell.name(), input.describe()));
        }
    }

    /** The same, or for a longer name one slip apart: a letter more, less or other, or two letters exchanged. */
    private static boolean isClose(String one, String other) {
        if (other.length() < SHORTEST_SLIP) {
            return one.equals(other);
        }
        int head = 0;
        while (head < Math.min(one.length(), other.length()) && one.charAt(head) == other.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < Math.min(one.length(), other.length()) - head
                && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
            tail++;
        }
        String left = one.substring(head, one.length() - tail);
        String right = other.substring(head, other.length() - tail);
        return Math.max(left.length(), right.length()) <= 1
                || (left.length() == 2
                        && new StringBuilder(left).reverse().toString().equals(right));
    }

    /** Cells of one of our columns in rows whose type or role has no use for them. */
    private static void reportIdleCells(InputLayer input, NetworkColumn column, NetworkTable table, Job job) {
        Schema schema = input.schema();
        Optional<Predicate<Row>> uses =
                table == NetworkTable.OBSERVATIONS ? observationsUsing(column, schema) : pointsUsing(column, schema);
        if (uses.isEmpty()) {
            return;
        }
        Cell cell = Cell.of(schema, column);
        List<Row> rows = input.layer().rows();
        // A field book repeats these in all rows of a sight, so they count as used once any row uses them.
        boolean repeated = Set.of(NetworkColumn.SET, NetworkColumn.FACE, NetworkColumn.IH, NetworkColumn.TH)
                .contains(column);
        if (repeated
                && rows.stream()
                        .anyMatch(row -> !cell.isEmpty(row) && uses.get().test(row))) {
            return;
        }
        List<Row> idle = rows.stream()
                .filter(row -> !cell.isEmpty(row)
                        && !uses.get().test(row)
                        && row.number(cell.index()).orElse(1) != 0)
                .toList();
        if (!idle.isEmpty()) {
            job.account()
                    .add(
                            input.describe(),
                            message("the column '{0}', in rows that have no use for it", column.header()),
                            idle.size());
            if (table == NetworkTable.OBSERVATIONS
                    && !repeated
                    && WEIGHTY.matcher(ColumnNames.plain(column.header())).matches()) {
                job.warn(idle.get(0).place().says(message("{0} is not read in a row of this kind.", column.header())));
            }
        }
    }

    /** Empty for a column that every row uses. */
    private static Optional<Predicate<Row>> observationsUsing(NetworkColumn column, Schema schema) {
        int type = NetworkColumn.TYPE.in(schema);
        int axis = NetworkColumn.AXIS.in(schema);
        Function<String, Predicate<Row>> ofType = types -> {
            List<String> words = List.of(types.split(" ", -1));
            return row -> words.contains(row.text(type).toLowerCase(Locale.ROOT));
        };
        Predicate<Row> whole = row -> row.text(axis).isEmpty();
        if (NetworkColumn.OF_BASELINE.contains(column)
                || column == NetworkColumn.H_FACTOR
                || column == NetworkColumn.V_FACTOR) {
            return Optional.of(ofType.apply("baseline").and(whole));
        }
        if (NetworkColumn.OF_VECTOR.contains(column)) {
            return Optional.of(ofType.apply("vector").and(whole));
        }
        return Optional.ofNullable(
                switch (column) {
                    case SET, FACE -> ofType.apply("direction");
                    case IH, TH -> ofType.apply("slope zenith vector baseline coordinate");
                    case LENGTH, SETUPS -> ofType.apply("dh");
                    case GRID_NORTH -> ofType.apply("azimuth");
                    case AXIS -> ofType.apply("vector baseline coordinate");
                    case TARGET -> ofType.apply("coordinate").negate();
                    default -> null;
                });
    }

    private static Optional<Predicate<Row>> pointsUsing(NetworkColumn column, Schema schema) {
        int role = NetworkColumn.ROLE.in(schema);
        int heightRole = NetworkColumn.H_ROLE.in(schema);
        Function<ToIntFunction<Row>, Predicate<Row>> weighted = which ->
                row -> ColumnNames.roleOf(row.text(which.applyAsInt(row))).equals(Optional.of(Role.WEIGHTED));
        return Optional.ofNullable(
                switch (column) {
                    case SD_NORTH, SD_EAST -> weighted.apply(row -> role);
                    case SD_HEIGHT -> weighted.apply(row -> row.text(heightRole).isEmpty() ? role : heightRole);
                    case LAT, LON ->
                        row -> row.text(NetworkColumn.NORTH.in(schema)).isEmpty();
                    default -> null;
                });
    }
}
