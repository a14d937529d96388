package org.osnowa.project.settings;

import static org.osnowa.core.Message.tr;

import java.util.List;
import org.osnowa.core.Decimals;
import org.osnowa.core.SettingFile;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** What a plan is asked for. */
public final class PlanOptions {
    public static final Parameter<Double> TOLERANCE = Parameter.positive(
                    DisplayOptions.TOLERANCE.name(),
                    "Tolerance, mm",
                    "The longest semi-axis of an error ellipse, and the largest deviation of a height.")
            .mandatory();

    public static final Parameter<Double> REDUNDANCY = Parameter.<Double>of(
                    "min-redundancy",
                    "Least redundancy",
                    "R",
                    "The share of its own error that each observation must show, from 0 to below 1.",
                    text -> below(1, text))
            .withDefault("0.2");

    public static final Parameter<Double> SETUP_COST = Parameter.<Double>of(
                    "setup-cost",
                    "Cost of a setup",
                    "N",
                    "In minutes, money or any other unit.",
                    text -> below(1e15, text))
            .withDefault("10");

    public static final Parameter<Double> SIGHT_COST = Parameter.<Double>of(
                    "sight-cost",
                    "Cost of a sight",
                    "N",
                    "Also of a levelled section or a baseline. A row's column cost replaces both costs.",
                    text -> below(1e15, text))
            .withDefault("2");

    public static final Parameter<Double> SIGHTS = Parameter.positive(
            "sights",
            "Add sights up to, m",
            "Makes candidates of a direction and a distance between all points that are so near.");

    public static final Parameter<ObstacleFile> OBSTACLES = Parameter.of(
            "obstacles",
            "Obstacles",
            "LAYER|FILE",
            "A file of buildings, woods or walls, which added sights must not cross.",
            text -> new ObstacleFile(SettingFile.named(text)));

    public static final List<Parameter<?>> ALL =
            List.of(TOLERANCE, REDUNDANCY, SETUP_COST, SIGHT_COST, SIGHTS, OBSTACLES);

    /** A project stores these once a plan is made. The tolerance is among its own settings. */
    public static final List<Parameter<?>> STORED = List.of(REDUNDANCY, SETUP_COST, SIGHT_COST, SIGHTS, OBSTACLES);

    private PlanOptions() {}

    /** Whether these are the settings of a project that has a plan, or is about to get one. */
    public static boolean areIn(Arguments settings) {
        return STORED.stream().anyMatch(settings::has);
    }

    /** From 0. */
    public static double below(double limit, String text) {
        double number = Decimals.require(text);
        if (number < 0 || number >= limit) {
            throw new IllegalArgumentException(
                    number < 0 ? tr("'{0}' is negative", text) : tr("'{0}' is too large", text));
        }
        return number;
    }
}
