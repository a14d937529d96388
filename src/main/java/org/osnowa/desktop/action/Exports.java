package org.osnowa.desktop.action;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Account;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.desktop.form.ParameterForm;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.session.Writing;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.io.LayerInput;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.map.MapScene;
import org.osnowa.map.Viewport;
import org.osnowa.map.print.MapPage;
import org.osnowa.map.render.MapImage;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.map.stack.StackLoader;
import org.osnowa.project.AdjustedProject;
import org.osnowa.project.ProjectMaps;
import org.osnowa.project.settings.PrintOptions;
import org.osnowa.tool.Arguments;

/** Writes the present result, or the map's view, to files. */
public record Exports(Session session) {
    public boolean hasResult() {
        return session.current().map(Analysis::result).isPresent();
    }

    public void shapefiles() {
        result(() -> session.dialogs().outputFolder(tr("Export shapefiles to a folder")), AdjustedProject::export);
    }

    public void layers(String extension) {
        result(() -> session.dialogs().outputName(tr("Export"), "adjusted." + extension), AdjustedProject::export);
    }

    public void list(String extension) {
        result(() -> session.dialogs().outputName(tr("Coordinate list"), "points." + extension), AdjustedProject::list);
    }

    public void report() {
        Analysis analysis = session.current().orElseThrow();
        LayerStack stack = session.document().stack();
        List<Message> warnings = Stream.concat(session.document().notes().stream(), analysis.warnings().stream())
                .toList();
        result(
                () -> session.dialogs().outputName(tr("Export report"), "report.html"),
                (result, target, files, job) -> result.report(
                        target,
                        new StackLoader().scene(stack, ProjectMaps.adjusted(result, job), job),
                        warnings,
                        files,
                        job));
    }

    /** The view, in the middle of a page. */
    public void page() {
        MapScene scene = session.map().scene();
        // A map that was left showing everything means the network, and not the room around it.
        Envelope area = session.map().chosenView().isEmpty() && !scene.focus().isNull()
                ? scene.focus()
                : session.map().viewport().bounds(0);
        List<MapPage> asked = new ArrayList<>();
        session.dialogs()
                .ask(
                        tr("Map as PDF"),
                        new ParameterForm(
                                PrintOptions.OF_A_MAP,
                                Arguments.NONE.with(PrintOptions.PAGE, "A4"),
                                (parameter, form) -> List.of()),
                        given -> asked.add(PrintOptions.page(given)));
        asked.forEach(page -> session.dialogs()
                .outputName(tr("Export map"), "map.pdf")
                .ifPresent(target -> write(target, (files, job) -> page.write(target, scene, area, files, job))));
    }

    public void image() {
        MapScene scene = session.map().scene();
        Viewport view = session.map().viewport();
        session.dialogs()
                .outputName(tr("Export map"), "map.png")
                .ifPresent(target -> write(target, (files, job) -> MapImage.write(target, scene, view, files, job)));
    }

    private interface Writer {
        void write(AdjustedProject result, Path target, PendingFiles files, Job job);
    }

    private void result(Supplier<Optional<Path>> chooser, Writer writer) {
        Analysis analysis = session.current().orElseThrow();
        if (analysis.isPartial()
                && !session.dialogs()
                        .confirm(
                                tr("Export"),
                                tr("Some points cannot be determined, and are left out of this result."),
                                tr("Export"))) {
            return;
        }
        chooser.get().ifPresent(target -> {
            if (session.document().sources().stream().anyMatch(source -> PendingFiles.isSame(source, target))) {
                throw new DataException(
                        message("{0} holds the open network. To write to it, use File → Save.", target));
            }
            write(target, (files, job) -> writer.write(analysis.forExport(job.part()), target, files, job));
        });
    }

    /** Asks before it replaces any file: a name may stand for several. */
    public void write(Path target, BiConsumer<PendingFiles, Job> writing) {
        Account account = session.document().account();
        List<Path> backgrounds = session.document().stack().files();
        List<Message> warnings = new Writing(session)
                .run((files, job) -> {
                    backgrounds.forEach(file -> LayerInput.noteInput(file, job));
                    files.guard().addNamed(List.of(target));
                    job.account().addAll(account, UnaryOperator.identity());
                    writing.accept(files, job);
                    return target;
                })
                .warnings();
        session.say(tr("Wrote {0}", target));
        session.dialogs().warn(tr("Wrote {0}", target.getFileName()), warnings);
    }
}
