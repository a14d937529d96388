package org.osnowa.crs;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.api.referencing.operation.TransformException;
import org.osnowa.core.DataException;
import org.osnowa.geodesy.Ellipsoid;
import org.osnowa.geodesy.GaussKruger;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Projection;

/** A system's projection: Osnowa's own for Gauss–Krüger, where GeoTools' series errs by millimetres, else GeoTools'. */
final class Projections {
    private Projections() {}

    /** For a geographic system, the identity. Positions out of reach come back as not a number. */
    static Projection of(Crs crs) {
        Datum datum = Datum.of(crs);
        Ellipsoid ellipsoid = new Ellipsoid(datum.major(), 1 - datum.minor() / datum.major());
        if (!(crs.geotools() instanceof ProjectedCRS projected)) {
            return new Borrowed(ellipsoid, position -> position, position -> position);
        }
        ParameterValueGroup parameters = projected.getConversionFromBase().getParameterValues();
        if (parameters.getDescriptor().getName().getCode().equals("Transverse_Mercator") && crs.isMetricGrid()) {
            ToDoubleFunction<String> value = name -> parameters.parameter(name).doubleValue();
            return new GaussKruger(
                    ellipsoid,
                    new Position(value.applyAsDouble("latitude_of_origin"), value.applyAsDouble("central_meridian")),
                    value.applyAsDouble("scale_factor"),
                    new Position(value.applyAsDouble("false_northing"), value.applyAsDouble("false_easting")));
        }
        try {
            MathTransform forward = projected.getConversionFromBase().getMathTransform();
            return new Borrowed(ellipsoid, asFunction(forward), asFunction(forward.inverse()));
        } catch (NoninvertibleTransformException problem) {
            throw new DataException(crs.label() + " has no inverse projection", problem);
        }
    }

    static UnaryOperator<Position> asFunction(MathTransform transform) {
        return position -> {
            double[] point = {position.east(), position.north()};
            try {
                transform.transform(point, 0, point, 0, 1);
                return new Position(point[1], point[0]);
            } catch (TransformException outOfReach) {
                return new Position(Double.NaN, Double.NaN);
            }
        };
    }

    private record Borrowed(Ellipsoid ellipsoid, UnaryOperator<Position> forward, UnaryOperator<Position> inverse)
            implements Projection {
        @Override
        public Position toGeographic(Position grid) {
            return inverse.apply(grid);
        }

        @Override
        public Position toGrid(Position geographic) {
            return forward.apply(geographic);
        }
    }
}
