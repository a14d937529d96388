package org.osnowa.tool.builtin;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osnowa.adjust.Scaling;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Unit;
import org.osnowa.network.Deviation;
import org.osnowa.network.ObservationType;
import org.osnowa.sheets.SheetSeries;
import org.osnowa.tool.Parameter;

/** The parameters that the built-in tools share. */
public final class Options {
    static final String NO_SERIES = "none";
    private static final List<String> SYSTEMS = List.of(
            "EPSG:2176",
            "EPSG:2177",
            "EPSG:2178",
            "EPSG:2179",
            "EPSG:2180",
            "PL-1952/5",
            "PL-1952/6",
            "PL-1952/7",
            "PL-1952/8");

    public static final Parameter<Path> FILES =
            Parameter.inputFiles("GeoPackages, shapefiles, CSV files or folders of them, in any order.");
    static final Parameter<Charset> ENCODING = Parameter.of(
                    "encoding",
                    "Text encoding",
                    "NAME",
                    "Of CSV and DBF files, where it is not recognised.",
                    Options::charset)
            .offering(List.of("UTF-8", "windows-1250", "ISO-8859-2", "windows-1251", "windows-1252"));
    static final Parameter<List<String>> LAYERS = Parameter.of(
            "layers",
            "Layers",
            "A,B",
            "The layers to take, where a file has several.",
            text -> List.of(text.strip().split("\\s*,\\s*", -1)));
    static final Parameter<Crs> CRS = Parameter.of(
                    "crs",
                    "Coordinate system",
                    "CRS",
                    "Of the input: EPSG:n, PL-1952/ZONE, WKT or a PROJ string.",
                    Crs::parse)
            .offering(SYSTEMS);
    static final Parameter<Crs> TO_CRS = Parameter.of(
                    "to-crs", "Output system", "CRS", "Reprojects the output to this coordinate system.", Crs::parse)
            .offering(SYSTEMS);
    static final Parameter<Unit> ANGLES = Parameter.choice(
                    "angles", "Angle unit", "For angles whose unit cell is empty.", List.of("gon", "deg", "dms"))
            .mapped(text -> Words.constant(Unit.class, text));
    static final Parameter<Scaling> SCALING = Parameter.choice(
                    "scaling", "Scale deviations", "By the estimated sigma0, or as stated.", Scaling.class)
            .withDefault("a-posteriori");
    static final Parameter<String> SERIES = Parameter.choice(
            "series",
            "Sheet series",
            "By default the one at home in the coordinate system.",
            Stream.concat(SheetSeries.all().stream().map(SheetSeries::id), Stream.of(NO_SERIES))
                    .toList());
    static final Parameter<Double> SCALE =
            Parameter.positive("scale", "Sheet scale", "The denominator, such as 10000.");
    static final Parameter<Double> ELLIPSE_SCALE =
            Parameter.positive("ellipse-scale", "Ellipse magnification", "By default one that suits the network.");
    static final Map<ObservationType, Parameter<Deviation>> DEVIATIONS = deviations();

    /** What a project file stores. */
    static final List<Parameter<?>> STORED = Stream.<Stream<? extends Parameter<?>>>of(
                    Stream.of(CRS, ANGLES),
                    DEVIATIONS.values().stream(),
                    Stream.of(SCALING, SERIES, SCALE, ELLIPSE_SCALE, TO_CRS))
            .<Parameter<?>>flatMap(group -> group)
            .toList();
    /** All that decides how a network is read and adjusted. */
    public static final List<Parameter<?>> SETTINGS =
            Stream.concat(STORED.stream(), Stream.of(LAYERS, ENCODING)).toList();

    private Options() {}

    /** The input files, then a tool's own parameters, then the settings. */
    static List<Parameter<?>> ofNetworkTool(Parameter<?>... own) {
        return Stream.of(List.<Parameter<?>>of(FILES), List.of(own), SETTINGS)
                .flatMap(List::stream)
                .toList();
    }

    private static Map<ObservationType, Parameter<Deviation>> deviations() {
        Map<ObservationType, Parameter<Deviation>> parameters = new EnumMap<>(ObservationType.class);
        for (ObservationType type : ObservationType.values()) {
            String keyword = Words.keyword(type);
            parameters.put(
                    type,
                    Parameter.<Deviation>of(
                                    "sd-" + keyword,
                                    "Default sd, " + keyword,
                                    "SD",
                                    "For each " + keyword + " with no sd.",
                                    type.isAngular() ? Deviation::ofAngle : Deviation::ofLength)
                            .withDefault(
                                    switch (type) {
                                        case DIRECTION -> "10cc";
                                        case ANGLE, AZIMUTH -> "15cc";
                                        case DISTANCE -> "2mm+2ppm";
                                    }));
        }
        return parameters;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    "'" + name + "' is not an encoding such as UTF-8 or windows-1250", unknown);
        }
    }
}
