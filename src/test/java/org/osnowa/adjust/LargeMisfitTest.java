package org.osnowa.adjust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osnowa.adjust.AdjustOptions.Blunders;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.testing.Survey;

/** The causes of a misfit are found in a large network as in a small one. */
class LargeMisfitTest {
    private final Survey survey = Survey.noisy(3)
            .lattice(43, (row, column) -> row % 14 == 0 && column % 14 == 0, true, true)
            .withRoughCoordinates();
    private final Job job = Job.unwatched();

    @ParameterizedTest
    @EnumSource(names = {"TEST", "SNOOP"})
    void aWrongFixedPointIsNamed(Blunders blunders) {
        Network network = survey.network();

        Adjustment adjustment = adjust(
                network.withPoints(network.points().stream()
                        .map(point -> point.id().equals("14_28")
                                ? point.at(point.position().plus(new Position(0.08, 0)), null)
                                : point)
                        .toList()),
                blunders);

        assertThat(adjustment.suspectControl()).singleElement().satisfies(suspect -> {
            assertThat(suspect.id()).isEqualTo("14_28");
            assertThat(suspect.shift().north()).isCloseTo(-0.08, within(0.01));
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"TEST", "SNOOP"})
    void exchangedTargetsAreNamed(Blunders blunders) {
        List<Observation> all = survey.network().observations();
        for (int i = 0; i < all.size(); i++) {
            List<String> ends = all.get(i).quantity().points();
            if (ends.equals(List.of("20_20", "21_20")) || ends.equals(List.of("20_20", "21_21"))) {
                survey.misname(i, ends.get(1).equals("21_20") ? "21_21" : "21_20");
            }
        }

        adjust(survey.network(), blunders);

        assertThat(job.messages().toString()).containsPattern("station 20_20, the targets 21_2[01] and 21_2[01] seem");
    }

    @Test
    void aPrismConstantIsNamedAndNothingIsRejected() {
        List<Observation> all = survey.network().observations();
        IntStream.range(0, all.size())
                .filter(i -> !all.get(i).unit().isAngular())
                .forEach(i -> survey.spoil(i, 0.012));

        Adjustment adjustment = adjust(survey.network(), Blunders.SNOOP);

        assertThat(job.messages().toString()).contains("prism constant");
        assertThat(adjustment.flagged(AdjustedObservation.Flag.REJECTED)).isEmpty();
    }

    @Test
    void aMisfitOfTheWholeBlamesNoFixedPoint() {
        Network network = Survey.noisy(3)
                .lattice(43, (row, column) -> row % 3 == 0 && column % 3 == 0, true, true)
                .withRoughCoordinates()
                .network();

        Adjustment adjustment = adjust(
                network.withPoints(network.points().stream()
                        .map(point -> point.at(point.position().times(1.0001), null))
                        .toList()),
                Blunders.TEST);

        assertThat(adjustment.test().passed()).isFalse();
        assertThat(adjustment.suspectControl()).isEmpty();
    }

    private Adjustment adjust(Network network, Blunders blunders) {
        assertThat(network.observations()).hasSizeGreaterThan(20_000);
        return Adjuster.adjust(network, AdjustOptions.plain(Scaling.A_PRIORI).rejecting(blunders), job);
    }
}
