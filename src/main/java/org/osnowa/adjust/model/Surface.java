package org.osnowa.adjust.model;

import org.osnowa.geodesy.Geoid;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Projection;
import org.osnowa.network.SurveyPoint;

/** Where the observations are taken to have been made. */
public sealed interface Surface {
    Surface PLANE = new Plane();

    /** The Earth's mean radius, in metres. */
    double RADIUS = 6_371_000;

    /** The sight line's curvature as a share of the Earth's. */
    double refraction();

    /** A flat Cartesian frame: observations are already reduced. */
    record Plane() implements Surface {

        @Override
        public double refraction() {
            return 0;
        }
    }

    /** A site grid without a projection, true to scale at one height, on an Earth that curves. */
    record Local(double meanHeight, double refraction) implements Surface {}

    /**
     * The ground above an ellipsoid.
     *
     * @param onGrid whether observations are reduced to the projection plane and adjusted there (Kamela, "Wyrównanie
     * sieci triangulacyjnej nowego typu", method B),
     *     rather than adjusted as geodesics (his A)
     * @param geoid for the points that have no undulation of their own
     * @param sloping whether its slope deflects the vertical at those that have no deflection of their own
     * @param refraction the sight line's curvature as a share of the Earth's
     */
    record Curved(Projection projection, boolean onGrid, Geoid geoid, boolean sloping, double refraction)
            implements Surface {
        /** Not a number where the geoid has none. */
        public double undulation(SurveyPoint point, Position geographic) {
            Double own = point.plumb().undulation();
            return own != null ? own : geoid.undulation(geographic);
        }

        Position deflection(SurveyPoint point, Position geographic) {
            Position own = point.plumb().deflection();
            return own != null ? own : sloping ? geoid.deflection(geographic, projection.ellipsoid()) : Position.ORIGIN;
        }
    }
}
