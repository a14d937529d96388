package org.osnowa.map.render;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.util.Matrix;
import org.osnowa.core.Job;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.map.MapScene;
import org.osnowa.map.Viewport;

/** A finished map as a PNG or a vector PDF. */
public final class MapImage {
    public static final double POINTS_PER_METRE = 72 / 0.0254;

    private MapImage() {}

    /** In the format that the target's name asks for. */
    public static void write(Path target, MapScene scene, Viewport view, PendingFiles files, Job job) {
        files.write(
                target,
                temporary -> Files.write(
                        temporary,
                        FileNames.extension(target).equals("pdf") ? pdf(scene, view, job) : png(scene, view, job)));
    }

    public static byte[] png(MapScene scene, Viewport view, Job job) throws IOException {
        BufferedImage image = MapRenderer.image(scene, view, 1, Palette.PAPER, job);
        Graphics2D graphics = image.createGraphics();
        new ScaleAndLegend(scene, view, graphics).draw(Palette.PAPER);
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    /** A pixel is 0.28 mm on the page. */
    private static byte[] pdf(MapScene scene, Viewport view, Job job) throws IOException {
        float pixel = (float) (Viewport.PIXEL_SIZE * POINTS_PER_METRE);
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(view.width() * pixel, view.height() * pixel));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(Matrix.getScaleInstance(pixel, pixel));
                content.drawForm(form(document, scene, view, true, job));
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }

    /** The legend of what the view shows, in rows of so many pixels. */
    public static PDFormXObject legend(PDDocument document, MapScene scene, Viewport view, int width)
            throws IOException {
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, ScaleAndLegend.ROWS * ScaleAndLegend.LINE);
        new ScaleAndLegend(scene, view, graphics).drawInRows(width);
        graphics.dispose();
        return graphics.getXFormObject();
    }

    /** The map as vectors, one unit to a pixel, with its origin at the lower left. */
    public static PDFormXObject form(PDDocument document, MapScene scene, Viewport view, boolean furnished, Job job)
            throws IOException {
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, view.width(), view.height());
        ScaleAndLegend scaleAndLegend = new ScaleAndLegend(furnished ? scene : MapScene.EMPTY, view, graphics);
        MapRenderer.drawVectors(scene, view, scaleAndLegend.boxes(), graphics, job);
        scaleAndLegend.draw(Palette.PAPER);
        graphics.dispose();
        return graphics.getXFormObject();
    }
}
