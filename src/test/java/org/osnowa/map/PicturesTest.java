package org.osnowa.map;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;
import org.osnowa.io.LayerInput;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.RasterFile;
import org.osnowa.io.raster.Picture;
import org.osnowa.io.raster.PlacedImage;
import org.osnowa.io.raster.WebAddress;
import org.osnowa.io.raster.WebTiles;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.base.Town;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.map.stack.StackTable;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Programs;

/** Pictures of every kind, with GDAL as the judge of where they lie. */
class PicturesTest {
    /** In PL-1992: where the synthetic picture's red quarter has its south-east corner. */
    private static final Position CORNER = new Position(486_000, 637_000);

    @TempDir
    Path folder;

    private Path original(int side) throws IOException {
        Needs.gdal();
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.BLUE);
        graphics.fillRect(0, 0, side, side);
        graphics.setColor(Color.RED);
        graphics.fillRect(0, 0, side / 2, side / 2);
        ImageIO.write(image, "bmp", folder.resolve("plain.bmp").toFile());
        Path file = folder.resolve("original.vrt");
        Programs.run(
                "gdal_translate",
                "-a_srs",
                "EPSG:2180",
                "-a_ullr",
                637_000 - side / 2,
                486_000 + side / 2,
                637_000 + side / 2,
                486_000 - side / 2,
                folder.resolve("plain.bmp"),
                file);
        return file;
    }

    /** The red quarter ends within so many pixels of the middle of the view, both ways. */
    private static void assertCornerInTheMiddle(Picture picture, double metresPerPixel, int slack) {
        BufferedImage image = RasterLayer.of("picture", picture, Crs.epsg(2180), Job.unwatched())
                .warped(new Viewport(CORNER, metresPerPixel, 100, 100), 1, true, Job.unwatched());
        IntPredicate red = colour -> new Color(colour).getRed() > 127;
        assertThat(IntStream.range(0, 100)
                        .map(x -> image.getRGB(x, 20))
                        .filter(red)
                        .count())
                .isBetween(50L - slack, 50L + slack);
        assertThat(IntStream.range(0, 100)
                        .map(y -> image.getRGB(20, y))
                        .filter(red)
                        .count())
                .isBetween(50L - slack, 50L + slack);
    }

    @ParameterizedTest
    @CsvSource({
        "a.png, -co WORLDFILE=YES, 0",
        "a.jpg, -co WORLDFILE=YES, 1",
        "a.tif, -co PROFILE=BASELINE -co TFW=YES, 0",
        "a.tif, -mo AREA_OR_POINT=Point, 0",
        "a.gpkg, -co TILE_FORMAT=PNG, 0",
        "a.mbtiles, -co ZOOM_LEVEL_STRATEGY=UPPER, 4"
    })
    void aPictureLiesWhereGdalPutIt(String name, String options, int slack) throws IOException {
        Path file = folder.resolve(name);
        Programs.run(Stream.concat(Stream.of("gdal_translate", original(600), file), Stream.of(options.split(" ")))
                .toArray());

        assertCornerInTheMiddle(RasterFile.among(List.of(file)).get(0).open(Job.unwatched()), 0.25, slack);
    }

    @ParameterizedTest
    @ValueSource(strings = {"COG", "GTiff"})
    void aLargePictureIsReadByWindowAndOverviewAtEveryScale(String driver) throws IOException {
        Path file = folder.resolve("large.tif");
        Programs.run("gdal_translate", "-of", driver, "-co", "COMPRESS=DEFLATE", original(6600), file);
        Picture picture = new PlacedImage(file, Job.unwatched());

        assertThat(picture.patch(new Envelope(637_000, 637_100, 486_000, 486_100), 1, true, Job.unwatched())
                        .orElseThrow()
                        .image()
                        .getWidth())
                .isLessThan(120);
        DoubleStream.of(0.25, 2.5, 12).forEach(size -> assertCornerInTheMiddle(picture, size, size < 1 ? 0 : 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:2178", "WIG", "PL-1952/7"})
    void gdalPlacesTheGeoTiffThatIsWritten(String system) throws IOException {
        Path source = folder.resolve("a.tif");
        Programs.run("gdal_translate", original(600), source);
        Crs crs = Crs.parse(system);
        Position middle =
                Reprojection.between(Crs.epsg(2180), crs, Job.unwatched()).apply(CORNER);
        Path written = folder.resolve("written.tif");

        RasterLayer.of("a", new PlacedImage(source, Job.unwatched()), crs, Job.unwatched())
                .write(written, Shapes.point(middle).buffer(280), 0.5, Job.unwatched());

        assertThat(Programs.run("gdalinfo", written)).contains("Block=512x512", "COMPRESSION=DEFLATE", "Alpha");
        Programs.run("gdalwarp", "-t_srs", "EPSG:2180", written, folder.resolve("back.tif"));
        assertCornerInTheMiddle(new PlacedImage(folder.resolve("back.tif"), Job.unwatched()), 1, 1);
        assertCornerInTheMiddle(new PlacedImage(written, Job.unwatched()), 1, 1);
    }

    /** Serves what GDAL cuts from the picture for the box that the request names, in the system that it names. */
    private HttpServer server(Path picture, List<String> requests) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String request = exchange.getRequestURI().toString();
            requests.add(request);
            double[] numbers = Stream.of(request.replaceFirst("^/wms.*BBOX=([^&]*).*|^/(.*)\\.png", "$1$2")
                            .split("[,/]"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double side = 40_075_016.685_578_49 / Math.pow(2, numbers[0]);
            double half = 20_037_508.342_789_244;
            Path tile = folder.resolve("tile" + requests.size() + ".png");
            Programs.run(Stream.concat(
                            Stream.of("gdalwarp", picture, tile, "-ts", 512, 512, "-t_srs"),
                            numbers.length == 4
                                    ? Stream.of("EPSG:2180", "-te", numbers[1], numbers[0], numbers[3], numbers[2])
                                    : Stream.of(
                                            "EPSG:3857",
                                            "-te",
                                            numbers[1] * side - half,
                                            half - (numbers[2] + 1) * side,
                                            (numbers[1] + 1) * side - half,
                                            half - numbers[2] * side))
                    .toArray());
            exchange.sendResponseHeaders(200, Files.size(tile));
            Files.copy(tile, exchange.getResponseBody());
            exchange.close();
        });
        server.start();
        return server;
    }

    @ParameterizedTest
    @ValueSource(strings = {"/{z}/{x}/{y}.png", "/wms?layers=ortho&crs=EPSG:2180"})
    void aWebMapIsPlacedCachedAndSaysWhenItIsOffline(String path) throws IOException {
        List<String> requests = new CopyOnWriteArrayList<>();
        HttpServer server = server(original(600), requests);
        WebAddress address =
                new WebAddress("http://127.0.0.1:" + server.getAddress().getPort() + path);
        try {
            WebTiles tiles = new WebTiles(address, "© Synthetic", folder.resolve("cache"));
            assertThat(requests).isEmpty();
            assertCornerInTheMiddle(tiles, 1, 2);
            assertThat(tiles.notices()).containsExactly("© Synthetic");
        } finally {
            server.stop(0);
        }

        WebTiles later = new WebTiles(address, "", folder.resolve("cache"));
        assertCornerInTheMiddle(later, 1, 2);
        Job job = Job.unwatched();
        RasterLayer.of("web", later, Crs.epsg(2180), job).warped(new Viewport(CORNER, 50, 100, 100), 1, true, job);

        assertThat(later.notices()).containsExactly("127.0.0.1", "Offline: 127.0.0.1 does not answer.");
        assertThat(job.warnings()).anyMatch(warning -> warning.contains("gave 0 of"));
    }

    @Test
    void aStoredWebMapIsHiddenWhenItsProjectIsOpened() {
        Path project = folder.resolve("p.gpkg");
        LayerStack stack =
                LayerStack.USUAL.with("web", new LayerStack.Source.Web("http://127.0.0.1:9/{z}/{x}/{y}", "mine"));
        PendingFiles.committing(
                files -> new LayerOutput(project)
                        .write(
                                StackTable.layers(stack, project),
                                any -> Optional.empty(),
                                Set.of(),
                                files,
                                Job.unwatched()),
                Job.unwatched());

        LayerStack.Entry web = StackTable.among(LayerInput.open(List.of(project), null, Job.unwatched()))
                .orElseThrow()
                .entries()
                .get(0);

        assertThat(web.source()).isEqualTo(stack.entries().get(0).source());
        assertThat(web.visible()).isFalse();
    }

    @Test
    void theBaseMapIsSmallAndFindsTownsWithoutTheirAccents() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/org/osnowa/layers/base"))) {
            assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isLessThan(3_000_000);
        }
        assertThat(Stream.of("Krakow", "Kraków", "lodz", "Warsaw", "bielsko biala", "Paris, US")
                        .map(name -> Town.named(name).get(0)))
                .extracting(town -> town.name() + " " + town.country())
                .containsExactly("Kraków PL", "Kraków PL", "Łódź PL", "Warszawa PL", "Bielsko-Biała PL", "Paris US");
    }
}
