package org.osnowa.desktop.sheets;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.osnowa.command.SheetQuery;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.desktop.action.Exports;
import org.osnowa.desktop.form.ParameterForm;
import org.osnowa.desktop.session.Session;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.geojson.GeoJsonFormat;
import org.osnowa.layers.SheetLayers;
import org.osnowa.layers.sheets.PlaceNames;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.map.MapScene;
import org.osnowa.map.style.Styles;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.PrintOptions;
import org.osnowa.sheets.Sheet;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** What is done with the sheets that were picked on the map. */
record PickedSheets(Session session, List<Sheet> sheets, SeriesSystems systems) {
    private static final List<Parameter<?>> PRINTING = List.of(PrintOptions.IMPRINT, PrintOptions.INDEX);

    /** A shapefile, unless the name has the extension of another format. */
    void export() {
        session.dialogs()
                .layerOutput(tr("Export"), "sheets.shp")
                .ifPresent(target -> new Exports(session).write(target, (files, job) -> {
                    Crs crs = FileNames.extension(target).equals(GeoJsonFormat.EXTENSION)
                            ? GeoJsonFormat.system()
                            : ownSystem();
                    new LayerOutput(target)
                            .write(List.of(layers(crs, job).frames(places())), Styles::stored, Set.of(), files, job);
                }));
    }

    /** That of their zone where they share a grid of metres, and else the map's. */
    private Crs ownSystem() {
        Crs frame = systems.frame(sheets.get(0).zone());
        return !frame.isGeographic()
                        && sheets.stream().map(Sheet::zone).distinct().count() == 1
                ? frame
                : requireNonNull(session.map().scene().crs());
    }

    /** With the map's visible layers inside. */
    void print() {
        List<Arguments> asked = new ArrayList<>();
        Arguments usual = Arguments.NONE
                .with(PrintOptions.IMPRINT, session.preferences().text("imprint"))
                .with(PrintOptions.INDEX, Boolean.toString(sheets.size() > 1));
        session.dialogs()
                .ask(
                        tr("Print the sheets"),
                        new ParameterForm(PRINTING, usual, (parameter, form) -> List.of()),
                        asked::add);
        if (session.current().isEmpty() || session.isAnalysing()) {
            throw new DataException(message("The network is still being adjusted."));
        }
        MapScene scene = session.map().scene();
        for (Arguments given : asked) {
            session.preferences()
                    .remember("imprint", given.find(PrintOptions.IMPRINT).orElse(""));
            session.dialogs()
                    .outputName(
                            tr("Print the sheets"),
                            (sheets.size() == 1 ? FileNames.safe(sheets.get(0).name()) : "atlas") + ".pdf")
                    .ifPresent(target -> new Exports(session)
                            .write(
                                    target,
                                    (files, job) -> PrintOptions.sheets(
                                                    layers(ownSystem(), job), places(), scene, given, job)
                                            .write(target, files, job)));
        }
    }

    /** The sheets by their labels, and the files of the visible layers. */
    Arguments forCutting() {
        List<String> files = session.document().stack().without(entry -> !entry.visible()).files().stream()
                .map(Path::toString)
                .toList();
        return Arguments.NONE
                .with(SheetQuery.NAME, sheets.stream().map(Sheet::name).toList())
                .with(InputOptions.FILES, files);
    }

    private SheetLayers layers(Crs crs, Job job) {
        // Made anew, so that this job hears of what the series assumes.
        SeriesSystems own = new SeriesSystems(systems.series(), job);
        SheetLayers layers = new SheetLayers(sheets, any -> own, crs);
        layers.check(sheets, job);
        return layers;
    }

    private PlaceNames places() {
        return PlaceNames.ofTowns(sheets, any -> systems);
    }
}
