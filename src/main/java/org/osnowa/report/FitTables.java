package org.osnowa.report;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;
import static org.osnowa.report.ReportTable.number;
import static org.osnowa.report.ReportTable.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.Fit;
import org.osnowa.adjust.GlobalTest;
import org.osnowa.adjust.Residual;
import org.osnowa.adjust.VarianceComponent;
import org.osnowa.adjust.condition.Condition;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Unit;
import org.osnowa.network.Observation;

/** The tables of how well the observations fit: the tests, the variance components and the conditions. */
record FitTables(Adjustment adjustment, Function<Observation, Unit> units) {
    List<ReportTable> all() {
        Fit fit = adjustment.fit();
        GlobalTest test = fit.test();
        List<List<String>> facts = new ArrayList<>(List.of(
                List.of(tr("Unknowns"), Integer.toString(fit.unknowns())),
                List.of(tr("Datum defect"), Integer.toString(fit.defect().size())),
                List.of(tr("Degrees of freedom"), Integer.toString(fit.dof())),
                List.of(tr("Iterations"), Integer.toString(fit.iterations()))));
        if (test != null) {
            facts.addAll(List.of(
                    List.of("[pvv]", Decimals.fixed(fit.squares(), 4)),
                    List.of("sigma0", Decimals.fixed(test.sigma0(), 3)),
                    List.of(
                            tr("Chi-square test at {0}", test.level()),
                            tr(
                                    "{0} to {1}{2}",
                                    Decimals.fixed(test.lower(), 3),
                                    Decimals.fixed(test.upper(), 3),
                                    test.passed() ? tr(": passed") : tr(": failed"))),
                    List.of(
                            tr("w-test at 0.1 %, power 80 %"),
                            tr("|w| up to {0}", Decimals.fixed(Residual.CRITICAL_W, 2)))));
        }
        return List.of(
                pairs(tr("Tests"), facts),
                ReportTable.of(
                        tr("Variance components"),
                        tr("Each type's own sigma0, after its stated deviations were multiplied by the factor."),
                        test == null ? List.of() : fit.components(),
                        any -> "",
                        List.of(
                                text(tr("Type"), component -> Words.term(component.type())),
                                number(tr("Observations"), 0, VarianceComponent::observations),
                                number(tr("Redundancy"), 2, VarianceComponent::redundancy),
                                number(
                                        "sigma0",
                                        3,
                                        component -> component.sigma().orElse(Double.NaN)),
                                number(tr("Factor"), 3, VarianceComponent::scale))),
                ReportTable.of(
                        tr("Conditions"),
                        tr(
                                "Each reads: the terms plus the misclosure are 0, with v by the"
                                        + " observation's number and in its small unit. −[wk] = {0}.",
                                Decimals.fixed(adjustment.correlateCheck(), 4)),
                        adjustment.conditions(),
                        any -> "",
                        List.of(
                                text(tr("Terms"), this::terms),
                                        number(
                                                tr("Misclosure"),
                                                1,
                                                condition -> condition.misclosure()
                                                        / size(condition.terms().get(0))),
                                text(
                                                tr("Unit"),
                                                condition -> units.apply(observation(condition
                                                                .terms()
                                                                .get(0)))
                                                        .smallSymbol()),
                                        number(
                                                tr("Correlate"),
                                                7,
                                                condition -> condition.correlate()
                                                        * size(condition.terms().get(0))))));
    }

    static ReportTable pairs(String title, List<List<String>> pairs) {
        return ReportTable.of(
                title, "", pairs, any -> "", List.of(text("", pair -> pair.get(0)), text("", pair -> pair.get(1))));
    }

    private String terms(Condition condition) {
        double own = size(condition.terms().get(0));
        return condition.terms().stream()
                .map(term -> (term.coefficient() < 0 ? "−" : "+")
                        + Decimals.fixed(Math.abs(term.coefficient()) * size(term) / own, 4) + "·v"
                        + (term.observation() + 1))
                .collect(joining(" "));
    }

    private Observation observation(Condition.Term term) {
        return adjustment.observations().get(term.observation()).observation();
    }

    private double size(Condition.Term term) {
        return units.apply(observation(term)).smallToBase(1);
    }
}
