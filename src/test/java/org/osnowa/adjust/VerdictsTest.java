package org.osnowa.adjust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.testing.Survey;

/** A verdict follows from the observations alone. The larger networks have over 2000 of them. */
class VerdictsTest {
    /** With five blunders, and a point X that hangs on three distances of which one is wrong. */
    private static Network spoiled(int side, long seed) {
        Survey survey = Survey.noisy(seed)
                .lattice(side, (row, column) -> row % (side - 1) == 0 && column % (side - 1) == 0, true, true)
                .withRoughCoordinates();
        List<Observation> all = survey.network().observations();
        new Random(seed)
                .ints(5, 0, all.size())
                .forEach(i -> survey.spoil(i, 20 * all.get(i).sd()));
        survey.rough("X", 5_701_000, 7_498_000)
                .distances("0_0", "X")
                .distances(side - 1 + "_0", "X")
                .distances("3_" + (side - 1), "X");
        return survey.spoil(all.size() + 1, 0.3).network();
    }

    private static List<String> verdict(Network network) {
        Adjustment result = Adjuster.adjust(
                network,
                AdjustOptions.plain(Scaling.A_PRIORI).rejecting(AdjustOptions.Blunders.SNOOP),
                Job.unwatched());
        return Stream.concat(
                        result.observations().stream()
                                .filter(any -> any.flag() != AdjustedObservation.Flag.NONE)
                                .map(any -> any.flag() + " " + any.observation().describe()),
                        result.suspectControl().stream().map(SuspectControl::id))
                .sorted()
                .toList();
    }

    private static <T> List<T> shuffled(Stream<T> items, long seed) {
        List<T> list = items.collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(list, new Random(seed));
        return list;
    }

    @ParameterizedTest
    @CsvSource({"6, 1", "6, 2", "20, 3", "20, 4"})
    void orderDisabledRowsAndATurnChangeNothing(int side, long seed) {
        Network network = spoiled(side, seed);
        List<Observation> all = network.observations();
        List<String> verdict = verdict(network);

        assertThat(verdict)
                .filteredOn(line -> line.endsWith("X"))
                .hasSize(3)
                .filteredOn(line -> line.startsWith("REJECTED"))
                .hasSize(1);
        assertThat(verdict(new Network(shuffled(network.points().stream(), seed), shuffled(all.stream(), seed))))
                .isEqualTo(verdict);
        assertThat(verdict(network.withObservations(Stream.concat(
                                Collections.nCopies(25_000, all.get(0).disabled()).stream(), all.stream())
                        .toList())))
                .isEqualTo(verdict);
        assertThat(verdict(network.withPoints(network.points().stream()
                        .map(point -> point.at(
                                new Position(
                                        0.6 * point.position().north()
                                                - 0.8 * point.position().east(),
                                        0.8 * point.position().north()
                                                + 0.6 * point.position().east()),
                                null))
                        .toList())))
                .isEqualTo(verdict);
    }
}
