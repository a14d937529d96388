package org.osnowa.adjust.model;

import java.util.stream.IntStream;
import org.osnowa.core.DataException;
import org.osnowa.geodesy.Position;
import org.osnowa.linalg.SparseVector;
import org.osnowa.network.Computed;
import org.osnowa.network.Figure;
import org.osnowa.network.Sight;

/** The observation equations at an estimate: residuals, and rows of the design matrix by the chain rule. */
public final class Equations {
    /** Points nearer than this, in metres, give no direction. */
    private static final double COINCIDENT_METRES = 1e-6;

    private final Model model;
    private final Estimate estimate;
    private final Unknowns unknowns;

    public Equations(Model model, Estimate estimate, Unknowns unknowns) {
        this.model = model;
        this.estimate = estimate;
        this.unknowns = unknowns;
    }

    /** Of all observations, with every point moving but the fixed ones. All points must be placed. */
    public static Equations ofWhole(Model model, Estimate estimate) {
        int[] all = IntStream.range(0, model.observationCount()).toArray();
        estimate.orientSets(model, all);
        return new Equations(model, estimate, new Unknowns(model, estimate, all, point -> !model.isFixed(point)));
    }

    public Model model() {
        return model;
    }

    public Estimate estimate() {
        return estimate;
    }

    public Unknowns unknowns() {
        return unknowns;
    }

    /** Computed minus observed, in metres or radians. */
    public double residual(int observation) {
        return model.observation(observation).residualOf(compute(observation).value());
    }

    /** Fills the row with the observation's derivatives by the unknowns, and returns its residual. */
    public double linearise(int observation, SparseVector row) {
        Computed computed = compute(observation);
        row.clear();
        differentiate(model.station(observation), model.target(observation), computed.byTarget(), row);
        if (model.backsight(observation) != Model.NONE) {
            differentiate(model.station(observation), model.backsight(observation), computed.byBacksight(), row);
        }
        if (model.set(observation) != Model.NONE) {
            row.add(unknowns.orientation(model.set(observation)), computed.byOrientation());
        }
        return model.observation(observation).residualOf(computed.value());
    }

    /** The length of the line from the observation's station to its target. */
    public double reach(int observation) {
        return step(model.station(observation), model.target(observation)).length();
    }

    private Computed compute(int observation) {
        return model.observation(observation).quantity().in(new Figure() {
            @Override
            public Sight toTarget() {
                return sight(observation, model.target(observation));
            }

            @Override
            public Sight toBacksight() {
                return sight(observation, model.backsight(observation));
            }

            @Override
            public double orientation() {
                return estimate.orientation(model.set(observation));
            }
        });
    }

    private Sight sight(int observation, int to) {
        Position step = step(model.station(observation), to);
        if (step.length() < COINCIDENT_METRES) {
            throw new DataException(
                    "Points " + model.point(model.station(observation)).id() + " and "
                            + model.point(to).id()
                            + " have the same coordinates, so the "
                            + model.observation(observation).describe()
                            + " has no direction. Correct the coordinates, or give the point one name.");
        }
        return new Sight(step.length(), step.azimuth());
    }

    private Position step(int from, int to) {
        return estimate.position(to).minus(estimate.position(from));
    }

    private void differentiate(int from, int to, Computed.Partials partials, SparseVector row) {
        Position step = step(from, to);
        Position gradient = step.times(partials.byLength() / step.length())
                .plus(step.right().times(partials.byAzimuth() / step.dot(step)));
        add(to, gradient, row);
        add(from, gradient.times(-1), row);
    }

    private void add(int point, Position gradient, SparseVector row) {
        if (unknowns.north(point) != Model.NONE) {
            row.add(unknowns.north(point), gradient.north());
            row.add(unknowns.north(point) + 1, gradient.east());
        }
    }
}
