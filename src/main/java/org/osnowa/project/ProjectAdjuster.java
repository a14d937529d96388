package org.osnowa.project;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.AdjustOptions;
import org.osnowa.adjust.Adjuster;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.model.Surface;
import org.osnowa.adjust.standard.Compliance;
import org.osnowa.adjust.standard.Standard;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.fieldwork.Averaging;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.layers.ResultLayers;
import org.osnowa.layers.ResultOptions;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.layers.sheets.SheetFinder;
import org.osnowa.network.Network;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.project.settings.DisplayOptions;
import org.osnowa.project.settings.SeriesChoice;
import org.osnowa.project.settings.StandardFile;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.tool.Arguments;

/** Adjusts a project's network as its settings ask, and makes the result layers. */
final class ProjectAdjuster {
    private final Project project;
    private final Arguments arguments;
    private final NetworkTables tables;
    private final @Nullable Crs crs;

    ProjectAdjuster(Project project) {
        this.project = project;
        arguments = project.arguments();
        tables = project.tables();
        crs = project.crs();
    }

    AdjustedProject adjust(Job job) {
        Optional<Standard> standard = arguments.find(StandardFile.PARAMETER).map(file -> file.read(job));
        SheetFinder sheets = tables.isComplete() ? sheetFinder(job) : null;
        Adjustment adjustment = adjustment(
                arguments.all(AdjustmentOptions.BETWEEN).isEmpty()
                        && standard.filter(any -> any.limits().containsKey(Standard.Rule.RELATIVE))
                                .isPresent(),
                job);
        return shown(
                adjustment,
                sheets,
                standard.map(rules -> Compliance.of(rules, adjustment, project.network()))
                        .orElse(null),
                job);
    }

    /** Every observed line gets its relative ellipse if the settings or the caller ask for that. */
    Adjustment adjustment(boolean relative, Job job) {
        Network network = project.network();
        if (!tables.isComplete()) {
            throw tables.incomplete();
        }
        Plausibility.ofUnusedLayers(tables, job);
        Plausibility.ofNames(requireNonNull(tables.points()), network, job);
        Plausibility.ofSystems(crs, arguments.find(SystemOptions.TO_CRS).orElse(null));
        Plausibility.ofFeet(network, crs, job);
        Surface surface = NetworkSystem.surface(network, crs, arguments, job);
        Adjustment adjustment = Adjuster.adjust(
                arguments.get(AdjustmentOptions.AVERAGE) ? Averaging.of(network, job) : network,
                new AdjustOptions(
                        surface,
                        arguments.find(AdjustmentOptions.HEIGHT).orElse(Double.NaN),
                        arguments.get(AdjustmentOptions.METHOD),
                        arguments.get(AdjustmentOptions.BLUNDERS),
                        arguments.get(AdjustmentOptions.SCALING),
                        arguments.get(AdjustmentOptions.WEIGHTS) == AdjustmentOptions.Weighting.ESTIMATED,
                        arguments.get(AdjustmentOptions.DROP),
                        arguments.get(AdjustmentOptions.TEST_CONFIDENCE),
                        new AdjustOptions.Requests(
                                arguments.all(AdjustmentOptions.BETWEEN),
                                arguments.all(AdjustmentOptions.AREA),
                                relative || arguments.get(AdjustmentOptions.RELATIVE))),
                job);
        if (surface instanceof Surface.Plane && !adjustment.isPreAnalysis()) {
            FlatEarth.warnOfCurvature(adjustment, network.units(), job);
        }
        if (crs != null && surface instanceof Surface.Plane) {
            FlatEarth.warnOfScale(
                    adjustment, crs, NetworkSystem.meanHeight(network).orElse(0), job);
        }
        return adjustment;
    }

    AdjustedProject reusing(AdjustedProject other, Job job) {
        Plausibility.ofSystems(crs, arguments.find(SystemOptions.TO_CRS).orElse(null));
        return shown(other.adjustment(), sheetFinder(job), other.layers().compliance(), job);
    }

    private AdjustedProject shown(
            Adjustment adjustment, @Nullable SheetFinder sheets, @Nullable Compliance compliance, Job job) {
        return new AdjustedProject(
                project,
                adjustment,
                ResultLayers.of(
                        adjustment,
                        requireNonNull(tables.points()),
                        requireNonNull(tables.observations()),
                        resultOptions(sheets, compliance),
                        job));
    }

    private ResultOptions resultOptions(@Nullable SheetFinder sheets, @Nullable Compliance compliance) {
        return new ResultOptions(
                crs,
                arguments.find(SystemOptions.TO_CRS).orElse(null),
                sheets,
                arguments.find(DisplayOptions.ELLIPSE_SCALE).orElse(null),
                arguments.find(DisplayOptions.CONFIDENCE).orElse(null),
                arguments
                        .find(DisplayOptions.TOLERANCE)
                        .map(Unit.M::smallToBase)
                        .orElse(null),
                arguments.get(DisplayOptions.SHIFTS),
                compliance);
    }

    private @Nullable SheetFinder sheetFinder(Job job) {
        if (arguments.find(SeriesChoice.SERIES).equals(Optional.of(SeriesChoice.NONE))) {
            return null;
        }
        if (crs == null) {
            if (arguments.has(SeriesChoice.SERIES)) {
                job.warn(message("The network has no coordinate system, so it gets no map sheets; give {--crs}."));
            }
            return null;
        }
        SeriesSystems systems = SeriesChoice.series(arguments, crs, job).orElse(null);
        if (systems == null) {
            job.warn(message("No sheet series is at home in {0}; for sheet names give {--series}.", crs.label()));
            return null;
        }
        return new SheetFinder(systems, SeriesChoice.scale(systems.series(), arguments), crs);
    }
}
