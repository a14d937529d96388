package org.osnowa.adjust.plan;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.Linearised;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Model;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.network.Axis;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;

/**
 * The cheapest set of planned observations that a search found.
 *
 * @param spare the places in the network of those that it does not need
 * @param setups the work at each station
 */
public record Plan(BitSet spare, double cost, double fullCost, List<Setup> setups) {
    /** The matrix is dense. */
    private static final int MOST_UNKNOWNS = 3000;

    /** Limits are met with this share to spare, which covers the rounding of thousands of updates. */
    private static final double MARGIN = 1e-7;

    /** The search's length is counted and not timed, so that every machine finds the same plan. */
    private static final double WORK = 4e8;

    public record Setup(String station, List<Observation> observations, double cost) {}

    /** Of an adjustment with all candidates. Throws {@link DataException}, naming the points, where even that fails. */
    public static Plan of(Network network, Adjustment whole, Demands demands, Job job) {
        job.stage(tr("Searching for a plan"));
        if (whole.fit().unknowns() > MOST_UNKNOWNS) {
            throw new DataException(message(
                    "A plan can have {0} unknowns, but this network has {1}. Design it in parts.",
                    MOST_UNKNOWNS, whole.fit().unknowns()));
        }
        Linearised linearised = Linearised.of(network, whole, job);
        Model model = linearised.equations().model();
        Candidates candidates = new Candidates(linearised, demands);
        List<Choice.Limit> limits = limits(linearised.equations(), demands);
        int size = linearised.equations().unknowns().size();
        Choice all = new Choice(
                candidates,
                limits,
                IntStream.range(0, size)
                        .parallel()
                        .mapToObj(linearised.cofactors()::column)
                        .toArray(double[][]::new),
                model.extraCount());
        double fullCost = candidates
                .stations()
                .mapToDouble(station -> candidates.cost(station, any -> true))
                .sum();
        double least = demands.redundancy() == 0 ? -1 : demands.redundancy() + MARGIN;
        requireMet(all, limits, model, message("Even all candidates together"));
        dropUncheckable(all, candidates, least, model);
        requireMet(all, limits, model, message("Even all candidates that can be checked"));
        Set<Integer> hopeless =
                Arrays.stream(all.trial().unchecked(least, any -> true)).boxed().collect(Collectors.toSet());
        if (!hopeless.isEmpty()) {
            job.warn(message(
                    "No candidate checks {0} of the measured observations enough; the worst is the {1}.",
                    hopeless.size(), describe(candidates.get(all.trial().unchecked(least, any -> true)[0]), model)));
        }
        int rounds = (int)
                Math.min(400 + 4.0 * candidates.size(), WORK / (size * (double) size + 200.0 * candidates.size()));
        Choice best = candidates.stations().count() == 0
                ? all
                : IntStream.range(0, candidates.size() < 300 ? 6 : 2)
                        .parallel()
                        .mapToObj(start -> new PlanSearch(
                                        candidates, all.copy(), least, item -> !hopeless.contains(item), start, job)
                                .run((start + 1) % 6 / 2.0, rounds))
                        .min(Comparator.comparingDouble(Choice::cost))
                        .orElseThrow();
        return of(best, candidates, fullCost, model);
    }

    private static Plan of(Choice choice, Candidates candidates, double fullCost, Model model) {
        BitSet spare = new BitSet();
        IntStream.range(0, candidates.size())
                .filter(item -> !choice.has(item))
                .forEach(item -> candidates.get(item).observations().forEach(spare::set));
        return new Plan(spare, choice.cost(), fullCost, setups(candidates, choice::has, model));
    }

    /** The work at each station if all of an adjustment's planned observations are measured. */
    public static List<Setup> setupsOf(Network network, Adjustment whole, Demands costs, Job job) {
        Linearised linearised = Linearised.of(network, whole, job);
        return setups(
                new Candidates(linearised, costs),
                item -> true,
                linearised.equations().model());
    }

    private static List<Setup> setups(Candidates candidates, IntPredicate chosen, Model model) {
        return candidates
                .stations()
                .mapToObj(station -> new Setup(
                        model.point(station).id(),
                        Arrays.stream(candidates.at(station))
                                .filter(chosen)
                                .mapToObj(item -> model.network()
                                        .observations()
                                        .get(candidates.get(item).observations().get(0)))
                                .toList(),
                        candidates.cost(station, chosen)))
                .filter(setup -> !setup.observations.isEmpty())
                .toList();
    }

    private static List<Choice.Limit> limits(Equations equations, Demands demands) {
        List<Choice.Limit> limits = new ArrayList<>();
        equations.model().allPoints().forEach(point -> {
            int north = equations.unknowns().of(point, Axis.NORTH);
            int height = equations.unknowns().of(point, Axis.HEIGHT);
            if (north != Model.NONE) {
                limits.add(new Choice.Limit(
                        point, north, north + 1, (1 - MARGIN) * demands.semiAxis() * demands.semiAxis()));
            }
            if (height != Model.NONE) {
                limits.add(new Choice.Limit(
                        point, height, height, (1 - MARGIN) * demands.sdHeight() * demands.sdHeight()));
            }
        });
        return limits;
    }

    /** Leaving observations out only lowers the others' redundancy, so these can be in no plan. */
    private static void dropUncheckable(Choice choice, Candidates candidates, double least, Model model) {
        while (true) {
            int[] unchecked =
                    choice.trial().unchecked(least, item -> candidates.get(item).optional());
            if (unchecked.length == 0) {
                return;
            }
            Choice.Trial trial = choice.trial().without(new int[] {unchecked[0]});
            if (!trial.isDetermined()) {
                throw new DataException(message(
                        "Even all candidates together cannot check the observations that determine {0}. Add"
                                + " candidates there, or give a lower {--min-redundancy}.",
                        Message.points(model.ids(Arrays.stream(unchecked)
                                .filter(item -> !choice.trial()
                                        .without(new int[] {item})
                                        .isDetermined())
                                .map(item -> loosest(candidates.get(item), model))
                                .distinct()))));
            }
            trial.take();
        }
    }

    /** The new point among its ends that has the fewest observations. */
    private static int loosest(Candidates.Item item, Model model) {
        return Arrays.stream(item.points())
                .boxed()
                .min(Comparator.comparing(
                                (Integer point) -> !model.moves(point, Axis.NORTH) && !model.moves(point, Axis.HEIGHT))
                        .thenComparingInt(point -> model.uses(point, Axis.NORTH) + model.uses(point, Axis.HEIGHT)))
                .orElseThrow();
    }

    private static void requireMet(Choice choice, List<Choice.Limit> limits, Model model, Message subject) {
        Choice.Trial present = choice.trial();
        List<Integer> missed = IntStream.range(0, limits.size())
                .filter(limit -> present.load(limit) > 1)
                .boxed()
                .sorted(Comparator.comparingDouble(limit -> -present.load(limit)))
                .toList();
        if (!missed.isEmpty()) {
            throw new DataException(message(
                    "{0} miss the tolerance at {1}, at worst {2} times. Add candidates"
                            + " there, or give a larger {--tolerance}.",
                    subject,
                    Message.points(model.ids(missed.stream()
                            .mapToInt(limit -> limits.get(limit).point())
                            .distinct())),
                    Decimals.fixed(Math.sqrt(present.load(missed.get(0))), 2)));
        }
    }

    private static Message describe(Candidates.Item item, Model model) {
        return model.network().observations().get(item.observations().get(0)).named();
    }
}
