package org.osnowa.map.print;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;
import static org.osnowa.map.print.PdfPage.RIGHT;
import static org.osnowa.map.print.PdfPage.UP;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.cogo.Similarity;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Shapes;
import org.osnowa.map.MapScene;
import org.osnowa.map.Viewport;
import org.osnowa.map.render.MapImage;

/**
 * A map on a page of a standard size, with its title, scale, north and legend: the sketch that goes with a survey.
 *
 * @param scale the denominator; null for the largest round one that shows everything
 */
public record MapPage(Paper paper, @Nullable Double scale, String title) {
    private static final double MARGIN = 10;
    private static final double HEAD = 12;
    private static final double FOOT = 22;

    /** The page is turned to suit the map. */
    public enum Paper {
        A4(210, 297),
        A3(297, 420),
        A2(420, 594),
        A1(594, 841),
        A0(841, 1189),
        LETTER(215.9, 279.4);

        private final double shorter;
        private final double longer;

        Paper(double shorter, double longer) {
            this.shorter = shorter;
            this.longer = longer;
        }
    }

    public static String scaleText(double denominator) {
        return "1:"
                + Decimals.shortest(denominator).replaceAll("(?<=\\d)(?=(\\d{3})+$)", denominator < 10_000 ? "" : " ");
    }

    /** The area is in the middle of the page. */
    public void write(Path target, MapScene scene, Envelope area, PendingFiles files, Job job) {
        files.write(target, temporary -> {
            try (PDDocument document = PdfPage.document()) {
                add(document, PdfPage.font(document), scene, area, job);
                document.save(temporary.toFile());
            }
        });
    }

    void add(PDDocument document, PDType0Font font, MapScene scene, Envelope area, Job job) throws IOException {
        Position size = area.getWidth() > 1.1 * area.getHeight()
                ? new Position(paper.shorter, paper.longer)
                : new Position(paper.longer, paper.shorter);
        Position corner = new Position(MARGIN + FOOT, MARGIN);
        Position inner = size.minus(new Position(2 * MARGIN + HEAD + FOOT, 2 * MARGIN));
        boolean measurable = scene.unit().isPresent() && !scene.schematic();
        if (scale != null && !measurable) {
            throw new UsageException(message("a map in degrees or a schematic has no scale"));
        }
        double metres = scene.unit().orElse(Unit.M).toBase(1);
        double fitting = 1000 * metres * Math.max(area.getWidth() / inner.east(), area.getHeight() / inner.north());
        double denominator =
                scale != null ? scale : fitting == 0 ? 1000 : measurable ? rounded(1.08 * fitting) : 1.15 * fitting;
        if (denominator < fitting) {
            job.warn(message(
                    "At {0} the page does not hold the whole map; {1} would.",
                    scaleText(denominator), scaleText(rounded(fitting))));
        }
        Viewport view = new Viewport(
                Shapes.position(area.centre()),
                denominator * Viewport.PIXEL_SIZE / metres,
                PdfPage.pixels(inner.east()),
                PdfPage.pixels(inner.north()));
        Similarity toPage =
                new Similarity(view.centre(), corner.plus(inner.times(0.5)), 0, 1000 * metres / denominator);
        List<Position> frame = PdfPage.rectangle(corner, inner);
        try (PDPageContentStream content = PdfPage.add(document, size)) {
            PdfPage pen = new PdfPage(content, font);
            pen.map(MapImage.form(document, scene.withLegend(false), view, true, job), view, toPage, frame);
            pen.line(0.35, true, frame);
            pen.picture(
                    MapImage.legend(document, scene, view, PdfPage.pixels(inner.east() / PdfPage.LEGEND_SIZE)),
                    new Position(MARGIN, MARGIN));
            label(pen, size, scene, measurable ? scaleText(denominator) : "");
        }
        Crs crs = scene.crs();
        if (crs != null && !scene.schematic()) {
            GeoPdf.place(document, crs, toPage, frame);
        }
    }

    private void label(PdfPage pen, Position size, MapScene scene, String scaleText) throws IOException {
        pen.text(
                title,
                pen.sizeToFit(title, 6, size.east() - 2 * MARGIN),
                new Position(size.north() - MARGIN - HEAD / 2 + 1, size.east() / 2),
                Position.ORIGIN,
                false);
        Crs crs = scene.crs();
        double below = MARGIN + FOOT - 4.5;
        pen.text(scaleText, 4, new Position(below, size.east() - MARGIN), RIGHT.times(-1), false);
        if (!scene.schematic()) {
            String system = crs == null ? tr("No coordinate system") : tr("Coordinate system: {0}", crs.label());
            pen.text(
                    system,
                    pen.sizeToFit(system, 2.6, size.east() - 2 * MARGIN - 35),
                    new Position(below, MARGIN),
                    RIGHT,
                    false);
            Position tip = size.minus(new Position(MARGIN + HEAD + 9, MARGIN + 7));
            pen.line(0.25, false, List.of(tip, tip.minus(UP.times(13))));
            pen.fill(List.of(tip, tip.plus(new Position(-5, 1.2)), tip.plus(new Position(-5, -1.2))));
            pen.text("N", 3.2, tip.plus(UP), UP, false);
        }
    }

    /** The next of the scales that maps have. */
    private static double rounded(double denominator) {
        double power = Math.pow(10, Math.floor(Math.log10(denominator)));
        return DoubleStream.of(1, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10)
                .map(step -> Decimals.asTyped(step * power))
                .filter(round -> round >= denominator)
                .findFirst()
                .orElseThrow();
    }
}
