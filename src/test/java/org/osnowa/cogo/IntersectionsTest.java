package org.osnowa.cogo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.osnowa.cogo.Intersections.Sight;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;

/** On a small lattice, right angles, axes and straight lines are the rule. The truth is the point that was drawn. */
class IntersectionsTest {
    private static final Position FAR = new Position(5_790_000, 7_500_000);

    private static List<Position> lattice(long seed, int count) {
        return new Random(seed)
                .ints(0, 16)
                .distinct()
                .limit(count)
                .mapToObj(k -> FAR.plus(new Position(k / 4, k % 4).times(100)))
                .toList();
    }

    private static Sight sight(Position station, Position zero, Position target) {
        return new Sight(target, station.azimuthTo(target) - station.azimuthTo(zero));
    }

    /** Whether the angles' derivatives by the new points' coordinates have full rank. */
    private static boolean isDetermined(List<Position> truth, Function<List<Position>, List<Sight>> sights) {
        RealMatrix jacobian = MatrixUtils.createRealMatrix(2 * truth.size(), 2 * truth.size());
        for (int k = 0; k < 2 * truth.size(); k++) {
            List<List<Sight>> both = new ArrayList<>();
            for (double step : new double[] {0.01, -0.01}) {
                List<Position> moved = new ArrayList<>(truth);
                moved.set(k / 2, truth.get(k / 2).plus(Position.polar(k % 2 * Math.PI / 2, step)));
                both.add(sights.apply(moved));
            }
            jacobian.setColumn(
                    k,
                    IntStream.range(0, 2 * truth.size())
                            .mapToDouble(i -> Angles.signed(both.get(0).get(i).angle()
                                    - both.get(1).get(i).angle()))
                            .toArray());
        }
        return new SingularValueDecomposition(jacobian).getInverseConditionNumber() > 1e-5;
    }

    private static void assertSolves(
            List<Position> truth,
            Function<List<Position>, List<Sight>> sights,
            Function<List<Sight>, Intersections.Solution> solver) {
        if (isDetermined(truth, sights)) {
            assertThat(solver.apply(sights.apply(truth)).points())
                    .zipSatisfy(
                            truth,
                            (found, drawn) ->
                                    assertThat(found.distanceTo(drawn)).isLessThan(1e-6));
        } else {
            assertThatThrownBy(() -> solver.apply(sights.apply(truth))).isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Property(tries = 300, seed = "13")
    void forwardAndArcIntersection(@ForAll long seed) {
        List<Position> all = lattice(seed, 3);
        Position a = all.get(0);
        Position b = all.get(1);
        Position point = all.get(2);

        assertSolves(
                List.of(point),
                at -> List.of(sight(a, b, at.get(0)), sight(b, a, at.get(0))),
                seen -> Intersections.forward(
                        a, b, seen.get(0).angle(), -seen.get(1).angle()));
        assertThat(Intersections.ofArcs(
                                a,
                                b,
                                a.distanceTo(point),
                                b.distanceTo(point),
                                b.minus(a).cross(point.minus(a)) > 0)
                        .points()
                        .get(0)
                        .distanceTo(point))
                .isLessThan(1e-6);
    }

    @Property(tries = 1000, seed = "14")
    void resection(@ForAll long seed) {
        List<Position> all = lattice(seed, 4);

        assertSolves(
                all.subList(3, 4),
                at -> List.of(sight(at.get(0), all.get(0), all.get(1)), sight(at.get(0), all.get(0), all.get(2))),
                seen -> Intersections.resection(all.get(0), seen.get(0), seen.get(1)));
    }

    @Property(tries = 1000, seed = "15")
    void twoPointsAndHansen(@ForAll long seed, @ForAll boolean hansen) {
        List<Position> all = lattice(seed, 6);

        assertSolves(
                all.subList(4, 6),
                at -> IntStream.range(0, 4)
                        .mapToObj(k -> sight(at.get(k / 2), at.get(1 - k / 2), all.get(hansen ? k % 2 : k)))
                        .toList(),
                seen -> Intersections.twoPoints(seen.get(0), seen.get(1), seen.get(2), seen.get(3)));
    }
}
