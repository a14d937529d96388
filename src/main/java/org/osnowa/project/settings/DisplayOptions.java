package org.osnowa.project.settings;

import java.util.List;
import org.osnowa.tool.Parameter;

/** What changes how an adjustment is shown, but not the adjustment. */
public final class DisplayOptions {
    /** What the colour of an observation shows. */
    public enum Colouring {
        FLAG,
        W,
        REDUNDANCY
    }

    /** What stands beside a point; each has all that the one before has. */
    public enum Labelling {
        NAMES,
        HEIGHTS,
        DEVIATIONS
    }

    public static final Parameter<Labelling> LABELS = Parameter.choice(
                    "labels",
                    "Point labels",
                    "On the map: names alone, with the heights, or with their deviations too.",
                    Labelling.class)
            .withDefault("names");
    public static final Parameter<Double> ELLIPSE_SCALE =
            Parameter.positive("ellipse-scale", "Ellipse magnification", "By default one that suits the network.");
    public static final Parameter<Double> CONFIDENCE = Parameter.of(
            "confidence",
            "Confidence",
            "P",
            "Draws ellipses at this probability, such as 0.95.",
            AdjustmentOptions::probability);
    public static final Parameter<Double> TOLERANCE =
            Parameter.positive("tolerance", "Tolerance", "Marks points whose ellipse has a longer semi-axis, in mm.");
    public static final Parameter<Boolean> SHIFTS =
            Parameter.flag("shifts", "Shift vectors", "Adds each point's shift from its given position.");
    public static final Parameter<Colouring> COLOUR = Parameter.choice(
                    "colour",
                    "Colour observations",
                    "On the map: by the test's flag, by w or by redundancy.",
                    Colouring.class)
            .withDefault("flag");
    public static final List<Parameter<?>> ALL =
            List.of(CONFIDENCE, ELLIPSE_SCALE, TOLERANCE, SHIFTS, COLOUR, LABELS, SystemOptions.TO_CRS);

    private DisplayOptions() {}
}
