package org.osnowa.adjust.standard;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.Derived;
import org.osnowa.adjust.Residual;
import org.osnowa.adjust.standard.Standard.Limit;
import org.osnowa.adjust.standard.Standard.Rule;
import org.osnowa.core.Decimals;
import org.osnowa.core.Message;
import org.osnowa.fieldwork.LevelClosure;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.network.Network;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;

/**
 * How an adjustment stands against a standard.
 *
 * @param objections why it cannot be signed off, whatever the figures are
 */
public record Compliance(Standard standard, List<Check> checks, List<Message> objections) {
    private static final double RELATIVE_CONFIDENCE = 0.95;

    /** One figure in metres, of a point, a line, a loop or, with no points, the whole network. */
    public record Check(Rule rule, List<String> points, double value, double limit) {
        public boolean passed() {
            return value <= limit;
        }

        /** {@code 12: mean position error 81.0 mm, limit 70.0 mm}. */
        public String describe() {
            return (points.isEmpty() ? "" : String.join(" – ", points) + ": ")
                    + tr(
                            "{0} {1} mm, limit {2} mm",
                            rule.title(), Decimals.fixed(1000 * value, 1), Decimals.fixed(1000 * limit, 1));
        }
    }

    /** The network is the one that was adjusted. Lines are those asked for, or else all that were observed. */
    public static Compliance of(Standard standard, Adjustment adjustment, Network network) {
        List<Check> checks = new ArrayList<>();
        List<Message> objections = new ArrayList<>(Objections.of(standard, adjustment));
        standard.limits()
                .forEach((rule, limit) -> checks.addAll(
                        switch (rule) {
                            case POSITION, HEIGHT -> ofPoints(rule, limit, adjustment, network.units());
                            case RELATIVE -> ofLines(limit, adjustment);
                            case LEVELLING -> ofLevelling(limit, adjustment, objections);
                            case LOOP -> ofLoops(limit, adjustment, network, objections);
                        }));
        if (checks.isEmpty()) {
            objections.add(message("None of its limits applies to this network."));
        }
        return new Compliance(standard, checks, objections.stream().distinct().toList());
    }

    public boolean isMet() {
        return objections.isEmpty() && checks.stream().allMatch(Check::passed);
    }

    /** Worst first. */
    public List<Check> failed() {
        return checks.stream()
                .filter(check -> !check.passed())
                .sorted(Comparator.comparingDouble(check -> -check.value / check.limit))
                .toList();
    }

    private static List<Check> ofPoints(Rule rule, Limit limit, Adjustment adjustment, CoordinateUnits units) {
        return adjustment.points().stream()
                .filter(point -> rule == Rule.POSITION
                        ? point.hasEllipse() && !point.point().role().isControl()
                        : point.sdHeight() != null
                                && !point.point().heightRole().isControl()
                                && !adjustment
                                        .relativeHeights()
                                        .contains(point.point().id()))
                .map(point -> new Check(
                        rule,
                        List.of(point.point().id()),
                        rule == Rule.POSITION
                                ? units.plane()
                                        .toBase(requireNonNull(point.covariance())
                                                .sdPosition())
                                : units.height().toBase(requireNonNull(point.sdHeight())),
                        limit.metres()))
                .toList();
    }

    private static List<Check> ofLines(Limit limit, Adjustment adjustment) {
        Derived derived = adjustment.derived();
        double factor = adjustment.fit().confidenceFactor(RELATIVE_CONFIDENCE);
        return (derived.lines().isEmpty() ? derived.observedLines() : derived.lines())
                .stream()
                        .filter(line -> line.step() != null)
                        .map(line -> new Check(
                                Rule.RELATIVE,
                                List.of(line.from(), line.to()),
                                factor * line.covariance().ellipse().major(),
                                limit.metres()
                                        + limit.perLength()
                                                * requireNonNull(line.step()).length()))
                        .toList();
    }

    /** √(Σ v²/L ÷ Σ r), over the sections that take part. */
    private static List<Check> ofLevelling(Limit limit, Adjustment adjustment, List<Message> objections) {
        double squares = 0;
        double redundancy = 0;
        int sections = 0;
        for (AdjustedObservation item : adjustment.observations()) {
            Residual residual = item.residual();
            if (item.observation().quantity() instanceof Quantity.HeightDifference section
                    && residual != null
                    && !item.observation().isPlanned()
                    && !item.observation().isExact()
                    && item.flag() != AdjustedObservation.Flag.REJECTED) {
                squares += residual.value() * residual.value() / section.kilometres();
                redundancy += residual.redundancy();
                sections++;
            }
        }
        if (sections > 0 && !Double.isFinite(squares)) {
            objections.add(lacksLengths());
        } else if (sections > 0 && redundancy > 0) {
            return List.of(new Check(Rule.LEVELLING, List.of(), Math.sqrt(squares / redundancy), limit.metres()));
        } else if (!adjustment.isPreAnalysis()) {
            objections.add(message("It limits the error of levelling, but no levelled section is checked by another."));
        }
        return List.of();
    }

    private static List<Check> ofLoops(Limit limit, Adjustment adjustment, Network network, List<Message> objections) {
        // With every height free, each way closes on itself and none on a benchmark.
        List<LevelClosure> loops = LevelClosure.of(new Network(
                network.points().stream()
                        .map(point -> point.withRoles(Role.FREE, Role.FREE))
                        .toList(),
                adjustment.observations().stream()
                        .filter(any -> any.residual() != null && any.flag() != AdjustedObservation.Flag.REJECTED)
                        .map(AdjustedObservation::observation)
                        .toList()));
        if (loops.stream().anyMatch(loop -> Double.isNaN(loop.kilometres()))) {
            objections.add(lacksLengths());
        }
        return loops.stream()
                .filter(loop -> !Double.isNaN(loop.kilometres()))
                .map(loop -> new Check(
                        Rule.LOOP,
                        loop.points(),
                        Math.abs(loop.misclosure()),
                        limit.metres() * Math.sqrt(loop.kilometres())))
                .toList();
    }

    private static Message lacksLengths() {
        return message("Its limits for levelling need every section's length, in the column length.");
    }
}
