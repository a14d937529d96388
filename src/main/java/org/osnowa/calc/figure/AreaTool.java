package org.osnowa.calc.figure;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.calc.Answer;
import org.osnowa.calc.CalcDescription;
import org.osnowa.calc.CalcInput;
import org.osnowa.calc.CalcTool;
import org.osnowa.calc.Inputs;
import org.osnowa.calc.TableUse;
import org.osnowa.cogo.Polygons;
import org.osnowa.cogo.Triangle;
import org.osnowa.core.UsageException;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.Shapes;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Parameter;

/** {@code osnowa calc area}. */
public final class AreaTool extends CalcTool {
    private static final Parameter<String> CORNERS = Inputs.point(
                    "corners", "Corners", "In their order around the figure.")
            .several();
    private static final Parameter<List<Double>> SIDES = Inputs.lengths(
                    "sides", "Sides of the triangles", "A,B,C", "Of each triangle that the figure consists of.")
            .several();
    private static final Parameter<Double> SD =
            Parameter.positive("sd", "Deviation", "Of each coordinate or side, in mm, if all are independent.");

    public AreaTool() {
        super(
                new CalcDescription(
                        "area",
                        "Area",
                        CalcDescription.FIGURES,
                        "Finds an area from its corners' coordinates, or from the sides of its triangles.",
                        "--corners 0,0 0,30 40,30 40,0"),
                TableUse.CASES,
                CORNERS,
                SIDES,
                SD,
                Inputs.FORMS);
    }

    @Override
    protected FormGuide arranged(FormGuide form) {
        return form.fork(
                tr("Area from"),
                FormGuide.branch(tr("its corners"), CORNERS),
                FormGuide.branch(tr("the sides of its triangles"), SIDES));
    }

    @Override
    public void solve(CalcInput given, Answer answer) {
        if (given.has(CORNERS) == given.has(SIDES)) {
            throw new UsageException(message("give either {--corners} or {--sides}"));
        }
        double sd = Unit.M.smallToBase(given.find(SD).orElse(Double.NaN));
        if (given.has(SIDES)) {
            ofSides(given, sd, answer);
            return;
        }
        List<Position> typed =
                given.all(CORNERS).stream().map(text -> given.point(text).at()).toList();
        List<Position> corners = typed.size() > 1 && typed.get(0).equals(typed.get(typed.size() - 1))
                ? typed.subList(1, typed.size())
                : typed;
        if (corners.size() < 3 || Polygons.crossesItself(corners)) {
            throw new IllegalArgumentException(
                    corners.size() < 3
                            ? tr("an area needs three corners")
                            : tr("the outline crosses itself; give the corners in their order around it"));
        }
        int count = corners.size();
        List<Position> chords = IntStream.range(0, count)
                .mapToObj(k -> corners.get((k + 1) % count).minus(corners.get((k + count - 1) % count)))
                .toList();
        double byTrapezia = Math.abs(IntStream.range(0, count)
                        .mapToDouble(
                                k -> (corners.get(k).north() - corners.get(0).north())
                                        * chords.get(k).east())
                        .sum())
                / 2;
        answer.area("area", Polygons.area(corners))
                .area(
                        "sd_area",
                        sd
                                / 2
                                * Math.sqrt(chords.stream()
                                        .mapToDouble(chord -> chord.dot(chord))
                                        .sum()))
                .metres("perimeter", Shapes.polygon(corners).getLength())
                .area("check", byTrapezia - Polygons.area(corners))
                .form(Polygons.form(corners))
                .line(Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList())
                .remark(tr("check: the area by trapezia, less that by triangles."));
    }

    /** A length that two triangles have in common is taken for the side that they share. */
    private static void ofSides(CalcInput given, double sd, Answer answer) {
        List<Triangle> triangles = given.all(SIDES).stream()
                .map(sides -> new Triangle(sides.get(0), sides.get(1), sides.get(2)))
                .toList();
        double area = triangles.stream().mapToDouble(Triangle::area).sum();
        Map<List<Double>, Double> bySide = new HashMap<>();
        for (Triangle triangle : triangles) {
            Map<Double, Double> repeats = new HashMap<>();
            Stream.iterate(triangle, Triangle::turned)
                    .limit(3)
                    .forEach(turned -> bySide.merge(
                            List.of(turned.a(), repeats.merge(turned.a(), 1.0, Double::sum)),
                            turned.areaBySide(),
                            Double::sum));
        }
        answer.area("area", area)
                .area(
                        "sd_area",
                        sd
                                * Math.sqrt(bySide.values().stream()
                                        .mapToDouble(derivative -> derivative * derivative)
                                        .sum()))
                .area(
                        "check",
                        triangles.stream()
                                        .mapToDouble(triangle ->
                                                triangle.b() * triangle.c() * Math.sin(triangle.angle()) / 2)
                                        .sum()
                                - area)
                .remark(tr("check: the area from two sides and their angle, less Heron's."));
    }
}
