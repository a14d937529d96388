package org.osnowa.calc.points;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.util.List;
import org.osnowa.calc.Answer;
import org.osnowa.calc.CalcDescription;
import org.osnowa.calc.CalcInput;
import org.osnowa.calc.CalcTool;
import org.osnowa.calc.GivenPoint;
import org.osnowa.calc.Inputs;
import org.osnowa.calc.TableUse;
import org.osnowa.cogo.Intersections;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Quantity;
import org.osnowa.project.form.Diagram;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Parameter;

/** {@code osnowa calc arc-intersection}. */
public final class ArcIntersectionTool extends CalcTool {
    private static final Parameter<Double> FROM_A = Parameter.positive("from-a", "Distance from A", "In metres.");
    private static final Parameter<Double> FROM_B = Parameter.positive("from-b", "Distance from B", "In metres.");
    private static final Parameter<String> SIDE = Parameter.choice(
                    "side", "Side of the line", "Of A → B.", List.of("right", "left"))
            .withDefault("right");
    /** Arcs that cross at an angle with a smaller sine than this fix their point weakly. */
    private static final double WEAK = 0.1;

    public ArcIntersectionTool() {
        super(
                new CalcDescription(
                        "arc-intersection",
                        "Arc intersection",
                        CalcDescription.POINTS,
                        "Finds a point from its distances to two others.",
                        "--a 0,0 --b 0,50 --from-a 30 --from-b 40"),
                TableUse.CASES,
                Inputs.A,
                Inputs.B,
                FROM_A,
                FROM_B,
                SIDE,
                Inputs.ID,
                Inputs.FORMS);
    }

    @Override
    protected FormGuide arranged(FormGuide form) {
        return form.first(SIDE)
                .drawn(new Diagram()
                        .known("A", 40, 24)
                        .known("B", 200, 24)
                        .sought("P", 130, 92)
                        .dashed("A", "B", "")
                        .measured("P", "A", tr("from A"))
                        .measured("B", "P", tr("from B")))
                .knownAs(later("distance-distance, trilateration"));
    }

    @Override
    public void solve(CalcInput given, Answer answer) {
        GivenPoint a = given.point(Inputs.A);
        GivenPoint b = given.point(Inputs.B);
        Intersections.Solution solution = Intersections.ofArcs(
                a.at(),
                b.at(),
                given.get(FROM_A),
                given.get(FROM_B),
                given.get(SIDE).equals("right"));
        Position point = solution.points().get(0);
        if (Math.abs(Math.sin(Intersections.angle(a.at(), point, b.at()).angle())) < WEAK) {
            given.warn(tr("weak geometry: the point lies nearly on the line through A"
                    + " and B, so the distances hardly fix its offset."));
        }
        String id = given.newId(Inputs.ID, "P");
        answer.position("", point)
                .metres(
                        "check",
                        Math.max(
                                Math.abs(point.distanceTo(a.at()) - given.get(FROM_A)),
                                Math.abs(point.distanceTo(b.at()) - given.get(FROM_B))))
                .point(id, point)
                .line(List.of(a.at(), point, b.at()))
                .form(solution.form())
                .remark(tr("check: the larger misfit of the two distances, from the coordinates."));
        if (a.id() != null && b.id() != null) {
            answer.observation(new Quantity.Distance(a.id(), id), given.get(FROM_A), null)
                    .observation(new Quantity.Distance(b.id(), id), given.get(FROM_B), null);
        }
    }
}
