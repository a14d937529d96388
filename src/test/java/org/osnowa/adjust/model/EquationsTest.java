package org.osnowa.adjust.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.osnowa.linalg.SparseVector;
import org.osnowa.testing.Survey;

class EquationsTest {
    private static final double STEP = 1e-4;

    @Property(tries = 30, seed = "3")
    void derivativesMatchFiniteDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        Survey survey = Survey.noisy(seed);
        IntStream.range(0, 3)
                .forEach(i -> survey.rough(
                        "ABC".substring(i, i + 1), 200 * i + random.nextDouble(100), random.nextDouble(500)));
        Model model = new Model(survey.polar("A", "B", "C")
                .angle("B", "C", "A")
                .azimuth("C", "A")
                .network());
        Equations equations = Equations.ofWhole(model, Estimate.given(model));
        SparseVector row = new SparseVector();

        for (int unknown = 0; unknown < equations.unknowns().count(); unknown++) {
            double[] unit = new double[equations.unknowns().count()];
            unit[unknown] = 1;
            for (int observation = 0; observation < model.observationCount(); observation++) {
                equations.linearise(observation, row);
                equations.unknowns().apply(unit, STEP, equations.estimate());
                double ahead = equations.residual(observation);
                equations.unknowns().apply(unit, -2 * STEP, equations.estimate());
                double behind = equations.residual(observation);
                equations.unknowns().apply(unit, STEP, equations.estimate());
                assertThat(row.dot(unit)).isCloseTo((ahead - behind) / (2 * STEP), within(1e-8));
            }
        }
    }
}
