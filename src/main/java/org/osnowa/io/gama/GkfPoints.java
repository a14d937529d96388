package org.osnowa.io.gama;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.EAST;
import static org.osnowa.io.table.NetworkColumn.HEIGHT;
import static org.osnowa.io.table.NetworkColumn.H_ROLE;
import static org.osnowa.io.table.NetworkColumn.ID;
import static org.osnowa.io.table.NetworkColumn.NORTH;
import static org.osnowa.io.table.NetworkColumn.ROLE;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.core.Words;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.CoordinateColumns;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.io.xml.Tag;
import org.osnowa.network.Axis;
import org.osnowa.network.Role;

/** Collects a file's points, which several tags may describe piece by piece. */
final class GkfPoints {
    private static final Pattern ROLE_LETTERS = Pattern.compile("(xy|XY)?[zZ]?");

    private static final class Entry {
        private final Place place;
        private final Map<Axis, Double> coordinates = new EnumMap<>(Axis.class);
        private final Set<Axis> stated = EnumSet.noneOf(Axis.class);
        private final Map<Axis, Role> roles = new EnumMap<>(Axis.class);

        Entry(Place place) {
            this.place = place;
        }
    }

    private final GkfAxes axes;
    private final Job job;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    GkfPoints(GkfAxes axes, Job job) {
        this.job = job;
        this.axes = axes;
    }

    /**
     * A later tag outranks an earlier one, and within a tag fix outranks adj. Observed coordinates serve as rough ones
     * only where no others are given.
     */
    void add(Tag tag, boolean observed) {
        Entry entry = entries.computeIfAbsent(tag.required(ID.header()), id -> new Entry(tag.place()));
        for (char name : List.of('x', 'y', 'z')) {
            Axis axis = axes.axis(name);
            tag.findNumber(String.valueOf(name))
                    .map(value -> axes.sign(name) * value + 0.0)
                    .ifPresent(value -> {
                        if (!observed && !entry.stated.add(axis) && !value.equals(entry.coordinates.get(axis))) {
                            job.warn(tag.place()
                                    .says(message(
                                            "point {0} gets other coordinates than before; these are used.",
                                            tag.required(ID.header()))));
                        }
                        entry.coordinates.merge(axis, value, (earlier, later) -> observed ? earlier : later);
                    });
        }
        for (String attribute : List.of("adj", "fix")) {
            String letters = tag.find(attribute).orElse("");
            if (!ROLE_LETTERS.matcher(letters).matches()) {
                throw tag.problem(tr("{0} '{1}' is not xy, z or xyz, in small or capital letters", attribute, letters));
            }
            for (int i = 0; i < letters.length(); i++) {
                char letter = letters.charAt(i);
                Role role =
                        attribute.equals("fix") ? Role.FIXED : Character.isUpperCase(letter) ? Role.DATUM : Role.FREE;
                entry.roles.put(Character.toLowerCase(letter) == 'z' ? Axis.HEIGHT : Axis.NORTH, role);
            }
        }
    }

    /** Whether a point has a role for its position but none for its height, or the other way round. */
    boolean lacksRole(String id, Axis axis) {
        Entry entry = entries.get(id);
        return entry != null && !entry.roles.isEmpty() && !entry.roles.containsKey(axis);
    }

    /** Gama ignores a point with no role, and its observations. Here an observed one is adjusted, with a warning. */
    Layer layer(Set<String> observed) {
        List<String> roleless = entries.entrySet().stream()
                .filter(entry -> entry.getValue().roles.isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        Map<Boolean, List<String>> byUse = roleless.stream().collect(Collectors.partitioningBy(observed::contains));
        byUse.forEach((used, ids) -> {
            if (!ids.isEmpty()) {
                job.warn(message(
                        "Neither fix nor adj is given for {0|point|points} {0}{1}",
                        ids, used ? tr("; observed, and so taken as free.") : tr("; not observed, and so left out.")));
            }
        });
        List<Column> columns = List.of(
                new Column(ID.header(), ColumnType.TEXT),
                new Column(NORTH.header(), ColumnType.REAL),
                new Column(EAST.header(), ColumnType.REAL),
                new Column(HEIGHT.header(), ColumnType.REAL),
                new Column(ROLE.header(), ColumnType.TEXT),
                new Column(H_ROLE.header(), ColumnType.TEXT));
        List<Row> rows = entries.entrySet().stream()
                .filter(entry -> !entry.getValue().roles.isEmpty() || observed.contains(entry.getKey()))
                .map(entry -> row(entry.getKey(), entry.getValue()))
                .toList();
        return CoordinateColumns.withGeometry(new Layer(new Schema("points", columns, null, null), rows));
    }

    private static Row row(String id, Entry entry) {
        return new Row(
                entry.place,
                null,
                Arrays.asList(
                        id,
                        entry.coordinates.get(Axis.NORTH),
                        entry.coordinates.get(Axis.EAST),
                        entry.coordinates.get(Axis.HEIGHT),
                        Words.keyword(entry.roles.getOrDefault(Axis.NORTH, Role.FREE)),
                        Words.keyword(entry.roles.getOrDefault(Axis.HEIGHT, Role.FREE))));
    }
}
