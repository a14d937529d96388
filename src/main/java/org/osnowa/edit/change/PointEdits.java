package org.osnowa.edit.change;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.BACKSIGHT;
import static org.osnowa.io.table.NetworkColumn.HEIGHT;
import static org.osnowa.io.table.NetworkColumn.H_ROLE;
import static org.osnowa.io.table.NetworkColumn.ID;
import static org.osnowa.io.table.NetworkColumn.ROLE;
import static org.osnowa.io.table.NetworkColumn.SD_EAST;
import static org.osnowa.io.table.NetworkColumn.SD_HEIGHT;
import static org.osnowa.io.table.NetworkColumn.SD_NORTH;
import static org.osnowa.io.table.NetworkColumn.STATION;
import static org.osnowa.io.table.NetworkColumn.TARGET;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;
import org.osnowa.project.AdjustedProject;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** The edits of points. */
public final class PointEdits {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,15})$");
    private static final List<String> ENDS = NetworkColumn.headers(STATION, BACKSIGHT, TARGET);

    private PointEdits() {}

    /** The last listed name that ends in a number, counted on until it is unused. */
    public static String nextId(Revision revision) {
        int column = ID.in(revision.draft().points().schema());
        String last = revision.draft().points().rows().stream()
                .map(row -> row.name(column))
                .filter(NUMBERED.asMatchPredicate())
                .reduce((earlier, later) -> later)
                .orElse("0");
        MatchResult parts = NUMBERED.matcher(last).results().findFirst().orElseThrow();
        return LongStream.iterate(Long.parseLong(parts.group(2)) + 1, number -> number + 1)
                .mapToObj(number -> parts.group(1)
                        + "0"
                                .repeat(Math.max(
                                        0,
                                        parts.group(2).length()
                                                - Long.toString(number).length()))
                        + number)
                .filter(id -> revision.point(id).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    public static Edit add(String id, Role role, Position position) {
        return changing(tr("add point {0}", id), (revision, points) -> {
            requireNew(id, revision);
            points.set(id, ROLE, Words.keyword(role));
            points.move(id, position);
        });
    }

    public static Edit move(Map<String, Position> positions) {
        return changing(
                tr("move {0}", named(positions.keySet())), (revision, points) -> positions.forEach(points::move));
    }

    /**
     * Gives the points a role, in their position and their height alike.
     *
     * @param sd in the unit of the coordinates, for weighted points; else unused
     * @param settled if given, the result from which the points take their coordinates first
     */
    public static Edit setRole(Set<String> ids, Role role, String sd, @Nullable AdjustedProject settled) {
        Edit roles = changing(tr("make {0} {1}", named(ids), Words.term(role)), (revision, points) -> {
            if (settled != null) {
                settled.adjustment().points().stream()
                        .filter(point -> ids.contains(point.point().id()))
                        .forEach(point -> {
                            Optional.ofNullable(point.position())
                                    .ifPresent(at -> points.move(
                                            point.point().id(),
                                            point.hasEllipse()
                                                    ? new Position(rounded(at.north()), rounded(at.east()))
                                                    : at));
                            if (point.sdHeight() != null && point.sdHeight() > 0) {
                                points.set(
                                        point.point().id(),
                                        HEIGHT,
                                        Row.asText(rounded(requireNonNull(point.height()))));
                            }
                        });
            }
            for (String id : ids) {
                points.set(id, ROLE, Words.keyword(role));
                points.set(id, H_ROLE, "");
                if (role == Role.WEIGHTED) {
                    points.set(id, SD_HEIGHT, points.hasHeight(id) ? sd : "");
                    points.set(id, SD_NORTH, sd);
                    points.set(id, SD_EAST, sd);
                }
            }
        });
        // The setting that fixes points by name would overrule the new role.
        return new Edit(
                roles.title(),
                revision -> roles.change()
                        .apply(revision)
                        .withSettings(withoutFixing(revision.draft().settings(), ids)));
    }

    /** With the observations that name them, and with those rows. */
    public static Edit delete(Selection selection, Revision shown) {
        return deleteWhole(selection.withObservationsOfPoints(shown), shown);
    }

    /** For a selection that already has the observations of its points, as they are in the revision shown. */
    public static Edit deleteWhole(Selection selection, Revision shown) {
        return new Edit(tr("delete {0}", selection.describe()), revision -> {
            Draft draft = revision.draft()
                    .withObservations(ObservationEdits.without(
                            revision,
                            (revision.equals(shown) ? selection : selection.withObservationsOfPoints(revision))
                                    .observations()));
            if (selection.points().isEmpty()) {
                return draft;
            }
            PointChange points = new PointChange(revision);
            points.remove(selection.points());
            return draft.withPoints(points.layer())
                    .withSettings(inRequests(
                            withoutFixing(draft.settings(), selection.points()),
                            ids -> Collections.disjoint(ids, selection.points()) ? ids : List.of()));
        });
    }

    /**
     * Carries new names through the points, the observations and the settings. A point without coordinates may take
     * the name of another, which mends a slip.
     */
    static Draft renamed(Revision revision, PointChange points, Map<String, String> names) {
        List<String> merged = new ArrayList<>();
        Set<String> given = new HashSet<>();
        names.forEach((old, name) -> {
            if (name.isEmpty()) {
                throw new DataException(message("A point needs a name. To remove {0}, delete it.", old));
            }
            if (merges(revision, old, names)) {
                merged.add(old);
                return;
            }
            if (!given.add(name) || (revision.point(name).isPresent() && !names.containsKey(name))) {
                throw new DataException(message("There is a point {0} already.", name));
            }
            if (points.isListed(old)) {
                points.set(old, ID, name);
            }
        });
        points.remove(merged);
        Draft draft = revision.draft().withPoints(points.layer());
        if (names.isEmpty()) {
            return draft;
        }
        TableChange observations = new TableChange(draft.observations());
        revision.rowsNaming(names.keySet()).stream()
                .forEach(row -> ENDS.forEach(end -> Optional.ofNullable(names.get(observations.text(row, end)))
                        .ifPresent(name -> observations.set(row, end, name))));
        return draft.withObservations(observations.layer())
                .withSettings(inRequests(
                        draft.settings(),
                        ids -> ids.stream()
                                .map(id -> names.getOrDefault(id, id))
                                .toList()));
    }

    /** Whether a point without coordinates takes the name of one that keeps its own. */
    static boolean merges(Revision revision, String old, Map<String, String> names) {
        SurveyPoint point = revision.point(old).orElseThrow();
        String name = requireNonNull(names.get(old));
        return revision.point(name).isPresent()
                && !names.containsKey(name)
                && point.position() == null
                && point.height() == null;
    }

    static void requireNew(String id, Revision revision) {
        if (revision.point(id).isPresent()) {
            throw new DataException(message("There is a point {0} already.", id));
        }
    }

    /** The settings name points too. */
    private static Arguments inRequests(Arguments settings, UnaryOperator<List<String>> change) {
        Arguments changed = settings;
        for (Parameter<List<String>> request :
                List.of(AdjustmentOptions.BETWEEN, AdjustmentOptions.AREA, AdjustmentOptions.FIX)) {
            changed = changed.with(
                    request,
                    settings.all(request).stream()
                            .map(ids -> String.join(",", change.apply(ids)))
                            .toList());
        }
        return changed;
    }

    private static Arguments withoutFixing(Arguments settings, Set<String> ids) {
        return settings.with(
                AdjustmentOptions.FIX,
                settings.all(AdjustmentOptions.FIX).stream()
                        .flatMap(List::stream)
                        .filter(id -> !ids.contains(id))
                        .collect(joining(",")));
    }

    private static Edit changing(String title, BiConsumer<Revision, PointChange> change) {
        return new Edit(title, revision -> {
            PointChange points = new PointChange(revision);
            change.accept(revision, points);
            return revision.draft().withPoints(points.layer());
        });
    }

    /** To 0.01 mm. */
    private static double rounded(double metres) {
        return Math.rint(metres * 1e5) / 1e5;
    }

    private static String named(Set<String> ids) {
        return ids.size() == 1 ? tr("{0|point|points} {0}", ids) : tr("{0} {0|point|points}", ids.size());
    }
}
