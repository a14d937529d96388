package org.osnowa.report;

import static org.osnowa.core.Message.later;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osnowa.report.Headings.Meaning;
import org.osnowa.report.Headings.Stored;

/** The words for the columns and the values that Osnowa's results have. */
final class ColumnMeanings {
    private static final Map<String, Meaning> BY_NAME = new HashMap<>();

    static {
        ofNetworks();
        ofCoordinates();
        ofCalculations();
        ofEpochs();
        add("cost", later("Cost"));
        add("full_cost", later("Cost of all candidates"));
        add("measure", later("To measure"));
    }

    private static void ofEpochs() {
        add("epoch", later("Epoch"));
        add("date", later("Date"));
        add("blunders", later("Blunders"));
        add("statistic", later("Statistic"));
        add("critical", later("Critical value"));
        add("alike", later("As precise as the first"));
        add("tested", later("Points tested"));
        add("rank", later("Rank"));
        add("congruent", later("Congruent"));
        add("removed", later("Removed"));
        add("stable", later("Stable reference points"));
        add("unstable", later("Unstable reference points"));
        add("shift_north", later("Shift north"), Stored.SMALL_METRES);
        add("shift_east", later("Shift east"), Stored.SMALL_METRES);
        add("shift_height", later("Shift up"), Stored.SMALL_METRES);
        add("moved", later("Moved"));
        add("detectable", later("Detectable"), Stored.SMALL_METRES);
        add("vel_north", later("Velocity north"), Stored.VELOCITY);
        add("vel_east", later("Velocity east"), Stored.VELOCITY);
        add("vel_height", later("Velocity up"), Stored.VELOCITY);
        add("sd_vel_n", later("sd north"), Stored.VELOCITY);
        add("sd_vel_e", later("sd east"), Stored.VELOCITY);
        add("sd_vel_h", later("sd height"), Stored.VELOCITY);
    }

    private ColumnMeanings() {}

    static Optional<Meaning> of(String column) {
        return Optional.ofNullable(BY_NAME.get(column));
    }

    static boolean holdsKeywords(String column) {
        return Set.of("type", "role", "h_role", "flag").contains(column);
    }

    private static void ofNetworks() {
        add("id point", later("Point"));
        add("role", later("Role"));
        add("h_role", later("Height's role"));
        add("h_relative", later("Relative height"));
        add("north", later("North"), Stored.COORDINATE);
        add("east", later("East"), Stored.COORDINATE);
        add("height", later("Height"), Stored.HEIGHT);
        add("lat", later("Latitude"), Stored.DEGREES);
        add("lon", later("Longitude"), Stored.DEGREES);
        add("sd_north", later("sd north"), Stored.DEVIATION);
        add("sd_east", later("sd east"), Stored.DEVIATION);
        add("sd_height", later("sd height"), Stored.HEIGHT_DEVIATION);
        add("sd_pos", later("Mean position error"), Stored.DEVIATION);
        add("h_ell", later("Ellipsoidal height"), Stored.HEIGHT);
        add("h_normal", later("Normal height"), Stored.HEIGHT);
        add("undulation", later("Geoid height"), Stored.METRES);
        Stream.of("dx", "dy", "dz").forEach(axis -> add(axis, axis, Stored.METRES));
        add("rule", later("Rule"));
        add("achieved", later("Achieved"), Stored.SMALL_METRES);
        add("allowed", later("Allowed"), Stored.SMALL_METRES);
        add("verdict", later("Verdict"));
        add("ell_a", later("Semi-axis a"), Stored.DEVIATION);
        add("ell_b", later("Semi-axis b"), Stored.DEVIATION);
        add("ell_az", later("Azimuth of a"), Stored.AZIMUTH);
        add("conf_a", later("Confidence a"), Stored.DEVIATION);
        add("conf_b", later("Confidence b"), Stored.DEVIATION);
        add("ell_scale vec_scale", later("Magnification"));
        add("semi_axis", later("Semi-axis as drawn"), Stored.SMALL_METRES);
        add("tolerance", later("Tolerance"), Stored.SMALL_METRES);
        add("sheet", later("Sheet"));
        add("type", later("Type"));
        add("station", later("Station"));
        add("backsight", later("Backsight"));
        add("target", later("Target"));
        add("value", later("Value"));
        add("unit", later("Unit"));
        add("set", later("Set of directions"));
        add("face", later("Face"));
        add("instrument", later("Instrument"));
        add("enabled", later("Enabled"));
        add("ih", later("Instrument height"), Stored.METRES);
        add("th", later("Target height"), Stored.METRES);
        add("adjusted", later("Adjusted"));
        add("reduced", later("Reduced"));
        add("residual", later("Residual"));
        add("redundancy", later("Redundancy"));
        add("mdb", later("Detectable error"));
        add("ext_shift", later("Its effect"), Stored.SMALL_METRES);
        add("error", later("Estimated error"));
        add("flag", later("Test"));
        add("distance", later("Distance"), Stored.METRES);
        add("sd_dist", later("sd distance"), Stored.SMALL_METRES);
        add("azimuth", later("Azimuth"), Stored.AZIMUTH);
        add("sd_azimuth", later("sd azimuth"), Stored.SMALL_ANGLE);
        add("dh", later("Height difference"), Stored.METRES);
        add("area", later("Area"), Stored.SQUARE_METRES);
        add("dof", later("Degrees of freedom"));
    }

    private static void ofCoordinates() {
        add("name", later("Name"));
        add("series", later("Series"));
        add("scale", later("Scale"));
        add("place", later("Place"));
        add("rows", later("Rows"));
        add("scan", later("Scan"));
        add("file", later("File"));
        add("problem", later("Needs a look"));
        add("corner", later("Corner"));
        add("side", later("Side"));
        add("residual_px", later("Residual [pixels]"));
        add("residual_mm", later("Residual on paper [mm]"));
        add("theoretical_mm", later("Theoretical [mm]"));
        add("measured_mm", later("Measured [mm]"));
        add("shrinkage_percent", later("Shrinkage [%]"));
        add("zone", later("Zone"));
        add("lat_dms", later("Latitude"));
        add("lon_dms", later("Longitude"));
        add("scale_short", later("Scale, by the short formula"));
        add("area_scale", later("Scale of areas"));
        add("area_scale_short", later("Scale of areas, by the short formula"));
        add("convergence", later("Convergence"), Stored.AZIMUTH);
        add("other_zone", later("Neighbouring zone"));
        add("other_north", later("North there"), Stored.METRES);
        add("other_east", later("East there"), Stored.METRES);
        add("chord", later("Chord on the grid"), Stored.METRES);
        add("geodesic", later("Length on the ellipsoid"), Stored.METRES);
        add("length", later("Length"));
        add("length_reduction", later("Reduction of the length"), Stored.METRES);
        add("angle_reduction", later("Reduction of the angle"), Stored.SMALL_ANGLE);
        add("angle_14", later("Angle, by formula 14"), Stored.SMALL_ANGLE);
        add("length_9", later("Reduction by formula 9"), Stored.METRES);
        add("length_11", later("Reduction by formula 11"), Stored.METRES);
        add("forward", later("Reduction forward"), Stored.SMALL_ANGLE);
        add("forward_12", later("Forward, by formula 12"), Stored.SMALL_ANGLE);
        add("back", later("Reduction back"), Stored.SMALL_ANGLE);
        add("back_12", later("Back, by formula 12"), Stored.SMALL_ANGLE);
    }

    private static void ofCalculations() {
        add("check check_table", later("Check"));
        add("check_sum", later("Check of the sums"));
        add("check_sphere", later("Check on the sphere"));
        add("algebraic", later("Radius, by the algebraic fit"));
        add("sd_round", later("sd of one round"));
        add("row", later("Row"));
        add("column", later("Column"));
        add("angle", later("Angle"));
        add("direction", later("Direction"));
        add("reading", later("Reading"));
        add("correction", later("Correction"));
        add("a_north", later("North of A"));
        add("a_east", later("East of A"));
        add("b_north", later("North of B"));
        add("b_east", later("East of B"));
        add("diagonals", later("Angle between the diagonals"));
        add("rotation", later("Rotation"));
        add("from_north", later("Old centre, north"));
        add("from_east", later("Old centre, east"));
        add("to_north", later("New centre, north"));
        add("to_east", later("New centre, east"));
        add("v_north", later("Residual north"), Stored.SMALL_METRES);
        add("v_east", later("Residual east"), Stored.SMALL_METRES);
        add("chainage", later("Chainage"), Stored.METRES);
        add("offset", later("Offset"), Stored.METRES);
        add("measured", later("Measured offset"), Stored.METRES);
        add("arc", later("Along the arc"), Stored.METRES);
        add("outward", later("Correction outward"), Stored.SMALL_METRES);
        add("along", later("Move along"), Stored.SMALL_METRES);
        add("across", later("Move across"), Stored.SMALL_METRES);
        add("sd_along", later("sd along"), Stored.SMALL_METRES);
        add("sd_across", later("sd across"), Stored.SMALL_METRES);
        add("bearing", later("Bearing"));
        add("exact", later("Exact reduction"));
        add("delambre", later("After Delambre"));
        add("legendre", later("After Legendre"));
        add("share", later("Systematic share a"));
        add("closure misclosure", later("Misclosure"));
        add("mean_closure", later("Mean closure"));
        add("scatter", later("Scatter m"));
        add("perimeter", later("Perimeter"));
        add("radius", later("Radius"));
        add("sd_radius", later("sd radius"));
        add("centre_north", later("Centre, north"));
        add("centre_east", later("Centre, east"));
        add("angular", later("Angular misclosure"));
        add("linear", later("Linear misclosure"));
        add("misclosure_north", later("Misclosure north"));
        add("misclosure_east", later("Misclosure east"));
        add("raw_north", later("North misclosure, with the angles as measured"));
        add("raw_east", later("East misclosure, with the angles as measured"));
        add("one_in", later("Relative misclosure, one in"));
        add("excess", later("Spherical excess"));
        add("area_misclosure", later("Misclosure of the areas"));
    }

    private static void add(String names, String title) {
        add(names, title, Stored.AS_SHOWN);
    }

    private static void add(String names, String title, Stored stored) {
        Arrays.stream(names.split(" ", -1)).forEach(name -> BY_NAME.put(name, new Meaning(title, stored)));
    }
}
