package org.osnowa.adjust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osnowa.adjust.AdjustOptions.Blunders;
import org.osnowa.adjust.AdjustOptions.Method;
import org.osnowa.adjust.model.Surface;
import org.osnowa.cogo.Similarity;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Ellipse;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Correlation;
import org.osnowa.network.Network;
import org.osnowa.network.Quantity;
import org.osnowa.testing.Survey;

/** What must hold for any network. */
class InvariantsTest {
    /** Fixed or free, with exact constraints and correlated observations. */
    private static Network mixed(long seed, DatumChoice datum) {
        Survey survey = Survey.noisy(seed)
                .lattice(5, (row, column) -> row % 4 == 0 && column % 4 == 0, true, true)
                .withRoughCoordinates();
        survey.observe(new Quantity.Distance("1_1", "3_2"), survey.truth("1_1").distanceTo(survey.truth("3_2")), 0);
        survey.observe(
                new Quantity.Angle("2_2", "0_1", "4_3"),
                survey.truth("2_2").azimuthTo(survey.truth("4_3"))
                        - survey.truth("2_2").azimuthTo(survey.truth("0_1")),
                0);
        Network network = survey.network();
        return datum.apply(new Network(
                network.points(),
                network.observations(),
                List.of(new Correlation(40, 41, 0.5), new Correlation(41, 90, -0.4)),
                network.units(),
                network.estimated()));
    }

    private static Adjustment adjust(Network network, Method method) {
        AdjustOptions.Requests requests = new AdjustOptions.Requests(
                List.of(List.of("0_2", "4_1")), List.of(List.of("1_1", "3_1", "3_3", "1_3")), false);
        return Adjuster.adjust(
                network,
                new AdjustOptions(
                        Surface.PLANE,
                        Double.NaN,
                        method,
                        Blunders.TEST,
                        Scaling.A_POSTERIORI,
                        false,
                        false,
                        0.95,
                        requests),
                Job.unwatched());
    }

    @Property(tries = 12, seed = "1")
    void bothMethodsAgree(@ForAll long seed, @ForAll DatumChoice datum) {
        Adjustment parametric = adjust(mixed(seed, datum), Method.PARAMETRIC);
        Adjustment condition = adjust(mixed(seed, datum), Method.CONDITION);

        assertThat(condition.conditions()).hasSize(parametric.fit().dof());
        assertThat(condition.correlateCheck()).isCloseTo(parametric.fit().squares(), withinPercentage(1e-4));
        assertThat(condition.points()).zipSatisfy(parametric.points(), (got, wanted) -> {
            assertThat(got.position().distanceTo(wanted.position())).isLessThan(1e-7);
            assertThat(got.covariance().ellipse().major())
                    .isCloseTo(wanted.covariance().ellipse().major(), within(1e-8));
        });
        assertThat(condition.observations())
                .zipSatisfy(
                        parametric.observations(),
                        (got, wanted) -> assertThat(got.severity()).isCloseTo(wanted.severity(), within(1e-4)));
        assertThat(condition.conditions())
                .allSatisfy(one -> assertThat(one.misclosure()
                                + one.terms().stream()
                                        .mapToDouble(term -> term.coefficient()
                                                * parametric
                                                        .observations()
                                                        .get(term.observation())
                                                        .residual()
                                                        .value())
                                        .sum())
                        .isCloseTo(0, within(1e-7)));
    }

    @Property(tries = 12, seed = "2")
    void constraintsHoldAndRedundanciesSumToTheDegreesOfFreedom(@ForAll long seed, @ForAll DatumChoice datum) {
        Adjustment adjustment = adjust(mixed(seed, datum), Method.PARAMETRIC);

        assertThat(adjustment.fit().defect()).hasSize(datum == DatumChoice.ROLES ? 0 : 3);
        assertThat(adjustment.observations().stream()
                        .mapToDouble(item -> item.residual().redundancy())
                        .sum())
                .isCloseTo(adjustment.fit().dof(), within(1e-5));
        assertThat(adjustment.observations())
                .filteredOn(item -> item.observation().isExact())
                .hasSize(2)
                .allSatisfy(item -> assertThat(item.residual().value()).isCloseTo(0, within(1e-10)));
    }

    @Property(tries = 12, seed = "3")
    void shiftAndRotationChangeNothing(@ForAll long seed, @ForAll DatumChoice datum) {
        Network network = mixed(seed, datum);
        double turn = new Random(seed).nextDouble(6);
        Similarity motion = new Similarity(
                new Position(5_700_000, 7_500_000), new Position(-123, 456), Math.sin(turn), Math.cos(turn));

        Adjustment before = adjust(network, Method.PARAMETRIC);
        Adjustment after = adjust(
                network.withPoints(network.points().stream()
                        .map(point -> point.at(motion.apply(point.position()), null))
                        .toList()),
                Method.PARAMETRIC);

        assertThat(after.points()).zipSatisfy(before.points(), (got, original) -> {
            assertThat(got.position().distanceTo(motion.apply(original.position())))
                    .isLessThan(1e-7);
            assertThat(got.covariance().ellipse().minor())
                    .isCloseTo(original.covariance().ellipse().minor(), within(1e-8));
        });
    }

    @Property(tries = 6, seed = "4")
    void lengthsAndAreasDoNotDependOnTheDatumPoints(@ForAll long seed) {
        Derived onControl =
                adjust(mixed(seed, DatumChoice.CONTROL), Method.PARAMETRIC).derived();
        Derived onAll = adjust(mixed(seed, DatumChoice.FREE), Method.PARAMETRIC).derived();

        assertThat(onControl.lines().get(0).sdDistance())
                .isPositive()
                .isCloseTo(onAll.lines().get(0).sdDistance(), within(1e-9));
        assertThat(onControl.areas().get(0).area())
                .isCloseTo(onAll.areas().get(0).area(), within(1e-4));
        assertThat(onControl.areas().get(0).sd())
                .isPositive()
                .isCloseTo(onAll.areas().get(0).sd(), within(1e-6));
    }

    /** 2000 trials give the share to ±0.005; the bounds are three times that. */
    @ParameterizedTest
    @EnumSource(Scaling.class)
    void confidenceEllipsesCoverTheTruthAsOftenAsTheySay(Scaling scaling) {
        Random seeds = new Random(95);
        long covered = seeds.longs(2000)
                .filter(seed -> {
                    Survey survey = Survey.noisy(seed)
                            .fixed("A", 0, 0)
                            .fixed("B", 0, 900)
                            .fixed("C", 800, 100)
                            .rough("P", 700, 1000)
                            .polar("P", "A", "B", "C");
                    Adjustment adjustment =
                            Adjuster.adjust(survey.network(), AdjustOptions.plain(scaling), Job.unwatched());
                    Ellipse ellipse = adjustment.points().get(3).covariance().ellipse();
                    Position error =
                            survey.truth("P").minus(adjustment.points().get(3).position());
                    Position axis = Position.polar(ellipse.azimuth(), 1);
                    return Math.hypot(error.dot(axis) / ellipse.major(), axis.cross(error) / ellipse.minor())
                            <= adjustment.fit().confidenceFactor(0.95);
                })
                .count();

        assertThat(covered / 2000.0).isBetween(0.935, 0.965);
    }
}
