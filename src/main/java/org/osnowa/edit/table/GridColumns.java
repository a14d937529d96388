package org.osnowa.edit.table;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.BACKSIGHT;
import static org.osnowa.io.table.NetworkColumn.EAST;
import static org.osnowa.io.table.NetworkColumn.ENABLED;
import static org.osnowa.io.table.NetworkColumn.HEIGHT;
import static org.osnowa.io.table.NetworkColumn.ID;
import static org.osnowa.io.table.NetworkColumn.NORTH;
import static org.osnowa.io.table.NetworkColumn.ROLE;
import static org.osnowa.io.table.NetworkColumn.SD;
import static org.osnowa.io.table.NetworkColumn.SET;
import static org.osnowa.io.table.NetworkColumn.STATION;
import static org.osnowa.io.table.NetworkColumn.TARGET;
import static org.osnowa.io.table.NetworkColumn.TYPE;
import static org.osnowa.io.table.NetworkColumn.UNIT;
import static org.osnowa.io.table.NetworkColumn.VALUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Words;
import org.osnowa.edit.change.Revision;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.io.table.Schema;
import org.osnowa.layers.ResultLayers;
import org.osnowa.project.AdjustedProject;
import org.osnowa.report.CellFormat;
import org.osnowa.report.Headings;

/** Which columns a table shows, and their headings. Those that are empty throughout stay hidden. */
final class GridColumns {
    /** A longer table shows every column that it has. */
    private static final int ROWS_PROBED = 20_000;

    private static final List<String> POINT_CELLS = NetworkColumn.headers(ID, NORTH, EAST, HEIGHT, ROLE);
    private static final List<String> OBSERVATION_CELLS =
            NetworkColumn.headers(TYPE, STATION, BACKSIGHT, TARGET, VALUE, UNIT, SD, SET, ENABLED);

    /** A new row cannot be typed without these. */
    private static final List<String> NEEDED = NetworkColumn.headers(ID, ROLE, TYPE, STATION, TARGET, VALUE, UNIT, SD);

    private static final List<String> OBSERVATION_RESULTS =
            List.of("adjusted", "residual", "redundancy", "w", "mdb", "flag");

    private final NetworkTable table;
    private final Revision revision;
    private final Headings headings;
    private final Layer input;
    private final boolean all;
    private final String smallUnits;

    GridColumns(NetworkTable table, Revision revision, Headings headings, boolean all) {
        this.table = table;
        this.revision = revision;
        this.headings = headings;
        this.all = all;
        input = table == NetworkTable.POINTS
                ? revision.draft().points()
                : revision.draft().observations();
        smallUnits = revision.units().stream().map(Unit::smallSymbol).distinct().collect(joining(", "));
    }

    boolean mixesUnits() {
        return smallUnits.contains(",");
    }

    /** The result may be of an earlier revision, so that the columns stay while the next is computed. */
    List<Grid.Field> fields(@Nullable AdjustedProject latest) {
        List<Grid.Field> fields = new ArrayList<>();
        Stream.concat(
                        (table == NetworkTable.POINTS ? POINT_CELLS : OBSERVATION_CELLS).stream(),
                        table.columns().stream())
                .distinct()
                .filter(this::isShown)
                .forEach(name -> fields.add(new Grid.Field(name, false, NetworkColumn.isNumeric(name), ofInput(name))));
        input.schema().columns().stream()
                .filter(column ->
                        !table.columns().contains(column.name().strip().toLowerCase(Locale.ROOT)))
                .filter(column -> all || isFilled(input, column.name().strip()))
                .forEach(column -> fields.add(new Grid.Field(
                        column.name().strip(),
                        false,
                        CellFormat.isNumeric(column),
                        column.name().strip())));
        if (latest != null) {
            results(latest)
                    .forEach(name -> fields.add(new Grid.Field(
                            name, true, !Set.of("sheet", "flag").contains(name), ofResult(name, latest))));
        }
        return fields;
    }

    private boolean isShown(String name) {
        if (all || NEEDED.contains(name)) {
            return true;
        }
        if (NORTH.is(name) || EAST.is(name)) {
            return revision.observationRows() == 0
                    || revision.usesPlane()
                    || revision.network().points().stream().anyMatch(point -> point.position() != null);
        }
        if (HEIGHT.is(name)) {
            return revision.observationRows() == 0
                    || revision.usesHeight()
                    || revision.network().points().stream().anyMatch(point -> point.height() != null);
        }
        return isFilled(input, name);
    }

    private static boolean isFilled(Layer layer, String name) {
        int index = layer.schema().indexOf(name);
        return index != Schema.ABSENT
                && (layer.rows().size() > ROWS_PROBED
                        || layer.rows().stream().anyMatch(row -> !"".equals(requireNonNullElse(row.value(index), ""))));
    }

    private Stream<String> results(AdjustedProject latest) {
        if (table == NetworkTable.OBSERVATIONS) {
            return OBSERVATION_RESULTS.stream()
                    .filter(name -> all || isFilled(latest.layers().observations(), name));
        }

        // The ellipses that are drawn, and held against the tolerance, are in the table too.
        Stream<String> drawn =
                latest.layers().scale().probability() == null ? Stream.of() : Stream.of("conf_a", "conf_b");
        return Stream.concat(ResultLayers.MAIN_POINT_COLUMNS.stream(), drawn)
                .filter(name -> all
                        || (isFilled(latest.layers().points(), name)
                                && (revision.usesHeight() || !name.endsWith(HEIGHT.header()))));
    }

    /** The input is shown as it is typed, so a point's own deviation is in the unit of its coordinates. */
    private String ofInput(String name) {
        if (SD.is(name)) {
            return Headings.withUnit(name, smallUnits);
        }
        if (name.startsWith("sd_")) {
            Unit unit = name.endsWith(HEIGHT.header())
                    ? headings.units().height()
                    : headings.units().plane();
            return Headings.withUnit(
                    tr("Given {0}", Headings.words(name)), table == NetworkTable.POINTS ? Words.keyword(unit) : "mm");
        }
        return headings.title(name);
    }

    private String ofResult(String name, AdjustedProject latest) {
        return switch (name) {
            case "north", "east", "height" -> tr("Adjusted: {0}", headings.title(name));
            case "conf_a", "conf_b" ->
                tr(
                        "{0} at {1} [mm]",
                        name.substring(name.length() - 1),
                        latest.layers().scale().level());
            case "residual", "mdb" -> Headings.withUnit(Headings.words(name), smallUnits);
            default -> headings.title(name);
        };
    }
}
