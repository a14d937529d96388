package org.osnowa.crs;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.wkt.Formattable;
import org.osnowa.core.Decimals;
import org.osnowa.geodesy.Position;

/** What can be read off, or done to, well-known text without parsing all of it. */
final class Wkt {
    private static final Pattern NAME = Pattern.compile("\"([^\"]*)\"");
    private static final Pattern ROOT_CODE =
            Pattern.compile("(?i)(?:AUTHORITY|ID)\\[\\s*\"EPSG\"\\s*,\\s*\"?(\\d{1,9})\"?\\s*]\\s*]$");
    private static final Pattern ORDINARY_AXIS =
            Pattern.compile("(?i),\\s*AXIS\\[\\s*\"[^\"]*\"\\s*,\\s*(NORTH|EAST)\\s*]");

    private Wkt() {}

    static String of(CoordinateReferenceSystem system) {
        return ((Formattable) system).toWKT(0, false);
    }

    static String name(String wkt) {
        Matcher name = NAME.matcher(wkt);
        return name.find() ? name.group(1) : "unnamed";
    }

    /** The code that the text claims for the whole system. */
    static OptionalInt code(String wkt) {
        Matcher code = ROOT_CODE.matcher(wkt);
        return code.find() ? OptionalInt.of(Integer.parseInt(code.group(1))) : OptionalInt.empty();
    }

    /** Without them WKT means east first, which is how GIS files store coordinates whatever the axes say. */
    static String withoutAxes(String wkt) {
        return ORDINARY_AXIS.matcher(wkt).replaceAll("");
    }

    /** GeoTools does not read GDAL's extension. */
    static String withoutExtension(String wkt) {
        return wkt.replaceAll(",\\s*EXTENSION\\[[^]]*]", "");
    }

    /** With this shift to WGS 84 in place of its own, and without the codes that would overrule it. */
    static String withShift(String wkt, List<Double> shift) {
        String numbers = shift.stream().map(Decimals::shortest).collect(joining(","));
        return wkt.replaceAll(",\\s*(TOWGS84|AUTHORITY)\\[[^]]*]", "")
                .replaceFirst("(SPHEROID\\[[^]]*])", "$1,TOWGS84[" + numbers + (shift.size() == 3 ? ",0,0,0,0]" : "]"))
                .replaceFirst("\\+towgs84=[^ \"]*", "+towgs84=" + numbers);
    }

    /** A latitude and longitude at which the projection surely works. */
    static Position centre(ProjectedCRS system) {
        double latitude = 0;
        double longitude = 0;
        for (GeneralParameterValue parameter :
                system.getConversionFromBase().getParameterValues().values()) {
            String name = parameter.getDescriptor().getName().getCode();
            if (name.equals("central_meridian") || name.startsWith("longitude_of")) {
                longitude = ((ParameterValue<?>) parameter).doubleValue();
            } else if (name.startsWith("latitude_of")) {
                latitude = ((ParameterValue<?>) parameter).doubleValue();
            }
        }
        // Near the equator a wrong scale would hardly show.
        return new Position(latitude == 0 ? 45 : Math.max(-85, Math.min(85, latitude)), longitude);
    }
}
