package org.osnowa.project.settings;

import static org.osnowa.core.Message.tr;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.file.TextEncoding;
import org.osnowa.io.network.Axes;
import org.osnowa.io.network.ColumnMap;
import org.osnowa.network.Centring;
import org.osnowa.network.Deviation;
import org.osnowa.network.Instrument;
import org.osnowa.network.ObservationType;
import org.osnowa.tool.Parameter;

/** Which files are read, and how. */
public final class InputOptions {

    public static final Parameter<Path> FILES =
            Parameter.inputFiles("Files or folders, in any order.").pickedAs(Parameter.Pick.NETWORK);
    public static final Parameter<Charset> ENCODING = Parameter.of(
                    "encoding",
                    "Text encoding",
                    "NAME",
                    "Of CSV and DBF files, where it is not recognised.",
                    InputOptions::charset)
            .offering(List.of(
                    "UTF-8",
                    "windows-1250",
                    "ISO-8859-2",
                    "windows-1251",
                    "windows-1252",
                    "IBM852",
                    "IBM866",
                    "Mazovia"));
    public static final Parameter<Boolean> SKIP_DAMAGED =
            Parameter.flag("skip-damaged", "Leave out damaged lines", "Of a field file, with a warning for each.");
    public static final Parameter<List<String>> LAYERS = Parameter.of(
            "layers",
            "Layers",
            "A,B",
            "The layers to take, where a file has several.",
            text -> List.of(text.strip().split("\\s*,\\s*", -1)));
    public static final Parameter<ColumnMap> MAP = Parameter.of(
            "map",
            "Column names",
            "OURS=YOURS,…",
            "Names your columns, as in id=NR,north=X,type=:distance.",
            ColumnMap::parse);
    public static final Parameter<Axes> AXES =
            Parameter.choice("axes", "Columns x and y", "What x means, where the data do not show it.", Axes.class);

    public static final Parameter<Unit> ANGLES = Parameter.choice(
                    "angles", "Angle unit", "For angles whose unit cell is empty.", List.of("gon", "deg", "dms"))
            .mapped(text -> Words.constant(Unit.class, text));

    public static final Parameter<Centring> CENTRING = Parameter.of(
            "centring",
            "Centring",
            "1mm,2mm",
            "Of the instrument and of targets; added to default deviations.",
            Centring::parse);

    public static final Parameter<Instrument> INSTRUMENT = Parameter.of(
                    "instrument",
                    "Instruments",
                    "'NAME: TYPE=SD …'",
                    "Defaults for rows that name one, as in S7: direction=3cc centring=1mm; several with ;.",
                    Instrument::parse)
            .repeatable();
    public static final Map<ObservationType, Parameter<Deviation>> DEVIATIONS = deviations();

    public static final List<Parameter<?>> OF_ACCURACY = Stream.<Parameter<?>>concat(
                    DEVIATIONS.values().stream(), Stream.of(CENTRING, INSTRUMENT))
            .toList();

    private InputOptions() {}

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
                                    text -> Deviation.of(type, text))
                            .withDefault(type.usualDeviation()));
        }
        return parameters;
    }

    private static Charset charset(String name) {
        return TextEncoding.named(name)
                .orElseThrow(() -> new IllegalArgumentException(
                        tr("'{0}' is not an encoding such as UTF-8 or windows-1250", name)));
    }
}
