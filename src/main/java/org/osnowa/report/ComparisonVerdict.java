package org.osnowa.report;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.epochs.Comparison;
import org.osnowa.adjust.epochs.Displacement;
import org.osnowa.adjust.epochs.Epoch;
import org.osnowa.core.Decimals;
import org.osnowa.core.Message;
import org.osnowa.core.Words;
import org.osnowa.network.Axis;

/** What a comparison of epochs amounts to, in sentences. */
public final class ComparisonVerdict {
    private static final int MOST_LISTED = 10;

    private ComparisonVerdict() {}

    /** One sentence for each epoch that does not fit itself. */
    public static List<Message> blunders(List<Epoch> epochs) {
        return epochs.stream()
                .filter(epoch -> !epoch.adjustment().blunders().isEmpty())
                .map(epoch -> message(
                        "Epoch {0} has a blunder of its own, which can pass for a movement. The worst is the {1}, with"
                                + " w {2}. Mend it, or give {--blunders} snoop.",
                        epoch.name(),
                        epoch.adjustment().blunders().get(0).observation().named(),
                        Decimals.fixed(epoch.adjustment().blunders().get(0).severity(), 1)))
                .toList();
    }

    /** What weakens the tests. */
    public static List<Message> doubts(Comparison comparison) {
        List<Message> doubts = new ArrayList<>();
        for (Comparison.Pair pair : comparison.pairs()) {
            if (pair.variances() != null && !pair.variances().passed()) {
                doubts.add(message(
                        "Epochs {0} and {1} are not equally precise for their stated deviations, so the tests are only"
                                + " approximate. Check the deviations, or give {--weights} estimated.",
                        comparison.first().name(), pair.later().name()));
            }
        }
        comparison.epochs().stream()
                .filter(epoch -> epoch.adjustment().test() == null)
                .forEach(epoch -> doubts.add(message(
                        "Epoch {0} has no redundancy, so a blunder in it would pass for a movement.", epoch.name())));
        if (comparison.stable().size() < 3
                || comparison.stable().size() <= comparison.unstable().size()) {
            doubts.add(message(
                    "Only {0} of {1} reference points are stable. They may have moved together.",
                    comparison.stable().size(),
                    comparison.stable().size() + comparison.unstable().size()));
        }
        return doubts;
    }

    static boolean isClean(Comparison comparison) {
        return blunders(comparison.epochs()).isEmpty()
                && comparison.returned().isEmpty()
                && comparison.latest().stream().noneMatch(Displacement::moved);
    }

    /** The main sentence first; the items of a list are indented. */
    public static List<String> lines(Comparison comparison) {
        List<String> lines = new ArrayList<>();
        for (Epoch epoch : comparison.epochs()) {
            List<AdjustedObservation> blunders = epoch.adjustment().blunders();
            if (!blunders.isEmpty()) {
                lines.add(tr("Epoch {0} has a blunder. Do not trust the movements until it is mended.", epoch.name()));
                blunders.stream()
                        .limit(3)
                        .forEach(one -> lines.add("  w " + Decimals.fixed(one.severity(), 1) + ": "
                                + one.observation().describe()));
            }
        }
        addMovements(comparison, lines);
        addGrounds(comparison, lines);
        return lines;
    }

    private static void addMovements(Comparison comparison, List<String> lines) {
        List<Displacement> moved = comparison.latest().stream()
                .filter(Displacement::moved)
                .sorted(Comparator.comparingDouble(one -> -one.length()))
                .toList();
        int all = comparison.latest().size() + comparison.stable().size();
        List<String> returned = comparison.returned();
        lines.add(
                moved.isEmpty() && returned.isEmpty()
                        ? tr("No movement is found at any of {0} points.", all)
                        : returned.isEmpty()
                                ? tr("{0} of {1} points moved.", moved.size(), all)
                                : tr(
                                        "{0} of {1} points are displaced in their last epoch,"
                                                + " and {2} more in an earlier one.",
                                        moved.size(), all, returned.size()));
        moved.stream().limit(MOST_LISTED).forEach(one -> lines.add("  " + describe(one)));
        if (moved.size() > MOST_LISTED) {
            lines.add("  " + tr("and {0} more", moved.size() - MOST_LISTED));
        }
        if (!returned.isEmpty()) {
            lines.add(tr("Displaced only in an earlier epoch: {0}.", Message.points(returned)));
        }
        comparison.pairs().stream()
                .filter(pair -> !pair.missing().isEmpty())
                .forEach(pair ->
                        lines.add(tr("Not in epoch {0}: {1}.", pair.later().name(), Message.points(pair.missing()))));
    }

    private static void addGrounds(Comparison comparison, List<String> lines) {
        lines.add(tr("Stable reference points: {0}.", Message.points(comparison.stable())));
        if (!comparison.unstable().isEmpty()) {
            lines.add(tr("Removed from them as unstable: {0}.", Message.points(comparison.unstable())));
        }
        for (Epoch epoch : comparison.epochs()) {
            List<AdjustedObservation> rejected = epoch.adjustment().flagged(AdjustedObservation.Flag.REJECTED);
            if (!rejected.isEmpty()) {
                lines.add(tr(
                        "Rejected in epoch {0}: {1}.",
                        epoch.name(),
                        rejected.stream()
                                .map(one -> one.observation().describe())
                                .toList()));
            }
        }
        comparison.latest().stream()
                .mapToDouble(Displacement::detectable)
                .max()
                .ifPresent(largest -> lines.add(tr(
                        "A movement of {0} mm would be found at any point, four times in"
                                + " five. By chance, {1} % of unmoved points fail.",
                        Decimals.fixed(1000 * largest, 1),
                        Decimals.shortest(Decimals.rounded(
                                100
                                        * (1
                                                - comparison
                                                        .first()
                                                        .adjustment()
                                                        .options()
                                                        .testConfidence()),
                                6)))));
    }

    private static String describe(Displacement one) {
        return one.id() + ": "
                + Arrays.stream(Axis.values())
                        .filter(axis -> !Double.isNaN(one.along(axis)))
                        .map(axis -> Words.term(axis) + " " + Decimals.fixed(1000 * one.along(axis), 1) + " mm")
                        .collect(joining(", "));
    }
}
