package org.osnowa.io.field;

import static org.osnowa.core.Message.message;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Unit;

/** The inline options of a STAR*NET file that change what its numbers mean. */
final class StarNetSettings {
    /** Options that only shape the listing, or that concern records which are not read. */
    private static final List<String> HARMLESS =
            List.of(".ELLIPSE", ".RELATIVE", ".PTOLERANCE", ".LONGITUDE", ".PRINT");

    private final FieldJob survey;
    private Unit length = Unit.M;
    private Unit angle = Unit.DMS;
    private boolean unitsStated;
    private boolean eastFirst;
    private boolean axesStated;
    private boolean stationFirst = true;
    private boolean orderStated;
    private boolean delta;
    private @Nullable String instrument;
    private @Nullable Boolean spatial;

    StarNetSettings(FieldJob survey) {
        this.survey = survey;
    }

    void read(FieldLine line, List<String> words) {
        String option = words.get(0).toUpperCase(Locale.ROOT);
        Predicate<String> is = name -> option.length() > 2 && name.startsWith(option);
        List<String> values = words.stream()
                .skip(1)
                .map(word -> word.toUpperCase(Locale.ROOT))
                .toList();
        if (is.test(".2D") || is.test(".3D")) {
            spatial = is.test(".3D");
        } else if (is.test(".UNITS")) {
            unitsStated = true;
            values.forEach(value -> unit(line, value));
        } else if (is.test(".ORDER")) {
            values.forEach(value -> order(line, value));
        } else if (is.test(".DELTA")) {
            delta = !values.contains("OFF");
        } else if (is.test(".INSTRUMENT")) {
            instrument = words.size() < 2 ? null : words.get(1);
        } else if (HARMLESS.stream().noneMatch(is)) {
            throw line.unknownSetting(words.get(0));
        } else {
            line.splitAs(option).dismissWhole(Reason.SETTING);
        }
    }

    private void unit(FieldLine line, String value) {
        switch (value) {
            case "METERS", "METRES", "M" -> length = Unit.M;
            case "FEETUS", "FEET" -> length = Unit.US_FT;
            case "FEETINT" -> length = Unit.FT;
            case "DMS" -> angle = Unit.DMS;
            case "GONS", "GON" -> angle = Unit.GON;
            default -> throw line.unknownSetting(value);
        }
    }

    private void order(FieldLine line, String value) {
        switch (value) {
            case "NE", "EN" -> {
                if (!axesStated && !survey.points().isEmpty()) {
                    throw line.problem(message("the order of the axes is stated only after some coordinates"));
                }
                eastFirst = value.equals("EN");
                axesStated = true;
            }
            case "ATFROMTO", "FROMATTO" -> {
                stationFirst = value.equals("ATFROMTO");
                orderStated = true;
            }
            default -> throw line.unknownSetting(value);
        }
    }

    Unit length() {
        if (!unitsStated) {
            survey.job()
                    .warn(message(
                            "{0} does not state its units, so its lengths are taken as"
                                    + " metres. For feet, begin it with .UNITS FEETUS.",
                            survey.file()));
            unitsStated = true;
        }
        return length;
    }

    /** Null for the project's default one. */
    @Nullable
    String instrument() {
        return instrument;
    }

    Unit angle() {
        return angle;
    }

    boolean areAxesOpen() {
        return !axesStated;
    }

    boolean isEastFirst() {
        return eastFirst;
    }

    /** The station, the backsight and the target. */
    List<String> ofAngle(List<String> names) {
        if (!orderStated) {
            survey.job()
                    .warn(message(
                            "{0} does not state the order of an angle's points, which is taken"
                                    + " as at-from-to. Else begin it with .ORDER FROMATTO.",
                            survey.file()));
        }
        return stationFirst ? names : List.of(names.get(1), names.get(0), names.get(2));
    }

    /** Whether distances are horizontal and come with height differences. */
    boolean isDelta() {
        return delta;
    }

    /** Empty where only the project file says. */
    Optional<Boolean> isSpatial() {
        return Optional.ofNullable(spatial);
    }
}
