package org.osnowa.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.osnowa.testing.County.sql;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.edit.change.CellEdits;
import org.osnowa.edit.change.CellInput;
import org.osnowa.edit.change.Edit;
import org.osnowa.edit.change.PointEdits;
import org.osnowa.edit.change.Selection;
import org.osnowa.edit.document.Document;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.network.Role;
import org.osnowa.project.InputFiles;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.testing.County;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;
import org.osnowa.tool.Arguments;

/** Saving into a GeoPackage that is the user's own. */
class OwnGeoPackageTest {
    private static final Position NEW = new Position(5_790_000, 7_475_000);

    @TempDir
    Path folder;

    private static void rename(Document document, String from, String to) {
        Edits.type(document, NetworkTable.POINTS, document.revision().numberOf(from), "id", to);
    }

    @Test
    void savingWithoutAnEditChangesNoRowAndNoDefinition() throws IOException {
        Path file =
                Files.write(folder.resolve("county.gpkg"), Files.readAllBytes(Needs.shared("cases/files/county.gpkg")));
        List<String> definitions = County.definitions(file);
        List<String> tables = List.of(
                "points",
                "observations",
                "gpkg_contents",
                "gpkg_data_columns",
                "gpkg_metadata_reference",
                "rtree_points_shape");
        List<List<String>> rows = tables.stream()
                .map(table -> sql(file, "SELECT * FROM " + table))
                .toList();

        Edits.save(Edits.open(file), file);

        assertThat(County.definitions(file)).containsAll(definitions);
        IntStream.range(0, tables.size())
                .forEach(i ->
                        assertThat(sql(file, "SELECT * FROM " + tables.get(i))).containsAll(rows.get(i)));
        assertThat(Edits.open(file).revision().observationRows()).isEqualTo(390);
    }

    @ParameterizedTest
    @CsvSource({"points, observations", "znaki, pomiary"})
    void editsChangeOnlyTheirRowsAndKeysOutliveSeveralSaves(String points, String observations) {
        Path file = County.write(folder, points, observations);
        List<String> definitions = County.definitions(file);
        Arguments layers = Arguments.NONE.with(InputOptions.LAYERS, points + "," + observations);
        Document document =
                Document.of(InputFiles.read(List.of(file), layers, Job.unwatched()), layers, Job.unwatched());
        String last =
                sql(file, "SELECT id FROM " + points + " WHERE objectid = 60").get(0);

        Edits.apply(document, PointEdits.delete(Selection.ofPoints(List.of(last)), document.revision()));
        Edits.apply(document, PointEdits.add("X", Role.FIXED, NEW));
        Edits.save(document, file);
        Edits.apply(document, PointEdits.move(Map.of("X", NEW.plus(new Position(5, 5)))));
        Edits.type(document, NetworkTable.OBSERVATIONS, 1, "value", "286.8797");
        Edits.save(document, file);

        assertThat(County.definitions(file)).containsAll(definitions);
        assertThat(sql(file, "SELECT objectid, id, mark FROM " + points + " WHERE objectid > 59"))
                .containsExactly("61|X|B");
        assertThat(sql(file, "SELECT value FROM " + observations + " WHERE fid = 2"))
                .containsExactly("286.8797");
        assertThat(sql(file, "SELECT feature_count FROM gpkg_ogr_contents WHERE table_name = '" + points + "'"))
                .containsExactly("60");
        assertThat(Programs.run("ogrinfo", "-q", file, points, "-spat", 7_475_004, 5_790_004, 7_475_006, 5_790_006))
                .contains("id (String) = X");
        assertThat(Programs.run("ogrinfo", "-q", file, "control")).contains("id (String) = X");
        assertThat(Edits.open(file).revision().point("X").orElseThrow().position())
                .isEqualTo(NEW.plus(new Position(5, 5)));
    }

    @Test
    void aColumnIsAddedWhereItIsNeededAndUniqueNamesCanBeExchanged() {
        Path file = County.write(folder, "points", "observations");
        sql(
                file,
                "CREATE TABLE photos (point INTEGER, remark TEXT REFERENCES observations (type))",
                "INSERT INTO photos VALUES (1, NULL), (2, NULL)",
                "CREATE TRIGGER tidy AFTER DELETE ON points BEGIN DELETE FROM photos WHERE point = old.objectid; END");
        Document document = Edits.open(file);
        rename(document, "101", "spare");
        rename(document, "102", "101");
        rename(document, "spare", "102");
        Edits.type(document, NetworkTable.OBSERVATIONS, 0, "enabled", "false");
        Edits.save(document, file);

        assertThat(sql(file, "SELECT id FROM points WHERE objectid < 3")).containsExactly("102", "101");
        assertThat(sql(file, "SELECT point FROM photos")).containsExactly("1", "2");
        assertThat(sql(file, "SELECT fid FROM observations WHERE NOT enabled")).containsExactly("1");
        assertThat(sql(file, "SELECT id FROM rtree_points_shape ORDER BY id"))
                .isEqualTo(sql(file, "SELECT objectid FROM points WHERE shape NOT NULL"));
    }

    @Test
    void theUsersOwnNamesAndSpellingsStay() {
        Path file = County.write(folder, "points", "observations");
        sql(
                file,
                "DROP VIEW control",
                "DELETE FROM gpkg_contents WHERE table_name = 'control'",
                "ALTER TABLE points RENAME COLUMN id TO Nr",
                "ALTER TABLE observations RENAME COLUMN station TO stanowisko",
                "UPDATE observations SET type = 'kierunek' WHERE type = 'direction'");
        List<String> definitions = County.definitions(file);
        Document document = Edits.open(file);

        rename(document, "101", "A");
        Edits.save(document, file);
        Run.osnowa("adjust", file, "-o", file).succeeded();

        assertThat(County.definitions(file)).containsAll(definitions);
        assertThat(sql(file, "SELECT type, stanowisko FROM observations WHERE fid = 1"))
                .containsExactly("kierunek|A");
        assertThat(Run.point(Run.json("adjust", file), "A").get("role").asText())
                .isEqualTo("fixed");
    }

    @Test
    void whatTheFileForbidsIsRefusedAndNothingChanges() throws IOException {
        Path file = County.write(folder, "points", "observations");
        sql(
                file,
                "ALTER TABLE observations ADD COLUMN ih INTEGER",
                "ALTER TABLE observations ADD COLUMN crew TEXT CHECK (crew IN ('a', 'b'))",
                "CREATE TABLE visits (point INTEGER REFERENCES points (objectid))",
                "INSERT INTO visits VALUES (1)");
        byte[] before = Files.readAllBytes(file);
        Map<String, Consumer<Document>> edits = Map.of(
                "CHECK constraint failed", document -> Edits.type(document, NetworkTable.OBSERVATIONS, 0, "crew", "c"),
                "holds whole numbers", document -> Edits.type(document, NetworkTable.OBSERVATIONS, 0, "ih", "1.5"),
                "row 1 of visits",
                        document -> Edits.apply(
                                document, PointEdits.delete(Selection.ofPoints(List.of("101")), document.revision())));

        edits.forEach((cause, edit) -> {
            Document document = Edits.open(file);
            edit.accept(document);
            assertThatThrownBy(() -> Edits.save(document, file))
                    .isInstanceOf(DataException.class)
                    .hasMessageContaining(cause);
            assertThat(file).hasBinaryContent(before);
        });
    }

    @ParameterizedTest
    @CsvSource({"REPLACE, would delete rows", "IGNORE, ignore the change"})
    void aRuleThatWouldDropARowOrAChangeInSilenceStopsTheSave(String rule, String cause) {
        Path file = County.write(folder, "old", "observations");
        sql(
                file,
                "CREATE TABLE points (fid INTEGER PRIMARY KEY, id TEXT UNIQUE ON CONFLICT " + rule + ", north REAL,"
                        + " east REAL, mark TEXT UNIQUE ON CONFLICT " + rule + ")",
                "INSERT INTO points VALUES (1, '101', 0, 0, 'a'), (2, '102', 0, 100, 'b')",
                "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('points', 'attributes')");
        Document document = Edits.open(file);
        rename(document, "101", "spare");
        rename(document, "102", "101");
        rename(document, "spare", "102");
        Edits.save(document, file);
        Edits.type(document, NetworkTable.POINTS, 0, "mark", "b");

        assertThatThrownBy(() -> Edits.save(document, file)).hasMessageContaining(cause);
        assertThat(sql(file, "SELECT id, mark FROM points ORDER BY fid")).containsExactly("102|a", "101|b");
    }

    @Test
    void aNewSystemReachesTheLayerAndItsGeometry() {
        Path file = County.write(folder, "points", "observations");
        sql(
                file,
                "DROP VIEW control",
                "DELETE FROM gpkg_contents WHERE table_name = 'control'",
                "DELETE FROM gpkg_geometry_columns WHERE table_name = 'control'");
        Document document = Edits.open(file);

        Edits.apply(document, Edit.ofSystem(Crs.epsg(3331)));
        Edits.save(document, file);

        assertThat(Edits.open(file).revision().crs().definition()).isEqualTo("EPSG:3331");
        Programs.validateGeoPackage(file);
    }

    @Test
    void aTableOfOsnowasOwnMayStillChangeAColumnsType() {
        Path file = folder.resolve("p.gpkg");
        Document document = Edits.open(Path.of("data/town"));
        Edits.save(document, file);

        Edits.apply(
                document,
                CellEdits.of(
                                NetworkTable.OBSERVATIONS,
                                0,
                                List.of(new CellInput("value", "33-09-27.4"), new CellInput("unit", "dms")))
                        .edit("type"));
        sql(file, "CREATE INDEX mine ON observations (station)");
        assertThatThrownBy(() -> Edits.save(document, file)).hasMessageContaining("holds numbers");
        sql(file, "DROP INDEX mine");
        Edits.apply(document, PointEdits.add("X", Role.FIXED, NEW));
        Edits.save(document, file);

        assertThat(Programs.run("ogrinfo", "-q", file, "observations", "-fid", 1))
                .contains("33-09-27.4");
    }
}
