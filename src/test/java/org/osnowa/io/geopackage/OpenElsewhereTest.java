package org.osnowa.io.geopackage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.Job;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.testing.County;
import org.osnowa.testing.Run;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Tool;

/** A GeoPackage that another program has open, with a rollback journal and in WAL mode. */
class OpenElsewhereTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeProject() {
        file = folder.resolve("town.gpkg");
        Run.osnowa("adjust", "data/town", "-o", file).succeeded();
    }

    private Connection otherProgram(String journal) throws SQLException {
        Connection other = DriverManager.getConnection("jdbc:sqlite:" + file);
        execute(other, "PRAGMA journal_mode = " + journal);
        execute(other, "CREATE TABLE notes (note TEXT)");
        return other;
    }

    private static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private void assertHolds(String note, boolean ourChange) {
        assertThat(County.sql(file, "PRAGMA integrity_check")).containsExactly("ok");
        assertThat(County.sql(file, "SELECT note FROM notes")).containsExactly(note);
        assertThat(County.sql(file, "SELECT 1 FROM gpkg_contents WHERE table_name = 'relative_ellipses'"))
                .hasSize(ourChange ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DELETE", "WAL"})
    void theChangesOfBothProgramsArrive(String journal) throws SQLException {
        try (Connection other = otherProgram(journal)) {
            Run.osnowa("adjust", file, "--relative-ellipses", "-o", file).succeeded();
            execute(other, "INSERT INTO notes SELECT 'seen' FROM gpkg_contents WHERE table_name = 'relative_ellipses'");
        }

        assertHolds("seen", true);
        assertThat(County.sql(file, "PRAGMA journal_mode")).containsExactly(journal.toLowerCase(Locale.ROOT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"DELETE", "WAL"})
    void aFileThatStaysLockedIsNamedAndNoOutputChanges(String journal) throws SQLException {
        try (Connection other = otherProgram(journal)) {
            execute(other, "BEGIN IMMEDIATE");
            execute(other, "INSERT INTO notes VALUES ('meanwhile')");
            Run.osnowa("adjust", file, "--relative-ellipses", "-o", file, "--report", folder.resolve("r.html"))
                    .refused("town.gpkg", "another program has locked it");
            execute(other, "COMMIT");
        }

        assertHolds("meanwhile", false);
        assertThat(folder.toFile().list()).containsExactly("town.gpkg");
    }

    /** Adjusts the file into itself, with the other program's edit between the reading and the commit. */
    private void adjustAround(Connection other, String edit) throws SQLException {
        Tool adjust = Tool.named("adjust");
        try (PendingFiles files = new PendingFiles()) {
            adjust.run(
                    Arguments.NONE
                            .with(adjust.parameter("files"), file.toString())
                            .with(adjust.parameter("relative-ellipses"), "true")
                            .with(adjust.parameter("output"), file.toString()),
                    files,
                    Job.unwatched());
            execute(other, edit);
            files.commit();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"DELETE", "WAL"})
    void onlyAnEditOfTheNetworkMeanwhileStopsTheResult(String journal) throws SQLException {
        try (Connection other = otherProgram(journal)) {
            assertThatThrownBy(() -> adjustAround(other, "UPDATE observations SET sd = 2 * sd"))
                    .hasMessageContaining("has changed since it was read");
            adjustAround(other, "INSERT INTO notes VALUES ('elsewhere')");
        }

        assertHolds("elsewhere", true);
    }

    @Test
    void noOtherKindOfOutputReplacesAGeoPackage() throws IOException {
        byte[] before = Files.readAllBytes(file);

        Run.osnowa("adjust", "data/kamela", "--json", file).refused("town.gpkg", "never replaced");

        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void theLogOfADeletedFileIsNotPlayedIntoANewOne() throws SQLException, IOException {
        try (Connection other = otherProgram("WAL")) {
            execute(other, "UPDATE observations SET sd = 2 * sd");
            Files.copy(Path.of(file + "-wal"), folder.resolve("new.gpkg-wal"));
        }

        Run.osnowa("adjust", "data/kamela", "-o", folder.resolve("new.gpkg")).succeeded();

        assertThat(Run.json("adjust", folder.resolve("new.gpkg")).get("points")).hasSize(15);
    }
}
