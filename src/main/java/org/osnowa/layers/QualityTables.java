package org.osnowa.layers;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.osnowa.io.table.NetworkColumn.HEIGHT;
import static org.osnowa.io.table.NetworkColumn.ID;
import static org.osnowa.io.table.NetworkColumn.TYPE;
import static org.osnowa.io.table.NetworkColumn.UNIT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.AdjustOptions;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.Derived;
import org.osnowa.adjust.Fit;
import org.osnowa.adjust.GlobalTest;
import org.osnowa.adjust.Residual;
import org.osnowa.adjust.VarianceComponent;
import org.osnowa.adjust.condition.Condition;
import org.osnowa.adjust.model.Surface;
import org.osnowa.adjust.standard.Compliance;
import org.osnowa.core.LazyList;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.layers.sheets.SheetFinder;
import org.osnowa.network.Observation;

/** The tables about an adjustment as a whole. */
final class QualityTables {
    private static final int MOST_LISTED_CHARACTERS = 200;

    private QualityTables() {}

    static Layer summary(
            Adjustment adjustment,
            @Nullable Crs crs,
            @Nullable SheetFinder finder,
            EllipseScale scale,
            double confidence,
            @Nullable Compliance compliance) {
        Fit fit = adjustment.fit();
        GlobalTest test = fit.test();
        int suspects = adjustment.flagged(AdjustedObservation.Flag.SUSPECT).size();
        int rejected = adjustment.flagged(AdjustedObservation.Flag.REJECTED).size();
        boolean planned = adjustment.isPreAnalysis();
        AdjustOptions options = adjustment.options();
        return new LayerBuilder<>(ResultLayers.SUMMARY, List.of(fit))
                .flag("converged", any -> true)
                .flag("planned", any -> planned)
                .integer("iterations", Fit::iterations)
                .integer("unknowns", Fit::unknowns)
                .integer("dof", Fit::dof)
                .integer("defect", any -> fit.defect().size())
                .real("sigma0", any -> PointLayers.part(test, GlobalTest::sigma0))
                .real("sigma0_min", any -> PointLayers.part(test, GlobalTest::lower))
                .real("sigma0_max", any -> PointLayers.part(test, GlobalTest::upper))
                .flag("chi2_pass", any -> test == null ? null : test.passed())
                .real("pvv", any -> test == null ? null : fit.squares())
                .real(
                        "minus_wk",
                        any -> test == null || adjustment.conditions().isEmpty() ? null : adjustment.correlateCheck())
                .real("w_critical", any -> Residual.CRITICAL_W)
                .integer("suspects", any -> suspects)
                .integer("rejected", any -> rejected)
                .text("scaling", any -> Words.keyword(fit.scaling()))
                .text(
                        "surface",
                        any -> options.surface() instanceof Surface.Curved curved
                                ? (curved.onGrid() ? "grid" : "ellipsoid")
                                : options.surface() instanceof Surface.Local ? "local" : "plane")
                .text("method", any -> Words.keyword(options.method()))
                .text("blunders", any -> Words.keyword(options.blunders()))
                .real("confidence", any -> confidence)
                .real("ell_scale", any -> scale.magnification())
                .text("crs", any -> crs == null ? null : crs.label())
                .when(
                        compliance != null,
                        more -> more.text(
                                        "standard",
                                        any -> requireNonNull(compliance)
                                                .standard()
                                                .cited())
                                .flag("met", any -> requireNonNull(compliance).isMet()))
                .when(
                        finder != null,
                        more -> more.text(
                                        "series",
                                        any -> requireNonNull(finder).series().id())
                                .integer("scale", any -> requireNonNull(finder).scale()))
                .table();
    }

    static Layer components(Adjustment adjustment) {
        return new LayerBuilder<>(ResultLayers.COMPONENTS, adjustment.fit().components())
                .text(TYPE.header(), component -> Words.keyword(component.type()))
                .integer("count", VarianceComponent::observations)
                .real("redundancy", VarianceComponent::redundancy)
                .real("sigma0", component -> component.sigma().orElse(Double.NaN))
                .real("sd_factor", VarianceComponent::scale)
                .table();
    }

    /** In ppm, millimetres, or as Gauss's k. Where nothing is measured, there is only a deviation. */
    static Layer parameters(Adjustment adjustment) {
        List<Derived.Estimated> all = adjustment.derived().effects();
        boolean measured = adjustment.fit().iterations() > 0;
        return new LayerBuilder<>(ResultLayers.PARAMETERS, all)
                .text("kind", item -> Words.keyword(item.unknown().effect()))
                .text(
                        NetworkColumn.INSTRUMENT.header(),
                        item -> item.unknown().instrument().isEmpty()
                                ? null
                                : item.unknown().instrument())
                .real(
                        NetworkColumn.VALUE.header(),
                        item -> measured ? item.unknown().effect().shown(item.value()) : null)
                .real(NetworkColumn.SD.header(), item -> item.unknown().effect().shown(item.sd()))
                .flag("significant", item -> measured ? adjustment.isSignificant(item) : null)
                .table();
    }

    static Layer leftOut(Adjustment adjustment) {
        record Entry(String id, boolean inHeight, String reason) {}
        List<Entry> entries = adjustment.leftOut().stream()
                .flatMap(finding -> finding.points().stream()
                        .map(id -> new Entry(
                                id, finding.inHeight(), finding.message().toString())))
                .toList();
        return new LayerBuilder<>(ResultLayers.LEFT_OUT, entries)
                .text(ID.header(), Entry::id)
                .text("part", entry -> entry.inHeight ? HEIGHT.header() : "position")
                .text("reason", entry -> abridged(entry.reason))
                .table();
    }

    /**
     * Observations go by their place in {@code adjusted_observations}, from 1. Numbers are in the units of their sd.
     */
    static Layer conditions(Adjustment adjustment) {
        List<Condition> all = adjustment.conditions();
        IntFunction<Observation> checked = k -> adjustment
                .observations()
                .get(all.get(k).terms().get(0).observation())
                .observation();
        return new LayerBuilder<>(ResultLayers.CONDITIONS, new LazyList<>(all.size(), k -> k))
                .integer("condition", k -> k + 1L)
                .text("checks", k -> checked.apply(k).quantity().label())
                .text(
                        "terms",
                        k -> abridged(all.get(k).terms().stream()
                                .map(term -> Integer.toString(term.observation() + 1))
                                .collect(joining(" "))))
                .real(
                        "misclosure",
                        k -> checked.apply(k).unit().smallFromBase(all.get(k).misclosure()))
                .text(UNIT.header(), k -> checked.apply(k).unit().smallSymbol())
                .real(
                        "correlate",
                        k -> checked.apply(k).unit().smallToBase(all.get(k).correlate()))
                .table();
    }

    static Layer conditionTerms(Adjustment adjustment) {
        record Entry(int condition, int observation, double coefficient) {}
        IntToDoubleFunction size =
                i -> adjustment.observations().get(i).observation().unit().smallToBase(1);
        List<Entry> entries = new ArrayList<>();
        for (int k = 0; k < adjustment.conditions().size(); k++) {
            List<Condition.Term> terms = adjustment.conditions().get(k).terms();
            for (Condition.Term term : terms) {
                entries.add(new Entry(
                        k + 1,
                        term.observation() + 1,
                        term.coefficient()
                                * size.applyAsDouble(term.observation())
                                / size.applyAsDouble(terms.get(0).observation())));
            }
        }
        return new LayerBuilder<>(ResultLayers.CONDITION_TERMS, entries)
                .integer("condition", Entry::condition)
                .integer("term", Entry::observation)
                .real("factor", Entry::coefficient)
                .table();
    }

    /** So that it fits a shapefile's field. */
    static String abridged(String text) {
        return text.length() <= MOST_LISTED_CHARACTERS
                ? text
                : text.substring(0, text.lastIndexOf(' ', MOST_LISTED_CHARACTERS) + 1) + "…";
    }
}
