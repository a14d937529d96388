package org.osnowa.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Job;
import org.osnowa.io.shapefile.ShapefileDataStore;
import org.osnowa.io.table.Row;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;

/** Layers go from GDAL through Osnowa and back to GDAL, which must see what it wrote. */
class FormatsTest {
    @TempDir
    Path folder;

    private static String dump(Path file) {
        return Programs.run(
                "ogr2ogr",
                "-f",
                "CSV",
                "/vsistdout/",
                file,
                "-lco",
                "GEOMETRY=AS_WKT",
                "-lco",
                "STRING_QUOTING=IF_NEEDED");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "POINT | POINT (7500000.123456 5790000.5)",
                "POINTZ | POINT Z (1 2 3)",
                "POINTM | POINT M (1 2 4)",
                "POINTZM | POINT ZM (1 2 3 4)",
                "MULTIPOINTZ | MULTIPOINT Z ((1 2 3),(4 5 6))",
                "MULTIPOINTM | MULTIPOINT M ((1 2 3),(4 5 6))",
                "MULTILINESTRING | MULTILINESTRING ((1 2,3 4),(5 6,7 8,9 9))",
                "MULTILINESTRINGZM | MULTILINESTRING ZM ((1 2 3 4,5 6 7 8),(1 1 1 1,2 2 2 2))",
                "MULTIPOLYGON | MULTIPOLYGON (((0 0,0 9,9 9,9 0,0 0),(1 1,8 1,8 8,1 8,1 1)),((3 3,3 4,4 4,3 3)))",
                "MULTIPOLYGONZ | MULTIPOLYGON Z (((0 0 1,0 9 2,9 9 3,0 0 1)),((20 0 1,20 9 1,29 9 1,20 0 1)))",
                "MULTIPOLYGONM | MULTIPOLYGON M (((0 0 1,0 9 2,9 9 3,0 0 1)),((20 0 1,20 9 1,29 9 1,20 0 1)))"
            })
    void geometrySurvivesEveryFormat(String type, String wkt) {
        Needs.gdal();
        Path source = Run.write(folder, "source.csv", "name,WKT\nŻółć,\"" + wkt + "\"\nnowhere,\n");
        Programs.run(
                "ogr2ogr",
                folder.resolve("a.shp"),
                source,
                "-nlt",
                type,
                "-oo",
                "KEEP_GEOM_COLUMNS=NO",
                "-lco",
                "ENCODING=CP1250");

        Run.osnowa("convert", folder.resolve("a.shp"), "-o", folder.resolve("b.gpkg"))
                .succeeded();
        Run.osnowa("convert", folder.resolve("b.gpkg"), "-o", folder.resolve("c.csv"))
                .succeeded();
        Run.osnowa("convert", folder.resolve("c.csv"), "-o", folder.resolve("d.shp"))
                .succeeded();

        assertThat(dump(folder.resolve("b.gpkg")))
                .isEqualTo(dump(folder.resolve("a.shp")))
                .contains(wkt, "Żółć");
        assertThat(dump(folder.resolve("d.shp"))).contains(wkt, "Żółć", ",nowhere");
        Programs.validateGeoPackage(folder.resolve("b.gpkg"));
    }

    @Test
    void attributesSurviveAShapefileWithTheirLongNames() {
        Needs.gdal();
        Run.write(folder, "t.csvt", "Integer64,Real,Integer(Boolean),Date,String,String\n");
        Path source = Run.write(
                folder,
                "t.csv",
                "count,tiny,ok,day,description_one,description_two\n"
                        + "9007199254740993,1.234567890123e-20,1,1899-03-04,łąka,x\n,,,,,y\n");
        Programs.run("ogr2ogr", folder.resolve("a.gpkg"), source);

        Run.osnowa("convert", folder.resolve("a.gpkg"), "-o", folder.resolve("shapes"))
                .succeeded();
        Run.osnowa("convert", folder.resolve("shapes"), "-o", folder.resolve("b.gpkg"))
                .succeeded();

        assertThat(dump(folder.resolve("b.gpkg"))).isEqualTo(dump(folder.resolve("a.gpkg")));
        assertThat(dump(folder.resolve("shapes/t.dbf")))
                .contains("descriptio,descript_2", "9007199254740993", "1899/03/04", "łąka");
    }

    @Test
    void polygonsGetTheShapefilesRingOrder() {
        Needs.gdal();
        Path source = Run.write(folder, "a.csv", "n,wkt\n1,\"POLYGON ((0 0,9 0,9 9,0 0),(5 1,8 4,8 1,5 1))\"\n");

        Run.osnowa("convert", source, "-o", folder.resolve("b.shp")).succeeded();

        assertThat(dump(folder.resolve("b.shp"))).contains("POLYGON ((0 0,9 9,9 0,0 0),(5 1,8 1,8 4,5 1))");
    }

    @Test
    void whatAShapefileCannotHoldIsRefused() {
        Path mixed = Run.write(folder, "mixed.csv", "n,wkt\n1,POINT (1 2)\n2,\"LINESTRING (1 2,3 4)\"\n");
        Path wordy = Run.write(folder, "wordy.csv", "n,note\n1," + "ą".repeat(128) + "\n");

        Run.osnowa("convert", mixed, "-o", folder.resolve("out")).refused("mixes points, lines");
        Run.osnowa("convert", wordy, "-o", folder.resolve("out")).refused("row 1 of column note");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aDeletedRecordTakesItsShapeWithIt() throws IOException {
        Run.osnowa(
                        "convert",
                        Run.write(folder, "a.csv", "id,wkt\nA,POINT (1 1)\nB,POINT (2 2)\n"),
                        "-o",
                        folder.resolve("b.shp"))
                .succeeded();
        byte[] table = Files.readAllBytes(folder.resolve("b.dbf"));
        table[65] = '*';
        Files.write(folder.resolve("b.dbf"), table);
        Files.delete(folder.resolve("b.shx"));

        assertThat(new ShapefileDataStore(folder.resolve("b.shp"), null, Job.unwatched())
                        .read("b")
                        .rows())
                .singleElement()
                .satisfies(row -> assertThat(row.text(0) + row.geometry()).isEqualTo("BPOINT (2 2)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.shp", "a.dbf", "a.gpkg"})
    void aTruncatedFileIsNamed(String name) throws IOException {
        Run.osnowa("convert", "data/town/points.csv", "-o", folder.resolve(name))
                .succeeded();
        Path file = folder.resolve(name);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));

        Run.osnowa("convert", file, "-o", folder.resolve("b.csv")).refused(name + " cannot be read");
    }

    @Test
    void gdalAndWeShareTheQuadtree() {
        Needs.gdal();
        Path grid = Run.write(
                folder,
                "grid.csv",
                "north,east\n"
                        + IntStream.range(0, 900)
                                .mapToObj(i -> i / 30 + "," + i % 30 + "\n")
                                .collect(joining()));
        Path shp = folder.resolve("grid.shp");
        Run.osnowa("convert", grid, "-o", shp).succeeded();
        assertThat(Programs.run("ogrinfo", "-so", shp, "grid", "-spat", 3.5, 20.5, 7.5, 23.5))
                .contains("Feature Count: 12");

        Programs.run("ogrinfo", shp, "-sql", "CREATE SPATIAL INDEX ON grid");

        Envelope window = new Envelope(3.5, 7.5, 20.5, 23.5);
        List<Row> candidates = new ShapefileDataStore(shp, null, Job.unwatched())
                .read("grid", window)
                .rows();
        assertThat(candidates)
                .hasSizeLessThan(200)
                .filteredOn(row -> window.contains(row.geometry().getCoordinate()))
                .hasSize(12);
    }
}
