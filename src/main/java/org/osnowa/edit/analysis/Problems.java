package org.osnowa.edit.analysis;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.AdjustedObservation.Flag;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.GlobalTest;
import org.osnowa.adjust.Residual;
import org.osnowa.adjust.diagnosis.Undetermined;
import org.osnowa.adjust.standard.Compliance;
import org.osnowa.core.Decimals;
import org.osnowa.core.Message;
import org.osnowa.core.Place;
import org.osnowa.core.Words;
import org.osnowa.edit.analysis.Problem.Kind;
import org.osnowa.edit.change.Revision;
import org.osnowa.edit.change.Selection;
import org.osnowa.geodesy.Unit;
import org.osnowa.layers.ResultLayers;
import org.osnowa.network.Quantity;
import org.osnowa.project.AdjustedProject;
import org.osnowa.report.Verdict;

/** Gathers what an adjustment found, worst first. */
final class Problems {
    private static final int MOST_OF_A_KIND = 200;

    private static final double GROSS_W = 100;

    /** A test of this share of the worst may be the blunder's own. */
    private static final double AS_BAD = 0.9;

    private Problems() {}

    static List<Problem> of(Revision revision, AdjustedProject result) {
        Adjustment adjustment = result.adjustment();
        List<Problem> problems = new ArrayList<>(undetermined(adjustment.leftOut()));
        adjustment.suspectControl().forEach(suspect -> problems.add(worded(Kind.CONTROL, suspect.message(), revision)));
        adjustment.suspectEffects().forEach(effect -> problems.add(worded(Kind.CONTROL, effect, revision)));
        addFlagged(problems, adjustment.observations(), revision);
        Compliance compliance = result.layers().compliance();
        if (compliance != null) {
            compliance
                    .objections()
                    .forEach(objection -> problems.add(
                            worded(Kind.TOLERANCE, message("The standard is not met: {0}", objection), revision)));
            compliance.failed().stream()
                    .limit(MOST_OF_A_KIND)
                    .forEach(check -> problems.add(
                            new Problem(Kind.TOLERANCE, check.describe() + ".", Selection.ofPoints(check.points()))));
        }
        result.layers()
                .extra(ResultLayers.OVER_TOLERANCE)
                .ifPresent(layer -> layer.rows().stream()
                        .limit(MOST_OF_A_KIND)
                        .forEach(row -> problems.add(new Problem(
                                Kind.TOLERANCE,
                                tr(
                                        "Point {0}: its semi-axis at {1} is {2} mm.",
                                        row.text(0),
                                        result.layers().scale().level(),
                                        Decimals.fixed(
                                                Unit.M.smallFromBase(
                                                        row.number(1).orElseThrow()),
                                                1)),
                                Selection.ofPoints(List.of(row.text(0)))))));
        GlobalTest test = adjustment.test();
        if (test != null && !test.passed()) {
            // Other weights would only hide a blunder or a wrong point.
            boolean explained =
                    problems.stream().anyMatch(any -> any.kind() == Kind.SUSPECT || any.kind() == Kind.CONTROL);
            problems.add(new Problem(
                    Kind.TEST,
                    message(
                            "{0}{1}{2}",
                            test.sigma0() > test.upper()
                                    ? tr("The observations fit worse than their deviations allow.")
                                    : tr("The observations fit better than their deviations say."),
                            "\n" + Verdict.globalTest(test),
                            explained
                                    ? ""
                                    : message(" To let the fit decide the deviations, give {--weights} estimated.")),
                    Selection.NONE));
        }
        return problems;
    }

    /** A gross error spoils so many neighbours that only the worst is listed. */
    private static void addFlagged(List<Problem> problems, List<AdjustedObservation> all, Revision revision) {
        List<Integer> flagged = IntStream.range(0, all.size())
                .filter(i -> all.get(i).flag() != Flag.NONE && all.get(i).standsForItself())
                .boxed()
                .sorted(Comparator.comparing((Integer i) -> all.get(i).flag() != Flag.REJECTED)
                        .thenComparingDouble(i -> -all.get(i).severity()))
                .toList();
        double worst = flagged.stream()
                .map(all::get)
                .filter(any -> any.flag() == Flag.SUSPECT)
                .mapToDouble(AdjustedObservation::severity)
                .max()
                .orElse(0);
        List<Integer> listed = flagged.stream()
                .filter(i -> all.get(i).flag() == Flag.REJECTED
                        || worst < GROSS_W
                        || all.get(i).severity() > AS_BAD * worst)
                .toList();
        for (int i : listed.subList(0, Math.min(MOST_OF_A_KIND, listed.size()))) {
            AdjustedObservation item = all.get(i);
            Quantity quantity = item.observation().quantity();
            int row = revision.rowOf(i);
            problems.add(new Problem(
                    item.flag() == Flag.REJECTED ? Kind.REJECTED : Kind.SUSPECT,
                    (item.flag() == Flag.REJECTED
                                    ? tr("Rejected: {0}{1}.", quantity.describe(), size(item))
                                    : tr("Suspect: {0}{1}.", quantity.describe(), size(item)))
                            + "\n" + Verdict.test(item, item.observation().unit()) + "; "
                            + item.observation().place(),
                    row == Revision.NO_ROW
                            ? Selection.ofPoints(quantity.points())
                            : Selection.ofRows(IntStream.range(
                                            i, requireNonNull(item.residual()).joint() == null ? i + 1 : i + 3)
                                    .map(revision::rowOf))));
        }
        if (listed.size() < flagged.size()) {
            problems.add(new Problem(
                    Kind.NOTE,
                    tr(
                            "That error spoils {0} more {0|observation|observations}. Mend it first.",
                            flagged.size() - listed.size()),
                    Selection.NONE));
        }
    }

    private static String size(AdjustedObservation item) {
        Residual residual = requireNonNull(item.residual());
        Unit unit = item.observation().unit();
        double error = residual.joint() != null
                ? residual.joint().error()
                : residual.isControlled() ? residual.error() : Double.NaN;
        double small = unit.smallFromBase(error);
        return Double.isNaN(error)
                ? ""
                : tr(
                        ", out by about {0}",
                        Math.abs(small) < 1000
                                ? Decimals.fixed(small, 0) + " " + unit.smallSymbol()
                                : unit.format(error) + " " + Words.keyword(unit));
    }

    /** Why there is no result, after a line for each observation that the message blames. */
    static List<Problem> ofFailure(Message message, Revision revision) {
        Set<Place> places = message.places();
        return Stream.concat(
                        IntStream.range(0, places.isEmpty() ? 0 : revision.observationRows())
                                .filter(row -> places.contains(
                                        revision.observation(row).place()))
                                .mapToObj(row -> new Problem(
                                        Kind.SUSPECT,
                                        tr(
                                                "The {0} may be grossly wrong. Check its decimal"
                                                        + " point, its unit and its names.",
                                                revision.observation(row)
                                                        .quantity()
                                                        .describe()),
                                        Selection.ofRows(IntStream.of(row)))),
                        Stream.of(worded(Kind.ERROR, message, revision)))
                .toList();
    }

    static List<Problem> undetermined(List<Undetermined.Finding> findings) {
        return findings.stream()
                .limit(MOST_OF_A_KIND)
                .map(finding -> new Problem(Kind.UNDETERMINED, finding.message(), Selection.ofPoints(finding.points())))
                .toList();
    }

    /** A message, with the points that it names. */
    static Problem worded(Kind kind, Message message, Revision revision) {
        return new Problem(
                kind,
                message,
                Selection.ofPoints(message.pointIds().stream()
                        .filter(id -> revision.numberOf(id) >= 0)
                        .toList()));
    }
}
