package org.osnowa.project.settings;

import static org.osnowa.core.Message.tr;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.osnowa.adjust.AdjustOptions;
import org.osnowa.adjust.DatumChoice;
import org.osnowa.adjust.GlobalTest;
import org.osnowa.adjust.Scaling;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.network.Effect;
import org.osnowa.tool.Parameter;

/** How a network is adjusted, and what is derived from it. */
public final class AdjustmentOptions {
    /** Where the observations are taken to lie. */
    public enum ReferenceSurface {
        PLANE,
        LOCAL,
        GRID,
        ELLIPSOID
    }

    /** Where the weights come from. */
    public enum Weighting {
        STATED,
        ESTIMATED
    }

    public static final Parameter<Scaling> SCALING = Parameter.choice(
                    "scaling",
                    "Accuracy of the results",
                    "Scaled by the estimated sigma0 (a posteriori), or from the stated deviations alone (a priori).",
                    Scaling.class)
            .withDefault("a-posteriori");
    public static final Parameter<ReferenceSurface> SURFACE = Parameter.choice(
                    "surface",
                    "Surface",
                    "On the plane, observations count as reduced already; on the others, as measured on the ground.",
                    ReferenceSurface.class)
            .withDefault("plane");
    public static final Parameter<AdjustOptions.Method> METHOD = Parameter.choice(
                    "method", "Method", "Both give the same result.", AdjustOptions.Method.class)
            .withDefault("parametric");
    public static final Parameter<AdjustOptions.Blunders> BLUNDERS = Parameter.choice(
                    "blunders",
                    "Blunders",
                    "Whether observations that fail their test are only flagged, or rejected.",
                    AdjustOptions.Blunders.class)
            .withDefault("test");
    public static final Parameter<DatumChoice> DATUM = Parameter.choice(
                    "datum",
                    "Datum",
                    "By the roles, or a free network on the control or on all points.",
                    DatumChoice.class)
            .withDefault("roles");
    public static final Parameter<List<String>> FIX = Parameter.of(
            "fix",
            "Fixed points",
            "A,B",
            "Holds these at their given coordinates," + " whatever their roles.",
            text -> points(text, 1, Integer.MAX_VALUE));

    public static final Parameter<Weighting> WEIGHTS = Parameter.choice(
                    "weights", "Weights", "As stated, or rescaled by variance components.", Weighting.class)
            .withDefault("stated");
    public static final Parameter<Boolean> DROP = Parameter.flag(
            "drop-undetermined",
            "Leave out loose points",
            "Leaves out points that cannot be determined, and adjusts the rest.");
    public static final Parameter<Boolean> AVERAGE =
            Parameter.flag("average", "Average repeats", "Adjusts the mean of each sight's faces and rounds.");
    public static final Parameter<Double> HEIGHT = Parameter.number(
            "height", "Mean height", "Metres, for reductions at points without one; by default their neighbours'.");

    public static final Parameter<GeoidChoice> GEOID = GeoidChoice.PARAMETER;
    public static final Parameter<Boolean> DEFLECTIONS = Parameter.flag(
            "deflections",
            "Deflections from the geoid",
            "Takes the deflection of the vertical from the grid's slope, at points without xi and eta.");
    public static final Parameter<Set<Effect>> ESTIMATE = Parameter.<Set<Effect>>of(
                    "estimate",
                    "Estimate",
                    "scale,constant,refraction",
                    "Makes unknowns of the scale and the prism constant of each instrument, or of refraction.",
                    text -> Arrays.stream(text.split(",", -1))
                            .map(word -> Words.constant(Effect.class, word.strip()))
                            .collect(Collectors.toCollection(TreeSet::new)))
            .offering(List.of("scale", "constant", "scale,constant", "refraction"));
    public static final Parameter<Double> REFRACTION = Parameter.number(
                    "refraction", "Refraction", "The coefficient for zenith angles, off the plane.")
            .withDefault("0.13");
    public static final Parameter<Double> TEST_CONFIDENCE = Parameter.of(
                    "test-confidence",
                    "Test confidence",
                    "P",
                    "The probability of the chi-square test.",
                    AdjustmentOptions::probability)
            .withDefault(Decimals.shortest(GlobalTest.USUAL_CONFIDENCE));

    public static final Parameter<List<String>> BETWEEN = Parameter.of(
                    "between",
                    "Lines",
                    "A,B",
                    "Distance, azimuth and relative ellipse; several with ;.",
                    text -> points(text, 2, 2))
            .repeatable()
            .pickedAs(Parameter.Pick.POINT_ID);
    public static final Parameter<List<String>> AREA = Parameter.of(
                    "area",
                    "Areas",
                    "A,B,C",
                    "The area within these corners; several with ;.",
                    text -> points(text, 3, Integer.MAX_VALUE))
            .repeatable()
            .pickedAs(Parameter.Pick.POINT_ID);
    public static final Parameter<Boolean> RELATIVE =
            Parameter.flag("relative-ellipses", "Relative ellipses", "Adds one for every observed line.");

    public static final List<Parameter<?>> OF_THE_SOLUTION = List.of(
            DATUM,
            FIX,
            StandardFile.PARAMETER,
            BLUNDERS,
            ESTIMATE,
            WEIGHTS,
            SCALING,
            TEST_CONFIDENCE,
            AVERAGE,
            DROP,
            METHOD);
    public static final List<Parameter<?>> OF_REDUCTIONS = List.of(SURFACE, HEIGHT, GEOID, DEFLECTIONS, REFRACTION);

    private AdjustmentOptions() {}

    static double probability(String text) {
        double number = Decimals.require(text.replace("%", ""));
        double probability = number > 1 || text.contains("%") ? number / 100 : number;
        if (probability < 0.1 || probability >= 1) {
            throw new IllegalArgumentException(tr("'{0}' is not a probability such as 0.95", text));
        }
        return probability;
    }

    private static List<String> points(String text, int least, int most) {
        List<String> ids = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
        List<String> open =
                ids.size() > least && ids.get(0).equals(ids.get(ids.size() - 1)) ? ids.subList(1, ids.size()) : ids;
        if (open.size() < least || open.size() > most || Set.copyOf(open).size() < open.size()) {
            throw new IllegalArgumentException(tr(
                    "'{0}' is not {1}{2} different points with commas between them",
                    text, least == most ? "" : tr("at least") + " ", least));
        }
        return open;
    }
}
