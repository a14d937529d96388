package org.osnowa.crs;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Projection;

/** A coordinate reference system. GeoTools takes seconds to start, so it is asked only when a question needs it. */
public final class Crs {
    private static final Pattern EPSG = Pattern.compile("(?i)(?:(?:urn:ogc:def:crs:)?EPSG::?)?\\s*(\\d{4,6})");

    private final @Nullable Integer code;
    private final String definition;
    private final @Nullable String givenWkt;
    private @Nullable CoordinateReferenceSystem system;

    private @Nullable Projection projection;
    private @Nullable Crs geographic;

    private Crs(@Nullable Integer code, String definition, @Nullable String givenWkt) {
        this.code = code;
        this.definition = definition;
        this.givenWkt = givenWkt;
    }

    public static Crs epsg(int code) {
        return new Crs(code, "EPSG:" + code, null);
    }

    /** Exactly this WKT, not matched to any known system. */
    static Crs defined(String definition, String wkt) {
        return new Crs(null, definition, wkt);
    }

    /** Reads an EPSG code, a system's name, WKT or a PROJ string; else throws {@link IllegalArgumentException}. */
    public static Crs parse(String typed) {
        String text = typed.strip();
        Matcher epsg = EPSG.matcher(text);
        try {
            Crs crs;
            if (epsg.matches()) {
                crs = epsg(Integer.parseInt(epsg.group(1)));
            } else if (text.startsWith("+")) {
                crs = defined(text, ProjString.toWkt(text));
            } else if (text.contains("[")) {
                crs = WktMatcher.match(text, note -> {});
            } else {
                crs = NamedSystems.named(text)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "'" + text + "' is no EPSG code, WKT or PROJ string, nor one of "
                                        + String.join(", ", NamedSystems.names())));
            }
            crs.geotools();
            return crs;
        } catch (DataException unknown) {
            throw new IllegalArgumentException(unknown.getMessage(), unknown);
        }
    }

    /** The system of a file's WKT, or null for a local or undefined one. A match made by its contents is noted. */
    public static @Nullable Crs ofWkt(String wkt, Consumer<String> notes) {
        String text = wkt.strip();
        boolean undefined = text.isEmpty()
                || text.equalsIgnoreCase("undefined")
                || text.startsWith("LOCAL_CS")
                || text.startsWith("ENGCRS");
        return undefined ? null : WktMatcher.match(text, notes);
    }

    public static @Nullable Crs of(CoordinateReferenceSystem system, Consumer<String> notes) {
        return ofWkt(Wkt.withoutAxes(Wkt.of(system)), notes);
    }

    public OptionalInt epsgCode() {
        return code == null ? OptionalInt.empty() : OptionalInt.of(code);
    }

    /** Text that {@link #parse} reads back. */
    public String definition() {
        return definition;
    }

    /** One line of WKT 1 without axes, as shapefiles and GeoPackages store it. */
    public String wkt() {
        return givenWkt != null ? givenWkt : Wkt.withoutAxes(Wkt.of(geotools()));
    }

    public String name() {
        return givenWkt != null ? Wkt.name(givenWkt) : geotools().getName().getCode();
    }

    /** For people: the code where there is one, and the name. */
    public String label() {
        return definition.contains("[") || definition.startsWith("+") ? name() : definition + " (" + name() + ")";
    }

    public synchronized CoordinateReferenceSystem geotools() {
        if (system == null) {
            try {
                CoordinateReferenceSystem whole = givenWkt == null
                        ? CRS.decode(definition, true)
                        : CRS.parseWKT(Wkt.withoutExtension(Wkt.withoutAxes(givenWkt)));
                system = requireNonNullElse(CRS.getHorizontalCRS(whole), whole);
            } catch (FactoryException problem) {
                throw new DataException(
                        givenWkt == null
                                ? definition + " is not in the EPSG database"
                                : "The coordinate system '" + name() + "' cannot be read: "
                                        + String.valueOf(problem.getMessage())
                                                .lines()
                                                .findFirst()
                                                .orElse(""),
                        problem);
            }
        }
        return system;
    }

    /** Whether coordinates are metres to the east and to the north, as an adjustment needs them. */
    public boolean isMetricGrid() {
        CoordinateSystem axes = geotools().getCoordinateSystem();
        return geotools() instanceof ProjectedCRS
                && axes.getAxis(0).getDirection().equals(AxisDirection.EAST)
                && axes.getAxis(1).getDirection().equals(AxisDirection.NORTH)
                && axes.getAxis(0).getUnit().equals(si.uom.SI.METRE);
    }

    /** Whether the same numbers mean the same place in both. */
    public boolean isSameAs(Crs other) {
        return definition.equals(other.definition) || (Datum.of(this).isSameAs(Datum.of(other)) && hasGridOf(other));
    }

    /** Whether ellipsoid and projection agree, and the datums are not known to differ. */
    public boolean mayBe(Crs other) {
        return definition.equals(other.definition) || (Datum.of(this).mayBe(Datum.of(other)) && hasGridOf(other));
    }

    public boolean isGeographic() {
        return geotools() instanceof GeographicCRS;
    }

    /** To and from latitude and longitude on the system's own datum. */
    public synchronized Projection projection() {
        if (projection == null) {
            projection = Projections.of(this);
        }
        return projection;
    }

    /** The system of latitudes and longitudes that this one projects, or this one itself. */
    CoordinateReferenceSystem base() {
        return geotools() instanceof ProjectedCRS projected ? projected.getBaseCRS() : geotools();
    }

    /** Latitudes and longitudes on this system's datum. */
    public synchronized Crs geographic() {
        if (geographic == null) {
            geographic = isGeographic() ? this : WktMatcher.match(Wkt.withoutAxes(Wkt.of(base())), note -> {});
        }
        return geographic;
    }

    /** A Gauss–Krüger grid on this system's datum, with scale 1 and this easting on its meridian. */
    public Crs gaussKruger(double meridian, double easting) {
        String wkt = "PROJCS[\"" + base().getName().getCode() + " / Gauss-Kruger on " + Decimals.shortest(meridian)
                + "\"," + Wkt.withoutAxes(Wkt.of(base())) + ","
                + ProjString.method("Transverse_Mercator", 0, meridian, 1, easting, 0) + ",UNIT[\"metre\",1]]";
        return defined(wkt, wkt);
    }

    /** With the user's own shift to WGS 84: three translations, or Helmert's seven numbers as PROJ takes them. */
    public Crs withShift(List<Double> shift) {
        String wkt = Wkt.withShift(wkt(), shift);
        return defined(wkt, wkt);
    }

    /** The middle of the area that EPSG gives for the system, or else a place on its central meridian. */
    public Position middle() {
        org.geotools.api.metadata.extent.GeographicBoundingBox area = CRS.getGeographicBoundingBox(geotools());
        Position middle = projection()
                .toGrid(
                        area != null
                                ? new Position(area.getSouthBoundLatitude(), area.getWestBoundLongitude())
                                        .midwayTo(new Position(
                                                area.getNorthBoundLatitude(), area.getEastBoundLongitude()))
                                : geotools() instanceof ProjectedCRS projected
                                        ? Wkt.centre(projected)
                                        : Position.ORIGIN);
        return Double.isFinite(middle.length()) ? middle : Position.ORIGIN;
    }

    /** Whether a position lies within a degree of the area that EPSG gives for the system, if it gives one. */
    public boolean covers(Position position) {
        org.geotools.api.metadata.extent.GeographicBoundingBox area = CRS.getGeographicBoundingBox(geotools());
        Position at = projection().toGeographic(position);
        return Double.isFinite(at.length())
                && (area == null
                        || (at.north() > area.getSouthBoundLatitude() - 1
                                && at.north() < area.getNorthBoundLatitude() + 1
                                && (area.getWestBoundLongitude() > area.getEastBoundLongitude()
                                        || (at.east() > area.getWestBoundLongitude() - 1
                                                && at.east() < area.getEastBoundLongitude() + 1))));
    }

    /** Compares the projections by what they do, since parameters have many spellings. */
    boolean hasGridOf(Crs other) {
        if (!(geotools() instanceof ProjectedCRS)) {
            return !(other.geotools() instanceof ProjectedCRS);
        }
        Position centre = Wkt.centre((ProjectedCRS) geotools());
        return Stream.of(new Position(0.5, 1), new Position(-1, -0.5), new Position(1, -1))
                .map(centre::plus)
                .allMatch(at ->
                        projection().toGrid(at).distanceTo(other.projection().toGrid(at)) < 1e-3);
    }

    @Override
    public String toString() {
        return definition;
    }
}
