package org.osnowa.project;

import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.osnowa.adjust.AdjustedPoint;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.DatumChoice;
import org.osnowa.adjust.epochs.Epoch;
import org.osnowa.core.Account;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.tool.Arguments;

/** Adjusts each of a project's epochs as a free network. */
final class EpochAdjuster {
    /** The test of the reference points is dense, and each of them keeps a column of every epoch's cofactors. */
    private static final int MOST_REFERENCE_POINTS = 1000;

    private static final int MOST_PRODUCT = 20_000_000;

    private final List<String> names;
    private final List<Project> projects = new ArrayList<>();
    private final Job job;

    EpochAdjuster(List<EpochTables> epochs, Job job) {
        this.job = job;
        names = epochs.stream().map(EpochTables::name).toList();
        for (EpochTables epoch : epochs) {
            Arguments free =
                    epoch.settings().without(List.of(AdjustmentOptions.FIX)).with(AdjustmentOptions.DATUM, "free");
            Project next = within(projects.size(), epoch.with(free)::project);
            Project first = projects.isEmpty() ? next : projects.get(0);
            if ((first.crs() != null && next.crs() != null)
                    ? !first.crs().mayBe(next.crs())
                    : !first.network().units().equals(next.network().units())) {
                throw new DataException(message(
                        "{0} and {1} are in different coordinate systems. Convert one of them first.",
                        names.get(0), epoch.name()));
            }
            projects.add(next);
        }
    }

    List<Project> projects() {
        return projects;
    }

    /** Those that are named, or else all that the first epoch shares with another. */
    Set<String> reference(Set<String> named) {
        List<Set<String>> ids = projects.stream()
                .map(project ->
                        project.network().points().stream().map(SurveyPoint::id).collect(Collectors.toSet()))
                .toList();
        Predicate<String> shared =
                id -> ids.get(0).contains(id) && ids.stream().skip(1).anyMatch(some -> some.contains(id));
        List<String> unknown = named.stream()
                .filter(id -> ids.stream().noneMatch(some -> some.contains(id)))
                .toList();
        if (!unknown.isEmpty()) {
            throw new DataException(message("{--reference} names {0}, which no epoch has.", Message.points(unknown)));
        }
        Set<String> reference =
                (named.isEmpty() ? ids.get(0) : named).stream().filter(shared).collect(Collectors.toSet());
        int most = Math.min(
                MOST_REFERENCE_POINTS, MOST_PRODUCT / Math.max(1, ids.get(0).size()));
        if (reference.size() > most) {
            throw new DataException(message(
                    "At most {0} reference points can be tested, but there are {1}."
                            + " Name those on firm ground in {--reference}.",
                    most, reference.size()));
        }
        return reference;
    }

    List<Epoch> adjust(Set<String> reference, Set<String> named) {
        List<Epoch> epochs = new ArrayList<>();
        for (Project project : projects) {
            epochs.add(within(epochs.size(), part -> {
                Network free = free(project.network(), part);
                Network network = epochs.isEmpty() || !free.hasGnss() ? free : placedAs(free, epochs.get(0), reference);
                Arguments settings = project.arguments()
                        .without(
                                List.of(AdjustmentOptions.BETWEEN, AdjustmentOptions.AREA, AdjustmentOptions.RELATIVE));
                Adjustment adjustment =
                        new Project(settings, project.tables(), network, project.crs(), settings).adjustment(part);
                Set<String> missing = new LinkedHashSet<>(named);
                adjustment.points().stream()
                        .filter(AdjustedPoint::isNew)
                        .forEach(point -> missing.remove(point.point().id()));
                if (!missing.isEmpty()) {
                    part.warn(message("It lacks the reference {0|point|points} {0}.", Message.points(missing)));
                }
                return new Epoch(names.get(epochs.size()), network, adjustment, reference, part);
            }));
        }
        return epochs;
    }

    private static Network free(Network network, Job job) {
        if (network.observations().stream().anyMatch(any -> any.quantity().type() == ObservationType.COORDINATE)) {
            job.warn(message("Observed and weighted coordinates take no part, since an epoch is a free network."));
        }
        List<Observation> planned = network.observations().stream()
                .filter(any -> any.enabled() && any.isPlanned())
                .toList();
        if (!planned.isEmpty()) {
            Account.warn(
                    job,
                    planned.get(0).place().table(),
                    planned.size(),
                    planned.get(0)
                            .place()
                            .says(message(
                                    "{0} {0|observation has|observations have} no value,"
                                            + " and {0|takes|take} no part; this is the first.",
                                    planned.size())));
        }
        return DatumChoice.FREE.apply(network.without(Observation::isPlanned));
    }

    /** Baselines that start metres apart would be tilted against each other by the Earth's curvature. */
    private static Network placedAs(Network network, Epoch first, Set<String> reference) {
        Map<String, AdjustedPoint> known = first.adjustment().points().stream()
                .filter(point ->
                        reference.contains(point.point().id()) && point.hasEllipse() && point.sdHeight() != null)
                .collect(Collectors.toMap(point -> point.point().id(), point -> point));
        return network.points().stream().noneMatch(point -> known.containsKey(point.id()))
                ? network
                : network.withPoints(network.points().stream()
                        .map(point -> Optional.ofNullable(known.get(point.id()))
                                .map(same ->
                                        point.at(same.position(), same.height()).withRoles(Role.DATUM, Role.DATUM))
                                .orElseGet(() -> point.withRoles(Role.FREE, Role.FREE)))
                        .toList());
    }

    private <T> T within(int epoch, Function<Job, T> work) {
        return EpochTables.within(names.get(epoch), work, job);
    }
}
