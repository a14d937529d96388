package org.osnowa.adjust.model;

import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.osnowa.core.DataException;
import org.osnowa.core.DisjointSets;
import org.osnowa.network.Correlation;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;

/** Enabled observations, by their numbers in the model, that are correlated with each other and with no others. */
public record CorrelatedGroup(List<Integer> members, RealMatrix correlations) {
    static List<CorrelatedGroup> of(Network network) {
        if (network.correlations().isEmpty() && !network.hasGnss()) {
            return List.of();
        }
        List<Observation> all = network.observations();
        // A baseline is a group even without covariances, since it is tested as a whole.
        Stream<Correlation> ties = IntStream.range(0, all.size())
                .filter(network::startsBaseline)
                .boxed()
                .flatMap(x -> Stream.of(new Correlation(x, x + 1, 0), new Correlation(x, x + 2, 0)));
        List<Correlation> pairs = Stream.concat(ties, network.correlations().stream())
                .filter(pair -> all.get(pair.first()).enabled()
                        && all.get(pair.second()).enabled())
                .toList();
        DisjointSets sets = new DisjointSets(all.size());
        pairs.forEach(pair -> sets.join(pair.first(), pair.second()));
        int[] enabled =
                IntStream.range(0, all.size()).filter(i -> all.get(i).enabled()).toArray();
        List<CorrelatedGroup> groups = new ArrayList<>();
        for (List<Correlation> linked : pairs.stream()
                .collect(Collectors.groupingBy(pair -> sets.find(pair.first()), TreeMap::new, Collectors.toList()))
                .values()) {
            int[] places = linked.stream()
                    .flatMapToInt(pair -> IntStream.of(pair.first(), pair.second()))
                    .distinct()
                    .sorted()
                    .toArray();
            RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(places.length);
            for (Correlation pair : linked) {
                matrix.setEntry(
                        Arrays.binarySearch(places, pair.first()),
                        Arrays.binarySearch(places, pair.second()),
                        pair.coefficient());
                matrix.setEntry(
                        Arrays.binarySearch(places, pair.second()),
                        Arrays.binarySearch(places, pair.first()),
                        pair.coefficient());
            }
            try {
                new CholeskyDecomposition(matrix);
            } catch (MathIllegalArgumentException impossible) {
                throw new DataException(
                        message(
                                "The covariance matrix of the group that starts with the {0} is not"
                                        + " positive definite. Check its numbers and their units.",
                                all.get(places[0]).describe()),
                        impossible);
            }
            groups.add(new CorrelatedGroup(
                    Arrays.stream(places)
                            .mapToObj(place -> Arrays.binarySearch(enabled, place))
                            .toList(),
                    matrix));
        }
        return groups;
    }
}
