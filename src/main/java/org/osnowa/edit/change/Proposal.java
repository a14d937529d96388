package org.osnowa.edit.change;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.GlobalTest;
import org.osnowa.adjust.plan.Plan;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.Words;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;
import org.osnowa.network.SurveyPoint;
import org.osnowa.project.OpenSights;
import org.osnowa.project.PlanSetups;
import org.osnowa.project.settings.PlanOptions;
import org.osnowa.report.ReportTable;
import org.osnowa.report.Values;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/**
 * A plan for a network, and the tables that carry it: the user's spare candidates are disabled, and of the added ones
 * only the chosen remain.
 */
public record Proposal(Draft draft, Plan plan, int candidates) {

    /** The set of directions that are added where some are measured already, since the circle will lie otherwise. */
    private static final String NEW_SET = "plan";

    /** Throws {@link DataException} where there is none. */
    public static Proposal of(Revision given, Arguments asked, Job job) {
        Revision full = Revision.of(withSights(given, OpenSights.of(given.project(), asked, job)), job.quiet());
        int candidates = (int) IntStream.range(0, full.observationRows())
                .mapToObj(full::observation)
                .filter(one -> one.enabled() && one.isPlanned() && !one.isExact())
                .count();
        long disabled = IntStream.range(0, full.observationRows())
                .mapToObj(full::observation)
                .filter(one -> !one.enabled() && one.isPlanned())
                .count();
        if (disabled > 0) {
            job.warn(message(
                    "{0} planned {0|observation is|observations are} disabled, and so no"
                            + " {0|candidate|candidates}. Enable them to plan afresh.",
                    disabled));
        }
        if (candidates == 0) {
            throw new DataException(message(
                    "There are no candidates. Enable or add observations without a value, or give {--sights}."));
        }
        Set<String> observed = full.network().observations().stream()
                .filter(Observation::enabled)
                .flatMap(one -> one.quantity().points().stream())
                .collect(Collectors.toSet());
        List<String> unreached = full.network().points().stream()
                .filter(point ->
                        !point.role().isControl() && !point.heightRole().isControl() && !observed.contains(point.id()))
                .map(SurveyPoint::id)
                .toList();
        if (!unreached.isEmpty()) {
            throw new DataException(
                    message("No candidate reaches {0}. Add candidates there.", Message.points(unreached)));
        }
        Adjustment whole = full.project().adjustment(job.quiet());
        GlobalTest test = whole.test();
        if ((test != null && test.sigma0() > test.upper()) || !whole.blunders().isEmpty()) {
            job.warn(message("The measured observations fail their tests, but the plan trusts"
                    + " their stated deviations. Adjust and mend them first."));
        }
        Plan plan = Plan.of(
                full.network(),
                whole,
                PlanSetups.demands(full.project(), asked, asked.get(PlanOptions.TOLERANCE)),
                job);
        BitSet spare = new BitSet();
        plan.spare().stream().map(full::rowOf).forEach(spare::set);
        TableChange table = new TableChange(full.draft().observations());
        spare.get(0, given.observationRows()).stream().forEach(row -> table.set(row, NetworkColumn.ENABLED, "false"));
        spare.clear(0, given.observationRows());
        table.remove(spare);
        Arguments settings = full.draft().settings();
        for (Parameter<?> demand : PlanOptions.ALL) {
            // A default is written out too, which marks the project as one with a plan.
            settings = settings.withAsIn(demand, asked).with(demand, asked.texts(demand));
        }
        return new Proposal(full.draft().withObservations(table.layer()).withSettings(settings), plan, candidates);
    }

    /** A sight that the table already plans, or has disabled, is not added again. */
    private static Draft withSights(Revision given, List<List<String>> sights) {
        Set<List<Object>> listed = new HashSet<>();

        Map<String, String> sets = new HashMap<>();
        for (Observation one : given.network().observations()) {
            if (one.isPlanned()) {
                listed.add(List.of(one.quantity().type(), one.quantity().points()));
            }
            if (one.quantity() instanceof Quantity.Direction direction) {
                sets.compute(
                        direction.station(),
                        (station, set) -> one.isPlanned() ? direction.set() : requireNonNullElse(set, NEW_SET));
            }
        }
        TableChange table = new TableChange(given.draft().observations());
        for (List<String> sight : sights) {
            String set = sets.getOrDefault(sight.get(0), "");
            if (!listed.contains(List.of(ObservationType.DIRECTION, sight))) {
                ObservationEdits.append(
                        table,
                        ObservationType.DIRECTION,
                        sight,
                        List.of(
                                new CellInput(
                                        NetworkColumn.UNIT.header(),
                                        Words.keyword(given.project().angles())),
                                new CellInput(NetworkColumn.SET.header(), set)));
            }
            if (!listed.contains(List.of(ObservationType.DISTANCE, sight))) {
                ObservationEdits.append(
                        table,
                        ObservationType.DISTANCE,
                        sight,
                        List.of(new CellInput(NetworkColumn.UNIT.header(), "m")));
            }
        }
        return given.draft().withObservations(table.layer());
    }

    public Edit edit() {
        return new Edit(tr("propose a plan"), revision -> draft);
    }

    private int chosen() {
        return plan.setups().stream()
                .mapToInt(setup -> setup.observations().size())
                .sum();
    }

    public String headline() {
        return chosen() == 0
                ? tr("What is measured already meets the demands.")
                : tr(
                        "The plan takes {0} of {1} candidates, from {2} {2|station|stations}."
                                + " It costs {3}, against {4} for all.",
                        chosen(),
                        candidates,
                        plan.setups().size(),
                        Decimals.shortest(Decimals.rounded(plan.cost(), 2)),
                        Decimals.shortest(Decimals.rounded(plan.fullCost(), 2)));
    }

    /** Its costs and its list for the field, beside these layers. */
    public ToolResult result(List<Layer> layers, String ending) {
        Layer setups = PlanSetups.layer(plan.setups());
        Values values = new Values()
                .rows(setups.name(), setups)
                .number("cost", plan.cost())
                .number("full_cost", plan.fullCost());
        return new ToolResult(layers, values, headline() + "\n" + fieldList().asText() + ending);
    }

    public ReportTable fieldList() {
        return PlanSetups.table(PlanSetups.layer(plan.setups()));
    }
}
