package org.osnowa.io.raster;

import static org.osnowa.core.Message.tr;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoKeyEntry;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.jspecify.annotations.Nullable;
import org.osnowa.crs.Crs;
import org.osnowa.crs.definition.Datum;
import org.osnowa.crs.definition.Definition;
import org.osnowa.crs.definition.Geographic;
import org.osnowa.crs.definition.Grid;
import org.osnowa.crs.definition.GridMethod;
import org.osnowa.crs.definition.GridParameter;
import org.osnowa.crs.definition.Measure;
import org.osnowa.crs.definition.Name;
import org.osnowa.crs.definition.Orientation;
import org.osnowa.crs.epsg.EpsgDatabase;
import org.osnowa.crs.epsg.EpsgDatums;
import org.osnowa.crs.epsg.EpsgSystems;
import org.osnowa.crs.text.GdalWkt;
import org.osnowa.geodesy.Ellipsoid;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * The coordinate system that a GeoTIFF's keys describe (Ritter and Ruth, "GeoTIFF Format Specification", section 6).
 * GeoTools' reading of them misplaces projections that have no code, such as those in feet or about a pole.
 */
final class GeoKeys {
    static final int MODEL = 1024;
    static final int GEOGRAPHIC = 2048;
    private static final int DATUM = 2050;
    private static final int MERIDIAN = 2051;
    private static final int ANGLE_UNIT = 2054;
    private static final int MAJOR_AXIS = 2057;
    private static final int MINOR_AXIS = 2058;
    private static final int INVERSE_FLATTENING = 2059;
    private static final int MERIDIAN_LONGITUDE = 2061;
    private static final int TO_WGS84 = 2062;
    static final int PROJECTED = 3072;
    private static final int CONVERSION = 3074;
    private static final int METHOD = 3075;
    private static final int LENGTH_UNIT = 3076;
    private static final int LENGTH_UNIT_SIZE = 3077;
    private static final int USER_DEFINED = 32_767;
    private static final int DOUBLES_TAG = 34_736;
    static final String ESRI_TEXT = "ESRI PE String = ";
    private static final Name UNNAMED = Name.of("Unknown");

    private final Map<Integer, List<Double>> numbers = new HashMap<>();
    private final String citations;

    GeoKeys(GeoTiffIIOMetadataDecoder tiff) {
        List<String> doubles = field(tiff, DOUBLES_TAG, "TIFFDouble");
        for (GeoKeyEntry key : tiff.getGeoKeys()) {
            int at = key.getValueOffset();
            if (key.getTiffTagLocation() == 0) {
                numbers.put(key.getKeyID(), List.of((double) at));
            } else if (key.getTiffTagLocation() == DOUBLES_TAG) {
                numbers.put(
                        key.getKeyID(),
                        doubles.subList(at, at + key.getCount()).stream()
                                .map(Double::valueOf)
                                .toList());
            }
        }
        citations = String.join("", field(tiff, DOUBLES_TAG + 1, "TIFFAscii"));
    }

    private static List<String> field(GeoTiffIIOMetadataDecoder tiff, int tag, String type) {
        return elements(tiff.getRootNode(), "TIFFField")
                .filter(field -> field.getAttribute("number").equals(String.valueOf(tag)))
                .flatMap(field -> elements(field, type))
                .map(value -> value.getAttribute("value"))
                .toList();
    }

    private static Stream<Element> elements(Element parent, String name) {
        NodeList found = parent.getElementsByTagName(name);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }

    /** Null where the keys name none. Throws {@link IllegalArgumentException} for one that cannot be understood. */
    @Nullable
    Crs system(Consumer<String> notes) {
        boolean projected = numbers.containsKey(METHOD) || code(CONVERSION) > 0 || number(MODEL, 0) == 1;
        if (code(PROJECTED) > 0) {
            Definition listed = listed(code(PROJECTED));
            Grid grid = listed.grid();
            return grid == null
                            || Math.abs(unit(grid.unit()).size() - grid.unit().size()) < 1e-9
                    ? Crs.epsg(code(PROJECTED))
                    : of(listed.geographic(), inUnit(grid), notes);
        }
        int esri = citations.indexOf(ESRI_TEXT);
        if (esri >= 0) {
            Crs crs = Crs.ofWkt(citations.substring(esri + ESRI_TEXT.length()).replaceFirst("(?s)\\|.*", ""), notes);
            List<Double> shift = numbers.get(TO_WGS84);
            return crs != null && shift != null && crs.epsgCode().isEmpty() ? crs.withShift(shift) : crs;
        }
        if (!projected) {
            return number(MODEL, 0) != 2
                    ? null
                    : code(GEOGRAPHIC) > 0 ? Crs.epsg(code(GEOGRAPHIC)) : of(geographic(), null, notes);
        }
        return numbers.containsKey(METHOD) || code(CONVERSION) > 0 ? of(geographic(), grid(), notes) : null;
    }

    private static @Nullable Crs of(Geographic geographic, @Nullable Grid grid, Consumer<String> notes) {
        return Crs.ofWkt(GdalWkt.of(Definition.of(UNNAMED, geographic, grid)), notes);
    }

    private static Definition listed(int code) {
        return EpsgSystems.of(code)
                .orElseThrow(() -> new IllegalArgumentException(tr("EPSG:{0} is not in the EPSG database", code)));
    }

    private Geographic geographic() {
        if (code(GEOGRAPHIC) > 0) {
            return listed(code(GEOGRAPHIC)).geographic();
        }
        double major = number(MAJOR_AXIS, 0);
        if ((code(DATUM) == 0 && major == 0) || (code(MERIDIAN) > 8901 && !numbers.containsKey(MERIDIAN_LONGITUDE))) {
            throw new IllegalArgumentException(tr("its ellipsoid or prime meridian is not given in figures"));
        }
        double inverse = number(INVERSE_FLATTENING, 0);
        Datum datum = code(DATUM) > 0
                ? EpsgDatums.of(code(DATUM))
                : Datum.of(
                                UNNAMED.text(),
                                UNNAMED.text(),
                                new Ellipsoid(
                                        major, inverse == 0 ? 1 - number(MINOR_AXIS, major) / major : 1 / inverse))
                        .withShift(numbers.getOrDefault(TO_WGS84, List.of()));
        Measure unit = code(ANGLE_UNIT) > 0 ? EpsgDatabase.unit(code(ANGLE_UNIT)) : Measure.DEGREE;
        double meridian = number(MERIDIAN_LONGITUDE, 0) * unit.size();
        return new Geographic(
                UNNAMED, datum, meridian == 0 ? Measure.GREENWICH : new Measure(UNNAMED.text(), meridian), unit);
    }

    private Grid grid() {
        if (code(CONVERSION) > 0) {
            return inUnit(EpsgSystems.gridOf(code(CONVERSION)));
        }
        if (code(ANGLE_UNIT) > 0 && EpsgDatabase.unit(code(ANGLE_UNIT)).size() != 1) {
            // Programs disagree on whether the projection's angles are then in that unit too.
            throw new IllegalArgumentException(tr("the angles of its projection may be in degrees or not"));
        }
        Measure unit = unit(Measure.METRE);
        Map<GridParameter, Double> values = new EnumMap<>(GridParameter.class);
        numbers.keySet().stream()
                .sorted()
                .forEach(key -> parameter(key)
                        .ifPresent(parameter -> values.merge(
                                parameter,
                                number(key, 0) * (parameter.isLength() ? unit.size() : 1),
                                (one, other) -> other == 0 ? one : other)));
        return Grid.of(
                method(values.containsKey(GridParameter.PARALLEL_1)).gdalName(), values, unit, Orientation.EAST_NORTH);
    }

    private GridMethod method(boolean hasParallel) {
        return switch (code(METHOD)) {
            case 1 -> GridMethod.TRANSVERSE_MERCATOR;
            case 3 -> GridMethod.HOTINE_ORIGIN;
            case 7 -> hasParallel ? GridMethod.MERCATOR_2SP : GridMethod.MERCATOR_1SP;
            case 8 -> GridMethod.LAMBERT_2SP;
            case 9 -> GridMethod.LAMBERT_1SP;
            case 10 -> GridMethod.AZIMUTHAL_EQUAL_AREA;
            case 11 -> GridMethod.ALBERS;
            case 14 -> GridMethod.STEREOGRAPHIC;
            case 15 -> GridMethod.POLAR_BY_SCALE;
            case 16 -> GridMethod.DOUBLE_STEREOGRAPHIC;
            case 17 -> GridMethod.EQUIDISTANT_CYLINDRICAL;
            case 18 -> GridMethod.CASSINI;
            case 22 -> GridMethod.POLYCONIC;
            case 24 -> GridMethod.SINUSOIDAL;
            case 26 -> GridMethod.NEW_ZEALAND;
            case 27 -> GridMethod.SOUTH_ORIENTATED;
            case 9815 -> GridMethod.HOTINE_CENTRE;
            default -> throw new IllegalArgumentException(tr("the projection {0} is not supported", code(METHOD)));
        };
    }

    private static Optional<GridParameter> parameter(int key) {
        return Optional.ofNullable(
                switch (key) {
                    case 3078 -> GridParameter.PARALLEL_1;
                    case 3079 -> GridParameter.PARALLEL_2;
                    case 3080, 3084, 3088, 3095 -> GridParameter.LONGITUDE;
                    case 3081, 3085, 3089 -> GridParameter.LATITUDE;
                    case 3082, 3086, 3090 -> GridParameter.EASTING;
                    case 3083, 3087, 3091 -> GridParameter.NORTHING;
                    case 3092, 3093 -> GridParameter.SCALE;
                    case 3094 -> GridParameter.AZIMUTH;
                    case 3096 -> GridParameter.GRID_ANGLE;
                    default -> null;
                });
    }

    private Grid inUnit(Grid grid) {
        return new Grid(grid.method(), grid.values(), unit(grid.unit()), grid.axes());
    }

    private Measure unit(Measure usual) {
        return code(LENGTH_UNIT) > 0
                ? EpsgDatabase.unit(code(LENGTH_UNIT))
                : numbers.containsKey(LENGTH_UNIT_SIZE)
                        ? new Measure(UNNAMED.text(), number(LENGTH_UNIT_SIZE, 1))
                        : usual;
    }

    /** Zero where the key is missing or says that other keys spell the thing out. */
    private int code(int key) {
        return (int) number(key, 0) == USER_DEFINED ? 0 : (int) number(key, 0);
    }

    private double number(int key, double usual) {
        return numbers.getOrDefault(key, List.of(usual)).get(0);
    }
}
