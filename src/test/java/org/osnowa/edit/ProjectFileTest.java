package org.osnowa.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.core.Job;
import org.osnowa.edit.change.Edit;
import org.osnowa.edit.change.PointEdits;
import org.osnowa.edit.document.Document;
import org.osnowa.edit.document.Recovery;
import org.osnowa.edit.document.Saving;
import org.osnowa.geodesy.Position;
import org.osnowa.io.geopackage.GeoPackageDataStore;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.layers.ResultLayers;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.network.Role;
import org.osnowa.project.settings.DisplayOptions;
import org.osnowa.testing.County;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;

class ProjectFileTest {
    @TempDir
    Path folder;

    @Test
    void editsSettingsAndBackgroundsComeBackEvenAfterTheFolderMoves() throws IOException {
        Path first = Files.createDirectory(folder.resolve("first"));
        Path roads = first.resolve("roads.shp");
        Run.osnowa(
                        "convert",
                        Run.write(folder, "r.csv", "n,wkt\n1,\"LINESTRING (611000 487000,613000 488000)\"\n"),
                        "--crs",
                        "2180",
                        "-o",
                        roads)
                .succeeded();
        Document document = Edits.open(Path.of("data/town"), roads);
        String sld = Files.readString(Path.of("styles/derived_lines.sld"));
        Layer result = new LayerBuilder<>("marks", List.of(new Position(5_790_000, 7_475_000)))
                .text("id", at -> "M")
                .features(GeometryKind.POINT, null, Shapes::point);
        document.setStack(document.stack()
                .changed("roads", entry -> entry.styled(sld))
                .moved("roads", "points")
                .changed("sheets", entry -> entry.shown(false))
                .with("marks", new LayerStack.Source.Held(result))
                .with(
                        "grid",
                        new LayerStack.Source.Sheets(
                                "pl1965", 5000, new LayerStack.Anchor("263.344", new Position(5_720_000, 4_568_000)))));
        Edits.apply(document, Edit.ofSettings("snoop", settings -> settings.with(DisplayOptions.CONFIDENCE, "95%")));
        Edits.type(document, NetworkTable.POINTS, 0, "id", "Łąka");
        Edits.save(document, first.resolve("p.gpkg"));
        Edits.save(document, first.resolve("p.gpkg"));
        Path moved = Files.move(first, folder.resolve("second")).resolve("p.gpkg");

        Document again = Edits.open(moved);

        assertThat(again.notes()).isEmpty();
        assertThat(again.revision().point("Łąka")).isPresent();
        assertThat(again.revision().draft().settings().texts(DisplayOptions.CONFIDENCE))
                .containsExactly("95%");
        assertThat(again.stack().entries())
                .filteredOn(entry -> entry.sld() != null)
                .extracting(LayerStack.Entry::sld)
                .containsExactly(sld);
        assertThat(Run.json("render", moved, "-o", folder.resolve("map.png")).get("layers"))
                .extracting(JsonNode::asText)
                .containsExactly(
                        "grid", "adjusted_observations", "error_ellipses", "adjusted_points", "roads", "marks");
        Programs.validateGeoPackage(moved);
    }

    @Test
    void aPointThatIsNotObservedYetIsLeftOutOfTheSavedResults() {
        Path file = folder.resolve("p.gpkg");
        Document document = Edits.open(Path.of("data/town"));
        Edits.save(document, file);
        Edits.apply(document, PointEdits.add("X", Role.FREE, new Position(5_790_000, 7_475_000)));

        Saving saving = new Saving(document, file, null, true, Job.unwatched());
        assertThat(saving.obsoleteResults()).isEmpty();
        saving.write(List.of(), Job.unwatched());

        assertThat(County.sql(file, "SELECT count(*) FROM error_ellipses")).doesNotContain("0");
        assertThat(new GeoPackageDataStore(file, Job.unwatched())
                        .read(ResultLayers.LEFT_OUT)
                        .rows())
                .singleElement()
                .satisfies(row -> assertThat(row.values()).contains("X"));
    }

    @Test
    void earlierResultsGoOnlyIfTheUserSaysSo() {
        Path file = folder.resolve("p.gpkg");
        Document document = Edits.open(Path.of("data/town"));
        Edits.save(document, file);

        Saving unadjusted = new Saving(document, file, null, false, Job.unwatched());
        assertThat(unadjusted.obsoleteResults()).hasSize(6).contains(ResultLayers.POINTS);
        unadjusted.write(List.of(), Job.unwatched());
        assertThat(new GeoPackageDataStore(file, Job.unwatched()).layerNames()).contains(ResultLayers.POINTS);

        Saving again = new Saving(document, file, null, false, Job.unwatched());
        again.write(again.obsoleteResults(), Job.unwatched());
        assertThat(new GeoPackageDataStore(file, Job.unwatched()).layerNames())
                .containsExactlyInAnyOrder("points", "observations", "osnowa_project", "osnowa_map");
    }

    @Test
    void aCopyLeftByACrashIsOfferedAndOneInUseIsNot() throws IOException {
        Path project = folder.resolve("p.gpkg");
        Document document = Edits.open(Path.of("data/kamela"));
        Edits.save(document, project);
        Edits.type(document, NetworkTable.POINTS, 0, "id", "unsaved");
        Recovery running = new Recovery(folder.resolve("recovery"));
        running.store(document.revision(), document.stack(), document.file());
        Recovery next = new Recovery(folder.resolve("recovery"));
        assertThat(next.orphans()).isEmpty();
        try (Stream<Path> copies = Files.list(folder.resolve("recovery"))) {
            Files.copy(
                    copies.filter(file -> file.toString().endsWith(".gpkg"))
                            .findFirst()
                            .orElseThrow(),
                    folder.resolve("recovery/crashed.gpkg"));
        }
        running.clear();

        assertThat(next.orphans()).containsExactly(folder.resolve("recovery/crashed.gpkg"));
        Document restored = Recovery.restore(next.orphans().get(0), Job.unwatched());

        assertThat(restored.revision().point("unsaved")).isPresent();
        assertThat(restored.isUnsaved()).isTrue();
        assertThat(restored.file()).isEqualTo(document.file());
    }

    /** The file is never made anew: every release must open it as the first one saved it. */
    @Test
    void aProjectOfFormatOneOpensWhole() {
        Path file = Path.of("src/test/resources/format-1/project.gpkg");
        Layer saved = new GeoPackageDataStore(file, Job.unwatched()).read(ResultLayers.POINTS);

        Document document = Edits.open(file);
        JsonNode result = Run.json("adjust", file);

        assertThat(document.notes()).isEmpty();
        assertThat(document.revision().draft().settings().texts(DisplayOptions.CONFIDENCE))
                .containsExactly("95%");
        assertThat(document.stack().entries())
                .filteredOn(entry -> entry.sld() != null)
                .extracting(LayerStack.Entry::name)
                .containsExactly("roads");
        assertThat(Run.json("render", file, "-o", folder.resolve("map.png")).get("layers"))
                .extracting(JsonNode::asText)
                .contains("grid", "roads", "marks", "error_ellipses")
                .doesNotContain("sheets");
        assertThat(result.get("observations").findValuesAsText("flag")).contains("rejected");
        assertThat(result.get("points")).hasSameSizeAs(saved.rows());
        assertThat(Run.point(result, "Łąka").get("role").asText()).isEqualTo("fixed");
        for (Row row : saved.rows()) {
            for (String column : List.of("north", "east", "ell_a", "ell_b")) {
                assertThat(Run.point(result, row.text(saved.schema().indexOf("id")))
                                .get(column)
                                .asDouble())
                        .isCloseTo(row.number(saved.schema().indexOf(column)).orElseThrow(), within(1e-6));
            }
        }
    }
}
