package org.osnowa.crs;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Covariance;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Projection;

/** Takes coordinates from one system to another. A change of datum is always reported, and refused if none is known. */
public final class Reprojection {
    public static final Reprojection NONE = new Reprojection(null, "");

    private final @Nullable UnaryOperator<Position> transform;

    private final String caveat;

    private Reprojection(@Nullable UnaryOperator<Position> transform, String caveat) {
        this.transform = transform;
        this.caveat = caveat;
    }

    /** A change of coordinates that the caller has worked out. */
    public static Reprojection by(UnaryOperator<Position> change) {
        return new Reprojection(change, "");
    }

    /** How far the change of datum can be trusted, if there is one. */
    public Optional<String> caveat() {
        return caveat.isEmpty() ? Optional.empty() : Optional.of("Datum changed " + caveat + ".");
    }

    /** Off the one projection, across the datums, and onto the other. */
    private static Reprojection through(Crs from, UnaryOperator<Position> shift, Crs to, String caveat) {
        Projection source = from.projection();
        Projection target = to.projection();
        return new Reprojection(
                position -> {
                    Position moved = target.toGrid(shift.apply(source.toGeographic(position)));
                    if (!Double.isFinite(moved.length())) {
                        throw new DataException("North " + Decimals.shortest(position.north()) + ", east "
                                + Decimals.shortest(position.east()) + " cannot be taken from " + from.label() + " to "
                                + to.label() + ". Check the coordinate system and the order of the axes.");
                    }
                    return moved;
                },
                caveat);
    }

    public static Reprojection between(Crs from, Crs to, Job job) {
        if (from.isSameAs(to)) {
            return NONE;
        }
        Datum source = Datum.of(from);
        Datum target = Datum.of(to);
        if (source.mayBe(target)) {
            if (!source.isSameAs(target)) {
                job.warn("'" + (source.isNamed() ? to : from).label() + "' names no datum; it is taken to have that of "
                        + (source.isNamed() ? from : to).label() + ", whose ellipsoid it shares.");
            }
            return from.hasGridOf(to) ? NONE : through(from, position -> position, to, "");
        }
        String change = "The datum changes between " + Words.list(new TreeSet<>(List.of(source.name(), target.name())));
        if (source.isUntied() || target.isUntied()) {
            String caveat = "with no shift, since none is known: some hundred metres out";
            job.warn(change + " " + caveat + ". --shift gives one.");
            return through(from, position -> position, to, caveat);
        }
        try {
            MathTransform transform = CRS.findMathTransform(from.base(), to.base(), false);
            String caveat = source.doubt()
                    .or(target::doubt)
                    .orElse("by a general shift, which may be a metre or more out locally");
            job.warn(change + " " + caveat + ".");
            return through(from, Projections.asFunction(transform), to, caveat);
        } catch (FactoryException missing) {
            throw new DataException(
                    "No datum shift is known from " + from.label() + " to " + to.label()
                            + ". Give the system as an EPSG code, or with +towgs84.",
                    missing);
        }
    }

    public boolean isIdentity() {
        return transform == null;
    }

    public Position apply(Position position) {
        return transform == null ? position : transform.apply(position);
    }

    /** Heights and measures stay as they are. */
    public Geometry apply(Geometry geometry) {
        if (transform == null) {
            return geometry;
        }
        Geometry moved = geometry.copy();
        moved.apply(new CoordinateSequenceFilter() {
            @Override
            public void filter(CoordinateSequence points, int i) {
                Position position = apply(new Position(points.getY(i), points.getX(i)));
                points.setOrdinate(i, CoordinateSequence.X, position.east());
                points.setOrdinate(i, CoordinateSequence.Y, position.north());
            }

            @Override
            public boolean isDone() {
                return false;
            }

            @Override
            public boolean isGeometryChanged() {
                return true;
            }
        });
        return moved;
    }

    /** The covariance of a position, on the other system's axes. */
    public Covariance apply(Covariance covariance, Position at) {
        if (transform == null) {
            return covariance;
        }
        Position here = apply(at);
        return covariance.mapped(
                apply(at.plus(new Position(1, 0))).minus(here),
                apply(at.plus(new Position(0, 1))).minus(here));
    }
}
