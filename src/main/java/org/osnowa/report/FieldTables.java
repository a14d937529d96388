package org.osnowa.report;

import static org.osnowa.core.Message.tr;
import static org.osnowa.report.ReportTable.figures;
import static org.osnowa.report.ReportTable.number;
import static org.osnowa.report.ReportTable.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.Residual;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.fieldwork.BaselineClosure;
import org.osnowa.fieldwork.LevelClosure;
import org.osnowa.fieldwork.Repeats;
import org.osnowa.fieldwork.Setup;
import org.osnowa.fieldwork.TraverseClosure;
import org.osnowa.geodesy.Unit;
import org.osnowa.network.Network;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;

/**
 * The tables of what the readings show before any adjustment.
 *
 * @param network as it was read, with nothing averaged
 */
public record FieldTables(Network network, Unit angles) {
    /** A longer way is shown by its ends. */
    private static final int MOST_NAMES = 12;

    /** With every setup. */
    public List<ReportTable> all() {
        return List.of(setups(any -> true), faces(), levelling(), traverses());
    }

    ReportTable setups(Predicate<Setup> shown) {
        return ReportTable.of(
                tr("Setups"),
                tr(
                        "In {0}. The errors are the means of half of I − II; the"
                                + " differences are each setup's largest.",
                        angles.smallSymbol()),
                Setup.of(network.observations()).stream().filter(shown).toList(),
                any -> "",
                List.of(
                        text(tr("Station"), Setup::station),
                        text(tr("Set of directions"), Setup::set),
                        number(tr("Targets"), 0, Setup::targets),
                        number(tr("Readings"), 0, Setup::readings),
                        small(tr("Collimation error"), Setup::collimation),
                        small(tr("Index error"), Setup::index),
                        small(tr("Between faces"), Setup::betweenFaces),
                        small(tr("Between rounds"), Setup::betweenRounds),
                        small(tr("From earlier sets"), Setup::fromEarlierSets)));
    }

    ReportTable faces() {
        return ReportTable.of(
                tr("Faces and rounds"),
                tr("Differences in {0}, before the adjustment. The errors are half of I − II.", angles.smallSymbol()),
                Repeats.of(network.observations()).stream()
                        .filter(sight -> sight.numbers().size() > 1
                                && sight.quantity().type().isAngular())
                        .toList(),
                any -> "",
                List.of(
                        text(tr("Observation"), sight -> sight.quantity().describe()),
                        text(
                                tr("Set of directions"),
                                sight -> sight.quantity() instanceof Quantity.Direction one ? one.set() : ""),
                        figures(
                                tr("Readings, I + II"),
                                sight -> sight.first().size() + " + "
                                        + sight.second().size()),
                        small("I − II", Repeats::betweenFaces),
                        small(tr("Collimation error"), sight -> errorOf(ObservationType.DIRECTION, sight)),
                        small(tr("Index error"), sight -> errorOf(ObservationType.ZENITH, sight)),
                        small(tr("Range of rounds"), Repeats::betweenRounds)));
    }

    ReportTable levelling() {
        return ReportTable.of(
                tr("Levelling lines and loops"),
                tr(
                        "Measured less known. One that exceeds" + " {0} deviations is marked.",
                        Decimals.fixed(Residual.CRITICAL_W, 2)),
                LevelClosure.of(network.inMetres()),
                line -> mark(line.misclosure(), line.sd()),
                List.of(
                        text(tr("Points"), line -> names(line.points())),
                        number(tr("Sections"), 0, line -> line.points().size() - 1),
                        number(tr("Length [km]"), 3, LevelClosure::kilometres),
                        number(tr("Misclosure [mm]"), 1, line -> 1000 * line.misclosure()),
                        number(tr("sd [mm]"), 1, line -> 1000 * line.sd()),
                        number(
                                "mm/√km",
                                1,
                                line -> 1000 * Math.abs(line.misclosure()) / Math.sqrt(line.kilometres()))));
    }

    ReportTable baselines() {
        return ReportTable.of(
                tr("Loops of baselines"),
                tr("The sum of the vectors around each loop, and between repeats."),
                BaselineClosure.of(network),
                loop -> mark(loop.misclosure(), loop.sd()),
                List.of(
                        text(tr("Points"), loop -> names(loop.points())),
                        number(tr("Length [km]"), 3, loop -> loop.metres() / 1000),
                        number(tr("Misclosure [mm]"), 1, loop -> 1000 * loop.misclosure()),
                        number(tr("sd [mm]"), 1, loop -> 1000 * loop.sd()),
                        number("ppm", 2, loop -> 1e6 * loop.misclosure() / loop.metres())));
    }

    ReportTable traverses() {
        return ReportTable.of(
                tr("Traverses"),
                tr("Measured less known. The angular misclosure is spread over"
                        + " the angles before the linear one is taken."),
                TraverseClosure.of(network.inMetres()),
                line -> mark(line.angular(), line.angularSd()),
                List.of(
                        text(tr("Points"), line -> names(line.points())),
                        number(tr("Length [m]"), 1, TraverseClosure::length),
                        small(tr("Angular misclosure [{0}]", angles.smallSymbol()), TraverseClosure::angular),
                        small(tr("sd [{0}]", angles.smallSymbol()), TraverseClosure::angularSd),
                        number(tr("Linear misclosure [mm]"), 1, line -> 1000 * line.linear()),
                        figures(
                                tr("Ratio"),
                                line -> line.linear() < 1e-4
                                        ? ""
                                        : "1:"
                                                + new BigDecimal(line.length() / line.linear(), new MathContext(3))
                                                        .toPlainString())));
    }

    private static String mark(double misclosure, double sd) {
        return Math.abs(misclosure) > Residual.CRITICAL_W * sd ? Words.keyword(AdjustedObservation.Flag.SUSPECT) : "";
    }

    static String names(List<String> way) {
        return String.join(
                " – ",
                way.size() <= MOST_NAMES
                        ? way
                        : Stream.of(way.subList(0, 4), List.of("…"), way.subList(way.size() - 4, way.size()))
                                .flatMap(List::stream)
                                .toList());
    }

    private static double errorOf(ObservationType type, Repeats sight) {
        return sight.quantity().type() == type ? sight.betweenFaces() / 2 : Double.NaN;
    }

    private <T> ReportTable.Heading<T> small(String title, ToDoubleFunction<T> angle) {
        return number(title, 1, item -> angles.smallFromBase(angle.applyAsDouble(item)));
    }
}
