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
import org.osnowa.cogo.Form;
import org.osnowa.cogo.Intersections;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Quantity;
import org.osnowa.project.form.Diagram;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Parameter;

/** {@code osnowa calc intersection}. */
public final class IntersectionTool extends CalcTool {
    private static final Parameter<String> ALPHA =
            Inputs.angle("alpha", "Angle α at A", "In the triangle, from B to the new point.");
    private static final Parameter<String> BETA =
            Inputs.angle("beta", "Angle β at B", "In the triangle, from the new point to A.");

    public IntersectionTool() {
        super(
                new CalcDescription(
                        "intersection",
                        "Forward intersection",
                        CalcDescription.POINTS,
                        "Finds the point right of A → B from the angles at both.",
                        "--a 3542.10,4270.15 --b 4671.18,5754.77 --alpha 63.1210 --beta 52.1750 --angles gon"),
                TableUse.CASES,
                Inputs.A,
                Inputs.B,
                ALPHA,
                BETA,
                Inputs.ANGLES,
                Inputs.ID,
                Inputs.FORMS);
    }

    @Override
    protected FormGuide arranged(FormGuide form) {
        return form.drawn(new Diagram()
                        .known("A", 40, 24)
                        .known("B", 200, 24)
                        .sought("P", 130, 92)
                        .angle("A", "B", "P", "α")
                        .angle("B", "P", "A", "β"))
                .knownAs(later("angular intersection, bearing-bearing"));
    }

    @Override
    public void solve(CalcInput given, Answer answer) {
        GivenPoint a = given.point(Inputs.A);
        GivenPoint b = given.point(Inputs.B);
        double[] angles = {given.angle(ALPHA), given.angle(BETA)};
        Intersections.Solution solution =
                given.judged(List.of(a, b), angles, both -> Intersections.forward(a.at(), b.at(), both[0], both[1]));
        Position point = solution.points().get(0);
        String id = given.newId(Inputs.ID, "P");
        Form third = Intersections.angle(a.at(), point, b.at());
        answer.position("", point)
                .small("check", Angles.signed(third.angle() + angles[0] + angles[1] - Math.PI))
                .point(id, point)
                .line(List.of(a.at(), point, b.at()))
                .form(solution.form())
                .form(third)
                .remark(tr("check: the third angle from the coordinates, less the one that the two leave."));
        if (a.id() != null && b.id() != null) {
            answer.observation(new Quantity.Angle(a.id(), b.id(), id), angles[0], null)
                    .observation(new Quantity.Angle(b.id(), id, a.id()), angles[1], null);
        }
    }
}
