package org.osnowa.crs;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.crs.definition.Area;
import org.osnowa.crs.definition.Definition;
import org.osnowa.crs.definition.Geographic;
import org.osnowa.crs.definition.Grid;
import org.osnowa.crs.definition.GridMethod;
import org.osnowa.crs.definition.Heights;
import org.osnowa.crs.definition.Name;
import org.osnowa.crs.epsg.EpsgSystems;
import org.osnowa.crs.shift.ShiftChoice;
import org.osnowa.crs.text.GdalWkt;
import org.osnowa.crs.text.ProjString;
import org.osnowa.crs.text.WktReader;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Projection;

/** A coordinate reference system. The EPSG database takes a second to open, so it is asked only when needed. */
public final class Crs {
    private static final Pattern EPSG =
            Pattern.compile("(?i)(?:(?:urn:ogc:def:crs:)?EPSG::?)?\\s*(\\d{4,6})(?:\\+(?:EPSG:)?(\\d{4,5}))?");

    /** A position within so many degrees of a system's area is not far outside it. */
    private static final double MARGIN_DEGREES = 1;

    private final int code;
    private final String definition;
    private final @Nullable String givenWkt;
    private final Supplier<Definition> source;
    private final @Nullable ShiftChoice choice;
    private @Nullable Definition parts;
    private @Nullable Projection projection;
    private @Nullable Crs geographic;

    private Crs(
            int code,
            String definition,
            @Nullable String givenWkt,
            Supplier<Definition> source,
            @Nullable ShiftChoice choice) {
        this.code = code;
        this.definition = definition;
        this.givenWkt = givenWkt;
        this.source = source;
        this.choice = choice;
    }

    /** An unknown code throws {@link DataException} only once the system is used. */
    public static Crs epsg(int code) {
        return new Crs(code, "EPSG:" + code, null, () -> EpsgSystems.of(code).orElseGet(() -> ofEsriCode(code)), null);
    }

    /** GeoTools also knows some of ESRI's codes, as if they were EPSG's. */
    private static Definition ofEsriCode(int code) {
        try {
            return WktReader.read(CrsText.of(CRS.decode("EPSG:" + code, true)));
        } catch (FactoryException unknown) {
            throw new DataException(message("EPSG:{0} is not in the EPSG database", code), unknown);
        }
    }

    /** A file's text that matches no known system. The code, unless it is 0, is one that Osnowa cannot check. */
    static Crs given(String wkt, int code, Supplier<Definition> parts) {
        return new Crs(code, wkt, wkt, parts, null);
    }

    static Crs named(String name, Definition parts) {
        return new Crs(0, name, null, () -> parts, null);
    }

    /** Known by its codes where it has them, else by its WKT. */
    static Crs of(Definition parts) {
        Heights heights = parts.heights();
        if (parts.wholeName().isListed()) {
            return epsg(parts.wholeName().code());
        }
        return named(
                heights != null && parts.name().isListed() && heights.name().isListed()
                        ? "EPSG:" + parts.name().code() + "+" + heights.name().code()
                        : GdalWkt.of(parts),
                parts);
    }

    /** Reads an EPSG code, a system's name, WKT or a PROJ string; else throws {@link IllegalArgumentException}. */
    public static Crs parse(String typed) {
        String text = typed.strip();
        Matcher epsg = EPSG.matcher(text);
        try {
            Crs crs;
            if (epsg.matches()) {
                crs = epsg(Integer.parseInt(epsg.group(1)));
                crs = epsg.group(2) == null ? crs : crs.withHeights(Integer.parseInt(epsg.group(2)));
            } else if (text.startsWith("+")) {
                crs = named(text, ProjString.read(text));
            } else if (text.contains("[")) {
                crs = SystemMatcher.match(text, 0, note -> {});
            } else {
                crs = NamedSystems.named(text)
                        .orElseThrow(() -> new IllegalArgumentException(tr(
                                "'{0}' is no EPSG code, WKT or PROJ string, nor one of {1}",
                                text, String.join(", ", NamedSystems.names()))));
            }
            crs.parts();
            return crs;
        } catch (DataException unknown) {
            throw new IllegalArgumentException(unknown.getMessage(), unknown);
        }
    }

    private Crs withHeights(int vertical) {
        Name heights = EpsgSystems.heights(Name.of(""), vertical).name();
        return of(parts().withHeights(EpsgSystems.heights(Name.of(name() + " + " + heights.text()), vertical)));
    }

    /** The system of a file's WKT, or null for a local or undefined one. A match made by its contents is noted. */
    public static @Nullable Crs ofWkt(String wkt, Consumer<String> notes) {
        return CrsText.read(wkt, 0, notes);
    }

    /** Null for a local system. */
    public static @Nullable Crs of(CoordinateReferenceSystem system, Consumer<String> notes) {
        return ofWkt(CrsText.of(system), notes);
    }

    /** Returns its code, where the whole system has one. */
    public OptionalInt epsgCode() {
        return code == 0 ? OptionalInt.empty() : OptionalInt.of(code);
    }

    /** Text that {@link #parse} reads back. */
    public String definition() {
        return definition;
    }

    /** WKT 1, east first, as a GeoPackage stores it. A file's own text that cannot be put so stays as it was. */
    public String wkt() {
        return givenWkt != null && !(WktReader.isVersion2(givenWkt) && isReadable()) ? givenWkt : GdalWkt.of(parts());
    }

    /** Returns its name. Throws {@link DataException} for an unknown code. */
    public String name() {
        return givenWkt != null
                ? WktReader.name(givenWkt).text()
                : parts().wholeName().text();
    }

    /** For people: the code where there is one, and the name. */
    public String label() {
        return definition.contains("[") || definition.startsWith("+") ? name() : definition + " (" + name() + ")";
    }

    /** The horizontal part, with its axes as they are stored. Throws {@link DataException} if GeoTools lacks it. */
    public CoordinateReferenceSystem geotools() {
        Definition horizontal = parts().withHeights(null);
        Grid grid = horizontal.grid();
        try {
            CoordinateReferenceSystem system = horizontal.name().isListed() && givenWkt == null
                    ? CRS.decode(
                            "EPSG:" + horizontal.name().code(),
                            grid == null || grid.axes().isUsual())
                    : CRS.parseWKT(GdalWkt.of(horizontal).replaceAll(",EXTENSION\\[[^]]*]", ""));
            return requireNonNullElse(CRS.getHorizontalCRS(system), system);
        } catch (FactoryException problem) {
            throw new DataException(message("GeoTools cannot use {0}: {1}", label(), problem.getMessage()), problem);
        }
    }

    /** Whether coordinates are metres to the east and to the north. */
    public boolean isMetricGrid() {
        Grid grid = parts().grid();
        return grid != null && grid.countsMetresEastAndNorth();
    }

    /** Whether the same numbers mean the same place in both. */
    public boolean isSameAs(Crs other) {
        return definition.equals(other.definition)
                || (parts().datum().isSameAs(other.parts().datum()) && hasGridOf(other));
    }

    /** Whether ellipsoid and projection agree, and the datums are not known to differ. */
    public boolean mayBe(Crs other) {
        return definition.equals(other.definition)
                || (parts().datum().mayBe(other.parts().datum()) && hasGridOf(other));
    }

    /** Returns whether it counts angles. Throws {@link DataException} if it cannot be used. */
    public boolean isGeographic() {
        return parts().grid() == null;
    }

    /** To and from degrees of latitude, and of longitude from Greenwich, on the system's own datum. */
    public synchronized Projection projection() {
        if (projection == null) {
            projection = explained(() -> parts().projection());
        }
        return projection;
    }

    /** Degrees of latitude, and of longitude from Greenwich, on this system's datum. */
    public synchronized Crs geographic() {
        if (geographic == null) {
            Geographic base = inDegrees();
            geographic = isGeographic() && base.equals(parts().geographic())
                    ? this
                    : of(Definition.of(base.name(), base, null)).using(choice);
        }
        return geographic;
    }

    private Geographic inDegrees() {
        Geographic base = parts().geographic();
        return base.countsDegreesFromGreenwich() && givenWkt == null
                ? base
                : Geographic.of(Name.of(base.name().text()), base.datum());
    }

    /** A Gauss–Krüger grid on this system's datum, with scale 1 and this easting on its meridian. */
    public Crs gaussKruger(double meridian, double easting) {
        Geographic base = inDegrees();
        return of(Definition.of(
                        Name.of(base.name().text() + " / Gauss-Kruger on " + Decimals.shortest(meridian)),
                        base,
                        Grid.ofOrigin(
                                GridMethod.TRANSVERSE_MERCATOR,
                                new Position(0, meridian),
                                1,
                                new Position(0, easting))))
                .using(choice);
    }

    /** With the user's own shift to WGS 84: three translations, or Helmert's seven numbers as PROJ takes them. */
    public Crs withShift(List<Double> shift) {
        return of(parts().withShift(shift));
    }

    /** The middle of the area that the system is meant for, or else a place on its central meridian. */
    public Position middle() {
        Position middle = projection()
                .toGrid(
                        parts().area().equals(Area.WORLD)
                                ? parts().centre()
                                : parts().area().middle());
        return Double.isFinite(middle.length()) ? middle : Position.ORIGIN;
    }

    /** Whether a position lies within a degree of the area that the system is meant for. */
    public boolean covers(Position position) {
        Position at = projection().toGeographic(position);
        return Math.abs(at.north()) <= 90
                && Math.abs(at.east()) <= 360
                && parts().area().remoteness(at) < MARGIN_DEGREES;
    }

    synchronized Definition parts() {
        if (parts == null) {
            parts = explained(source);
        }
        return parts;
    }

    /** Whether Osnowa can compute with it; any system can be copied. */
    boolean isReadable() {
        try {
            projection();
            return true;
        } catch (DataException unreadable) {
            return false;
        }
    }

    private <T> T explained(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (IllegalArgumentException problem) {
            throw new DataException(
                    message(
                            "The coordinate system {0} cannot be used: {1}{2}",
                            givenWkt == null ? definition : "'" + name() + "'",
                            problem.getMessage(),
                            givenWkt == null ? "" : message(". If you know it as another, give that as {--crs}.")),
                    problem);
        }
    }

    boolean hasGridOf(Crs other) {
        return isReadable() && other.isReadable() && parts().hasGridOf(other.parts());
    }

    Optional<String> givenWkt() {
        return Optional.ofNullable(givenWkt);
    }

    @Nullable
    ShiftChoice choice() {
        return choice;
    }

    Crs using(@Nullable ShiftChoice other) {
        return Objects.equals(other, choice) ? this : new Crs(code, definition, givenWkt, source, other);
    }

    @Override
    public String toString() {
        return definition;
    }
}
