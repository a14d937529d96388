package org.osnowa.adjust.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.osnowa.core.Place;
import org.osnowa.geodesy.Ellipsoid;
import org.osnowa.geodesy.GaussKruger;
import org.osnowa.geodesy.Geoid;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.network.Axis;
import org.osnowa.network.EarthAxis;
import org.osnowa.network.Effect;
import org.osnowa.network.ExtraUnknown;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

class EquationTest {
    private static final double STEP = 0.01;
    private static final List<Quantity> QUANTITIES = List.of(
            new Quantity.Direction("A", "B", ""),
            new Quantity.Angle("B", "C", "A"),
            new Quantity.Azimuth("C", "A"),
            new Quantity.Distance("A", "C"),
            new Quantity.Chainage("A", "B", "C"),
            new Quantity.Offset("B", "A", "C"),
            new Quantity.Slope("A", "B", 1.5, 1.8),
            new Quantity.Zenith("B", "C", 1.4, 0.1, false),
            new Quantity.Zenith("C", "A", 0, 0, true),
            new Quantity.HeightDifference("A", "B", 1),
            new Quantity.Vector("A", "C", Axis.EAST, 0, 0),
            new Quantity.Vector("A", "C", Axis.HEIGHT, 1, 2),
            new Quantity.Coordinate("B", Axis.NORTH),
            new Quantity.Baseline("A", "B", EarthAxis.X, 1, 2),
            new Quantity.Baseline("B", "C", EarthAxis.Y, 0, 0),
            new Quantity.Baseline("C", "A", EarthAxis.Z, 2, 0),
            new Quantity.EarthCoordinate("A", EarthAxis.Y, 2),
            new Quantity.EarthCoordinate("B", EarthAxis.LAT, 0),
            new Quantity.EarthCoordinate("C", EarthAxis.LON, 0));

    @Example
    void everyTypeIsCovered() {
        assertThat(QUANTITIES.stream().map(Quantity::type).distinct())
                .containsExactlyInAnyOrder(ObservationType.values());
    }

    @Property(tries = 30, seed = "3")
    void derivativesMatchFiniteDifferences(@ForAll long seed, @ForAll boolean curved, @ForAll boolean withGnss) {
        boolean gnss = curved && withGnss;
        Random random = new Random(seed);
        List<SurveyPoint> points = IntStream.range(0, 3)
                .mapToObj(i -> new SurveyPoint(
                        "ABC".substring(i, i + 1),
                        Role.FREE,
                        new Position(
                                5_700_000 + 9000 * i + random.nextDouble(4000), 200_000 + random.nextDouble(20_000)),
                        Role.FREE,
                        random.nextDouble(2000),
                        Place.NOWHERE))
                .toList();
        Model model = new Model(new Network(
                        points,
                        QUANTITIES.stream()
                                .filter(quantity -> gnss || quantity.earthAxis() == null)
                                .map(quantity -> new Observation(
                                        quantity,
                                        1,
                                        1,
                                        quantity.type().isAngular() ? Unit.GON : Unit.M,
                                        true,
                                        Place.NOWHERE))
                                .toList())
                .estimating(EnumSet.allOf(Effect.class)));
        Surface surface = curved
                ? new Surface.Curved(
                        new GaussKruger(Ellipsoid.GRS80, new Position(0, 19), 0.9993, Position.ORIGIN),
                        false,
                        new Geoid.Constant(30),
                        false,
                        0.13)
                : Surface.PLANE;
        Equations equations = Equations.ofWhole(model, Estimate.given(model), surface);

        for (int unknown = 0; unknown < equations.unknowns().size(); unknown++) {
            double[] unit = new double[equations.unknowns().size()];
            // A scale of 1 would double every distance.
            boolean scale = model.systematics().stream()
                    .filter(extra -> model.extra(extra).equals(new ExtraUnknown.Systematic(Effect.SCALE, "")))
                    .map(equations.unknowns()::ofExtra)
                    .toList()
                    .contains(unknown);
            unit[unknown] = scale ? 1e-4 : 1;
            equations.move(unit, STEP);
            double[] ahead = equations.residuals();
            equations.move(unit, -2 * STEP);
            double[] behind = equations.residuals();
            equations.move(unit, STEP);
            for (int i = 0; i < model.observationCount(); i++) {
                Quantity quantity = model.observation(i).quantity();
                // The skew of the normals is a reduction, of 0.1″ for each kilometre of height.
                double tolerance = quantity.type().isAngular()
                        ? (gnss ? 1e-9 : 2e-10)
                        : quantity.earthAxis() != null && quantity.earthAxis().isAngular() ? 1e-12 : 2e-6;
                assertThat(new Equation(equations).of(i).row().dot(unit))
                        .as(quantity.describePart() + " by unknown " + unknown)
                        .isCloseTo((ahead[i] - behind[i]) / (2 * STEP), within(tolerance));
            }
        }
    }
}
