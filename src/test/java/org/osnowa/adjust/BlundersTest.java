package org.osnowa.adjust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osnowa.adjust.AdjustOptions.Blunders;
import org.osnowa.adjust.AdjustOptions.Method;
import org.osnowa.adjust.AdjustedObservation.Flag;
import org.osnowa.adjust.model.Surface;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.Quantity;
import org.osnowa.network.SurveyPoint;
import org.osnowa.testing.Survey;

class BlundersTest {
    private static Survey lattice(long seed) {
        return Survey.noisy(seed).lattice(6, (row, column) -> row % 5 == 0 && column % 5 == 0, true, true);
    }

    @Property(tries = 40, seed = "7")
    void aGrossErrorOrASwappedNameIsFound(
            @ForAll long seed,
            @ForAll @IntRange(max = 329) int index,
            @ForAll boolean swapped,
            @ForAll boolean robust) {
        Survey survey = lattice(seed);
        Quantity good = survey.network().observations().get(index).quantity();
        if (swapped) {
            survey.misname(
                    index, good.points().contains("2_3") || good.station().matches("[1-3]_[2-4]") ? "5_0" : "2_3");
        } else {
            survey.spoil(index, good.type().isAngular() ? 0.8 : 25);
        }

        Adjustment adjustment =
                survey.adjust(Method.PARAMETRIC, robust ? Blunders.ROBUST : Blunders.SNOOP, DatumChoice.ROLES);

        assertThat(adjustment.observations().get(index).flag()).isEqualTo(Flag.REJECTED);
        assertThat(adjustment.flagged(Flag.REJECTED)).hasSizeLessThan(5);
        assertThat(adjustment.points())
                .allSatisfy(point -> assertThat(point.position()
                                .distanceTo(survey.truth(point.point().id())))
                        .isLessThan(0.02));
    }

    private static Survey freeStation(Survey survey) {
        return survey.fixed("A", 0, 0)
                .fixed("B", 400, 0)
                .fixed("C", 0, 300)
                .fixed("D", 380, 320)
                .bare("P", 150, 120);
    }

    /** Four of its ten observations are wrong, which is more than snooping would reject on its own. */
    @ParameterizedTest
    @EnumSource(Blunders.class)
    void exchangedTargetsAreNamedAndRejected(Blunders blunders) {
        Survey survey = freeStation(Survey.noisy(1)).fixed("E", 90, 510).polar("P", "A", "B", "C", "D", "E");
        survey.misname(1, "D").misname(6, "D").misname(3, "B").misname(8, "B");
        Job job = Job.unwatched();

        Adjustment adjustment = Adjuster.adjust(
                survey.network(), AdjustOptions.plain(Scaling.A_PRIORI).rejecting(blunders), job);

        assertThat(job.messages().toString())
                .containsPattern("station P, the targets [BD] and [BD]" + " seem to be exchanged");
        if (blunders != Blunders.TEST) {
            assertThat(adjustment.flagged(Flag.REJECTED)).hasSize(4);
            assertThat(adjustment.points().get(4).position().distanceTo(survey.truth("P")))
                    .isLessThan(0.01);
        }
    }

    @Test
    void aRoughPositionFromWhichNothingConvergesIsComputedAfresh() {
        Network network = freeStation(Survey.flawless())
                .directions("P", "A", "B", "C", "D")
                .network();
        List<SurveyPoint> points = new ArrayList<>(network.points());
        points.set(4, points.get(4).at(new Position(1200, 900), null));

        Adjustment adjustment =
                Adjuster.adjust(network.withPoints(points), AdjustOptions.plain(Scaling.A_PRIORI), Job.unwatched());

        assertThat(adjustment.points().get(4).position().distanceTo(new Position(150, 120)))
                .isLessThan(1e-6);
    }

    @Test
    void theRejectedKeepsItsEstimatedError() {
        Adjustment adjustment = lattice(5).spoil(150, 0.25).adjust(Method.CONDITION, Blunders.SNOOP, DatumChoice.ROLES);

        assertThat(adjustment.observations().get(150).residual().error()).isCloseTo(0.25, within(0.012));
        assertThat(adjustment.conditions())
                .hasSize(230 - adjustment.flagged(Flag.REJECTED).size());
    }

    @Test
    void aBlunderThatCannotBeLocatedLeavesItsTwinSuspect() {
        Adjustment adjustment = Survey.flawless()
                .fixed("A", 0, 0)
                .bare("P", 100, 0)
                .distances("A", "P", "P")
                .azimuth("A", "P")
                .spoil(0, 0.1)
                .adjust(Method.PARAMETRIC, Blunders.SNOOP, DatumChoice.ROLES);

        assertThat(adjustment.observations())
                .extracting(AdjustedObservation::flag)
                .containsExactlyInAnyOrder(Flag.REJECTED, Flag.SUSPECT, Flag.NONE);
    }

    @Test
    void anUndetectedErrorMovesThePointsAsReliabilitySays() {
        Adjustment clean = lattice(2).adjust();
        Residual residual = clean.observations().get(150).residual();

        Adjustment spoiled = lattice(2)
                .spoil(150, residual.minimalDetectableError().orElseThrow())
                .adjust();

        assertThat(IntStream.range(0, 36)
                        .mapToDouble(i -> clean.points()
                                .get(i)
                                .position()
                                .distanceTo(spoiled.points().get(i).position()))
                        .max()
                        .orElseThrow())
                .isCloseTo(residual.undetectedShift().orElseThrow(), within(1e-6));
    }

    @Test
    void varianceComponentsRecoverWronglyStatedDeviations() {
        Network honest = Survey.noisy(4)
                .lattice(16, (row, column) -> row % 15 == 0 && column % 15 == 0, true, true)
                .network();
        List<Observation> misstated = honest.observations().stream()
                .map(good -> new Observation(
                        good.quantity(),
                        good.value(),
                        good.sd() * (good.unit().isAngular() ? 2 : 0.25),
                        good.unit(),
                        true,
                        good.place()))
                .toList();

        Fit fit = Adjuster.adjust(
                        new Network(honest.points(), misstated),
                        new AdjustOptions(
                                Surface.PLANE,
                                Double.NaN,
                                Method.PARAMETRIC,
                                Blunders.TEST,
                                Scaling.A_POSTERIORI,
                                true,
                                false,
                                0.95,
                                AdjustOptions.Requests.NONE),
                        Job.unwatched())
                .fit();

        assertThat(fit.components().get(0).scale()).isCloseTo(0.5, withinPercentage(6));
        assertThat(fit.components().get(1).scale()).isCloseTo(4, withinPercentage(9));
    }
}
