package org.osnowa.calc;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.cogo.Intersections;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.core.UsageException;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Dms;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.InputLayer;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.map.print.FieldSheet;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/**
 * What one calculation is given: the options, with a table's row over them. Faults are {@link
 * IllegalArgumentException}s.
 */
public record CalcInput(
        Arguments arguments, KnownPoints known, List<InputLayer> layers, Place place, PendingFiles files, Job job) {
    /** A point that an angle's error moves by this many times the error's own arc is weakly fixed. */
    private static final double WEAK = 12;
    /** Beyond this, the last digit of an angle moves the point by a good part of its sights. */
    private static final double HOPELESS = 1e5;

    private static final double NUDGE = 1e-8;

    public <T> T get(Parameter<T> parameter) {
        return arguments.get(parameter);
    }

    public <T> Optional<T> find(Parameter<T> parameter) {
        return arguments.find(parameter);
    }

    public <T> List<T> all(Parameter<T> parameter) {
        return arguments.all(parameter);
    }

    public boolean has(Parameter<?> parameter) {
        return arguments.has(parameter);
    }

    public void warn(String message) {
        job.warn(place.says(message));
    }

    public @Nullable Crs crs() {
        return Optional.ofNullable(known.crs())
                .or(() -> find(SystemOptions.CRS))
                .orElse(null);
    }

    public GivenPoint point(Parameter<String> parameter) {
        return point(get(parameter));
    }

    /** Where none are named, all known points. */
    public List<GivenPoint> pointsOrAll(Parameter<String> parameter) {
        return (has(parameter) ? all(parameter) : List.copyOf(known.ids()))
                .stream().map(this::point).toList();
    }

    public GivenPoint point(String typed) {
        String text = Words.composed(typed.strip());
        return known.find(text, job).orElseGet(() -> {
            if (!text.contains(",")) {
                throw new IllegalArgumentException(tr(
                        "'{0}' is not EAST,NORTH, {1}",
                        text,
                        known.ids().isEmpty()
                                ? tr("and no file of points is given")
                                : tr("nor a point with coordinates")));
            }
            List<Double> pair = Parameter.numbers(text, "EAST,NORTH", 2);
            return known.typed(new Position(pair.get(1), pair.get(0)));
        });
    }

    /** The name that is given, or else an unused one like this. */
    public String newId(Parameter<String> parameter, String usual) {
        return find(parameter).orElseGet(() -> known.unused(usual));
    }

    public double angle(Parameter<String> parameter) {
        return angle(get(parameter));
    }

    /** In radians. A plain number without a unit is refused, never guessed. */
    public double angle(String typed) {
        String text = typed.strip();
        if (!has(Inputs.ANGLES) && !Dms.matches(text) && Decimals.require(text) != 0) {
            throw new UsageException(message("the angle {0} may be in gon or in degrees; give {--angles}", text));
        }
        Unit unit = find(Inputs.ANGLES).orElse(Unit.DMS);
        if (unit == Unit.GON && Dms.matches(text)) {
            throw new UsageException(
                    message("{0} looks like degrees, minutes and seconds, but {--angles} is gon", text));
        }
        double angle = unit.parse(text);
        if (Math.abs(angle) > 1.003 * Angles.FULL_CIRCLE) {
            throw new IllegalArgumentException(tr("{0} is more than a full circle in {1}", text, Words.keyword(unit)));
        }
        return angle;
    }

    /** Returns a line for the report. */
    public String print(Path file, FieldSheet sheet) {
        if (!FileNames.extension(file).equals("pdf")) {
            throw new UsageException(message("{0}: a sketch must be a .pdf file", file));
        }
        files.write(file, sheet::write);
        return tr("Wrote {0}", file);
    }

    /** Solves for the angles. Warns of points that they fix only weakly, and refuses those that they do not fix. */
    public Intersections.Solution judged(
            List<GivenPoint> sighted, double[] angles, Function<double[], Intersections.Solution> solver) {
        Intersections.Solution solution = solver.apply(angles);
        List<Position> points = solution.points();
        double longest = points.stream()
                .flatMapToDouble(
                        point -> sighted.stream().mapToDouble(spot -> spot.at().distanceTo(point)))
                .max()
                .orElseThrow();
        double shift = 0;
        for (int k = 0; k < angles.length; k++) {
            double[] nudged = angles.clone();
            // Away from zero, so that a sight along the base stays on its side.
            nudged[k] +=
                    Math.copySign(NUDGE, Arrays.stream(angles).map(Math::sin).sum());
            List<Position> moved = solver.apply(nudged).points();
            shift = Math.max(
                    shift,
                    IntStream.range(0, points.size())
                            .mapToDouble(i -> moved.get(i).distanceTo(points.get(i)) / NUDGE)
                            .max()
                            .orElseThrow());
        }
        if (shift > HOPELESS * longest) {
            throw new IllegalArgumentException(tr("these angles do not fix the point: it lies on the danger"
                    + " circle, or its sights are all but parallel"));
        }
        if (shift > WEAK * longest) {
            warn(tr(
                    "weak geometry: an error of 10 cc in one angle moves the point by {0} m.",
                    Decimals.fixed(shift * Unit.GON.smallToBase(10), 3)));
        }
        return solution;
    }
}
