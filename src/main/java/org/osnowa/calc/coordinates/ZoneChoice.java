package org.osnowa.calc.coordinates;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Ellipsoid;
import org.osnowa.geodesy.GaussKrugerZones;
import org.osnowa.geodesy.Position;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** The Gauss–Krüger system that a calculation's options describe, and how typed coordinates are read in it. */
record ZoneChoice(
        GaussKrugerZones zones,
        double scale,
        @Nullable Integer givenZone,
        @Nullable Crs layerCrs) {
    private static final Map<String, Ellipsoid> ELLIPSOIDS = new TreeMap<>(Map.of(
            "bessel",
            Ellipsoid.BESSEL,
            "krasovsky",
            Ellipsoid.KRASOVSKY,
            "hayford",
            Ellipsoid.HAYFORD,
            "grs80",
            Ellipsoid.GRS80));
    private static final Parameter<String> ELLIPSOID = Parameter.choice(
            "ellipsoid",
            "Ellipsoid",
            "By default that of the layer or of --crs, or else bessel.",
            List.copyOf(ELLIPSOIDS.keySet()));
    private static final Parameter<Integer> WIDTH = Parameter.choice(
                    "zone-width", "Zone width", "In degrees.", List.of("3", "6"))
            .mapped(Integer::parseInt)
            .withDefault("3");
    private static final Parameter<Double> SCALE = Parameter.positive(
            "scale-factor",
            "Scale on the meridian",
            "0.999935 in 1947–49, 0.999923 in PL-2000. By default that of --crs, or 1.");
    private static final Parameter<Integer> ZONE = number("zone", "Zone", "Of eastings that lack the zone's digit.");
    static final List<Parameter<?>> PARAMETERS =
            LayerCalculation.parameters(SystemOptions.CRS, ELLIPSOID, WIDTH, SCALE, ZONE);

    /** A place on the ellipsoid, with the zone that it was given in or that its longitude lies in. */
    record Located(Position geographic, int zone) {}

    /** The ellipsoid is assumed where none is given, so its field is never folded away. */
    static FormGuide guide(FormGuide usual, Parameter<?>... typed) {
        return LayerCalculation.guide(usual.first(ELLIPSOID, WIDTH, SCALE), typed);
    }

    static Parameter<Integer> number(String name, String label, String help) {
        return Parameter.of(name, label, "N", help, text -> {
            if (!text.matches("[1-9]\\d{0,2}")) {
                throw new IllegalArgumentException(tr("'{0}' is not a zone's number", text));
            }
            return Integer.parseInt(text);
        });
    }

    static ZoneChoice of(Arguments arguments, @Nullable Crs layerCrs, Job job) {
        Optional<Ellipsoid> asked = arguments.find(ELLIPSOID).map(ELLIPSOIDS::get);
        Ellipsoid ellipsoid = asked.orElse(
                layerCrs == null ? Ellipsoid.BESSEL : layerCrs.projection().ellipsoid());
        if (layerCrs != null && Math.abs(layerCrs.projection().ellipsoid().major() - ellipsoid.major()) > 0.01) {
            throw new DataException(message(
                    "The layer is in {0}, on another ellipsoid. To change the datum, use calc project.",
                    layerCrs.label()));
        }
        int width = arguments.get(WIDTH);
        double scale = arguments
                .find(SCALE)
                .orElseGet(() -> layerCrs == null || layerCrs.isGeographic()
                        ? 1
                        : scaleOf(layerCrs, new GaussKrugerZones(ellipsoid, width, 1), job));
        return new ZoneChoice(
                new GaussKrugerZones(ellipsoid, width, scale),
                scale,
                arguments.find(ZONE).orElse(null),
                layerCrs);
    }

    /** On its meridian, if the system is one of these zones. */
    private static double scaleOf(Crs crs, GaussKrugerZones zones, Job job) {
        Position middle = crs.projection().toGeographic(crs.middle());
        int zone = zones.zoneOf(middle.east());
        Position onMeridian = new Position(middle.north(), zones.meridian(zone));
        Position own = crs.projection().toGrid(onMeridian);
        if (Math.abs(fromMeridian(own, zone).east()) < 1e-3) {
            return Math.rint(1e10
                            * own.north()
                            / zones.projection(zone).toGrid(onMeridian).north())
                    / 1e10;
        }
        job.warn(message(
                "{0} is none of these Gauss–Krüger zones. The results are the zone's, at scale"
                        + " 1, and not that system's; for its own scale use calc project.",
                crs.label()));
        return 1;
    }

    /** A line for the report. */
    String describe() {
        Ellipsoid ellipsoid = zones.projection(1).ellipsoid();
        return tr(
                        "On {0}, with scale {1} on the meridian.",
                        ELLIPSOIDS.keySet().stream()
                                .filter(name -> Math.abs(requireNonNull(ELLIPSOIDS.get(name))
                                                        .major()
                                                - ellipsoid.major())
                                        < 0.01)
                                .findFirst()
                                .orElse(tr("the system's ellipsoid")),
                        Decimals.shortest(scale))
                + "\n";
    }

    /** Numbers within ±360 are degrees; others are grid coordinates, unless the layer declares its system. */
    Located locate(Position given) {
        if (layerCrs != null || (Math.abs(given.east()) <= 360 && Math.abs(given.north()) <= 360)) {
            Position geographic =
                    layerCrs == null ? given : layerCrs.projection().toGeographic(given);
            if (!(Math.abs(geographic.north()) <= 90)) {
                throw new IllegalArgumentException(tr("the latitude is beyond 90°; pairs are LON,LAT"));
            }
            return new Located(geographic, givenZone != null ? checked(givenZone) : zones.zoneOf(geographic.east()));
        }
        int digit = (int) Math.floor(given.east() / 1e6);
        if (digit > 0 ? givenZone != null && givenZone != digit : givenZone == null) {
            throw new IllegalArgumentException(tr(
                    "the easting {0}{1}. Pairs are EAST,NORTH",
                    Decimals.shortest(given.east()),
                    digit > 0
                            ? " " + tr("is not in zone {0}", givenZone)
                            : " " + tr("has no zone digit; give --zone")));
        }
        int zone = checked(requireNonNullElse(givenZone, digit));
        Position geographic =
                zones.projection(zone).toGeographic(digit > 0 ? given : given.plus(new Position(0, zone * 1e6)));
        if (Double.isNaN(geographic.length())) {
            throw new IllegalArgumentException(tr("the position lies far outside zone {0}", zone));
        }
        return new Located(geographic, zone);
    }

    /** Beyond 500 km from the meridian the easting would carry another zone's digit. */
    Position inZone(Position geographic, int zone) {
        Position grid = zones.projection(checked(zone)).toGrid(geographic);
        if (!(Math.abs(fromMeridian(grid, zone).east()) < 500_000)) {
            throw new IllegalArgumentException(tr(
                    "longitude {0}° is more than 500 km from the meridian of zone {1}. Pairs are EAST,NORTH or LON,LAT",
                    Decimals.fixed(geographic.east(), 3), zone));
        }
        return grid;
    }

    static Position fromMeridian(Position grid, int zone) {
        return grid.minus(new Position(0, GaussKrugerZones.falseEasting(zone)));
    }

    private int checked(int zone) {
        if (zone > zones.count()) {
            throw new IllegalArgumentException(tr("there is no zone {0}, only {1}", zone, zones.count()));
        }
        return zone;
    }
}
