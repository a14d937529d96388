package org.osnowa.edit.change;

import static org.osnowa.io.table.NetworkColumn.AXIS;
import static org.osnowa.io.table.NetworkColumn.ID;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Row;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.Quantity;
import org.osnowa.network.SurveyPoint;
import org.osnowa.project.Project;
import org.osnowa.project.settings.DisplayOptions;
import org.osnowa.project.settings.Settings;

/** A draft with the network that it reads as. Only a draft that can be read gets one. */
public final class Revision {
    /** The row of an observation that is a weighted point's coordinate. */
    public static final int NO_ROW = -1;

    private final Draft draft;
    private final Project project;
    private final List<Message> warnings;
    private final Map<String, Integer> pointNumbers = new HashMap<>();
    private final Map<String, Row> listed = new HashMap<>();
    private final Set<Unit> units = EnumSet.noneOf(Unit.class);
    private final Unit angles;
    private final boolean usesPlane;
    private final boolean usesHeight;
    /** For each row, and for one past the last, its first observation: a whole vector has three. */
    private final int[] firsts;

    private Revision(Draft draft, Project project, List<Message> warnings) {
        this.draft = draft;
        this.project = project;
        this.warnings = warnings;
        network().points().forEach(point -> pointNumbers.put(point.id(), pointNumbers.size()));
        // The tables ask for these on the event thread, which must not walk the network.
        List<Observation> observations = network().observations();
        observations.forEach(observation -> units.add(observation.unit()));
        angles = project.angles();
        usesPlane = observations.stream().anyMatch(any -> any.quantity().usesPlane());
        usesHeight = observations.stream().anyMatch(any -> any.quantity().usesHeight());
        int id = ID.in(draft.points().schema());
        draft.points().rows().forEach(row -> listed.putIfAbsent(row.name(id), row));
        List<Row> rows = draft.observations().rows();
        int axis = AXIS.in(draft.observations().schema());
        firsts = new int[rows.size() + 1];
        for (int row = 0; row < rows.size(); row++) {
            firsts[row + 1] = firsts[row]
                    + ((observation(row).quantity() instanceof Quantity.Vector
                                            || observation(row).quantity() instanceof Quantity.Baseline)
                                    && rows.get(row).text(axis).isEmpty()
                            ? 3
                            : 1);
        }
    }

    /** Throws a {@link DataException} that says what cannot be read. */
    public static Revision of(Draft draft, Job job) {
        draft.settings().check(Settings.STORED);
        Job reading = job.part();
        Project project = draft.epoch().project(reading);
        return new Revision(draft, project, reading.messages());
    }

    /** Keeps the network where the other draft only shows it differently. */
    @SuppressWarnings("ReferenceEquality") // An untouched table is the same object
    public Revision next(Draft other, Job job) {
        other.settings().check(Settings.STORED);
        boolean sameNetwork = other.shown() == draft.shown()
                && other.points() == draft.points()
                && other.observations() == draft.observations()
                && Settings.STORED.stream()
                        .allMatch(setting -> DisplayOptions.ALL.contains(setting)
                                || other.settings()
                                        .texts(setting)
                                        .equals(draft.settings().texts(setting)));
        return sameNetwork ? new Revision(other, project.showing(other.settings()), warnings) : of(other, job);
    }

    public Draft draft() {
        return draft;
    }

    public Project project() {
        return project;
    }

    /** The project's first epoch, whichever is shown. */
    public Revision ofFirstEpoch(Job job) {
        return draft.shown() == 0 ? this : of(draft.showing(0), job);
    }

    public Network network() {
        return project.network();
    }

    public @Nullable Crs crs() {
        return project.crs();
    }

    /** Those that the observations are given in. */
    public Set<Unit> units() {
        return Collections.unmodifiableSet(units);
    }

    /** The unit that angles are shown in. */
    public Unit angles() {
        return angles;
    }

    public boolean usesPlane() {
        return usesPlane;
    }

    public boolean usesHeight() {
        return usesHeight;
    }

    public List<Message> warnings() {
        return warnings;
    }

    public Optional<SurveyPoint> point(String id) {
        return Optional.ofNullable(pointNumbers.get(id)).map(network().points()::get);
    }

    /** A point's place in the network's list, or −1. */
    public int numberOf(String id) {
        return pointNumbers.getOrDefault(id, -1);
    }

    /** Null for a point that only the observations name. */
    public @Nullable Row pointRow(String id) {
        return listed.get(id);
    }

    public int observationRows() {
        return firsts.length - 1;
    }

    /** Of a vector, its first component. */
    public Observation observation(int row) {
        return network().observations().get(firsts[row]);
    }

    /** The places of a row's observations in the network's list. */
    public IntStream observationsOf(int row) {
        return IntStream.range(firsts[row], firsts[row + 1]);
    }

    public int rowOf(int observation) {
        int found = Arrays.binarySearch(firsts, observation);
        return observation >= firsts[observationRows()] ? NO_ROW : found >= 0 ? found : -found - 2;
    }

    /** The rows of the observations that name any of these points. */
    public BitSet rowsNaming(Set<String> ids) {
        BitSet rows = new BitSet();
        IntStream.range(0, ids.isEmpty() ? 0 : observationRows())
                .filter(row ->
                        !Collections.disjoint(ids, observation(row).quantity().points()))
                .forEach(rows::set);
        return rows;
    }

    /** Those of the points that are control and have a position. */
    public List<String> controlAmong(Collection<String> ids) {
        return ids.stream()
                .flatMap(id -> point(id).stream())
                .filter(point -> point.position() != null && point.role().isControl())
                .map(SurveyPoint::id)
                .toList();
    }

    public boolean hasPlanned() {
        return network().observations().stream()
                .anyMatch(observation -> observation.enabled() && observation.isPlanned());
    }
}
