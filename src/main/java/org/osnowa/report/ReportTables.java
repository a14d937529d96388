package org.osnowa.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.EAST;
import static org.osnowa.io.table.NetworkColumn.HEIGHT;
import static org.osnowa.io.table.NetworkColumn.H_ROLE;
import static org.osnowa.io.table.NetworkColumn.ID;
import static org.osnowa.io.table.NetworkColumn.LAT;
import static org.osnowa.io.table.NetworkColumn.LON;
import static org.osnowa.io.table.NetworkColumn.NORTH;
import static org.osnowa.io.table.NetworkColumn.ROLE;
import static org.osnowa.io.table.NetworkColumn.SD;
import static org.osnowa.io.table.NetworkColumn.SD_EAST;
import static org.osnowa.io.table.NetworkColumn.SD_HEIGHT;
import static org.osnowa.io.table.NetworkColumn.SD_NORTH;
import static org.osnowa.report.ReportTable.figures;
import static org.osnowa.report.ReportTable.number;
import static org.osnowa.report.ReportTable.text;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.AdjustedObservation.Flag;
import org.osnowa.adjust.AdjustedPoint;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.Derived;
import org.osnowa.adjust.Derived.Between;
import org.osnowa.adjust.Residual;
import org.osnowa.adjust.standard.Compliance;
import org.osnowa.core.Decimals;
import org.osnowa.core.LazyList;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.layers.BaselineResidual;
import org.osnowa.layers.ResultLayers;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;

/** The tables of the HTML report, with every angle in one unit. */
record ReportTables(Adjustment adjustment, ResultLayers layers, Unit angles) {
    Unit unit(Observation observation) {
        return observation.unit().isAngular()
                ? (observation.quantity().earthAxis() == null ? angles : Unit.DMS)
                : layers.units().plane();
    }

    private Headings headings() {
        return new Headings(layers.units(), angles);
    }

    /** The verdict's lines, with what was disabled in the network as it was read. */
    List<String> summary(Network read) {
        return Stream.of(
                        Verdict.lines(layers.compliance()),
                        Verdict.lines(adjustment, this::unit),
                        Verdict.disabled(read))
                .flatMap(List::stream)
                .toList();
    }

    /** Of the observations as they are on the grid and between the marks. */
    FieldTables closures(Network read) {
        return new FieldTables(
                read.withObservations(LazyList.mapped(
                        adjustment.observations(),
                        any -> any.observation().withValue(any.observation().value() + any.reduction()))),
                angles);
    }

    ReportTable standard() {
        Compliance compliance = layers.compliance();
        return ReportTable.of(
                tr("Standard"),
                compliance == null ? "" : compliance.standard().cited(),
                compliance == null ? List.of() : compliance.checks(),
                check -> check.passed() ? "" : Words.keyword(Flag.SUSPECT),
                List.of(
                        text(tr("Points"), check -> FieldTables.names(check.points())),
                        text(tr("Rule"), check -> check.rule().title()),
                        number(tr("Achieved [mm]"), 1, check -> 1000 * check.value()),
                        number(tr("Allowed [mm]"), 1, check -> 1000 * check.limit()),
                        text(tr("Verdict"), check -> check.passed() ? tr("passes") : tr("FAILS"))));
    }

    ReportTable baselines(CoordinateUnits units) {
        return ReportTable.of(
                tr("Baselines"),
                tr("Residuals in the station's horizon, and the test of each baseline as a whole."),
                BaselineResidual.of(adjustment, units),
                line -> line.first().flag() == Flag.NONE
                        ? ""
                        : Words.keyword(line.first().flag()),
                List.of(
                        text(tr("From"), line -> line.quantity().station()),
                        text(tr("To"), line -> requireNonNull(line.quantity().target())),
                        number(tr("Distance [m]"), 3, BaselineResidual::length),
                        number(
                                Headings.withUnit(tr("North"), "mm"),
                                1,
                                line -> 1000 * line.level().north()),
                        number(
                                Headings.withUnit(tr("East"), "mm"),
                                1,
                                line -> 1000 * line.level().east()),
                        number(Headings.withUnit(tr("Up"), "mm"), 1, line -> 1000 * line.up()),
                        number("w", 2, BaselineResidual::w),
                        text(tr("Remark"), line -> remark(line.first()))));
    }

    ReportTable coordinates() {
        return ofPoints(
                tr("Coordinates"),
                tr("Standard deviations are {0}.", Words.term(adjustment.fit().scaling())),
                any -> true,
                Stream.of(
                                NetworkColumn.headers(ID, ROLE, H_ROLE, NORTH, EAST, HEIGHT, LAT, LON),
                                List.of("h_ell"),
                                NetworkColumn.headers(SD_NORTH, SD_EAST, SD_HEIGHT),
                                List.of("sd_pos", "h_relative", "sheet"))
                        .flatMap(List::stream)
                        .toList());
    }

    ReportTable ellipses() {
        double confidence = layers.summary()
                .rows()
                .get(0)
                .number(layers.summary().schema().indexOf("confidence"))
                .orElseThrow();
        return ofPoints(
                tr("Error ellipses"),
                tr(
                        "Semi-axes of the standard ellipse, and of the one that holds"
                                + " the true point with a probability of {0}.",
                        Decimals.shortest(Decimals.asTyped(100 * confidence)) + " %"),
                AdjustedPoint::hasEllipse,
                List.of(ID.header(), "ell_a", "ell_b", "ell_az", "conf_a", "conf_b"));
    }

    private ReportTable ofPoints(String title, String note, Predicate<AdjustedPoint> shown, List<String> columns) {
        List<AdjustedPoint> points = adjustment.points();
        List<Integer> numbers = IntStream.range(0, points.size())
                .filter(i -> shown.test(points.get(i)))
                .mapToObj(i -> Map.entry(Words.sortKey(points.get(i).point().id()), i))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
        return ReportTable.of(
                title,
                note,
                layers.points().schema(),
                LazyList.mapped(numbers, layers.points().rows()::get),
                columns,
                headings());
    }

    /** The units of the network's observations, by one of their symbols. */
    private String unitsOf(Function<Unit, String> symbol) {
        return adjustment.observations().stream()
                .map(any -> unit(any.observation()))
                .distinct()
                .sorted()
                .map(symbol)
                .distinct()
                .collect(joining(", "));
    }

    ReportTable residuals() {
        String whole = unitsOf(unit -> unit.isAngular() ? angleName() : Words.keyword(unit));
        String small = unitsOf(Unit::smallSymbol);
        List<AdjustedObservation> all = adjustment.observations();
        String note = tr("A residual is adjusted minus observed, and w is that in its own deviations. An error of the"
                + " detectable size would move the observation's points by its effect.");
        return ReportTable.of(
                tr("Residuals"),
                note,
                new LazyList<>(all.size(), i -> i),
                i -> all.get(i).flag() == Flag.NONE
                        ? ""
                        : Words.keyword(all.get(i).flag()),
                List.of(
                        figures(tr("No."), i -> Integer.toString(i + 1)),
                        text(
                                tr("Observation"),
                                i -> all.get(i).observation().quantity().describePart()),
                        figures(
                                Headings.withUnit(tr("Observed"), whole),
                                i -> value(all.get(i), all.get(i).observation().value())),
                        figures(
                                Headings.withUnit(tr("Adjusted"), whole),
                                i -> value(all.get(i), all.get(i).computed())),
                        text(
                                tr("Unit of sd"),
                                i -> small.contains(",")
                                        ? unit(all.get(i).observation()).smallSymbol()
                                        : ""),
                        number(
                                Headings.withUnit(SD.header(), small),
                                1,
                                i -> unit(all.get(i).observation())
                                        .smallFromBase(all.get(i).observation().sd())),
                        number(
                                Headings.withUnit(Headings.words("residual"), small),
                                1,
                                i -> small(all.get(i), Residual::value)),
                        number(Headings.words("redundancy"), 2, i -> ofUsed(all.get(i), Residual::redundancy)),
                        number(
                                "w",
                                2,
                                i -> of(all.get(i), residual -> residual.w().orElse(Double.NaN))),
                        number(
                                Headings.withUnit(Headings.words("mdb"), small),
                                1,
                                i -> unit(all.get(i).observation())
                                        .smallFromBase(ofUsed(
                                                all.get(i),
                                                residual -> residual.minimalDetectableError()
                                                        .orElse(Double.NaN)))),
                        number(
                                headings().title("ext_shift"),
                                1,
                                i -> 1000
                                        * ofUsed(
                                                all.get(i),
                                                residual -> residual.undetectedShift()
                                                        .orElse(Double.NaN))),
                        number(
                                Headings.withUnit(Headings.words("error"), small),
                                1,
                                i -> all.get(i).flag() == Flag.NONE
                                        ? Double.NaN
                                        : small(
                                                all.get(i),
                                                residual -> residual.isControlled() ? residual.error() : Double.NaN)),
                        text(tr("Remark"), i -> remark(all.get(i)))));
    }

    List<ReportTable> derived() {
        List<ReportTable.Heading<Between>> line = List.of(
                text(tr("From"), Between::from),
                text(tr("To"), Between::to),
                number(
                        tr("Distance [m]"),
                        4,
                        ifPlaced(between -> requireNonNull(between.step()).length())),
                number(tr("sd [mm]"), 1, ifPlaced(between -> 1000 * between.sdDistance())),
                figures(
                        tr("Azimuth [{0}]", angleName()),
                        between -> between.step() == null
                                ? ""
                                : angles.format(Angles.positive(between.step().azimuth()))),
                number(
                        tr("sd [{0}]", angles.smallSymbol()),
                        1,
                        ifPlaced(between -> angles.smallFromBase(between.sdAzimuth()))),
                number(tr("Height difference [m]"), 4, between -> requireNonNullElse(between.rise(), Double.NaN)),
                number(tr("sd [mm]"), 1, between -> between.rise() == null ? Double.NaN : 1000 * between.sdRise()),
                number(
                        tr("Relative a [mm]"),
                        1,
                        ifPlaced(
                                between -> 1000 * between.covariance().ellipse().major())),
                number(
                        tr("Relative b [mm]"),
                        1,
                        ifPlaced(
                                between -> 1000 * between.covariance().ellipse().minor())));
        return List.of(
                ReportTable.of(
                        tr("Lines"),
                        tr("On the network's grid."),
                        adjustment.derived().lines(),
                        any -> "",
                        line),
                ReportTable.of(
                        tr("Areas"),
                        tr("On the network's grid."),
                        adjustment.derived().areas(),
                        any -> "",
                        List.of(
                                text(tr("Corners"), area -> String.join(", ", area.corners())),
                                number(tr("Area [m²]"), 2, Derived.Area::area),
                                number(tr("sd [m²]"), 2, Derived.Area::sd))),
                ReportTable.of(
                        tr("Relative ellipses"),
                        tr("Of every observed line, on the network's grid."),
                        adjustment.derived().observedLines(),
                        any -> "",
                        line));
    }

    List<ReportTable> tests() {
        return new FitTables(adjustment, this::unit).all();
    }

    private String angleName() {
        return angles == Unit.DMS ? "°-′-″" : headings().angleName();
    }

    private static String remark(AdjustedObservation item) {
        Observation observation = item.observation();
        if (item.residual() == null) {
            return observation.enabled() ? tr("left out") : tr("disabled");
        }
        return item.flag() != Flag.NONE
                ? Words.term(item.flag())
                : observation.isExact()
                        ? tr("exact")
                        : observation.isPlanned()
                                ? tr("planned")
                                : item.residual().isControlled() ? "" : tr("unchecked");
    }

    private String value(AdjustedObservation item, double value) {
        return Double.isNaN(value) ? "" : unit(item.observation()).format(value);
    }

    private double small(AdjustedObservation item, ToDoubleFunction<Residual> part) {
        return unit(item.observation()).smallFromBase(of(item, part));
    }

    private static double of(AdjustedObservation item, ToDoubleFunction<Residual> part) {
        return item.residual() == null ? Double.NaN : part.applyAsDouble(item.residual());
    }

    private static double ofUsed(AdjustedObservation item, ToDoubleFunction<Residual> part) {
        return item.flag() == Flag.REJECTED ? Double.NaN : of(item, part);
    }

    private static ToDoubleFunction<Between> ifPlaced(ToDoubleFunction<Between> part) {
        return between -> between.step() == null ? Double.NaN : part.applyAsDouble(between);
    }
}
