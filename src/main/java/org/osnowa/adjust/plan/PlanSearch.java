package org.osnowa.adjust.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.Job;

/**
 * Makes a sound choice cheaper. It leaves out, one after another, the observation, sight or setup that strains the
 * points least for what it saves. Then it repeatedly puts a few back near one place and prunes there again, and keeps
 * the result unless that is dearer.
 */
final class PlanSearch {
    /** So that of two plans of one cost, the one with fewer observations wins. As a share of the mean cost of one. */
    private static final double TIE_BREAK = 1e-3;

    /** How often the observations that a removal leaves unchecked are removed with it. */
    private static final int MOST_KNOCK_ONS = 3;

    @SuppressWarnings("ArrayRecordComponent") // Never compared
    private record Move(int[] items, double score) {}

    private final Candidates candidates;
    private final Choice choice;
    private final double least;
    private final IntPredicate checkable;
    private final Random random;
    private final Job job;
    private final double crumb;
    private final List<int[]> sights;

    /** For each point, the observations, sights and setups that touch it. */
    private final Map<Integer, List<int[]>> movesAt = new HashMap<>();

    private final List<int[]> moves;

    /** It changes the choice that it is given. */
    PlanSearch(Candidates candidates, Choice choice, double least, IntPredicate checkable, long seed, Job job) {
        this.candidates = candidates;
        this.choice = choice;
        this.least = least;
        this.checkable = checkable;
        this.job = job;
        random = new Random(seed);
        crumb = TIE_BREAK * Math.max(1e-9, choice.cost() / candidates.size());
        sights = candidates.bundles(Candidates.Item::sight);
        moves = Stream.of(
                        sights.stream().flatMap(sight -> Arrays.stream(sight).mapToObj(item -> new int[] {item})),
                        sights.stream().filter(sight -> sight.length > 1),
                        candidates.bundles(Candidates.Item::station).stream().filter(setup -> setup.length > 1))
                .flatMap(some -> some)
                .toList();
        moves.forEach(move -> ends(move)
                .forEach(point ->
                        movesAt.computeIfAbsent(point, any -> new ArrayList<>()).add(move)));
    }

    /** Of a setup only its station, since it would else count at all its targets. */
    private IntStream ends(int[] move) {
        Candidates.Item first = candidates.get(move[0]);
        return candidates.get(move[move.length - 1]).sight() == first.sight()
                ? Arrays.stream(first.points())
                : IntStream.of(first.station());
    }

    /** The bias says how much more readily large bundles go at first. */
    Choice run(double bias, int rounds) {
        prune(moves, size -> Math.pow(size, -bias));
        Choice best = choice.copy();
        double cost = weighed();
        for (int round = 0; round < rounds; round++) {
            job.stopIfCancelled();
            if (shaken() && weighed() <= cost) {
                cost = weighed();
                best.become(choice);
            } else {
                choice.become(best);
            }
        }
        prune(moves, size -> 1);
        return choice;
    }

    private double weighed() {
        return choice.cost()
                + crumb
                        * IntStream.range(0, candidates.size())
                                .filter(choice::has)
                                .count();
    }

    /** Whether the choice is sound afterwards. */
    private boolean shaken() {
        int[] seed = sights.get(random.nextInt(sights.size()));
        List<int[]> near = near(ends(seed));
        Set<Integer> added = new TreeSet<>();
        for (int count = 1 + random.nextInt(6); count > 0; count--) {
            int[] move = near.get(random.nextInt(near.size()));
            Arrays.stream(
                            random.nextInt(12) == 0
                                    ? candidates.at(candidates.get(move[0]).station())
                                    : move)
                    .filter(item -> !choice.has(item))
                    .forEach(added::add);
        }
        choice.add(added.stream().mapToInt(item -> item).toArray());
        List<int[]> around = near(added.stream()
                .flatMapToInt(item -> Arrays.stream(candidates.get(item).points())));
        IntToDoubleFunction noise = size -> Math.exp(0.5 * random.nextGaussian());
        prune(
                around.stream()
                        .filter(move -> Arrays.stream(move).noneMatch(added::contains))
                        .toList(),
                noise);
        prune(around, noise);
        return choice.trial().unchecked(least, checkable).length == 0;
    }

    private List<int[]> near(IntStream points) {
        return points.distinct()
                .boxed()
                .flatMap(point -> movesAt.getOrDefault(point, List.of()).stream())
                .distinct()
                .toList();
    }

    /** Scores mostly grow as others go, so only the best one is computed afresh. */
    private void prune(List<int[]> possible, IntToDoubleFunction weight) {
        double strain = choice.trial().strain();
        PriorityQueue<Move> queue = new PriorityQueue<>(Comparator.comparingDouble(Move::score));
        possible.stream()
                .filter(items -> Arrays.stream(items).anyMatch(choice::has))
                .forEach(items -> queue.add(new Move(items, 0)));
        while (!queue.isEmpty()) {
            job.stopIfCancelled();
            int[] items = queue.remove().items;
            Choice.Trial trial = choice.trial().without(items);
            double harm = trial.size() == 0 ? Double.POSITIVE_INFINITY : Math.max(1e-12, trial.strain() - strain);
            if (harm < Double.POSITIVE_INFINITY) {
                double score = weight.applyAsDouble(trial.size()) * harm / (trial.saving() + crumb * trial.size());
                if (!queue.isEmpty() && score > 1.02 * queue.element().score) {
                    queue.add(new Move(items, score));
                } else if (staysChecked(trial)) {
                    strain = trial.strain();
                    trial.take();
                }
            }
        }
    }

    private boolean staysChecked(Choice.Trial trial) {
        for (int round = 0; round < MOST_KNOCK_ONS; round++) {
            int[] unchecked = trial.uncheckedNearby(least, checkable);
            if (unchecked.length == 0) {
                return trial.unchecked(least, checkable).length == 0;
            }
            if (!Arrays.stream(unchecked).allMatch(item -> candidates.get(item).optional())
                    || trial.without(unchecked).strain() == Double.POSITIVE_INFINITY) {
                return false;
            }
        }
        return false;
    }
}
