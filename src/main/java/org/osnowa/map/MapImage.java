package org.osnowa.map;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.osnowa.core.Job;

/** A finished map as a PNG file. */
public final class MapImage {
    private MapImage() {}

    public static byte[] png(MapScene scene, Viewport view, Job job) throws IOException {
        BufferedImage image = MapRenderer.image(scene, view, 1, job);
        Graphics2D graphics = image.createGraphics();
        new Furniture(scene, view, graphics).draw();
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }
}
