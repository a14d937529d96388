package org.osnowa.io.field;

import static org.osnowa.core.Message.message;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.Place;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.network.ObservationType;

/** What a field file records, in the order of the work: setups, their sights, and points. */
final class FieldJob {
    private static final Coordinates UNPLACED = new Coordinates(null, null, null);

    private final Path file;
    private final Job job;

    /** Begins the names of sets and of unnamed stations, which must differ from those of any other file. */
    private final String mark;

    private final FieldPoints points = new FieldPoints();
    private final List<FieldRow> rows = new ArrayList<>();
    private final List<FieldLine> records = new ArrayList<>();
    private final List<InstrumentCheck.Setup> setups = new ArrayList<>();
    private final Set<String> sighted = new HashSet<>();
    private List<Shot> shots = new ArrayList<>();
    private String station = "";
    private Coordinates stationAt = UNPLACED;
    private int sets;
    private int unnamed;
    private @Nullable Reading instrumentHeight;
    private @Nullable Reading targetHeight;
    private @Nullable Sight backsight;

    /**
     * The azimuth that the circle was oriented to, and its reading there, until the set's first direction takes them.
     */
    private List<Reading> orientation = List.of();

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

    /** Puts a record on the account, which will report whatever is not taken from it. */
    FieldLine record(Place place, String text) {
        records.add(new FieldLine(place, text));
        return records.get(records.size() - 1);
    }

    /** An empty name is made up at the first sight. The instrument's height holds until it is changed. */
    void setUp(String name) {
        newSet();
        station = name;
        stationAt = UNPLACED;
    }

    /** The coordinates that the instrument has for the present station. */
    void placeStation(FieldLine line, Coordinates at) {
        points.add(line, station, at);
        stationAt = at;
    }

    /** For when the circle may have been turned. */
    void newSet() {
        Sight oriented = backsight;
        backsight = null;
        if (oriented != null && !sighted.isEmpty() && !sighted.contains(oriented.target())) {
            add(oriented);
        }
        sets += sighted.isEmpty() ? 0 : 1;
        sighted.clear();
        orientation = List.of();
        if (!shots.isEmpty()) {
            setups.add(new InstrumentCheck.Setup(station, stationAt, shots));
            shots = new ArrayList<>();
        }
    }

    /** The circle was set on this point. That counts as a sight only if the set has no other to it. */
    void orient(FieldLine line, String target, @Nullable Reading circle, @Nullable Reading azimuth) {
        newSet();
        Reading.dismiss(Reason.UNNEEDED, circle, azimuth);
        backsight = circle == null || target.isEmpty() || target.equals(station)
                ? null
                : new Sight(line, target, circle, null, null);
        orientation = circle == null || azimuth == null ? List.of() : List.of(azimuth, circle);
    }

    /** Null changes nothing. */
    void instrumentHeight(@Nullable Reading height) {
        Reading.dismiss(Reason.UNNEEDED, height);
        instrumentHeight = height == null ? instrumentHeight : height;
    }

    /** Null changes nothing. */
    void targetHeight(@Nullable Reading height) {
        Reading.dismiss(Reason.UNNEEDED, height);
        targetHeight = height == null ? targetHeight : height;
    }

    /** For a sight whose target height does not hold for the next. */
    Shot add(Sight sight, @Nullable Reading ownHeight) {
        Reading usual = targetHeight;
        targetHeight(ownHeight);
        Shot shot = add(sight);
        targetHeight = usual;
        return shot;
    }

    Shot add(Sight sight) {
        FieldLine line = sight.line();
        Reading horizontal = sight.horizontal();
        Reading zenith = sight.zenith();
        Reading slope = sight.slope();
        Shot shot = new Shot(line, sight.target());
        if (zenith != null && zenith.value() < 0) {
            line.reject();
            return shot;
        }
        boolean second = zenith == null ? sight.markedSecondFace() : zenith.base() > Math.PI;
        if (horizontal != null) {
            // One azimuth orients a set. A mark that gets no distance needs its own, should nothing else place it.
            boolean bearing = sighted.isEmpty() || slope == null;
            sighted.add(sight.target());
            shot.direction = horizontal.base() - (second ? Math.PI : 0);
            add(line, ObservationType.DIRECTION, sight.target(), horizontal)
                    .with(NetworkColumn.SET, set())
                    .with(NetworkColumn.FACE, second ? "2" : zenith == null ? null : "1")
                    .with(NetworkColumn.FIELD_AZIMUTH, bearing ? recordedAzimuth(shot.direction) : null);
        }
        if (zenith != null) {
            raised(add(line, ObservationType.ZENITH, sight.target(), zenith));
        }
        if (slope != null && slope.value() != 0) {
            raised(add(line, ObservationType.SLOPE, sight.target(), slope));
            if (zenith != null) {
                shot.level = slope.base() * Math.abs(Math.sin(zenith.base()));
                shot.rise = slope.base() * Math.cos(zenith.base()) + lift();
            }
        }
        shots.add(shot);
        return shot;
    }

    /** In degrees; null where the file does not say how the circle was oriented. */
    private @Nullable Double recordedAzimuth(double direction) {
        if (orientation.isEmpty()) {
            return null;
        }
        double azimuth = direction
                + orientation.get(0).used().base()
                - orientation.get(1).used().base();
        return Decimals.rounded(Math.toDegrees(Angles.positive(azimuth)), 9);
    }

    /** The instrument's height less the target's, in metres. */
    double lift() {
        return (instrumentHeight == null ? 0 : instrumentHeight.used().base())
                - (targetHeight == null ? 0 : targetHeight.used().base());
    }

    /** For a sight that is recorded as a horizontal distance, and perhaps a height difference from mark to mark. */
    void addLevel(Shot shot, @Nullable Reading distance, @Nullable Reading rise) {
        if (distance == null || distance.value() == 0) {
            Reading.dismiss(Reason.COMPUTED, rise);
            return;
        }
        add(shot.line, ObservationType.DISTANCE, shot.target, distance);
        shot.level = distance.base();
        if (rise != null) {
            add(shot.line, ObservationType.DH, shot.target, new Reading(rise.base(), Unit.M));
            shot.rise = rise.base();
        }
    }

    /** What the instrument computed of a sight serves only to check the reading. */
    void stored(Shot shot, Coordinates coordinates) {
        coordinates.dismiss(Reason.COMPUTED);
        shot.stored = coordinates;
    }

    /** The same for its horizontal distance, and its height difference from mark to mark. */
    void stored(Shot shot, @Nullable Reading level, @Nullable Reading rise) {
        Reading.dismiss(Reason.COMPUTED, level, rise);
        shot.storedLevel = level;
        shot.storedRise = rise;
    }

    /** The latest sight of this set, unless it has its stored coordinates already. */
    Optional<Shot> lastShot() {
        return shots.isEmpty()
                ? Optional.empty()
                : Optional.of(shots.get(shots.size() - 1)).filter(shot -> shot.stored.equals(UNPLACED));
    }

    /** The same, if it went to this point. */
    Optional<Shot> justSighted(String target) {
        return lastShot().filter(shot -> shot.target.equals(target));
    }

    /** For a level: a section, with the heights that it stored for both ends. */
    void check(Shot section, Reading backHeight, Reading aheadHeight) {
        section.stored = new Coordinates(null, null, aheadHeight);
        setups.add(new InstrumentCheck.Setup("", new Coordinates(null, null, backHeight), List.of(section)));
    }

    /** From the present station. */
    FieldRow add(FieldLine line, ObservationType type, String target, Reading value) {
        if (station.isEmpty()) {
            station = mark + "?" + ++unnamed;
            warn(line, message("the station of these sights has no name, and is called {0}.", Message.points(station)));
        }
        if (!station.equals(target)) {
            return add(new FieldRow(line, type, station, target, value.used()));
        }
        warn(
                line,
                message(
                        "the station {0} sights a point of its own name, which is"
                                + " called {0}#2. One of the two names is wrong.",
                        station));
        return add(new FieldRow(line, type, station, target + "#2", value.used()));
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
        row.with(
                        NetworkColumn.IH,
                        instrumentHeight == null
                                ? null
                                : instrumentHeight.used().base())
                .with(
                        NetworkColumn.TH,
                        targetHeight == null ? null : targetHeight.used().base());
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

    /** Ends the reading: checks it against the instrument, and accounts for the rest. */
    List<Layer> layers() {
        newSet();
        if (rows.isEmpty() && points.isEmpty()) {
            throw new DataException(message("{0} holds no measurement and no point that Osnowa can read.", file));
        }
        Layer listed = points.layer(setups, file, job);
        InstrumentCheck.report(setups, points.areAxesOpen(), file, job);
        FieldAccount.report(records, file, job);
        return rows.isEmpty()
                ? List.of(listed)
                : List.of(listed, FieldRow.layer(rows, String.valueOf(file.getFileName())));
    }
}
