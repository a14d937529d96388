package org.osnowa.report;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.GlobalTest;
import org.osnowa.adjust.Residual;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Layer;
import org.osnowa.layers.ResultLayers;
import org.osnowa.network.Role;

/** An adjustment in a screenful of text: the verdict first, then the suspects and the new coordinates. */
public final class AdjustmentSummary {
    private static final int MOST_SUSPECTS = 10;
    private static final int MOST_POINTS = 60;

    private AdjustmentSummary() {}

    public static String of(Adjustment adjustment, ResultLayers layers) {
        return verdict(adjustment) + "\n" + points(adjustment, layers.points());
    }

    /** Without the coordinates. */
    public static String verdict(Adjustment adjustment) {
        long fixed = adjustment.points().stream()
                .filter(point -> point.point().role() == Role.FIXED)
                .count();
        return "Adjusted " + Words.count(adjustment.points().size() - fixed, "new point") + " on " + fixed
                + " fixed, from "
                + Words.count(
                        adjustment.observations().stream()
                                .filter(observation -> observation.observation().enabled())
                                .count(),
                        "observation")
                + "; " + Words.count(adjustment.dof(), "degree") + " of freedom.\n" + globalTest(adjustment.test())
                + "\n" + suspects(adjustment);
    }

    /** One short line, for a status bar. */
    public static String headline(Adjustment adjustment) {
        GlobalTest test = adjustment.test();
        return test == null
                ? "Adjusted without redundancy: nothing checks the observations"
                : "sigma0 " + Decimals.fixed(test.sigma0(), 3) + (test.passed() ? " passes" : " fails")
                        + " the chi-square test; "
                        + Words.count(adjustment.suspects().size(), "suspect observation");
    }

    private static String globalTest(@Nullable GlobalTest test) {
        if (test == null) {
            return "There is no redundancy: nothing checks the observations, and deviations rest on the stated ones.";
        }
        String outcome = "sigma0 = " + Decimals.fixed(test.sigma0(), 3) + (test.passed() ? " passes" : " FAILS")
                + " the chi-square test (95 %: " + Decimals.fixed(test.lower(), 3) + " to "
                + Decimals.fixed(test.upper(), 3) + ")";
        if (test.passed()) {
            return outcome + ".";
        }
        return outcome
                + (test.sigma0() > test.upper()
                        ? ": there is a blunder or a wrong fixed point, or the stated deviations are too small."
                        : ": the observations are better than their stated deviations.");
    }

    private static String suspects(Adjustment adjustment) {
        if (adjustment.test() == null) {
            return "";
        }
        List<AdjustedObservation> suspects = adjustment.suspects();
        long unchecked = adjustment.observations().stream()
                .filter(observation -> observation.residual() != null
                        && !observation.residual().isControlled())
                .count();
        StringBuilder text = new StringBuilder(
                unchecked == 0 ? "" : "Checked by no other: " + Words.count(unchecked, "observation") + ".\n");
        String limit = "|w| > " + Decimals.fixed(Residual.CRITICAL_W, 2);
        if (suspects.isEmpty()) {
            return text.append("No observation is suspect (")
                    .append(limit)
                    .append(").\n")
                    .toString();
        }
        text.append(Words.count(suspects.size(), "suspect observation"))
                .append(" (")
                .append(limit)
                .append(suspects.size() > 1 ? "), worst first; one blunder also spoils its neighbours:\n" : "):\n");
        for (AdjustedObservation suspect : suspects.subList(0, Math.min(MOST_SUSPECTS, suspects.size()))) {
            Residual residual = requireNonNull(suspect.residual());
            Unit unit = suspect.observation().unit();
            text.append("  w ")
                    .append(Decimals.fixed(residual.w().orElseThrow(), 1))
                    .append(", residual ")
                    .append(Decimals.fixed(unit.smallFromBase(residual.value()), 1))
                    .append(' ')
                    .append(unit.smallSymbol())
                    .append(": ")
                    .append(suspect.observation().describe())
                    .append('\n');
        }
        return text.append(more(suspects.size() - MOST_SUSPECTS)).toString();
    }

    private static String points(Adjustment adjustment, Layer layer) {
        int[] moved = IntStream.range(0, adjustment.points().size())
                .filter(i -> adjustment.points().get(i).point().role() != Role.FIXED)
                .toArray();
        if (moved.length == 0) {
            return "";
        }
        return "New points, in metres, with " + Words.keyword(adjustment.scaling()) + " standard deviations:\n"
                + TextTable.of(
                        layer.schema(),
                        Arrays.stream(moved)
                                .limit(MOST_POINTS)
                                .mapToObj(layer.rows()::get)
                                .toList(),
                        List.of("id", "north", "east", "sd_north", "sd_east", "ell_a", "ell_b", "ell_az", "sheet"))
                + more(moved.length - MOST_POINTS);
    }

    private static String more(int left) {
        return left > 0 ? "  and " + left + " more, which the result layers hold\n" : "";
    }
}
