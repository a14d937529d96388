package org.osnowa.map.print;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.layers.SheetLayers;
import org.osnowa.layers.sheets.PlaceNames;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.map.BaseMap;
import org.osnowa.map.FeatureLayer;
import org.osnowa.map.MapScene;
import org.osnowa.map.Viewport;
import org.osnowa.map.render.MapImage;
import org.osnowa.map.style.Look;
import org.osnowa.map.style.Styles;
import org.osnowa.sheets.Sheet;

/**
 * Sheets as pages of a vector PDF, true to scale and georeferenced.
 *
 * @param layers gives what is drawn inside the frames, in the system that it is asked for
 * @param imprint the user's own words for the margin, or empty
 * @param index whether an index map comes first
 */
public record SheetPrint(
        SheetLayers sheets, PlaceNames places, Function<Crs, MapScene> layers, String imprint, boolean index) {
    private static final int MOST_PAGES = 2000;

    public void write(Path target, PendingFiles files, Job job) {
        if (sheets.sheets().size() > MOST_PAGES) {
            throw new DataException(message(
                    "A PDF takes at most {0} sheets, not {1}.",
                    MOST_PAGES, sheets.sheets().size()));
        }
        files.write(target, temporary -> {
            try (PDDocument document = PdfPage.document()) {
                PDType0Font font = PdfPage.font(document);
                if (index) {
                    addIndex(document, font, job);
                }
                Map<Crs, MapScene> scenes = new HashMap<>();
                for (Sheet sheet : sheets.sheets()) {
                    job.stage(tr("Printing {0}", sheet.name()));
                    SheetLayout layout = SheetLayout.of(sheet, sheets.systems().apply(sheet));
                    addSheet(
                            document,
                            font,
                            layout,
                            scenes.computeIfAbsent(layout.grid().mapGrid(), layers),
                            job);
                }
                document.save(temporary.toFile());
            }
        });
    }

    private void addIndex(PDDocument document, PDType0Font font, Job job) throws IOException {
        List<Sheet> all = sheets.sheets();
        Sheet middle = all.get(all.size() / 2);
        SeriesSystems systems = sheets.systems().apply(middle);
        boolean inDegrees = systems.frame(middle.zone()).isGeographic();
        Crs crs = all.stream()
                        .allMatch(sheet -> inDegrees
                                ? Math.abs(sheet.west() - middle.west()) < 9
                                : sheet.zone().equals(middle.zone()))
                ? systems.mapGrid(middle)
                : SeriesSystems.overviewOf(systems.series());
        Layer frames = new SheetLayers(all, sheets.systems(), crs)
                .brief()
                .joinedWith(new LayerBuilder<>(
                                "", IntStream.range(0, all.size()).boxed().toList())
                        .text("label", k -> all.get(k).name() + "\n" + tr("page {0}", k + 2))
                        .table());
        FeatureLayer drawn = new FeatureLayer(
                frames, new Look(java.awt.Color.BLACK, null, 1, "label").over(Styles.of(frames, job), job), job);
        MapScene scene = MapScene.EMPTY
                .in(crs)
                .with(List.of(drawn))
                .overBaseMap(BaseMap::new)
                .withLegend(false);
        new MapPage(
                        MapPage.Paper.A3,
                        null,
                        tr("Index of sheets: {0}, {1}", systems.series().title(), MapPage.scaleText(middle.scale())))
                .add(document, font, scene, drawn.bounds(), job);
    }

    private void addSheet(PDDocument document, PDType0Font font, SheetLayout layout, MapScene scene, Job job)
            throws IOException {
        try (PDPageContentStream content = PdfPage.add(document, layout.size())) {
            PdfPage pen = new PdfPage(content, font);
            if (!scene.layers().isEmpty()) {
                Envelope bounds = Shapes.polygon(layout.grid().frame()).getEnvelopeInternal();
                double pixel = Viewport.PIXEL_SIZE * layout.sheet().scale();
                Viewport view = new Viewport(
                        Shapes.position(bounds.centre()), pixel, (int) Math.ceil(bounds.getWidth() / pixel), (int)
                                Math.ceil(bounds.getHeight() / pixel));
                pen.map(MapImage.form(document, scene, view, false, job), view, layout.toPage(), layout.neatLine());
                pen.picture(
                        MapImage.legend(
                                document, scene, view, PdfPage.pixels(SheetMargin.LEGEND_WIDTH / PdfPage.LEGEND_SIZE)),
                        new Position(SheetMargin.FOOT - 1, (layout.size().east() - SheetMargin.LEGEND_WIDTH) / 2));
            }
            new SheetFrame(layout, pen).draw();
            new SheetMargin(layout, pen).draw(places.on(layout.sheet()), notes(layout, scene));
        }
        GeoPdf.place(document, layout.grid().mapGrid(), layout.toPage(), layout.neatLine());
    }

    private List<String> notes(SheetLayout layout, MapScene scene) {
        return Stream.of(
                        imprint.lines(),
                        scene.exaggerations().stream().map(larger -> Words.capitalised(larger.caption()) + "."),
                        scene.layers().stream().flatMap(layer -> layer.notices().stream()),
                        places.credit(layout.sheet()).stream(),
                        layout.systems().series().caveats().stream()
                                // The reader of a map cannot give options.
                                .map(caveat -> caveat.replaceFirst("; [^;]*--.*", ".")))
                .flatMap(some -> some)
                .toList();
    }
}
