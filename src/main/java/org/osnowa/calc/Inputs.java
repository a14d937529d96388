package org.osnowa.calc;

import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Unit;
import org.osnowa.tool.Parameter;

/** The parameters that calculations share, and the kinds that they are made of. */
public final class Inputs {
    static final Parameter<Path> POINTS = Parameter.inputFiles("Known points, so that they can be given by their ids.")
            .labelled("Known points")
            .optional()
            .pickedAs(Parameter.Pick.NETWORK);
    public static final Parameter<Unit> ANGLES = Parameter.choice(
                    "angles",
                    "Angle unit",
                    "Of all angles, given and computed; dms is written 51-09-29.7.",
                    List.of("gon", "deg", "dms"))
            .mapped(text -> Words.constant(Unit.class, text));
    public static final Parameter<String> ID =
            Parameter.text("id", "Name of the new point", "ID", "By default one that is not yet in use.");
    public static final Parameter<Boolean> FORMS = Parameter.flag(
            "forms", "Show the working", "Adds to the text the steps of the calculation, in Hausbrandt's notation.");
    public static final Parameter<String> A = point("a", "Point A", "The first known point.");
    public static final Parameter<String> B = point("b", "Point B", "The second known point.");
    public static final Parameter<String> STATION = name("station", "Station");
    public static final Parameter<String> BACKSIGHT = name("backsight", "Backsight");
    public static final Parameter<String> TARGET = name("target", "Target");
    public static final Parameter<Double> SD =
            Parameter.positive("sd", "Deviation", "In cc or arcseconds, for the reduced observation.");
    public static final Parameter<Double> TAPED =
            Parameter.positive("taped", "Taped length", "Of A → B; its misclosure is spread.");
    public static final Parameter<Double> RADIUS =
            Parameter.positive("radius", "Sphere's radius", "In metres, such as 6382500; without it, the plane.");
    public static final Parameter<Path> SKETCH =
            Parameter.outputFile("sketch", "Field sketch", "FILE.pdf", "A page to take into the field.");

    private Inputs() {}

    /** A point, by its id or as a pair. */
    public static Parameter<String> point(String name, String label, String help) {
        return Parameter.text(name, label, "ID|E,N", help).pickedAs(Parameter.Pick.POINT);
    }

    /** In the unit of {@link #ANGLES}. */
    public static Parameter<String> angle(String name, String label, String help) {
        return Parameter.text(name, label, "ANGLE", help);
    }

    /** So many positive numbers, with commas between them. */
    public static Parameter<List<Double>> lengths(String name, String label, String form, String help) {
        return Parameter.of(name, label, form, help, text -> {
            List<Double> lengths = Parameter.numbers(text, form, form.split(",", -1).length);
            if (Collections.min(lengths) <= 0) {
                throw new IllegalArgumentException(tr("'{0}' has a length that is not positive", text));
            }
            return lengths;
        });
    }

    /** Numbers with spaces between them. */
    public static Parameter<double[]> row(String name, String label, String help) {
        return Parameter.of(
                name,
                label,
                "'N N …'",
                help,
                text -> Arrays.stream(text.strip().split("\\s+", -1))
                        .mapToDouble(Decimals::require)
                        .toArray());
    }

    public static Parameter<Integer> count(String name, String label, String help, int most) {
        return Parameter.of(name, label, "N", help, text -> {
            if (!text.matches("[1-9]\\d{0,8}") || Integer.parseInt(text) > most) {
                throw new IllegalArgumentException(tr("'{0}' is not a whole number from 1 to {1}", text, most));
            }
            return Integer.parseInt(text);
        });
    }

    private static Parameter<String> name(String name, String label) {
        return Parameter.text(name, label, "ID", "Its id, to make the result an observation for a network.")
                .pickedAs(Parameter.Pick.POINT_ID);
    }
}
