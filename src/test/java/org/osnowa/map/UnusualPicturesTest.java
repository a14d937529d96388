package org.osnowa.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.io.RasterFile;
import org.osnowa.io.raster.ImageFile;
import org.osnowa.io.raster.Upright;
import org.osnowa.testing.Needs;
import org.osnowa.testing.Programs;

/** A synthetic picture, orange in its north-west quarter and blue elsewhere, as GDAL writes it in less common ways. */
class UnusualPicturesTest {
    private static final Color ORANGE = new Color(240, 120, 0);

    @TempDir
    Path folder;

    private static BufferedImage quartered() {
        BufferedImage image = new BufferedImage(128, 128, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.BLUE);
        graphics.fillRect(0, 0, 128, 128);
        graphics.setColor(ORANGE);
        graphics.fillRect(0, 0, 64, 64);
        return image;
    }

    private Path translated(String name, String options) throws IOException {
        Needs.gdal();
        Path plain = folder.resolve("plain.bmp");
        ImageIO.write(quartered(), "bmp", plain.toFile());
        Programs.run(Stream.concat(
                        Stream.of(("gdal_translate -a_srs EPSG:2180 -a_ullr 636936 486064 637064 485936 " + options)
                                .split(" ")),
                        Stream.of(plain, folder.resolve(name)))
                .toArray());
        return folder.resolve(name);
    }

    private static BufferedImage shown(Path file) {
        Job job = Job.unwatched();
        return RasterLayer.of("picture", RasterFile.among(List.of(file)).get(0).open(job), Crs.epsg(2180), job)
                .warped(new Viewport(new Position(486_000, 637_000), 1, 100, 100), 1, true, job);
    }

    private static void assertOrange(int argb) {
        Color seen = new Color(argb, true);
        assertThat(Math.abs(seen.getRed() - ORANGE.getRed())
                        + Math.abs(seen.getGreen() - ORANGE.getGreen())
                        + seen.getBlue()
                        + 255
                        - seen.getAlpha())
                .as("%08x", argb)
                .isLessThan(30);
    }

    @ParameterizedTest
    @CsvSource({
        "placed-by-aux.png, -q",
        "placed-by-aux.jpg, -q",
        "infrared.tif, -b 1 -b 2 -b 3 -b 3 -colorinterp_4 undefined -co PHOTOMETRIC=RGB -co COMPRESS=JPEG",
        "alpha.tif, -b 1 -b 2 -b 3 -b mask -colorinterp_4 alpha -co COMPRESS=JPEG",
        "deep.png, -b 1 -b 2 -b 3 -b mask -ot UInt16 -scale 0 255 0 65535",
        "deep.tif, -b 1 -b 2 -b 3 -b mask -colorinterp_4 alpha -co PHOTOMETRIC=RGB -ot UInt16 -scale 0 255 0 65535"
    })
    void itKeepsItsColoursAndItsPlace(String name, String options) throws IOException {
        assertOrange(shown(translated(name, options)).getRGB(20, 20));
    }

    @ParameterizedTest
    @CsvSource({"YES", "NO"})
    void aMaskHidesWhatItCovers(String internal) throws IOException {
        BufferedImage image = shown(translated("masked.tif", "-mask 1 --config GDAL_TIFF_INTERNAL_MASK " + internal));

        assertThat(image.getRGB(20, 20) >>> 24).isGreaterThan(200);
        assertThat(image.getRGB(80, 80) >>> 24).isZero();
    }

    @Test
    void anUnsupportedCompressionIsNamed() throws IOException {
        Path file = translated("packed.tif", "-co COMPRESS=ZSTD");

        assertThatThrownBy(() -> shown(file)).hasMessageContaining("ZSTD").hasMessageNotContaining("damaged");
    }

    /** By the table in CIPA's "Exchangeable image file format for digital still cameras". */
    @ParameterizedTest
    @CsvSource({
        "1, 20, 20",
        "2, 108, 20",
        "3, 108, 108",
        "4, 20, 108",
        "5, 20, 20",
        "6, 108, 20",
        "7, 108, 108",
        "8, 20, 108"
    })
    void aScanIsTurnedAsItsExifTagAsks(int orientation, int x, int y) throws IOException {
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageIO.write(quartered(), "jpg", jpeg);
        String tag = "ffe10022457869660000" + "4d4d002a00000008" + "0001"
                + "011200030000000100%02x0000".formatted(orientation) + "00000000";
        Path file = Files.write(
                folder.resolve("scan.jpg"),
                HexFormat.of()
                        .parseHex("ffd8" + tag
                                + HexFormat.of().formatHex(jpeg.toByteArray()).substring(4)));

        assertOrange(Upright.of(quartered(), new ImageFile(file).orientation()).getRGB(x, y));
    }
}
