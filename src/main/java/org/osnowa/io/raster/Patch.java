package org.osnowa.io.raster;

import static org.osnowa.core.Message.message;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.DataException;

/**
 * A piece of a picture, in memory.
 *
 * @param image of {@link BufferedImage#TYPE_INT_ARGB}
 * @param toWorld from the corners of its pixels to east and north
 */
public record Patch(BufferedImage image, AffineTransform toWorld) {
    public static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    static AffineTransform inverse(AffineTransform toWorld) {
        try {
            return toWorld.createInverse();
        } catch (NoninvertibleTransformException flat) {
            throw new DataException(message("its pixels have no size"), flat);
        }
    }

    static double pixelSize(AffineTransform toWorld) {
        return Math.sqrt(Math.abs(toWorld.getDeterminant()));
    }

    /** The box around a box that is transformed. */
    static Envelope moved(Envelope box, AffineTransform transform) {
        Rectangle2D moved = transform
                .createTransformedShape(
                        new Rectangle2D.Double(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight()))
                .getBounds2D();
        return new Envelope(moved.getMinX(), moved.getMaxX(), moved.getMinY(), moved.getMaxY());
    }

    public double pixelSize() {
        return pixelSize(toWorld);
    }

    /** Each pixel is the mean of four. */
    Patch halved() {
        int[] source = pixels(image);
        int width = image.getWidth();
        BufferedImage half = new BufferedImage(width / 2, image.getHeight() / 2, BufferedImage.TYPE_INT_ARGB);
        Arrays.setAll(pixels(half), i -> {
            int at = 2 * (i / (width / 2)) * width + 2 * (i % (width / 2));
            return mix(mix(source[at], source[at + 1], 128), mix(source[at + width], source[at + width + 1], 128), 128);
        });
        AffineTransform coarser = new AffineTransform(toWorld);
        coarser.scale(2, 2);
        return new Patch(half, coarser);
    }

    /** Halved until its pixels are more than two thirds of this size. */
    Patch thinnedTo(double size) {
        return 1.5 * pixelSize() > size || Math.min(image.getWidth(), image.getHeight()) < 4
                ? this
                : halved().thinnedTo(size);
    }

    /**
     * So many 256ths of the way to the second colour. A clear pixel has no colour to give, so there the nearer wins.
     */
    static int mix(int first, int second, int share) {
        if (first >>> 24 == 0 || second >>> 24 == 0) {
            return share < 128 ? first : second;
        }
        int even = ((first & 0xff00ff) * (256 - share) + (second & 0xff00ff) * share + 0x800080) >>> 8;
        int odd = (first >>> 8 & 0xff00ff) * (256 - share) + (second >>> 8 & 0xff00ff) * share + 0x800080;
        return (even & 0xff00ff) | (odd & 0xff00ff00);
    }
}
