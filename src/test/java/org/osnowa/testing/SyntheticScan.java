package org.osnowa.testing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.osnowa.geodesy.Position;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.table.Shapes;

/**
 * A synthetic scan of a topographic sheet: askew on yellowed paper that has shrunk, with woods, contours, a grid, and
 * frames around its neat line.
 *
 * @param corners of the neat line in pixels, clockwise from the north-west, with the row as north
 */
public record SyntheticScan(BufferedImage image, List<Position> corners) {
    /** The sides are in millimetres. A red disc marks the middle of the sheet. */
    public static SyntheticScan of(double north, double south, double height, double dpi, long seed) {
        Random random = new Random(seed);
        double millimetre = dpi / 25.4;
        BufferedImage image = new BufferedImage(
                (int) ((south + 90) * millimetre), (int) ((height + 110) * millimetre), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(new Color(0x303030));
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.translate(
                image.getWidth() / 2.0 + random.nextDouble(-8, 8) * millimetre,
                image.getHeight() / 2.0 - 8 * millimetre);
        graphics.rotate(Math.toRadians(random.nextDouble(-2.5, 2.5)));
        graphics.scale(0.997 * millimetre, 0.994 * millimetre);
        graphics.setColor(new Color(250 - random.nextInt(15), 240 - random.nextInt(15), 225 - random.nextInt(40)));
        double paper = random.nextBoolean() ? 28 : 200;
        graphics.fill(new Rectangle2D.Double(
                -south / 2 - paper, -height / 2 - paper - 4, south + 2 * paper, height + 2 * paper + 25));
        List<Position> neat = List.of(
                new Position(-height / 2, -north / 2), new Position(-height / 2, north / 2),
                new Position(height / 2, south / 2), new Position(height / 2, -south / 2));
        drawSheet(graphics, Shapes.polygon(neat), random);
        List<Position> corners = neat.stream()
                .map(at -> graphics.getTransform().transform(new Point2D.Double(at.east(), at.north()), null))
                .map(at -> new Position(at.getY(), at.getX()))
                .toList();
        graphics.dispose();
        byte[] samples = ((java.awt.image.DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int k = 0; k < samples.length; k++) {
            samples[k] = (byte) Math.max(0, (samples[k] & 255) - random.nextInt(8));
        }
        return new SyntheticScan(image, corners);
    }

    private static void drawSheet(Graphics2D graphics, Geometry neat, Random random) {
        DoubleFunction<Shape> around = distance -> new ShapeWriter()
                .toShape(BufferOp.bufferOp(
                        neat,
                        distance,
                        new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 5)));
        double collar = random.nextDouble(4, 9);
        graphics.setClip(around.apply(0));
        drawLand(graphics, neat.getEnvelopeInternal(), random);
        graphics.setClip(around.apply(random.nextBoolean() ? collar : 0));
        graphics.setColor(Color.DARK_GRAY);
        graphics.setStroke(new BasicStroke(0.15f));
        double spacing = List.of(10, 20, 40, 100).get(random.nextInt(4));
        double slant = random.nextDouble(-15, 15);
        for (double at = -600 + random.nextDouble(spacing); at < 600; at += spacing) {
            graphics.draw(new Line2D.Double(at - slant, -600, at + slant, 600));
            graphics.draw(new Line2D.Double(-600, at + slant, 600, at - slant));
        }
        graphics.setClip(null);
        graphics.setColor(Color.BLACK);
        graphics.setStroke(new BasicStroke(0.2f));
        DoubleStream.of(0, collar, collar + 1)
                .limit(random.nextBoolean() ? 3 : 1)
                .forEach(distance -> graphics.draw(around.apply(distance)));
        graphics.setStroke(new BasicStroke(1));
        graphics.draw(around.apply(collar + 3.5));
        graphics.setFont(new Font(Font.SERIF, Font.BOLD, 8));
        graphics.drawString(
                "SYNTHETIC SHEET", -40, (float) neat.getEnvelopeInternal().getMinY() - 18);
        graphics.draw(new Line2D.Double(
                -60,
                neat.getEnvelopeInternal().getMaxY() + 28,
                60,
                neat.getEnvelopeInternal().getMaxY() + 28));
        graphics.setColor(Color.RED);
        graphics.fill(new Ellipse2D.Double(-2, -2, 4, 4));
    }

    private static void drawLand(Graphics2D graphics, Envelope box, Random random) {
        for (int k = random.nextInt(4) * 400; k > 0; k--) {
            double size = random.nextDouble(5, 60);
            Shape blob = new Ellipse2D.Double(
                    random.nextDouble(box.getMinX() - 40, box.getMaxX()),
                    random.nextDouble(box.getMinY() - 40, box.getMaxY()),
                    size,
                    size * random.nextDouble(0.4, 1.6));
            graphics.setColor(k % 9 > 0 ? new Color(0xb07040) : k % 27 > 0 ? new Color(0xb8dd90) : new Color(0xa0c8f0));
            graphics.setStroke(new BasicStroke(0.15f));
            if (k % 9 > 0) {
                graphics.draw(blob);
            } else {
                graphics.fill(blob);
            }
        }
    }

    public Path write(Path file) throws IOException {
        ImageIO.write(image, FileNames.extension(file), file.toFile());
        return file;
    }
}
