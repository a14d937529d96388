package org.osnowa.crs;

import java.util.Optional;
import java.util.function.Consumer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.wkt.Formattable;
import org.jspecify.annotations.Nullable;
import org.osnowa.crs.epsg.EsriNames;
import org.osnowa.crs.text.EsriWkt;
import org.osnowa.crs.text.WktReader;

/** Coordinate systems as files hold them. */
public final class CrsText {
    private CrsText() {}

    public static String datumName(Crs crs) {
        return crs.parts().datum().name().text().replace('_', ' ');
    }

    public static String ellipsoidName(Crs crs) {
        return crs.parts().datum().ellipsoidName().text().replace('_', ' ');
    }

    /**
     * Null for a local or undefined system.
     *
     * @param code the EPSG code that the file gives beside the text, which outranks it; or 0
     */
    public static @Nullable Crs read(String wkt, int code, Consumer<String> notes) {
        String text = wkt.strip();
        if (code > 0 && SystemMatcher.isUsable(code)) {
            return Crs.epsg(code);
        }
        if (text.matches("(?is)|undefined|(LOCAL_CS|ENGCRS|ENGINEERINGCRS).*")) {
            return code > 0 && text.length() <= "undefined".length() ? Crs.epsg(code) : null;
        }
        return SystemMatcher.match(text, code, notes);
    }

    /** For a {@code .prj}. A file's own WKT 1 that matched no known system stays as it was. */
    public static String esri(Crs crs) {
        return crs.givenWkt()
                .filter(given -> !WktReader.isVersion2(given) || !crs.isReadable())
                .orElseGet(() -> EsriWkt.of(EsriNames.asKnown(crs.parts())));
    }

    /** The WKT 2 that a file gave for a system that is not otherwise known. */
    public static Optional<String> version2(Crs crs) {
        return crs.givenWkt().filter(WktReader::isVersion2);
    }

    /** GeoTools puts every grid's east or west axis first, so what its text says of axes is not how they are stored. */
    static String of(CoordinateReferenceSystem system) {
        return ((Formattable) system).toWKT(0, false).replaceAll(",\\s*AXIS\\[[^]]*]", "");
    }
}
