package org.osnowa.adjust;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.osnowa.core.DataException;
import org.osnowa.network.Role;
import org.osnowa.testing.Survey;

class DiagnosisTest {
    private static Survey base() {
        return Survey.flawless().fixed("A", 0, 0).fixed("B", 0, 1000);
    }

    private static void assertRefused(Survey survey, String... words) {
        assertThatThrownBy(survey::adjust).isInstanceOf(DataException.class).hasMessageContainingAll(words);
    }

    @Test
    void namesAPointHeldByOneDistance() {
        assertRefused(
                base().bare("P", 300, 200)
                        .bare("Q", 500, 500)
                        .polar("A", "B", "P")
                        .distances("P", "Q"),
                "Point Q (1 observation) cannot be determined");
    }

    @Test
    void namesItWithRoughCoordinatesToo() {
        assertRefused(base().rough("Q", 500, 500).distances("A", "Q"), "Point Q (1 observation) cannot be determined");
    }

    @Test
    void namesAnUnobservedPoint() {
        assertRefused(base().rough("Q", 500, 500).distances("A", "B"), "Point Q (0 observations)");
    }

    @Test
    void givesBothMirrorPositions() {
        assertRefused(
                base().bare("P", 300, 200).distances("P", "A", "B"),
                "Point P fits",
                "north 300.00, east 200.00",
                "north -300.00, east 200.00");
    }

    @Test
    void refusesAWholeTrilaterationOnTwoFixedPoints() {
        assertRefused(
                Survey.noisy(1).lattice(4, (row, column) -> row == column && row % 3 == 0, false, true),
                "mirror image");
    }

    @Test
    void refusesTheDangerCircle() {
        assertRefused(
                base().fixed("C", 1000, 1000).rough("P", 1000, 0).directions("P", "A", "B", "C"),
                "Point P",
                "cannot be determined");
    }

    @Test
    void findsTheFreeRotationOfALargeNetwork() {
        Survey survey = Survey.noisy(3).lattice(45, (row, column) -> row + column == 0, true, true);
        survey.network().points().stream()
                .skip(1)
                .forEach(point -> survey.point(point.id(), Role.FREE, survey.truth(point.id()), true));

        assertRefused(survey, "and 2012 more cannot be determined");
    }

    @Test
    void namesCoincidentPoints() {
        assertRefused(
                base().rough("P", 0, 0).directions("A", "B", "P").distances("B", "P"),
                "Points A and P have the same coordinates");
    }

    @Test
    void asksForControl() {
        assertRefused(Survey.flawless().rough("A", 0, 0).rough("B", 0, 9).distances("A", "B"), "No point is fixed");
    }
}
