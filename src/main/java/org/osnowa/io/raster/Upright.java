package org.osnowa.io.raster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;

/** Turns a picture as its EXIF tag asks, which cameras and scanners write instead of turning the pixels. */
public final class Upright {
    private static final int ORIENTATION = 274;
    private static final int EXIF_SEGMENT = 0xffe1;
    private static final int START_OF_SCAN = 0xffda;
    private static final int START_OF_IMAGE = 0xffd8;
    private static final byte[] EXIF = "Exif\0\0".getBytes(ISO_8859_1);

    private Upright() {}

    /**
     * The tag's number from 1 to 8; 1 where the file has none, or is no JPEG. Java's own reader refuses many files'
     * metadata.
     */
    static int ofJpeg(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            int marker = in.readUnsignedShort() == START_OF_IMAGE ? in.readUnsignedShort() : START_OF_SCAN;
            for (; marker > 0xff00 && marker < 0xffff && marker != START_OF_SCAN; marker = in.readUnsignedShort()) {
                byte[] segment = in.readNBytes(Math.max(0, in.readUnsignedShort() - 2));
                if (marker == EXIF_SEGMENT && Arrays.mismatch(segment, EXIF) == EXIF.length) {
                    return inDirectory(ByteBuffer.wrap(segment, EXIF.length, segment.length - EXIF.length)
                            .slice());
                }
            }
            return 1;
        }
    }

    private static int inDirectory(ByteBuffer tiff) {
        try {
            tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tiff.getInt(4);
            for (int k = 0; k < tiff.getShort(directory); k++) {
                if (tiff.getShort(directory + 2 + 12 * k) == ORIENTATION) {
                    return tiff.getShort(directory + 2 + 12 * k + 8);
                }
            }
            return 1;
        } catch (IndexOutOfBoundsException damagedTags) {
            return 1;
        }
    }

    /** Orientations 2 to 4 flip the picture; 5 to 8 exchange its rows and columns too. */
    public static BufferedImage of(BufferedImage stored, int orientation) {
        if (orientation < 2 || orientation > 8) {
            return stored;
        }
        boolean exchanged = orientation >= 5;
        boolean fromRight = Set.of(2, 3, 7, 8).contains(orientation);
        boolean fromBottom = Set.of(3, 4, 6, 7).contains(orientation);
        Raster source = stored.getRaster();
        int width = source.getWidth();
        int height = source.getHeight();
        WritableRaster target =
                source.createCompatibleWritableRaster(exchanged ? height : width, exchanged ? width : height);
        Object pixel = null;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                pixel = source.getDataElements(fromRight ? width - 1 - x : x, fromBottom ? height - 1 - y : y, pixel);
                target.setDataElements(exchanged ? y : x, exchanged ? x : y, pixel);
            }
        }
        return new BufferedImage(stored.getColorModel(), target, stored.isAlphaPremultiplied(), null);
    }
}
