package org.osnowa.edit.analysis;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.AdjustedPoint;
import org.osnowa.adjust.SuspectControl;
import org.osnowa.adjust.diagnosis.Undetermined;
import org.osnowa.adjust.standard.Compliance;
import org.osnowa.core.Background;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Failures;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.UsageException;
import org.osnowa.edit.change.Revision;
import org.osnowa.geodesy.Position;
import org.osnowa.layers.PreviewLayers;
import org.osnowa.layers.ResultLayers;
import org.osnowa.layers.Schematic;
import org.osnowa.map.MapLayer;
import org.osnowa.map.MapScene;
import org.osnowa.network.Network;
import org.osnowa.network.SurveyPoint;
import org.osnowa.project.AdjustedProject;
import org.osnowa.project.Project;
import org.osnowa.project.ProjectMaps;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.project.settings.DisplayOptions;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.report.AdjustmentSummary;
import org.osnowa.report.Verdict;
import org.osnowa.tool.Arguments;

/** All that the window shows of one revision: its map, its problems and, if it was adjusted, the result. */
public final class Analysis {
    /** Up to so many points, rough positions are computed afresh after every edit. */
    private static final int QUICK_TO_PLACE = 3000;

    /** @param partial whether undetermined points were left out although the settings do not ask for that */
    private record Outcome(AdjustedProject result, boolean partial, List<Message> warnings) {}

    private final Revision revision;
    private final @Nullable Outcome outcome;
    private final MapScene scene;
    private final NetworkIndex index;
    private final List<Problem> problems;
    private final String headline;
    private final Map<String, Integer> adjustedNumbers = new HashMap<>();

    private Analysis(
            Revision revision, @Nullable Outcome outcome, List<Problem> failures, @Nullable Analysis earlier, Job job) {
        this.revision = revision;
        this.outcome = outcome;
        Network network = revision.network();
        Job placing = job.part();
        Map<String, Position> positions = new HashMap<>();
        List<AdjustedPoint> adjusted =
                outcome == null ? List.of() : outcome.result.adjustment().points();
        for (AdjustedPoint point : adjusted) {
            adjustedNumbers.put(point.point().id(), adjustedNumbers.size());
            Optional.ofNullable(point.position())
                    .ifPresent(position -> positions.put(point.point().id(), position));
        }
        boolean schematic = Schematic.suits(network);
        List<SurveyPoint> rest = network.points().stream()
                .filter(point -> !(schematic ? adjustedNumbers : positions).containsKey(point.id()))
                .toList();
        if (schematic) {
            positions.putAll(Schematic.of(network).positions());
        } else if (outcome == null || !outcome.result.adjustment().leftOut().isEmpty()) {
            rough(network, earlier, placing).forEach(positions::putIfAbsent);
        }
        if (outcome != null && positions.isEmpty()) {
            placing.warn(
                    message("No point has a position, so the map is empty. The heights are in the table of points."));
        }
        CompletableFuture<NetworkIndex> indexing = Background.start(() -> new NetworkIndex(revision, positions));
        MapScene results = outcome == null ? MapScene.EMPTY : ProjectMaps.adjusted(outcome.result, job);
        // What an adjustment left out stays on the map, to be mended there.
        Set<String> outside = rest.stream()
                .map(SurveyPoint::id)
                .filter(positions::containsKey)
                .collect(Collectors.toSet());
        List<MapLayer> unadjusted = ProjectMaps.unadjusted(
                rest,
                outcome == null
                        ? network.observations()
                        : revision.rowsNaming(outside).stream()
                                .mapToObj(revision::observation)
                                .toList(),
                positions,
                revision.crs(),
                job);
        scene = MapScene.of(
                        Stream.concat(unadjusted.stream(), results.layers().stream())
                                .toList(),
                        results.exaggerations(),
                        revision.crs())
                .asSchematic(schematic);
        index = Background.join(indexing);
        problems = Stream.of(
                        failures.stream(),
                        outcome == null ? Stream.<Problem>of() : Problems.of(revision, outcome.result).stream(),
                        Stream.concat(warnings().stream(), placing.messages().stream())
                                .filter(warning -> !hasItsOwnLine(warning))
                                .distinct()
                                .map(warning -> Problems.worded(Problem.Kind.NOTE, warning, revision)))
                .flatMap(some -> some)
                .toList();
        headline = summedUp();
    }

    private boolean hasItsOwnLine(Message warning) {
        return outcome != null
                && Stream.concat(
                                outcome.result.adjustment().leftOut().stream().map(Undetermined.Finding::leftOut),
                                outcome.result.adjustment().suspectControl().stream()
                                        .map(SuspectControl::message))
                        .anyMatch(warning::equals);
    }

    /** The network as it is given, with new points at their rough positions. */
    public static Analysis preview(Revision revision, @Nullable Analysis earlier, Job job) {
        return new Analysis(revision, null, List.of(), earlier, job);
    }

    /** Where the network cannot be adjusted, a preview with the reason among its problems. */
    public static Analysis adjusted(Revision revision, @Nullable Analysis earlier, Job job) {
        if (revision.observationRows() == 0) {
            return preview(revision, earlier, job);
        }
        // The map stays in the network's own system, where the edits are made.
        Project project =
                revision.project().showing(revision.draft().settings().without(List.of(SystemOptions.TO_CRS)));
        try {
            Outcome known = earlier != null && earlier.hasNetworkOf(revision) ? earlier.outcome : null;
            Outcome outcome = known != null
                    ? new Outcome(project.reusing(known.result, job.part()), known.partial, known.warnings)
                    : solved(project, job);
            return new Analysis(revision, outcome, List.of(), earlier, job);
        } catch (DataException | UsageException failure) {
            return new Analysis(
                    revision,
                    null,
                    failure instanceof Undetermined undetermined
                            ? Problems.undetermined(undetermined.findings())
                            : Problems.ofFailure(Failures.message(failure), revision),
                    earlier,
                    job);
        }
    }

    /** A point that has just been added must not take the others' ellipses away. */
    private static Outcome solved(Project project, Job job) {
        Job whole = job.part();
        try {
            return new Outcome(project.adjust(whole), false, whole.messages());
        } catch (Undetermined undetermined) {
            Job rest = job.part();
            try {
                return new Outcome(
                        project.showing(project.arguments().with(AdjustmentOptions.DROP, "true"))
                                .adjust(rest),
                        true,
                        rest.messages());
            } catch (DataException nothingLeft) {
                undetermined.addSuppressed(nothingLeft);
                throw undetermined;
            }
        }
    }

    private static Map<String, Position> rough(Network network, @Nullable Analysis earlier, Job job) {
        if (earlier == null
                || network.points().size() <= QUICK_TO_PLACE
                || network.points().stream()
                        .anyMatch(point -> point.position() == null
                                && earlier.index.position(point.id()).isEmpty())) {
            return PreviewLayers.roughPositions(network, job);
        }
        return network.points().stream()
                .collect(Collectors.toMap(
                        SurveyPoint::id,
                        point -> Optional.ofNullable(point.position())
                                .or(() -> earlier.index.position(point.id()))
                                .orElseThrow()));
    }

    public Revision revision() {
        return revision;
    }

    public boolean isOf(Revision other) {
        return revision.equals(other);
    }

    /** Whether the other revision differs at most in how it is shown. */
    @SuppressWarnings("ReferenceEquality") // Such a revision shares the object
    public boolean hasNetworkOf(Revision other) {
        return revision.network() == other.network();
    }

    public @Nullable AdjustedProject result() {
        return outcome == null ? null : outcome.result;
    }

    public boolean isPartial() {
        return outcome != null && outcome.partial;
    }

    /** The result in the output system, with the settings that give it again. */
    public AdjustedProject forExport(Job job) {
        Arguments settings = revision.draft().settings();
        return revision.project()
                .showing(isPartial() ? settings.with(AdjustmentOptions.DROP, "true") : settings)
                .reusing(requireNonNull(result()), job);
    }

    public MapScene scene() {
        return scene;
    }

    public NetworkIndex index() {
        return index;
    }

    public List<Problem> problems() {
        return problems;
    }

    public List<Message> warnings() {
        return Stream.concat(revision.warnings().stream(), outcome == null ? Stream.of() : outcome.warnings.stream())
                .toList();
    }

    /** For the status line. */
    public String headline() {
        return headline;
    }

    private String summedUp() {
        if (outcome == null) {
            return tr(
                    "{0} {0|point|points} and {1} {1|observation|observations}{2}",
                    revision.network().points().size(),
                    revision.observationRows(),
                    problems.isEmpty() || problems.get(0).kind() == Problem.Kind.NOTE
                            ? tr(", not adjusted")
                            : tr(", which cannot be adjusted"));
        }
        long leftOut = outcome.result.adjustment().leftOut().stream()
                .flatMap(finding -> finding.points().stream())
                .distinct()
                .count();
        int missing = outcome.result
                .layers()
                .extra(ResultLayers.OVER_TOLERANCE)
                .map(layer -> layer.rows().size())
                .orElse(0);
        String tolerance = revision.draft()
                .settings()
                .find(DisplayOptions.TOLERANCE)
                .map(Decimals::shortest)
                .filter(any -> leftOut == 0 || missing > 0)
                .map(limit -> (outcome.result.layers().ellipses().rows().isEmpty()
                                ? tr("The tolerance is for positions, so it tests nothing here.")
                                : missing == 0
                                        ? tr("The tolerance of {0} mm is met.", limit)
                                        : tr(
                                                "The tolerance of {0} mm is missed at {1} {1|point|points}.",
                                                limit, missing))
                        + " ")
                .orElse("");
        Compliance compliance = outcome.result.layers().compliance();
        return (compliance == null ? "" : Verdict.headline(compliance) + " ")
                + tolerance
                + Verdict.headline(outcome.result.adjustment())
                + (leftOut == 0 ? "" : tr("; {0} {0|point|points} left out", leftOut));
    }

    public String account() {
        return outcome == null
                ? headline() + ".\n"
                : AdjustmentSummary.forTheWindow(
                        outcome.result.adjustment(), outcome.result.layers(), revision.network(), revision.angles());
    }

    /** The magnification that ellipses are drawn at, if there is a result. */
    public Optional<Double> magnification() {
        return Optional.ofNullable(result())
                .map(result -> result.layers().scale().magnification());
    }

    /** A point's place among the results, or −1. */
    public int adjustedNumber(String id) {
        return adjustedNumbers.getOrDefault(id, -1);
    }
}
