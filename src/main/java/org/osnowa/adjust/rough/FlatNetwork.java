package org.osnowa.adjust.rough;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.osnowa.adjust.model.Estimate;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.Surface;
import org.osnowa.core.Place;
import org.osnowa.geodesy.Geocentric;
import org.osnowa.geodesy.Horizon;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.network.Axis;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;

/**
 * A network's measured observations as plane ones, which is all that rough positions are built from. Slope distances
 * are laid flat; a vector or a baseline becomes an azimuth and a distance; a chainage with its offset, an angle and a
 * distance.
 */
final class FlatNetwork {
    /** A slope distance of unknown inclination is trusted as a horizontal one to this share. */
    private static final double UNKNOWN_SLOPE = 0.02;
    /** Stands in for the deviation of an exact constraint, in metres or radians. */
    private static final double NEARLY_EXACT = 1e-6;

    /** A point straight above another is roughly placed this step from it, since loci need a direction. */
    private static final Position PLUMB = new Position(1e-3, 0);

    private static final double LOOSEST_ANGLE = 0.1;

    private final Model model;
    private final Estimate estimate;
    private final Surface surface;
    private final Partners partners;
    private final List<Observation> flat = new ArrayList<>();
    private final double scale;

    /** Where the projection is taken from, for points that are not placed. */
    private final Position middle;

    private FlatNetwork(Model model, Estimate estimate, Surface surface) {
        this.model = model;
        this.estimate = estimate;
        this.surface = surface;
        partners = new Partners(model);
        middle = !estimate.centre().equals(Position.ORIGIN)
                ? estimate.centre()
                : model.allPoints()
                        .filter(estimate::isPlaced)
                        .mapToObj(estimate::gridPosition)
                        .findFirst()
                        .orElse(Position.ORIGIN);
        scale = surface instanceof Surface.Curved curved ? curved.projection().scale(middle) : 1;
    }

    /** The points keep their numbers. */
    static Model of(Model model, Estimate estimate, Surface surface) {
        FlatNetwork network = new FlatNetwork(model, estimate, surface);
        model.allObservations().filter(i -> !model.observation(i).isPlanned()).forEach(network::flatten);
        return new Model(new Network(model.network().points(), network.flat));
    }

    private void flatten(int i) {
        Observation observation = model.observation(i).inFirstFace();
        Quantity quantity = observation.quantity();
        switch (quantity.type()) {
            case DIRECTION, ANGLE, OFFSET -> add(quantity, observation.value(), observation.sd());
            case AZIMUTH ->
                add(
                        quantity,
                        observation.value()
                                - (((Quantity.Azimuth) quantity).onGrid() ? 0 : convergence(model.station(i))),
                        observation.sd());
            case DISTANCE -> add(quantity, scale * observation.value(), observation.sd());
            case CHAINAGE -> flattenChainage(observation);
            case SLOPE -> flattenSlope(i, (Quantity.Slope) quantity);
            case VECTOR ->
                partners.of(observation, ObservationType.VECTOR, Axis.EAST)
                        .filter(east -> quantity.axis() == Axis.NORTH)
                        .ifPresent(east -> addPolar(
                                new Quantity.Azimuth(quantity.station(), requireNonNull(quantity.target())),
                                new Position(observation.value(), east.value()),
                                observation.sd()));
            case BASELINE -> partners.geocentric(i).ifPresent(vector -> flattenBaseline(quantity, vector));
            case ZENITH, DH, COORDINATE -> {}
        }
    }

    /** In the horizon of the network's middle, which is the worse the longer the baseline is. */
    private void flattenBaseline(Quantity baseline, Geocentric vector) {
        if (surface instanceof Surface.Curved curved) {
            Position level =
                    Horizon.at(curved.projection().toGeographic(middle)).level(vector);
            addPolar(
                    new Quantity.Azimuth(baseline.station(), requireNonNull(baseline.target())),
                    Position.polar(level.azimuth() - curved.projection().convergence(middle), scale * level.length()),
                    UNKNOWN_SLOPE + 1e-3 * level.length());
        }
    }

    private void flattenChainage(Observation chainage) {
        Quantity.Chainage line = (Quantity.Chainage) chainage.quantity();
        add(line, chainage.value(), chainage.sd());
        partners.of(chainage, ObservationType.OFFSET, null)
                .ifPresent(offset -> addPolar(
                        new Quantity.Angle(line.station(), line.backsight(), line.target()),
                        new Position(chainage.value(), offset.value()).times(scale),
                        Math.max(chainage.sd(), offset.sd())));
    }

    private void flattenSlope(int i, Quantity.Slope slope) {
        Observation observation = model.observation(i);
        double rise = estimate.height(model.target(i)) + slope.th() - estimate.height(model.station(i)) - slope.ih();
        double length = partners.zenithAlong(slope)
                .map(zenith -> observation.value() * Math.abs(Math.sin(zenith.value())))
                .orElse(Math.sqrt(observation.value() * observation.value() - rise * rise));
        boolean known = !Double.isNaN(length);
        if (!known || length > UNKNOWN_SLOPE * observation.value()) {
            add(
                    new Quantity.Distance(slope.station(), slope.target()),
                    scale * (known ? length : observation.value()),
                    known ? observation.sd() : UNKNOWN_SLOPE * observation.value());
        } else if (length < PLUMB.length()) {
            addPolar(new Quantity.Azimuth(slope.station(), slope.target()), PLUMB, observation.sd());
        }
    }

    private void addPolar(Quantity angular, Position measured, double sd) {
        Position step = measured.length() < PLUMB.length() ? PLUMB : measured;
        add(angular, step.azimuth(), Math.min(sd / step.length(), LOOSEST_ANGLE));
        add(new Quantity.Distance(angular.station(), requireNonNull(angular.target())), step.length(), sd);
    }

    private double convergence(int point) {
        return surface instanceof Surface.Curved curved
                ? curved.projection().convergence(estimate.isPlaced(point) ? estimate.gridPosition(point) : middle)
                : 0;
    }

    private void add(Quantity quantity, double value, double sd) {
        flat.add(new Observation(
                quantity,
                value,
                Math.max(sd, NEARLY_EXACT),
                quantity.type().isAngular() ? Unit.GON : Unit.M,
                true,
                Place.NOWHERE));
    }
}
