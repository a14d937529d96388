package org.osnowa.adjust;

import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.diagnosis.Undetermined;
import org.osnowa.adjust.diagnosis.Undetermined.Finding;
import org.osnowa.adjust.model.Estimate;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.Surface;
import org.osnowa.adjust.rough.RoughCoordinates;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

/** Adjusts a network by least squares, or analyses one that is only planned. */
public final class Adjuster {
    private Adjuster() {}

    /**
     * Returns a converged result with its points in the network's units, or throws a {@link DataException} that says
     * why there is none.
     */
    public static Adjustment adjust(Network given, AdjustOptions options, Job job) {
        RelativeHeights heights = RelativeHeights.of(given.inMetres(), options.height(), job);
        MisfitSearch.Outcome outcome = new MisfitSearch(heights.network(), options, job).run();
        Adjustment result = outcome.result();
        return new Adjustment(
                given.units().areMetres()
                        ? result.points()
                        : result.points().stream()
                                .map(point -> point.fromMetres(given.units()))
                                .toList(),
                result.observations(),
                result.fit(),
                result.derived(),
                result.conditions(),
                result.leftOut(),
                options,
                outcome.suspects(),
                heights.points(),
                outcome.effects());
    }

    static Adjustment solved(Network network, AdjustOptions options, Job job) {
        long planned = network.observations().stream()
                .filter(observation -> observation.enabled() && observation.isPlanned())
                .count();
        if (planned == 0) {
            return dropping(network, options, job, rest -> RestartFromScratch.adjust(rest, options, job));
        }
        if (network.observations().stream()
                .allMatch(observation -> !observation.enabled() || observation.isPlanned() || observation.isExact())) {
            return analysed(network, options, job);
        }
        job.warn(message(
                "{0} {0|observation|observations} with no value, the first being the {1}, count as"
                        + " planned: the deviations are those to expect once all are measured.",
                planned,
                network.observations().stream()
                        .filter(observation -> observation.enabled() && observation.isPlanned())
                        .findFirst()
                        .orElseThrow()
                        .describe()));
        return partlyPlanned(network, options, job);
    }

    /** The given and the computed rough positions by point id, for a map of a network that is not yet adjusted. */
    public static Map<String, Position> roughPositions(Network network, Job job) {
        Model model = new Model(network.inMetres());
        Estimate estimate = Estimate.given(model);
        RoughCoordinates.complete(model, estimate, Surface.PLANE, job);
        return model.allPoints()
                .filter(estimate::isPlaced)
                .boxed()
                .collect(Collectors.toMap(
                        point -> model.point(point).id(),
                        point -> network.units().fromMetres(estimate.gridPosition(point))));
    }

    private static Adjustment analysed(Network network, AdjustOptions options, Job job) {
        return dropping(network, options, job, rest -> new SingleAdjustment(rest, options, false, job).analyse());
    }

    /** Leaves out, where that is asked for, what cannot be determined, until the rest can. */
    private static Adjustment dropping(
            Network whole, AdjustOptions options, Job job, Function<Network, Adjustment> work) {
        List<Finding> leftOut = new ArrayList<>();
        Network network = whole;
        while (true) {
            try {
                Adjustment result = work.apply(network);
                leftOut.forEach(finding -> job.warn(finding.leftOut()));
                List<AdjustedObservation> observations = leftOut.isEmpty()
                        ? result.observations()
                        : IntStream.range(0, whole.observations().size())
                                .mapToObj(i -> result.observations().get(i).residual() == null
                                        ? AdjustedObservation.unused(
                                                whole.observations().get(i))
                                        : result.observations().get(i))
                                .toList();
                return new Adjustment(
                        result.points(),
                        observations,
                        result.fit(),
                        result.derived(),
                        result.conditions(),
                        leftOut,
                        options);
            } catch (Undetermined undetermined) {
                Network rest = without(network, undetermined.findings());
                if (!options.dropUndetermined()) {
                    throw undetermined;
                }
                leftOut.addAll(undetermined.findings());
                if (rest.equals(network) || rest.observations().stream().noneMatch(Observation::enabled)) {
                    throw new DataException(
                            message("Nothing is left to adjust. {0}", Finding.lines(leftOut)), undetermined);
                }
                network = withDatum(rest, network, job);
            }
        }
    }

    /** Where a free network's datum points have gone with its loose part, the points that are left take their place. */
    private static Network withDatum(Network rest, Network whole, Job job) {
        Predicate<SurveyPoint> datum = point -> point.role() == Role.DATUM;
        Set<String> placed = rest.observations().stream()
                .filter(any -> any.enabled() && any.quantity().usesPlane())
                .flatMap(any -> any.quantity().points().stream())
                .collect(Collectors.toSet());
        if (placed.isEmpty()
                || whole.points().stream().filter(datum).count() < 2
                || rest.points().stream().anyMatch(point -> point.role().isControl() && !datum.test(point))
                || rest.points().stream()
                                .filter(datum)
                                .filter(point -> placed.contains(point.id()))
                                .count()
                        >= 2) {
            return rest;
        }
        job.warn(message("Too few datum points are left, so all the points that are kept carry the datum."));
        boolean levelled = rest.points().stream().anyMatch(point -> point.heightRole() != Role.FREE);
        return rest.withPoints(rest.points().stream()
                .map(point -> placed.contains(point.id())
                        ? point.withRoles(Role.DATUM, levelled ? point.heightRole() : Role.DATUM)
                        : point)
                .toList());
    }

    /** A point keeps its height if only its position is open, and the other way round; a rough value never stays. */
    private static Network without(Network network, List<Finding> findings) {
        Set<String> unplaced = findings.stream()
                .filter(finding -> !finding.inHeight())
                .flatMap(finding -> finding.points().stream())
                .collect(Collectors.toSet());
        Set<String> unlevelled = findings.stream()
                .filter(Finding::inHeight)
                .flatMap(finding -> finding.points().stream())
                .collect(Collectors.toSet());
        Network rest = network.without(observation -> observation.quantity().points().stream()
                .anyMatch(id -> (observation.quantity().usesPlane() && unplaced.contains(id))
                        || (observation.quantity().usesHeight() && unlevelled.contains(id))));
        Set<String> observed = rest.observations().stream()
                .filter(Observation::enabled)
                .flatMap(observation -> observation.quantity().points().stream())
                .collect(Collectors.toSet());
        return rest.withPoints(network.points().stream()
                .filter(point -> observed.contains(point.id())
                        || point.role() == Role.FIXED
                        || !(unplaced.contains(point.id()) || unlevelled.contains(point.id())))
                .map(point -> point.at(
                        unplaced.contains(point.id()) ? null : point.position(),
                        unlevelled.contains(point.id()) ? null : point.height()))
                .toList());
    }

    /** The measured observations give the coordinates and the residuals; all together give the deviations. */
    private static Adjustment partlyPlanned(Network network, AdjustOptions options, Job job) {
        Adjustment measured;
        try {
            measured = solved(
                    network.without(Observation::isPlanned),
                    new AdjustOptions(
                            options.surface(),
                            options.height(),
                            options.method(),
                            options.blunders(),
                            options.scaling(),
                            false,
                            true,
                            options.testConfidence(),
                            AdjustOptions.Requests.NONE),
                    job);
        } catch (DataException notOnTheirOwn) {
            job.warn(message(
                    "The measured observations cannot be adjusted on their own, so the coordinates are only rough. {0}",
                    notOnTheirOwn.getMessage()));
            return analysed(network, options, job);
        }
        List<Observation> kept = measured.observations().stream()
                .map(AdjustedObservation::observation)
                .collect(Collectors.toCollection(ArrayList::new));
        IntStream.range(0, kept.size())
                .forEach(i -> kept.set(
                        i,
                        measured.observations().get(i).flag() == AdjustedObservation.Flag.REJECTED
                                ? kept.get(i).disabled()
                                : network.observations().get(i)));
        Adjustment design = analysed(placedAs(network.withObservations(kept), measured), options, job);
        List<AdjustedObservation> observations = IntStream.range(0, kept.size())
                .mapToObj(i -> (measured.observations().get(i).residual() != null ? measured : design)
                        .observations()
                        .get(i))
                .toList();
        Fit fit = design.fit();
        return new Adjustment(
                design.points(),
                observations,
                new Fit(
                        fit.unknowns(),
                        fit.dof(),
                        fit.defect(),
                        measured.fit().iterations(),
                        measured.test(),
                        Scaling.A_PRIORI,
                        measured.fit().squares(),
                        measured.fit().components()),
                design.derived().withEffectsOf(measured.derived()),
                measured.conditions(),
                design.leftOut(),
                options);
    }

    /** With the adjusted coordinates as rough ones. */
    static Network placedAs(Network network, Adjustment adjustment) {
        Map<String, AdjustedPoint> moved = adjustment.points().stream()
                .collect(Collectors.toMap(point -> point.point().id(), point -> point));
        return network.withPoints(network.points().stream()
                .map(point -> placedAs(point, moved.get(point.id())))
                .toList());
    }

    private static SurveyPoint placedAs(SurveyPoint point, @Nullable AdjustedPoint adjusted) {
        return adjusted == null
                ? point
                : point.at(
                        adjusted.position() != null ? adjusted.position() : point.position(),
                        adjusted.height() != null ? adjusted.height() : point.height());
    }
}
