package org.osnowa.map.print;

import static org.osnowa.map.print.PdfPage.RIGHT;
import static org.osnowa.map.print.PdfPage.UP;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Shapes;
import org.osnowa.map.Viewport;
import org.osnowa.map.render.Labels;

/** Pages to take into the field, as a PDF: a sketch that is fitted to its page, and a form to fill in. */
public final class FieldSheet {
    private static final Position A4 = new Position(297, 210);
    private static final double MARGIN = 24;
    private static final double LINE = 8;
    private static final double LARGEST_PAGE = 5000;

    private record Stroke(List<Position> path, double width) {}

    /** The arrow is in millimetres on the page. */
    private record Mark(Position at, List<String> lines, Position arrow) {}

    private final String title;
    private final List<String> notes;
    private final List<Stroke> strokes = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private List<List<String>> form = List.of();
    private double leastScale;

    public FieldSheet(String title, String... notes) {
        this.title = title;
        this.notes = List.of(notes);
    }

    public void line(List<Position> path, boolean heavy) {
        strokes.add(new Stroke(path, heavy ? 0.4 : 0.12));
    }

    /** The arrow is in millimetres on the page, and may be nothing. */
    public void mark(Position at, Position arrow, String... lines) {
        marks.add(new Mark(at, List.of(lines), arrow));
    }

    /** The page grows until this length is at least so many millimetres. */
    public void keepApart(double length, double millimetres) {
        leastScale = millimetres / length;
    }

    /** The first row holds the headings. */
    public void form(List<List<String>> rows) {
        form = rows;
    }

    public void write(Path file) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDType0Font font = PdfPage.font(document);
            Envelope bounds = new Envelope();
            Stream.concat(marks.stream().map(Mark::at), strokes.stream().flatMap(stroke -> stroke.path.stream()))
                    .forEach(at -> bounds.expandToInclude(at.east(), at.north()));
            Position extent = new Position(bounds.getHeight(), bounds.getWidth());
            Position frame = new Position(4 * MARGIN, 2.6 * MARGIN);
            double scale = Math.min(
                    LARGEST_PAGE / extent.length(),
                    Math.max(
                            leastScale,
                            Math.min(
                                    (A4.north() - frame.north()) / extent.north(),
                                    (A4.east() - frame.east()) / extent.east())));
            Position needed = extent.times(scale).plus(frame);
            Position size = new Position(Math.max(A4.north(), needed.north()), Math.max(A4.east(), needed.east()));
            try (PDPageContentStream content = PdfPage.add(document, size)) {
                draw(
                        new PdfPage(content, font),
                        size,
                        at -> at.minus(Shapes.position(bounds.centre()))
                                .times(scale)
                                .plus(size.times(0.5))
                                .minus(new Position(8, 6)));
            }
            int perPage = (int) ((A4.north() - 2 * MARGIN) / LINE) - 1;
            for (int first = 1; first < form.size(); first += perPage) {
                try (PDPageContentStream content = PdfPage.add(document, A4)) {
                    drawForm(
                            new PdfPage(content, font),
                            Stream.concat(
                                            Stream.of(form.get(0)),
                                            form.stream().skip(first).limit(perPage))
                                    .toList());
                }
            }
            document.save(file.toFile());
        }
    }

    private void draw(PdfPage pen, Position size, UnaryOperator<Position> toPage) throws IOException {
        pen.text(title, 5, new Position(size.north() - 16, 16), RIGHT, false);
        for (int k = 0; k < notes.size(); k++) {
            pen.text(notes.get(k), 3, new Position(size.north() - 23 - 4.5 * k, 16), RIGHT, false);
        }
        for (Stroke stroke : strokes) {
            pen.line(stroke.width, false, stroke.path.stream().map(toPage).toList());
        }
        Labels room = new Labels(new Viewport(Position.ORIGIN, 1, (int) size.east(), (int) size.north()));
        for (Mark mark : marks) {
            Position at = toPage.apply(mark.at);
            pen.line(
                    0.3,
                    true,
                    IntStream.range(0, 16)
                            .mapToObj(k -> at.plus(Position.polar(k * Math.PI / 8, 0.9)))
                            .toList());
            if (mark.arrow.length() > 0.3) {
                Position tip = at.plus(mark.arrow);
                Position back = mark.arrow.times(-Math.min(0.5, 2 / mark.arrow.length()));
                pen.line(
                        0.5,
                        false,
                        List.of(
                                at,
                                tip,
                                tip.plus(back).plus(back.right().times(0.4)),
                                tip,
                                tip.plus(back).minus(back.right().times(0.4))));
            }
            write(pen, mark, at, room);
        }
    }

    /** In the quarter opposite the arrow; or, where marks crowd, wherever there is room, with a leader. */
    private static void write(PdfPage pen, Mark mark, Position at, Labels room) throws IOException {
        Position side = new Position(mark.arrow.north() > 0 ? -1 : 1, mark.arrow.east() > 0 ? -1 : 1);
        double width = 1.6 * mark.lines.stream().mapToInt(String::length).max().orElse(0);
        double height = 3.6 * mark.lines.size();
        Position middle = at.plus(new Position(side.north() * (height / 2 + 1.5), side.east() * (width / 2 + 2)));
        for (int tries = 1;
                tries < 40
                        && !room.claim(new Rectangle2D.Double(
                                middle.east() - width / 2, middle.north() - height / 2, width, height));
                tries++) {
            middle = at.plus(Position.polar(2.4 * tries, width / 2 + 2 * tries));
        }
        if (middle.distanceTo(at) > Math.hypot(width, height) / 2 + 4) {
            pen.line(0.05, false, List.of(at, at.midwayTo(middle).midwayTo(middle)));
        }
        for (int k = 0; k < mark.lines.size(); k++) {
            pen.text(
                    mark.lines.get(k),
                    2.8,
                    middle.plus(UP.times(height / 2 - 1.8 - 3.6 * k)).minus(RIGHT.times(width / 2)),
                    RIGHT,
                    false);
        }
    }

    /** The last column, which is for writing in, takes what the others leave. */
    private void drawForm(PdfPage pen, List<List<String>> rows) throws IOException {
        pen.text(title, 4, new Position(A4.north() - 16, 16), RIGHT, false);
        for (int row = 0; row < rows.size(); row++) {
            double north = A4.north() - MARGIN - LINE * (row + 1);
            pen.line(
                    row == 0 ? 0.4 : 0.1, false, List.of(new Position(north, 16), new Position(north, A4.east() - 16)));
            for (int column = 0; column < rows.get(row).size(); column++) {
                pen.text(rows.get(row).get(column), 3.2, new Position(north + 3, 17 + 21.0 * column), RIGHT, false);
            }
        }
    }
}
