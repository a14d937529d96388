package org.osnowa.adjust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;
import org.osnowa.testing.Survey;

class DiagnosisTest {
    private static Survey base() {
        return Survey.flawless().fixed("A", 0, 0).fixed("B", 0, 1000);
    }

    private static Survey hinged() {
        return Survey.flawless().fixed("A", 0, 0).rough("P", 300, 200).rough("Q", 0, 500);
    }

    private static void assertRefused(Survey survey, String... words) {
        assertThatThrownBy(survey::adjust).isInstanceOf(DataException.class).hasMessageContainingAll(words);
    }

    @Test
    void pointHeldByOneDistance() {
        assertRefused(
                base().bare("P", 300, 200)
                        .bare("Q", 500, 500)
                        .polar("A", "B", "P")
                        .distances("P", "Q"),
                "Point Q cannot be determined: one observation");
    }

    @Test
    void theSameWithRoughCoordinates() {
        assertRefused(
                base().rough("Q", 500, 500).distances("A", "Q", "B"), "Point Q cannot be determined: one observation");
    }

    @Test
    void unobservedPoint() {
        assertRefused(
                base().rough("Q", 500, 500).distances("A", "B"),
                "Point Q cannot be determined: no enabled observation");
    }

    @Test
    void setWithOneDirection() {
        assertRefused(base().bare("Q", 500, 500).polar("A", "Q").distances("A", "B"), "Point Q", "only one direction");
    }

    @Test
    void disconnectedPart() {
        assertRefused(
                base().bare("P", 1, 2).bare("Q", 500, 500).distances("A", "B").distances("P", "Q"),
                "Points P and Q form a part that is disconnected");
    }

    @Test
    void mirrorPositions() {
        assertRefused(
                base().bare("P", 300, 200).distances("P", "A", "B"),
                "Point P fits",
                "north 300.00, east 200.00",
                "north -300.00, east 200.00");
    }

    @Test
    void wholeTrilaterationOnTwoFixedPoints() {
        assertRefused(
                Survey.noisy(1).lattice(4, (row, column) -> row.equals(column) && row % 3 == 0, false, true),
                "mirror image");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void dangerCircle(boolean rough) {
        assertRefused(
                base().fixed("C", 1000, 1000)
                        .point("P", Role.FREE, new Position(1000, 0), rough)
                        .directions("P", "A", "B", "C"),
                "Point P",
                "danger circle");
    }

    @Test
    void missingRotation() {
        assertRefused(
                hinged().polar("A", "P", "Q").distances("P", "Q"), "Nothing fixes the network's rotation.", "azimuth");
    }

    @Test
    void missingScale() {
        assertRefused(
                hinged().azimuth("A", "P").azimuth("A", "Q").azimuth("P", "Q"),
                "Nothing fixes the network's scale.",
                "distance");
    }

    @Test
    void missingRotationOfALargeNetwork() {
        assertRefused(
                Survey.noisy(3)
                        .lattice(45, (row, column) -> row + column == 0, true, true)
                        .withRoughCoordinates(),
                "Nothing fixes the network's rotation.");
    }

    @Test
    void missingPosition() {
        assertRefused(Survey.flawless().rough("A", 0, 0).rough("B", 0, 9).distances("A", "B"), "has no position");
    }

    @Test
    void aLoosePointOfAFreeNetworkIsNamedAlone() {
        Survey survey = Survey.noisy(1)
                .lattice(3, (row, column) -> true, true, true)
                .rough("Far", 5_709_000, 7_509_000)
                .distances("1_1", "Far");

        assertThatThrownBy(() -> survey.adjust(
                        AdjustOptions.Method.PARAMETRIC, AdjustOptions.Blunders.TEST, DatumChoice.CONTROL))
                .hasMessageStartingWith("Point Far cannot be determined");
    }

    @Test
    void coincidentPoints() {
        assertRefused(
                base().rough("P", 0, 0).directions("A", "B", "P").distances("B", "P"),
                "Points A and P have the same coordinates");
    }

    @Test
    void contradictoryConstraints() {
        assertRefused(
                base().bare("P", 300, 400)
                        .polar("A", "B", "P")
                        .observe(new Quantity.Distance("A", "P"), 500, 0)
                        .observe(new Quantity.Distance("P", "A"), 500.01, 0),
                "exact distance P → A contradicts the exact distance A → P by 10.0 mm");
    }

    @Test
    void aConstraintAgainstTheFixedPoints() {
        assertRefused(
                base().bare("P", 300, 400).polar("A", "B", "P").observe(new Quantity.Distance("A", "B"), 1000.05, 0),
                "contradicts the fixed points by 50.0 mm");
    }

    @Test
    void aRepeatedConstraintIsNamedAndNotCounted() {
        Job job = Job.unwatched();
        Survey survey = base().rough("P", 500, 500)
                .distances("A", "P")
                .observe(new Quantity.Angle("A", "P", "B"), Math.PI / 4, 0)
                .observe(new Quantity.Angle("B", "A", "P"), Math.PI / 4, 0)
                .observe(new Quantity.Angle("P", "B", "A"), Math.PI / 2, 0);

        assertThat(Adjuster.adjust(survey.network(), AdjustOptions.plain(Scaling.A_PRIORI), job)
                        .fit()
                        .dof())
                .isEqualTo(1);
        assertThat(job.warnings())
                .singleElement()
                .asString()
                .contains("only repeats", "angle at A", "angle at B", "angle at P");
    }
}
