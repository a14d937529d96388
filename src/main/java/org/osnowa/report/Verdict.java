package org.osnowa.report;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.AdjustedObservation.Flag;
import org.osnowa.adjust.AdjustedPoint;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.Fit;
import org.osnowa.adjust.GlobalTest;
import org.osnowa.adjust.JointTest;
import org.osnowa.adjust.Residual;
import org.osnowa.adjust.standard.Compliance;
import org.osnowa.adjust.standard.Standard;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Unit;
import org.osnowa.network.EarthAxis;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.Quantity;

/** What an adjustment amounts to, in sentences. */
public final class Verdict {
    private static final int MOST_LISTED = 10;

    private Verdict() {}

    /** One short line. */
    public static String headline(Adjustment adjustment) {
        GlobalTest test = adjustment.test();
        if (adjustment.isPreAnalysis() && test == null) {
            return tr("Pre-analysis: the deviations to expect from the planned observations");
        }
        int rejected = adjustment.flagged(Flag.REJECTED).size();
        return test == null
                ? tr("Adjusted without redundancy: nothing checks the observations")
                : tr(
                        "sigma0 {0} {1} the chi-square test; {2} {2|suspect observation|suspect observations}{3}{4}",
                        Decimals.fixed(test.sigma0(), 3),
                        test.passed() ? tr("passes") : tr("fails"),
                        adjustment.flagged(Flag.SUSPECT).size(),
                        rejected > 0 ? tr(", {0} rejected", rejected) : "",
                        adjustment.isPreAnalysis() ? tr("; deviations count the planned ones too") : "");
    }

    /** One short sentence. */
    public static String headline(Compliance compliance) {
        return tr(
                compliance.isMet() ? later("Meets the standard {0}.") : later("Does NOT meet the standard {0}."),
                compliance.standard().cited());
    }

    /** The verdict of a standard, with why it is not met or how near its limits come. None without a standard. */
    static List<String> lines(@Nullable Compliance compliance) {
        List<String> lines = new ArrayList<>();
        if (compliance != null) {
            lines.add(headline(compliance));
            compliance.objections().forEach(objection -> lines.add("  " + objection));
            list(lines, later("{0} over the limit"), ":", compliance.failed(), Compliance.Check::describe);
            for (Standard.Rule rule : Standard.Rule.values()) {
                compliance.checks().stream()
                        .filter(check -> check.rule() == rule)
                        .max(Comparator.comparingDouble(check -> check.value() / check.limit()))
                        .filter(Compliance.Check::passed)
                        .ifPresent(worst -> lines.add("  " + tr("At worst, {0}.", worst.describe())));
            }
        }
        return lines;
    }

    /** Whether nothing speaks against the result. */
    static boolean isClean(Adjustment adjustment) {
        GlobalTest test = adjustment.test();
        return test != null
                && test.sigma0() <= test.upper()
                && adjustment.flagged(Flag.SUSPECT).isEmpty()
                && adjustment.leftOut().isEmpty();
    }

    /** Lines of text; those of a list are indented. Each observation is shown in the unit that the function gives. */
    public static List<String> lines(Adjustment adjustment, Function<Observation, Unit> unit) {
        Fit fit = adjustment.fit();
        List<AdjustedObservation> used = adjustment.observations().stream()
                .filter(observation -> observation.residual() != null && observation.flag() != Flag.REJECTED)
                .toList();
        long moved = adjustment.points().stream().filter(AdjustedPoint::isNew).count();
        List<String> lines = new ArrayList<>();
        lines.add(tr(
                adjustment.isPreAnalysis()
                        ? later("Pre-analysis of {0} of {1} {1|point|points}, from {2}"
                                + " {2|observation|observations}; {3} {3|degree|degrees} of freedom.")
                        : later("Adjusted {0} of {1} {1|point|points}, from {2} {2|observation|observations};"
                                + " {3} {3|degree|degrees} of freedom."),
                moved,
                adjustment.points().size(),
                used.size(),
                fit.dof()));
        if (!fit.defect().isEmpty()) {
            lines.add(tr(
                    "A free network with a defect of {0}: the datum points settle its {1}.",
                    fit.defect().size(),
                    fit.defect().stream().distinct().map(Words::term).toList()));
        }
        if (fit.test() != null || !adjustment.isPreAnalysis()) {
            lines.add(globalTest(fit.test()));
        }
        if (adjustment.options().estimateWeights()) {
            lines.add(tr("The deviations of each type were rescaled to fit its residuals, so that test says little."));
        }
        if (fit.test() != null && !adjustment.conditions().isEmpty()) {
            lines.add(tr(
                    "{0} {0|condition|conditions}. Check: [pvv] = {1}, −[wk] = {2}.",
                    adjustment.conditions().size(),
                    Decimals.fixed(fit.squares(), 4),
                    Decimals.fixed(adjustment.correlateCheck(), 4)));
        }
        adjustment
                .suspectControl()
                .forEach(suspect -> lines.add(suspect.message().toString()));
        adjustment.suspectEffects().forEach(effect -> lines.add(effect.toString()));
        if (fit.iterations() > 0) {
            adjustment
                    .derived()
                    .effects()
                    .forEach(effect -> lines.add(tr(
                            adjustment.isSignificant(effect)
                                    ? later("Estimated {0}, which is significant.")
                                    : later("Estimated {0}, which is not significant."),
                            effect.describe())));
        }
        addFindings(lines, adjustment, used, unit);
        return lines;
    }

    private static void addFindings(
            List<String> lines,
            Adjustment adjustment,
            List<AdjustedObservation> used,
            Function<Observation, Unit> unit) {
        Fit fit = adjustment.fit();
        list(
                lines,
                later("{0} exact {0|constraint|constraints}"),
                ":",
                used.stream()
                        .filter(observation -> observation.observation().isExact())
                        .toList(),
                observation -> observation.observation().describe());
        long unchecked = used.stream()
                .filter(observation -> !observation.observation().isExact()
                        && !requireNonNull(observation.residual()).isControlled())
                .count();
        if (unchecked > 0 && fit.dof() > 0) {
            lines.add(tr("Checked by no other: {0} {0|observation|observations}.", unchecked));
        }
        list(
                lines,
                later("{0} rejected {0|observation|observations}"),
                ":",
                adjustment.flagged(Flag.REJECTED),
                observation -> finding(observation, unit));
        List<AdjustedObservation> suspects = adjustment.flagged(Flag.SUSPECT);
        String limit = "(|w| > " + Decimals.fixed(Residual.CRITICAL_W, 2) + ")";
        list(
                lines,
                later("{0} suspect {0|observation|observations}"),
                " " + limit
                        + (suspects.size() > 1 ? tr(", worst first; one blunder also spoils its neighbours:") : ":"),
                suspects,
                observation -> finding(observation, unit));
        if (suspects.isEmpty() && fit.test() != null) {
            lines.add(tr("No observation is suspect {0}.", limit));
        }
        if (!adjustment.leftOut().isEmpty()) {
            lines.add(tr(
                    "Left out as undetermined: {0|point|points} {0}.",
                    adjustment.leftOut().stream()
                            .flatMap(finding -> finding.points().stream())
                            .distinct()
                            .toList()));
        }
    }

    /** The lines that list the observations which the user has disabled. */
    static List<String> disabled(Network read) {
        List<String> lines = new ArrayList<>();
        list(
                lines,
                later("{0} disabled {0|observation|observations}"),
                ":",
                read.observations().stream()
                        .filter(any -> !any.enabled()
                                && !any.isPlanned()
                                && !(any.quantity() instanceof Quantity.Baseline part
                                        && part.earthAxis() != EarthAxis.X))
                        .toList(),
                Observation::describe);
        return lines;
    }

    public static String globalTest(@Nullable GlobalTest test) {
        if (test == null) {
            return tr(
                    "There is no redundancy: nothing checks the observations, and deviations rest on the stated ones.");
        }
        String outcome = tr(
                "sigma0 = {0} {1} the chi-square test ({2}: {3} to {4})",
                Decimals.fixed(test.sigma0(), 3),
                test.passed() ? tr("passes") : tr("FAILS"),
                test.level(),
                Decimals.fixed(test.lower(), 3),
                Decimals.fixed(test.upper(), 3));
        if (test.passed()) {
            return outcome + ".";
        }
        return outcome
                + (test.sigma0() > test.upper()
                        ? tr(": there is a blunder or a wrong fixed point, or the stated deviations are too small.")
                        : tr(": the observations are better than their stated deviations."));
    }

    private static <T> void list(
            List<String> lines, String counted, String ending, List<T> items, Function<T, String> text) {
        if (!items.isEmpty()) {
            lines.add(tr(counted, items.size()) + ending);
        }
        items.stream().limit(MOST_LISTED).forEach(item -> lines.add("  " + text.apply(item)));
        if (items.size() > MOST_LISTED) {
            lines.add("  " + tr("and {0} more", items.size() - MOST_LISTED));
        }
    }

    private static String finding(AdjustedObservation flagged, Function<Observation, Unit> units) {
        return test(flagged, units.apply(flagged.observation())) + ": "
                + flagged.observation().describe();
    }

    /** {@code w 5.2, estimated error 44.0 mm}. */
    public static String test(AdjustedObservation flagged, Unit unit) {
        Residual residual = requireNonNull(flagged.residual());
        JointTest joint = residual.joint();
        if (joint != null) {
            return Double.isNaN(joint.error())
                    ? "w " + Decimals.fixed(joint.w(), 1)
                    : tr(
                            "w {0}, estimated error {1} {2}",
                            Decimals.fixed(joint.w(), 1), Decimals.fixed(1000 * joint.error(), 1), "mm");
        }
        return residual.isControlled()
                ? tr(
                        "w {0}, estimated error {1} {2}",
                        Decimals.fixed(residual.w().orElseThrow(), 1),
                        Decimals.fixed(unit.smallFromBase(residual.error()), 1),
                        unit.smallSymbol())
                : tr("now unchecked");
    }
}
