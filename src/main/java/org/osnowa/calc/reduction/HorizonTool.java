package org.osnowa.calc.reduction;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.osnowa.calc.Answer;
import org.osnowa.calc.CalcDescription;
import org.osnowa.calc.CalcInput;
import org.osnowa.calc.CalcTool;
import org.osnowa.calc.Inputs;
import org.osnowa.calc.TableUse;
import org.osnowa.cogo.HorizonClosure;
import org.osnowa.core.UsageException;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Unit;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Parameter;

/** {@code osnowa calc horizon}. */
public final class HorizonTool extends CalcTool {
    static final Parameter<Double> SHARE = Parameter.number(
            "share", "Systematic share a", "0 is the Austrian rule, and 1 the Polish of 1928; else it is estimated.");
    private static final Parameter<String> READING = Inputs.angle(
                    "reading", "Readings", "Of one sweep in their order; the last is the first target's again.")
            .several();
    private static final Parameter<Double> SCATTER =
            Parameter.positive("scatter", "Scatter m", "The mean difference of angles between rounds.");
    private static final Parameter<Double> CLOSURE =
            Parameter.positive("mean-closure", "Mean closure", "In the same unit as m.");

    public HorizonTool() {
        super(
                new CalcDescription(
                        "horizon",
                        "Horizon closure",
                        CalcDescription.REDUCTIONS,
                        "Spreads the closure of one sweep of directions"
                                + " after Kochmański, or estimates its systematic share.",
                        "--scatter 9.55 --mean-closure 11.45 --reading 0.0010 88.2040 251.7712 0.0022 --angles gon"),
                TableUse.LISTS,
                READING,
                SHARE,
                SCATTER,
                CLOSURE,
                Inputs.ANGLES);
    }

    static HorizonClosure estimated(double scatter, double closure, Answer answer) {
        if (closure <= scatter) {
            answer.remark(tr("The closures are no larger than chance makes them: no systematic"
                    + " part shows, so the Austrian rule holds."));
        }
        return HorizonClosure.estimated(scatter, closure);
    }

    @Override
    protected FormGuide arranged(FormGuide form) {
        return form.fork(
                tr("Systematic share"),
                FormGuide.branch(tr("given"), SHARE),
                FormGuide.branch(tr("estimated from the scatter"), SCATTER, CLOSURE));
    }

    @Override
    public void solve(CalcInput given, Answer answer) {
        if (given.has(SHARE) == (given.has(SCATTER) || given.has(CLOSURE))) {
            throw new UsageException(message("give either {--share}, or {--scatter} with {--mean-closure}"));
        }
        HorizonClosure rule = given.find(SHARE)
                .map(HorizonClosure::new)
                .orElseGet(() -> estimated(given.get(SCATTER), given.get(CLOSURE), answer));
        answer.number("share", rule.share(), 3, "");
        List<Double> readings = given.all(READING).stream().map(given::angle).toList();
        if (readings.isEmpty()) {
            return;
        }
        int last = readings.size() - 1;
        double closure = Angles.signed(readings.get(last) - readings.get(0));
        if (last < 2 || Math.abs(closure) > RoundsTool.GROSS) {
            throw new IllegalArgumentException(
                    tr("a sweep has at least two targets, and ends with a second reading to the first"));
        }
        IntToDoubleFunction corrected = i -> Angles.positive(readings.get(i) + rule.correction(closure, i, last));
        Unit unit = answer.unit();
        answer.small("closure", closure)
                .small("check", Angles.signed(corrected.applyAsDouble(last) - corrected.applyAsDouble(0)))
                .table(
                        "directions",
                        new LayerBuilder<>(
                                        "horizon",
                                        IntStream.rangeClosed(0, last).boxed().toList())
                                .text("reading", given.all(READING)::get)
                                .real("correction", i -> unit.smallFromBase(rule.correction(closure, i, last)))
                                .real("direction", i -> unit.fromBase(corrected.applyAsDouble(i)))
                                .when(
                                        unit == Unit.DMS,
                                        more -> more.text("dms", i -> unit.format(corrected.applyAsDouble(i))))
                                .table(),
                        true)
                .remark(tr("check: the closure that is left."));
    }
}
