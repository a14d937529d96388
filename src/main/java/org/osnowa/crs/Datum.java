package org.osnowa.crs;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.osnowa.core.DataException;

/**
 * A datum, for telling whether two systems share it. Its names differ between EPSG, ESRI and PROJ, so it goes by a key.
 *
 * @param key empty where the definition names no datum
 * @param shift to WGS 84, as text; empty where none is given
 */
record Datum(String name, String key, double major, double minor, double primeMeridian, String shift) {
    static final String ETRS = "etrs89";
    static final String PULKOVO_1958 = "pulkovo58";
    static final String BOROWA_GORA = "borowagora";

    static Datum of(Crs crs) {
        if (!(crs.geotools() instanceof SingleCRS single && single.getDatum() instanceof GeodeticDatum datum)) {
            throw new DataException(crs.label() + " is not a horizontal coordinate system");
        }
        Ellipsoid ellipsoid = datum.getEllipsoid();
        BursaWolfParameters shift = datum instanceof DefaultGeodeticDatum known
                ? known.getBursaWolfParameters(DefaultGeodeticDatum.WGS84)
                : null;
        String name = datum.getName().getCode();
        return new Datum(
                name,
                key(name),
                ellipsoid.getSemiMajorAxis(),
                ellipsoid.getSemiMinorAxis(),
                datum.getPrimeMeridian().getGreenwichLongitude(),
                shift == null ? "" : shift.toString());
    }

    private static String key(String name) {
        String letters = Normalizer.normalize(name, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^d_", "")
                .replaceAll("[^a-z0-9]", "");
        if (letters.matches("(unknown|notspecified|undefined|unnamed).*")) {
            return "";
        }
        if (letters.matches("(etrs|etrf|europeanterrestrial).*")) {
            return ETRS;
        }
        if (letters.matches("(wgs84|wgs1984|worldgeodeticsystem1984).*")) {
            return "wgs84";
        }
        return letters.matches("pulkovo1942.*58") ? PULKOVO_1958 : letters;
    }

    /** For the datums whose shift Osnowa supplies itself: how far to trust it. */
    Optional<String> doubt() {
        return Optional.ofNullable(
                switch (key) {
                    case BOROWA_GORA -> "by an unofficial shift, which is good to a few metres at best";
                    case "hermannskogel1892" ->
                        "by an unofficial shift, which is exact near Vienna and up to 220 m out elsewhere";
                    default -> null;
                });
    }

    /** The old Russian maps' datum, which no known shift ties to any other. */
    boolean isUntied() {
        return key.equals("pulkovobessel") && shift.isEmpty();
    }

    boolean isNamed() {
        return !key.isEmpty();
    }

    boolean isSameAs(Datum other) {
        return hasFigureOf(other) && key.equals(other.key) && (isNamed() || shift.equals(other.shift));
    }

    /** An unnamed datum may be any on its ellipsoid, unless the two state different shifts. */
    boolean mayBe(Datum other) {
        boolean shiftsAgree = shift.isEmpty() || other.shift.isEmpty() || shift.equals(other.shift);
        return isSameAs(other) || (hasFigureOf(other) && shiftsAgree && !(isNamed() && other.isNamed()));
    }

    private boolean hasFigureOf(Datum other) {
        return Math.abs(major - other.major) < 1e-3
                && Math.abs(minor - other.minor) < 1e-3
                && Math.abs(primeMeridian - other.primeMeridian) < 1e-9;
    }
}
