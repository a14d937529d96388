package org.osnowa.calc.points;

import static org.osnowa.core.Message.tr;

import java.util.List;
import org.osnowa.calc.Answer;
import org.osnowa.calc.CalcDescription;
import org.osnowa.calc.CalcInput;
import org.osnowa.calc.Inputs;
import org.osnowa.cogo.Intersections;
import org.osnowa.project.form.Diagram;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Parameter;

/** {@code osnowa calc hansen}: the two-point problem where both stations see the same two points. */
public final class HansenTool extends TwoPointTool {
    private static final Parameter<String> B_TO_P = Inputs.angle("b-to-p", "γ at B, to P", "Clockwise from A.");
    private static final Parameter<String> B_TO_Q = Inputs.angle("b-to-q", "δ at B, to Q", "Clockwise from A.");

    public HansenTool() {
        super(
                new CalcDescription(
                        "hansen",
                        "Hansen's problem",
                        CalcDescription.POINTS,
                        "Finds two stations that see each other and the same two known points.",
                        "--p 0,0 --q 1000,0 --a-to-p 360.7990 --a-to-q 66.5010"
                                + " --b-to-p 92.5260 --b-to-q 343.7650 --angles gon"),
                List.of(P, Q, P, Q),
                List.of(A_TO_P, A_TO_Q, B_TO_P, B_TO_Q));
    }

    @Override
    protected FormGuide arranged(FormGuide form) {
        return form.drawn(new Diagram()
                .sought("A", 40, 57)
                .sought("B", 200, 57)
                .known("P", 125, 96)
                .known("Q", 115, 20)
                .angle("A", "B", "P", "α")
                .angle("A", "B", "Q", "β")
                .angle("B", "A", "Q", "δ")
                .angle("B", "A", "P", "γ"));
    }

    @Override
    public void solve(CalcInput given, Answer answer) {
        super.solve(given, answer);
        answer.angle(
                        "diagonals",
                        Intersections.betweenDiagonals(
                                given.angle(A_TO_P), given.angle(A_TO_Q), given.angle(B_TO_P), given.angle(B_TO_Q)))
                .remark(tr("diagonals: the angle from the line AB to the line PQ, from the four angles alone."));
    }
}
