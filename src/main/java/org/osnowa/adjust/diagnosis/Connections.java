package org.osnowa.adjust.diagnosis;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.points;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.osnowa.adjust.diagnosis.Undetermined.Finding;
import org.osnowa.adjust.model.Model;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.network.Axis;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

/** What can be told from which points the observations join, before any number is computed. */
public final class Connections {
    private Connections() {}

    public static void check(Model model, Job job) {
        if (model.observationCount() == 0) {
            throw new DataException(message("There is nothing to adjust: the network has no enabled observation."));
        }
        for (SurveyPoint point : model.network().points()) {
            if (point.role() == Role.FIXED
                    && point.position() == null
                    && model.uses(model.number(point.id()), Axis.NORTH) > 0) {
                throw new DataException(point.place()
                        .says(message(
                                "point {0} is fixed but has no coordinates, only a height;"
                                        + " for that write h_role fixed and role free",
                                points(point.id()))));
            }
        }
        List<Finding> findings = new ArrayList<>();
        List<String> unobserved = model.ids(model.allPoints().filter(point -> isUnobserved(model, point)));
        if (!unobserved.isEmpty()) {
            findings.add(new Finding(
                    unobserved,
                    false,
                    message(
                            "{0|Point|Points} {0} cannot be determined: no enabled observation"
                                    + " names {0|it|them}. Check the spelling of the names.",
                            points(unobserved))));
        }
        findings.addAll(looseParts(model, Axis.NORTH, job));
        findings.addAll(looseParts(model, Axis.HEIGHT, job));
        List<String> lone = model.ids(Arrays.stream(loneDirections(model)).map(model::station));
        if (!lone.isEmpty()) {
            job.warn(message(
                    "A set at {0|station|stations} {0} has only one direction, which fixes nothing: its"
                            + " orientation absorbs it. Add a second target, or check the set column.",
                    points(lone)));
        }
        if (!findings.isEmpty()) {
            throw new Undetermined(findings);
        }
    }

    /** The directions that are alone in their sets. */
    static int[] loneDirections(Model model) {
        int[] sizes = new int[model.extraCount()];
        model.allObservations().filter(i -> model.set(i) != Model.NONE).forEach(i -> sizes[model.set(i)]++);
        return model.allObservations()
                .filter(i -> model.set(i) != Model.NONE && sizes[model.set(i)] == 1)
                .toArray();
    }

    private static boolean isUnobserved(Model model, int point) {
        return model.uses(point, Axis.NORTH) + model.uses(point, Axis.HEIGHT) == 0
                && !model.isFixed(point)
                && model.point(point).heightRole() != Role.FIXED;
    }

    /** Parts that hold no fixed or observed coordinate, and no datum point. */
    private static List<Finding> looseParts(Model model, Axis axis, Job job) {
        boolean inHeight = axis == Axis.HEIGHT;
        Predicate<Quantity> joining = inHeight ? Quantity::usesHeight : Quantity::usesPlane;
        BitSet anchors = new BitSet();
        model.allPoints()
                .filter(point -> model.point(point).role(axis) == Role.FIXED)
                .forEach(anchors::set);
        model.allObservations()
                .filter(i -> model.target(i) == Model.NONE
                        && joining.test(model.observation(i).quantity()))
                .forEach(i -> anchors.set(model.station(i)));
        List<List<Integer>> parts = model.parts(joining);
        Map<Boolean, List<List<Integer>>> byDatum = parts.stream()
                .filter(part -> part.stream().noneMatch(anchors::get))
                .collect(Collectors.partitioningBy(part -> model.hasDatumPoints(part, axis)));
        List<List<Integer>> loose = requireNonNull(byDatum.get(false));
        if (!parts.isEmpty() && loose.size() == parts.size()) {
            throw new DataException(
                    inHeight
                            ? message("No observed height is fixed, so the network has no height. Give the control"
                                    + " the h_role fixed or weighted; or adjust a free network,"
                                    + " with the role datum or {--datum} free.")
                            : message("No observed point is fixed, so the network has no position. Give the control"
                                    + " the role fixed or weighted; or adjust a free network,"
                                    + " with the role datum or {--datum} free."));
        }
        if (parts.size() > 1 && !requireNonNull(byDatum.get(true)).isEmpty()) {
            job.warn(message(
                    "The network is in {0} disconnected parts, which begin with points {1}. Each free part has a"
                            + " datum of its own, so its {2} against the others is not measured.",
                    parts.size(),
                    points(model.ids(parts.stream().mapToInt(part -> part.get(0)))),
                    inHeight ? tr("height") : tr("position")));
        }
        return loose.stream()
                .map(part -> model.ids(part.stream().mapToInt(point -> point)))
                .map(ids -> new Finding(
                        ids,
                        inHeight,
                        message(
                                "Points {0} form a part that is disconnected from the rest and has no fixed"
                                        + " {1}. Observe between the parts, or fix points in this one.",
                                points(ids), inHeight ? tr("height") : tr("position"))))
                .toList();
    }
}
