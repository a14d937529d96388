package org.osnowa.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A synthetic survey on GRS 80, simulated in geocentric coordinates without any of Osnowa's geodesy. Its geoid is a
 * plane in latitude and longitude.
 */
public final class EarthSurvey {
    private static final double AXIS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669438002290;
    private static final double RISE_NORTH = -3;
    private static final double RISE_EAST = 1.5;
    /** Of a baseline, to the north, east and up, in millimetres. */
    private static final RealMatrix DEVIATIONS = MatrixUtils.createRealDiagonalMatrix(new double[] {4, 3, 8});

    /** Degrees, and the height above the geoid. */
    public record Mark(double lat, double lon, double height) {
        public double ellipsoidal() {
            return height + undulation(lat, lon);
        }
    }

    private final Map<String, Mark> marks = new LinkedHashMap<>();
    private final StringBuilder control = new StringBuilder("id,lat,lon,height,role\n");
    private final StringBuilder rows =
            new StringBuilder("type,station,target,value,unit,sd,ih,th,dx,dy,dz,sd_x,sd_y,sd_z,cov_xy,cov_xz,cov_yz\n");
    private final Random random = new Random(16);
    private final double noise;

    /** The noise is in the stated deviations: 0 or 1. */
    public EarthSurvey(double noise) {
        this.noise = noise;
    }

    /** Marks some 10 km apart all over Poland, three of them fixed, with 3.3 baselines to a mark. */
    public static EarthSurvey national(int side) {
        EarthSurvey survey = new EarthSurvey(1);
        for (int k = 0; k < side * side; k++) {
            int row = k / side;
            survey.mark(
                    "P" + k,
                    49.5 + 0.09 * row + survey.random.nextDouble(0.05),
                    15 + 0.14 * (k % side) + survey.random.nextDouble(0.07),
                    survey.random.nextDouble(50, 900));
            for (int back : new int[] {1, side, side + 1, side - 1}) {
                if (k >= back && Math.abs((k - back) % side - k % side) <= 1 && (back != side - 1 || k % 5 < 2)) {
                    survey.baseline("P" + (k - back), "P" + k, 0);
                }
            }
        }
        return survey.fix("P0", "P" + (side - 1), "P" + (side * side - 1));
    }

    public static double undulation(double lat, double lon) {
        return 40 + RISE_NORTH * (lat - 50) + RISE_EAST * (lon - 20);
    }

    /** As a list of nodes. */
    public static String geoid() {
        StringBuilder nodes = new StringBuilder();
        for (int lat = 49; lat <= 55; lat++) {
            for (int lon = 14; lon <= 24; lon++) {
                nodes.append(lat + " " + lon + " " + undulation(lat, lon) + "\n");
            }
        }
        return nodes.toString();
    }

    public EarthSurvey mark(String id, double lat, double lon, double height) {
        marks.put(id, new Mark(lat, lon, height));
        return this;
    }

    public Mark truth(String id) {
        return marks.get(id);
    }

    public EarthSurvey fix(String... ids) {
        for (String id : ids) {
            Mark mark = marks.get(id);
            control.append("%s,%s,%s,%s,fixed\n".formatted(id, mark.lat, mark.lon, mark.height));
        }
        return this;
    }

    /** With the antenna's height wrong by so many metres. */
    public void baseline(String from, String to, double tooHigh) {
        RealMatrix toEarth =
                horizon(marks.get(from).lat, marks.get(from).lon).transpose().multiply(DEVIATIONS);
        RealMatrix covariance = toEarth.multiply(toEarth.transpose());
        RealVector vector = geocentric(to, tooHigh)
                .subtract(geocentric(from, 0))
                .add(toEarth.operate(new ArrayRealVector(new double[] {error(1e-3), error(1e-3), error(1e-3)})));
        rows.append("baseline,%s,%s,,,,,".formatted(from, to));
        Stream.of(
                        Arrays.stream(vector.toArray()),
                        IntStream.range(0, 3).mapToDouble(k -> Math.sqrt(covariance.getEntry(k, k))),
                        DoubleStream.of(
                                covariance.getEntry(0, 1), covariance.getEntry(0, 2), covariance.getEntry(1, 2)))
                .flatMapToDouble(part -> part)
                .forEach(number -> rows.append(String.format(Locale.ROOT, ",%.6f", number)));
        rows.append('\n');
    }

    /** A direction, a zenith angle bent by the coefficient k, and a slope distance as the instrument shows it. */
    public void sight(String from, String to, double k, DoubleUnaryOperator shown) {
        Mark at = marks.get(from);
        double cos = Math.cos(Math.toRadians(at.lat));
        double normal = normalRadius(at.lat);
        double meridian = normal * normal * normal * (1 - ECCENTRICITY_SQUARED) / (AXIS * AXIS);
        double xi = -RISE_NORTH / Math.toRadians(meridian);
        double eta = -RISE_EAST / Math.toRadians(normal * cos);
        double[] step = horizon(at.lat + Math.toDegrees(xi), at.lon + Math.toDegrees(eta) / cos)
                .operate(geocentric(to, 1.7).subtract(geocentric(from, 1.5)))
                .toArray();
        double length = new ArrayRealVector(step).getNorm();
        double gon = 200 / Math.PI;
        double zenith =
                Math.acos(step[2] / length) - k * Math.hypot(step[0], step[1]) / (2 * Math.sqrt(normal * meridian));
        row("direction", from, to, (Math.atan2(step[1], step[0]) * gon + 733 + error(5e-4)) % 400, "gon,5,,");
        row("zenith", from, to, zenith * gon + error(8e-4), "gon,8,1.5,1.7");
        row("slope", from, to, shown.applyAsDouble(length) + error(0.002), "m,2,1.5,1.7");
    }

    public void level(String from, String to) {
        row("dh", from, to, marks.get(to).height - marks.get(from).height + error(0.001), "m,1,,");
    }

    public Path write(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("points.csv"), control);
        Files.writeString(folder.resolve("observations.csv"), rows);
        return folder;
    }

    private void row(String type, String from, String to, double value, String rest) {
        rows.append(String.format(Locale.ROOT, "%s,%s,%s,%.7f,%s,,,,,,,,,\n", type, from, to, value, rest));
    }

    private double error(double sd) {
        return noise * sd * random.nextGaussian();
    }

    private static double normalRadius(double lat) {
        return AXIS / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(Math.toRadians(lat)), 2));
    }

    private RealVector geocentric(String id, double above) {
        Mark mark = marks.get(id);
        double normal = normalRadius(mark.lat);
        RealVector place = horizon(mark.lat, mark.lon).getRowVector(2).mapMultiply(normal + mark.ellipsoidal() + above);
        place.addToEntry(2, -ECCENTRICITY_SQUARED * normal * Math.sin(Math.toRadians(mark.lat)));
        return place;
    }

    /** Its rows point north, east and up. */
    private static RealMatrix horizon(double lat, double lon) {
        double sinLat = Math.sin(Math.toRadians(lat));
        double cosLat = Math.cos(Math.toRadians(lat));
        double sinLon = Math.sin(Math.toRadians(lon));
        double cosLon = Math.cos(Math.toRadians(lon));
        return MatrixUtils.createRealMatrix(new double[][] {
            {-sinLat * cosLon, -sinLat * sinLon, cosLat},
            {-sinLon, cosLon, 0},
            {cosLat * cosLon, cosLat * sinLon, sinLat}
        });
    }
}
