package org.osnowa.adjust.epochs;

import static org.osnowa.core.Message.tr;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;

/**
 * What moved between a first epoch and each later one (Pelzer, "Zur Analyse geodätischer Deformationsmessungen").
 *
 * @param stable the reference points that no comparison removed; they carry all of them
 * @param unstable those that one removed
 */
public record Comparison(Epoch first, List<Pair> pairs, List<String> stable, List<String> unstable) {
    /**
     * One later epoch against the first.
     *
     * @param variances absent where an epoch has no redundancy
     * @param missing the first epoch's points that cannot be compared with it
     */
    public record Pair(
            Epoch later,
            @Nullable VarianceTest variances,
            List<String> missing,
            List<Congruence> congruence,
            List<Displacement> displacements) {}

    /** The larger variance of unit weight over the smaller, tested on both sides. */
    public record VarianceTest(double statistic, double critical) {
        public boolean passed() {
            return statistic <= critical;
        }
    }

    /** One test of so many points, and the one that is then removed. */
    public record Congruence(
            int points,
            int rank,
            double statistic,
            double critical,
            @Nullable String removed) {}

    /** Throws {@link DataException} where too few points are stable. */
    public static Comparison of(List<Epoch> epochs, Set<String> reference, Job job) {
        job.stage(tr("Comparing the epochs"));
        List<PairSearch> searches = epochs.stream()
                .skip(1)
                .map(later -> new PairSearch(epochs.get(0), later, reference, job))
                .toList();
        List<String> unstable = searches.stream()
                .flatMap(search -> search.removed().stream())
                .distinct()
                .toList();
        Set<String> kept =
                searches.stream().flatMap(search -> search.kept().stream()).collect(Collectors.toSet());
        unstable.forEach(kept::remove);
        return new Comparison(
                epochs.get(0),
                searches.stream().map(search -> search.result(unstable)).toList(),
                epochs.get(0).ids().stream().filter(kept::contains).toList(),
                unstable);
    }

    public List<Epoch> epochs() {
        return Stream.concat(Stream.of(first), pairs.stream().map(Pair::later)).toList();
    }

    /** The points that had moved in some epoch, but not in their last. */
    public List<String> returned() {
        Set<String> still = latest().stream()
                .filter(Displacement::moved)
                .map(Displacement::id)
                .collect(Collectors.toSet());
        return pairs.stream()
                .flatMap(pair -> pair.displacements.stream())
                .filter(one -> one.moved() && !still.contains(one.id()))
                .sorted(Comparator.comparingDouble(one -> -one.statistic()))
                .map(Displacement::id)
                .distinct()
                .toList();
    }

    /** Each point's displacement in the last epoch that has one. */
    public List<Displacement> latest() {
        Map<String, Displacement> latest = new LinkedHashMap<>();
        pairs.forEach(pair -> pair.displacements.forEach(one -> latest.put(one.id(), one)));
        return List.copyOf(latest.values());
    }
}
