package org.osnowa.calc.points;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.util.List;
import org.osnowa.calc.Answer;
import org.osnowa.calc.CalcDescription;
import org.osnowa.calc.CalcInput;
import org.osnowa.calc.CalcTool;
import org.osnowa.calc.Inputs;
import org.osnowa.calc.TableUse;
import org.osnowa.cogo.Form;
import org.osnowa.cogo.Intersections;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Parameter;

/** {@code osnowa calc inverse}. */
public final class InverseTool extends CalcTool {
    private static final Parameter<String> FROM = Inputs.point("from", "Station", "Where the line starts.");
    private static final Parameter<String> TO =
            Inputs.point("to", "Target", "Where it ends; for an angle, the right arm.");
    private static final Parameter<String> BACKSIGHT =
            Inputs.point("backsight", "Backsight", "The left arm, for an angle.");

    public InverseTool() {
        super(
                new CalcDescription(
                        "inverse",
                        "Azimuth, distance and angle",
                        CalcDescription.POINTS,
                        "Computes the azimuth, the distance and an angle from coordinates.",
                        "--from 0,0 --backsight 899.95,-1410.50 --to -1804.35,-1908.20"),
                TableUse.CASES,
                FROM,
                TO,
                BACKSIGHT,
                Inputs.ANGLES,
                Inputs.FORMS);
    }

    @Override
    protected FormGuide arranged(FormGuide form) {
        return form.knownAs(later("inverse, join, bearing"));
    }

    @Override
    public void solve(CalcInput given, Answer answer) {
        Position from = given.point(FROM).at();
        Position to = given.point(TO).at();
        Form fromNorth = Intersections.angle(from.plus(new Position(1, 0)), from, to);
        double azimuth = Angles.positive(fromNorth.angle());
        answer.metres("distance", from.distanceTo(to))
                .angle("azimuth", azimuth)
                .form(fromNorth)
                .line(List.of(from, to));
        Position again = from.plus(Position.polar(azimuth, from.distanceTo(to)));
        if (given.has(BACKSIGHT)) {
            Position back = given.point(BACKSIGHT).at();
            Form form = Intersections.angle(back, from, to);
            answer.angle("angle", Angles.positive(form.angle())).form(form).line(List.of(from, back));
            again = from.plus(Position.polar(from.azimuthTo(back) + form.angle(), from.distanceTo(to)));
        }
        answer.metres("check", again.distanceTo(to))
                .remark(tr("check: how far the target is missed when it is set out again from these."));
    }
}
