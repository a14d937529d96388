package org.osnowa.project.settings;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.sheets.SeriesOptions;
import org.osnowa.sheets.SheetSeries;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** The parameters that choose a sheet series and set it up, for every tool that takes one. */
public final class SeriesChoice {
    public static final String NONE = "none";
    /** Most jobs need no series, so they are loaded only when this is read. */
    private static final List<String> IDS = new AbstractList<>() {
        @Override
        public String get(int index) {
            return index == size() - 1 ? NONE : SheetSeries.all().get(index).id();
        }

        @Override
        public int size() {
            return SheetSeries.all().size() + 1;
        }
    };

    public static final Parameter<String> SERIES = new Parameter<>(
            "series",
            later("Sheet series"),
            later("By default the one that the coordinate system or the label suggests."),
            Parameter.Kind.CHOICE,
            "SERIES",
            text -> Parameter.choice("", "", "", IDS).parser().apply(text),
            IDS,
            "",
            false,
            Parameter.Pick.NOTHING);
    public static final Parameter<Double> SCALE = Parameter.of(
            "scale", "Sheet scale", "N", "Such as 1:10000, or the denominator alone.", SeriesChoice::denominator);
    public static final Parameter<Position> ORIGIN = Parameter.position(
            "origin", "Sheet origin", "A sheet's south-west corner, for a series that has no fixed origin.");
    public static final Parameter<String> ORIGIN_LABEL =
            Parameter.of("origin-label", "Label at the origin", "TEXT", "That sheet's label.", text -> text);
    private static final Parameter<List<Double>> SHIFT = Parameter.of(
            "shift",
            "Datum shift",
            "DX,DY,DZ",
            "From the series' datum to WGS 84, in place of the usual.",
            text -> Parameter.numbers(text, tr("3 or 7 numbers"), 3, 7));
    public static final Parameter<Position> SIZE = Parameter.of(
            "sheet-size",
            "Sheet size",
            "WxH",
            "For custom: in the units of the coordinate system.",
            SeriesChoice::size);
    public static final Parameter<Position> PAPER = Parameter.of(
            "paper", "Frame on paper", "WxH", "For custom: in millimetres, at the scale.", SeriesChoice::size);
    public static final Parameter<String> PATTERN = Parameter.of(
            "pattern", "Label pattern", "TEXT", "For custom: such as {row}-{column} or {COLUMN}{row:2}.", text -> text);
    public static final List<Parameter<?>> PARAMETERS =
            List.of(SERIES, SCALE, ORIGIN, ORIGIN_LABEL, SHIFT, SIZE, PAPER, PATTERN);

    private SeriesChoice() {}

    /** The series that was asked for, or else the one at home in the system. Sheets of one's own lie in that system. */
    public static Optional<SeriesSystems> series(Arguments arguments, @Nullable Crs crs, Job job) {
        Optional<SheetSeries> series = arguments.has(SERIES)
                ? SeriesSystems.find(arguments.get(SERIES))
                : Optional.ofNullable(crs).flatMap(SeriesSystems::defaultSeries);
        Integer scale = arguments.find(SCALE).map(Double::intValue).orElse(null);
        if (arguments.has(PAPER) && crs != null && !crs.isMetricGrid()) {
            throw new UsageException(message("{--paper} needs a system in metres; in degrees give {--sheet-size}"));
        }
        Position size = arguments
                .find(SIZE)
                .or(() -> arguments.find(PAPER).map(paper -> paper.times(requireNonNullElse(scale, 1) / 1000.0)))
                .orElse(null);
        SeriesOptions options = new SeriesOptions(
                arguments.find(ORIGIN).orElse(null),
                arguments.find(ORIGIN_LABEL).orElse(null),
                crs == null ? null : crs.definition(),
                size,
                scale,
                arguments.find(PATTERN).orElse(null));
        try {
            return series.map(found -> new SeriesSystems(
                    found.configured(options),
                    arguments.find(SHIFT).orElse(List.of()),
                    arguments.find(SystemOptions.TRANSFORMATION).orElse(null),
                    job));
        } catch (IllegalArgumentException problem) {
            throw new UsageException(message("{--origin-label}: {0}", problem.getMessage()), problem);
        }
    }

    public static int scale(SheetSeries series, Arguments arguments) {
        double scale = arguments.find(SCALE).orElse((double) series.defaultScale());
        return series.scales().stream()
                .filter(known -> known == scale)
                .findFirst()
                .orElseThrow(() -> new UsageException(message(
                        "{0} has no sheets at 1:{1}, only at {2}",
                        series.id(),
                        Decimals.shortest(scale),
                        series.scales().stream().map(known -> "1:" + known).toList())));
    }

    /** The options that say which sheet is known, and where. */
    public static Arguments anchoredAt(LayerStack.Anchor anchor) {
        return Arguments.NONE
                .with(ORIGIN_LABEL, anchor.label())
                .with(
                        ORIGIN,
                        Decimals.shortest(anchor.corner().east()) + ","
                                + Decimals.shortest(anchor.corner().north()));
    }

    /** Of {@code 1:10 000} or {@code 10000}; throws {@link IllegalArgumentException}. */
    public static double denominator(String text) {
        return Parameter.positive("", "", "")
                .parser()
                .apply(text.replaceAll("\\h", "").replaceFirst("^1:", ""));
    }

    private static Position size(String text) {
        List<Double> sides = Parameter.numbers(text.replaceFirst("[x×]", ","), "WIDTHxHEIGHT", 2);
        if (sides.get(0) <= 0 || sides.get(1) <= 0) {
            throw new IllegalArgumentException(tr("'{0}' has a side that is not positive", text));
        }
        return new Position(sides.get(1), sides.get(0));
    }
}
