package org.osnowa.desktop.action;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.JScrollPane;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.desktop.form.ParameterForm;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.BackgroundWork;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.change.Draft;
import org.osnowa.edit.change.Edit;
import org.osnowa.edit.change.FieldImport;
import org.osnowa.edit.change.Merge;
import org.osnowa.edit.change.Revision;
import org.osnowa.edit.document.Document;
import org.osnowa.io.InputLayer;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.RasterFile;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.project.InputFiles;
import org.osnowa.project.OwnLayers;
import org.osnowa.project.settings.BackgroundOptions;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.InstrumentTable;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.tool.Arguments;

/** Brings files into the open document: tables into its network, and other layers under it. */
public record Imports(Session session) {
    /** Layers with their rasters, which have no table. */
    record Read(List<InputLayer> layers, List<RasterFile> rasters) {
        static Read of(List<Path> files, Arguments arguments, Job job) {
            Read read = new Read(InputFiles.read(RasterFile.others(files), arguments, job), RasterFile.among(files));
            if (!files.isEmpty() && read.layers.isEmpty() && read.rasters.isEmpty()) {
                throw new DataException(job.messages().stream()
                        .findFirst()
                        .orElse(message("{0} holds no layer that can be shown.", files)));
            }
            return read;
        }

        /** Without a project's bookkeeping. */
        List<InputLayer> ofTheUser() {
            return layers.stream()
                    .filter(layer -> !ProjectSettings.isBookkeeping(layer.name()))
                    .toList();
        }
    }

    public void addBackgrounds() {
        Read read = read(session.dialogs().inputFiles(tr("Add a background")));
        List<InputLayer> drawable = read.ofTheUser().stream()
                .filter(layer -> layer.schema().geometry() != null)
                .toList();
        if (drawable.isEmpty() && !read.layers.isEmpty()) {
            throw new DataException(message(
                    "That has no geometry to draw. For a table of points or observations, use File → Import table."));
        }
        addBackgrounds(chosen(tr("Layers to add"), drawable), read.rasters);
    }

    /** The server is contacted from now on, for as long as the layer is shown. */
    public void addWebMap() {
        session.dialogs()
                .ask(
                        tr("Add a web map"),
                        new ParameterForm(
                                List.of(BackgroundOptions.WEB.mandatory(), BackgroundOptions.CREDIT),
                                Arguments.NONE,
                                (parameter, form) -> List.of()),
                        given -> {
                            ensureOpen();
                            session.setStack(
                                    BackgroundOptions.added(session.document().stack(), given));
                        });
    }

    public void importTables() {
        List<Path> files = session.dialogs().inputFiles(tr("Import a table"));
        Arguments arguments = joining(Arguments.NONE);
        BackgroundWork.Done<Read> done = session.waiting().on(job -> Read.of(files, arguments, job));
        Read read = done.value();
        if (FieldImport.isOne(read.layers)) {
            addFieldWork(done, arguments);
            return;
        }
        if (!files.isEmpty()) {
            keepNotes(done, read.layers);
        }
        recognised(chosen(tr("Tables to import"), read.ofTheUser())).forEach(layer -> importLayer(() -> layer));
    }

    /** With the open network's system and unit of angles, by which files that join it are read. */
    Arguments joining(Arguments given) {
        Crs crs = session.isOpen() ? session.revision().crs() : null;
        Arguments placed =
                crs == null || given.has(SystemOptions.CRS) ? given : given.with(SystemOptions.CRS, crs.definition());
        return !session.isOpen() || given.has(InputOptions.ANGLES)
                ? placed
                : placed.with(
                        InputOptions.ANGLES,
                        session.revision().draft().settings().texts(InputOptions.ANGLES));
    }

    /** Nothing changes unless the user accepts it. Returns whether they did. */
    boolean addFieldWork(BackgroundWork.Done<Read> done, Arguments arguments) {
        Read read = done.value();
        Revision open = (session.isOpen() ? session.document() : Document.empty()).revision();
        BackgroundWork.Done<FieldImport> first = session.waiting().on(job -> {
            done.passTo(job);
            read.layers.forEach(layer -> job.account().remove(layer.asUnused()));
            return FieldImport.of(open, read.layers, arguments, job);
        });
        List<Path> further = new ArrayList<>();
        Optional<FieldImport> accepted =
                new FieldImportDialog(session, first.value(), first.warnings(), first.account()).show(further);
        if (!further.isEmpty()) {
            List<Path> all = Stream.of(
                            read.layers.stream().map(InputLayer::argument),
                            read.rasters.stream().map(RasterFile::file),
                            further.stream())
                    .flatMap(some -> some)
                    .distinct()
                    .toList();
            BackgroundWork.Done<Read> again = session.waiting().on(job -> Read.of(all, arguments, job));
            return addFieldWork(again, arguments);
        }
        accepted.ifPresent(work -> {
            keepNotes(first, read.layers);

            session.edit(work.edit());
            if (!session.isLive()) {
                session.analyse(true);
            }
            addBackgrounds(
                    read.layers.stream()
                            .filter(layer -> layer.schema().geometry() != null
                                    && !work.used().contains(layer.describe()))
                            .toList(),
                    read.rasters);
        });
        return accepted.isPresent();
    }

    /** Without the tables of instruments, which go into the settings at once. */
    private List<InputLayer> recognised(List<InputLayer> layers) {
        if (layers.isEmpty()) {
            return layers;
        }
        Arguments arguments = joining(Arguments.NONE);
        BackgroundWork.Done<List<InputLayer>> done =
                session.waiting().on(job -> InputFiles.recognised(layers, arguments, job));
        session.document().notes().addAll(done.warnings());
        if (layers.stream().anyMatch(layer -> InstrumentTable.isOne(layer.schema()))) {
            session.edit(Edit.ofSettings(
                    tr("change the settings"),
                    old -> InstrumentTable.into(old, Arguments.NONE, layers, Job.unwatched())));
        }
        return done.value().stream()
                .filter(layer -> !InstrumentTable.isOne(layer.schema()))
                .toList();
    }

    public void importLayer(Supplier<InputLayer> opener) {
        BackgroundWork.Done<InputLayer> read = session.waiting().on(job -> {
            InputLayer input = opener.get();
            input.layer();
            return input;
        });
        ensureOpen();
        new ImportDialog(session, read.value(), read.value().layer()).show();
    }

    /** Files that were dropped on an open network. A table that it lacks is taken unasked. */
    void join(Read read) {
        List<InputLayer> backgrounds = new ArrayList<>();
        for (InputLayer layer : recognised(read.ofTheUser())) {
            Draft draft = session.revision().draft();
            boolean lacking = Merge.takes(layer.schema())
                    && (NetworkTables.holdsObservations(layer.schema()) ? draft.observations() : draft.points())
                            .rows()
                            .isEmpty();
            if (lacking && merged(layer)) {
                continue;
            }
            if (layer.schema().geometry() == null || Merge.takes(layer.schema())) {
                importLayer(() -> layer);
            } else {
                backgrounds.add(layer);
            }
        }
        addBackgrounds(backgrounds, read.rasters);
    }

    /** After files are opened: offers those of their tables that were not understood, where the network lacks one. */
    void offerUnread(List<InputLayer> layers) {
        for (InputLayer layer : layers) {
            Draft draft = session.revision().draft();
            GeometrySpec geometry = layer.schema().geometry();
            boolean incomplete = draft.points().rows().isEmpty()
                    || draft.observations().rows().isEmpty();
            boolean wanted = geometry == null
                    ? incomplete || !layer.sharesItsFile()
                    : draft.points().rows().isEmpty()
                            && !draft.observations().rows().isEmpty()
                            && geometry.kind() == GeometryKind.POINT;
            if (wanted
                    && !InstrumentTable.isOne(layer.schema())
                    && !session.document().isPartOfNetwork(layer)
                    && !OwnLayers.hasOwnName(layer)) {
                session.setStack(session.document()
                        .stack()
                        .without(entry -> entry.source() instanceof LayerStack.Source.Vector vector
                                && vector.file().equals(layer.file())
                                && vector.layer().equals(layer.name())));
                importLayer(() -> layer);
            }
        }
    }

    /** False where it needs the user's help. */
    private boolean merged(InputLayer layer) {
        Layer table = session.waiting().on(job -> layer.layer()).value();
        try {
            session.merge(List.of(table));
            return true;
        } catch (DataException shownInTheDialog) {
            return false;
        }
    }

    private void addBackgrounds(List<InputLayer> layers, List<RasterFile> rasters) {
        if (!layers.isEmpty() || !rasters.isEmpty()) {
            ensureOpen();
            session.setStack(session.document().stack().withFiles(layers, rasters));
        }
    }

    /**
     * What was said while these layers were read stays with the document. The layers themselves are about to be
     * offered.
     */
    void keepNotes(BackgroundWork.Done<?> done, List<InputLayer> layers) {
        ensureOpen();
        layers.forEach(layer -> done.account().remove(layer.asUnused()));
        session.document().notes().addAll(done.warnings());
        session.document().account().addAll(done.account(), UnaryOperator.identity());
    }

    public void ensureOpen() {
        if (!session.isOpen()) {
            session.show(Document.empty());
        }
    }

    private Read read(List<Path> files) {
        Arguments arguments = joining(Arguments.NONE);
        BackgroundWork.Done<Read> read = session.waiting().on(job -> Read.of(files, arguments, job));
        if (!files.isEmpty()) {
            keepNotes(read, read.value().layers);
        }
        return read.value();
    }

    private List<InputLayer> chosen(String title, List<InputLayer> layers) {
        if (layers.stream().map(InputLayer::file).distinct().count() == layers.size()) {
            return layers;
        }
        JList<String> list =
                Widgets.plain(new JList<>(layers.stream().map(InputLayer::name).toArray(String[]::new)), "choices");
        list.setCellRenderer(Widgets.plain(new DefaultListCellRenderer(), "choice"));
        list.setSelectedIndex(0);
        JScrollPane scroller = new JScrollPane(list);
        scroller.setPreferredSize(Widgets.scaled(340, 220));
        List<InputLayer> chosen = new ArrayList<>();
        session.dialogs()
                .modal(title, scroller)
                .button(
                        "OK",
                        () -> Arrays.stream(list.getSelectedIndices())
                                .mapToObj(layers::get)
                                .forEach(chosen::add))
                .closer(tr("Cancel"))
                .show();
        return chosen;
    }
}
