package org.osnowa.io.raster;

import static org.osnowa.core.Message.tr;

import it.geosolutions.imageio.plugins.tiff.TIFFDirectory;
import java.awt.Dimension;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.io.table.PendingFiles;

/**
 * Writes a tiled, compressed GeoTIFF of colours with transparency, a row of tiles at a time and on all cores. ImageIO's
 * writers want the whole image, and compress on one.
 */
public final class GeoTiffWriter {
    public static final int TILE = 512;

    private static final String SOFTWARE = "Osnowa";
    private static final short TEXT = 2;
    private static final short SHORT = 3;
    private static final short LONG = 4;
    private static final short DOUBLE = 12;
    private static final int CITATIONS = 34_737;
    private static final int USER_DEFINED = 32_767;

    /**
     * Gives the tiles of one row, by their columns. It is called for one row after another, and its result from many
     * threads.
     */
    @FunctionalInterface
    public interface Rows {
        IntFunction<BufferedImage> tilesOf(int row);
    }

    private record Tag(short type, int count, ByteBuffer values) {}

    private final Map<Integer, Tag> tags = new TreeMap<>();

    private GeoTiffWriter() {}

    public static void write(Path file, Dimension size, AffineTransform toWorld, @Nullable Crs crs, Rows rows, Job job)
            throws IOException {
        List<Long> offsets = new ArrayList<>();
        List<Long> lengths = new ArrayList<>();
        try (FileChannel out = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            out.position(8);
            for (int row = 0; row * TILE < size.height; row++) {
                job.stopIfCancelled();
                for (byte[] tile : IntStream.range(0, (size.width + TILE - 1) / TILE)
                        .parallel()
                        .mapToObj(rows.tilesOf(row))
                        .map(GeoTiffWriter::compressed)
                        .toList()) {
                    offsets.add(out.position());
                    lengths.add((long) tile.length);
                    writeAll(ByteBuffer.wrap(tile), out);
                }
                if (out.position() > 4e9) {
                    throw new IOException(tr("the picture is larger than the 4 GB that a TIFF can hold"));
                }
            }
            GeoTiffWriter writer = new GeoTiffWriter();
            writer.describe(size, offsets, lengths);
            writer.place(toWorld);
            Optional.ofNullable(crs).ifPresent(writer::name);
            long directory = out.position() + out.position() % 2;
            writeAll(writer.directory(directory), out.position(directory));
            writeAll(
                    buffer(8)
                            .put((byte) 'I')
                            .put((byte) 'I')
                            .putShort((short) 42)
                            .putInt((int) directory)
                            .flip(),
                    out.position(0));
        }
    }

    /** Tells the guard of a picture that this class wrote, in case its folder's list does not have it. */
    public static void recognise(Path file, PendingFiles files) {

        if (Files.exists(file) && isOwn(file)) {
            files.guard().addEarlierOutput(file);
        }
    }

    private static boolean isOwn(Path file) {
        try {
            return new ImageFile(file)
                    .reading(reader -> Optional.ofNullable(TIFFDirectory.createFromMetadata(reader.getImageMetadata(0))
                                    .getTIFFField(BaselineTIFFTagSet.TAG_SOFTWARE))
                            .filter(field -> field.getAsString(0).equals(SOFTWARE))
                            .isPresent());
        } catch (DataException noTiff) {
            return false;
        }
    }

    private static void writeAll(ByteBuffer bytes, FileChannel out) throws IOException {
        while (bytes.hasRemaining()) {
            out.write(bytes);
        }
    }

    /** Each sample less the one to its left, which is TIFF's predictor 2, then deflated. */
    private static byte[] compressed(BufferedImage tile) {
        int[] pixels = Patch.pixels(tile);
        byte[] samples = new byte[4 * pixels.length];
        for (int k = 0; k < pixels.length; k++) {
            int left = k % TILE == 0 ? 0 : pixels[k - 1];
            samples[4 * k] = (byte) ((pixels[k] >> 16) - (left >> 16));
            samples[4 * k + 1] = (byte) ((pixels[k] >> 8) - (left >> 8));
            samples[4 * k + 2] = (byte) (pixels[k] - left);
            samples[4 * k + 3] = (byte) ((pixels[k] >> 24) - (left >> 24));
        }
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setInput(samples);
        deflater.finish();
        byte[] packed = new byte[samples.length + samples.length / 8];
        int length = 0;
        while (!deflater.finished()) {
            length += deflater.deflate(packed, length, packed.length - length);
        }
        deflater.end();
        return Arrays.copyOf(packed, length);
    }

    private void describe(Dimension size, List<Long> offsets, List<Long> lengths) {
        tags.put(
                BaselineTIFFTagSet.TAG_SOFTWARE,
                new Tag(TEXT, SOFTWARE.length() + 1, buffer(8).put(SOFTWARE.getBytes(StandardCharsets.US_ASCII))));
        put(BaselineTIFFTagSet.TAG_IMAGE_WIDTH, LONG, size.width);
        put(BaselineTIFFTagSet.TAG_IMAGE_LENGTH, LONG, size.height);
        put(BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE, SHORT, 8, 8, 8, 8);
        put(BaselineTIFFTagSet.TAG_COMPRESSION, SHORT, BaselineTIFFTagSet.COMPRESSION_ZLIB);
        put(
                BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION,
                SHORT,
                BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_RGB);
        put(BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL, SHORT, 4);
        put(BaselineTIFFTagSet.TAG_PLANAR_CONFIGURATION, SHORT, BaselineTIFFTagSet.PLANAR_CONFIGURATION_CHUNKY);
        put(BaselineTIFFTagSet.TAG_PREDICTOR, SHORT, BaselineTIFFTagSet.PREDICTOR_HORIZONTAL_DIFFERENCING);
        put(BaselineTIFFTagSet.TAG_TILE_WIDTH, SHORT, TILE);
        put(BaselineTIFFTagSet.TAG_TILE_LENGTH, SHORT, TILE);
        put(
                BaselineTIFFTagSet.TAG_TILE_OFFSETS,
                LONG,
                offsets.stream().mapToDouble(Long::doubleValue).toArray());
        put(
                BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS,
                LONG,
                lengths.stream().mapToDouble(Long::doubleValue).toArray());
        put(BaselineTIFFTagSet.TAG_EXTRA_SAMPLES, SHORT, BaselineTIFFTagSet.EXTRA_SAMPLES_UNASSOCIATED_ALPHA);
    }

    private void place(AffineTransform toWorld) {
        if (toWorld.getShearX() == 0 && toWorld.getShearY() == 0 && toWorld.getScaleY() < 0) {
            put(Georeference.PIXEL_SCALE, DOUBLE, toWorld.getScaleX(), -toWorld.getScaleY(), 0);
            put(Georeference.TIE_POINTS, DOUBLE, 0, 0, 0, toWorld.getTranslateX(), toWorld.getTranslateY(), 0);
        } else {
            put(
                    Georeference.TRANSFORMATION,
                    DOUBLE,
                    toWorld.getScaleX(),
                    toWorld.getShearX(),
                    0,
                    toWorld.getTranslateX(),
                    toWorld.getShearY(),
                    toWorld.getScaleY(),
                    0,
                    toWorld.getTranslateY(),
                    0,
                    0,
                    0,
                    0,
                    0,
                    0,
                    0,
                    1);
        }
    }

    /** A system without a code goes in as WKT, in the citation where GDAL and ArcGIS look for it. */
    private void name(Crs crs) {
        int code = crs.epsgCode().orElse(USER_DEFINED);
        if (code < USER_DEFINED) {
            put(
                    Georeference.KEYS,
                    SHORT,
                    1,
                    1,
                    0,
                    3,
                    GeoKeys.MODEL,
                    0,
                    1,
                    crs.isGeographic() ? 2 : 1,
                    Georeference.RASTER_TYPE,
                    0,
                    1,
                    1,
                    crs.isGeographic() ? GeoKeys.GEOGRAPHIC : GeoKeys.PROJECTED,
                    0,
                    1,
                    code);
        } else {
            String words = Normalizer.normalize(crs.wkt(), Normalizer.Form.NFD).replaceAll("\\s*\\n\\s*|[^ -{]", "");
            byte[] text = (GeoKeys.ESRI_TEXT + words + "|\0").getBytes(StandardCharsets.US_ASCII);
            put(
                    Georeference.KEYS,
                    SHORT,
                    1,
                    1,
                    0,
                    3,
                    GeoKeys.MODEL,
                    0,
                    1,
                    USER_DEFINED,
                    Georeference.RASTER_TYPE,
                    0,
                    1,
                    1,
                    GeoKeys.PROJECTED + 1,
                    CITATIONS,
                    text.length - 1,
                    0);
            tags.put(
                    CITATIONS,
                    new Tag(
                            TEXT,
                            text.length,
                            buffer(text.length + text.length % 2).put(text)));
        }
    }

    private void put(int tag, short type, double... values) {
        ByteBuffer bytes = buffer(Math.max(4, values.length * (type == DOUBLE ? 8 : type == LONG ? 4 : 2)));
        for (double value : values) {
            switch (type) {
                case DOUBLE -> bytes.putDouble(value);
                case LONG -> bytes.putInt((int) (long) value);
                default -> bytes.putShort((short) (int) value);
            }
        }
        tags.put(tag, new Tag(type, values.length, bytes));
    }

    /** Values of more than four bytes follow it. */
    private ByteBuffer directory(long position) {
        ByteBuffer head = buffer(6 + 12 * tags.size()).putShort((short) tags.size());
        ByteBuffer whole = buffer(head.capacity()
                        + tags.values().stream()
                                .mapToInt(tag -> tag.values.capacity())
                                .sum())
                .position(head.capacity());
        tags.forEach((number, tag) -> {
            head.putShort(number.shortValue()).putShort(tag.type).putInt(tag.count);
            if (tag.values.capacity() > 4) {
                head.putInt((int) (position + whole.position()));
            }
            (tag.values.capacity() > 4 ? whole : head).put(tag.values.clear());
        });
        return whole.put(0, head, 0, head.capacity()).flip();
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
