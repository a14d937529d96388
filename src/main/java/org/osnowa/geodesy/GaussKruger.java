package org.osnowa.geodesy;

import java.util.Arrays;

/**
 * The Gauss–Krüger (transverse Mercator) projection, by Krüger's series in the third flattening to its sixth power
 * (Karney, "Transverse Mercator with an accuracy of a few nanometers", equations 7–11, 19–21, 35 and 36).
 *
 * <p>Good to 5 nm within 3900 km of the central meridian. It fails towards 90° from it, and refuses beyond 60°.
 */
public final class GaussKruger implements Projection {
    private static final double FARTHEST_DEGREES = 60;
    /** Row j has the coefficients of n¹ to n⁶ in αⱼ₊₁, and below in βⱼ₊₁. */
    private static final double[][] FORWARD = {
        {1 / 2.0, -2 / 3.0, 5 / 16.0, 41 / 180.0, -127 / 288.0, 7891 / 37800.0},
        {0, 13 / 48.0, -3 / 5.0, 557 / 1440.0, 281 / 630.0, -1983433 / 1935360.0},
        {0, 0, 61 / 240.0, -103 / 140.0, 15061 / 26880.0, 167603 / 181440.0},
        {0, 0, 0, 49561 / 161280.0, -179 / 168.0, 6601661 / 7257600.0},
        {0, 0, 0, 0, 34729 / 80640.0, -3418889 / 1995840.0},
        {0, 0, 0, 0, 0, 212378941 / 319334400.0}
    };

    private static final double[][] INVERSE = {
        {1 / 2.0, -2 / 3.0, 37 / 96.0, -1 / 360.0, -81 / 512.0, 96199 / 604800.0},
        {0, 1 / 48.0, 1 / 15.0, -437 / 1440.0, 46 / 105.0, -1118711 / 3870720.0},
        {0, 0, 17 / 480.0, -37 / 840.0, -209 / 4480.0, 5569 / 90720.0},
        {0, 0, 0, 4397 / 161280.0, -11 / 504.0, -830251 / 7257600.0},
        {0, 0, 0, 0, 4583 / 161280.0, -108847 / 3991680.0},
        {0, 0, 0, 0, 0, 20648693 / 638668800.0}
    };

    private final Ellipsoid ellipsoid;
    private final double meridian;
    private final double eccentricity;
    private final double radius;
    private final double[] alpha;
    private final double[] minusBeta;
    private final Position shift;

    /** The origin's latitude and longitude get the grid coordinates {@code falseOrigin}. */
    public GaussKruger(Ellipsoid ellipsoid, Position origin, double scale, Position falseOrigin) {
        this.ellipsoid = ellipsoid;
        meridian = origin.east();
        eccentricity = Math.sqrt(ellipsoid.eccentricitySquared());
        double n = ellipsoid.flattening() / (2 - ellipsoid.flattening());
        radius = scale * ellipsoid.major() / (1 + n) * (1 + n * n / 4 + Math.pow(n, 4) / 64 + Math.pow(n, 6) / 256);
        alpha = Arrays.stream(FORWARD).mapToDouble(row -> polynomial(row, n)).toArray();
        minusBeta =
                Arrays.stream(INVERSE).mapToDouble(row -> -polynomial(row, n)).toArray();
        shift = falseOrigin.minus(unshifted(origin.north(), 0));
    }

    @Override
    public Ellipsoid ellipsoid() {
        return ellipsoid;
    }

    /** Not a number where the position is out of reach. */
    @Override
    public Position toGrid(Position geographic) {
        double offset = Math.IEEEremainder(geographic.east() - meridian, 360);
        return Math.abs(offset) > FARTHEST_DEGREES || Math.abs(geographic.north()) > 90
                ? new Position(Double.NaN, Double.NaN)
                : unshifted(geographic.north(), offset).plus(shift);
    }

    @Override
    public Position toGeographic(Position grid) {
        Position sphere = withSeries(grid.minus(shift).times(1 / radius), minusBeta);
        double sinh = Math.sinh(sphere.east());
        double cosine = Math.cos(sphere.north());
        double conformal = Math.sin(sphere.north()) / Math.sqrt(sinh * sinh + cosine * cosine);
        double offset = Math.toDegrees(Math.atan2(sinh, cosine));
        double flat = 1 - ellipsoid.eccentricitySquared();
        double tangent = conformal / flat;
        for (int newton = 0; newton < 2; newton++) {
            double got = conformalTangent(tangent);
            tangent += (conformal - got)
                    * (1 + flat * tangent * tangent)
                    / (flat * Math.sqrt((1 + got * got) * (1 + tangent * tangent)));
        }
        return Math.abs(offset) > FARTHEST_DEGREES || Math.abs(sphere.north()) > Math.PI
                ? new Position(Double.NaN, Double.NaN)
                : new Position(Math.toDegrees(Math.atan(tangent)), Math.IEEEremainder(meridian + offset, 360));
    }

    private Position unshifted(double latitude, double offset) {
        double tangent = conformalTangent(Math.tan(Math.toRadians(latitude)));
        double cosine = Math.cos(Math.toRadians(offset));
        double sinh = Math.sin(Math.toRadians(offset)) / Math.sqrt(tangent * tangent + cosine * cosine);
        return withSeries(new Position(Math.atan2(tangent, cosine), Math.log(sinh + Math.sqrt(1 + sinh * sinh))), alpha)
                .times(radius);
    }

    private double conformalTangent(double tangent) {
        double secant = Math.sqrt(1 + tangent * tangent);
        double sine = eccentricity * tangent / secant;
        double growth = Math.exp(eccentricity / 2 * Math.log((1 + sine) / (1 - sine)));
        return (tangent * (growth + 1 / growth) - secant * (growth - 1 / growth)) / 2;
    }

    /** ζ + Σ cⱼ · sin 2jζ for the complex ζ = north + i · east, by Clenshaw's recurrence. */
    private static Position withSeries(Position zeta, double[] coefficients) {
        double sine = Math.sin(2 * zeta.north());
        double cosine = Math.cos(2 * zeta.north());
        double growth = Math.exp(2 * zeta.east());
        double sinh = (growth - 1 / growth) / 2;
        double cosh = (growth + 1 / growth) / 2;
        Position twiceCosine = new Position(2 * cosine * cosh, -2 * sine * sinh);
        Position last = Position.ORIGIN;
        Position beforeLast = Position.ORIGIN;
        for (int j = coefficients.length - 1; j >= 0; j--) {
            Position next = product(twiceCosine, last).minus(beforeLast).plus(new Position(coefficients[j], 0));
            beforeLast = last;
            last = next;
        }
        return zeta.plus(product(new Position(sine * cosh, cosine * sinh), last));
    }

    private static Position product(Position left, Position right) {
        return left.times(right.north()).plus(left.right().times(right.east()));
    }

    private static double polynomial(double[] coefficients, double n) {
        double sum = 0;
        for (int power = coefficients.length - 1; power >= 0; power--) {
            sum = (sum + coefficients[power]) * n;
        }
        return sum;
    }
}
