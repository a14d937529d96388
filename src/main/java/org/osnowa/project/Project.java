package org.osnowa.project;

import static org.osnowa.core.Message.tr;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.Adjustment;
import org.osnowa.adjust.DatumChoice;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.AreaOfUse;
import org.osnowa.crs.Crs;
import org.osnowa.crs.SystemUnits;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.InputLayer;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.RasterFile;
import org.osnowa.io.field.FieldFormat;
import org.osnowa.io.network.Axes;
import org.osnowa.io.network.NetworkReader;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.network.ObservationDefaults;
import org.osnowa.io.network.TableAccount;
import org.osnowa.io.table.Layer;
import org.osnowa.network.Deviation;
import org.osnowa.network.Instrument;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.SurveyPoint;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.project.settings.DisplayOptions;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.InstrumentTable;
import org.osnowa.tool.Arguments;

/**
 * Opened files: the network in them, which may still lack one of its tables, and their other layers.
 *
 * @param arguments those given, over those that a project file stores
 * @param given those given alone
 */
public record Project(
        Arguments arguments,
        NetworkTables tables,
        Network network,
        @Nullable Crs crs,
        Arguments given) {
    /** So many observations show which unit a network's angles are in. */
    private static final int PROBED = 20_000;

    public static Project open(Arguments given, Job job) {
        return of(InputFiles.read(RasterFile.others(given.all(InputOptions.FILES)), given, job), given, job);
    }

    public static Project of(List<InputLayer> read, Arguments given, Job job) {
        Project project = of(read, given, job, job);
        project.tables.used().stream()
                .filter(layer -> !(layer.format() instanceof FieldFormat))
                .forEach(layer -> TableAccount.report(layer, job));
        return project;
    }

    /** For a calculation with its points: of what is assumed, only what bears on their coordinates is reported. */
    public static Project forCoordinates(List<InputLayer> read, Arguments given, Job job) {
        Project project = of(read, given, job, job.part());
        Layer points = project.tables.points();
        if (points != null) {
            of(
                    new NetworkTables(NetworkReader.withRoles(points, job.part()), null, List.of(), List.of()),
                    project.arguments,
                    job);
            Plausibility.ofNames(points, project.network, job);
        }
        return project;
    }

    private static Project of(List<InputLayer> read, Arguments given, Job job, Job networkJob) {
        ProjectSettings.warnOfSeveral(read, job);
        Optional<StoredProject> stored = StoredProject.among(read);
        List<InputLayer> mapped = stored.filter(any -> !given.has(InputOptions.MAP))
                .map(file -> file.settings().options().get(InputOptions.MAP.name()))
                .map(InputOptions.MAP.parser())
                .map(map -> map.apply(read))
                .orElse(read);
        List<InputLayer> layers = Recognition.ofNetwork(
                mapped,
                stored.map(file -> StoredSettings.under(given, file.settings().options(), file, null, job))
                        .orElse(given),
                job);
        NetworkTables tables = NetworkTables.of(
                layers,
                given.find(InputOptions.LAYERS).orElseGet(() -> StoredSettings.layers(layers, stored, job)),
                OwnLayers.resultsAmong(layers),
                job);
        Layer points = tables.points();
        Crs declared = points == null ? null : points.schema().crs();
        Arguments arguments = stored.map(
                        file -> StoredSettings.under(given, file.settings().options(), file, declared, job))
                .orElse(given);
        boolean inLocalFrame = points == null
                && tables.observations() != null
                && arguments.get(AdjustmentOptions.DATUM) == DatumChoice.FREE
                && tables.others().stream().noneMatch(Axes::leaveUnplaced);
        Project project = of(
                inLocalFrame ? tables.withoutListedPoints() : tables,
                InstrumentTable.into(arguments, given, tables.others(), job),
                networkJob);
        return new Project(project.arguments, project.tables, project.network, project.crs, given);
    }

    public static Project of(NetworkTables tables, Arguments arguments, Job job) {
        Layer points = tables.points();
        Crs crs = NetworkSystem.of(points, arguments, job);
        Map<ObservationType, Deviation> deviations = new EnumMap<>(ObservationType.class);
        InputOptions.DEVIATIONS.forEach((type, parameter) -> deviations.put(type, arguments.get(parameter)));
        ObservationDefaults defaults = new ObservationDefaults(
                arguments.find(InputOptions.ANGLES).orElse(null),
                new Instrument(
                        "", deviations, arguments.find(InputOptions.CENTRING).orElse(null)),
                arguments.all(InputOptions.INSTRUMENT),
                SystemUnits.of(crs));
        Network network = NetworkReader.read(
                        points == null ? null : NetworkSystem.pointsIn(points, crs, job),
                        tables.observations(),
                        defaults,
                        job)
                .estimating(arguments.find(AdjustmentOptions.ESTIMATE).orElse(Set.of()));
        if (crs != null) {
            AreaOfUse.check(
                    tr("The points"),
                    network.points().stream()
                            .map(SurveyPoint::position)
                            .filter(Objects::nonNull)
                            .toList(),
                    crs,
                    job);
        }
        return new Project(
                arguments,
                tables,
                RecordedAzimuth.orienting(
                        arguments
                                .get(AdjustmentOptions.DATUM)
                                .apply(
                                        tables.isComplete()
                                                ? network.withFixed(arguments
                                                        .find(AdjustmentOptions.FIX)
                                                        .orElse(List.of()))
                                                : network),
                        tables.observations(),
                        job),
                crs,
                arguments);
    }

    /** For arguments under which the tables read as the same network. */
    public Project showing(Arguments others) {
        return new Project(others, tables, network, crs, given);
    }

    /** For showing angles: the unit that was asked for, or else the one that most observations have. */
    public Unit angles() {
        return arguments
                .find(InputOptions.ANGLES)
                .orElseGet(() -> network.observations().stream()
                        .limit(PROBED)
                        .map(Observation::unit)
                        .filter(Unit::isAngular)
                        .collect(Collectors.groupingBy(unit -> unit, TreeMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElse(Unit.GON));
    }

    /** Throws {@link DataException} for a network that is incomplete or cannot be adjusted. */
    public AdjustedProject adjust(Job job) {
        return new ProjectAdjuster(this).adjust(job);
    }

    /** The same, without layers to show. */
    public Adjustment adjustment(Job job) {
        return new ProjectAdjuster(this).adjustment(false, job);
    }

    /**
     * The adjustment of a project that differs from this one only in {@link DisplayOptions#ALL}, as this one shows it.
     */
    public AdjustedProject reusing(AdjustedProject other, Job job) {
        return new ProjectAdjuster(this).reusing(other, job);
    }
}
