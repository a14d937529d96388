package org.osnowa.calc.figure;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.osnowa.calc.Answer;
import org.osnowa.calc.CalcDescription;
import org.osnowa.calc.CalcInput;
import org.osnowa.calc.CalcTool;
import org.osnowa.calc.GivenPoint;
import org.osnowa.calc.Inputs;
import org.osnowa.calc.TableUse;
import org.osnowa.calc.reduction.RoundsTool;
import org.osnowa.cogo.Intersections;
import org.osnowa.cogo.Traverse;
import org.osnowa.core.UsageException;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.network.Quantity;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Parameter;

/** {@code osnowa calc traverse}. */
public final class TraverseTool extends CalcTool {
    private static final Parameter<String> START = Inputs.point("start", "Start", "The first station.");
    private static final Parameter<String> BACKSIGHT =
            Inputs.point("backsight", "Backsight", "The known point that the first angle counts from.");
    private static final Parameter<String> ARRIVING = Inputs.angle(
            "azimuth", "Azimuth to the start", "Of the line that arrives at the start; in a loop, its last side.");
    private static final Parameter<String> ANGLE = Inputs.angle(
                    "angle", "Angles", "At each station, clockwise from the one before to the next.")
            .several();
    private static final Parameter<Double> SIDE = Parameter.positive(
                    "side", "Sides", "From each station to the next, in metres.")
            .several();
    private static final Parameter<Boolean> LOOP =
            Parameter.flag("loop", "Closed loop", "The last side returns to the start; it needs --azimuth.");
    private static final Parameter<String> END = Inputs.point("end", "End", "The known last station.");
    private static final Parameter<String> FORESIGHT =
            Inputs.point("foresight", "Foresight", "The known point that an angle at the end counts to.");
    private static final Parameter<String> IDS = Parameter.text(
                    "id", "Names", "ID", "Of the stations, from the start on.")
            .several();

    public TraverseTool() {
        super(
                new CalcDescription(
                        "traverse",
                        "Traverse",
                        CalcDescription.FIGURES,
                        "Computes a traverse with its misclosures, and spreads them by the compass rule.",
                        "--start 0,0 --azimuth 180-00-00 --loop --angle 124-39-23.7 80-37-38.1"
                                + " 178-40-40.0 87-33-29.5 68-27-35.0 --side 243.22 118.96 166.21 342.37 246.81"),
                TableUse.LISTS,
                START,
                BACKSIGHT,
                ARRIVING,
                ANGLE,
                SIDE,
                LOOP,
                END,
                FORESIGHT,
                IDS,
                Inputs.ANGLES);
    }

    @Override
    protected FormGuide arranged(FormGuide form) {
        return form.fork(
                        tr("Oriented by"),
                        FormGuide.branch(tr("a known backsight"), BACKSIGHT),
                        FormGuide.branch(tr("an azimuth"), ARRIVING, LOOP))
                .first(END, FORESIGHT)
                .when(given -> !given.get(LOOP), END, FORESIGHT)
                .knownAs(later("Bowditch, polygon"));
    }

    @Override
    public void solve(CalcInput given, Answer answer) {
        Traverse traverse = traverse(given);
        boolean loop = given.get(LOOP);
        int sides = traverse.sides().size();
        Position end =
                loop ? traverse.start() : given.has(END) ? given.point(END).at() : null;
        double angular = loop
                ? traverse.angularMisclosure(traverse.arriving())
                : given.has(FORESIGHT)
                        ? traverse.angularMisclosure(given.point(END)
                                .at()
                                .azimuthTo(given.point(FORESIGHT).at()))
                        : Double.NaN;
        double correction =
                Double.isNaN(angular) ? 0 : -angular / traverse.angles().size();
        answer.metres("length", traverse.length()).small("angular", angular);
        if (end == null) {
            given.warn(tr("the traverse ends on no known point, so nothing checks it."));
        } else {
            Position gap = traverse.stations(correction).get(sides).minus(end);
            answer.position("raw_", traverse.stations(0).get(sides).minus(end))
                    .position("misclosure_", gap)
                    .metres("linear", gap.length())
                    .number("one_in", traverse.length() / gap.length(), 0, "")
                    .remark(tr("Misclosures are computed less given: raw before the angles are corrected,"
                            + " the others after. For least squares, adjust the new observations."));
            if (gap.length() > 0.001 * traverse.length()
                    || Math.abs(angular) > RoundsTool.GROSS * traverse.angles().size()) {
                given.warn(tr("the misclosure is too large for errors of measurement: look"
                        + " for a blunder before using the coordinates."));
            }
        }
        List<Position> stations = end == null ? traverse.stations(0) : traverse.stations(correction, end);
        List<String> ids = names(given, sides);
        answer.line(stations)
                .table(
                        "points",
                        new LayerBuilder<>(
                                        "traverse",
                                        IntStream.range(0, loop ? sides : sides + 1)
                                                .boxed()
                                                .toList())
                                .text(NetworkColumn.ID.header(), ids::get)
                                .real("north", k -> stations.get(k).north())
                                .real("east", k -> stations.get(k).east())
                                .table(),
                        true);
        IntStream.range(1, end == null ? sides + 1 : sides).forEach(k -> answer.point(ids.get(k), stations.get(k)));
        addObservations(given, traverse, ids, answer);
    }

    private static Traverse traverse(CalcInput given) {
        boolean loop = given.get(LOOP);
        if (given.has(BACKSIGHT) == given.has(ARRIVING)
                || (loop && (given.has(BACKSIGHT) || given.has(END) || given.has(FORESIGHT)))) {
            throw new UsageException(
                    message("give either {--backsight} or {--azimuth}; a loop takes only {--azimuth}, and no {--end}"));
        }
        List<Double> angles = given.all(ANGLE).stream().map(given::angle).toList();
        List<Double> sides = given.all(SIDE);
        if (sides.isEmpty() || angles.size() != sides.size() + (given.has(FORESIGHT) ? 1 : 0)) {
            throw new UsageException(message(
                    "give an angle for each side, and one more with {--foresight}; there are {0} and {1}",
                    angles.size(), sides.size()));
        }
        Position start = given.point(START).at();
        return new Traverse(
                start,
                given.has(ARRIVING)
                        ? given.angle(ARRIVING)
                        : Intersections.angle(
                                        start.minus(new Position(1, 0)),
                                        start,
                                        given.point(BACKSIGHT).at())
                                .angle(),
                angles,
                sides);
    }

    /** Of the start and of each side's end. Known points keep their own. */
    private static List<String> names(CalcInput given, int sides) {
        List<String> typed = given.all(IDS);
        List<String> ids = new ArrayList<>();
        for (int k = 0; k <= sides; k++) {
            String own = k == 0
                    ? given.point(START).id()
                    : k < sides
                            ? null
                            : given.get(LOOP)
                                    ? ids.get(0)
                                    : given.has(END) ? given.point(END).id() : null;
            ids.add(
                    own != null
                            ? own
                            : k < typed.size() ? typed.get(k) : given.known().unused("T" + (k + 1)));
        }
        return ids;
    }

    /** So that a network can adjust it rigorously. Control that was given as coordinates becomes fixed points. */
    private static void addObservations(CalcInput given, Traverse traverse, List<String> ids, Answer answer) {
        int sides = traverse.sides().size();
        BiFunction<Parameter<String>, Supplier<String>, String> control = (parameter, name) -> {
            GivenPoint spot = given.point(parameter);
            String id = Objects.requireNonNullElseGet(spot.id(), name);
            if (spot.id() == null) {
                answer.control(id, spot.at());
            }
            return id;
        };
        List<String> path = new ArrayList<>(ids);
        path.set(0, control.apply(START, () -> ids.get(0)));
        given.find(END).ifPresent(any -> path.set(sides, control.apply(END, () -> ids.get(sides))));
        given.find(FORESIGHT)
                .ifPresent(any ->
                        path.add(control.apply(FORESIGHT, () -> given.known().unused("foresight"))));
        String back = given.get(LOOP)
                ? path.get(sides - 1)
                : given.has(BACKSIGHT)
                        ? control.apply(BACKSIGHT, () -> given.known().unused("backsight"))
                        : null;
        if (back == null) {
            answer.observation(
                    new Quantity.Azimuth(path.get(0), path.get(1)),
                    traverse.arriving() + Math.PI + traverse.angles().get(0),
                    null);
        } else if (given.get(LOOP)) {
            answer.observation(new Quantity.Azimuth(back, path.get(0)), traverse.arriving(), 0.0);
        }
        for (int k = back == null ? 1 : 0; k < traverse.angles().size(); k++) {
            answer.observation(
                    new Quantity.Angle(path.get(k), k == 0 ? requireNonNull(back) : path.get(k - 1), path.get(k + 1)),
                    traverse.angles().get(k),
                    null);
        }
        IntStream.range(0, sides)
                .forEach(k -> answer.observation(
                        new Quantity.Distance(path.get(k), path.get(k + 1)),
                        traverse.sides().get(k),
                        null));
    }
}
