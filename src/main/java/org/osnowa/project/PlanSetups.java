package org.osnowa.project;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.osnowa.adjust.Fit;
import org.osnowa.adjust.Scaling;
import org.osnowa.adjust.plan.Demands;
import org.osnowa.adjust.plan.Plan;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.Place;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;
import org.osnowa.project.settings.DisplayOptions;
import org.osnowa.project.settings.PlanOptions;
import org.osnowa.report.ReportTable;
import org.osnowa.report.ResultTables;
import org.osnowa.report.Values;
import org.osnowa.tool.Arguments;

/** A plan's demands, and its list of what to measure at each station. */
public final class PlanSetups {
    private static final String COST = "cost";

    private PlanSetups() {}

    /**
     * For a project that has a plan, the list of its planned observations as they now are, so that it follows the
     * user's edits. Empty for any other, and where points were left out.
     */
    public static Optional<Layer> of(AdjustedProject result, Job job) {
        Project project = result.project();
        if (!PlanOptions.areIn(project.arguments())
                || !result.adjustment().leftOut().isEmpty()
                || project.network().observations().stream().noneMatch(one -> one.enabled() && one.isPlanned())) {
            return Optional.empty();
        }
        Demands costs = demands(project, project.arguments(), Double.POSITIVE_INFINITY);
        return Optional.of(layer(Plan.setupsOf(project.network(), result.adjustment(), costs, job)));
    }

    /** The tolerance is for the ellipse as it is drawn, and for the height's interval of the same probability. */
    public static Demands demands(Project project, Arguments asked, double millimetres) {
        Layer table = requireNonNull(project.tables().observations());
        int column = table.schema().indexOf(COST);
        Map<Place, Double> costs = new HashMap<>();
        table.rows().forEach(row -> costs.put(row.place(), cost(row, column)));
        List<Observation> observations = project.network().observations();
        double metres = Unit.M.smallToBase(millimetres);
        Optional<Double> confidence = project.arguments().find(DisplayOptions.CONFIDENCE);
        Fit stated = new Fit(0, 0, List.of(), 0, null, Scaling.A_PRIORI, 0, List.of());
        return new Demands(
                metres / confidence.map(stated::confidenceFactor).orElse(1.0),
                metres / confidence.map(stated::intervalFactor).orElse(1.0),
                asked.get(PlanOptions.REDUNDANCY),
                asked.get(PlanOptions.SETUP_COST),
                asked.get(PlanOptions.SIGHT_COST),
                number -> costs.getOrDefault(observations.get(number).place(), Double.NaN));
    }

    private static double cost(Row row, int column) {
        try {
            return row.text(column).isEmpty() ? Double.NaN : PlanOptions.below(1e15, row.text(column));
        } catch (IllegalArgumentException problem) {
            throw new DataException(row.place().says(Message.plain(COST + " " + problem.getMessage())), problem);
        }
    }

    public static Layer layer(List<Plan.Setup> setups) {
        return new LayerBuilder<>(OwnLayers.SETUPS, setups)
                .text(NetworkColumn.STATION.header(), Plan.Setup::station)
                .real(COST, setup -> Decimals.rounded(setup.cost(), 6))
                .text("measure", PlanSetups::work)
                .table();
    }

    /** The list as a report shows it. */
    public static ReportTable table(Layer setups) {
        return ResultTables.of(new Values().rows(OwnLayers.SETUPS, setups), true, List.of(), Unit.GON)
                .get(1);
    }

    private static String work(Plan.Setup setup) {
        Map<ObservationType, String> targets = setup.observations().stream()
                .map(Observation::quantity)
                .collect(Collectors.groupingBy(
                        Quantity::type, TreeMap::new, Collectors.mapping(PlanSetups::targets, joining(", "))));
        return targets.entrySet().stream()
                .map(some -> Words.term(some.getKey()) + ": " + some.getValue())
                .collect(joining("; "));
    }

    /** Its points after the station; or the station itself, where it has no other. */
    private static String targets(Quantity quantity) {
        List<String> points = quantity.points();
        return String.join("–", points.subList(Math.min(1, points.size() - 1), points.size()));
    }
}
