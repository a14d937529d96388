package org.osnowa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;
import org.osnowa.io.geopackage.GeoPackageDataStore;
import org.osnowa.io.table.Shapes;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;

class OutputTest {
    @TempDir
    Path folder;

    private static List<String> layers(Path file) {
        return new GeoPackageDataStore(file, Job.unwatched()).layerNames();
    }

    private static void sql(Path file, String statement) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file)) {
            connection.createStatement().execute(statement);
        }
    }

    private Path town() {
        Path project = folder.resolve("sieć ?#%.gpkg");
        Run.osnowa("adjust", "data/town", "-o", project).succeeded();
        return project;
    }

    @Test
    void aProjectFileGivesTheSameResultWithItsSettings() {
        Run.write(folder, "p.csv", "id,north,east\nA,0,0\nB,100,0\n");
        Run.write(
                folder,
                "o.csv",
                "type,station,backsight,target,value\nangle,A,B,P,59.0334\ndistance,A,,P,50\ndistance,B,,P,80.63\n");
        Path project = folder.resolve("out.gpkg");

        JsonNode first = Run.json(
                "adjust", folder, "--angles", "gon", "--sd-distance", "9mm", "--scaling", "a-priori", "-o", project);
        JsonNode again = Run.json("adjust", project, "-o", project);

        assertThat(again.get("points")).isEqualTo(first.get("points"));
        assertThat(again.get("observations")).isEqualTo(first.get("observations"));
        assertThat(layers(project))
                .containsExactlyInAnyOrder(
                        "points",
                        "observations",
                        "adjusted_points",
                        "adjusted_observations",
                        "error_ellipses",
                        "summary",
                        "variance_components",
                        "osnowa_project");
        Programs.validateGeoPackage(project);
    }

    @Test
    void keepsTheUsersLayersAndStaysValid() {
        Needs.gdal();
        Path file = folder.resolve("mine.gpkg");
        Programs.run(
                "ogr2ogr",
                file,
                Run.write(folder, "roads.csv", "name,WKT\nDługa,\"LINESTRING (1 2,3 4)\"\n"),
                "-a_srs",
                "EPSG:2178");

        Run.osnowa("adjust", "data/town", "-o", file).succeeded();
        Run.osnowa("adjust", "data/kamela", "--series", "none", "-o", file).succeeded();

        assertThat(Programs.run("ogrinfo", "-q", file, "roads")).contains("Długa", "LINESTRING (1 2,3 4)");
        assertThat(Programs.run("ogrinfo", "-so", file, "adjusted_points")).contains("Feature Count: 15", "Borowa");
        assertThat(layers(file)).doesNotContain("sheets");
        Programs.validateGeoPackage(file);
    }

    @Test
    void gdalCanEditOurLayersAndTheirIndexFollows() {
        Needs.gdal();
        Path project = town();

        Programs.run(
                "ogrinfo",
                project,
                "-sql",
                "UPDATE adjusted_points SET geom = (SELECT geom FROM"
                        + " adjusted_points WHERE id = '101') WHERE id = '1023'");

        Position at = Shapes.position(new GeoPackageDataStore(project, Job.unwatched())
                .read("adjusted_points")
                .rows()
                .get(0)
                .geometry()
                .getCoordinate());
        assertThat(Programs.run(
                        "ogrinfo",
                        "-so",
                        project,
                        "adjusted_points",
                        "-spat",
                        at.east() - 1,
                        at.north() - 1,
                        at.east() + 1,
                        at.north() + 1))
                .contains("Feature Count: 2");
    }

    @Test
    void refusesToReplaceAUsersLayerOfTheSameName() throws Exception {
        Path project = town();
        sql(project, "UPDATE gpkg_contents SET description = 'Mine' WHERE table_name = 'sheets'");
        byte[] before = Files.readAllBytes(project);

        Run.osnowa("adjust", "data/kamela", "-o", project).refused("layer 'sheets' of your own");

        assertThat(project).hasBinaryContent(before);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void aFailureInOneOutputLeavesAllAsTheyWere() throws IOException {
        Path project = town();
        byte[] before = Files.readAllBytes(project);

        Run.osnowa("adjust", "data/kamela", "-o", project, "--json", project.resolve("below-a-file.json"))
                .refused("cannot be written");

        assertThat(project).hasBinaryContent(before);
    }

    @Test
    void refusesAProjectOfANewerFormat() throws SQLException {
        Path project = town();
        sql(project, "UPDATE osnowa_project SET value = '99' WHERE key = 'format_version'");

        Run.osnowa("adjust", project).refused("newer Osnowa");
        Run.osnowa("adjust", "data/town", "-o", project).refused("newer Osnowa");
    }

    @Test
    void aConvertedLayerIsNoResultToBeDropped() {
        Path file = folder.resolve("a.gpkg");
        Run.osnowa("convert", Run.write(folder, "sheets.csv", "a,b\n1,2\n"), "-o", file)
                .succeeded();

        Run.osnowa("adjust", "data/town", "--series", "none", "-o", file).succeeded();

        assertThat(layers(file)).contains("sheets");
    }

    @Test
    void adjustingInPlaceGoesOnReadingTheUsersLayers() throws Exception {
        Path file = folder.resolve("a.gpkg");
        Run.osnowa(
                        "convert",
                        Files.copy(Path.of("data/kamela/points.csv"), folder.resolve("osnowa.csv")),
                        Files.copy(Path.of("data/kamela/observations.csv"), folder.resolve("pomiary.csv")),
                        "-o",
                        file)
                .succeeded();
        Run.osnowa("adjust", file, "-o", file).succeeded();

        sql(file, "DELETE FROM pomiary WHERE fid = 15");

        assertThat(Run.json("adjust", file).get("observations")).hasSize(23);
    }

    @Test
    void neverOverwritesAnInput() {
        Path points = Run.write(folder, "points.csv", "id,north,east\nA,1,2\n");

        Run.osnowa("convert", points, "-o", points).refused("is an input");
    }

    @Test
    void sheetsIncludeThoseThatASightOnlyCrosses() {
        Run.write(folder, "p.csv", "id,north,east\nA,5786000,7501000\nB,5786000,7525000\n");
        Run.write(folder, "o.csv", "type,station,target,value\ndistance,A,B,24000\n");

        assertThat(Run.json("adjust", folder, "--crs", "2178").get("sheets").findValuesAsText("name"))
                .containsExactly("7.173.21", "7.173.22", "7.173.23", "7.173.24");
    }

    @Test
    void reprojectedResultsTurnTheirEllipses() {
        JsonNode here = Run.point(Run.json("adjust", "data/town"), "1011");
        JsonNode there = Run.point(Run.json("adjust", "data/town", "--to-crs", "EPSG:2180"), "1011");

        // The grids' meridians are 2° apart, so their norths differ by 2° · sin 52.24°.
        assertThat(here.get("ell_az").asDouble() - there.get("ell_az").asDouble())
                .isCloseTo(1.581, within(0.002));
        assertThat(there.get("sheet")).isEqualTo(here.get("sheet"));
    }

    @Test
    void rendersFixedPointsEllipsesAndSuspects() throws IOException {
        Path map = folder.resolve("map.png");

        Run.osnowa("render", town(), "-o", map, "--size", "900x700").succeeded();

        BufferedImage image = ImageIO.read(map.toFile());
        // Above the legend, which has these colours too.
        assertThat(image.getRGB(0, 0, 900, 560, null, 0, 900)).contains(0xff1f2937, 0xffd55e00, 0xffc4e5f7);
    }

    @Test
    void demoWritesASoundNetworkOnItsSheets() {
        Path project = folder.resolve("demo.gpkg");

        Run demo = Run.osnowa("demo", "-o", project).succeeded();

        assertThat(demo.out()).contains("passes").doesNotContain("FAILS");
        assertThat(demo.err()).isEmpty();
        assertThat(layers(project)).contains("sheets", "error_ellipses");
    }

    @ParameterizedTest
    @ValueSource(strings = {"p.gpkg", "folder"})
    void noResultIsTakenForATableOfTheNetwork(String name) {
        Path output = folder.resolve(name);
        Run.osnowa("adjust", "data/village", "--standard", "pl-survey", "--tolerance", "0.1", "-o", output)
                .succeeded();

        assertThat(Run.osnowa("render", output, "-o", folder.resolve("m.png"))
                        .succeeded()
                        .err())
                .doesNotContain("standard_points", "over_tolerance");
    }

    @Test
    void aUsersLayerMayBeCalledOsnowa() {
        Run.write(folder, "osnowa_pomiarowa.csv", "nr,north,east\nA,0,0\nB,100,0\n");
        Run.write(folder, "o.csv", "type,station,target,value\ndistance,A,B,100.002\n");

        assertThat(Run.json("adjust", folder).get("points")).hasSize(2);
    }
}
