package org.osnowa.project.form;

import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.project.settings.DisplayOptions;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.SeriesChoice;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.sheets.SheetSeries;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** The headings that a long form's fields are folded under. */
public final class SettingGroups {
    /** Fewer fields than this need no more than one heading. */
    private static final int MANY = 14;

    public record Group(String title, List<Parameter<?>> parameters) {}

    private SettingGroups() {}

    /** None is empty; what belongs to no subject comes first. */
    public static List<Group> of(List<Parameter<?>> parameters) {
        List<Group> subjects = parameters.size() < MANY ? List.of() : subjects();
        return Stream.concat(
                        Stream.of(new Group(
                                tr("More options"),
                                parameters.stream()
                                        .filter(one ->
                                                subjects.stream().noneMatch(group -> group.parameters.contains(one)))
                                        .toList())),
                        subjects.stream()
                                .map(group -> new Group(
                                        group.title,
                                        group.parameters.stream()
                                                .filter(parameters::contains)
                                                .toList())))
                .filter(group -> !group.parameters.isEmpty())
                .toList();
    }

    private static List<Group> subjects() {
        return List.of(
                new Group(tr("Adjustment"), AdjustmentOptions.OF_THE_SOLUTION),
                new Group(tr("Reductions"), AdjustmentOptions.OF_REDUCTIONS),
                new Group(tr("Accuracy of the observations"), InputOptions.OF_ACCURACY),
                new Group(
                        tr("Lines and areas to compute"),
                        List.of(AdjustmentOptions.BETWEEN, AdjustmentOptions.AREA, AdjustmentOptions.RELATIVE)),
                new Group(
                        tr("Display"),
                        DisplayOptions.ALL.stream()
                                .filter(one -> !one.equals(SystemOptions.TO_CRS))
                                .toList()),
                new Group(
                        tr("Coordinate systems"),
                        List.of(SystemOptions.CRS, SystemOptions.TO_CRS, SystemOptions.TRANSFORMATION)),
                new Group(tr("Map sheets"), SeriesChoice.PARAMETERS),
                new Group(
                        tr("Reading the tables"),
                        List.of(
                                InputOptions.ANGLES,
                                InputOptions.LAYERS,
                                InputOptions.MAP,
                                InputOptions.AXES,
                                InputOptions.ENCODING)));
    }

    static FormGuide conditions(FormGuide guide) {
        return guide.when(
                        given -> !given.texts(AdjustmentOptions.SURFACE).contains("plane"),
                        AdjustmentOptions.HEIGHT,
                        AdjustmentOptions.GEOID,
                        AdjustmentOptions.DEFLECTIONS,
                        AdjustmentOptions.REFRACTION)
                .when(given -> takes(given, "pl1952", "pl1965", "verst", "custom"), SeriesChoice.ORIGIN)
                .when(given -> takes(given, "pl1965", "verst"), SeriesChoice.ORIGIN_LABEL)
                .when(given -> takes(given, "custom"), SeriesChoice.SIZE, SeriesChoice.PAPER, SeriesChoice.PATTERN)
                .offering(
                        SeriesChoice.SCALE,
                        given -> series(given).stream()
                                .flatMap(series -> series.scales().stream())
                                .map(scale -> "1:" + scale)
                                .toList());
    }

    /** What a plug-in's series takes is not known, so it is offered all. */
    private static boolean takes(Arguments given, String... ids) {
        return series(given)
                .filter(series -> List.of(ids).contains(series.id())
                        || !series.getClass().getName().startsWith("org.osnowa."))
                .isPresent();
    }

    private static Optional<SheetSeries> series(Arguments given) {
        return given.texts(SeriesChoice.SERIES).stream().findFirst().flatMap(SeriesSystems::find);
    }
}
