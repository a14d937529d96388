package org.osnowa.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.edit.change.CellEdits;
import org.osnowa.edit.change.CellInput;
import org.osnowa.edit.change.Edit;
import org.osnowa.edit.change.Editor;
import org.osnowa.edit.change.EpochEdits;
import org.osnowa.edit.change.ObservationEdits;
import org.osnowa.edit.change.PointEdits;
import org.osnowa.edit.change.Proposal;
import org.osnowa.edit.change.Revision;
import org.osnowa.edit.change.Selection;
import org.osnowa.edit.document.Document;
import org.osnowa.geodesy.Position;
import org.osnowa.io.LayerInput;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.project.settings.DisplayOptions;
import org.osnowa.project.settings.EpochOptions;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.PlanOptions;
import org.osnowa.project.settings.StandardFile;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.sheets.SheetSeries;
import org.osnowa.testing.Run;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** Seeded actions from all of the window's jobs, on copies of the samples. */
final class RandomWork {
    private static final List<String> SAMPLES = List.of("dam", "estate", "gnss", "gnss-geoid.isg", "village");
    private static final List<String> STARTS = List.of("dam/2023-05-10", "gnss", "estate/points.csv", "village", "");

    private final Random random;
    private final Path sources;
    private final String start;
    private final List<String> done = new ArrayList<>();
    private final Job job = Job.unwatched();

    RandomWork(int seed, Path sources) {
        random = new Random(1_000_003L * seed);
        start = STARTS.get(seed % STARTS.size());
        this.sources = sources;
    }

    List<String> done() {
        return done;
    }

    /** With the first step of its job taken. */
    Document start() throws IOException {
        copySources();
        Document document = start.isEmpty() ? Document.empty() : Edits.open(sources.resolve(start));
        if (!start.isEmpty()) {
            Edits.apply(document, ofItsJob(document.revision()));
        }
        return document;
    }

    void copySources() throws IOException {
        for (String sample : SAMPLES) {
            try (Stream<Path> files = Files.walk(Path.of("data", sample))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Path copy = sources.resolve(Path.of("data").relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
        Run.write(sources, "rules.txt", "name = Własne\nposition = 4 mm\n");
    }

    void deleteSources() throws IOException {
        try (Stream<Path> files = Files.walk(sources)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    /** An action that is refused changes nothing, as in the window. Backgrounds go into the project's home. */
    void act(Document document, Path home) {
        int kind = random.nextInt(14);
        Editor editor = document.editor();
        try {
            if (kind < 8) {
                Edit edit = edit(kind, document.revision());
                editor.apply(edit, job);
                done.add(edit.title());
            } else if (kind == 8 && editor.undoTitle().isPresent()) {
                editor.undo(job);
                done.add("undo");
            } else if (kind <= 9) {
                editor.show(random.nextInt(document.revision().draft().epochs().size()), job);
                done.add("show an epoch");
            } else {
                document.setStack(mapped(kind, document.stack(), home));
                done.add("change the map");
            }
        } catch (DataException refused) {
            done.add("refused");
        }
    }

    private <T> T oneOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private Edit edit(int kind, Revision revision) {
        List<SurveyPoint> placed = revision.network().points().stream()
                .filter(point -> point.position() != null)
                .toList();
        Position near = (placed.isEmpty()
                        ? new Position(5_680_000, 7_580_000)
                        : oneOf(placed).position())
                .plus(new Position(random.nextInt(90), 10 + random.nextInt(90)));
        int rows = revision.observationRows();
        if (kind == 0 || placed.size() < 2) {
            return PointEdits.add(PointEdits.nextId(revision), oneOf(List.of(Role.FIXED, Role.FREE)), near);
        }
        if (kind == 1 || rows == 0) {
            return ObservationEdits.planSight(
                    List.of(oneOf(placed).id(), oneOf(placed).id()));
        }
        return switch (kind) {
            case 2 ->
                ObservationEdits.enable(
                        Selection.ofRows(IntStream.of(random.nextInt(rows))).observations(), false, revision);
            case 3 ->
                CellEdits.of(NetworkTable.OBSERVATIONS, random.nextInt(rows), List.of(new CellInput("sd", "7.5")))
                        .edit("retype");
            case 4 ->
                setting(StandardFile.PARAMETER, sources.resolve("rules.txt").toString());
            case 5 ->
                oneOf(List.of(
                        setting(DisplayOptions.CONFIDENCE, "95%"),
                        setting(AdjustmentOptions.BLUNDERS, "snoop"),
                        setting(InputOptions.CENTRING, "1mm,2mm"),
                        setting(EpochOptions.REFERENCE, "R1,R2,R3,R4")));
            case 6 -> revision.draft().epochs().size() > 2 ? EpochEdits.remove(1) : ofItsJob(revision);
            default -> ofItsJob(revision);
        };
    }

    private static Edit setting(Parameter<?> parameter, String text) {
        return Edit.ofSettings("set " + parameter.name(), settings -> settings.with(parameter, text));
    }

    private Edit ofItsJob(Revision revision) {
        Arguments settings = revision.draft().settings();
        return switch (start) {
            case "gnss" ->
                Edit.ofSettings(
                        "choose the geoid",
                        old -> old.with(AdjustmentOptions.SURFACE, "ellipsoid")
                                .with(
                                        AdjustmentOptions.GEOID,
                                        sources.resolve("gnss-geoid.isg").toString())
                                .with(AdjustmentOptions.DEFLECTIONS, "true"));
            case "estate/points.csv" ->
                Proposal.of(
                                revision,
                                settings.with(PlanOptions.TOLERANCE, "8")
                                        .with(PlanOptions.SIGHTS, "200")
                                        .with(PlanOptions.SETUP_COST, oneOf(List.of("4", "25")))
                                        .with(PlanOptions.REDUNDANCY, "0")
                                        .with(
                                                PlanOptions.OBSTACLES,
                                                sources.resolve("estate/buildings.geojson")
                                                        .toString()),
                                job)
                        .edit();
            case "village", "" -> setting(SystemOptions.TO_CRS, revision.crs() == null ? "" : "EPSG:2180");
            default ->
                EpochEdits.add(
                        revision.draft(),
                        List.of(sources.resolve("dam")
                                .resolve(List.of("2023-11-08", "2024-05-14", "2025-05-13")
                                        .get(Math.min(
                                                2, revision.draft().epochs().size() - 1)))),
                        job);
        };
    }

    private LayerStack mapped(int kind, LayerStack stack, Path home) {
        if (kind == 10) {
            SheetSeries series =
                    SeriesSystems.find(oneOf(List.of("pl1992", "wig", "imw"))).orElseThrow();
            List<LayerStack.Pick> picks = Stream.generate(() -> oneOf(series.scales()))
                    .limit(3)
                    .flatMap(scale -> series.sheetAt(new Position(50 + 3 * random.nextDouble(), 20), scale).stream())
                    .map(sheet -> new LayerStack.Pick(sheet.name(), sheet.scale()))
                    .toList();
            return stack.without(entry -> entry.source() instanceof LayerStack.Source.Sheets)
                    .with("grid", new LayerStack.Source.Sheets(series.id(), null, null, picks));
        }
        if (kind == 11) {
            Path roads = Run.write(home, "roads.csv", "n,wkt\n1,\"LINESTRING (0 0,9 9)\"\n");
            return stack.withFiles(LayerInput.open(List.of(roads), null, job), List.of());
        }
        if (kind == 12) {
            return stack.with(
                    "calculated",
                    new LayerStack.Source.Held(new LayerBuilder<>("marks", List.of(new Position(random.nextInt(99), 5)))
                            .real("north", Position::north)
                            .features(GeometryKind.POINT, null, Shapes::point)));
        }
        return stack.changed(
                        oneOf(stack.entries()).name(),
                        entry -> entry.shown(random.nextBoolean()).renamed("Żółta " + random.nextInt(9)))
                .moved(oneOf(stack.entries()).name(), oneOf(stack.entries()).name());
    }
}
