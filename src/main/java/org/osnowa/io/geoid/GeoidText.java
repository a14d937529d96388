package org.osnowa.io.geoid;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.geodesy.Dms;
import org.osnowa.geodesy.Geoid;
import org.osnowa.geodesy.Position;
import org.osnowa.io.file.Limits;
import org.osnowa.io.file.TextEncoding;

/** The geoids that are text: the International Service for the Geoid's format, and GUGiK's lists of nodes. */
final class GeoidText {
    /** A node may miss its place by this share of a step, since coordinates are rounded. */
    private static final double OFF_GRID = 0.02;

    /** A list of nodes that fill less of their rectangle is no grid. */
    private static final int SPARSEST = 20;

    private final Path file;
    private final List<String> lines;

    private GeoidText(Path file, List<String> lines) {
        this.file = file;
        this.lines = lines;
    }

    static Geoid.Grid read(Path file, Job job) throws IOException {
        byte[] bytes = Limits.bytesOf(file);
        List<String> lines = new String(bytes, TextEncoding.of(bytes, file, job))
                .replace("\ufeff", "")
                .lines()
                .map(String::strip)
                .toList();
        GeoidText text = new GeoidText(file, lines);
        int end = text.lineOf("end_of_head");
        return end < 0 ? text.nodes() : text.isg(text.lineOf("begin_of_head") + 1, end);
    }

    private int lineOf(String start) {
        return IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).startsWith(start))
                .findFirst()
                .orElse(-1);
    }

    /** Commas separate the numbers only where nothing else does. */
    private static List<String> words(String line) {
        String[] apart = line.replace("\"", "").split("[\\s;]+", 0);
        return Arrays.stream(apart.length > 1 ? apart : line.replace("\"", "").split(",", 0))
                .map(word -> word.endsWith(",") ? word.substring(0, word.length() - 1) : word)
                .toList();
    }

    private double number(String word, int line) {
        return Decimals.parse(word)
                .orElseThrow(() -> new DataException(new Place(file.toString(), later("line"), line + 1L)
                        .says(message("'{0}' is not a number", word))));
    }

    private Geoid.Grid isg(int begin, int end) {
        Map<String, String> header = new HashMap<>();
        for (String line : lines.subList(Math.min(begin, end), end)) {
            String[] sides = line.toLowerCase(Locale.ROOT).split("\\s*[:=]\\s*", 2);
            header.put(sides[0], sides[sides.length - 1]);
        }
        Map.of(
                        "units", "met",
                        "data units", "met",
                        "data format", "grid",
                        "coord type", "geodetic",
                        "data ordering", "n-to-s, w-to-e")
                .forEach((key, wanted) -> {
                    if (!header.getOrDefault(key, wanted).startsWith(wanted)) {
                        throw GeoidFile.unusable(file, tr("'{0}' is not supported", key + ": " + header.get(key)));
                    }
                });
        ToDoubleFunction<String> entry = key -> {
            String text = header.getOrDefault(key, "");
            return Dms.matches(text)
                    ? Dms.parse(text)
                    : Decimals.parse(text).orElseThrow(() -> GeoidFile.unusable(file, tr("its header lacks {0}", key)));
        };
        int rows = (int) entry.applyAsDouble("nrows");
        int columns = (int) entry.applyAsDouble("ncols");
        double[] values = IntStream.range(end + 1, lines.size())
                .filter(i -> !lines.get(i).isEmpty())
                .boxed()
                .flatMapToDouble(i -> words(lines.get(i)).stream().mapToDouble(word -> number(word, i)))
                .toArray();
        if (values.length != (long) rows * columns) {
            throw GeoidFile.unusable(file, tr("it does not hold as many nodes as its header says"));
        }
        Spacing north = limited(entry, "lat", rows);
        Spacing east = limited(entry, "lon", columns);
        double voidMark = Decimals.parse(header.getOrDefault("nodata", "")).orElse(Double.NaN);
        return grid(north, east, node -> {
            double value = values[(rows - 1 - node / columns) * columns + node % columns];
            return value == voidMark ? Double.NaN : value;
        });
    }

    private record Spacing(double first, double step, int count) {
        double index(double degrees) {
            return (degrees - first) / step;
        }
    }

    /** The limits are the outer nodes in some files and the cells' edges in others, which the count shows. */
    private Spacing limited(ToDoubleFunction<String> entry, String axis, int count) {
        double least = entry.applyAsDouble(axis + " min");
        double span = entry.applyAsDouble(axis + " max") - least;
        long steps = Math.round(span / entry.applyAsDouble("delta " + axis));
        if (steps != count && steps != count - 1) {
            throw GeoidFile.unusable(file, tr("its limits do not fit its steps"));
        }
        return new Spacing(least + (steps == count ? span / steps / 2 : 0), span / steps, count);
    }

    /** Latitude, longitude and undulation on each line, in any order of the lines, after any heading. */
    private Geoid.Grid nodes() {
        List<double[]> nodes = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            int line = i;
            List<String> words = words(lines.get(i));
            boolean heading = nodes.isEmpty()
                    && !(words.size() == 3
                            && words.stream()
                                    .allMatch(word -> Decimals.parse(word).isPresent()));
            if (!heading && !String.join("", words).isBlank()) {
                if (words.size() != 3) {
                    throw GeoidFile.unusable(
                            file, tr("line {0} is not a latitude, a longitude and a height", Integer.toString(i + 1)));
                }
                nodes.add(words.stream().mapToDouble(word -> number(word, line)).toArray());
            }
        }
        Spacing north = spacing(nodes, 0);
        Spacing east = spacing(nodes, 1);
        if ((long) north.count * east.count > (long) SPARSEST * nodes.size()) {
            throw notAGrid();
        }
        // Where the geoid is far from zero everywhere else, a zero stands for no value.
        boolean zeroIsVoid = nodes.stream().allMatch(node -> node[2] == 0 || Math.abs(node[2]) > 5);
        double[] values = new double[north.count * east.count];
        Arrays.fill(values, Double.NaN);
        for (double[] node : nodes) {
            int at = (int) (Math.round(north.index(node[0])) * east.count + Math.round(east.index(node[1])));
            if (!Double.isNaN(values[at]) && values[at] != node[2]) {
                throw notAGrid();
            }
            values[at] = zeroIsVoid && node[2] == 0 ? Double.NaN : node[2];
        }
        return grid(north, east, node -> values[node]);
    }

    private Spacing spacing(List<double[]> nodes, int column) {
        double[] all = nodes.stream()
                .mapToDouble(node -> node[column])
                .distinct()
                .sorted()
                .toArray();
        double[] gaps = IntStream.range(1, all.length)
                .mapToDouble(i -> all[i] - all[i - 1])
                .sorted()
                .toArray();
        if (gaps.length == 0) {
            throw notAGrid();
        }
        long steps = Arrays.stream(gaps)
                .mapToLong(gap -> Math.round(gap / gaps[gaps.length / 2]))
                .sum();
        Spacing spacing = new Spacing(all[0], (all[gaps.length] - all[0]) / steps, (int) Math.min(1 << 24, steps + 1));
        if (Arrays.stream(all).map(spacing::index).anyMatch(index -> Math.abs(index - Math.rint(index)) > OFF_GRID)) {
            throw notAGrid();
        }
        return spacing;
    }

    private Geoid.Grid grid(Spacing north, Spacing east, IntToDoubleFunction value) {
        return GeoidFile.grid(
                file,
                new Position(north.first, east.first),
                new Position(north.step, east.step),
                north.count,
                east.count,
                value);
    }

    private DataException notAGrid() {
        return GeoidFile.unusable(file, tr("its nodes are no grid of latitude and longitude"));
    }
}
