package org.osnowa.io.field;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.Place;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.network.ObservationType;

/** What a field file records, in the order of the work: setups, their sights, and points. */
final class FieldJob {
    /** One pointing. A distance of 0 was not measured. */
    record Sight(
            FieldLine line,
            String target,
            @Nullable Reading horizontal,
            @Nullable Reading zenith,
            @Nullable Reading slope) {}

    private final Path file;
    private final Job job;
    /** Begins the names of sets and of unnamed stations, which must differ from those of any other file. */
    private final String mark;

    private final FieldPoints points = new FieldPoints();
    private final List<FieldRow> rows = new ArrayList<>();
    private final List<Place> unread = new ArrayList<>();
    private final Set<String> sighted = new HashSet<>();
    private final Set<String> offset = new LinkedHashSet<>();
    private String station = "";
    private int sets;
    private int unnamed;
    private @Nullable Double instrumentHeight;
    private @Nullable Double targetHeight;
    private @Nullable Sight backsight;

    FieldJob(Path file, int contents, Job job) {
        this.file = file;
        this.job = job;
        mark = FileNames.stem(file) + "-" + HexFormat.of().toHexDigits(contents).substring(4);
    }

    Path file() {
        return file;
    }

    Job job() {
        return job;
    }

    FieldPoints points() {
        return points;
    }

    String station() {
        return station;
    }

    /** An empty name is made up at the first sight. The instrument's height holds until it is changed. */
    void setUp(String name) {
        newSet();
        station = name;
    }

    /** For when the circle may have been turned. */
    void newSet() {
        Sight oriented = backsight;
        backsight = null;
        if (oriented != null && !sighted.isEmpty() && !sighted.contains(oriented.target)) {
            add(oriented);
        }
        sets += sighted.isEmpty() ? 0 : 1;
        sighted.clear();
    }

    /** The circle was set on this point. That counts as a sight only if the set has no other to it. */
    void orient(FieldLine line, String target, @Nullable Reading circle) {
        newSet();
        backsight = circle == null || target.isEmpty() || target.equals(station)
                ? null
                : new Sight(line, target, circle, null, null);
    }

    /** In metres; null changes nothing. */
    void instrumentHeight(@Nullable Double metres) {
        instrumentHeight = metres == null ? instrumentHeight : metres;
    }

    @Nullable
    Double targetHeight() {
        return targetHeight;
    }

    void targetHeight(@Nullable Double metres) {
        targetHeight = metres == null ? targetHeight : metres;
    }

    void add(Sight sight) {
        FieldLine line = sight.line;
        Reading zenith = sight.zenith;
        if (zenith != null && zenith.value() < 0) {
            unread(line);
            return;
        }
        if (sight.horizontal != null) {
            sighted.add(sight.target);
            add(line, ObservationType.DIRECTION, sight.target, sight.horizontal)
                    .with(NetworkColumn.SET, set())
                    .with(NetworkColumn.FACE, zenith == null ? null : zenith.base() > Math.PI ? "2" : "1");
        }
        if (zenith != null) {
            raised(add(line, ObservationType.ZENITH, sight.target, zenith));
        }
        if (sight.slope != null && sight.slope.value() != 0) {
            raised(add(line, ObservationType.SLOPE, sight.target, sight.slope));
            if (zenith != null) {
                points.measured(station, sight.target, sight.slope.base() * Math.abs(Math.sin(zenith.base())));
            }
        }
    }

    /** A sight that is recorded as a horizontal distance, and perhaps a rise from the instrument to the prism. */
    void addLevel(FieldLine line, String target, @Nullable Reading distance, @Nullable Reading rise) {
        if (distance != null && distance.value() != 0) {
            add(line, ObservationType.DISTANCE, target, distance);
            points.measured(station, target, distance.base());
            if (rise != null) {
                add(
                        line,
                        ObservationType.DH,
                        target,
                        new Reading(
                                rise.base()
                                        + requireNonNullElse(instrumentHeight, 0.0)
                                        - requireNonNullElse(targetHeight, 0.0),
                                Unit.M));
            }
        }
    }

    /** From the present station. */
    FieldRow add(FieldLine line, ObservationType type, String target, Reading value) {
        if (station.isEmpty()) {
            station = mark + "?" + ++unnamed;
            warn(line, message("the station of these sights has no name, and is called {0}.", Message.points(station)));
        }
        points.occupied(station);
        if (!station.equals(target)) {
            return add(new FieldRow(line, type, station, target, value));
        }
        warn(
                line,
                message(
                        "the station {0} sights a point of its own name, which is"
                                + " called {0}#2. One of the two names is wrong.",
                        station));
        return add(new FieldRow(line, type, station, target + "#2", value));
    }

    FieldRow add(FieldRow row) {
        rows.add(row);
        return row;
    }

    List<FieldRow> rows() {
        return rows;
    }

    String set() {
        return mark + "/" + (sets + 1);
    }

    private void raised(FieldRow row) {
        row.with(NetworkColumn.IH, instrumentHeight).with(NetworkColumn.TH, targetHeight);
    }

    /** For a record that could hold a measurement. */
    void unread(FieldLine line) {
        unread.add(line.place());
    }

    void offset(String target) {
        offset.add(target);
    }

    /** For a format that does not say which foot it counts. */
    Unit feet() {
        points.countAnyFoot();
        job.warn(message(
                "{0} counts feet, and its lengths are taken as international"
                        + " ones; US survey feet are 2 ppm longer.",
                file));
        return Unit.FT;
    }

    void warn(FieldLine line, Message message) {
        job.warn(line.place().says(message));
    }

    List<Layer> layers() {
        newSet();
        if (rows.isEmpty() && points.isEmpty()) {
            throw new DataException(message("{0} holds no measurement and no point that Osnowa can read.", file));
        }
        if (!unread.isEmpty()) {
            job.warn(unread.get(0)
                    .says(message(
                            "{0} {0|record|records} that may hold measurements"
                                    + " {0|is|are} not read; this is the first.",
                            unread.size())));
        }
        if (!offset.isEmpty()) {
            job.warn(message(
                    "In {0}, the offsets of {1|point|points} {1} are not applied:"
                            + " each is placed where the prism stood.",
                    file, Message.points(offset)));
        }
        Layer listed = points.layer(file, job);
        return rows.isEmpty()
                ? List.of(listed)
                : List.of(listed, FieldRow.layer(rows, String.valueOf(file.getFileName())));
    }
}
