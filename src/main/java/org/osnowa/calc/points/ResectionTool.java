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
import org.osnowa.cogo.Intersections.Sight;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Quantity;
import org.osnowa.project.form.Diagram;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Parameter;

/** {@code osnowa calc resection}. */
public final class ResectionTool extends CalcTool {
    private static final Parameter<String> C = Inputs.point("c", "Point C", "The third known point.");
    private static final Parameter<String> ALPHA =
            Inputs.angle("alpha", "α, from A to B", "At the station, clockwise.");
    private static final Parameter<String> BETA = Inputs.angle("beta", "β, from A to C", "At the station, clockwise.");

    public ResectionTool() {
        super(
                new CalcDescription(
                        "resection",
                        "Resection",
                        CalcDescription.POINTS,
                        "Finds a station from its angles to three known points.",
                        "--a 6355.25,3450.10 --b 5820.42,4177.15 --c 5754.35,4955.16"
                                + " --alpha 74.5020 --beta 127.8630 --angles gon"),
                TableUse.CASES,
                Inputs.A,
                Inputs.B,
                C,
                ALPHA,
                BETA,
                Inputs.ANGLES,
                Inputs.ID,
                Inputs.FORMS);
    }

    @Override
    protected FormGuide arranged(FormGuide form) {
        return form.drawn(new Diagram()
                        .known("A", 30, 44)
                        .known("B", 120, 22)
                        .known("C", 215, 48)
                        .sought("P", 120, 94)
                        .angle("P", "A", "B", "α")
                        .angle("P", "A", "C", "β"))
                .knownAs(later("Snellius, Pothenot, three-point problem"));
    }

    @Override
    public void solve(CalcInput given, Answer answer) {
        GivenPoint a = given.point(Inputs.A);
        GivenPoint b = given.point(Inputs.B);
        GivenPoint c = given.point(C);
        double[] angles = {given.angle(ALPHA), given.angle(BETA)};
        Intersections.Solution solution = given.judged(
                List.of(a, b, c),
                angles,
                both -> Intersections.resection(a.at(), new Sight(b.at(), both[0]), new Sight(c.at(), both[1])));
        Position station = solution.points().get(0);
        String id = given.newId(Inputs.ID, "P");
        Form between = Intersections.angle(b.at(), station, c.at());
        answer.position("", station)
                .small("check", Angles.signed(between.angle() - angles[1] + angles[0]))
                .point(id, station)
                .line(List.of(a.at(), station, b.at()))
                .line(List.of(station, c.at()))
                .form(solution.form())
                .form(between)
                .remark(tr("check: the angle from B to C by the coordinates, less the measured one."));
        if (a.id() != null && b.id() != null && c.id() != null) {
            answer.observation(new Quantity.Angle(id, a.id(), b.id()), angles[0], null)
                    .observation(new Quantity.Angle(id, a.id(), c.id()), angles[1], null);
        }
    }
}
