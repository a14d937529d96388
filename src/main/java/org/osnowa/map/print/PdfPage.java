package org.osnowa.map.print;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.util.Matrix;
import org.osnowa.cogo.Similarity;
import org.osnowa.geodesy.Position;
import org.osnowa.map.Viewport;
import org.osnowa.map.render.MapImage;

/** Lines and text on a PDF page, in millimetres from its lower left corner, with north as up and east as right. */
record PdfPage(PDPageContentStream content, PDType0Font font) {
    static final float POINTS_PER_MILLIMETRE = (float) (MapImage.POINTS_PER_METRE / 1000);
    static final Position UP = new Position(1, 0);
    static final Position RIGHT = new Position(0, 1);

    /** A legend is printed so much smaller than the map's symbols. */
    static final double LEGEND_SIZE = 0.75;

    private static final double CAP_HEIGHT = 0.69;
    private static final double LEADING = 1.25;

    /** Its pages wait in a temporary file, since an atlas with rasters would not fit the memory. */
    static PDDocument document() {
        return new PDDocument(org.apache.pdfbox.io.MemoryUsageSetting.setupMixed(64 << 20).streamCache);
    }

    /** Liberation Sans, which PDFBox carries; it has Polish and Cyrillic. */
    static PDType0Font font(PDDocument document) throws IOException {
        try (InputStream typeface = requireNonNull(
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"))) {
            return PDType0Font.load(document, typeface);
        }
    }

    /** Starts a page of this size. */
    static PDPageContentStream add(PDDocument document, Position size) throws IOException {
        PDPage page = new PDPage(new PDRectangle(points(size.east()), points(size.north())));
        document.addPage(page);
        return new PDPageContentStream(document, page);
    }

    void path(List<Position> points) throws IOException {
        content.moveTo(points(points.get(0).east()), points(points.get(0).north()));
        for (Position point : points.subList(1, points.size())) {
            content.lineTo(points(point.east()), points(point.north()));
        }
    }

    void line(double width, boolean closed, List<Position> points) throws IOException {
        content.setLineWidth(points(width));
        path(points);
        if (closed) {
            content.closeAndStroke();
        } else {
            content.stroke();
        }
    }

    void fill(List<Position> outline) throws IOException {
        path(outline);
        content.fill();
    }

    void box(double width, Position corner, Position size) throws IOException {
        line(width, true, rectangle(corner, size));
    }

    static List<Position> rectangle(Position corner, Position size) {
        return List.of(
                corner, corner.plus(RIGHT.times(size.east())), corner.plus(size), corner.plus(UP.times(size.north())));
    }

    /** A view that was drawn as a form, placed by its coordinates and cut to an outline on the page. */
    void map(PDFormXObject form, Viewport view, Similarity toPage, List<Position> outline) throws IOException {
        Position origin = toPage.apply(view.at(0, view.height()));
        float along = points(toPage.v() * view.unitsPerPixel());
        float across = points(toPage.u() * view.unitsPerPixel());
        content.saveGraphicsState();
        path(outline);
        content.clip();
        content.transform(new Matrix(along, -across, across, along, points(origin.east()), points(origin.north())));
        content.drawForm(form);
        content.restoreGraphicsState();
    }

    /** A legend's form, with its lower left corner here. */
    void picture(PDFormXObject form, Position corner) throws IOException {
        float pixel = points(1000 * Viewport.PIXEL_SIZE * LEGEND_SIZE);
        content.saveGraphicsState();
        content.transform(new Matrix(pixel, 0, 0, pixel, points(corner.east()), points(corner.north())));
        content.drawForm(form);
        content.restoreGraphicsState();
    }

    /** How many of a map's pixels cover so many millimetres. */
    static int pixels(double millimetres) {
        return (int) Math.ceil(millimetres / 1000 / Viewport.PIXEL_SIZE);
    }

    /** The given size, or less where the text would else be wider than this. */
    double sizeToFit(String text, double size, double width) throws IOException {
        return Math.min(size, width * 1000 / Math.max(1, font.getStringWidth(printable(text))));
    }

    /** Wrapped to the room's width from its upper left corner, and made smaller until they have its height. */
    void paragraphs(List<String> paragraphs, double size, Position corner, Position room) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String paragraph : paragraphs) {
            String line = "";
            for (String word : paragraph.split(" ", -1)) {
                boolean fits = line.isEmpty() || sizeToFit(line + " " + word, size, room.east()) == size;
                if (!fits) {
                    lines.add(line);
                }
                line = fits ? (line + " " + word).strip() : word;
            }
            lines.add(line);
        }
        if (lines.size() * LEADING * size > room.north()) {
            paragraphs(paragraphs, 0.9 * size, corner, room);
            return;
        }
        for (int k = 0; k < lines.size(); k++) {
            text(lines.get(k), size, corner.minus(UP.times((k + 0.5) * LEADING * size)), RIGHT, false);
        }
    }

    /** The text stands beside the place, on the side that the step points to; around it, for no step. */
    void text(String text, double size, Position at, Position side, boolean upwards) throws IOException {
        String shown = printable(text);
        double length = font.getStringWidth(shown) / 1000 * size;
        double height = CAP_HEIGHT * size;
        Position half = upwards ? new Position(length / 2, height / 2) : new Position(height / 2, length / 2);
        Position middle = at.plus(new Position(side.north() * half.north(), side.east() * half.east()));
        content.beginText();
        content.setFont(font, points(size));
        content.setTextMatrix(Matrix.getRotateInstance(
                upwards ? Math.PI / 2 : 0,
                points(middle.east() + (upwards ? half.east() : -half.east())),
                points(middle.north() - half.north())));
        content.showText(shown);
        content.endText();
    }

    /** A letter that the font lacks becomes a question mark. */
    private String printable(String text) {
        return text.codePoints()
                .mapToObj(Character::toString)
                .map(letter -> {
                    try {
                        font.encode(letter);
                        return letter;
                    } catch (IOException | IllegalArgumentException missing) {
                        return "?";
                    }
                })
                .collect(joining());
    }

    static float points(double millimetres) {
        return (float) (millimetres * POINTS_PER_MILLIMETRE);
    }
}
