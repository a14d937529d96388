package org.osnowa.io.network;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.network.ObservationType;

/** Levels number their turning points anew each day, so a number in two files need not be one point. */
public final class TurningPoints {
    /** Two runs that agree within this, in metres, went over the same marks. */
    private static final double SAME_HEIGHT = 0.02;

    /** A point's height above the start of its table's run, and whether a line only passes through it. */
    private record Mark(double height, boolean passed) {}

    private TurningPoints() {}

    /**
     * The later table, with another name for each numbered point that a line passes and that the earlier one has too;
     * unless most such points lie at the same heights in both.
     *
     * @param listed names that mean one point wherever they stand
     */
    public static Layer apart(Layer later, Layer earlier, Set<String> listed, Job job) {
        Map<String, Mark> own = marks(later);
        Map<String, Mark> others = own.isEmpty() ? Map.of() : marks(earlier);
        List<String> shared = own.keySet().stream().filter(others::containsKey).toList();
        double[] offsets = shared.stream()
                .mapToDouble(id -> requireNonNull(own.get(id)).height - requireNonNull(others.get(id)).height)
                .sorted()
                .toArray();
        long agreeing = Arrays.stream(offsets)
                .filter(offset -> Math.abs(offset - offsets[offsets.length / 2]) < SAME_HEIGHT)
                .count();
        Set<String> taken =
                Stream.concat(own.keySet().stream(), others.keySet().stream()).collect(Collectors.toSet());
        Map<String, String> names = new LinkedHashMap<>();
        shared.stream()
                .filter(id -> 2 * agreeing <= shared.size() && id.matches("\\d+(#\\d+)?") && !listed.contains(id))
                .filter(id -> Stream.of(own, others).anyMatch(marks -> requireNonNull(marks.get(id)).passed))
                .forEach(id -> names.put(
                        id,
                        IntStream.iterate(2, k -> k + 1)
                                .mapToObj(k -> id.split("#", 2)[0] + "#" + k)
                                .filter(taken::add)
                                .findFirst()
                                .orElseThrow()));
        if (names.isEmpty()) {
            return later;
        }
        job.warn(message(
                "In {0}, the {1|number|numbers} {1} {1|is|are} used again, seemingly for other turning points,"
                        + " which get names such as {2}#2. Where they are one point, rename them back.",
                later.rows().get(0).place().table(),
                names.keySet(),
                names.keySet().iterator().next()));
        int[] ends = {NetworkColumn.STATION.in(later.schema()), NetworkColumn.TARGET.in(later.schema())};
        return new Layer(
                later.schema(),
                later.rows().stream()
                        .map(row -> {
                            List<@Nullable Object> values = new ArrayList<>(row.values());
                            Arrays.stream(ends)
                                    .forEach(end -> values.set(end, names.getOrDefault(row.name(end), row.name(end))));
                            return new Row(row.place(), row.geometry(), values);
                        })
                        .toList());
    }

    private static Map<String, Mark> marks(Layer table) {
        Schema schema = table.schema();
        Map<String, Mark> marks = new LinkedHashMap<>();
        String reached = "";
        for (Row row : table.rows()) {
            if (row.text(NetworkColumn.TYPE.in(schema)).equals(Words.keyword(ObservationType.DH))) {
                String from = row.name(NetworkColumn.STATION.in(schema));
                String to = row.name(NetworkColumn.TARGET.in(schema));
                double start = marks.getOrDefault(from, new Mark(0, false)).height;
                marks.put(
                        from,
                        new Mark(start, from.equals(reached) || marks.getOrDefault(from, new Mark(0, false)).passed));
                marks.putIfAbsent(
                        to,
                        new Mark(
                                start
                                        + row.number(NetworkColumn.VALUE.in(schema))
                                                .orElse(Double.NaN),
                                false));
                reached = to;
            }
        }
        return marks;
    }
}
