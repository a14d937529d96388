package org.osnowa.calc.points;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.osnowa.calc.Answer;
import org.osnowa.calc.CalcDescription;
import org.osnowa.calc.CalcInput;
import org.osnowa.calc.CalcTool;
import org.osnowa.calc.GivenPoint;
import org.osnowa.calc.Inputs;
import org.osnowa.calc.TableUse;
import org.osnowa.cogo.Intersections;
import org.osnowa.cogo.Intersections.Sight;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Quantity;
import org.osnowa.project.form.Diagram;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Parameter;

/** {@code osnowa calc two-points}. */
public class TwoPointTool extends CalcTool {
    static final Parameter<String> P = Inputs.point("p", "Point P", "Seen from the station A.");
    static final Parameter<String> Q = Inputs.point("q", "Point Q", "Seen from the station A.");
    static final Parameter<String> A_TO_P = Inputs.angle("a-to-p", "α at A, to P", "Clockwise from B.");
    static final Parameter<String> A_TO_Q = Inputs.angle("a-to-q", "β at A, to Q", "Clockwise from B.");
    static final Parameter<String> ID_A = Parameter.text("id-a", "Name of A", "ID", "The first new station.");
    static final Parameter<String> ID_B = Parameter.text("id-b", "Name of B", "ID", "The second new station.");
    private static final Parameter<String> R = Inputs.point("r", "Point R", "Seen from the station B.");
    private static final Parameter<String> S = Inputs.point("s", "Point S", "Seen from the station B.");
    private static final Parameter<String> B_TO_R = Inputs.angle("b-to-r", "γ at B, to R", "Clockwise from A.");
    private static final Parameter<String> B_TO_S = Inputs.angle("b-to-s", "δ at B, to S", "Clockwise from A.");

    private final List<Parameter<String>> targets;
    private final List<Parameter<String>> turns;

    public TwoPointTool() {
        this(
                new CalcDescription(
                        "two-points",
                        "Two-point problem",
                        CalcDescription.POINTS,
                        "Finds two stations that see each other, and two known points each.",
                        "--p -100,0 --q -100,-100 --r 100,100 --s 100,200 --a-to-p"
                                + " 300 --a-to-q 250 --b-to-r 300 --b-to-s 250 --angles gon"),
                List.of(P, Q, R, S),
                List.of(A_TO_P, A_TO_Q, B_TO_R, B_TO_S));
    }

    TwoPointTool(CalcDescription about, List<Parameter<String>> targets, List<Parameter<String>> turns) {
        super(
                about,
                TableUse.CASES,
                Stream.of(targets, turns, List.of(Inputs.ANGLES, ID_A, ID_B, Inputs.FORMS))
                        .flatMap(List::stream)
                        .distinct()
                        .toArray(Parameter<?>[]::new));
        this.targets = targets;
        this.turns = turns;
    }

    @Override
    protected FormGuide arranged(FormGuide form) {
        return form.drawn(new Diagram()
                        .sought("A", 70, 46)
                        .sought("B", 165, 62)
                        .known("P", 85, 96)
                        .known("Q", 12, 84)
                        .known("R", 160, 20)
                        .known("S", 228, 30)
                        .angle("A", "B", "P", "α")
                        .angle("A", "B", "Q", "β")
                        .angle("B", "A", "R", "γ")
                        .angle("B", "A", "S", "δ"))
                .knownAs(later("Marek's problem"));
    }

    @Override
    public void solve(CalcInput given, Answer answer) {
        List<GivenPoint> seen = targets.stream().map(given::point).toList();
        double[] angles = turns.stream().mapToDouble(given::angle).toArray();
        Intersections.Solution solution = given.judged(seen, angles, four -> {
            IntFunction<Sight> sight = k -> new Sight(seen.get(k).at(), four[k]);
            return Intersections.twoPoints(sight.apply(0), sight.apply(1), sight.apply(2), sight.apply(3));
        });
        List<Position> stations = solution.points();
        List<String> ids = List.of(given.newId(ID_A, "A"), given.newId(ID_B, "B"));
        double misfit = 0;
        for (int k = 0; k < seen.size(); k++) {
            Position station = stations.get(k / 2);
            misfit = Math.max(
                    misfit,
                    Math.abs(Angles.signed(Intersections.angle(
                                            stations.get(1 - k / 2),
                                            station,
                                            seen.get(k).at())
                                    .angle()
                            - angles[k])));
            answer.line(List.of(station, seen.get(k).at()));
            if (seen.stream().allMatch(spot -> spot.id() != null)) {
                answer.observation(
                        new Quantity.Angle(
                                ids.get(k / 2),
                                ids.get(1 - k / 2),
                                requireNonNull(seen.get(k).id())),
                        angles[k],
                        null);
            }
        }
        answer.position("a_", stations.get(0))
                .position("b_", stations.get(1))
                .small("check", misfit)
                .point(ids.get(0), stations.get(0))
                .point(ids.get(1), stations.get(1))
                .line(stations)
                .form(solution.form())
                .remark(tr("check: the largest misfit of the four angles, from the coordinates."));
    }
}
