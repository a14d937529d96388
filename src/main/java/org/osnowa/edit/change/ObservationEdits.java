package org.osnowa.edit.change;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.BACKSIGHT;
import static org.osnowa.io.table.NetworkColumn.COV;
import static org.osnowa.io.table.NetworkColumn.ENABLED;
import static org.osnowa.io.table.NetworkColumn.GROUP;
import static org.osnowa.io.table.NetworkColumn.SD;
import static org.osnowa.io.table.NetworkColumn.SET;
import static org.osnowa.io.table.NetworkColumn.STATION;
import static org.osnowa.io.table.NetworkColumn.TARGET;
import static org.osnowa.io.table.NetworkColumn.TYPE;
import static org.osnowa.io.table.NetworkColumn.UNIT;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Layer;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;
import org.osnowa.project.settings.InputOptions;

/** The edits of observations. */
public final class ObservationEdits {
    private ObservationEdits() {}

    /** The points come in the order station, backsight if the type has one, target. */
    public static Edit add(ObservationType type, List<String> points, List<CellInput> details) {
        return new Edit(tr("add {0} {1}", Words.term(type), String.join(" → ", points)), revision -> {
            TableChange table = new TableChange(revision.draft().observations());
            append(table, type, points, details);
            return revision.draft().withObservations(table.layer());
        });
    }

    /** A planned direction and distance, as a total station measures them, in one edit. */
    public static Edit planSight(List<String> points) {
        return new Edit(tr("add {0} {1}", tr("direction and distance"), String.join(" → ", points)), revision -> {
            TableChange table = new TableChange(revision.draft().observations());
            for (ObservationType type : List.of(ObservationType.DIRECTION, ObservationType.DISTANCE)) {
                append(table, type, points, usualDetails(revision, type, points.get(0)));
            }
            return revision.draft().withObservations(table.layer());
        });
    }

    static void append(TableChange table, ObservationType type, List<String> points, List<CellInput> details) {
        int row = table.append();
        table.set(row, TYPE, Words.keyword(type));
        table.set(row, STATION, points.get(0));
        table.set(row, BACKSIGHT, type.hasBacksight() ? points.get(1) : "");
        table.set(row, TARGET, points.get(points.size() - 1));
        details.forEach(cell -> table.set(row, cell.column(), cell.text()));
    }

    /** The unit and the deviation of the last observation of this type; for a direction, the station's last set. */
    public static List<CellInput> usualDetails(Revision revision, ObservationType type, String station) {
        Layer table = revision.draft().observations();
        BiFunction<String, Predicate<Quantity>, CellInput> last = (column, like) -> new CellInput(
                column,
                IntStream.iterate(revision.observationRows() - 1, row -> row >= 0, row -> row - 1)
                        .filter(row -> like.test(revision.observation(row).quantity())
                                && !revision.observation(row).isExact())
                        .mapToObj(row -> UNIT.is(column)
                                ? Words.keyword(revision.observation(row).unit())
                                : table.rows().get(row).text(table.schema().indexOf(column)))
                        .findFirst()
                        .orElse(""));
        CellInput unit = last.apply(UNIT.header(), quantity -> quantity.type() == type);
        if (unit.text().isEmpty()) {
            unit = last.apply(UNIT.header(), quantity -> quantity.type().isAngular() == type.isAngular());
        }
        return List.of(
                unit.text().isEmpty()
                        ? new CellInput(
                                UNIT.header(),
                                Words.keyword(
                                        type.isAngular()
                                                ? revision.draft()
                                                        .settings()
                                                        .find(InputOptions.ANGLES)
                                                        .orElse(Unit.GON)
                                                : Unit.M))
                        : unit,
                last.apply(SD.header(), quantity -> quantity.type() == type),
                last.apply(
                        SET.header(),
                        quantity -> type == ObservationType.DIRECTION
                                && quantity.type() == type
                                && quantity.station().equals(station)));
    }

    public static Edit enable(BitSet rows, boolean enabled, Revision shown) {
        String what = rows.cardinality() == 1
                ? shown.observation(rows.nextSetBit(0)).quantity().describe()
                : tr("{0} {0|observation|observations}", rows.cardinality());
        return new Edit(enabled ? tr("enable {0}", what) : tr("disable {0}", what), revision -> {
            TableChange table = new TableChange(revision.draft().observations());
            rows.stream().forEach(row -> table.set(row, ENABLED, Boolean.toString(enabled)));
            return revision.draft().withObservations(table.layer());
        });
    }

    /** A row's {@code cov} counts the rows of its group that follow it, so it loses the entries of those that go. */
    static Layer without(Revision revision, BitSet unwanted) {
        TableChange table = new TableChange(revision.draft().observations());
        int group = GROUP.in(table.schema());
        Map<List<String>, List<Integer>> groups = IntStream.range(0, COV.isIn(table.schema()) ? table.size() : 0)
                .filter(row -> !table.row(row).text(group).isEmpty()
                        && revision.observationsOf(row).count() == 1)
                .boxed()
                .collect(Collectors.groupingBy(row ->
                        List.of(table.row(row).place().table(), table.row(row).name(group))));
        for (List<Integer> members : groups.values()) {
            for (int k = members.stream().anyMatch(unwanted::get) ? 0 : members.size(); k < members.size(); k++) {
                List<Integer> following = members.subList(k + 1, members.size());
                String[] numbers = table.text(members.get(k), COV).split("\\s+", -1);
                table.set(
                        members.get(k),
                        COV,
                        IntStream.range(0, Math.min(numbers.length, following.size()))
                                .filter(j -> !unwanted.get(following.get(j)))
                                .mapToObj(j -> numbers[j])
                                .collect(joining(" ")));
            }
        }
        table.remove(unwanted);
        return table.layer();
    }
}
