package org.osnowa.project.settings;

import java.util.List;
import java.util.stream.Stream;
import org.osnowa.core.Message;
import org.osnowa.tool.Parameter;

/** The options that make up a project's settings, in the order of the help and the form. */
public final class Settings {

    /** What a project file stores. */
    public static final List<Parameter<?>> STORED = Stream.<Parameter<?>>concat(
                    Stream.of(
                            SystemOptions.CRS,
                            InputOptions.ANGLES,
                            AdjustmentOptions.SURFACE,
                            AdjustmentOptions.METHOD,
                            AdjustmentOptions.BLUNDERS,
                            AdjustmentOptions.DATUM,
                            AdjustmentOptions.FIX,
                            AdjustmentOptions.WEIGHTS,
                            AdjustmentOptions.SCALING,
                            AdjustmentOptions.DROP,
                            AdjustmentOptions.AVERAGE,
                            InputOptions.CENTRING,
                            InputOptions.INSTRUMENT,
                            AdjustmentOptions.HEIGHT,
                            AdjustmentOptions.GEOID,
                            AdjustmentOptions.DEFLECTIONS,
                            AdjustmentOptions.ESTIMATE,
                            StandardFile.PARAMETER,
                            AdjustmentOptions.REFRACTION,
                            DisplayOptions.CONFIDENCE,
                            AdjustmentOptions.TEST_CONFIDENCE,
                            AdjustmentOptions.BETWEEN,
                            AdjustmentOptions.AREA,
                            AdjustmentOptions.RELATIVE,
                            DisplayOptions.ELLIPSE_SCALE,
                            DisplayOptions.TOLERANCE,
                            DisplayOptions.SHIFTS,
                            DisplayOptions.COLOUR,
                            DisplayOptions.LABELS,
                            SystemOptions.TO_CRS,
                            SystemOptions.TRANSFORMATION),
                    Stream.concat(SeriesChoice.PARAMETERS.stream(), InputOptions.DEVIATIONS.values().stream()))
            .toList();
    /** Those that belong to a project as a whole, so that no epoch has its own. */
    public static final List<Parameter<?>> OF_ALL_EPOCHS = Stream.of(
                    DisplayOptions.ALL, EpochOptions.STORED, PlanOptions.STORED)
            .flatMap(List::stream)
            .toList();

    /** All that decides how a network is read and adjusted. */
    public static final List<Parameter<?>> ALL = Stream.concat(
                    STORED.stream(),
                    Stream.of(
                            InputOptions.LAYERS,
                            InputOptions.MAP,
                            InputOptions.AXES,
                            InputOptions.ENCODING,
                            InputOptions.SKIP_DAMAGED))
            .toList();

    /** Those that bear on a free adjustment, and not on what is derived from it or shown. */
    public static List<Parameter<?>> ofAnEpoch() {
        List<Parameter<?>> idle = List.of(
                AdjustmentOptions.DATUM,
                AdjustmentOptions.FIX,
                AdjustmentOptions.METHOD,
                StandardFile.PARAMETER,
                AdjustmentOptions.BETWEEN,
                AdjustmentOptions.AREA,
                AdjustmentOptions.RELATIVE,
                SystemOptions.TO_CRS,
                SystemOptions.TRANSFORMATION);
        return ALL.stream()
                .filter(setting -> Stream.of(idle, DisplayOptions.ALL, SeriesChoice.PARAMETERS)
                        .noneMatch(some -> some.contains(setting)))
                .toList();
    }

    private Settings() {}

    /** Those among these that the message recommends. */
    public static List<Parameter<?>> curing(Message message, List<Parameter<?>> among) {
        List<String> cures = message.cures();
        return among.stream().filter(setting -> cures.contains(setting.name())).toList();
    }

    /** The input files, then a tool's own parameters, then the settings. */
    public static List<Parameter<?>> ofNetworkTool(Parameter<?>... own) {
        return Stream.of(List.<Parameter<?>>of(InputOptions.FILES), List.of(own), ALL)
                .flatMap(List::stream)
                .toList();
    }
}
