package org.osnowa.adjust.model;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.points;

import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.geodesy.Position;
import org.osnowa.linalg.SparseVector;
import org.osnowa.network.Axis;
import org.osnowa.network.EarthAxis;
import org.osnowa.network.Effect;
import org.osnowa.network.ExtraUnknown;
import org.osnowa.network.Figure;
import org.osnowa.network.Quantity;

/**
 * One observation's linearised equation, by the chain rule. It is reused for the next, so each thread needs its own.
 */
public final class Equation implements Figure {
    private final Equations equations;
    private final Model model;
    private final Estimate estimate;
    private final SparseVector row = new SparseVector();
    private int observation;
    private @Nullable Line toTarget;
    private @Nullable Line toBacksight;
    private double value;
    private int moves;

    public Equation(Equations equations) {
        this.equations = equations;
        model = equations.model();
        estimate = equations.estimate();
    }

    /** Becomes the equation of this observation. */
    public Equation of(int next) {
        // A direction and a distance to one target mostly follow each other, and share their line.
        if (moves != equations.moves()
                || model.station(next) != model.station(observation)
                || model.target(next) != model.target(observation)) {
            toTarget = null;
        }
        moves = equations.moves();
        observation = next;
        toBacksight = null;
        row.clear();
        value = model.observation(next).quantity().evaluate(this);
        if (!model.systematics().isEmpty()) {
            measureWithInstrument();
        }
        return this;
    }

    /** Turns the true distance into the one that the instrument shows. */
    private void measureWithInstrument() {
        int scale = model.number(observation, Effect.SCALE);
        int constant = model.number(observation, Effect.CONSTANT);
        if (constant != Model.NONE) {
            value -= estimate.extra(constant);
            row.add(equations.unknowns().ofExtra(constant), -1);
        }
        if (scale != Model.NONE) {
            value /= 1 + estimate.extra(scale);
            row.add(equations.unknowns().ofExtra(scale), -value);
            row.multiply(1 / (1 + estimate.extra(scale)));
        }
    }

    /** What the observation would be at the estimate. */
    public double value() {
        return value;
    }

    /** Computed minus observed, in metres or radians; 0 for a planned observation. */
    public double residual() {
        return model.observation(observation).isPlanned()
                ? 0
                : model.observation(observation).residualOf(value);
    }

    /** What takes a geocentric observation from its antennas down to the marks. */
    public double toMarks() {
        Quantity quantity = model.observation(observation).quantity();
        EarthAxis axis = requireNonNull(quantity.earthAxis());
        double atStation = coordinate(End.STATION, 0, axis);
        return (quantity.target() == null ? atStation : coordinate(End.TARGET, 0, axis) - atStation) - value;
    }

    /** The derivatives by the unknowns. */
    public SparseVector row() {
        return row;
    }

    @Override
    public double length(End end) {
        return line(end).length();
    }

    @Override
    public double azimuth(End end) {
        if (line(end).length() < Line.COINCIDENT) {
            throw coincident(end);
        }
        boolean sighted = model.hasGnss()
                && model.observation(observation).quantity().type().isAngular();
        Site site = sighted ? equations.site(point(End.STATION)) : null;
        return line(end).azimuth()
                + (site == null
                        ? 0
                        : site.toNormalSection(line(end), Double.isNaN(elevation(end)) ? 0 : elevation(end)));
    }

    /** The deflection's share is a reduction, renewed at each iteration: its derivatives are 10⁻⁴ of the sight's. */
    @Override
    public double pointing(End end) {
        Site site = equations.site(point(End.STATION));
        if (site == null || site.deflection().equals(Position.ORIGIN)) {
            return azimuth(end);
        }
        double slope = (elevation(end) - elevation(End.STATION)) / length(end) - length(end) * curvature(end) / 2;
        return azimuth(end)
                - (Double.isNaN(slope) ? 0 : slope)
                        * site.deflection().dot(Position.polar(azimuth(end), 1).right());
    }

    @Override
    public double deflection() {
        Site site = equations.site(point(End.STATION));
        return site == null
                ? 0
                : site.deflection().dot(Position.polar(line(End.TARGET).azimuth(), 1));
    }

    @Override
    public double curvature(End end) {
        return line(end).curvature();
    }

    @Override
    public double elevation(End end) {
        return estimate.heightForReductions(point(end)) + equations.zeroHeight(point(end));
    }

    @Override
    public double coordinate(End end, Axis axis) {
        Position centre = estimate.centre();
        return estimate.coordinate(point(end), axis)
                + (axis == Axis.NORTH ? centre.north() : axis == Axis.EAST ? centre.east() : 0);
    }

    @Override
    public double coordinate(End end, double above, EarthAxis axis) {
        Site site = equations.site(point(end));
        return site == null ? coordinate(end, standIn(axis)) : site.coordinate(axis, elevation(end) + above);
    }

    /** The datum is analysed on the plane, where all that counts is which coordinates an observation holds. */
    private static Axis standIn(EarthAxis axis) {
        return switch (axis) {
            case X, LAT -> Axis.NORTH;
            case Y, LON -> Axis.EAST;
            case Z -> Axis.HEIGHT;
        };
    }

    @Override
    public void dependsOnCoordinate(End end, double above, EarthAxis axis, double derivative) {
        Site site = equations.site(point(end));
        if (site == null) {
            dependsOnCoordinate(end, standIn(axis), axis.isAngular() ? derivative / Surface.RADIUS : derivative);
            return;
        }
        add(end, site.gradient(axis, elevation(end) + above), derivative, Position.ORIGIN, 0);
        if (!axis.isAngular()) {
            dependsOnCoordinate(
                    end, Axis.HEIGHT, derivative * axis.of(site.horizon().up()));
        }
    }

    @Override
    public void dependsOnRefraction(double derivative) {
        int extra = model.number(observation, Effect.REFRACTION);
        if (extra != Model.NONE) {
            row.add(equations.unknowns().ofExtra(extra), derivative);
        }
    }

    @Override
    public double valueOf(ExtraUnknown unknown) {
        return estimate.extra(model.number(observation, unknown));
    }

    @Override
    public double refraction() {
        int extra = model.number(observation, Effect.REFRACTION);
        return equations.surface().refraction() + (extra == Model.NONE ? 0 : estimate.extra(extra));
    }

    @Override
    public void dependsOnLine(End end, double byLength, double byAzimuth) {
        Line line = line(end);
        // A plumb sight has no horizontal length, and says nothing of where the point lies.
        boolean plumb = model.observation(observation).quantity().type().isSpatial() && Double.isFinite(byLength);
        if (line.length() < Line.COINCIDENT && !plumb && !(Math.abs(byLength) < 1e-4)) {
            throw coincident(end);
        }
        add(End.STATION, line.lengthByFrom(), byLength, line.azimuthByFrom(), byAzimuth);
        add(end, line.lengthByTo(), byLength, line.azimuthByTo(), byAzimuth);
    }

    @Override
    public void dependsOnCoordinate(End end, Axis axis, double derivative) {
        int unknown = equations.unknowns().of(point(end), axis);
        if (unknown != Model.NONE) {
            row.add(unknown, derivative);
        }
    }

    @Override
    public void dependsOn(ExtraUnknown unknown, double derivative) {
        row.add(equations.unknowns().ofExtra(model.number(observation, unknown)), derivative);
    }

    private void add(End end, Position ofLength, double byLength, Position ofAzimuth, double byAzimuth) {
        dependsOnCoordinate(end, Axis.NORTH, ofLength.north() * byLength + ofAzimuth.north() * byAzimuth);
        dependsOnCoordinate(end, Axis.EAST, ofLength.east() * byLength + ofAzimuth.east() * byAzimuth);
    }

    private Line line(End end) {
        if (end == End.BACKSIGHT) {
            toBacksight = toBacksight != null ? toBacksight : equations.line(point(End.STATION), point(end));
            return toBacksight;
        }
        toTarget = toTarget != null ? toTarget : equations.line(point(End.STATION), point(end));
        return toTarget;
    }

    private int point(End end) {
        return end == End.STATION
                ? model.station(observation)
                : end == End.TARGET ? model.target(observation) : model.backsight(observation);
    }

    private DataException coincident(End end) {
        return new DataException(message(
                "Points {0} and {1} have the same coordinates, so the {2} has no direction."
                        + " Correct the coordinates, or give the point one name.",
                points(model.point(point(End.STATION)).id()),
                model.point(point(end)).id(),
                model.observation(observation).describe()));
    }
}
