package org.osnowa.adjust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.Job;
import org.osnowa.network.Effect;
import org.osnowa.network.Network;
import org.osnowa.network.Role;
import org.osnowa.testing.Survey;

/** What a kept solution foretells is compared with whole adjustments that have the further unknowns. */
class KeptSolutionTest {
    private static final AdjustOptions PLAIN = AdjustOptions.plain(Scaling.A_PRIORI);

    private static Network network(long seed) {
        Survey survey = Survey.noisy(seed).lattice(6, (row, column) -> row % 5 == 0 && column % 5 == 0, true, true);
        Network sound = survey.network();
        IntStream.range(0, sound.observations().size())
                .filter(i -> !sound.observations().get(i).unit().isAngular())
                .forEach(i -> survey.spoil(i, 0.01));
        return survey.network();
    }

    private static Adjustment adjusted(Network network) {
        return Adjuster.solved(network, PLAIN, Job.unwatched());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void gainsAreThoseOfWholeAdjustments(long seed) {
        Network network = network(seed);
        Adjustment plain = adjusted(network);
        KeptSolution kept =
                new SingleAdjustment(Adjuster.placedAs(network, plain), PLAIN, false, Job.unwatched()).kept();
        Network freed = network.withPoints(network.points().stream()
                .map(point -> point.id().equals("0_5") ? point.withRoles(Role.FREE, Role.FREE) : point)
                .toList());

        assertThat(kept.gainOfFreeing("0_5"))
                .isCloseTo(plain.fit().squares() - adjusted(freed).fit().squares(), withinPercentage(0.1));
        for (Effect effect : Set.of(Effect.CONSTANT, Effect.SCALE)) {
            assertThat(kept.gainOfEstimating(effect))
                    .isCloseTo(
                            plain.fit().squares()
                                    - adjusted(network.estimating(Set.of(effect)))
                                            .fit()
                                            .squares(),
                            withinPercentage(0.1));
        }
    }
}
