package org.osnowa.calc.transformation;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.List;
import org.osnowa.calc.Answer;
import org.osnowa.calc.CalcDescription;
import org.osnowa.calc.CalcInput;
import org.osnowa.calc.CalcTool;
import org.osnowa.calc.Inputs;
import org.osnowa.calc.TableUse;
import org.osnowa.cogo.Baseline;
import org.osnowa.core.Decimals;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Quantity;
import org.osnowa.project.form.Diagram;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Parameter;

/** {@code osnowa calc from-offsets}. */
public final class FromOffsetsTool extends CalcTool {
    private static final Parameter<Double> CHAINAGE =
            Parameter.number("chainage", "Chainage", "From A towards B, in metres.");
    private static final Parameter<Double> OFFSET =
            Parameter.number("offset", "Offset", "To the right, in metres.").withDefault("0");
    /** No tape is out by more than this share of its length. */
    private static final double LARGEST_MISCLOSURE = 0.002;

    public FromOffsetsTool() {
        super(
                new CalcDescription(
                        "from-offsets",
                        "Chainage and offset to coordinates",
                        CalcDescription.TRANSFORMATIONS,
                        "Finds a point from its chainage and offset on the line A → B.",
                        "--a 2874.55,1514.20 --b 3126.95,1418.62 --taped 269.90 --chainage 30.50 --offset -7.15"),
                TableUse.CASES,
                Inputs.A,
                Inputs.B,
                Inputs.TAPED,
                CHAINAGE,
                OFFSET,
                Inputs.ID,
                Inputs.FORMS);
    }

    static Baseline baseline(CalcInput given, Answer answer) {
        Position a = given.point(Inputs.A).at();
        Position b = given.point(Inputs.B).at();
        Baseline line = new Baseline(a, b, given.find(Inputs.TAPED).orElse(a.distanceTo(b)));
        if (Math.abs(line.misclosure()) > 0.05 + LARGEST_MISCLOSURE * line.taped()) {
            given.job()
                    .warn(message(
                            "The taped length misses the one from the coordinates by {0} m,"
                                    + " which is too much for a tape: check A and B.",
                            Decimals.fixed(line.misclosure(), 3)));
        }
        answer.metres("length", a.distanceTo(b))
                .metres("misclosure", given.has(Inputs.TAPED) ? line.misclosure() : Double.NaN)
                .line(List.of(a, b));
        return line;
    }

    @Override
    protected FormGuide arranged(FormGuide form) {
        return form.drawn(new Diagram()
                        .known("A", 20, 36)
                        .known("B", 220, 36)
                        .sought("", 130, 36)
                        .sought("P", 130, 90)
                        .dashed("", "B", "")
                        .measured("A", "", tr("chainage"))
                        .measured("", "P", tr("offset")))
                .knownAs(later("orthogonal method, station and offset"));
    }

    @Override
    public void solve(CalcInput given, Answer answer) {
        Baseline line = baseline(given, answer);
        double chainage = given.get(CHAINAGE);
        double offset = given.get(OFFSET);
        Position point = line.at(chainage, offset);
        String id = given.newId(Inputs.ID, "P");
        answer.position("", point)
                .metres("check", line.formOf(point).both().distanceTo(new Position(offset, chainage)))
                .point(id, point)
                .line(List.of(line.at(chainage, 0), point))
                .form(line.form(chainage, offset))
                .remark(tr("check: how far the chainage and offset come back from the coordinates."));
        String a = given.point(Inputs.A).id();
        String b = given.point(Inputs.B).id();
        double stretch = 1 - line.misclosure() / line.taped();
        if (a != null && b != null) {
            answer.observation(new Quantity.Chainage(a, b, id), stretch * chainage, null)
                    .observation(new Quantity.Offset(a, b, id), stretch * offset, null);
        }
    }
}
