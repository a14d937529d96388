package org.osnowa.calc.transformation;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.osnowa.calc.Answer;
import org.osnowa.calc.CalcDescription;
import org.osnowa.calc.CalcInput;
import org.osnowa.calc.CalcTool;
import org.osnowa.calc.GivenPoint;
import org.osnowa.calc.Inputs;
import org.osnowa.calc.TableUse;
import org.osnowa.cogo.Baseline;
import org.osnowa.cogo.Form;
import org.osnowa.core.Decimals;
import org.osnowa.core.UsageException;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.map.print.FieldSheet;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Parameter;

/** {@code osnowa calc stake-out}. */
public final class StakeOutTool extends CalcTool {
    private static final Parameter<String> AT = Inputs.point("at", "Points", "To stake out; by default all known ones.")
            .several();

    private record Stake(String name, Position at, Form form) {
        double chainage() {
            return form.second();
        }

        double offset() {
            return form.first();
        }
    }

    public StakeOutTool() {
        super(
                new CalcDescription(
                        "stake-out",
                        "Coordinates to chainage and offset",
                        CalcDescription.TRANSFORMATIONS,
                        "Makes a stake-out table and sketch from the line A → B.",
                        "--a 84.45,82.10 --b 163.12,18.40 --at 50.15,69.20 102.15,39.60"),
                TableUse.LISTS,
                Inputs.A,
                Inputs.B,
                Inputs.TAPED,
                AT,
                Inputs.SKETCH,
                Inputs.FORMS);
    }

    @Override
    protected FormGuide arranged(FormGuide form) {
        return form.first(Inputs.SKETCH).knownAs(later("setting out, orthogonal method"));
    }

    @Override
    public void solve(CalcInput given, Answer answer) {
        Baseline line = FromOffsetsTool.baseline(given, answer);
        List<GivenPoint> points = given.pointsOrAll(AT);
        if (points.isEmpty()) {
            throw new UsageException(message("give the points with {--at}, or a file of them"));
        }
        List<Stake> stakes = IntStream.range(0, points.size())
                .mapToObj(k -> new Stake(
                        requireNonNullElse(points.get(k).id(), "#" + (k + 1)),
                        points.get(k).at(),
                        line.formOf(points.get(k).at())))
                .sorted(Comparator.comparingDouble(Stake::chainage))
                .toList();
        stakes.forEach(stake -> answer.form(stake.form).line(List.of(line.at(stake.chainage(), 0), stake.at)));
        answer.metres(
                        "check",
                        stakes.stream()
                                .mapToDouble(stake -> line.at(stake.chainage(), stake.offset())
                                        .distanceTo(stake.at))
                                .max()
                                .orElseThrow())
                .table(
                        "points",
                        new LayerBuilder<>("stake_out", stakes)
                                .text(NetworkColumn.ID.header(), Stake::name)
                                .real("chainage", Stake::chainage)
                                .real("offset", Stake::offset)
                                .real("north", stake -> stake.at.north())
                                .real("east", stake -> stake.at.east())
                                .features(GeometryKind.POINT, given.crs(), stake -> Shapes.point(stake.at)),
                        true)
                .remark(tr("check: the most by which a point is missed when it is"
                        + " computed back. Offsets count to the right."));
        given.find(Inputs.SKETCH).ifPresent(file -> answer.remark(given.print(file, sketch(given, line, stakes))));
    }

    /** With the line running up the page, as the surveyor looks along it. */
    private static FieldSheet sketch(CalcInput given, Baseline line, List<Stake> stakes) {
        String a = requireNonNullElse(given.point(Inputs.A).id(), "A");
        String b = requireNonNullElse(given.point(Inputs.B).id(), "B");
        FieldSheet sheet = new FieldSheet(
                tr("Stake-out from {0} to {1}", a, b),
                tr("Each point has its chainage, then its offset to the left or right, in metres."));
        Position end = new Position(line.taped(), 0);
        sheet.line(List.of(Position.ORIGIN, end), true);
        sheet.mark(Position.ORIGIN, Position.ORIGIN, a, "0.000");
        sheet.mark(end, Position.ORIGIN, b, Decimals.fixed(line.taped(), 3));
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of(tr("Point"), tr("Chainage"), tr("Offset"), tr("Staked"))));
        for (Stake stake : stakes) {
            String offset = Decimals.fixed(Math.abs(stake.offset()), 3) + (stake.offset() < 0 ? " L" : " R");
            if (!stake.at.equals(line.start()) && !stake.at.equals(line.end())) {
                Position at = new Position(stake.chainage(), stake.offset());
                sheet.line(List.of(Position.ORIGIN, new Position(stake.chainage(), 0), at), false);
                sheet.mark(at, Position.ORIGIN, stake.name, Decimals.fixed(stake.chainage(), 3), offset);
                rows.add(List.of(stake.name, Decimals.fixed(stake.chainage(), 3), offset, ""));
            }
        }
        sheet.form(rows);
        return sheet;
    }
}
