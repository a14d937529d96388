package org.osnowa.io.field;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;

import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Geocentric;
import org.osnowa.io.table.NetworkColumn;

/** Reads STAR*NET's GNSS vectors, which are always metres: the option {@code .GPS} and the records G0 to G3. */
final class StarNetBaselines {
    private final FieldJob survey;
    private @Nullable Boolean covariances;

    private double levelFactor = 1;
    private double verticalFactor = 1;

    /** The latest G1, and the numbers of its G2 until its G3 comes. */
    private @Nullable FieldRow waiting;

    private List<Double> diagonal = List.of();

    StarNetBaselines(FieldJob survey) {
        this.survey = survey;
    }

    /** Whether the line is one of these. */
    boolean read(FieldLine line, List<String> words) {
        String code = words.get(0).toUpperCase(Locale.ROOT);
        if (!diagonal.isEmpty() && !code.isEmpty() && !code.equals("G3")) {
            throw line.problem(message("a G1 is followed by its G2 and G3, in this order"));
        }
        switch (code) {
            case ".GPS" -> option(line, words);
            case "G0" -> {
                waiting = null;
                line.splitAs(code).dismissWhole(Reason.NOTE);
            }
            case "G1" -> vector(line, words);
            case "G2", "G3" -> weights(line, code.equals("G3"), numbers(line, words, 1));
            default -> {
                return false;
            }
        }
        return true;
    }

    void end(FieldLine last) {
        if (!diagonal.isEmpty()) {
            throw last.damaged();
        }
    }

    private void option(FieldLine line, List<String> words) {
        BiPredicate<Integer, String> is = (k, name) -> k < words.size()
                && words.get(k).length() > 1
                && name.startsWith(words.get(k).toUpperCase(Locale.ROOT));
        if (is.test(1, "WEIGHTING") && (is.test(2, "COVARIANCE") || is.test(2, "STDERRCORR"))) {
            covariances = is.test(2, "COVARIANCE");
        } else if (is.test(1, "FACTOR") && (words.size() == 3 || (words.size() == 5 && is.test(3, "VERTICAL")))) {
            levelFactor = is.test(2, "OFF") ? 1 : line.number(words.get(2));
            verticalFactor = words.size() == 5 ? line.number(words.get(4)) : levelFactor;
        } else {
            throw line.unknownSetting(String.join(" ", words));
        }
    }

    private static List<Double> numbers(FieldLine line, List<String> words, int from) {
        if (words.size() != from + 3) {
            throw line.damaged();
        }
        return words.subList(from, from + 3).stream().map(line::number).toList();
    }

    private void vector(FieldLine line, List<String> words) {
        String[] heights = words.get(words.size() - 1).split("/", 2);
        List<Double> vector = numbers(line, words.subList(0, words.size() - heights.length + 1), 2);
        String[] names = words.get(1).split("-", -1);
        if (names.length != 2) {
            throw line.problem(message("'{0}' is not {1}", words.get(1), "A-B"));
        }
        FieldRow row = survey.add(FieldRow.baseline(
                line, names[0], names[1], new Geocentric(vector.get(0), vector.get(1), vector.get(2))));
        if (heights.length == 2) {
            row.with(NetworkColumn.IH, line.number(heights[0])).with(NetworkColumn.TH, line.number(heights[1]));
        }
        if (levelFactor != 1 || verticalFactor != 1) {
            row.with(NetworkColumn.H_FACTOR, levelFactor).with(NetworkColumn.V_FACTOR, verticalFactor);
        }
        waiting = row;
    }

    private void weights(FieldLine line, boolean last, List<Double> numbers) {
        if (waiting == null || last == diagonal.isEmpty()) {
            throw line.problem(message("a G1 is followed by its G2 and G3, in this order"));
        }
        if (!last) {
            diagonal = numbers;
            return;
        }
        // Covariances in square metres are tiny beside correlations.
        boolean squared = requireNonNullElse(covariances, numbers.stream().allMatch(number -> Math.abs(number) < 1e-3));
        if (covariances == null) {
            survey.warn(
                    line,
                    squared
                            ? message("the file has no .GPS WEIGHT, and G2 and G3 are"
                                    + " taken as variances and covariances.")
                            : message("the file has no .GPS WEIGHT, and G2 and G3 are taken"
                                    + " as deviations and correlations."));
        }
        covariances = squared;
        List<Double> sd = diagonal;
        waiting.withCovariance(
                squared ? diagonal : sd.stream().map(one -> one * one).toList(),
                squared
                        ? numbers
                        : List.of(
                                numbers.get(0) * sd.get(0) * sd.get(1),
                                numbers.get(1) * sd.get(0) * sd.get(2),
                                numbers.get(2) * sd.get(1) * sd.get(2)));
        waiting = null;
        diagonal = List.of();
    }
}
