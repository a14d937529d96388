package org.osnowa.io.raster;

import static org.osnowa.core.Message.message;

import it.geosolutions.imageio.plugins.tiff.TIFFDirectory;
import it.geosolutions.imageio.plugins.tiff.TIFFField;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataFormatImpl;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.io.file.FileProblem;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A TIFF, a PNG, a JPEG or a GIF, with its overviews and its mask. The file is open only during a call. */
public final class ImageFile {
    public static final List<String> EXTENSIONS = List.of("tif", "tiff", "png", "jpg", "jpeg", "gif");

    /** TIFF's numbers for the compressions that GDAL writes and the reader lacks. */
    private static final Map<Integer, String> UNSUPPORTED = Map.of(
            34_712,
            "JPEG 2000",
            34_887,
            "LERC",
            34_925,
            "LZMA",
            50_000,
            "ZSTD",
            50_001,
            "WebP",
            50_002,
            "JPEG XL",
            52_546,
            "JPEG XL");

    /** The picture itself or an overview, and where it is stored. */
    record Level(Path file, int index, int width, int height) {}

    interface Reading<T> {
        T from(ImageReader reader) throws IOException;
    }

    private final Path file;
    private final List<Level> levels = new ArrayList<>();
    private final List<Level> masks = new ArrayList<>();

    public ImageFile(Path file) {
        this.file = file;
        for (Path part : Stream.of(file, Path.of(file + ".ovr"))
                .filter(part -> part.equals(file) || Files.exists(part))
                .toList()) {
            levels.addAll(reading(part, reader -> levels(part, reader)));
            masks.addAll(reading(part, reader -> masks(part, reader, false)));
        }
        Path beside = Path.of(file + ".msk");
        if (Files.exists(beside)) {
            masks.addAll(reading(beside, reader -> masks(beside, reader, true)));
        }
        if (!masks.isEmpty()) {
            levels.removeIf(level -> level.width != width() && maskOf(level).isEmpty());
        }
    }

    /** A mask or another page is no overview. */
    private static List<Level> levels(Path file, ImageReader reader) throws IOException {
        String compression =
                isTiff(reader) ? UNSUPPORTED.get(tag(reader, 0, BaselineTIFFTagSet.TAG_COMPRESSION)) : null;
        if (compression != null) {
            throw new DataException(message(
                    "{0} is compressed with {1}, which Osnowa cannot read. Save it with Deflate, LZW or JPEG.",
                    file, compression));
        }
        List<Level> found = new ArrayList<>(List.of(new Level(file, 0, reader.getWidth(0), reader.getHeight(0))));
        for (int k = 1; isTiff(reader) && k < reader.getNumImages(true); k++) {
            Level last = found.get(found.size() - 1);
            SampleModel own = reader.getRawImageType(0).getSampleModel();
            double ratio = (double) last.width / reader.getWidth(k);
            if (ratio > 1.2
                    && !isMask(reader, k)
                    && Math.abs(last.height / ratio - reader.getHeight(k)) <= 2 + 0.01 * reader.getHeight(k)
                    && Arrays.equals(
                            own.getSampleSize(),
                            reader.getRawImageType(k).getSampleModel().getSampleSize())) {
                found.add(new Level(file, k, reader.getWidth(k), reader.getHeight(k)));
            }
        }
        return found;
    }

    private static List<Level> masks(Path file, ImageReader reader, boolean all) throws IOException {
        List<Level> found = new ArrayList<>();
        for (int k = 0; isTiff(reader) && k < reader.getNumImages(true); k++) {
            if (all || isMask(reader, k)) {
                found.add(new Level(file, k, reader.getWidth(k), reader.getHeight(k)));
            }
        }
        return found;
    }

    static boolean isMask(ImageReader reader, int index) throws IOException {
        return (Math.max(0, tag(reader, index, BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE))
                        & BaselineTIFFTagSet.NEW_SUBFILE_TYPE_TRANSPARENCY)
                != 0;
    }

    private Optional<Level> maskOf(Level level) {
        return masks.stream()
                .filter(mask -> mask.width == level.width && mask.height == level.height)
                .findFirst();
    }

    /** The first number of a TIFF's tag, or −1. */
    static int tag(ImageReader reader, int index, int number) throws IOException {
        TIFFField field =
                TIFFDirectory.createFromMetadata(reader.getImageMetadata(index)).getTIFFField(number);
        return field == null ? -1 : field.getAsInt(0);
    }

    /** How it is to be turned for viewing, as EXIF and TIFF number that: 1 where it is stored upright. */
    public int orientation() {
        return reading(reader -> isTiff(reader)
                ? Math.max(1, tag(reader, 0, BaselineTIFFTagSet.TAG_ORIENTATION))
                : Upright.ofJpeg(file));
    }

    static boolean isTiff(ImageReader reader) {
        return reader.getOriginatingProvider() instanceof TIFFImageReaderSpi;
    }

    public Path file() {
        return file;
    }

    public int width() {
        return levels.get(0).width;
    }

    public int height() {
        return levels.get(0).height;
    }

    /** As the file states it, which programs often do without knowing. */
    public OptionalDouble dotsPerInch() {
        return reading(reader -> {
            if (isTiff(reader)) {
                TIFFDirectory tags = TIFFDirectory.createFromMetadata(reader.getImageMetadata(0));
                TIFFField dots = tags.getTIFFField(BaselineTIFFTagSet.TAG_X_RESOLUTION);
                TIFFField unit = tags.getTIFFField(BaselineTIFFTagSet.TAG_RESOLUTION_UNIT);
                boolean centimetres = unit != null && unit.getAsInt(0) == BaselineTIFFTagSet.RESOLUTION_UNIT_CENTIMETER;
                return dots == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(dots.getAsDouble(0) * (centimetres ? 2.54 : 1));
            }
            try {
                NodeList sizes = ((Element)
                                reader.getImageMetadata(0).getAsTree(IIOMetadataFormatImpl.standardMetadataFormatName))
                        .getElementsByTagName("HorizontalPixelSize");
                return sizes.getLength() == 0
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(25.4 / Double.parseDouble(((Element) sizes.item(0)).getAttribute("value")));
            } catch (IOException unusualMetadata) {
                return OptionalDouble.empty();
            }
        });
    }

    /**
     * The samples of some pixels, and what takes their corners to those of the whole picture's.
     *
     * @param mask 0 for the pixels that are not part of the picture; null where all are
     */
    public record Piece(
            BufferedImage samples,
            AffineTransform toWhole,
            @Nullable Raster mask) {}

    /** About every {@code step}th pixel of a region of the whole picture, from the coarsest overview that has them. */
    public Piece read(Rectangle region, double step) {
        Level level = levels.stream()
                .filter(one -> (double) width() / one.width <= Math.max(1, 1.01 * step))
                .min(Comparator.comparingInt(Level::width))
                .orElseThrow();
        AffineTransform toWhole =
                AffineTransform.getScaleInstance((double) width() / level.width, (double) height() / level.height);
        Rectangle part = Patch.inverse(toWhole)
                .createTransformedShape(region)
                .getBounds()
                .intersection(new Rectangle(level.width, level.height));
        int every = Math.max(1, Math.min((int) (step / toWhole.getScaleX()), Math.min(part.width, part.height)));
        // Each pixel that is taken stands for the block that it is in the middle of.
        int skipped = every / 2;
        toWhole.translate(part.x + skipped + 0.5 - every / 2.0, part.y + skipped + 0.5 - every / 2.0);
        toWhole.scale(every, every);
        Rectangle source =
                new Rectangle(part.x + skipped, part.y + skipped, part.width - skipped, part.height - skipped);
        return new Piece(
                samples(level, source, every),
                toWhole,
                maskOf(level)
                        .map(mask -> samples(mask, source, every).getRaster())
                        .orElse(null));
    }

    private static BufferedImage samples(Level level, Rectangle source, int every) {
        return reading(level.file, reader -> {
            ImageReadParam wanted = reader.getDefaultReadParam();
            wanted.setSourceRegion(source);
            wanted.setSourceSubsampling(every, every, 0, 0);
            // The JPEG reader fills what is missing with grey, and only warns.
            List<String> warnings = new ArrayList<>();
            reader.addIIOReadWarningListener((any, warning) -> warnings.add(warning));
            BufferedImage samples = reader.read(level.index, wanted);
            if (warnings.stream().anyMatch(warning -> warning.contains("premature end"))) {
                throw new EOFException();
            }
            return isTiff(reader) ? FourthBand.mended(samples, reader) : samples;
        });
    }

    <T> T reading(Reading<T> reading) {
        return reading(file, reading);
    }

    /** TIFF by GeoTools' reader, which unlike Java's own knows BigTIFF. */
    private static <T> T reading(Path file, Reading<T> reading) {
        if (!Files.isRegularFile(file)) {
            throw FileProblem.reading(file, new NoSuchFileException(file.toString()));
        }
        // Else JAI prints a stack trace for the native library that it can do without.
        System.setProperty("com.sun.media.jai.disableMediaLib", "true");
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            TIFFImageReaderSpi tiff = new TIFFImageReaderSpi();
            ImageReader reader = tiff.canDecodeInput(in)
                    ? tiff.createReaderInstance(null)
                    : ImageIO.getImageReaders(in).next();
            try {
                reader.setInput(in);
                return reading.from(reader);
            } finally {
                reader.dispose();
            }
        } catch (CancellationException | DataException explained) {
            throw explained;
        } catch (IOException | RuntimeException problem) {
            throw new DataException(
                    message("{0} cannot be read: it is damaged, or is no picture of a kind that Osnowa knows.", file),
                    problem);
        }
    }
}
