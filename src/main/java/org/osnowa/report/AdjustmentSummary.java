package org.osnowa.report;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.ID;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.adjust.Adjustment;
import org.osnowa.core.Words;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.layers.ResultLayers;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;

/** An adjustment in a screenful of text: the verdict first, then the new coordinates and what else was asked for. */
public final class AdjustmentSummary {
    private static final int MOST_ROWS = 60;

    private AdjustmentSummary() {}

    public static String of(Adjustment adjustment, ResultLayers layers) {
        List<Row> moved = IntStream.range(0, adjustment.points().size())
                .filter(i -> adjustment.points().get(i).isNew())
                .limit(MOST_ROWS + 1)
                .mapToObj(layers.points().rows()::get)
                .toList();
        return withoutPoints(adjustment, layers)
                + table(
                        tr(
                                        "Points, in {1}, with {0} standard deviations",
                                        Words.term(adjustment.fit().scaling()), lengths(layers.units()))
                                + (layers.ellipses().rows().isEmpty() ? "" : tr(" and ell_az in degrees")),
                        layers.points().schema(),
                        moved,
                        Stream.concat(Stream.of(ID.header()), ResultLayers.MAIN_POINT_COLUMNS.stream())
                                .toList());
    }

    private static String lengths(CoordinateUnits units) {
        return units.areMetres()
                ? tr("metres")
                : units.plane() == units.height()
                        ? Words.keyword(units.plane())
                        : tr("{0} with heights in {1}", Words.keyword(units.plane()), Words.keyword(units.height()));
    }

    /** For the window, which has its own tables of points and observations: the rest, in the report's words. */
    public static String forTheWindow(Adjustment adjustment, ResultLayers layers, Network read, Unit angles) {
        ReportTables tables = new ReportTables(adjustment, layers, angles);
        return String.join("\n", tables.summary(read)) + "\n"
                + Stream.concat(
                                Stream.concat(
                                        tables.derived().stream(),
                                        Stream.of(
                                                tables.baselines(read.units()),
                                                tables.closures(read).baselines())),
                                tables.tests().stream().skip(1))
                        .map(table -> new ReportTable(
                                table.title(),
                                table.note(),
                                table.header(),
                                table.lines()
                                        .subList(
                                                0,
                                                Math.min(
                                                        MOST_ROWS, table.lines().size()))))
                        .map(ReportTable::asText)
                        .collect(joining());
    }

    private static String withoutPoints(Adjustment adjustment, ResultLayers layers) {
        StringBuilder text = new StringBuilder(Stream.concat(
                                Verdict.lines(layers.compliance()).stream(),
                                Verdict.lines(adjustment, Observation::unit).stream())
                        .collect(joining("\n")))
                .append('\n');
        BiConsumer<String, String> add = (name, title) -> layers.extra(name)
                .ifPresent(layer -> text.append(table(
                        title, layer.schema(), layer.rows(), layer.schema().columnNames())));
        if (adjustment.fit().components().size() > 1 && adjustment.test() != null) {
            add.accept(ResultLayers.COMPONENTS, tr("Variance components"));
        }
        add.accept(ResultLayers.CONDITIONS, tr("Conditions, with the numbers of their observations"));
        add.accept(ResultLayers.LINES, tr("Lines, in metres; azimuths in degrees, their deviations in arcseconds"));
        add.accept(ResultLayers.AREAS, tr("Areas, in square metres"));
        add.accept(ResultLayers.OVER_TOLERANCE, tr("Points that miss the tolerance, in metres"));
        return text.toString();
    }

    private static String table(String title, Schema schema, List<Row> rows, List<String> columns) {
        return rows.isEmpty()
                ? ""
                : "\n" + title + ":\n"
                        + TextTable.of(schema, rows.subList(0, Math.min(MOST_ROWS, rows.size())), columns)
                        + (rows.size() > MOST_ROWS ? "  " + tr("and more, which the result layers hold") + "\n" : "");
    }
}
