package org.osnowa.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;
import org.osnowa.io.RasterFile;
import org.osnowa.io.raster.PlacedImage;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.layers.ResultLayers;
import org.osnowa.map.render.MapRenderer;
import org.osnowa.map.render.Palette;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.map.stack.StackLoader;
import org.osnowa.testing.GdalJudge;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Programs;
import org.osnowa.testing.Run;

class BackgroundsTest {
    @TempDir
    Path folder;

    /** GDAL places a red square on point 101 in PL-1992, and the map in PL-2000 must show it there. */
    @ParameterizedTest
    @ValueSource(strings = {"COMPRESS=DEFLATE", "COMPRESS=JPEG", "BIGTIFF=YES"})
    void aGeoTiffIsDrawnWhereGdalPutsIt(String option) throws IOException {
        Needs.gdal();
        String[] at = Programs.run(
                        "sh", "-c", "echo 7475020.636 5789527.501 | gdaltransform -s_srs EPSG:2178 -t_srs EPSG:2180")
                .strip()
                .split(" ");
        double east = Double.parseDouble(at[0]);
        double north = Double.parseDouble(at[1]);
        Path file = folder.resolve("ortho.tif");
        Programs.run(
                "gdal_create",
                "-outsize",
                64,
                64,
                "-bands",
                3,
                "-burn",
                "255 0 0",
                "-co",
                option,
                "-a_srs",
                "EPSG:2180",
                "-a_ullr",
                east - 20,
                north + 20,
                east + 20,
                north - 20,
                file);

        MapScene scene = new StackLoader()
                .scene(
                        LayerStack.USUAL.withFiles(List.of(), RasterFile.among(List.of(file))),
                        MapScene.of(List.of(), List.of(), Crs.epsg(2178)),
                        Job.unwatched());
        BufferedImage image = MapRenderer.image(
                scene,
                new Viewport(new Position(5789527.501, 7475020.636), 1, 100, 100),
                1,
                Palette.PAPER,
                Job.unwatched());

        assertThat(IntStream.range(0, 100).filter(x -> new Color(image.getRGB(x, 50)).getGreen() < 9))
                .containsExactlyElementsOf(IntStream.range(30, 70).boxed().toList());
        assertThat(IntStream.range(0, 100).filter(y -> new Color(image.getRGB(50, y)).getGreen() < 9))
                .containsExactlyElementsOf(IntStream.range(30, 70).boxed().toList());
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:5514, STANDARD, -742000, -1043000",
        "EPSG:5514, ESRI_PE, -742000, -1043000",
        "EPSG:4326, STANDARD, 21, 52",
        "+proj=utm +zone=34 +ellps=WGS84 +units=ft, STANDARD, 1600000, 19000000",
        "+proj=lcc +lat_0=33.5 +lon_0=-118 +lat_1=35.5 +lat_2=34 +x_0=2000000"
                + " +datum=WGS84 +units=us-ft, STANDARD, 6400000, 200000",
        "+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-45 +datum=WGS84, STANDARD, 100000, -1500000",
        "+proj=somerc +lat_0=46.95 +lon_0=7.44 +x_0=600000 +y_0=200000 +datum=WGS84, STANDARD, 680000, 250000",
        "'+proj=tmerc +lon_0=3 +pm=paris +ellps=bessel +towgs84=500,90,400,1,-2,3,4', STANDARD, 1000, 5300000"
    })
    void aGeoTiffsSystemMeansWhatItMeansToGdal(String system, String flavour, double east, double north) {
        Needs.gdal();
        Path file = folder.resolve("ortho.tif");
        Programs.run(
                "gdal_create",
                "-outsize",
                4,
                4,
                "-a_srs",
                system,
                "-co",
                "GEOTIFF_KEYS_FLAVOR=" + flavour,
                "-a_ullr",
                east,
                north,
                east + 1,
                north - 1,
                file);
        String[] wanted = Programs.run("sh", "-c", "echo 0 0 | gdaltransform -t_srs EPSG:4326 " + file)
                .strip()
                .split(" ");

        PlacedImage picture = new PlacedImage(file, Job.unwatched());
        Position corner = Reprojection.between(picture.crs(), Crs.epsg(4326), Job.unwatched())
                .apply(new Position(
                        picture.toWorld().getTranslateY(), picture.toWorld().getTranslateX()));

        assertThat(GdalJudge.metres(corner, new Position(Double.parseDouble(wanted[1]), Double.parseDouble(wanted[0]))))
                .isLessThan(0.01);
    }

    @Test
    void aTiffWithoutGeoreferencingIsRefused() {
        Needs.gdal();
        Path file = folder.resolve("plain.tif");
        Programs.run("gdal_create", "-outsize", 4, 4, file);

        assertThatThrownBy(() -> new PlacedImage(file, Job.unwatched())).hasMessageContaining("without georeferencing");
    }

    @Test
    void aLayerThatCannotBeReadIsReportedAndTheRestDrawn() {
        Run run = Run.osnowa(
                        "render",
                        "data/kamela",
                        Run.write(folder, "bad.tif", "no picture"),
                        "-o",
                        folder.resolve("map.png"))
                .succeeded();

        assertThat(run.err()).contains("The layer bad is not drawn", "bad.tif");
    }

    /** Java2D is the reference for the quick way of drawing many features. */
    @Test
    void aCrowdLooksAsJava2dDrawsIt() {
        Random random = new Random(1);
        List<Position> places = Stream.generate(() -> new Position(random.nextDouble(600), random.nextDouble(600)))
                .limit(300)
                .toList();
        Layer triangles = new LayerBuilder<>(ResultLayers.ELLIPSES, places)
                .features(
                        GeometryKind.POLYGON,
                        null,
                        at -> Shapes.polygon(List.of(at, at.plus(new Position(25, 4)), at.plus(new Position(7, 20)))));
        MapScene scene = MapScene.of(List.of(new FeatureLayer(triangles, Job.unwatched())), List.of(), null);
        Viewport view = new Viewport(new Position(300, 300), 1, 600, 600);
        BufferedImage reference = MapRenderer.image(MapScene.EMPTY, view, 1, Palette.PAPER, Job.unwatched());
        MapRenderer.drawVectors(scene, view, List.of(), reference.createGraphics(), Job.unwatched());

        BufferedImage quick = MapRenderer.image(scene, view, 1, Palette.PAPER, Job.unwatched());

        IntUnaryOperator red = i -> new Color(reference.getRGB(i % 600, i / 600)).getRed();
        double ink = IntStream.range(0, 360_000)
                .mapToDouble(i -> 255 - red.applyAsInt(i))
                .sum();
        assertThat(IntStream.range(0, 360_000)
                        .mapToDouble(i ->
                                Math.abs(red.applyAsInt(i) - new Color(quick.getRGB(i % 600, i / 600)).getRed()))
                        .sum())
                .isLessThan(0.1 * ink);
    }
}
