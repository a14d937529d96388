package org.osnowa.desktop.layer;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.desktop.action.Exports;
import org.osnowa.desktop.action.Imports;
import org.osnowa.desktop.form.ParameterForm;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.BackgroundWork;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.ResultLayers;
import org.osnowa.map.MapScene;
import org.osnowa.map.RasterLayer;
import org.osnowa.map.SheetOverlay;
import org.osnowa.map.Viewport;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.map.stack.LayerStack.Entry;
import org.osnowa.map.stack.LayerStack.Source;
import org.osnowa.map.style.Look;
import org.osnowa.map.style.SldReader;
import org.osnowa.map.style.Styles;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** What can be done to one layer of the map. */
public record LayerCommands(Session session, Imports imports, AttributeTable attributes) {
    private static final Parameter<String> NAME = Parameter.text(
            "layer name", later("New name"), "", later("In the list of layers; its file keeps its name."));

    JPopupMenu menu(Entry entry) {
        JPopupMenu menu = new JPopupMenu();
        boolean picture = entry.source().isPicture();
        if (session.composer().isMissing(entry)) {
            menu.add(item(tr("Locate…"), () -> locate(entry)));
            menu.addSeparator();
        }
        menu.add(item(tr("Zoom to layer"), () -> zoomTo(entry)));
        menu.add(item(tr("Attribute table"), () -> showTable(entry))).setEnabled(!picture);
        JMenu export = Widgets.item(new JMenu(), tr("Export"), () -> {});
        if (picture) {
            export.add(item(tr("The view, as GeoTIFF…"), () -> exportView(entry)));
        } else {
            export.add(item("GeoPackage…", () -> export(entry, "gpkg")));
            export.add(item("Shapefile…", () -> export(entry, "shp")));
            export.add(item("GeoJSON…", () -> export(entry, "geojson")));
            export.add(item("DXF…", () -> export(entry, "dxf")));
            export.add(item("CSV…", () -> export(entry, "csv")));
        }
        menu.add(export);
        if (entry.source() instanceof Source.Vector vector) {
            menu.add(item(tr("Import into the network…"), () -> imports.importLayer(vector.opener())));
        }
        menu.addSeparator();
        menu.add(item(tr("Properties…"), () -> showProperties(entry)));
        menu.add(item(tr("Rename…"), () -> rename(entry)));
        menu.add(item(tr("Style from SLD…"), () -> style(entry))).setEnabled(!picture);
        menu.add(item(
                        tr("Usual style"),
                        () -> change(entry, old -> old.styled(null).looking(Look.USUAL))))
                .setEnabled(entry.sld() != null || !entry.look().equals(Look.USUAL));
        menu.addSeparator();
        menu.add(item(tr("Remove"), () -> remove(entry))).setEnabled(!entry.isOfNetwork());
        return menu;
    }

    private JMenuItem item(String text, Runnable action) {
        return Widgets.item(text, () -> session.attempt(text.replace("…", ""), action));
    }

    void change(Entry entry, UnaryOperator<Entry> change) {
        session.setStack(session.document().stack().changed(entry.name(), change));
    }

    void remove(Entry entry) {
        session.setStack(
                session.document().stack().without(other -> other.name().equals(entry.name())));
    }

    /** What a double click does. */
    void open(Entry entry) {
        if (session.composer().isMissing(entry)) {
            locate(entry);
        } else {
            showProperties(entry);
        }
    }

    private void locate(Entry entry) {
        Path old = entry.source().path().orElseThrow();
        LayerStack stack = session.document().stack();
        session.dialogs().inputFiles(tr("Where is {0}?", old.getFileName())).stream()
                .findFirst()
                .map(chosen -> Files.isDirectory(chosen) ? chosen.resolve(String.valueOf(old.getFileName())) : chosen)
                .ifPresent(found -> session.setStack(session.waiting()
                        .on(job -> stack.relocated(old, found, job))
                        .value()));
    }

    void showProperties(Entry entry) {
        List<String> columns = contents(entry).stream()
                .flatMap(layer -> layer.schema().columnNames().stream())
                .distinct()
                .toList();
        new LayerProperties(session.dialogs(), entry, columns).show(change -> change(entry, change));
    }

    private void rename(Entry entry) {
        session.dialogs()
                .ask(
                        tr("Rename the layer"),
                        new ParameterForm(
                                List.of(NAME),
                                Arguments.NONE.with(NAME, entry.title()),
                                (parameter, form) -> List.of()),
                        given -> change(
                                entry, old -> old.renamed(given.find(NAME).orElse(""))));
    }

    private void style(Entry entry) {
        session.dialogs().inputFiles(tr("Style of {0}", entry.title()), "SLD 1.0", "sld", "xml").stream()
                .findFirst()
                .ifPresent(file -> {
                    BackgroundWork.Done<String> read = session.waiting().on(job -> SldReader.text(file, job));
                    change(entry, old -> old.styled(read.value()).looking(Look.USUAL));
                    session.dialogs().warn(tr("Style of {0}", entry.title()), read.warnings());
                });
    }

    /** A hidden layer is shown. A grid has no end, so the sheets that are in view are fitted. */
    private void zoomTo(Entry entry) {
        if (entry.source() instanceof Source.Sheets && entry.visible()) {
            session.map()
                    .goTo(
                            contents(entry).stream()
                                    .map(layer -> Shapes.FACTORY.toGeometry(layer.bounds()))
                                    .toList(),
                            0);
        } else {
            session.composer().goToOnceDrawn(entry::stands);
            change(entry, old -> old.shown(true));
        }
    }

    private void showTable(Entry entry) {
        List<Layer> layers = required(entry);
        attributes.show(entry, layers.get(layers.size() - 1));
    }

    private void export(Entry entry, String extension) {
        List<Layer> layers = required(entry);
        write(
                entry,
                layers.get(layers.size() - 1).name() + "." + extension,
                (target, files, job) -> new LayerOutput(target).write(layers, Styles::stored, Set.of(), files, job));
    }

    /** In the map's system; a file with four times the screen's pixels each way. */
    private void exportView(Entry entry) {
        MapScene scene = session.map().scene();
        Viewport view = session.map().viewport();
        RasterLayer layer = scene.layers().stream()
                .filter(drawn -> drawn instanceof RasterLayer && entry.stands(drawn.name()))
                .map(RasterLayer.class::cast)
                .findFirst()
                .orElseThrow(() -> new DataException(message("{0} is not drawn.", entry.title())));
        write(entry, FileNames.safe(entry.title()) + "-view.tif", (target, files, job) -> {
            double pixel = view.unitsPerPixel() / (entry.source() instanceof Source.Web ? 1 : 4);
            files.write(
                    target, temporary -> layer.write(temporary, Shapes.FACTORY.toGeometry(view.bounds(0)), pixel, job));
        });
    }

    private interface Writer {
        void write(Path target, PendingFiles files, Job job);
    }

    private void write(Entry entry, String suggestion, Writer writer) {
        session.dialogs()
                .outputName(tr("Export {0}", entry.title()), suggestion)
                .ifPresent(
                        target -> new Exports(session).write(target, (files, job) -> writer.write(target, files, job)));
    }

    private List<Layer> required(Entry entry) {
        List<Layer> layers = contents(entry);
        if (entry.isOfNetwork() && (session.current().isEmpty() || session.isAnalysing())) {
            throw new DataException(message("The network is still being adjusted."));
        }
        if (layers.isEmpty()) {
            throw new DataException(message("{0} is not drawn.", entry.title()));
        }
        return layers;
    }

    /** In their own system; of a grid, the sheets that are in view. */
    private List<Layer> contents(Entry entry) {
        if (entry.source() instanceof Source.Vector vector) {
            return List.of(
                    session.waiting().on(job -> vector.opener().get().layer()).value());
        }
        if (entry.source() instanceof Source.Held held) {
            return List.of(held.layer());
        }
        if (entry.isOfNetwork()) {
            return session.composer().networkLayers(entry);
        }
        Viewport view = session.map().viewport();
        return session.map().scene().layers().stream()
                .filter(layer -> layer instanceof SheetOverlay && entry.stands(layer.name()))
                .map(grid -> session.waiting()
                        .on(job -> ((SheetOverlay) grid).over(view, job).source())
                        .value()
                        .named(ResultLayers.SHEETS))
                .toList();
    }
}
